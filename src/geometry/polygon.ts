import { along, crossingShare, nearestShare, type Point, pointToSegment } from './segments.ts'

/** 1 inside by the even-odd rule, -1 outside, and 0 within `tolerance` of the boundary. */
export function sideOf([x, y]: Point, polygon: Point[], tolerance: number): number {
  let inside = false
  for (let i = 0, j = polygon.length - 1; i < polygon.length; j = i++) {
    const [ax, ay] = polygon[j]
    const [bx, by] = polygon[i]
    if (pointToSegment(x, y, ax, ay, bx, by) <= tolerance) return 0
    if (ay > y !== by > y && x - ax < ((y - ay) * (bx - ax)) / (by - ay)) inside = !inside
  }
  return inside ? 1 : -1
}

export function strictlyInside(point: Point, polygon: Point[], tolerance: number): boolean {
  return sideOf(point, polygon, tolerance) > 0
}

/** A point of segment AB strictly inside the polygon, if there is one. */
export function pointInside(a: Point, b: Point, polygon: Point[], tolerance: number): Point | undefined {
  return pointOnSide(1, a, b, polygon, tolerance)
}

/** A point of segment AB strictly outside the polygon, if there is one. */
export function pointOutside(a: Point, b: Point, polygon: Point[], tolerance: number): Point | undefined {
  return pointOnSide(-1, a, b, polygon, tolerance)
}

/**
 * The segment is cut wherever it meets the boundary; each piece is then wholly inside, outside or on it, so
 * its midpoint speaks for it.
 */
function pointOnSide(
  side: number,
  a: Point,
  b: Point,
  polygon: Point[],
  tolerance: number,
): Point | undefined {
  const [ax, ay] = a
  const [bx, by] = b
  const cuts = [0, 1]
  for (let i = 0, j = polygon.length - 1; i < polygon.length; j = i++) {
    const [cx, cy] = polygon[i]
    const crossing = crossingShare(ax, ay, bx, by, cx, cy, polygon[j][0], polygon[j][1])
    if (crossing >= 0) cuts.push(crossing)
    if (pointToSegment(cx, cy, ax, ay, bx, by) <= tolerance) cuts.push(nearestShare(cx, cy, ax, ay, bx, by))
  }
  cuts.sort((s, t) => s - t)
  for (let i = 1; i < cuts.length; i++) {
    const middle = along(a, b, (cuts[i - 1] + cuts[i]) / 2)
    if (sideOf(middle, polygon, tolerance) === side) return middle
  }
  return undefined
}

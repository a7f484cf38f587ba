import { type Point, pointToSegment } from './segments.ts'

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

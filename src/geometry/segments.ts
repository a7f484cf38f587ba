// Coordinates are passed singly: these functions run in the search's inner loops and must not allocate.
import { orient2d } from 'robust-predicates'

export type Point = [x: number, y: number]

/** `Math.hypot` is many times slower. */
export function distance(dx: number, dy: number): number {
  return Math.sqrt(dx * dx + dy * dy)
}

/** Where on segment AB the point nearest to P lies: 0 at A, 1 at B. */
export function nearestShare(px: number, py: number, ax: number, ay: number, bx: number, by: number): number {
  const dx = bx - ax
  const dy = by - ay
  const squared = dx * dx + dy * dy
  return squared === 0 ? 0 : Math.max(0, Math.min(1, ((px - ax) * dx + (py - ay) * dy) / squared))
}

export function pointToSegment(
  px: number,
  py: number,
  ax: number,
  ay: number,
  bx: number,
  by: number,
): number {
  const share = nearestShare(px, py, ax, ay, bx, by)
  const dx = px - ax - share * (bx - ax)
  const dy = py - ay - share * (by - ay)
  return Math.sqrt(dx * dx + dy * dy)
}

/**
 * Where segment CD crosses segment AB, from 0 at A to 1 at B; -1 unless each has its ends strictly on
 * both sides of the other. The sides are exact, so collinear segments never cross by rounding.
 */
// prettier-ignore
export function crossingShare(
  ax: number, ay: number, bx: number, by: number,
  cx: number, cy: number, dx: number, dy: number,
): number {
  const sideA = orient2d(cx, cy, dx, dy, ax, ay)
  const sideB = orient2d(cx, cy, dx, dy, bx, by)
  if (sideA * sideB >= 0) return -1
  return orient2d(ax, ay, bx, by, cx, cy) * orient2d(ax, ay, bx, by, dx, dy) < 0 ? sideA / (sideA - sideB) : -1
}

/** The least distance between segments AB and CD. */
// prettier-ignore
export function segmentGap(
  ax: number, ay: number, bx: number, by: number,
  cx: number, cy: number, dx: number, dy: number,
): number {
  if (crossingShare(ax, ay, bx, by, cx, cy, dx, dy) >= 0) return 0
  return Math.min(
    pointToSegment(ax, ay, cx, cy, dx, dy),
    pointToSegment(bx, by, cx, cy, dx, dy),
    pointToSegment(cx, cy, ax, ay, bx, by),
    pointToSegment(dx, dy, ax, ay, bx, by),
  )
}

export function along([ax, ay]: Point, [bx, by]: Point, share: number): Point {
  return [ax + share * (bx - ax), ay + share * (by - ay)]
}

/** The point midway between segments AB and CD where they come closest. */
export function closestApproach(a: Point, b: Point, c: Point, d: Point): Point {
  const crossing = crossingShare(...a, ...b, ...c, ...d)
  if (crossing >= 0) return along(a, b, crossing)
  const approach = (end: Point, from: Point, to: Point): { gap: number; at: Point } => ({
    gap: pointToSegment(...end, ...from, ...to),
    at: along(end, along(from, to, nearestShare(...end, ...from, ...to)), 0.5),
  })
  const approaches = [approach(a, c, d), approach(b, c, d), approach(c, a, b), approach(d, a, b)]
  return approaches.reduce((best, next) => (next.gap < best.gap ? next : best)).at
}

/** The angle between two directions, in degrees from 0 to 180. */
export function angleBetween(ux: number, uy: number, vx: number, vy: number): number {
  return (Math.atan2(Math.abs(ux * vy - uy * vx), ux * vx + uy * vy) * 180) / Math.PI
}

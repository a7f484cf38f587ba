// A polyline is its points' coordinates in one array: x, y, x, y. A run is known by the place of its second point.
import { closestApproach, crossingShare, type Point, pointToSegment, segmentGap } from './segments.ts'

export function pointToPolyline(x: number, y: number, path: Float64Array): number {
  let least = Infinity
  for (let i = 2; i < path.length; i += 2)
    least = Math.min(least, pointToSegment(x, y, path[i - 2], path[i - 1], path[i], path[i + 1]))
  return least
}

function runGap(p: Float64Array, i: number, q: Float64Array, j: number): number {
  return segmentGap(p[i - 2], p[i - 1], p[i], p[i + 1], q[j - 2], q[j - 1], q[j], q[j + 1])
}

/** The least distance between two polylines, but for that between run `skipP` of one and run `skipQ` of the other. */
export function polylineGap(p: Float64Array, q: Float64Array, skipP = 0, skipQ = 0): number {
  let least = Infinity
  for (let i = 2; i < p.length; i += 2) {
    for (let j = 2; j < q.length && least > 0; j += 2)
      if (i !== skipP || j !== skipQ) least = Math.min(least, runGap(p, i, q, j))
  }
  return least
}

/** Where `polylineGap` is taken, and whether the two cross there. */
export function polylineApproach(
  p: Float64Array,
  q: Float64Array,
  skipP = 0,
  skipQ = 0,
): { gap: number; at: Point; crosses: boolean } {
  let best = { gap: Infinity, at: [p[0], p[1]] as Point, crosses: false }
  const point = (path: Float64Array, at: number): Point => [path[at], path[at + 1]]
  for (let i = 2; i < p.length; i += 2) {
    for (let j = 2; j < q.length; j += 2) {
      const [a, b, c, d] = [point(p, i - 2), point(p, i), point(q, j - 2), point(q, j)]
      const gap = runGap(p, i, q, j)
      const crosses = crossingShare(...a, ...b, ...c, ...d) >= 0
      if ((i !== skipP || j !== skipQ) && (gap < best.gap || crosses))
        best = { gap, at: closestApproach(a, b, c, d), crosses }
    }
  }
  return best
}

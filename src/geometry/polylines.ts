// A polyline is its points' coordinates in one array: x, y, x, y. A run is known by the place of its second point.
import { closestApproach, crossingShare, type Point, pointToSegment, segmentGap } from './segments.ts'

export function pointToPolyline(x: number, y: number, path: Float64Array): number {
  let least = Infinity
  for (let i = 2; i < path.length; i += 2)
    least = Math.min(least, pointToSegment(x, y, path[i - 2], path[i - 1], path[i], path[i + 1]))
  return least
}

/** Whether the boxes round two runs are more than `reach` apart. */
export function runsApart(p: Float64Array, i: number, q: Float64Array, j: number, reach: number): boolean {
  return (
    Math.min(p[i - 2], p[i]) - Math.max(q[j - 2], q[j]) > reach ||
    Math.min(q[j - 2], q[j]) - Math.max(p[i - 2], p[i]) > reach ||
    Math.min(p[i - 1], p[i + 1]) - Math.max(q[j - 1], q[j + 1]) > reach ||
    Math.min(q[j - 1], q[j + 1]) - Math.max(p[i - 1], p[i + 1]) > reach
  )
}

export function runGap(p: Float64Array, i: number, q: Float64Array, j: number): number {
  return segmentGap(p[i - 2], p[i - 1], p[i], p[i + 1], q[j - 2], q[j - 1], q[j], q[j + 1])
}

/** Whether two polylines touch or are closer than `distance`, but for run `skipP` of one with run `skipQ` of the other. */
// prettier-ignore
export function comeWithin(
  p: Float64Array, q: Float64Array, distance: number, tolerance: number, skipP: number, skipQ: number,
): boolean {
  for (let i = 2; i < p.length; i += 2) {
    for (let j = 2; j < q.length; j += 2) {
      if ((i === skipP && j === skipQ) || runsApart(p, i, q, j, distance + tolerance)) continue
      const gap = runGap(p, i, q, j)
      if (gap <= tolerance || gap < distance - tolerance) return true
    }
  }
  return false
}

/** Where they come closest, with the same exception, and whether they cross there. */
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

// How much of one polyline lies near another. The points near a run form a capsule: a strip and two discs.
import { runGap, runsApart } from './polylines.ts'

/** The stretches of a line that have been found so far, by rising start. They are shared so as to allocate nothing. */
const starts: number[] = []
const ends: number[] = []
const span = { start: 0.5, end: 0.5 }

/** Narrows `span` to the values of t for which `value + t * rate` is between `low` and `high`. */
function narrow(value: number, rate: number, low: number, high: number): void {
  if (rate !== 0) {
    span.start = Math.max(span.start, ((rate > 0 ? low : high) - value) / rate)
    span.end = Math.min(span.end, ((rate > 0 ? high : low) - value) / rate)
  } else if (value < low || value > high) span.end = -Infinity
}

/** Widens `span` by the chord of a disc whose centre is this far along the line, and this far off it. */
function widen(along: number, off: number, reach: number): void {
  if (Math.abs(off) >= reach) return
  const half = Math.sqrt(reach * reach - off * off)
  span.start = Math.min(span.start, along - half)
  span.end = Math.max(span.end, along + half)
}

/** Sets `span` to where the line from the origin along the unit vector U is within `reach` of segment CD. */
// prettier-ignore
function findSpan(ux: number, uy: number, cx: number, cy: number, dx: number, dy: number, reach: number): void {
  const length = Math.sqrt((dx - cx) ** 2 + (dy - cy) ** 2)
  span.start = -Infinity
  span.end = Infinity
  if (length > 0) {
    const vx = (dx - cx) / length
    const vy = (dy - cy) / length
    narrow(-cx * vx - cy * vy, ux * vx + uy * vy, 0, length)
    narrow(cx * vy - cy * vx, uy * vx - ux * vy, -reach, reach)
  }
  if (length === 0 || span.start >= span.end) {
    span.start = Infinity
    span.end = -Infinity
  }
  // A capsule is convex, so the spans of its pieces join into one.
  widen(ux * cx + uy * cy, ux * cy - uy * cx, reach)
  widen(ux * dx + uy * dy, ux * dy - uy * dx, reach)
}

/** The length of P that is closer than `reach` to Q. Runs that only come within `tolerance` of that do not count. */
export function lengthAlongside(p: Float64Array, q: Float64Array, reach: number, tolerance: number): number {
  let total = 0
  for (let i = 2; i < p.length; i += 2) {
    const x = p[i - 2]
    const y = p[i - 1]
    const length = Math.sqrt((p[i] - x) ** 2 + (p[i + 1] - y) ** 2)
    const ux = (p[i] - x) / length
    const uy = (p[i + 1] - y) / length
    let count = 0
    for (let j = 2; j < q.length && length > 0; j += 2) {
      if (runsApart(p, i, q, j, reach) || runGap(p, i, q, j) >= reach - tolerance) continue
      findSpan(ux, uy, q[j - 2] - x, q[j - 1] - y, q[j] - x, q[j + 1] - y, reach)
      if (span.start > span.end) continue
      let at = count++
      for (; at > 0 && starts[at - 1] > span.start; at--) {
        starts[at] = starts[at - 1]
        ends[at] = ends[at - 1]
      }
      starts[at] = span.start
      ends[at] = span.end
    }
    for (let k = 0, covered = 0; k < count; covered = Math.max(covered, ends[k++]))
      total += Math.max(0, Math.min(ends[k], length) - Math.max(starts[k], covered))
  }
  return total
}

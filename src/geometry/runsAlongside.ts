// How much of one polyline lies near another. The points near a run form a capsule: a strip and two discs.
import { segmentGap } from './segments.ts'

type Span = [start: number, end: number]
const EMPTY: Span = [Infinity, -Infinity]

/** The values of t for which `value + t * rate` is between `low` and `high`. */
function within(value: number, rate: number, low: number, high: number): Span {
  if (rate === 0) return value >= low && value <= high ? [-Infinity, Infinity] : EMPTY
  const [s, t] = [(low - value) / rate, (high - value) / rate]
  return s < t ? [s, t] : [t, s]
}

/** Where the line from the origin along the unit vector U is within `reach` of segment CD. */
function spanInCapsule(ux: number, uy: number, [cx, cy, dx, dy]: number[], reach: number): Span {
  const disc = (x: number, y: number): Span => {
    const half = Math.sqrt(reach ** 2 - (ux * y - uy * x) ** 2)
    return half > 0 ? [ux * x + uy * y - half, ux * x + uy * y + half] : EMPTY
  }
  const spans = [disc(cx, cy), disc(dx, dy)]
  const length = Math.hypot(dx - cx, dy - cy)
  if (length > 0) {
    const [vx, vy] = [(dx - cx) / length, (dy - cy) / length]
    const lengthwise = within(-cx * vx - cy * vy, ux * vx + uy * vy, 0, length)
    const sideways = within(cx * vy - cy * vx, uy * vx - ux * vy, -reach, reach)
    const strip: Span = [Math.max(lengthwise[0], sideways[0]), Math.min(lengthwise[1], sideways[1])]
    if (strip[0] < strip[1]) spans.push(strip)
  }
  // A capsule is convex, so the spans of its pieces join into one.
  return [Math.min(...spans.map(([start]) => start)), Math.max(...spans.map(([, end]) => end))]
}

/** The length of `path` that is closer than `reach` to `other`. Runs that only come within `tolerance` of that do not count. */
export function lengthAlongside(
  path: Float64Array,
  other: Float64Array,
  reach: number,
  tolerance: number,
): number {
  let total = 0
  for (let i = 2; i < path.length; i += 2) {
    const [ax, ay, bx, by] = path.subarray(i - 2, i + 2)
    const length = Math.hypot(bx - ax, by - ay)
    const spans: Span[] = []
    for (let j = 2; j < other.length && length > 0; j += 2) {
      const [cx, cy, dx, dy] = other.subarray(j - 2, j + 2)
      if (segmentGap(ax, ay, bx, by, cx, cy, dx, dy) >= reach - tolerance) continue
      const run = [cx - ax, cy - ay, dx - ax, dy - ay]
      spans.push(spanInCapsule((bx - ax) / length, (by - ay) / length, run, reach))
    }
    let covered = 0
    for (const [start, end] of spans.sort((s, t) => s[0] - t[0])) {
      total += Math.max(0, Math.min(end, length) - Math.max(start, covered))
      covered = Math.max(covered, end)
    }
  }
  return total
}

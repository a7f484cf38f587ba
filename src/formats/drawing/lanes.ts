// Which wires lie along one line, and in what order to draw them side by side.
import type { Point } from '../../geometry/segments.ts'

/** One straight piece of a path. */
export interface Run {
  path: Point[]
  /** It joins this point of the path to the next. */
  index: number
  /** How many gaps to its left, as the path runs, it is drawn. */
  lane: number
}

/** A run, measured along and across a line that it may share. Its `lane` is as the line runs. */
interface Span {
  run: Run
  angle: number
  /** 1 if the path runs the way of the line, or else -1. */
  way: number
  across: number
  start: number
  end: number
  overlaps: Span[]
  lane?: number
}

const SAME_ANGLE = 1e-4
/** Directions are cut open at an angle, in radians, that no grid favours. */
const SEAM = -0.6
/** More lanes than this to a side would stray too far from the true route. */
const MOST_LANES = 8

function* groupsOf(spans: Span[], measure: 'angle' | 'across', width: number): Generator<Span[]> {
  spans.sort((a, b) => a[measure] - b[measure])
  for (let first = 0, end = 1; first < spans.length; first = end++) {
    while (end < spans.length && spans[end][measure] - spans[first][measure] <= width) end++
    if (end - first > 1) yield spans.slice(first, end)
  }
}

/** Follows two overlapping runs until they part: 1 if `a` leaves on the left, -1 on the right, 0 if neither. */
function partingSide(a: Span, b: Span, onwards: number, near: number): number {
  if (a.run.path.length === 2 && b.run.path.length === 2) return 0
  const walkers = [a, b].map(({ run: { path, index }, way }) => {
    const step = way * onwards
    return { path, step, at: step > 0 ? index + 1 : index }
  })
  for (;;) {
    const [first, second] = walkers
    const [behind, here] = [first.path[first.at - first.step], first.path[first.at]]
    const length = Math.hypot(here[0] - behind[0], here[1] - behind[1])
    const [dx, dy] = [(here[0] - behind[0]) / length, (here[1] - behind[1]) / length]
    const [turnA, turnB] = walkers.map(({ path, at, step }) => {
      if (!path[at + step]) return 0
      const [x, y] = [path[at + step][0] - path[at][0], path[at + step][1] - path[at][1]]
      return Math.atan2(dx * y - dy * x, dx * x + dy * y)
    })
    const other = second.path[second.at]
    const lead = (other[0] - here[0]) * dx + (other[1] - here[1]) * dy
    const side = lead > near ? turnA : lead < -near ? -turnB : turnA - turnB
    if (Math.abs(side) > SAME_ANGLE) return Math.sign(side)
    if (Math.abs(lead) > near || walkers.some(({ path, at, step }) => !path[at + step])) return 0
    for (const walker of walkers) walker.at += walker.step
  }
}

/** Beside those already placed, on the side that it leaves them by, so that it seems to cross none needlessly. */
function laneFor(span: Span, near: number): number {
  const placed = span.overlaps.filter(({ lane }) => lane !== undefined)
  const taken = placed.map(({ lane }) => lane!)
  let side = 0
  for (const other of placed) side += partingSide(span, other, 1, near) || -partingSide(span, other, -1, near)
  const outside = side > 0 ? Math.max(...taken) + 1 : Math.min(...taken) - 1
  if (side !== 0 && Math.abs(outside) <= MOST_LANES) return outside
  let lane = 0
  while (taken.includes(lane) && lane > -MOST_LANES) lane = lane > 0 ? -lane : 1 - lane
  return lane
}

function shareLine(spans: Span[], near: number): void {
  let open: Span[] = []
  for (const span of spans.sort((a, b) => a.start - b.start)) {
    open = open.filter(({ end }) => end > span.start + near).slice(-2 * MOST_LANES)
    for (const other of open) other.overlaps.push(span)
    span.overlaps.push(...open)
    open.push(span)
  }
  // The shortest keep to the line, so that a longer wire passes outside their ends.
  for (const span of spans.sort((a, b) => a.end - a.start - (b.end - b.start))) {
    span.lane = laneFor(span, near)
    span.run.lane = span.lane * span.way
  }
}

/** The runs of each path. Those that overlap, to within `near`, have different lanes. Left is +Y of +X. */
export function runsInLanes(paths: Point[][], near: number): Run[][] {
  const spans: Span[] = []
  const runs = paths.map((path) =>
    path.slice(1).map(([x, y], index) => {
      const run = { path, index, lane: 0 }
      const [dx, dy] = [x - path[index][0], y - path[index][1]]
      if (dx * dx + dy * dy <= near * near) return run
      const heading = Math.atan2(dy, dx)
      const turn = heading < SEAM ? Math.PI : heading >= SEAM + Math.PI ? -Math.PI : 0
      spans.push({
        run,
        angle: heading + turn,
        way: turn ? -1 : 1,
        across: 0,
        start: 0,
        end: 0,
        overlaps: [],
      })
      return run
    }),
  )
  for (const parallel of groupsOf(spans, 'angle', SAME_ANGLE)) {
    const [cos, sin] = [Math.cos(parallel[0].angle), Math.sin(parallel[0].angle)]
    for (const span of parallel) {
      const { path, index } = span.run
      const [[ax, ay], [bx, by]] = [path[index], path[index + 1]]
      span.across = ((ay + by) * cos - (ax + bx) * sin) / 2
      span.start = Math.min(ax * cos + ay * sin, bx * cos + by * sin)
      span.end = Math.max(ax * cos + ay * sin, bx * cos + by * sin)
    }
    for (const line of groupsOf(parallel, 'across', near)) shareLine(line, near)
  }
  return runs
}

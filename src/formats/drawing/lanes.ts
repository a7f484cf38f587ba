// Which wires lie along one line, and in what order to draw them side by side.
import Flatbush from 'flatbush'
import { eachInSteps, mapInSteps, type Steps } from '../../board/steps.ts'
import type { Point } from '../../geometry/segments.ts'

/** One straight piece of a path. */
export interface Run {
  path: Point[]
  /** It joins this point of the path to the next. */
  index: number
  /** How many gaps to its left, as the path runs, it is drawn. */
  lane: number
}

/** A run as it lies on its line, which all runs along it take the same way. Its `lane` is as the line runs. */
interface Span {
  run: Run
  angle: number
  /** 1 if the path runs the way of the line, or else -1. */
  way: number
  start: Point
  end: Point
  length: number
  overlaps: Span[]
  lane?: number
}

const SAME_TURN = 1e-4
/** Pins that are meant to be in line have rounded coordinates, so directions this close may be one. */
const SECTOR = 0.02
/** Directions are cut open at an angle, in radians, that no grid favours. */
const SEAM = -0.6
/** More lanes than this to a side would stray too far from the true route. */
const MOST_LANES = 8
export const PATHS_A_STEP = 16

/** Whether two spans stay within `near` of each other for all of a stretch that they share. */
function overlap(a: Span, b: Span, near: number): boolean {
  const [x, y] = a.start
  const dx = (a.end[0] - x) / a.length
  const dy = (a.end[1] - y) / a.length
  const first = (b.start[0] - x) * dx + (b.start[1] - y) * dy
  const last = (b.end[0] - x) * dx + (b.end[1] - y) * dy
  const from = Math.max(0, first)
  const to = Math.min(a.length, last)
  if (to - from <= near) return false
  const aside = (b.start[1] - y) * dx - (b.start[0] - x) * dy
  const slope = ((b.end[1] - y) * dx - (b.end[0] - x) * dy - aside) / (last - first)
  return Math.abs(aside + slope * (from - first)) <= near && Math.abs(aside + slope * (to - first)) <= near
}

/** Links the spans of a sector to those of it and of the next. Turned to their direction, their boxes are thin. */
function* findOverlaps(sector: Span[], next: Span[], near: number): Steps {
  const spans = [...sector, ...next]
  if (spans.length < 2) return
  const [cos, sin] = [Math.cos(spans[0].angle), Math.sin(spans[0].angle)]
  const index = new Flatbush(spans.length)
  const boxes = spans.map(({ start, end }) => {
    const a = start[1] * cos - start[0] * sin
    const b = end[1] * cos - end[0] * sin
    const box = [start[0] * cos + start[1] * sin, Math.min(a, b), end[0] * cos + end[1] * sin, Math.max(a, b)]
    index.add(box[0], box[1], box[2], box[3])
    return box
  })
  index.finish()
  yield
  const link = (span: Span, i: number): void => {
    const box = boxes[i]
    if (span.overlaps.length >= 4 * MOST_LANES) return
    for (const k of index.search(box[0], box[1] - near, box[2], box[3] + near)) {
      if (k <= i || !overlap(span, spans[k], near)) continue
      spans[k].overlaps.push(span)
      if (span.overlaps.push(spans[k]) >= 4 * MOST_LANES) return
    }
  }
  yield* eachInSteps(sector, link, PATHS_A_STEP)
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
    if (Math.abs(side) > SAME_TURN) return Math.sign(side)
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

/** The runs of each path. Those that overlap, to within `near`, have different lanes. Left is +Y of +X. */
export function* runsInLanes(paths: Point[][], near: number): Steps<Run[][]> {
  const sectors = Array.from({ length: Math.ceil(Math.PI / SECTOR) }, (): Span[] => [])
  const runsOf = (path: Point[]): Run[] =>
    path.slice(1).map((to, index) => {
      const run = { path, index, lane: 0 }
      const from = path[index]
      const length = Math.hypot(to[0] - from[0], to[1] - from[1])
      if (!(length > near)) return run
      const heading = Math.atan2(to[1] - from[1], to[0] - from[0])
      const angle = heading + (heading < SEAM ? Math.PI : heading >= SEAM + Math.PI ? -Math.PI : 0)
      const [way, start, end] = angle === heading ? [1, from, to] : [-1, to, from]
      sectors[Math.max(0, Math.floor((angle - SEAM) / SECTOR))].push({
        run,
        angle,
        way,
        start,
        end,
        length,
        overlaps: [],
      })
      return run
    })
  const runs = yield* mapInSteps(paths, runsOf, PATHS_A_STEP)
  for (const [i, sector] of sectors.entries()) yield* findOverlaps(sector, sectors[i + 1] ?? [], near)
  // The shortest keep to the line, so that a longer wire passes outside their ends.
  const shared = sectors.flat().filter(({ overlaps }) => overlaps.length > 0)
  for (const span of shared.sort((a, b) => Math.round(a.length / near) - Math.round(b.length / near))) {
    span.lane = laneFor(span, near)
    span.run.lane = span.lane * span.way
    yield
  }
  return runs
}

import FlatQueue from 'flatqueue'
import type { Point } from '../geometry/segments.ts'
import { Corners, distance } from './corners.ts'
import type { End } from './obstacles.ts'
import { outermost } from './outermost.ts'
import { Pockets } from './pockets.ts'
import { NOTHING, type Terrain } from './terrain.ts'

/** Trusting the estimate a little less than fully settles a corner only after all those that tie in leading to it. */
const TRUST = 1 - 1e-5

/** A corner or an end, with the best ways found from it to the far end. */
interface Stop {
  x: number
  y: number
  /** -1 for an end. */
  corner: number
  /** The straight distance from the near end. */
  estimate: number
  length: number
  runs: number
  next: Stop[]
  settled: boolean
}

const NO_STOPS: Stop[] = []
const FEW_STOPS = 100
/** How many directions each quarter turn is split into. */
const BEARINGS = 64

/** Finds bent routes by A* among the corners in an ellipse round the two ends, which widens until it holds one. */
export class BentFinder {
  private readonly terrain: Terrain
  private readonly corners: Corners
  private readonly pockets: Pockets
  /** The pin that last blocked a run in each direction. It is likely to block the next one from the same corner. */
  private readonly shades = new Int32Array(4 * BEARINGS + 1).fill(NOTHING)

  constructor(terrain: Terrain) {
    this.terrain = terrain
    this.corners = new Corners(terrain)
    this.pockets = new Pockets(this.corners)
  }

  /** For ends that do not see each other. */
  find(from: End, to: End): Point[][] {
    const { terrain, pockets } = this
    const { box, meter, clearance, board } = terrain
    const span = distance(to.x - from.x, to.y - from.y)
    const across = distance(box.maxX - box.minX, box.maxY - box.minY)
    const began = meter.work
    let detour = Math.max(clearance > 0 ? Math.min(clearance / 2, span / 4) : span / 4, across * 1e-6)
    for (; !pockets.part(from, to); detour *= 3) {
      const limit = detour > 2 * across ? Infinity : span + detour
      const start = this.search(from, to, limit)
      if (start) return outermost({ start, after: ({ next }) => next }, to, board.tolerance)
      const budget = meter.work - began
      pockets.explore(from, budget)
      pockets.explore(to, budget)
      if (limit === Infinity) break
    }
    return []
  }

  /** Works back from the far end, and gives the near end if a route of at most `limit` reaches it. */
  private search(from: End, to: End, limit: number): Stop | undefined {
    const { terrain, corners } = this
    const { tolerance } = terrain.board
    const stopAt = (x: number, y: number, corner: number): Stop => {
      const estimate = distance(x - from.x, y - from.y)
      return { x, y, corner, estimate, length: Infinity, runs: 0, next: NO_STOPS, settled: false }
    }
    const start = stopAt(from.x, from.y, -1)
    const open = [start]
    // Routes that tie with one at the limit must be in reach too.
    let most = limit + 4 * tolerance
    for (const i of corners.inReach(from, to, most)) open.push(stopAt(corners.x[i], corners.y[i], i))
    let stopOf: Map<number, Stop> | undefined
    const queue = new FlatQueue<Stop>()
    const goal = stopAt(to.x, to.y, -1)
    goal.length = 0
    queue.push(goal, 0)
    for (let at = queue.pop(); at && at !== start; at = queue.pop()) {
      if (at.settled) continue
      at.settled = true
      const partners = open.length > FEW_STOPS ? corners.partnersOf(at.corner) : undefined
      if (partners) stopOf ??= new Map(open.map((stop) => [stop.corner, stop]))
      const others = partners ? [start, ...partners.flatMap((corner) => stopOf!.get(corner) ?? [])] : open
      terrain.meter.work += 4 + others.length / 4
      for (let i = 0; i < others.length; i++) {
        const stop = others[i]
        if (stop.settled) continue
        const dx = stop.x - at.x
        const dy = stop.y - at.y
        const run = distance(dx, dy)
        const length = at.length + run
        if (length + stop.estimate > most || length > stop.length + tolerance || run <= tolerance) continue
        const ties = length >= stop.length - tolerance
        if ((ties && at.runs >= stop.runs) || !this.joins(stop, at, from.pin, to.pin)) continue
        if (ties && at.runs + 1 === stop.runs) {
          stop.next.push(at)
          continue
        }
        stop.length = length
        stop.runs = at.runs + 1
        stop.next = [at]
        queue.push(stop, length + TRUST * stop.estimate)
        if (stop === start) most = Math.min(most, length + 2 * tolerance)
      }
    }
    return start.runs > 0 && start.length <= limit ? start : undefined
  }

  private joins(p: Stop, q: Stop, a: number, b: number): boolean {
    const { corners, terrain, shades } = this
    const dx = q.x - p.x
    const dy = q.y - p.y
    if (corners.areTaut) {
      if (p.corner >= 0 && !corners.grazes(p.corner, dx, dy)) return false
      if (q.corner >= 0 && !corners.grazes(q.corner, dx, dy)) return false
    }
    const bearing = Math.floor(BEARINGS * (dx / (Math.abs(dx) + Math.abs(dy)) + (dy < 0 ? 1 : 3)))
    const shade = shades[bearing]
    terrain.meter.work += 0.5
    if (shade !== a && shade !== b && terrain.isInWay(shade, p.x, p.y, q.x, q.y)) return false
    const blocker =
      p.corner >= 0 && q.corner >= 0
        ? corners.blocker(p.corner, q.corner, a, b)
        : terrain.blocker(p.x, p.y, q.x, q.y, a, b)
    if (blocker >= 0) shades[bearing] = blocker
    return blocker === NOTHING
  }
}

/** No bent route is longer whose ends are at most `span` apart. */
export function longestBent({ regions, clearances, board, box }: Terrain, span: number): number {
  if (clearances.length === 0 && regions.every((region) => region.isSimple)) {
    // It is the shortest of all curves, and one curve follows the straight line and goes round what it meets.
    let outlines = 0
    for (const { x, y, corners } of regions)
      for (let i = 0; i < corners; i++) outlines += distance(x[i + 1] - x[i], y[i + 1] - y[i])
    return span + outlines
  }
  // It bends at no corner twice.
  const bends = regions.reduce((sum, { corners }) => sum + corners, 8 * clearances.length * board.pinCount)
  return (bends + 1) * distance(box.maxX - box.minX, box.maxY - box.minY)
}

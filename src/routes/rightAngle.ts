import type { Point } from '../geometry/segments.ts'
import { Corners } from './corners.ts'
import { firstFrom, GridLines } from './gridLines.ts'
import type { Entry, Grid, Lane } from './lanes.ts'
import { LaneSearch } from './laneSearch.ts'
import type { End } from './obstacles.ts'
import { outermost } from './outermost.ts'
import { Pockets } from './pockets.ts'
import { NOTHING, type Terrain } from './terrain.ts'

const WORK_A_TURN = 4000

/** A point of a best route, with the lanes that it may leave by and what is left of the route. */
interface Turn {
  x: number
  y: number
  lanes: Lane[]
  length: number
  /** Those after this point; -1 at the far end. */
  bends: number
}

/** The bends of the two L shapes, the left one first, or of the one straight run. */
export function ells(from: End, to: End, tolerance: number): Point[][] {
  const [dx, dy] = [to.x - from.x, to.y - from.y]
  if (Math.min(Math.abs(dx), Math.abs(dy)) <= tolerance) return [[]]
  const both: Point[][] = [[[to.x, from.y]], [[from.x, to.y]]]
  return dx * dy > 0 ? both : both.reverse()
}

/** Finds right-angle routes. */
export class RightAngleFinder {
  private readonly terrain: Terrain
  private readonly lines: GridLines[]
  /** Those of the polygons alone. They are made once a long search has found no route. */
  private fences?: { corners: Corners; pockets: Pockets }

  constructor(terrain: Terrain) {
    this.terrain = terrain
    this.lines = [0, 1].map((axis) => new GridLines(terrain, axis))
  }

  /** For ends that no L shape joins. */
  find(from: End, to: End): Point[][] {
    const { terrain, lines } = this
    const grid = { terrain, lines, offsets: lines.map((each) => each.between(from, to)) }
    const search = new LaneSearch(grid, to, from)
    const began = terrain.meter.work
    let reverse: LaneSearch | undefined
    while (!search.advance(WORK_A_TURN)) {
      if (search.length < Infinity) continue
      if (!reverse && this.areFencedApart(from, to, 0)) return []
      // An end that is shut in runs out of lanes at once, where the other would have to try the whole board.
      reverse ??= new LaneSearch(grid, from, to)
      if (reverse.length === Infinity && reverse.advance(WORK_A_TURN / 8) && reverse.length === Infinity)
        break
    }
    if (search.length < Infinity) return this.trace(grid, search, from, to)
    const wasted = terrain.meter.work - began
    if (wasted > 2 * WORK_A_TURN) this.areFencedApart(from, to, 10 * wasted)
    return []
  }

  /**
   * Whether polygons are known to part two ends, after spending about `effort` to find out. Among simple polygons
   * a bent route exists wherever any curve does, and what is learnt of one pair serves for others.
   */
  private areFencedApart(from: End, to: End, effort: number): boolean {
    if (!this.fences && effort > 0) {
      const corners = new Corners(this.terrain.withoutPins())
      this.fences = { corners, pockets: new Pockets(corners) }
    }
    if (!this.fences?.corners.areTaut) return false
    const { corners, pockets } = this.fences
    if (corners.terrain.blocker(from.x, from.y, to.x, to.y, -1, -1) === NOTHING) return false
    // A look at each corner is enough to place a pin in a pocket that is known.
    pockets.explore(from, to, effort + 50 * corners.count)
    return pockets.part(from, to)
  }

  private trace({ offsets }: Grid, search: LaneSearch, from: End, to: End): Point[][] {
    const { meter, board } = this.terrain
    const slack = 2 * board.tolerance
    const placeOn = ({ axis, line }: Lane, at: number): { x: number; y: number } =>
      axis === 0 ? { x: at, y: offsets[0][line] } : { x: offsets[1][line], y: at }
    const leads = (entry: Entry, at: number, length: number, bends: number): boolean =>
      entry.bends === bends && entry.length + Math.abs(at - entry.at) <= length + slack
    const along = (turn: Turn, lane: Lane): Turn[] => {
      const here = lane.axis === 0 ? turn.x : turn.y
      const crossings = offsets[1 - lane.axis]
      const offset = offsets[lane.axis][lane.line]
      const aim = lane.axis === 0 ? to.x : to.y
      const aside = Math.abs(offset - (lane.axis === 0 ? to.y : to.x))
      const reach = (turn.length - aside) / 2 + slack
      const high = Math.min(lane.high, (here + aim) / 2 + reach)
      const turns: Turn[] = []
      for (
        let i = firstFrom(crossings, Math.max(lane.low, (here + aim) / 2 - reach));
        crossings[i] <= high;
        i++
      ) {
        const next = search.lanes.known(1 - lane.axis, i, offset)
        meter.work += 0.3
        if (!next) continue
        const run = Math.abs(crossings[i] - here)
        const length = turn.length - run
        const bends = turn.bends - 1
        if (run === 0 || !next.entries.some((entry) => leads(entry, offset, length, bends))) continue
        const { x, y } = placeOn(lane, crossings[i])
        turns.push({ x, y, lanes: [next], length, bends })
      }
      return turns
    }
    const ways = {
      start: { x: from.x, y: from.y, lanes: search.targetLanes, length: search.length, bends: search.bends },
      after: (turn: Turn): Turn[] =>
        turn.bends === 0
          ? [{ x: to.x, y: to.y, lanes: [], length: 0, bends: -1 }]
          : turn.lanes.flatMap((lane) => along(turn, lane)),
      headings: ({ x, y, lanes: [lane], length, bends }: Turn) =>
        lane.entries
          .filter((entry) => leads(entry, lane.axis === 0 ? x : y, length, bends))
          .map(({ at }) => placeOn(lane, at)),
    }
    // At the very edge of the tolerance, the lanes and the rules may differ; the rules have the last word.
    return outermost(ways, to, board.tolerance).filter((bends) => this.terrain.allows(from, bends, to))
  }
}

/** No right-angle route is longer: it uses no part of the grid twice. */
export function longestRightAngle({ regions, clearances, board, box }: Terrain): number {
  const lines = regions.reduce(
    (sum, { corners }) => sum + corners + 1,
    2 + 2 * clearances.length * board.pinCount,
  )
  return lines * (box.maxX - box.minX + (box.maxY - box.minY))
}

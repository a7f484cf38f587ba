// The search for right-angle routes. Its unit is not a point of the grid but a lane: a whole free stretch of a line.
import FlatQueue from 'flatqueue'
import { firstFrom, type GridLines } from './gridLines.ts'
import type { End } from './obstacles.ts'
import type { Terrain } from './terrain.ts'

/** One wire's grid. Each pair holds the level lines, and then the upright ones. */
export interface Grid {
  terrain: Terrain
  lines: GridLines[]
  offsets: Float64Array[]
}

export interface Lane {
  /** 0 if level, 1 if upright. */
  axis: number
  line: number
  low: number
  high: number
  /** The ways onto it, none of which is as good as another everywhere. */
  entries: Entry[]
  /** Another lane of the same line. */
  other: Lane | undefined
}

/** A way from the origin that turns onto a lane. */
export interface Entry {
  lane: Lane
  /** Where along the lane, and the line that crosses there. */
  at: number
  crossing: number
  length: number
  bends: number
  outdone: boolean
}

/** An entry being followed along its lane in one direction. */
interface Walk {
  entry: Entry
  crossing: number
  step: number
}

/** A* from `origin` to `target`, by length and then by bends. */
export class LaneSearch {
  /** Those of the best route so far. */
  length = Infinity
  bends = 0
  readonly targetLanes: Lane[]
  private readonly grid: Grid
  private readonly origin: End
  private readonly target: End
  private readonly tolerance: number
  private readonly lanes: (Lane | undefined)[][]
  private readonly queue = new FlatQueue<Walk>()
  /** A length so small that it only orders walks that tie. No result rests on their order. */
  private readonly nudge: number

  constructor(grid: Grid, origin: End, target: End, lanes: (Lane | undefined)[][]) {
    this.grid = grid
    this.origin = origin
    this.target = target
    this.lanes = lanes
    this.tolerance = grid.terrain.board.tolerance
    this.nudge = 1e-6 * (Math.abs(origin.x - target.x) + Math.abs(origin.y - target.y)) + 4 * this.tolerance
    const lanesAt = ({ x, y }: End): Lane[] =>
      [y, x].map((offset, axis) =>
        this.laneAt(axis, firstFrom(grid.offsets[axis], offset - this.tolerance / 2), axis === 0 ? x : y),
      )
    this.targetLanes = lanesAt(target)
    const [level, upright] = lanesAt(origin)
    this.enter(level, origin.x, upright.line, 0, 0)
    this.enter(upright, origin.y, level.line, 0, 0)
  }

  /** Does about this much work, and tells whether the search is over. */
  advance(work: number): boolean {
    const { meter } = this.grid.terrain
    for (const deadline = meter.work + work; this.queue.length > 0 && meter.work < deadline;)
      this.follow(this.queue.pop()!)
    return this.queue.length === 0
  }

  /** The lane of a line that holds a free point. */
  laneAt(axis: number, line: number, at: number): Lane {
    const other = this.lanes[axis][line]
    for (let lane = other; lane; lane = lane.other) if (lane.low <= at && at <= lane.high) return lane
    const walls = this.grid.lines[axis].wallsAt(this.grid.offsets[axis][line])
    let low = -Infinity
    let high = Infinity
    for (let i = 0; i < walls.length; i += 3) {
      if (walls[i + 2] === this.origin.pin || walls[i + 2] === this.target.pin) continue
      if (walls[i] < at) low = Math.max(low, Math.min(at, walls[i + 1]))
      if (walls[i + 1] > at) high = Math.min(high, Math.max(at, walls[i]))
    }
    this.grid.terrain.meter.work += 2 + walls.length / 20
    return (this.lanes[axis][line] = { axis, line, low, high, entries: [], other })
  }

  private follow(walk: Walk): void {
    const { entry, step } = walk
    const { axis, line, low, high } = entry.lane
    const { offsets, terrain } = this.grid
    const crossings = offsets[1 - axis]
    const offset = offsets[axis][line]
    const aim = axis === 0 ? this.target.x : this.target.y
    const aside = Math.abs(offset - (axis === 0 ? this.target.y : this.target.x))
    const bends = entry.bends + 1
    let due = -1
    for (let i = walk.crossing; !entry.outdone && i >= 0 && i < crossings.length; i += step) {
      const at = crossings[i]
      const length = entry.length + Math.abs(at - entry.at)
      const least = length + Math.abs(at - aim) + aside
      // The last bend of a route is found by `enter`, so a route that only ties needs no entry there.
      if (at < low || at > high || least > this.length + (bends < this.bends ? 1 : -1) * this.tolerance)
        return
      if (due < 0) due = least + this.nudge
      terrain.meter.work += 0.7
      const lane = this.laneAt(1 - axis, i, offset)
      if (this.isOutdone(lane, offset, length, bends)) continue
      if (least > due) {
        walk.crossing = i
        return this.queue.push(walk, this.rank(least, entry))
      }
      this.enter(lane, offset, line, length, bends)
    }
  }

  private isOutdone({ entries }: Lane, at: number, length: number, bends: number): boolean {
    for (let i = 0; i < entries.length; i++) if (this.outdoes(entries[i], at, length, bends)) return true
    return false
  }

  /** An entry that does as well where another joins the lane does as well all along it. */
  private outdoes(entry: Entry, at: number, length: number, bends: number): boolean {
    const spare = length - entry.length - Math.abs(at - entry.at)
    return spare > this.tolerance || (spare >= -this.tolerance && entry.bends <= bends)
  }

  private enter(lane: Lane, at: number, crossing: number, length: number, bends: number): void {
    const { offsets, terrain } = this.grid
    const { tolerance, target } = this
    const entry = { lane, at, crossing, length, bends, outdone: false }
    const { entries } = lane
    let kept = 0
    for (const old of entries) {
      old.outdone = this.outdoes(entry, old.at, old.length, old.bends)
      if (!old.outdone) entries[kept++] = old
    }
    entries[kept++] = entry
    if (entries.length > kept) entries.length = kept
    terrain.meter.work += 8
    const offset = offsets[lane.axis][lane.line]
    const aim = lane.axis === 0 ? target.x : target.y
    const least = length + Math.abs(at - aim) + Math.abs(offset - (lane.axis === 0 ? target.y : target.x))
    const last = this.targetLanes[1 - lane.axis]
    const arrives = lane.low <= aim && aim <= lane.high && last.low <= offset && offset <= last.high
    if (arrives && least < this.length + (bends + 1 < this.bends ? 1 : -1) * tolerance) {
      this.length = least
      this.bends = bends + 1
    }
    this.queue.push({ entry, crossing: crossing + 1, step: 1 }, this.rank(least, entry))
    this.queue.push({ entry, crossing: crossing - 1, step: -1 }, this.rank(least, entry))
  }

  private rank(least: number, { bends, length }: Entry): number {
    return least + this.nudge * (bends + length / (least + this.nudge))
  }
}

// The search for right-angle routes. Its unit is not a point of the grid but a lane: a whole free stretch of a line.
import FlatQueue from 'flatqueue'
import { firstFrom } from './gridLines.ts'
import { type Entry, type Grid, type Lane, Lanes } from './lanes.ts'
import type { End } from './obstacles.ts'
import { BLOCK_BITS, Sweeps } from './sweeps.ts'

/** An entry being followed along its lane in one direction. */
interface Walk {
  entry: Entry
  crossing: number
  step: number
  /** How many lanes it has entered. */
  entered: number
}

/** A* from `origin` to `target`, by length and then by bends. */
export class LaneSearch {
  /** Those of the best route so far. */
  length = Infinity
  bends = 0
  readonly lanes: Lanes
  readonly targetLanes: Lane[]
  private readonly grid: Grid
  private readonly target: End
  private readonly tolerance: number
  private readonly queue = new FlatQueue<Walk>()
  private readonly sweeps: Sweeps
  /** A length so small that it only orders walks that tie. No result rests on their order. */
  private readonly nudge: number
  /** The walk in hand may enter the lanes from which a route could be this short, and `credit` more. */
  private due = -Infinity
  private credit = 0
  /** The line at which it was taken up. */
  private resumed = 0
  /** The stretch that is common to all the lanes it has met in the present block. */
  private low = -Infinity
  private high = Infinity

  constructor(grid: Grid, origin: End, target: End) {
    this.grid = grid
    this.target = target
    this.lanes = new Lanes(grid, [origin.pin, target.pin])
    this.tolerance = grid.terrain.board.tolerance
    this.sweeps = new Sweeps(this.tolerance)
    this.nudge = 1e-6 * (Math.abs(origin.x - target.x) + Math.abs(origin.y - target.y)) + 4 * this.tolerance
    const lanesAt = ({ x, y }: End): Lane[] =>
      [y, x].map((offset, axis) =>
        this.lanes.at(axis, firstFrom(grid.offsets[axis], offset - this.tolerance / 2), axis === 0 ? x : y),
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

  private follow(walk: Walk): void {
    const { length } = this.grid.offsets[1 - walk.entry.lane.axis]
    this.due = this.leastAt(walk.entry, walk.crossing) + this.nudge
    this.resumed = walk.crossing
    this.credit = 0
    while (!walk.entry.outdone && walk.crossing >= 0 && walk.crossing < length) {
      // The largest block that starts here. Lines are counted in the walk's direction.
      const counted = walk.step > 0 ? walk.crossing : walk.crossing + 1
      let bits = 0
      while (2 << (bits + BLOCK_BITS) <= length && counted % (1 << (bits + BLOCK_BITS)) === 0)
        bits += BLOCK_BITS
      if (!this.cross(walk, bits)) return
    }
  }

  /** Takes a walk across its next 2 ** `bits` lines, and tells whether it goes on. */
  private cross(walk: Walk, bits: number): boolean {
    const { entry, step, crossing } = walk
    const { axis, line, low, high } = entry.lane
    const { offsets, terrain } = this.grid
    if (crossing < 0 || crossing >= offsets[1 - axis].length) return false
    const at = offsets[1 - axis][crossing]
    const offset = offsets[axis][line]
    const length = entry.length + Math.abs(at - entry.at)
    const least = length + this.rest(axis, at, offset)
    const bends = entry.bends + 1
    terrain.meter.work += 0.7
    // The last bend of a route is found by `enter`, so a route that only ties needs no entry there.
    if (at < low || at > high || least > this.length + (bends < this.bends ? 1 : -1) * this.tolerance)
      return false
    if (bits > 0) return this.crossBlock(walk, bits, offset, length)
    const lane = this.lanes.at(1 - axis, crossing, offset)
    if (!this.isOutdone(lane, offset, length, bends)) {
      // The walk that leads draws ever further ahead, so that those beside it need not all wake at every line.
      if (crossing === this.resumed) this.credit = walk.entered >> 2
      if (least > this.due && this.credit-- <= 0) {
        this.queue.push(walk, this.rank(least, entry))
        return false
      }
      walk.entered++
      this.enter(lane, offset, line, length, bends)
    }
    this.low = Math.max(this.low, lane.low)
    this.high = Math.min(this.high, lane.high)
    walk.crossing += step
    return true
  }

  private crossBlock(walk: Walk, bits: number, offset: number, length: number): boolean {
    const { entry, step } = walk
    const { low, high } = this
    const block = 64 * walk.crossing + 4 * (bits / BLOCK_BITS) + 2 * entry.lane.axis + (step > 0 ? 1 : 0)
    const sweep = this.sweeps.outdoing(block, offset, length, entry.bends)
    this.low = sweep ? sweep.low : -Infinity
    this.high = sweep ? sweep.high : Infinity
    if (sweep) walk.crossing += step << bits
    else {
      for (let part = 0; part < 1 << BLOCK_BITS; part++)
        if (!this.cross(walk, bits - BLOCK_BITS)) return false
      this.sweeps.add(block, offset, this.low, this.high, length, entry.bends)
    }
    this.low = Math.max(this.low, low)
    this.high = Math.min(this.high, high)
    return true
  }

  /** No route is shorter that follows an entry to this crossing. */
  private leastAt({ lane: { axis, line }, at, length }: Entry, crossing: number): number {
    const { offsets } = this.grid
    const there = offsets[1 - axis][crossing]
    return length + Math.abs(there - at) + this.rest(axis, there, offsets[axis][line])
  }

  /** The least length from a point of a lane to the target. */
  private rest(axis: number, at: number, offset: number): number {
    const { x, y } = this.target
    return axis === 0 ? Math.abs(at - x) + Math.abs(offset - y) : Math.abs(at - y) + Math.abs(offset - x)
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
    const least = length + this.rest(lane.axis, at, offset)
    const last = this.targetLanes[1 - lane.axis]
    const arrives = lane.low <= aim && aim <= lane.high && last.low <= offset && offset <= last.high
    if (arrives && least < this.length + (bends + 1 < this.bends ? 1 : -1) * tolerance) {
      this.length = least
      this.bends = bends + 1
    }
    const crossings = offsets[1 - lane.axis]
    for (let step = 1; step >= -1; step -= 2) {
      const next = crossing + step
      if (next < 0 || next >= crossings.length) continue
      const first = this.leastAt(entry, next)
      const walk = { entry, crossing: next, step, entered: 0 }
      if (first <= this.length + tolerance) this.queue.push(walk, this.rank(first, entry))
    }
  }

  private rank(least: number, { bends, length }: Entry): number {
    return least + this.nudge * (bends + length / (least + this.nudge))
  }
}

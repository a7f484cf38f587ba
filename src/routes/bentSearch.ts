import FlatQueue from 'flatqueue'
import { distance } from '../geometry/segments.ts'
import { type Cluster, clusterOf, strike } from './clusters.ts'
import type { Corners } from './corners.ts'
import type { Horizon } from './horizon.ts'
import type { End } from './obstacles.ts'
import { NOTHING, REGION } from './terrain.ts'
import type { Turn } from './turn.ts'

/** Trusting the estimate a little less than fully settles a corner only after all those that tie in leading to it. */
const TRUST = 1 - 1e-5
/** Among so few, trying each costs less than ruling some out. */
const FEW_STOPS = 40

/** A corner or an end, with the best ways found from it to the far end. */
export interface Stop {
  x: number
  y: number
  /** -1 for an end. */
  corner: number
  /** Its place among the search's corners. */
  place: number
  /** The straight distance from the near end. */
  estimate: number
  length: number
  runs: number
  next: Stop[]
  settled: boolean
}

const NO_STOPS: Stop[] = []

/** A* back from the far end, among the corners that a route of at most `limit` can use. */
export class BentSearch {
  private readonly corners: Corners
  private readonly horizon: Horizon
  private readonly from: End
  private readonly to: End
  private readonly limit: number
  private readonly tolerance: number
  private readonly start: Stop
  private readonly stops: Stop[]
  private readonly clusters: Cluster | undefined
  private readonly queue = new FlatQueue<Stop>()
  /** No longer route is of use. */
  private most: number
  /** Where a taut route can go from the stop that is being settled. */
  private turn: Turn | undefined

  constructor(corners: Corners, horizon: Horizon, from: End, to: End, limit: number) {
    this.corners = corners
    this.horizon = horizon
    this.from = from
    this.to = to
    this.limit = limit
    this.tolerance = corners.terrain.board.tolerance
    // Routes that tie with one at the limit must be in reach too.
    this.most = limit + 4 * this.tolerance
    const stopAt = (x: number, y: number, corner: number, place: number): Stop => {
      const estimate = distance(x - from.x, y - from.y)
      return { x, y, corner, place, estimate, length: Infinity, runs: 0, next: NO_STOPS, settled: false }
    }
    this.start = stopAt(from.x, from.y, -1, -1)
    this.stops = corners
      .inReach(from, to, this.most)
      .map((i, place) => stopAt(corners.x[i], corners.y[i], i, place))
    this.clusters = this.stops.length > FEW_STOPS ? clusterOf(this.stops) : undefined
    const goal = stopAt(to.x, to.y, -1, -1)
    goal.length = 0
    this.queue.push(goal, 0)
  }

  /** The near end, if a route reaches it. */
  get found(): Stop | undefined {
    return this.start.runs > 0 && this.start.length <= this.limit ? this.start : undefined
  }

  /** Settles up to this many stops, and tells whether the search is over. */
  advance(count = Infinity): boolean {
    const { queue, start } = this
    for (let at = queue.pop(); at && at !== start; at = queue.pop()) {
      if (at.settled) continue
      this.settle(at)
      if (--count <= 0) return false
    }
    return true
  }

  private settle(at: Stop): void {
    const { corners, horizon, clusters, stops } = this
    const { corner, next } = at
    at.settled = true
    corners.terrain.meter.work += 4
    horizon.moveTo(at.x, at.y)
    this.turn = undefined
    if (corner >= 0 && clusters) {
      strike(clusters, at.place)
      if (corners.owner[corner] >= 0) this.shadePin(corners.owner[corner])
      else if (!corners.areTaut) corners.shadeInside(corner, horizon)
      else if (next.length === 1) this.turn = corners.turnAt(corner, at.x - next[0].x, at.y - next[0].y)
    }
    this.reach(this.start, at)
    if (clusters) this.reachAll(clusters, at)
    else for (let i = 0; i < stops.length; i++) this.reach(stops[i], at)
  }

  /** The nearer half goes first, since what blocks it casts the wider shadows. */
  private reachAll(cluster: Cluster, at: Stop): void {
    if (cluster.left === 0) return
    const { halves, radius } = cluster
    const dx = cluster.x - at.x
    const dy = cluster.y - at.y
    const away = distance(dx, dy)
    this.corners.terrain.meter.work += 0.5
    if (at.length + away - radius + cluster.estimate > this.most + this.tolerance) return
    if (this.turn?.misses(dx, dy, away, radius) || this.horizon.hidesDisc(dx, dy, away, radius)) return
    if (halves) {
      const first = dx * (halves[0].x - halves[1].x) + dy * (halves[0].y - halves[1].y) < 0 ? 0 : 1
      this.reachAll(halves[first], at)
      this.reachAll(halves[1 - first], at)
    } else for (let i = cluster.start; i < cluster.end; i++) this.reach(this.stops[i], at)
  }

  private reach(stop: Stop, at: Stop): void {
    if (stop.settled) return
    const { tolerance } = this
    const dx = stop.x - at.x
    const dy = stop.y - at.y
    const run = distance(dx, dy)
    const length = at.length + run
    this.corners.terrain.meter.work += 0.25
    if (length + stop.estimate > this.most || length > stop.length + tolerance || run <= tolerance) return
    const ties = length >= stop.length - tolerance
    if (ties && at.runs >= stop.runs) return
    if (this.turn?.misses(dx, dy, run, 0) || this.horizon.hides(dx, dy, run) || !this.joins(stop, at)) return
    if (ties && at.runs + 1 === stop.runs) {
      stop.next.push(at)
      return
    }
    stop.length = length
    stop.runs = at.runs + 1
    stop.next = [at]
    this.queue.push(stop, length + TRUST * stop.estimate)
    if (stop === this.start) this.most = Math.min(this.most, length + 2 * tolerance)
  }

  private joins(stop: Stop, at: Stop): boolean {
    const { corners, from, to } = this
    const { terrain } = corners
    if (corners.areTaut) {
      if (stop.corner >= 0 && !corners.grazes(stop.corner, at.x - stop.x, at.y - stop.y)) return false
      if (at.corner >= 0 && !corners.grazes(at.corner, at.x - stop.x, at.y - stop.y)) return false
    }
    terrain.meter.work += 0.5
    const blocker =
      stop.corner >= 0 && at.corner >= 0
        ? corners.blocker(stop.corner, at.corner, from.pin, to.pin)
        : terrain.blocker(stop.x, stop.y, at.x, at.y, from.pin, to.pin)
    if (blocker >= 0) this.shadePin(blocker)
    else if (blocker === REGION && this.clusters) {
      const crossed = terrain.firstCrossed(at.x, at.y, stop.x, stop.y)
      if (crossed) this.horizon.shadeOutline(crossed.region, crossed.edge)
    }
    return blocker === NOTHING
  }

  private shadePin(pin: number): void {
    const { board, clearance } = this.corners.terrain
    this.horizon.shadeDisc(board.x[pin], board.y[pin], clearance - 2 * this.tolerance)
  }
}

import type { Point } from '../geometry/segments.ts'
import type { End } from '../routes/obstacles.ts'
import type { Routes } from '../routes/routes.ts'
import { fermatPoint, medianPoint, type Spot, spotAt, weberPoint, weightedMedianPoint } from './junction.ts'

/** Past this many pairs of ends, their routes are forgotten. */
const MOST_KEPT = 200_000
/** What one look among the kept routes costs. */
const LOOK_UP_WORK = 20

/** Measures the wires of one net between any ends, and finds the places for their junctions. */
export class Ruler {
  /** Wires may have to go round something, so their lengths need routes. */
  readonly detours: boolean
  private readonly routes: Routes
  private readonly net: number
  private readonly square: boolean
  /** The length of a wire that has no route. It is finite, so that it can be taken away again. */
  private readonly blocked: number
  /** Splices stand on multiples of its reciprocal, which keeps their coordinates short. */
  private readonly fineness: number
  private readonly known = new Map<string, Point[][]>()
  private lookUps = 0

  /** `usual` is the length of a usual wire of the net. */
  constructor(routes: Routes, net: number, hasObstacles: boolean, usual: number) {
    this.routes = routes
    this.net = net
    this.square = routes.routing === 'rightAngle'
    this.detours = hasObstacles && routes.routing !== 'straight'
    this.blocked = 1000 * routes.board.across(net)
    this.fineness = 10 ** Math.max(0, Math.ceil(3.5 - Math.log10(usual)))
  }

  /** In units of about 50 ns. */
  get work(): number {
    return this.routes.work + LOOK_UP_WORK * this.lookUps
  }

  /** No route between two places is shorter. */
  span(a: Spot, b: Spot): number {
    const dx = a.x - b.x
    const dy = a.y - b.y
    return this.square ? Math.abs(dx) + Math.abs(dy) : Math.sqrt(dx * dx + dy * dy)
  }

  length(a: End, b: End): number {
    if (!this.detours) return this.span(a, b)
    const path = this.path(a, b)
    return path ? path.reduce((sum, at, i) => sum + this.span(at, path[i + 1] ?? at), 0) : this.blocked
  }

  /** The bends of each candidate route from `a` to `b`. */
  bends(a: End, b: End, jumper: boolean): Point[][] {
    if (!this.detours) return this.routes.findBetween(a, b, this.net, jumper)
    if (a.x > b.x || (a.x === b.x && a.y > b.y))
      return this.bends(b, a, jumper).map((bends) => [...bends].reverse())
    const key = `${a.pin < 0 ? `${a.x},${a.y}` : a.pin} ${b.pin < 0 ? `${b.x},${b.y}` : b.pin} ${jumper}`
    this.lookUps++
    let found = this.known.get(key)
    if (this.known.size >= MOST_KEPT) this.known.clear()
    if (!found) this.known.set(key, (found = this.routes.findBetween(a, b, this.net, jumper)))
    return found
  }

  /** The best junction of three equal wires, with nothing in the way. */
  centre(a: Spot, b: Spot, c: Spot): Spot {
    return this.square ? medianPoint(a, b, c) : this.rounded(fermatPoint(a, b, c), [a, b, c])
  }

  /** Places that may suit a junction better than `now`. `weights` are the prices of its wires to `ends`. */
  placesFor(now: End, ends: End[], weights: number[]): Spot[] {
    const direct = this.weightedCentre(ends, weights, now)
    if (!this.detours) return [direct]
    // A wire that goes round something pulls towards the corner, and not towards its far end.
    const paths = ends.map((end) => this.path(now, end) ?? [now, end])
    const firstRuns = paths.map((path) => path[1])
    const inSight = paths.map((path) => this.lastWithoutDetour(path))
    return [direct, ...[inSight, firstRuns].map((pulls) => this.weightedCentre(pulls, weights, now))]
  }

  /** Places at which a wire from `end` might join the wire from `a` to `b`. */
  placesOn(end: End, a: End, b: End): Spot[] {
    const direct = this.centre(end, a, b)
    const path = this.detours ? this.path(a, b) : undefined
    if (!path) return [direct]
    // Where no splice may stand, the corners that the wires would go round are the next best.
    const corners = this.path({ ...direct, pin: -1 }, a)
      ? []
      : [a, b].flatMap((to) => this.path(end, to)?.slice(1, -1) ?? [])
    if (path.length === 2) return [direct, ...corners]
    const onRuns = path.slice(1).map((to, i) => this.centre(end, path[i], to))
    const nearest = onRuns.reduce((best, at) => (this.span(at, end) < this.span(best, end) ? at : best))
    return [direct, nearest, ...corners]
  }

  private path(a: End, b: End): Spot[] | undefined {
    const bends =
      this.bends(a, b, false).at(0) ?? (this.routes.jumperCost ? this.bends(a, b, true).at(0) : undefined)
    return bends && [a, ...bends.map(spotAt), b]
  }

  private lastWithoutDetour(path: Spot[]): Spot {
    let length = 0
    for (let i = 1; i < path.length; i++) {
      length += this.span(path[i - 1], path[i])
      if (length > this.span(path[0], path[i]) + this.routes.board.tolerance) return path[i - 1]
    }
    return path[path.length - 1]
  }

  private weightedCentre(ends: Spot[], weights: number[], start: Spot): Spot {
    if (ends.length === 3 && weights[0] === weights[1] && weights[0] === weights[2])
      return this.centre(ends[0], ends[1], ends[2])
    return this.square
      ? weightedMedianPoint(ends, weights)
      : this.rounded(weberPoint(ends, weights, start), ends)
  }

  /** A junction on one of its ends stays just there: that may be the corner of a keep-out. */
  private rounded(at: Spot, ends: Spot[]): Spot {
    const { fineness } = this
    // Adding zero turns -0 into 0.
    return ends.includes(at)
      ? at
      : { x: Math.round(at.x * fineness) / fineness + 0, y: Math.round(at.y * fineness) / fineness + 0 }
  }
}

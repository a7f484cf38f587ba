import type { Board, Wiring } from '../board/board.ts'
import { SourceTree } from '../board/sourceTree.ts'
import type { GivenLayout, Laying, Layout, Routing, WireDetail } from '../board/types.ts'
import type { Point } from '../geometry/segments.ts'
import { Cables } from './cables.ts'
import type { End, Obstacle } from './obstacles.ts'
import { Route } from './route.ts'
import { Router } from './router.ts'

/** Past this many pairs, their routes are forgotten, and found again when needed. */
const MOST_PAIRS_KEPT = 400_000

/** What the constraints mean for the ways to lay a wire. */
export interface Surroundings {
  obstacles: Obstacle[]
  /** Some rule judges pairs of wires, so two routes of one length are not as good as each other. */
  hasPairRules: boolean
  /** Some rule on pairs of wires spares jumpers. */
  hasSpacing: boolean
}

/**
 * The one place that knows the shape and the cost of a wire. Pins are the board's numbers.
 * A pair of pins has one to four forms: its routes, and then its routes as a jumper. A pair with no route at
 * all keeps its direct one, which a rule then bars, so that every tree can be drawn and judged.
 */
export class Routes {
  readonly board: Board
  readonly routing: Routing
  /** 0 if there are no jumpers. */
  readonly jumperCost: number
  readonly cables: Cables
  /** No pair has a second form. */
  readonly oneForm: boolean
  /** Every wire is the straight line and costs its length, and every net is one tree. */
  readonly isBasic: boolean
  private readonly router?: Router
  private readonly around: Surroundings
  private readonly hasClearance: boolean
  private readonly hasJumpers: boolean
  private readonly known = new Map<number, Route[]>()
  private readonly lent = [new Route(), new Route()]
  private forest?: SourceTree

  constructor(board: Board, { routing = 'straight', jumperCost = 0, cables }: Laying, around: Surroundings) {
    this.board = board
    this.routing = routing
    this.jumperCost = jumperCost
    this.cables = new Cables(cables)
    this.around = around
    this.hasClearance = around.obstacles.some((obstacle) => 'clearance' in obstacle)
    // A jumper that is spared nothing is just a dearer wire.
    this.hasJumpers = jumperCost > 0 && (around.hasSpacing || this.hasClearance)
    if (routing !== 'straight') this.router = new Router(routing, board, around.obstacles)
    this.oneForm = !this.hasJumpers && !(this.router && around.hasPairRules)
    this.isBasic = !this.router && !jumperCost && !this.cables.any && board.sources.length === 0
  }

  /** The routing done so far, in units of about 50 ns. */
  get work(): number {
    return this.router?.work ?? 0
  }

  formCount(a: number, b: number): number {
    return this.oneForm ? 1 : this.router ? this.forms(a, b).length : 2
  }

  /** A wire's route. It holds until the next call for the same `slot`, 0 or 1. */
  peek(a: number, b: number, form = 0, slot = 0): Route {
    if (this.router) return this.forms(a, b)[form]
    const low = a < b ? a : b
    const high = a < b ? b : a
    const route = this.lent[slot]
    route.form = form
    route.jumper = form > 0
    return route.a === low && route.b === high ? route : route.straightBetween(this.board, low, high)
  }

  length(a: number, b: number, form = 0): number {
    return this.router ? this.forms(a, b)[form].length : this.board.straightDistance(a, b)
  }

  /** What a wire costs for being a jumper. */
  surcharge(a: number, b: number, form = 0): number {
    return this.hasJumpers && (this.router ? this.forms(a, b)[form].jumper : form > 0) ? this.jumperCost : 0
  }

  /** What a wire costs in the cheapest cable. It costs no less in any layout. */
  leastCost(a: number, b: number, form = 0): number {
    return this.cables.leastPrice * this.length(a, b, form) + this.surcharge(a, b, form)
  }

  /** No wire costs less whose pins are this far apart along each axis. It needs no routing. */
  costFloor(dx: number, dy: number): number {
    const span = this.routing === 'rightAngle' ? Math.abs(dx) + Math.abs(dy) : Math.sqrt(dx * dx + dy * dy)
    return this.cables.leastPrice * span
  }

  /** No wire of this net is longer. */
  longest(net: number): number {
    return this.router?.longest(net) ?? this.board.across(net)
  }

  /** The bends of each route that a wire of this net would have between any two points. Nothing is kept. */
  findBetween(from: End, to: End, net: number, jumper: boolean): Point[][] {
    return this.router?.findBetween(from, to, net, jumper) ?? [[]]
  }

  /** The load that each wire carries: 0 in a net with no source. */
  loads({ from, to }: Wiring): Float64Array {
    const { board } = this
    const loads = new Float64Array(from.length)
    const ends = [...Array.from(from), ...Array.from(to)]
    const sources = new Set(ends.filter((pin) => board.isSource[pin]))
    const wires = Int32Array.from(loads, (_, wire) => wire)
    const forest = (this.forest ??= new SourceTree(board.pinCount)).hang([...sources], wires, from, to, loads)
    const fed = forest.sumsBelow(board.load)
    for (let place = forest.roots; place < forest.count; place++) loads[forest.wire[place]] = fed[place]
    return loads
  }

  measure(wiring: Wiring): { length: number; cost: number } {
    const { from, to, form } = wiring
    const loads = this.cables.any ? this.loads(wiring) : undefined
    let length = 0
    let cost = 0
    for (let i = 0; i < from.length; i++) {
      const own = this.length(from[i], to[i], form?.[i])
      length += own
      cost += (loads ? this.cables.price(loads[i]) * own : own) + this.surcharge(from[i], to[i], form?.[i])
    }
    return { length, cost }
  }

  layout(wiring: Wiring): Layout {
    const { board } = this
    const { length, cost } = this.measure(wiring)
    const wires = board.wires(wiring)
    if (this.isBasic) return { length, wires }
    const loads = this.loads(wiring)
    const details = Array.from(wiring.from, (a, i): WireDetail => {
      const route = this.peek(a, wiring.to[i], wiring.form?.[i])
      const cable = this.cables.carrying(loads[i])
      return {
        length: route.length,
        ...(route.isBent && { bends: route.path(a).slice(1, -1) }),
        ...(route.jumper && { jumper: true }),
        ...(board.netSources[board.netOf[a]].length > 0 && { load: loads[i] }),
        ...(cable && { cable: cable.name }),
      }
    })
    return { length, cost, wires, details }
  }

  /** A layout by pin numbers. Each wire takes the form that is most like its details, which are never copied. */
  wiring({ wires, details }: GivenLayout): Wiring {
    const { from, to } = this.board.wiring(wires)
    if (this.oneForm || details?.length !== wires.length) return { from, to }
    const form = Uint8Array.from(details, ({ bends = [], jumper = false }, i) => {
      let best = { form: 0, unlikeness: Infinity }
      for (let form = 0; form < this.formCount(from[i], to[i]); form++) {
        const route = this.peek(from[i], to[i], form)
        const same = this.sameBends(route.path(from[i]).slice(1, -1), bends)
        const unlikeness = 2 * Number(route.jumper !== jumper) + Number(!same)
        if (unlikeness < best.unlikeness) best = { form, unlikeness }
      }
      return best.form
    })
    return { from, to, form }
  }

  private sameBends(p: Point[], q: Point[]): boolean {
    const near = 1e3 * this.board.tolerance
    return p.length === q.length && p.every(([x, y], i) => Math.hypot(x - q[i][0], y - q[i][1]) <= near)
  }

  private forms(a: number, b: number): Route[] {
    const key = this.board.wireKey(a, b)
    let forms = this.known.get(key)
    if (forms) return forms
    if (this.known.size >= MOST_PAIRS_KEPT) this.known.clear()
    this.known.set(key, (forms = this.findForms(Math.min(a, b), Math.max(a, b))))
    return forms
  }

  private findForms(a: number, b: number): Route[] {
    const router = this.router!
    const { hasPairRules, hasSpacing } = this.around
    const routes = (all: Point[][], jumper: boolean): Route[] =>
      all
        .slice(0, hasPairRules ? 2 : 1)
        .map((bends) => Object.assign(new Route(bends).between(this.board, a, b), { jumper }))
    const found = router.find(a, b, false)
    let forms = routes(found, false)
    if (this.hasJumpers) {
      const jumpers = routes(this.hasClearance ? router.find(a, b, true) : found, true)
      const alike = ({ points }: Route): boolean => forms.some((route) => `${route.points}` === `${points}`)
      forms = [...forms, ...jumpers.filter((jumper) => hasSpacing || !alike(jumper))]
    }
    if (forms.length === 0) forms = routes(router.direct(a, b).slice(0, 1), false)
    forms.forEach((route, form) => (route.form = form))
    return forms
  }
}

import { type BoxTree, pointTree } from '../../../geometry/boxTree.ts'
import { pointToPolyline } from '../../../geometry/polylines.ts'
import type { NetGroup } from '../../core/netGroup.ts'

const MOST_KEPT = 300_000

/**
 * What the links of a chain cost. Its stops are its pins, counted from 0, and one more, the gap: that closes
 * the chain into a tour, and is no distance from any pin.
 */
export class ChainCosts {
  readonly netGroup: NetGroup
  readonly pins: number[]
  readonly gap: number
  /** Every link costs its `floor`. */
  readonly isPlain: boolean
  /** A smaller gain may be rounding. */
  readonly least: number
  /** The usual distance between neighbours. */
  readonly pitch: number
  private readonly across: number
  private readonly x: Float64Array
  private readonly y: Float64Array
  private readonly isSquare: boolean
  /** What each stop's link to the gap costs: far below 0 if it must be an end. */
  private readonly toGap: Float64Array
  private readonly required = new Set<number>()
  private readonly known = new Map<number, number>()
  /** The spacing that the chain's wires keep from each other, or 0. */
  private readonly spacing: number
  private index?: BoxTree

  constructor(netGroup: NetGroup, pins: number[], isEnd: (pin: number) => boolean, near: number[][]) {
    const { rules, boardNets, netOf, required } = netGroup
    const { routing } = rules.routes
    const spacings = rules.pairRulesWithin(boardNets[netOf[pins[0]]]).filter((rule) => rule.sparesJumpers)
    this.spacing = Math.max(0, ...spacings.map(({ reach }) => reach - 3 * rules.board.tolerance))
    this.netGroup = netGroup
    this.pins = pins
    this.gap = pins.length
    this.x = Float64Array.from(pins, (pin) => netGroup.x[pin])
    this.y = Float64Array.from(pins, (pin) => netGroup.y[pin])
    this.isSquare = routing === 'rightAngle'
    this.isPlain = routing === 'straight' && required.length + rules.wireRules.length + this.spacing === 0
    this.across =
      pins.reduce((most, pin) => Math.max(most, 2 * netGroup.straightDistance(pins[0], pin)), 0) || 1
    this.least = 1e-10 * this.across
    this.toGap = Float64Array.from(pins, (pin) => (isEnd(pin) ? -1e4 * this.across : 0))
    const nearest = (stop: number): number =>
      near[stop].reduce((least, other) => Math.min(least, this.floor(stop, other)), this.across)
    this.pitch = pins.reduce((sum, _, stop) => sum + nearest(stop), 0) / pins.length || this.across
    if (netGroup.required.length === 0) return
    const stops = new Map(pins.map((pin, stop) => [pin, stop]))
    for (const [a, b] of netGroup.required)
      if (stops.has(a) && stops.has(b)) this.required.add(this.key(stops.get(a)!, stops.get(b)!))
  }

  /** No link that is not required costs less. It needs no routing. */
  floor(a: number, b: number): number {
    const { gap } = this
    if (a === gap || b === gap) return this.toGap[a + b - gap]
    const dx = this.x[a] - this.x[b]
    const dy = this.y[a] - this.y[b]
    return this.isSquare ? Math.abs(dx) + Math.abs(dy) : Math.sqrt(dx * dx + dy * dy)
  }

  cost(a: number, b: number): number {
    if (this.isPlain || a === this.gap || b === this.gap) return this.floor(a, b)
    return this.known.get(this.key(a, b)) ?? this.measure(a, b)
  }

  isBarred(a: number, b: number): boolean {
    return this.cost(a, b) > 2 * this.across && this.leastAllowed(a, b) === Infinity
  }

  private key(a: number, b: number): number {
    return a < b ? a * this.gap + b : b * this.gap + a
  }

  private leastAllowed(a: number, b: number): number {
    const { netGroup } = this
    const [from, to] = [this.pins[a], this.pins[b]]
    let cost = Infinity
    for (let form = 0; form < netGroup.formCount(from, to); form++) {
      const own = netGroup.leastCost(from, to, form)
      if (own < cost && netGroup.allowsForm(from, to, form) && !this.grazes(a, b, form)) cost = own
    }
    return cost / netGroup.rules.routes.cables.leastPrice
  }

  /** A link that passes too close to a third pin clashes with one of that pin's two wires, whichever they are. */
  private grazes(a: number, b: number, form: number): boolean {
    const { netGroup, pins, spacing, x, y } = this
    if (spacing === 0) return false
    const { points, jumper } = netGroup.route(pins[a], pins[b], form)
    const index = (this.index ??= pointTree(x, y))
    netGroup.rules.tests += 20
    for (let i = 2; i < points.length && !jumper; i += 2) {
      for (
        let at = -1;
        (at = index.next(at, points[i - 2], points[i - 1], points[i], points[i + 1], spacing)) >= 0;
      ) {
        const stop = index.item(at)
        if (stop !== a && stop !== b && pointToPolyline(x[stop], y[stop], points) < spacing) return true
      }
    }
    return false
  }

  private measure(a: number, b: number): number {
    const { netGroup, across } = this

    let cost = this.leastAllowed(a, b)
    if (this.required.has(this.key(a, b))) cost = -1e4 * across
    else if (cost === Infinity) {
      // The penalty grows with the square of the length, so that a link that is too long is split step by step.
      const length = netGroup.length(this.pins[a], this.pins[b])
      cost = length + 2 * across * (1 + Math.min(length / this.pitch, 200) ** 2 / 16)
    }
    if (this.known.size > MOST_KEPT) this.known.clear()
    this.known.set(this.key(a, b), cost)
    return cost
  }
}

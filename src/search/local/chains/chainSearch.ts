import type { Wiring } from '../../../board/board.ts'
import type { Steps } from '../../../board/steps.ts'
import type { Random } from '../../core/random.ts'
import type { ChainCosts } from './chainCosts.ts'
import { LinKernighan } from './linKernighan.ts'
import { Tour } from './tour.ts'

const CANDIDATES = 8
const END_TURNS = 30
const DEPTH = 3
const END_SHARE = 0.15
/** In a longer chain, trying a step and taking it back costs more than it brings. */
const DEEP_UP_TO = 3000
const WORK_PER_YIELD = 2e6

/** The nearest stop in each quadrant, so that clusters are linked too, and then the nearest of the rest. */
function candidatesOf(costs: ChainCosts, stop: number, near: number[]): number[] {
  const { pins, netGroup } = costs
  const { x, y } = netGroup
  const byFloor = (a: number, b: number): number => costs.floor(stop, a) - costs.floor(stop, b)
  const isStraight = netGroup.rules.routes.routing === 'straight'
  const sorted = near.filter((other) => !(isStraight && costs.isBarred(stop, other))).sort(byFloor)
  const quadrants = sorted.map(
    (other) => Number(x[pins[other]] > x[pins[stop]]) + 2 * Number(y[pins[other]] > y[pins[stop]]),
  )
  let spare = CANDIDATES - new Set(quadrants).size
  const chosen = sorted.filter((_, i) => quadrants.indexOf(quadrants[i]) === i || spare-- > 0)
  return [costs.gap, ...chosen]
}

/** Shortens a daisy chain by Lin-Kernighan moves, and leaves a local optimum by a double-bridge kick. */
export class ChainSearch {
  readonly costs: ChainCosts
  tour = new Tour([])
  private readonly random: Random
  private readonly candidates: number[][]
  private readonly moves: LinKernighan
  private readonly queue: number[] = []
  private readonly queued: Uint8Array
  private earlierWork = 0

  private constructor(costs: ChainCosts, candidates: number[][], random: Random) {
    this.costs = costs
    this.candidates = candidates
    this.random = random
    this.moves = new LinKernighan(costs, candidates)
    this.queued = new Uint8Array(costs.gap + 1)
  }

  /** `near` lists the stops that are worth linking to each. Call `follow` before anything else. */
  static *of(costs: ChainCosts, near: number[][], random: Random): Steps<ChainSearch> {
    const candidates: number[][] = []
    for (const [stop, others] of near.entries()) {
      candidates.push(candidatesOf(costs, stop, others))
      if (stop % 256 === 255 || costs.netGroup.rules.due) yield
    }
    candidates.push([...near.keys()].filter((stop) => costs.floor(stop, costs.gap) < 0).slice(0, CANDIDATES))
    yield
    return new ChainSearch(costs, candidates, random)
  }

  /** About a nanosecond each. */
  get work(): number {
    return this.earlierWork + (this.costs.isPlain ? 30 : 80) * this.moves.tried + 2 * this.tour.moved
  }

  /** Takes the stops in this order. */
  follow(order: number[]): void {
    this.earlierWork += 2 * this.tour.moved + 50 * order.length
    this.tour = new Tour([...order, this.costs.gap])
  }

  order(): number[] {
    const { gap } = this.costs
    const order: number[] = []
    for (let stop = this.tour.after(gap, true); stop !== gap; stop = this.tour.after(stop, true))
      order.push(stop)
    return order
  }

  cost(): number {
    return this.tour.stops.reduce((sum, stop) => sum + this.costs.cost(stop, this.tour.after(stop, true)), 0)
  }

  wiring(): Wiring {
    const pins = this.order().map((stop) => this.costs.pins[stop])
    return { from: pins.slice(0, -1), to: pins.slice(1) }
  }

  /** The stops whose link to the next is barred. */
  barredLinks(): number[] {
    this.earlierWork += 50 * this.costs.gap
    return this.order().filter((stop) => this.costs.isBarred(stop, this.tour.after(stop, true)))
  }

  /** Descends to a local optimum. */
  *descend(): Steps {
    this.moves.depth = 1
    for (let stop = 0; stop <= this.costs.gap; stop++) this.wake(stop)
    for (let pause = this.work + WORK_PER_YIELD; this.queue.length > 0;) {
      this.improveNext()
      this.tour.commit()
      if (this.work < pause && !this.costs.netGroup.rules.due) continue
      pause = this.work + WORK_PER_YIELD
      yield
    }
  }

  /** Kicks the tour, near a stop or anywhere, and descends again. Returns the gain; the caller then commits or undoes it. */
  *kick(near?: number): Steps<number> {
    this.moves.depth = this.costs.gap > DEEP_UP_TO ? 1 : DEPTH
    const movesEnd = near === undefined && this.random.fraction() < END_SHARE
    let gain = movesEnd ? this.moveEnd() : this.doubleBridge(near ?? this.random.below(this.costs.gap))
    this.wakeSince(0)
    for (let pause = this.work + WORK_PER_YIELD; this.queue.length > 0;) {
      gain += this.improveNext()
      if (this.work < pause && !this.costs.netGroup.rules.due) continue
      pause = this.work + WORK_PER_YIELD
      yield
    }
    return gain
  }

  private wake(stop: number): void {
    if (!this.queued[stop]) this.queue.push(stop)
    this.queued[stop] = 1
  }

  private wakeSince(mark: number): void {
    const { log } = this.tour
    for (let i = mark; i < log.length; i++) this.wake(log[i])
  }

  private improveNext(): number {
    const { tour, moves } = this
    const stop = this.queue.pop()!
    const mark = tour.log.length
    this.queued[stop] = 0
    this.earlierWork += 60
    const gain = moves.improve(tour, stop, true) || moves.improve(tour, stop, false)
    this.wakeSince(mark)
    return gain
  }

  /** Lets an end wander: it is linked to a near stop, whose neighbour becomes the end (Pósa's rotation). */
  private moveEnd(): number {
    const { tour, random, candidates, costs } = this
    const { gap } = costs
    let end = tour.after(gap, random.below(2) === 0)
    let gain = 0
    for (let turns = 1 + random.below(END_TURNS); turns > 0 && costs.floor(end, gap) === 0; turns--) {
      const inwards = tour.after(gap, true) === end
      const near = candidates[end][Math.floor(candidates[end].length * random.fraction() ** 2)]
      if (near === gap || near === tour.after(end, inwards)) continue
      const next = tour.after(near, !inwards)
      gain += costs.cost(near, next) - costs.cost(end, near) - costs.cost(next, gap)
      tour.swap(gap, end, near, next)
      end = next
    }
    this.earlierWork += 500
    return gain
  }

  /** Cuts four links, near each other on the board or along the chain, and turns A B C D into A D C B. */
  private doubleBridge(stop: number): number {
    const { tour, random, candidates, costs } = this
    const size = costs.gap + 1
    const places = new Set<number>()
    const wander = size < DEEP_UP_TO && random.below(2) === 0
    const stride = 3 << random.below(4)
    while (places.size < 4) {
      places.add(tour.place[stop])
      if (wander && stop !== costs.gap && random.below(50) > 0) {
        for (let hops = 1 + random.below(stride); hops > 0; hops--) {
          const next = candidates[stop][random.below(candidates[stop].length)]
          if (next !== costs.gap) stop = next
        }
      } else {
        stop = tour.stops[(tour.place[stop] + 1 + random.below(stride)) % size]
      }
    }
    const [a2, b2, c2, d2] = [...places].sort((p, q) => p - q).map((place) => tour.stops[place])
    const [b1, c1, d1, a1] = [a2, b2, c2, d2].map((cut) => tour.after(cut, true))
    const dropped = costs.cost(a2, b1) + costs.cost(b2, c1) + costs.cost(c2, d1) + costs.cost(d2, a1)
    tour.swap(a2, b1, a1, d2)
    tour.swap(a2, d2, c2, d1)
    tour.swap(d2, c2, b2, c1)
    tour.swap(c2, b2, a1, b1)
    this.earlierWork += 1500
    return dropped - costs.cost(a2, d1) - costs.cost(d2, c1) - costs.cost(c2, b1) - costs.cost(b2, a1)
  }
}

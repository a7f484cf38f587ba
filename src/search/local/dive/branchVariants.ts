import type { Draft } from '../draft/draft.ts'
import type { Branch } from '../recombine/branchPool.ts'
import type { ColumnStore, Priced } from './columnStore.ts'
import type { Remainder } from './remainder.ts'

/** In usual wires: the most that swapping two pins is thought to gain over dropping one and adding the other. */
const SYNERGY = 0.35

/**
 * Pricing by local search: the sets with one pin more, less or other than a given one, each wired by its shortest
 * tree and its best wire from a source.
 */
export class BranchVariants {
  private readonly draft: Draft
  private readonly remainder: Remainder
  private readonly near: number[][]
  private readonly store: ColumnStore
  private readonly synergy: number
  private prices: Float64Array = new Float64Array(0)
  /** For each pin: the source that feeds it for least, and the reduced cost of that wire. */
  private readonly source: Int32Array
  private readonly feed: Float64Array
  private readonly seen: Int32Array
  private visit = 0
  /** The pins in hand, and Prim's tables for them. */
  private readonly trial: number[] = []
  private readonly outside: Int32Array
  private readonly distance: Float64Array

  constructor(draft: Draft, remainder: Remainder, store: ColumnStore, near: number[][], usualWire: number) {
    const { pinCount } = draft.netGroup
    this.draft = draft
    this.remainder = remainder
    this.near = near
    this.store = store
    this.synergy = SYNERGY * usualWire
    ;[this.source, this.seen, this.outside] = [0, 0, 0].map(() => new Int32Array(pinCount))
    ;[this.feed, this.distance] = [0, 0].map(() => new Float64Array(pinCount))
  }

  /** Call it again after the remainder changes. */
  price(prices: Float64Array): void {
    const { feeds, netGroup } = this.draft
    const { costAt, room } = this.remainder
    this.prices = prices
    this.feed.fill(Infinity)
    for (const root of feeds.roots[0].filter((root) => room[root] > 0)) {
      for (let pin = 0; pin < netGroup.pinCount; pin++) {
        const reduced = costAt[root * netGroup.pinCount + pin] - prices[root] - prices[netGroup.pinCount]
        if (reduced >= this.feed[pin]) continue
        this.feed[pin] = reduced
        this.source[pin] = root
      }
    }
  }

  /** The variants that are wanted, of those whose reduced cost is under `below`. */
  of({ pins, key }: Priced, below: number, isWanted: (key: number, reduced: number) => boolean): Priced[] {
    const { trial, synergy } = this
    const { tokens } = this.store
    const size = pins.length
    const found: Priced[] = []
    const weigh = (count: number, own: number): number => {
      const reduced = this.reducedCost(count)
      if (reduced < below && this.isLightEnough(count) && isWanted(own, reduced))
        found.push({ pins: trial.slice(0, count), key: own, reduced })
      return reduced
    }
    const border = this.borderOf(pins)
    for (let i = 0; i < size; i++) trial[i] = pins[i]
    const base = weigh(size, key)
    const rises = border.map((pin) => {
      trial[size] = pin
      return weigh(size + 1, key ^ tokens[pin]) - base
    })
    for (let i = 0; size > 1 && i < size; i++) {
      trial[i] = pins[size - 1]
      const without = weigh(size - 1, key ^ tokens[pins[i]])
      for (let j = 0; j < border.length; j++) {
        if (without + rises[j] > below + synergy) continue
        trial[size - 1] = border[j]
        weigh(size, key ^ tokens[pins[i]] ^ tokens[border[j]])
      }
      trial[i] = pins[i]
    }
    return found
  }

  /** Takes the best variant of some pins for as long as that gains. */
  climb(pins: number[]): Priced {
    for (let best = { pins, key: this.store.keyOf(pins), reduced: Infinity }; ;) {
      const better = this.of(best, best.reduced - 1e-6 * this.synergy, () => true)
      if (better.length === 0) return best
      best = better.reduce((least, next) => (next.reduced < least.reduced ? next : least))
    }
  }

  /** The wires of a variant, unless they break a rule. */
  build(own: number[]): Branch | undefined {
    const { netGroup, feeds, laid, pool } = this.draft
    const { wireAt, costAt } = this.remainder
    const { pinCount, cap } = netGroup
    const top = own.reduce((best, pin) => (this.feed[pin] < this.feed[best] ? pin : best))
    const root = this.source[top]
    const outside = own.filter((pin) => pin !== top)
    const parents = outside.map(() => top)
    const [pins, above, wires] = [[top], [root], [wireAt[root * pinCount + top]]]
    const costOf = (i: number): number => costAt[parents[i] * pinCount + outside[i]]
    while (outside.length > 0) {
      let next = 0
      for (let i = 1; i < outside.length; i++) if (costOf(i) < costOf(next)) next = i
      const [[pin], [parent]] = [outside.splice(next, 1), parents.splice(next, 1)]
      pins.push(pin)
      above.push(parent)
      wires.push(wireAt[parent * pinCount + pin])
      for (let i = 0; i < outside.length; i++)
        if (costAt[pin * pinCount + outside[i]] < costOf(i)) parents[i] = pin
    }
    laid.work += 500 + 25 * pins.length ** 2
    const load = pins.reduce((sum, pin) => sum + feeds.load[pin], 0)
    const isFaulty =
      feeds.overload(root, pins.length, load) > 0 ||
      pins.some(
        (pin) => cap[pin] < pins.length && above.filter((other) => other === pin).length >= cap[pin],
      ) ||
      wires.some((wire, i) => wires.some((other, j) => j < i && laid.clash(wire, other)))
    if (isFaulty) return undefined
    return { root, pins, wires, cost: wires.reduce((sum, wire) => sum + pool.cost[wire], 0) }
  }

  private borderOf(pins: number[]): number[] {
    const { seen, near, draft } = this
    const visit = ++this.visit
    const border: number[] = []
    for (const pin of pins) seen[pin] = visit
    for (const pin of pins) {
      for (const other of near[pin]) {
        if (seen[other] === visit || this.remainder.isTaken[other] || draft.feeds.isRoot[other]) continue
        seen[other] = visit
        border.push(other)
      }
    }
    return border
  }

  private isLightEnough(count: number): boolean {
    const { feeds } = this.draft
    let load = 0
    for (let i = 0; i < count; i++) load += feeds.load[this.trial[i]]
    return feeds.overload(this.source[this.trial[0]], count, load) === 0
  }

  /** Of the first `count` pins in hand, by Prim's method. */
  private reducedCost(count: number): number {
    const { trial, outside, distance, feed, prices } = this
    const { costAt } = this.remainder
    let least = Infinity
    let sum = 0
    for (let i = 0; i < count; i++) {
      const pin = (outside[i] = trial[i])
      distance[i] = Infinity
      if (feed[pin] < least) least = feed[pin]
      sum -= prices[pin]
    }
    for (let left = count - 1, row = outside[left] * feed.length; left > 0;) {
      let next = 0
      let nearest = Infinity
      for (let i = 0; i < left; i++) {
        const cost = costAt[row + outside[i]]
        if (cost < distance[i]) distance[i] = cost
        if (distance[i] < nearest) nearest = distance[(next = i)]
      }
      sum += nearest
      row = outside[next] * feed.length
      outside[next] = outside[--left]
      distance[next] = distance[left]
    }
    this.draft.laid.work += 30 + 2 * count * count
    return sum + least
  }
}

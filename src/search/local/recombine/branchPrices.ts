import type { Steps } from '../../../board/steps.ts'
import { orderByKey } from '../../../geometry/sortByKey.ts'
import type { Draft } from '../draft/draft.ts'
import { type Branch, costOfBranches } from './branchPool.ts'

const ROUNDS = 4
const STEPS_A_ROUND = 100
/** Prices are tuned on this many of the most promising branches for each pin. */
const CORE_PER_PIN = 15

/** Branches by rising reduced cost. A cover costs at least `bound` plus its reduced costs above 0. */
export interface Ranking {
  branches: Branch[]
  reduced: Float64Array
  bound: number
}

/**
 * Prices for covering every pin by one branch, by the volume algorithm (Barahona and Anbil 2000). There is one
 * for each pin, one for each source's limit on branches, and one for the fewest branches that can feed all.
 */
export class BranchPrices {
  private readonly draft: Draft
  private readonly target: number
  private readonly coreSize: number
  private readonly prices: Float64Array
  /** How often each row must be covered: a pin exactly, a source at most, and the last row at least. */
  private readonly wanted: Float64Array

  /** The pins to cover are those of `free`, which make a layout together with `fixed`. */
  constructor(draft: Draft, free: Branch[], fixed: Branch[]) {
    const { feeds, netGroup } = draft
    const wanted = (this.wanted = new Float64Array(netGroup.pinCount + 1))
    this.draft = draft
    this.target = costOfBranches(free)
    this.prices = new Float64Array(wanted.length)
    const all = free.flatMap(({ pins }) => pins)
    for (const { pins, cost } of free) {
      for (const pin of pins) {
        wanted[pin] = 1
        this.prices[pin] = cost / pins.length
      }
    }
    this.coreSize = 50 + CORE_PER_PIN * all.length
    for (const root of feeds.roots[0]) wanted[root] = netGroup.cap[root]
    for (const { root } of fixed) wanted[root]--
    wanted[netGroup.pinCount] = feeds.fewestBranches(all)
  }

  *rank(branches: Branch[]): Steps<Ranking> {
    let reduced = yield* this.reduce(branches)
    for (let round = 0; round < ROUNDS; round++) {
      const core = orderByKey(reduced).subarray(0, this.coreSize)
      yield* this.ascend(Array.from(core, (i) => branches[i]))
      reduced = yield* this.reduce(branches)
    }
    const order = orderByKey(reduced)
    return {
      branches: Array.from(order, (i) => branches[i]),
      reduced: Float64Array.from(order, (i) => reduced[i]),
      bound: reduced.reduce((sum, own) => sum + Math.min(0, own), this.worth(this.prices)),
    }
  }

  private worth(prices: Float64Array): number {
    return prices.reduce((sum, price, row) => sum + price * this.wanted[row], 0)
  }

  private *reduce(branches: Branch[]): Steps<Float64Array> {
    const { prices } = this
    const reduced = new Float64Array(branches.length)
    for (let i = 0; i < branches.length; i++) {
      const { cost, root, pins } = branches[i]
      reduced[i] = cost - prices[root] - prices[prices.length - 1]
      for (const pin of pins) reduced[i] -= prices[pin]
      if (i % 8192 === 8191) yield
    }
    this.draft.laid.work += 100 * branches.length
    return reduced
  }

  private *ascend(core: Branch[]): Steps {
    const { wanted, prices, draft } = this
    const last = wanted.length - 1
    const flat: number[] = []
    for (const { root, pins } of core) flat.push(...pins, root, last, -1)
    const rows = Int32Array.from(flat)
    const costs = Float64Array.from(core, ({ cost }) => cost)
    const shortfall = wanted.slice()
    const trial = prices.slice()
    const clamp = (price: number, row: number): number =>
      row === last ? Math.max(0, price) : draft.feeds.isRoot[row] ? Math.min(0, price) : price
    let best = this.worth(prices) + chooseGainful(rows, costs, prices, shortfall)
    const direction = shortfall.slice()
    for (let step = 0, stride = 0.1; step < STEPS_A_ROUND; step++) {
      let norm = 1e-3
      for (let row = 0; row <= last; row++)
        if (prices[row] !== 0 || clamp(direction[row], row) !== 0) norm += direction[row] ** 2
      const scale = (stride * (1.002 * this.target - best)) / norm
      for (let row = 0; row <= last; row++) trial[row] = clamp(prices[row] + scale * direction[row], row)
      shortfall.set(wanted)
      const value = this.worth(trial) + chooseGainful(rows, costs, trial, shortfall)
      for (let row = 0; row <= last; row++) direction[row] += 0.07 * (shortfall[row] - direction[row])
      stride = value > best ? Math.min(2, stride * 1.15) : stride * 0.96
      if (value > best) prices.set(trial)
      best = Math.max(best, value)
      draft.laid.work += rows.length + 15 * wanted.length
      if (step % 8 === 7) yield
    }
  }
}

/** Sums the reduced costs below 0, and takes those branches' rows off `shortfall`. In `rows`, -1 ends a branch. */
function chooseGainful(
  rows: Int32Array,
  costs: Float64Array,
  prices: Float64Array,
  shortfall: Float64Array,
): number {
  let sum = 0
  for (let branch = 0, at = 0; branch < costs.length; branch++, at++) {
    const first = at
    let reduced = costs[branch]
    for (; rows[at] >= 0; at++) reduced -= prices[rows[at]]
    if (reduced >= 0) continue
    sum += reduced
    for (let i = first; i < at; i++) shortfall[rows[i]]--
  }
  return sum
}

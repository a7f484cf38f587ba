import type { Steps } from '../../../board/steps.ts'
import { orderByKey } from '../../../geometry/sortByKey.ts'
import type { Draft } from '../draft/draft.ts'
import type { Branch } from './branchPool.ts'

const ROUNDS = 6
const STEPS_A_ROUND = 120
/** Prices are tuned on this many of the most promising branches for each pin. */
const CORE_PER_PIN = 25

/**
 * Prices for covering every pin by one branch, by the volume algorithm (Barahona and Anbil 2000). There is one
 * for each pin, one for each source's limit on branches, and one for the fewest branches that can feed all.
 */
export class BranchPrices {
  /** No layout made of the branches last priced costs less. */
  bound = -Infinity
  private readonly draft: Draft
  private prices: Float64Array
  /** How often each row must be covered: a pin exactly, a source at most, and the last row at least. */
  private readonly wanted: Float64Array

  /** The draft must hold a layout. */
  constructor(draft: Draft) {
    const { feeds, netGroup, forest, pool } = draft
    const [roots] = feeds.roots
    const pins = netGroup.pinCount - roots.length
    const load = feeds.load.reduce((sum, own, pin) => sum + (feeds.isRoot[pin] ? 0 : own), 0)
    const mostPins = Math.max(...roots.map((root) => feeds.mostPins[root]))
    this.draft = draft
    this.wanted = Float64Array.from([
      ...netGroup.cap.map((cap, pin) => (feeds.isRoot[pin] ? cap : 1)),
      Math.ceil(Math.max(pins / mostPins, load / feeds.mostLoad)),
    ])
    this.prices = new Float64Array(this.wanted.length)
    for (let pin = 0; pin < netGroup.pinCount; pin++) {
      if (feeds.isRoot[pin]) continue
      const branch = forest.subtree(forest.branchOf(pin))
      for (const own of branch)
        this.prices[pin] += (pool.cost[forest.up[own]] + forest.premiumAt[own]) / branch.length
    }
  }

  /** Returns each branch's cost less its prices. `target` is the cost of a layout that the branches make. */
  *tune(branches: Branch[], target: number): Steps<Float64Array> {
    let reduced = yield* this.reduce(branches)
    for (let round = 0; round < ROUNDS; round++) {
      const core = orderByKey(reduced).subarray(0, CORE_PER_PIN * this.prices.length)
      yield* this.ascend(
        Array.from(core, (i) => branches[i]),
        target,
      )
      reduced = yield* this.reduce(branches)
    }
    this.bound = reduced.reduce((sum, own) => sum + Math.min(0, own), this.worth(this.prices))
    return reduced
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

  private *ascend(core: Branch[], target: number): Steps {
    const { wanted } = this
    const { isRoot } = this.draft.feeds
    const last = wanted.length - 1
    const rows = Int32Array.from(core.flatMap(({ root, pins }) => [...pins, root, last, -1]))
    const costs = Float64Array.from(core, ({ cost }) => cost)
    const shortfall = new Float64Array(wanted.length)
    let best = this.worth(this.prices) + chooseGainful(rows, costs, this.prices, shortfall.fill(0))
    const direction = shortfall.map((own, row) => own + wanted[row])
    const clamp = (price: number, row: number): number =>
      row === last ? Math.max(0, price) : isRoot[row] ? Math.min(0, price) : price
    for (let step = 0, stride = 0.1; step < STEPS_A_ROUND; step++) {
      const { prices } = this
      const free = direction.map((own, row) => (prices[row] === 0 && clamp(own, row) === 0 ? 0 : own))
      const scale = (stride * (1.002 * target - best)) / (free.reduce((sum, own) => sum + own * own, 0) || 1)
      const trial = prices.map((price, row) => clamp(price + scale * free[row], row))
      const value = this.worth(trial) + chooseGainful(rows, costs, trial, shortfall.fill(0))
      direction.forEach((own, row) => (direction[row] += 0.07 * (shortfall[row] + wanted[row] - own)))
      stride = value > best ? Math.min(2, stride * 1.15) : stride * 0.96
      if (value > best) [best, this.prices] = [value, trial]
      this.draft.laid.work += 2 * rows.length + 100 * wanted.length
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

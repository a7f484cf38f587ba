import type { Wiring } from '../../../board/board.ts'
import type { Steps } from '../../../board/steps.ts'
import { orderByKey } from '../../../geometry/sortByKey.ts'
import type { NetGroup } from '../../core/netGroup.ts'
import type { Random } from '../../core/random.ts'
import type { Draft } from '../draft/draft.ts'
import { BranchPool } from './branchPool.ts'
import { BranchPrices } from './branchPrices.ts'
import { ExactCover } from './exactCover.ts'

const MOST_PINS = 300
const MOST_BRANCHES_KEPT = 30_000
const MOST_BRANCHES_TRIED = 16_000

/** Whether a group is one net whose layouts are made of branches, and is small enough to recombine them. */
export function canRecombine({ nets, treeRules, pinCount, required }: NetGroup): boolean {
  return nets.length === 1 && treeRules.length > 0 && pinCount <= MOST_PINS && required.length === 0
}

/** Puts a layout together from the branches of many others: set partitioning. */
export class Recombiner {
  readonly draft: Draft
  readonly pool: BranchPool
  private readonly prices: BranchPrices

  constructor(draft: Draft, random: Random) {
    this.draft = draft
    this.pool = new BranchPool(draft, random)
    this.prices = new BranchPrices(draft)
  }

  /** A layout that costs less than `toBeat`, if it finds one with about this much work. It may have a clash. */
  *combine(toBeat: number, work: number): Steps<Wiring | undefined> {
    const { draft, pool, prices } = this
    const all = pool.branches
    const reduced = yield* prices.tune(all, toBeat)
    const order = orderByKey(reduced)
    yield
    pool.keepOnly(Array.from(order.subarray(0, MOST_BRANCHES_KEPT), (i) => all[i]))
    yield
    const tried = order.subarray(0, MOST_BRANCHES_TRIED).filter((i) => prices.bound + reduced[i] < toBeat)
    const branches = Array.from(tried, (i) => all[i])
    const cover = new ExactCover(
      draft,
      branches,
      Float64Array.from(tried, (i) => reduced[i]),
      prices.bound,
      toBeat,
    )
    const end = draft.work + work
    // A cheap layout of the most promising branches narrows the gap for the wider searches.
    let count = 2 * draft.netGroup.pinCount
    for (; draft.work < end; count = Math.ceil(1.5 * count)) {
      yield* cover.search(Math.min(count, branches.length), end - draft.work)
      if (count >= branches.length) break
    }
    return cover.best && draft.pool.pick(cover.best.flatMap(({ wires }) => wires))
  }
}

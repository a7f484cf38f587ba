import type { Wiring } from '../../../board/board.ts'
import type { Steps } from '../../../board/steps.ts'
import { orderByKey } from '../../../geometry/sortByKey.ts'
import { tieMargin } from '../../core/bestLayouts.ts'
import type { NetGroup } from '../../core/netGroup.ts'
import type { Random } from '../../core/random.ts'
import type { Draft } from '../draft/draft.ts'
import { type Branch, BranchPool, costOfBranches } from './branchPool.ts'
import { BranchPrices, type Ranking } from './branchPrices.ts'
import { ExactCover } from './exactCover.ts'

const MOST_BRANCHES_KEPT = 20_000
const MOST_BRANCHES_TRIED = 8000
/** With more pins than this at once, the search for a cover gets nowhere. */
const MOST_PINS_AT_ONCE = 250

/** Whether a group is one net whose layouts are made of branches that can be chosen apart. */
export function canRecombine({ nets, treeRules, required }: NetGroup): boolean {
  return nets.length === 1 && treeRules.length > 0 && required.length === 0
}

/** Puts a layout together from the branches of many others: set partitioning. */
export class Recombiner {
  readonly draft: Draft
  readonly pool: BranchPool
  private readonly random: Random

  constructor(draft: Draft, random: Random) {
    this.draft = draft
    this.random = random
    this.pool = new BranchPool(draft, random)
  }

  /** A layout that is cheaper than the valid draft, if it finds one with about this much work. It may have a clash. */
  *combine(work: number): Steps<Wiring | undefined> {
    const { draft, pool, random } = this
    const end = draft.work + work
    const first = pool.collect()
    const all = pool.branches
    let layout = first
    let isSettled = false
    if (draft.netGroup.pinCount <= MOST_PINS_AT_ONCE || all.length > MOST_BRANCHES_KEPT) {
      const prices = new BranchPrices(draft, layout, [])
      const ranked = yield* prices.rank(all)
      pool.keepOnly([...ranked.branches.slice(0, 0.8 * MOST_BRANCHES_KEPT), ...layout])
      if (draft.netGroup.pinCount <= MOST_PINS_AT_ONCE) {
        const cover = this.coverOf(ranked, layout, [])
        isSettled = yield* cover.search(work / 2)
        layout = cover.best ?? layout
      }
    }
    // Where the whole is too hard, the branches round one pin are chosen afresh while the others stay.
    while (!isSettled && layout.length > 4 && draft.work < end) {
      const nearest = this.byNearness(layout, random.below(draft.netGroup.pinCount))
      const free = nearest.splice(0, Math.min(layout.length - 1, 6 + random.below(8)))
      const isFree = new Uint8Array(draft.netGroup.pinCount)
      for (const { pins } of free) for (const pin of pins) isFree[pin] = 1
      const within = all.filter(({ pins }) => pins.every((pin) => isFree[pin]))
      draft.laid.work += 40 * all.length + 100 * isFree.length
      yield
      const cover = this.coverOf(yield* new BranchPrices(draft, free, nearest).rank(within), free, nearest)
      yield* cover.search(work / 10)
      layout = cover.best ?? layout
    }
    return layout === first ? undefined : draft.pool.pick(layout.flatMap(({ wires }) => wires))
  }

  private coverOf({ branches, reduced, bound }: Ranking, free: Branch[], fixed: Branch[]): ExactCover {
    const toBeat = costOfBranches(free) - tieMargin(this.draft.cost)
    const count = reduced.subarray(0, MOST_BRANCHES_TRIED).findLastIndex((own) => bound + own < toBeat) + 1
    return new ExactCover(this.draft, { branches: branches.slice(0, count), reduced, bound }, fixed, toBeat)
  }

  private byNearness(layout: Branch[], centre: number): Branch[] {
    const { netGroup } = this.draft
    const distances = Float64Array.from(layout, ({ pins }) =>
      pins.reduce((least, pin) => Math.min(least, netGroup.straightDistance(centre, pin)), Infinity),
    )
    return Array.from(orderByKey(distances), (i) => layout[i])
  }
}

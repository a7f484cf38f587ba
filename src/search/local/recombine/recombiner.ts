import type { Wiring } from '../../../board/board.ts'
import type { Steps } from '../../../board/steps.ts'
import { tieMargin } from '../../core/bestLayouts.ts'
import type { NetGroup } from '../../core/netGroup.ts'
import type { Random } from '../../core/random.ts'
import type { Draft } from '../draft/draft.ts'
import { type Branch, BranchPool, byNearness, costOfBranches } from './branchPool.ts'
import { BranchPrices } from './branchPrices.ts'
import { ExactCover } from './exactCover.ts'

const MOST_BRANCHES_TRIED = 8000
/** The tables of a cover grow with the whole net. */
const MOST_PINS = 3000

/** Whether a group is one net whose layouts are made of branches that can be chosen apart. */
export function canRecombine({ nets, treeRules, required, pinCount }: NetGroup): boolean {
  return nets.length === 1 && treeRules.length > 0 && required.length === 0 && pinCount <= MOST_PINS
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

  /**
   * Chooses the branches of these pins afresh, with about this much work. Returns a layout if it finds one that
   * is cheaper than the valid draft. It may have a clash.
   */
  *combine(pins: number[], work: number): Steps<Wiring | undefined> {
    const { draft, pool, random } = this
    const end = draft.work + work
    const first = pool.collect([...draft.forest.up.keys()])
    const region = new Set(pins)
    const free = first.filter((branch) => branch.pins.some((pin) => region.has(pin)))
    const fixed = first.filter((branch) => !free.includes(branch))
    const whole = yield* this.coverOf(free, fixed)
    const isSettled = yield* whole.search(work / 3)
    let layout = whole.best ?? first
    // Where that is too hard, the few branches round one pin are chosen afresh while the others stay.
    while (!isSettled && layout.length > 4 && draft.work < end) {
      const others = byNearness(draft.netGroup, layout, pins[random.below(pins.length)])
      const part = yield* this.coverOf(
        others.splice(0, Math.min(layout.length - 1, 6 + random.below(7))),
        others,
      )
      yield* part.search(work / 20)
      layout = part.best ?? layout
    }
    return layout === first ? undefined : draft.pool.pick(layout.flatMap(({ wires }) => wires))
  }

  private *coverOf(free: Branch[], fixed: Branch[]): Steps<ExactCover> {
    const { draft } = this
    const isFree = new Uint8Array(draft.netGroup.pinCount)
    for (const { pins } of free) for (const pin of pins) isFree[pin] = 1
    const all = this.pool.branches
    const within = all.filter(({ pins }) => pins.every((pin) => isFree[pin]))
    draft.laid.work += 40 * all.length + 100 * isFree.length
    yield
    const { branches, reduced, bound } = yield* new BranchPrices(draft, free, fixed).rank(within)
    const toBeat = costOfBranches(free) - tieMargin(draft.cost)
    const count = reduced.subarray(0, MOST_BRANCHES_TRIED).findLastIndex((own) => bound + own < toBeat) + 1
    return new ExactCover(draft, { branches: branches.slice(0, count), reduced, bound }, fixed, toBeat)
  }
}

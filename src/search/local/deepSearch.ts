import type { Wiring } from '../../board/board.ts'
import type { Steps } from '../../board/steps.ts'

import type { LocalSearch } from './localSearch.ts'
import { canRecombine, Recombiner } from './recombine/recombiner.ts'

/** A larger group is only ever annealed region by region. */
const MOST_PINS_AT_ONCE = 1000
const FIRST_SWEEPS = 500
const MOST_SWEEPS = 1500
const HEAT = 0.45
const COMBINING = 1
const POLISH = 0.2
const ROUNDS_A_COMBINATION = 3

/**
 * The long search for a cheaper layout, in rounds. A round melts the whole layout, cools it, and polishes it
 * region by region; the branches that it passes on the way are recombined with those of earlier rounds.
 */
export class DeepSearch {
  private readonly local: LocalSearch
  private best?: { wiring: Wiring; cost: number }
  private recombiner?: Recombiner
  private rounds = 0

  constructor(local: LocalSearch) {
    this.local = local
  }

  /** One round, from the layout that the local search holds. It leaves the best one known there. */
  *round(): Steps {
    const { local } = this
    const { netGroup } = local.draft
    const isChains = netGroup.nets.every((net) => net.chain) && netGroup.treeRules.length === 0
    if (!local.isValid || netGroup.pinCount > MOST_PINS_AT_ONCE || (isChains && netGroup.nets.length === 1))
      return yield* local.improve(2e5 * netGroup.pinCount, !local.isValid)
    this.note()
    const { draft, annealer, random } = local
    if (canRecombine(netGroup) && this.recombiner?.draft !== draft)
      this.recombiner = new Recombiner(draft, random)
    const { recombiner } = this
    annealer.sample = () => recombiner?.pool.collect()
    recombiner?.pool.collect()

    const before = local.work
    const sweeps = Math.min(FIRST_SWEEPS * 1.5 ** this.rounds++, recombiner ? MOST_SWEEPS : 10 * MOST_SWEEPS)
    yield* annealer.cheapen(annealer.regions.all(), sweeps, HEAT * 2 ** (random.fraction() - 0.5), true)
    const work = local.work - before
    yield* this.polish(POLISH * work)
    yield* this.returnToBest()
    const isDue = this.rounds % ROUNDS_A_COMBINATION === 0 && local.draft === draft
    const combined = isDue && recombiner && (yield* recombiner.combine(COMBINING * work))
    if (combined) yield* local.adopt(combined)
    yield* this.polish(POLISH * work)
    yield* this.returnToBest()
    annealer.sample = undefined
  }

  private *polish(work: number): Steps {
    yield* this.local.tell()
    yield* this.local.improve(work)
    this.note()
  }

  private *returnToBest(): Steps {
    if (this.local.cost > this.best!.cost) yield* this.local.adopt(this.best!.wiring)
  }

  private note(): void {
    const { cost, draft } = this.local
    if (cost < (this.best?.cost ?? Infinity)) this.best = { wiring: draft.wiring(), cost }
  }
}

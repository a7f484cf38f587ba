import type { Steps } from '../../../board/steps.ts'
import { AT_LOWER } from '../../simplex/linearSolver.ts'
import type { Draft } from '../draft/draft.ts'
import { BranchVariants } from './branchVariants.ts'
import { byReducedCost, cheapest, type Column, type ColumnStore, type Priced, reduce } from './columnStore.ts'
import { type Cover, CoverProgramme, type CoverStart, type Member } from './coverProgramme.ts'
import type { Remainder } from './remainder.ts'

/** For each pin that is left: the branches that are varied in a round, that join the programme, and that stay idle in it. */
const VARIED = 0.3
const JOINING = 1.2
const IDLE = 3
const GENERATIONS = 2
/** In usual wires: how much dearer than its parent a variant may be, and a gain too small for another round. */
const KEPT_WITHIN = 0.04
const NEGLIGIBLE = 0.002
const LEAST_PLAY = 0.02
const PLAY_FADING = 0.85

/** A solved programme, and the columns that could join it. */
export interface Relaxed extends Cover {
  live: Column[]
}

export interface Effort {
  rounds: number
  /** It may stop once the cost is under this. */
  enough?: number
  /** Poor centre prices need a wide play at first. */
  play?: number
}

export const memberOf = (column: Column): Member => ({ column, share: 0, status: AT_LOWER, weight: 0 })

/** Solves a remainder's programme over the branches known and their variants. Its cost is no true bound. */
export class ColumnGeneration {
  private readonly draft: Draft
  private readonly remainder: Remainder
  private readonly store: ColumnStore
  private readonly usualWire: number
  private readonly programme: CoverProgramme
  private readonly variants: BranchVariants

  constructor(draft: Draft, remainder: Remainder, store: ColumnStore, near: number[][]) {
    this.draft = draft
    this.remainder = remainder
    this.store = store
    this.usualWire = draft.cost / draft.netGroup.treeSize || 1
    this.programme = new CoverProgramme(draft, remainder, this.usualWire)
    this.variants = new BranchVariants(draft, remainder, store, near, this.usualWire)
  }

  /** Goes on from a programme of before the last branch was taken. */
  *relax(
    before: CoverStart & Pick<Relaxed, 'live'>,
    { rounds, enough = -Infinity, play = 0 }: Effort,
  ): Steps<Relaxed> {
    const { remainder, draft } = this
    const pinsLeft = remainder.pins().length
    const live = before.live.filter((column) => remainder.fits(column))
    let start: CoverStart = {
      ...before,
      members: before.members.filter(({ column }) => remainder.fits(column)),
    }
    // What is left of a branch that no longer fits may make another.
    let stumps = before.members
      .filter(({ column, share }) => share > LEAST_PLAY && !remainder.fits(column))
      .map(({ column }) => column.pins.filter((pin) => !remainder.isTaken[pin]))
    draft.laid.work += 30 * before.live.length
    for (let round = 1; ; round++, stumps = []) {
      const cover = yield* this.programme.solve(start, Math.max(LEAST_PLAY, play * PLAY_FADING ** round))
      const { prices, members } = cover
      if (round >= rounds || (round > 1 && cover.cost < enough)) return { ...cover, live }
      const best = cheapest(live, prices, 2 * JOINING * pinsLeft + 20)
      draft.laid.work += 40 * live.length
      yield
      this.variants.price(prices)
      const seeds = yield* this.grow([...stumps, ...cover.unfed.map((pin) => [pin])])
      const width = Math.ceil(10 + VARIED * pinsLeft)
      const fresh = yield* this.vary([...best.slice(0, width), ...seeds], prices, width)
      live.push(...fresh)
      const known = new Set(members.map(({ column }) => column))
      const joining = cheapest(
        [...new Set([...fresh, ...best])].filter((column) => !known.has(column)),
        prices,
        JOINING * pinsLeft + 10,
      )
      if (!(joining[0]?.reduced < -NEGLIGIBLE * this.usualWire)) return { ...cover, live }
      const idle = members.filter(({ status }) => status === AT_LOWER).map(({ column }) => column)
      const staying = members.filter(({ status }) => status !== AT_LOWER)
      start = {
        ...cover,
        members: [...staying, ...[...cheapest(idle, prices, IDLE * pinsLeft), ...joining].map(memberOf)],
      }
    }
  }

  private *grow(stumps: number[][]): Steps<Priced[]> {
    const grown: Priced[] = []
    for (const pins of stumps.filter(({ length }) => length > 0)) {
      const best = this.variants.climb(pins)
      if (best.reduced < Infinity) grown.push(best)
      yield
    }
    return grown
  }

  /** The best new variants of these, the best of theirs, and so on. */
  private *vary(parents: Priced[], prices: Float64Array, width: number): Steps<Column[]> {
    const { variants, remainder, usualWire, store, draft } = this
    const fresh: Column[] = []
    const met = new Set<number>()
    const isWanted = (key: number, reduced: number): boolean => {
      draft.laid.work += 60
      if (met.has(key)) return false
      met.add(key)
      return !store
        .withKey(key)
        ?.some((known) => known.reduced < reduced + 1e-6 * usualWire && remainder.fits(known))
    }
    for (let generation = 0; generation < GENERATIONS; generation++) {
      const children: Priced[] = []
      for (const [i, parent] of parents.entries()) {
        children.push(...variants.of(parent, Math.min(0, parent.reduced) + KEPT_WITHIN * usualWire, isWanted))
        if (i % 32 === 31) yield
      }
      const best = children.sort(byReducedCost).slice(0, width)
      for (const branch of best.map(({ pins }) => variants.build(pins)))
        if (branch) fresh.push(store.add(branch))
      parents = best.slice(0, width >> 1)
      yield
    }
    for (const column of fresh) reduce(column, prices)
    return fresh
  }
}

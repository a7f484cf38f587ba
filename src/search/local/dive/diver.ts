import type { Wiring } from '../../../board/board.ts'
import type { Steps } from '../../../board/steps.ts'
import { tieMargin } from '../../core/bestLayouts.ts'
import type { Random } from '../../core/random.ts'
import type { Draft } from '../draft/draft.ts'
import { type Branch, type BranchPool, byNearness, costOfBranches } from '../recombine/branchPool.ts'
import { isStrung } from '../starts/sectors.ts'
import { BeamSearch } from './beamSearch.ts'
import { ColumnGeneration, memberOf, type Relaxed } from './columnGeneration.ts'
import { cheapest, ColumnStore } from './columnStore.ts'
import { Remainder } from './remainder.ts'

/** A remainder has a table of all pairs. */
const MOST_PINS = 500
const LARGEST_BRANCH = 20
const MOST_FREED = 200
const FIRST_PRICES = { rounds: 45, play: 0.5 }
const LATER_PRICES = { rounds: 4 }
const MOST_STORED = 20_000
const MOST_LIVE = 3000
/** How wide each dive's beam is: narrow ones gain fastest at first. */
const REACHES = [130, 200, 270]

/** Whether a lone net's branches are small, and any few pins are best wired by their shortest tree. */
export function canDive(draft: Draft): boolean {
  const { feeds, netGroup } = draft
  const pins = [...feeds.isRoot.keys()].filter((pin) => !feeds.isRoot[pin])
  const { cables } = netGroup.rules.routes
  return (
    netGroup.pinCount <= MOST_PINS &&
    feeds.fewestBranches(pins) >= Math.max(3, pins.length / LARGEST_BRANCH) &&
    cables.useful.length < 2 &&
    !feeds.limitsPaths &&
    feeds.others.length === 0 &&
    !isStrung(draft, 0)
  )
}

/**
 * Builds a layout branch by branch, as a linear programme over whole branches advises. Annealing cannot shift a
 * ring of full branches, since each must pass a pin on to the next; the programme's prices see all that at once.
 */
export class Diver {
  private readonly draft: Draft
  private readonly pool: BranchPool
  private readonly near: number[][]
  private readonly random: Random
  private readonly remainder: Remainder
  private readonly store: ColumnStore
  private generation?: ColumnGeneration
  private readonly stored = new WeakSet<Branch>()
  /** The prices that each dive starts from: 0 for a pin that has had none yet. */
  private centre: Float64Array
  private dives = 0

  constructor(draft: Draft, pool: BranchPool, near: number[][], random: Random) {
    this.draft = draft
    this.pool = pool
    this.near = near
    this.random = random
    this.remainder = new Remainder(draft)
    this.store = new ColumnStore(draft.netGroup.pinCount, random)
    this.centre = new Float64Array(draft.netGroup.pinCount + 1)
  }

  /** Wires some of a valid draft's pins afresh. The wires may be too many, and are then listed the likeliest first. */
  *dive(): Steps<{ wiring?: Wiring; pins: number[] }> {
    const { draft, remainder, store, near } = this
    const generation = (this.generation ??= new ColumnGeneration(draft, remainder, store, near))
    const { free, fixed } = this.chooseFree()
    yield* this.learn()
    for (const branch of fixed) yield* remainder.take(branch)
    const pins = remainder.pins()
    const first = yield* this.relaxFirst(generation, free)
    const beam = new BeamSearch(
      remainder,
      generation,
      this.random,
      costOfBranches(free) - tieMargin(draft.cost),
    )
    const found = yield* beam.run(first, REACHES[Math.min(this.dives++, REACHES.length - 1)])
    remainder.giveBack(0)
    if (found.length === 0) return { pins }
    return { pins, wiring: draft.pool.pick([...fixed, ...found].flatMap(({ wires }) => wires)) }
  }

  /** All branches or, in a large net, those round one pin. */
  private chooseFree(): { free: Branch[]; fixed: Branch[] } {
    const { netGroup } = this.draft
    const layout = this.pool.collect([...this.near.keys()])
    const fixed = byNearness(netGroup, layout, this.random.below(netGroup.pinCount))
    const free: Branch[] = []
    for (let pins = 0; fixed.length > 0 && pins < MOST_FREED; pins += free.at(-1)!.pins.length)
      free.push(fixed.shift()!)
    return { free, fixed }
  }

  /** Takes in the wires between near pins, and the branches that annealing has passed since the last dive. */
  private *learn(): Steps {
    const { remainder, stored } = this
    const { laid, pool, netGroup } = this.draft
    for (const [a, others] of this.near.entries()) {
      for (const b of others) {
        if (b < a || netGroup.vertex[a] === netGroup.vertex[b]) continue
        const first = laid.between(a, b)
        for (let wire = first; wire < pool.end[first]; wire++) remainder.learn(wire)
        if (netGroup.rules.due) yield
      }
    }
    for (const [i, branch] of this.pool.branches.entries()) {
      if (i % 2048 === 0) yield
      if (stored.has(branch)) continue
      stored.add(branch)
      for (const wire of branch.wires) remainder.learn(wire)
      this.store.add(branch)
    }
  }

  private *relaxFirst(generation: ColumnGeneration, free: Branch[]): Steps<Relaxed> {
    const { store, centre, remainder } = this
    const isNew = free.some(({ pins }) => pins.some((pin) => centre[pin] === 0))
    for (const { pins, cost } of free)
      for (const pin of pins) centre[pin] ||= (cost - centre.at(-1)!) / pins.length
    if (store.all.length > 1.5 * MOST_STORED) store.keepOnly(cheapest(store.all, centre, MOST_STORED))
    yield
    const live = store.all.filter((column) => remainder.fits(column))
    const members = cheapest(live, centre, 3 * remainder.pins().length).map(memberOf)
    yield
    const first = yield* generation.relax({ live, members, centre }, isNew ? FIRST_PRICES : LATER_PRICES)
    this.centre = first.centre
    return { ...first, live: cheapest(first.live, first.prices, MOST_LIVE) }
  }
}

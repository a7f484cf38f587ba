import type { Wiring } from '../../board/board.ts'
import type { Steps } from '../../board/steps.ts'
import { type Found, tieMargin } from '../core/bestLayouts.ts'
import type { GroupSearch } from '../core/groupSearch.ts'
import { DeepSearch } from '../local/deepSearch.ts'
import { LocalSearch } from '../local/localSearch.ts'
import { CrowdProof } from './crowdProof.ts'

/** Nanoseconds, roughly, that the bound takes for each wire that it handles, and that a rule takes for a test. */
const WORK_PER_WIRE = 15
const WORK_PER_TEST = 40
/** The most work, for each pin, that goes into mending before the proof may start. */
const MENDING_PER_PIN = 1e6
/** Episodes without a fault mended, after which mending has stalled. */
const STALLED = 60

/** Runs beside the proof, on a share of its time: it looks for cheaper layouts or, with none, for why not. */
export class PrimalHeuristics {
  private readonly search: GroupSearch
  private readonly local: LocalSearch
  private readonly deep: DeepSearch
  private readonly crowd: CrowdProof
  private readonly crowdSteps: Steps<string>
  /** The round in hand. It is left wherever its share runs out, so that it never holds the proof up. */
  private round?: Steps
  private rounds = 0
  /** The work that it may have done by now. */
  private earned = 0
  private workAtLastGain = 0
  private readonly explored = new WeakSet<Found>()

  constructor(search: GroupSearch, shortlist: Wiring) {
    this.search = search
    this.local = new LocalSearch(search.netGroup, shortlist, 1, (found) => {
      const { best } = search.incumbents
      if (search.offer(found) && (found.cost < best || search.incumbents.places > 1))
        this.workAtLastGain = this.work
    })
    this.deep = new DeepSearch(this.local)
    this.crowd = new CrowdProof(search.netGroup)
    this.crowdSteps = this.crowd.search(() => search.closest)
  }

  private get work(): number {
    return this.local.work + this.crowd.work
  }

  /** A small group gives up sooner, since its proof is near. */
  private get isMending(): boolean {
    const { local, search } = this
    return !local.isValid && local.annealer.stuck < Math.min(STALLED, search.netGroup.pinCount / 10)
  }

  /** Gets a first layout, if that is easy. */
  *begin(wires: Wiring | undefined, prices: Float64Array | undefined): Steps {
    const { search, local } = this
    const { pinCount } = search.netGroup
    const known = search.incumbents.entries[0] ?? search.closest
    local.prices = prices
    if (known) yield* local.adopt(search.netGroup.within(known))
    else yield* local.construct(wires)
    // Once mending stalls it waits its turn, as the user wants a bound too, and the bound meets valid trees.
    while (this.isMending && local.work < MENDING_PER_PIN * pinCount)
      yield* local.improve(4e4 * pinCount, true)
    this.earned = this.work + 5e3 * pinCount
  }

  /** Where several layouts are wanted, fills the list of incumbents from those known, which gives the proof a cutoff. */
  *fill(): Steps {
    for (let tries = 0; tries < 8 && this.search.incumbents.cutoff === Infinity; tries++)
      yield* this.explore()
  }

  learn(wires: Wiring, prices?: Float64Array): Steps {
    this.local.prices = prices ?? this.local.prices
    return this.local.learn(wires)
  }

  /**
   * Runs `proof`, and takes its own turns whenever that yields. `handled` counts the proof's work.
   * `suggest` gives wires that the proof thinks well of, the likeliest first, to build a layout on.
   */
  *beside<Result>(proof: Steps<Result>, handled: () => number, suggest?: () => Wiring): Steps<Result> {
    const { rules } = this.search.netGroup
    for (let before = handled(); ;) {
      const step = proof.next()
      this.earned += this.share() * WORK_PER_WIRE * Math.max(0, handled() - before)
      before = handled()
      if (step.done) return step.value
      yield
      while (this.work < this.earned) {
        const { tests } = rules
        yield* this.takeTurn(suggest)
        this.earned -= WORK_PER_TEST * (rules.tests - tests) + 1000
      }
    }
  }

  /**
   * A small group is soon proven, while for a large one the best layout is all that the user will get.
   * The share fades while it gains nothing, as it does once a second thread is ahead of it.
   */
  private share(): number {
    const { incumbents, netGroup } = this.search
    const size = Math.min(6, Math.max(1, netGroup.pinCount / 100))
    const fading = Math.min(1, (1.5 * this.workAtLastGain + 5e5 * netGroup.pinCount) / this.work) ** 2
    if (incumbents.entries.length === 0) return 0.5 * size * Math.max(0.25, fading)
    return (netGroup.treeRules.length > 0 ? 0.3 : 0.15) * size * Math.max(0.05, fading)
  }

  /** Offers the neighbours of the best layout that has not had that done. False if there is none. */
  private *explore(): Steps<boolean> {
    const { incumbents, netGroup } = this.search
    const layout = incumbents.places > 1 && incumbents.entries.find((entry) => !this.explored.has(entry))
    if (!layout) return false
    this.explored.add(layout)
    yield* this.local.explore(netGroup.within(layout), incumbents.cutoff, incumbents.places)
    return true
  }

  private *takeTurn(suggest?: () => Wiring): Steps {
    const { search, local, crowd } = this
    const { netGroup } = search
    const [best] = search.incumbents.entries
    if (!best && crowd.work < local.work / 2) {
      const step = this.crowdSteps.next()
      if (step.done) search.refute(step.value)
      return yield
    }
    if (yield* this.explore()) return
    if (!this.round) {
      if (best && best.cost < local.cost - tieMargin(best.cost)) yield* local.adopt(netGroup.within(best))
      // A fresh layout takes long to catch up with a large one that has been worked on.
      const isFresh = !this.isMending && this.rounds++ % Math.ceil(1 + netGroup.pinCount / 200) === 0
      this.round = this.deep.round(isFresh ? suggest?.() : undefined)
    }
    if (this.round.next().done) this.round = undefined
    yield
  }
}

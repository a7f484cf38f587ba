import type { Wiring } from '../../board/board.ts'
import { LocalSearch } from '../local/localSearch.ts'
import type { GroupSearch } from '../core/groupSearch.ts'
import { type Found, tieMargin } from '../core/bestLayouts.ts'
import type { Steps } from '../../board/steps.ts'
import { CrowdProof } from './crowdProof.ts'

/** Nanoseconds, roughly, that the bound takes for each wire that it handles, and that a rule takes for a test. */
const WORK_PER_WIRE = 15
const WORK_PER_TEST = 40
/** The work of one turn, for each pin. */
const TURN_PER_PIN = 2e4
const MENDING_PER_PIN = 1e6

/** Runs beside the proof, on a share of its time: it looks for shorter layouts or, with none, for why not. */
export class PrimalHeuristics {
  private readonly search: GroupSearch
  private readonly local: LocalSearch
  private readonly crowd: CrowdProof
  private readonly crowdSteps: Steps<string>
  /** The work that it may have done by now. */
  private earned = 0
  private workAtLastGain = 0
  private readonly explored = new WeakSet<Found>()
  private turns = 0
  private restarts = 0

  constructor(search: GroupSearch, shortlist: Wiring) {
    this.search = search
    this.local = new LocalSearch(search.netGroup, shortlist, 1, (found) => {
      if (search.offer(found)) this.workAtLastGain = this.work
    })
    this.crowd = new CrowdProof(search.netGroup)
    this.crowdSteps = this.crowd.search(() => search.closest)
  }

  private get work(): number {
    return this.local.work + this.crowd.work
  }

  /** Gets a first layout, if that is easy. */
  *begin(wires: Wiring | undefined, prices: Float64Array | undefined): Steps {
    const { search, local } = this
    const known = search.incumbents.entries[0] ?? search.closest
    local.prices = prices
    if (known) yield* local.adopt(search.netGroup.within(known))
    else yield* local.construct(wires)
    // Once mending stalls it waits its turn, as the user wants a bound too, and the bound meets valid trees.
    const { pinCount } = search.netGroup
    while (
      !local.isValid &&
      local.annealer.stuck < Math.min(30, pinCount / 10) &&
      local.work < MENDING_PER_PIN * pinCount
    )
      yield* local.improve(2 * TURN_PER_PIN * pinCount, true)
    this.earned = this.work + (TURN_PER_PIN / 4) * search.netGroup.pinCount
  }

  /** Where several layouts are wanted, fills the list of incumbents from those known, which gives the proof a cutoff. */
  *fill(): Steps {
    for (let tries = 0; tries < 8 && this.search.incumbents.cutoff === Infinity; tries++)
      yield* this.explore()
  }

  learn(wires: Wiring, prices: Float64Array): Steps {
    this.local.prices = prices
    return this.local.learn(wires)
  }

  /**
   * Runs `proof`, and takes its own turns whenever that yields. `handled` counts the proof's work.
   * `suggest` gives wires that the proof thinks well of, to build a tree on.
   */
  *beside<Result>(proof: Steps<Result>, handled: () => number, suggest?: () => Steps<Wiring>): Steps<Result> {
    for (let before = handled(); ;) {
      const step = proof.next()
      this.earned += this.share() * WORK_PER_WIRE * Math.max(0, handled() - before)
      before = handled()
      if (step.done) return step.value
      yield
      while (this.work < this.earned) {
        const { rules } = this.search.netGroup
        const { tests } = rules
        yield* this.takeTurn(suggest)
        this.earned -= WORK_PER_TEST * (rules.tests - tests)
      }
    }
  }

  /** A small group is soon proven, while for a large one the best layout is all that the user will get. */
  private share(): number {
    const { incumbents, netGroup } = this.search
    const size = Math.min(6, Math.max(1, netGroup.pinCount / 100))
    const usual = size * (incumbents.entries.length === 0 ? 0.5 : 0.15)
    return this.work > 4 * this.workAtLastGain + 1e6 * netGroup.pinCount ? usual / 4 : usual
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

  private *takeTurn(suggest?: () => Steps<Wiring>): Steps {
    const { search, local, crowd } = this
    const { netGroup } = search
    const [best] = search.incumbents.entries
    const burst = TURN_PER_PIN * netGroup.pinCount
    if (!best && crowd.work < local.work / 2) {
      const step = this.crowdSteps.next()
      if (step.done) search.refute(step.value)
      return yield
    }
    if (yield* this.explore()) return
    // A fresh tree takes long to catch up with a large one that has been worked on.
    const fresh = this.turns++ % Math.ceil(1 + netGroup.pinCount / 50) === 0
    // With no wires to keep, branches from a source start from new sectors each time.
    if (fresh && netGroup.treeRules.length > 0 && this.restarts++ % 3 === 2) {
      yield* local.construct()
    } else if (fresh && suggest) {
      yield* local.construct(yield* suggest())
    } else if (best && best.cost < local.cost - tieMargin(best.cost)) {
      yield* local.adopt(netGroup.within(best))
    }
    yield* local.improve(burst)
  }
}

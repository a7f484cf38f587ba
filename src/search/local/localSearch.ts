import type { Wiring } from '../../board/board.ts'
import type { Steps } from '../../board/steps.ts'
import { type Found, tieMargin } from '../core/bestLayouts.ts'
import type { NetGroup } from '../core/netGroup.ts'
import { Random } from '../core/random.ts'
import { Annealer } from './annealer.ts'
import { ChainNet } from './chains/chainNet.ts'
import { Draft } from './draft/draft.ts'
import { NearPins } from './nearPins.ts'
import { neighbours } from './neighbours.ts'
import { graft } from './recombine/graft.ts'
import { layFirstDraft } from './starts/firstDraft.ts'

/** Past this many wires met, they are forgotten, which keeps memory in bounds. */
const MOST_WIRES = 400_000
/** Episodes without a fault mended. */
const PATIENCE = 16
/** Each episode of polishing draws its size, its moves for each pin and its heat from such ranges. */
const BRIEF = { pins: [6, 40], sweeps: [50, 600], heat: [0.08, 0.45] }
const THOROUGH = { pins: [10, 50], sweeps: [300, 2400], heat: [0.06, 0.24] }

/** Finds good layouts quickly and proves nothing. Each one that it reports is still to be inspected. */
export class LocalSearch {
  /** Prices of pins, which steer the layouts that it builds. */
  prices?: Float64Array
  /** If set, episodes are centred on these pins. */
  focus?: number[]
  /** Long episodes gain more slowly, but get further with full branches. */
  isThorough = false
  draft: Draft
  annealer: Annealer
  readonly random: Random
  readonly near: NearPins
  /** The group is one daisy chain, and no rule bears on more than one of its wires. */
  readonly isLoneChain: boolean
  private readonly netGroup: NetGroup
  private readonly report: (found: Found) => void
  private shortlist?: Wiring
  private readonly chains = new Map<number, ChainNet>()
  /** Whether a lone chain's search holds the draft's layout, or has gone on from it. */
  private chainFollows = false
  private explored?: Draft
  private otherWork = 0
  private freshStarts = 0
  private told = { faults: Infinity, cost: Infinity }

  /** The pairs of `shortlist` must join every net. */
  constructor(netGroup: NetGroup, shortlist: Wiring, seed: number, report: (found: Found) => void) {
    const { nets, hasPairRules, treeRules, pinCount, rules } = netGroup
    this.netGroup = netGroup
    this.shortlist = shortlist
    this.random = new Random(seed)
    this.report = report
    this.near = new NearPins(pinCount)
    this.draft = new Draft(netGroup)
    this.annealer = new Annealer(this.draft, this.near.of, this.random)
    this.isLoneChain =
      nets.length === 1 && nets[0].chain && !hasPairRules && treeRules.length === 0 && rules.routes.oneForm
  }

  /** About a nanosecond each. */
  get work(): number {
    return this.otherWork + this.draft.work
  }

  get isValid(): boolean {
    return this.draft.faults === 0
  }

  /** The cost of the layout in hand, if it is valid. */
  get cost(): number {
    return this.isValid ? this.draft.cost : Infinity
  }

  /** Lets it try these pairs of pins more often. */
  learn(pairs: Wiring): Steps {
    return this.near.add(pairs)
  }

  /** Builds a new layout, keeping what it can of `kept`. Without that, each differs from the last where it can. */
  *construct(kept?: Wiring): Steps {
    const { draft, chains, random, prices } = this
    yield* this.prepare()
    const attempt = kept?.from.length ? 0 : this.freshStarts++
    const before = this.chainWork()
    yield* layFirstDraft(draft, { near: this.near.of, chains, random, kept, prices, attempt })
    this.otherWork += this.chainWork() - before
    yield* this.begin()
  }

  /** Goes on from this layout, given by the group's pin numbers. */
  *adopt(wiring: Wiring): Steps {
    yield* this.prepare()
    yield* this.learn(wiring)
    yield* this.draft.load(wiring)
    yield* this.begin()
  }

  /** Takes over what another layout does better than the valid one in hand. Returns the pins where they differ. */
  *graft(other: Wiring): Steps<number[]> {
    this.chainFollows = false
    return yield* graft(this.draft, other, this.near.of)
  }

  /** Does about `work` nanoseconds' worth, or less if `untilValid` and the layout becomes valid. */
  *improve(work: number, untilValid = false): Steps {
    const { netGroup, random, chains } = this
    const end = this.work + work
    // Reporting a layout takes time in proportion to its size, so a large one is reported less often.
    const burst = Math.min(work, Math.max(3e5, 2e4 * netGroup.pinCount))
    while (this.work < end && netGroup.treeSize > 0 && !(untilValid && this.isValid)) {
      if (this.isLoneChain && (this.isValid || random.below(4) > 0)) yield* this.kickLoneChain(burst)
      else if (!this.isLoneChain && chains.size > 0 && random.below(2) === 0) yield* this.kickChain(burst)
      else yield* this.anneal(burst, work)
      yield* this.tell()
      // Sectors that are cut elsewhere may avoid what cannot be mended.
      if (
        !this.isValid &&
        this.annealer.stuck > PATIENCE * (1 + this.freshStarts / 2) &&
        netGroup.treeRules.length > 0
      )
        yield* this.construct()
      if (this.draft.pool.count > MOST_WIRES) yield* this.forgetWires()
    }
  }

  /** Reports up to `most` valid layouts, cheaper than `below`, that are one exchange from this valid one. */
  *explore(wiring: Wiring, below: number, most: number): Steps {
    const { netGroup } = this
    // It has a draft of its own, as it may be called in the middle of an episode.
    if (!this.explored || this.explored.pool.count > MOST_WIRES) this.explored = new Draft(netGroup)
    const draft = this.explored
    const before = draft.work
    yield* draft.load(wiring)
    for (const neighbour of yield* neighbours(draft, this.near.of, below, most)) {
      this.report(netGroup.found(neighbour()))
      this.otherWork += 1000 * netGroup.pinCount
      yield
    }
    this.otherWork += draft.work - before
  }

  /** Reports the layout in hand, if it is better than it was at the last report. */
  *tell(): Steps {
    const { netGroup, draft, told } = this
    const { faults, cost } = draft
    yield
    if ((faults - told.faults || cost + tieMargin(cost) - told.cost) >= 0) return
    this.told = { faults, cost }
    const found = netGroup.found(draft.wiring())
    this.otherWork += (netGroup.hasPairRules ? 1500 : 400) * netGroup.pinCount
    yield
    this.report(found)
    yield
  }

  private *prepare(): Steps {
    const { netGroup, shortlist } = this
    if (!shortlist) return
    this.shortlist = undefined
    yield* this.learn(shortlist)
    for (const [number, net] of netGroup.nets.entries())
      if (net.chain) this.chains.set(number, yield* ChainNet.of(netGroup, net, this.near.of, this.random))
  }

  private *begin(): Steps {
    this.chainFollows = false
    this.annealer.stuck = 0
    this.told = { faults: Infinity, cost: Infinity }
    yield* this.tell()
  }

  private chainWork(): number {
    return [...this.chains.values()].reduce((sum, { search }) => sum + search.work, 0)
  }

  private *kickLoneChain(work: number): Steps {
    const chain = this.chains.get(0)!
    const before = chain.search.work
    if (!this.chainFollows) yield* chain.follow(this.draft.wiring())
    this.chainFollows = true
    const better = yield* chain.improveAlone(work, !this.isValid)
    this.otherWork += chain.search.work - before
    if (better) yield* this.draft.load(better)
  }

  private *kickChain(work: number): Steps {
    const chain = [...this.chains.values()][this.random.below(this.chains.size)]
    const before = chain.search.work
    yield* chain.improveWithin(this.draft, (work * chain.search.costs.gap) / this.netGroup.pinCount)
    this.otherWork += chain.search.work - before + 100 * this.netGroup.pinCount
  }

  /** Episodes for about `work`, none much longer than `most`. It stops early when the layout becomes valid. */
  private *anneal(work: number, most: number): Steps {
    const { annealer, random, isValid, draft, focus } = this
    const { faults } = draft
    const ranges = this.isThorough ? THOROUGH : BRIEF
    for (const end = this.work + work; this.work < end && this.isValid === isValid;) {
      this.otherWork += 2000
      if (isValid) {
        const centre = focus?.[random.below(focus.length)] ?? random.below(draft.netGroup.pinCount)
        const pins = annealer.regions.around(centre, Math.round(this.within(ranges.pins)))
        const sweeps = Math.min(this.within(ranges.sweeps), 20 + most / 200 / pins.length)
        yield* annealer.cheapen(pins, sweeps, this.within(ranges.heat))
      } else yield* annealer.mend()
      yield
    }
    if (draft.faults < faults) this.chainFollows = false
  }

  private within([least, most]: number[]): number {
    return least * (most / least) ** this.random.fraction()
  }

  private *forgetWires(): Steps {
    const wiring = this.draft.wiring()
    const draft = new Draft(this.netGroup)
    yield* draft.load(wiring)
    this.otherWork += this.draft.work
    this.draft = draft
    this.annealer = new Annealer(draft, this.near.of, this.random)
  }
}

import type { Wiring } from '../../board/board.ts'
import type { Steps } from '../../board/steps.ts'
import { tieMargin } from '../core/bestLayouts.ts'
import { type Examined, GroupSearch } from '../core/groupSearch.ts'
import type { WarmStart } from '../core/hints.ts'
import type { NetGroup } from '../core/netGroup.ts'
import { shortlist } from '../core/shortlist.ts'
import { WireSet } from '../core/wireSet.ts'
import type { SavedBlocks } from '../saving/savedBlocks.ts'
import type { Goal } from './goal.ts'
import { type PricedWires, RootBound } from './lagrangian/rootBound.ts'
import { LINEAR, patienceWithPrices } from './linear/policy.ts'
import { PrimalHeuristics } from './primalHeuristics.ts'
import { Round } from './round.ts'
import { straightFloor } from './straightFloor.ts'

/** The most wires in a round. It keeps memory, and the time between pauses, in bounds. */
const MOST_WIRES = 300_000
const MOST_ROOT_TURNS = 30

interface RootState extends PricedWires {
  turns: number
  settled: boolean
}

/**
 * The `guided` method. It finds a layout early, bounds the whole group, and then searches the partition in
 * rounds. A round drops whatever cannot cost less than its ceiling; if the layouts wanted are not all below
 * that, or more are wanted later, the next round has a higher ceiling and takes the dropped wires up again.
 * Cells are bounded by prices at first, and by linear programmes if those do not end the search soon.
 */
export class GuidedSearch extends GroupSearch {
  private readonly warmStart?: WarmStart
  private rootState?: RootState
  private round?: Round
  /** The work that prices have had. */
  private handled = 0
  private last?: () => Examined
  private readonly goal: Goal = {
    cutoff: () => this.incumbents.cutoff,
    best: () => this.incumbents.entries.at(0) && this.netGroup.within(this.incumbents.entries[0]),
    offer: (tree) => this.offer(this.netGroup.found(tree)),
    offerPairs: (tree) => this.offerPairs(tree),
  }

  constructor(netGroup: NetGroup, blocks: SavedBlocks, wanted: number, warmStart?: WarmStart) {
    super(netGroup, blocks, wanted)
    this.warmStart = warmStart
    this.rootState = blocks.take('root')
    this.round = Round.load(this, this.goal)
    if (netGroup.rules.routes.routing !== 'straight') this.raiseFloor(straightFloor(netGroup))
  }

  /** The pins' prices, once there are any. */
  get prices(): Float64Array | undefined {
    return this.rootState?.prices.values ?? this.warmStart?.prices
  }

  lastExamined(): Examined | undefined {
    return (this.round?.last ?? this.last)?.()
  }

  protected override cutoffFell(): void {
    this.round?.lower(this.incumbents.cutoff)
  }

  protected override rest(): void {
    super.rest()
    this.closeRound()
  }

  protected *work(): Steps {
    const { netGroup } = this
    const near = yield* shortlist(netGroup)
    const heuristics = new PrimalHeuristics(this, near)
    yield* heuristics.begin(this.warmStart?.wires, this.prices)

    if (this.round) yield* this.searchRound(this.round, heuristics)

    const root = yield* RootBound.open(netGroup, this.goal, this.rootState ?? (yield* this.firstPrices(near)))
    let bound = yield* root.certify()
    if (!this.rootState) yield* this.recordRoot(root, bound, { turns: 0, settled: false })
    this.raiseTo(bound)
    yield
    for (let growth = 2, isStuck = false; ;) {
      while (!this.rootState!.settled && (isStuck || !this.hasTiredOfPrices()))
        bound = yield* this.tuneRoot(root, bound, heuristics)
      yield* heuristics.fill()
      const trees = this.trees
      isStuck = !(yield* this.openRound(root, bound, growth, isStuck, heuristics))
      growth = this.trees - trees < 50 ? 4 : 2
      // Too many wires could still matter. Only better prices, or a shorter layout, can make them fewer.
      if (isStuck) this.rootState!.settled = false
    }
  }

  private raiseTo(floor: number): void {
    const { beyondAnyLayout } = this.netGroup
    this.raiseFloor(floor >= beyondAnyLayout - tieMargin(beyondAnyLayout) ? Infinity : floor)
  }

  private *firstPrices(pairs: Wiring): Steps<PricedWires> {
    const near = yield* WireSet.ofPairs(this.netGroup, pairs)
    const { nets, netOf, pinCount } = this.netGroup
    const allowed: number[] = []
    for (let wire = 0; wire < near.count; wire++) {
      if (near.allows(wire)) allowed.push(wire)
      if (this.netGroup.rules.due) yield
    }
    const values = Float64Array.from({ length: pinCount }, (_, pin) => {
      const price = this.warmStart?.prices?.[pin] ?? 0
      return nets[netOf[pin]].chain ? price : Math.max(0, price)
    })
    return { ...near.pick(allowed), prices: { values, cuts: [] } }
  }

  private *recordRoot(root: RootBound, bound: number, progress: { turns: number; settled: boolean }): Steps {
    this.rootState = { ...root.saved, ...progress }
    this.blocks.put('root', () => this.rootState)
    this.raiseTo(bound)
    if (bound < Infinity) {
      const { wires, ascent } = root
      const tree = wires.pick(ascent.relaxation.tree.members)
      this.last = () => ({ tree, inWires: wires.pick([]), outWires: wires.pick([]) })
      this.trees++
    }
    yield
  }

  /** One turn of tuning the prices. Returns the new bound. */
  private *tuneRoot(root: RootBound, before: number, heuristics: PrimalHeuristics): Steps<number> {
    const { incumbents, netGroup } = this
    const enough = (): number =>
      Math.min(incumbents.best - tieMargin(incumbents.best), netGroup.beyondAnyLayout)
    // A large group's first turns are short, so that the user soon sees a useful bound.
    const effort = 1e6 * Math.min(32, 2 ** this.rootState!.turns)
    const save = (): void => this.blocks.put('root', () => ({ ...this.rootState, ...root.saved }))
    const handled = root.handled
    const stalled = yield* heuristics.beside(root.tune(effort, enough, save), () => root.handled)
    this.handled += root.handled - handled
    const tuned = root.ascent.bound
    const bound = yield* root.certify()
    const gap = Math.min(incumbents.best - bound, 0.02 * bound)
    const turns = this.rootState!.turns + 1
    const settled =
      turns >= MOST_ROOT_TURNS ||
      (tuned - bound <= 0.05 * Math.abs(gap) && (stalled || bound - before < 0.02 * gap))
    yield* this.recordRoot(root, bound, { turns, settled })
    yield* heuristics.learn(root.wires, this.prices!)
    return bound
  }

  /** Searches past the floor. False if the wires that can be held do not reach that far. */
  private *openRound(
    root: RootBound,
    bound: number,
    growth: number,
    isWide: boolean,
    heuristics: PrimalHeuristics,
  ): Steps<boolean> {
    const { incumbents, netGroup } = this
    const toCutoff = Math.min(incumbents.cutoff, netGroup.beyondAnyLayout) - bound
    // The first round reaches about one wire's length past the bound. A ceiling near the cutoff is set at it.
    const first = (bound || netGroup.beyondAnyLayout) / Math.max(100, netGroup.pinCount)
    const wished = Math.max(first, growth * (this.floor - bound))
    // A programme prices its columns in, so it can take all the wires that matter at once.
    const isLinear = this.hasTiredOfPrices()
    const reach = isLinear || wished > 0.5 * Math.min(toCutoff, bound || Infinity) ? toCutoff : wished
    const core = yield* root.core(reach, isLinear && !isWide ? LINEAR.mostWires : MOST_WIRES)
    if (core.reach < toCutoff && core.reach <= 1.2 * (this.floor - bound) + tieMargin(bound)) return false
    const prices = isLinear ? undefined : core.prices
    const round = yield* Round.open(this, this.goal, core.wires, bound, bound + core.reach, prices)
    this.round = round
    this.cutoffFell()
    yield* this.searchRound(round, heuristics)
    return true
  }

  private *searchRound(round: Round, heuristics: PrimalHeuristics): Steps {
    const isTired = (): boolean => !round.isLinear && this.hasTiredOfPrices(round.handled)
    yield* round.run(heuristics, (floor) => this.raiseTo(floor), isTired)
    this.handled += round.handled
    this.closeRound()
    yield
  }

  private hasTiredOfPrices(more = 0): boolean {
    return this.handled + more >= patienceWithPrices(this.netGroup, this.incumbents.places)
  }

  private closeRound(): void {
    this.last = this.round?.last ?? this.last
    this.round?.discard()
    this.round = undefined
  }
}

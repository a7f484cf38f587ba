import type { Wiring } from '../../board/board.ts'
import type { WarmStart } from '../core/hints.ts'
import type { SavedBlocks } from '../saving/savedBlocks.ts'
import { type Examined, GroupSearch } from '../core/groupSearch.ts'
import { tieMargin } from '../core/bestLayouts.ts'
import type { NetGroup } from '../core/netGroup.ts'
import type { Steps } from '../../board/steps.ts'
import { shortlist } from '../core/shortlist.ts'
import { WireSet } from '../core/wireSet.ts'
import type { Goal } from './goal.ts'
import { IN, OUT } from './cell.ts'
import { Frontier } from './frontier.ts'
import { Propagator } from './propagator.ts'
import { type PricedWires, RootBound } from './lagrangian/rootBound.ts'
import { PrimalHeuristics } from './primalHeuristics.ts'
import { Splitter } from './lagrangian/splitter.ts'

/** The most wires in a round. It keeps memory, and the time between pauses, in bounds. */
const MOST_WIRES = 300_000
const MOST_ROOT_TURNS = 30

interface RootState extends PricedWires {
  turns: number
  settled: boolean
}

/** One pass over all layouts below a ceiling, on just the wires that those can use. */
interface Round extends Wiring {
  ceiling: number
}

/**
 * The `guided` method. It finds a layout early, bounds the whole group, and then searches the partition in
 * rounds. A round drops whatever cannot cost less than its ceiling; if the layouts wanted are not all below
 * that, or more are wanted later, the next round has a higher ceiling and takes the dropped wires up again.
 */
export class GuidedSearch extends GroupSearch {
  private readonly warmStart?: WarmStart
  private rootState?: RootState
  private round?: Round
  private last?: () => Examined
  private readonly goal: Goal = {
    cutoff: () => this.incumbents.cutoff,
    offer: (tree) => this.offer(this.netGroup.found(tree)),
    offerPairs: (tree) => this.offerPairs(tree),
  }

  constructor(netGroup: NetGroup, blocks: SavedBlocks, wanted: number, warmStart?: WarmStart) {
    super(netGroup, blocks, wanted)
    this.warmStart = warmStart
    this.rootState = blocks.take('root')
    this.round = blocks.take('round')
  }

  /** The pins' prices, once there are any. */
  get prices(): Float64Array | undefined {
    return this.rootState?.prices.values ?? this.warmStart?.prices
  }

  lastExamined(): Examined | undefined {
    return this.last?.()
  }

  /** What a full list turns away is gone from the round, so its ceiling never rises again. */
  protected override cutoffFell(): void {
    const { round } = this
    if (!round) return
    round.ceiling = Math.min(round.ceiling, this.incumbents.cutoff)
    this.blocks.put('round', () => round)
  }

  protected override rest(): void {
    super.rest()
    this.closeRound()
  }

  protected *work(): Steps {
    const { netGroup } = this
    const near = yield* WireSet.ofPairs(netGroup, yield* shortlist(netGroup))
    const heuristics = new PrimalHeuristics(this, near)
    yield* heuristics.begin(this.warmStart?.wires, this.prices)

    if (this.round) yield* this.resumeRound(this.round, heuristics)

    const root = yield* RootBound.open(netGroup, this.goal, this.rootState ?? (yield* this.firstPrices(near)))
    let bound = yield* root.certify()
    if (!this.rootState) yield* this.recordRoot(root, bound, { turns: 0, settled: false })
    this.raiseTo(bound)
    yield
    for (let growth = 2; ;) {
      while (!this.rootState!.settled) bound = yield* this.tuneRoot(root, bound, heuristics)
      yield* heuristics.fill()
      const trees = this.trees
      const searched = yield* this.openRound(root, bound, growth, heuristics)
      growth = this.trees - trees < 50 ? 4 : 2
      // Too many wires could still matter. Only better prices, or a shorter layout, can make them fewer.
      if (!searched) this.rootState!.settled = false
    }
  }

  private raiseTo(floor: number): void {
    const { beyondAnyLayout } = this.netGroup
    this.raiseFloor(floor >= beyondAnyLayout - tieMargin(beyondAnyLayout) ? Infinity : floor)
  }

  private *firstPrices(near: WireSet): Steps<PricedWires> {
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
    const stalled = yield* heuristics.beside(root.tune(effort, enough, save), () => root.handled)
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
    heuristics: PrimalHeuristics,
  ): Steps<boolean> {
    const { incumbents, netGroup } = this
    const toCutoff = Math.min(incumbents.cutoff, netGroup.beyondAnyLayout) - bound
    // The first round reaches about one wire's length past the bound. A ceiling near the cutoff is set at it.
    const first = (bound || netGroup.beyondAnyLayout) / Math.max(100, netGroup.pinCount)
    const wished = Math.max(first, growth * (this.floor - bound))
    const core = yield* root.core(
      wished > 0.5 * Math.min(toCutoff, bound || Infinity) ? toCutoff : wished,
      MOST_WIRES,
    )
    const { wires, prices } = core
    const round = { from: wires.from, to: wires.to, form: wires.form, ceiling: bound + core.reach }
    if (core.reach < toCutoff && core.reach <= 1.2 * (this.floor - bound) + tieMargin(bound)) return false
    const state = yield* new Propagator(wires, true).firstCell()
    const frontier = yield* Frontier.open(this.blocks, wires)
    frontier.replace(state ? [{ bound, state, prices }] : [])
    this.round = round
    this.cutoffFell()
    yield* this.searchRound(round, wires, frontier, heuristics)
    return true
  }

  private *resumeRound(round: Round, heuristics: PrimalHeuristics): Steps {
    const wires = yield* WireSet.of(this.netGroup, round)
    yield* this.searchRound(round, wires, yield* Frontier.open(this.blocks, wires), heuristics)
  }

  private *searchRound(
    round: Round,
    wires: WireSet,
    frontier: Frontier,
    heuristics: PrimalHeuristics,
  ): Steps {
    const splitter = new Splitter(wires, this.goal, () => round.ceiling)
    const cells = this.splitCells(splitter, wires, frontier)
    yield* heuristics.beside(
      cells,
      () => splitter.ascent.relaxation.handled,
      () => splitter.roundOff(),
    )
    this.raiseTo(round.ceiling)
    this.closeRound()
    yield
  }

  private *splitCells(splitter: Splitter, wires: WireSet, frontier: Frontier): Steps {
    const { tree } = splitter.ascent.relaxation
    while (frontier.bound < splitter.limit) {
      const cell = frontier.current()
      if (cell.bound >= splitter.limit) {
        frontier.replace([])
        yield
        continue
      }
      frontier.replace(yield* splitter.split(cell))
      if (tree.memberCount === tree.members.length) {
        const members = tree.members.slice()
        const { state } = cell
        const having = (side: number): Wiring =>
          wires.pick([...state.keys()].filter((wire) => state[wire] === side))
        this.last = () => ({ tree: wires.pick(members), inWires: having(IN), outWires: having(OUT) })
      }
      this.raiseTo(Math.min(frontier.bound, splitter.limit))
      this.trees++
      yield
    }
  }

  private closeRound(): void {
    this.round = undefined
    this.blocks.remove('round')
    Frontier.discard(this.blocks)
  }
}

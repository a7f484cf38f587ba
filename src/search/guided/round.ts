import type { Wiring } from '../../board/board.ts'
import type { Steps } from '../../board/steps.ts'
import { identity } from '../../trees/graph.ts'
import type { Examined, GroupSearch } from '../core/groupSearch.ts'
import { WireSet } from '../core/wireSet.ts'
import { type Cell, type CellSplitter, IN, OUT, type Prices } from './cell.ts'
import { Frontier } from './frontier.ts'
import type { Goal } from './goal.ts'
import { Splitter } from './lagrangian/splitter.ts'
import { ColumnIndex } from './linear/columnIndex.ts'
import { Columns } from './linear/columns.ts'
import { LinearSplitter } from './linear/linearSplitter.ts'
import { LINEAR } from './linear/policy.ts'
import type { Row } from './linear/rows.ts'
import type { PrimalHeuristics } from './primalHeuristics.ts'
import { Propagator } from './propagator.ts'

/** The search stays with a cell's child while that is within this share of the way from the bound to the ceiling. */
const DIVE_WITHIN = 0.3

interface Saved extends Wiring {
  ceiling: number
  /** Its cells are bounded by linear programmes, and not by prices. */
  linear?: boolean
}

/** One pass over all layouts below a ceiling, on just the wires that those can use. */
export class Round {
  /** The tree that was examined last. */
  last?: () => Examined
  private readonly search: GroupSearch
  private readonly goal: Goal
  private readonly saved: Saved
  private wires?: WireSet
  private frontier?: Frontier
  private splitter?: CellSplitter

  private constructor(search: GroupSearch, goal: Goal, saved: Saved) {
    this.search = search
    this.goal = goal
    this.saved = saved
  }

  /** The round that a saved search was in, if any. */
  static load(search: GroupSearch, goal: Goal): Round | undefined {
    const saved = search.blocks.take<Saved>('round')
    return saved && new Round(search, goal, saved)
  }

  /** Without `prices`, it is a linear round. It is saved by the first `lower`, which must come before any yield. */
  static *open(
    search: GroupSearch,
    goal: Goal,
    wires: WireSet,
    bound: number,
    ceiling: number,
    prices?: Prices,
  ): Steps<Round> {
    const state = yield* new Propagator(wires, true).firstCell()
    const { from, to, form } = wires
    const round = new Round(search, goal, { from, to, form, ceiling, ...(!prices && { linear: true }) })
    round.wires = wires
    round.frontier = yield* Frontier.open(search.blocks, wires)
    round.frontier.replace(state ? [{ bound, state, prices }] : [])
    return round
  }

  get isLinear(): boolean {
    return this.saved.linear === true
  }

  /** A measure of its work so far. */
  get handled(): number {
    return this.splitter?.handled ?? 0
  }

  /** What a full list turns away is gone from the round, so its ceiling never rises again. */
  lower(cutoff: number): void {
    this.saved.ceiling = Math.min(this.saved.ceiling, cutoff)
    this.search.blocks.put('round', () => this.saved)
  }

  /** Splits cells until none is left, or `isTired`. It tells `raise` of each floor that it proves. */
  *run(heuristics: PrimalHeuristics, raise: (floor: number) => void, isTired: () => boolean): Steps {
    const { search } = this
    const wires = (this.wires ??= yield* WireSet.of(search.netGroup, this.saved))
    const frontier = (this.frontier ??= yield* Frontier.open(search.blocks, wires))
    yield
    const splitter = (this.splitter = yield* this.splitterFor(wires))
    yield
    const cells = this.splitCells(splitter, frontier, raise, isTired)
    yield* heuristics.beside(
      cells,
      () => splitter.handled,
      () => splitter.roundOff(),
    )
  }

  /** Removes what is saved of it. */
  discard(): void {
    const { blocks } = this.search
    blocks.remove('round')
    blocks.remove('cuts')
    Frontier.discard(blocks)
  }

  private *splitterFor(wires: WireSet): Steps<CellSplitter> {
    const { search, goal, saved } = this
    const ceiling = (): number => saved.ceiling
    if (!saved.linear) return new Splitter(wires, goal, ceiling)
    const usualWire = (search.floor || saved.ceiling) / search.netGroup.treeSize
    const columns = yield* Columns.of(wires)
    const all = yield* ColumnIndex.of(columns, identity(columns.count))
    const splitter = new LinearSplitter(all, LINEAR.solver(), usualWire, goal, ceiling)
    splitter.master.addCuts(search.blocks.take<Row[]>('cuts') ?? [])
    return splitter
  }

  private *splitCells(
    splitter: CellSplitter,
    frontier: Frontier,
    raise: (floor: number) => void,
    isTired: () => boolean,
  ): Steps {
    while (frontier.bound < splitter.limit) {
      if (isTired()) return
      const cell = frontier.current()
      if (cell.bound >= splitter.limit) {
        frontier.replace([])
        yield
        continue
      }
      const children = yield* splitter.split(cell, frontier.size === 1)
      const { bound } = frontier
      frontier.replace(
        children,
        (children.at(0)?.guess ?? bound) <= bound + DIVE_WITHIN * (splitter.limit - bound),
      )
      this.note(cell, splitter)
      raise(Math.min(frontier.bound, splitter.limit))
      this.search.trees++
      yield
    }
    raise(this.saved.ceiling)
  }

  private note({ state }: Cell, splitter: CellSplitter): void {
    const wires = this.wires!
    const { tree } = splitter
    const having = (side: number): Wiring =>
      wires.pick([...state.keys()].filter((wire) => state[wire] === side))
    if (tree) this.last = () => ({ tree: wires.pick(tree), inWires: having(IN), outWires: having(OUT) })
    // Cuts take long to find, so a resumed round starts with those in hand.
    if (splitter.savedCuts) this.search.blocks.put('cuts', () => splitter.savedCuts)
  }
}

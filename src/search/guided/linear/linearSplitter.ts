// Branch, cut and price on a cell of the partition. The programme suggests prices, trees and splits; whatever
// is dropped is dropped by `dualBound` or by the propagator, so a faulty solver can only make it slow.
import type { Wiring } from '../../../board/board.ts'
import type { Steps } from '../../../board/steps.ts'
import { tieMargin } from '../../core/bestLayouts.ts'
import type { WireSet } from '../../core/wireSet.ts'
import type { LinearSolver } from '../../simplex/linearSolver.ts'
import { type Cell, type CellSplitter, FREE, IN, NEEDED, OUT } from '../cell.ts'
import type { Goal } from '../goal.ts'
import { Propagator } from '../propagator.ts'
import { Branching } from './branching.ts'
import type { ColumnIndex } from './columnIndex.ts'
import { Separation } from './cuts/separation.ts'
import type { DualBound } from './dualBound.ts'
import { LiveColumns } from './pricing.ts'
import { PERTURBATION, type Relaxed, RestrictedMaster } from './restrictedMaster.ts'
import type { Row } from './rows.ts'
import { Support } from './support.ts'

/** After this much work, a cell is handed back as it stands, so that its bound is shown and saved. */
const WORK_PER_TURN = 1.5e8
const NANOSECONDS_PER_WIRE = 15
/** Cuts go on for as long as each few rounds close this share of the way to the ceiling. */
const FIRST_CELL = { rounds: 5, gain: 0.04 }
const LATER_CELLS = { rounds: 1, gain: 0.15 }
const ADDED_PER_PIN = 4
const MOST_SOLVES = 400
const ALL_PRICED_EVERY = 5

export class LinearSplitter implements CellSplitter {
  tree?: Int32Array
  readonly master: RestrictedMaster
  private readonly wires: WireSet
  private readonly goal: Goal
  private readonly ceiling: () => number
  private readonly propagator: Propagator
  private readonly live: LiveColumns
  private readonly separation: Separation
  private readonly branching: Branching
  private support?: Support
  /** The programme's cost after each round of cuts in the cell in hand, and the solves that it has had. */
  private costs: number[] = []
  private solves = 0
  private hasSplit = false

  constructor(all: ColumnIndex, solver: LinearSolver, scale: number, goal: Goal, ceiling: () => number) {
    const { columns } = all
    this.wires = columns.wires
    this.goal = goal
    this.ceiling = ceiling
    this.master = new RestrictedMaster(columns, solver, scale)
    this.propagator = new Propagator(this.wires, true)
    this.live = new LiveColumns(all)
    this.separation = new Separation(columns, this.master)
    this.branching = new Branching(this.wires, this.master, this.propagator)
  }

  get limit(): number {
    const ceiling = this.ceiling()
    return ceiling - tieMargin(ceiling)
  }

  get handled(): number {
    return this.master.work / NANOSECONDS_PER_WIRE
  }

  /** Far enough past the limit that the perturbed costs alone cannot reach it. */
  private get solverLimit(): number {
    return this.limit + 3 * PERTURBATION * this.master.scale * this.wires.netGroup.pinCount
  }

  get savedCuts(): readonly object[] {
    return this.master.cuts
  }

  roundOff(): Wiring {
    const { support, wires } = this
    return wires.pick(support ? [...support.wires].sort((a, b) => support.share[b] - support.share[a]) : [])
  }

  *split(cell: Cell, isOnlyCell: boolean): Steps<Cell[]> {
    const { master } = this
    const own = { ...cell, state: cell.state.slice(), basis: undefined }
    if (cell.basis) master.restore(cell.basis)
    const result = yield* this.tighten(own, isOnlyCell)
    if (result === 'paused') return [own]
    this.costs = []
    this.solves = 0
    return result === 'empty' ? [] : yield* this.divide(own, result)
  }

  /** Raises a cell's bound and narrows it, in place. Returns the last bound, unless that ends the cell or its turn. */
  private *tighten(cell: Cell, isOnlyCell: boolean): Steps<DualBound | 'empty' | 'paused'> {
    const { master, live, costs } = this
    const { state } = cell
    const endOfTurn = master.work + WORK_PER_TURN
    const isFirst = isOnlyCell && !this.hasSplit
    const patience = isFirst ? FIRST_CELL : LATER_CELLS
    for (let exact = false; ;) {
      const best = isFirst && this.goal.best()
      if (best) master.include(this.wires.findAll(best), state)
      const relaxed: Relaxed = yield* master.solve(state, this.solverLimit, exact)
      const isSolved: boolean = relaxed.outcome === 'optimal'
      const gain = relaxed.cost - (costs.at(-patience.rounds) ?? -Infinity)
      const gap = Math.min(this.limit - relaxed.cost, 0.1 * relaxed.cost)
      const hasStalled = ++this.solves > MOST_SOLVES || (isSolved && !(gain > patience.gain * gap))
      const below = -master.scale * (exact ? 1e-11 : 2 * PERTURBATION)

      let priced = yield* master.price(this.solves % ALL_PRICED_EVERY === 0 ? live.all : live.near, state)
      const isOver = master.work > endOfTurn
      if (
        priced.index !== live.all &&
        (isOver || hasStalled || priced.bound > Math.min(this.limit, relaxed.cost - 0.001 * gap))
      )
        priced = yield* master.price(live.all, state)
      if (priced.index === live.all) {
        cell.bound = Math.max(cell.bound, priced.bound)
        if (cell.bound >= this.limit) return 'empty'
        yield* live.learn(priced, this.limit, isOnlyCell)
        if (!live.fix(priced, this.limit, state, this.propagator)) return 'empty'
      }
      const support = (this.support = new Support(relaxed))
      // While columns are missing, the cost says little of what the cuts have gained.
      const isPriced = isSolved && relaxed.cost - priced.bound < 0.1 * gap
      const limits = isSolved ? this.examine(state, support) : []
      if (limits === undefined || cell.bound >= this.limit) return 'empty'
      const isWhole = support.wires.every((wire) => support.share[wire] > 1 - 1e-6)
      const wantsCuts =
        isSolved &&
        relaxed.cost - priced.bound < 2 * gap &&
        (!hasStalled || (isWhole && this.solves <= MOST_SOLVES))
      const cuts = wantsCuts ? yield* this.separation.cuts(support, live.promise, limits, isFirst) : []
      if (isSolved) master.purge(priced)
      const added = master.addColumns(priced, below, ADDED_PER_PIN)
      master.addCuts(cuts)
      if (isPriced) costs.push(relaxed.cost)
      const isSettled: boolean = cuts.length === 0 && (added === 0 || (hasStalled && isPriced && !exact))
      if (this.solves > MOST_SOLVES) return priced
      if (isSettled && (exact || !(relaxed.cost > this.limit - (this.solverLimit - this.limit))))
        return priced
      // The perturbation is all that stands between the bound and the limit.
      exact ||= isSettled
      if (isOver && !exact) return 'paused'
    }
  }

  /**
   * Offers the cell's tree that is most like the solution, and returns the limits that it breaks, as cuts.
   * Returns nothing if the cell has no tree.
   */
  private examine(state: Uint8Array, support: Support): Row[] | undefined {
    const { wires } = this
    const { netGroup } = wires
    const tree = (this.tree = this.nearestTree(state, support))
    if (!tree) return undefined
    const wiring = wires.pick(tree)
    const isWhole = tree.every((wire) => support.share[wire] > 1 - 1e-6)
    if (isWhole) this.goal.offer(wiring)
    if (!isWhole && netGroup.treeRules.length === 0) return []
    return netGroup.inspector
      .breaches(netGroup.onBoard(wiring), netGroup.pinCount)
      .map(({ wires: places, among, atMost, anyForm }) => {
        const own = places.flatMap((place) => (anyForm ? wires.formsOf(tree[place]) : [tree[place]]))
        return { wires: among ? wires.among(among.map((pin) => netGroup.pin(pin))) : own, atMost }
      })
  }

  private nearestTree(state: Uint8Array, { share, wires: used }: Support): Int32Array | undefined {
    const { from, to, count, netGroup } = this.wires
    const joined = netGroup.sourcesJoined()
    const tree: number[] = []
    const take = (wire: number): void => {
      if (state[wire] !== OUT && joined.union(from[wire], to[wire])) tree.push(wire)
    }
    const liked = [...used].sort((a, b) => share[b] - share[a])
    for (const wire of liked) if (state[wire] !== FREE) take(wire)
    for (let wire = 0; wire < count; wire++) if (state[wire] === IN || state[wire] === NEEDED) take(wire)
    liked.forEach(take)
    for (let wire = 0; wire < count && tree.length < netGroup.treeSize; wire++) take(wire)
    return tree.length === netGroup.treeSize ? Int32Array.from(tree) : undefined
  }

  private *divide({ state, bound }: Cell, priced: DualBound): Steps<Cell[]> {
    const { branching, master, wires } = this
    const support = this.support!
    const tree = (this.tree = this.nearestTree(state, support))
    if (!tree) return []
    const free = tree.filter((wire) => state[wire] === FREE)
    let split = yield* branching.choose(state, support, this.solverLimit, !this.hasSplit)
    this.hasSplit = true
    if (free.length === 0 && !(split && wires.netGroup.rules.routes.jumperCost)) {
      // Every layout of the cell joins these pairs, so they are all one layout.
      yield* this.goal.offerPairs(wires.pick(tree))
      return []
    }
    split ??= { wire: free[0], byPair: true, share: 1, gains: [0, 0] }
    master.purge(priced, 1)
    const basis = master.basis()
    const children: Cell[] = []
    for (const side of split.gains[0] < split.gains[1] ? [0, 1] : [1, 0]) {
      const child = branching.child(state, split, side)
      if (child && this.propagator.settle(child))
        children.push({ state: child, bound, basis, guess: bound + split.gains[side] })
    }
    return children
  }
}

import type { Wiring } from '../../../board/board.ts'
import { tieMargin } from '../../core/bestLayouts.ts'
import type { Steps } from '../../../board/steps.ts'
import type { WireSet } from '../../core/wireSet.ts'
import { Ascent } from './ascent.ts'
import type { Goal } from '../goal.ts'
import { type Cell, type CellSplitter, FREE, IN, isOpen, type Prices } from '../cell.ts'
import { Propagator } from '../propagator.ts'
import { planSplit } from './splitPlan.ts'

/** After handling this many wires, a cell is handed back as it stands, so that the work can be saved. */
const MOST_HANDLED = 2e7
/** Prices move for as long as each window of steps closes this share of the way to the ceiling. */
const WINDOW = 15
const LEAST_GAIN = 0.15
const MOST_STEPS = 900

/** Bounds cells by prices, and splits them on what their lightest tree breaks. */
export class Splitter implements CellSplitter {
  private readonly ascent: Ascent
  private readonly wires: WireSet
  private readonly propagator: Propagator
  private readonly goal: Goal
  private recentPrices: Prices
  /** Layouts that cost this or more are of no interest. It may fall at any time. */
  private readonly ceiling: () => number

  constructor(wires: WireSet, goal: Goal, ceiling: () => number) {
    this.wires = wires
    this.ceiling = ceiling
    this.goal = goal
    this.recentPrices = { values: new Float64Array(wires.netGroup.pinCount), cuts: [] }
    this.propagator = new Propagator(wires, true)
    this.ascent = new Ascent(wires, true, goal)
  }

  get limit(): number {
    const ceiling = this.ceiling()
    return ceiling - tieMargin(ceiling)
  }

  get handled(): number {
    return this.ascent.relaxation.handled
  }

  get tree(): Int32Array | undefined {
    const { members, memberCount } = this.ascent.relaxation.tree
    return memberCount === members.length ? members.slice() : undefined
  }

  *split(cell: Cell): Steps<Cell[]> {
    const { ascent } = this
    const { relaxation } = ascent
    const { tree } = relaxation
    const state = cell.state.slice()
    const lastHandled = relaxation.handled + MOST_HANDLED
    // Any prices give a true bound, so the last ones serve a cell that has lost its own.
    let prices = (this.recentPrices = cell.prices ?? this.recentPrices)
    let { bound } = cell
    for (;;) {
      yield* this.ascend(state, prices, lastHandled)
      bound = Math.max(bound, ascent.bound)
      if (bound >= this.limit) return []
      prices = ascent.finish()
      if (ascent.due) yield
      tree.measureExchanges()
      if (!this.fixByCost(state) || !this.propagator.settle(state)) return []
      if (ascent.due) yield

      let free = 0
      let treeIsGone = false
      for (let i = 0; i < tree.freeCount; i++) {
        const wire = tree.free[i]
        if (isOpen(state[wire])) free++
        else if ((state[wire] === IN) !== (tree.isMember[wire] === 1)) treeIsGone = true
      }
      // A cell that has shrunk this much is worth bounding again before it is split.
      if (!treeIsGone && free >= 0.7 * tree.freeCount) return yield* this.divide({ state, prices, bound })
      if (relaxation.handled > lastHandled) return [{ state, prices, bound }]
    }
  }

  /** The wires that the recent trees used most. */
  roundOff(): Wiring {
    const { wires, ascent } = this
    const used = [...ascent.share.keys()].filter((wire) => ascent.share[wire] > 0.05)
    const weight = (wire: number): number => wires.cost[wire] * (1.01 - ascent.share[wire])
    return wires.pick(used.sort((a, b) => weight(a) - weight(b)))
  }

  /** Moves the prices for as long as the bound closes in on the ceiling fast enough to be worth it. */
  private *ascend(state: Uint8Array, prices: Prices, lastHandled: number): Steps {
    const { ascent } = this
    yield* ascent.start(state, prices)
    const target = ascent.bound + 1.1 * (this.ceiling() - ascent.bound)
    for (
      let step = 1, before = ascent.bound;
      ascent.bound < this.limit && (yield* ascent.step(target));
      step++
    ) {
      if (step % WINDOW === 0) {
        const slow = ascent.bound - before < LEAST_GAIN * (this.ceiling() - ascent.bound)
        if (step > WINDOW && (slow || step >= MOST_STEPS || ascent.relaxation.handled > lastHandled)) return
        before = ascent.bound
      }
      if (ascent.due) yield
    }
  }

  /**
   * A tree that differs from the lightest in a wire weighs at least that wire's exchange cost more. If that is
   * past the ceiling, every layout of interest agrees with the lightest tree about the wire.
   */
  private fixByCost(state: Uint8Array): boolean {
    const { free, freeCount, exchangeCost, isMember } = this.ascent.relaxation.tree
    const room = this.limit - this.ascent.bound
    for (let i = 0; i < freeCount; i++) {
      const wire = free[i]
      if (exchangeCost[wire] < room) continue
      if (!(isMember[wire] ? this.propagator.include(state, wire) : this.propagator.exclude(state, wire)))
        return false
    }
    return true
  }

  private *divide({ state, prices, bound }: Cell): Steps<Cell[]> {
    const { ascent, propagator } = this
    const { tree } = ascent.relaxation
    if (this.wires.form && tree.members.every((wire) => state[wire] !== FREE)) {
      // Every layout of the cell joins these pairs, so they are all one layout.
      yield* this.goal.offerPairs(this.wires.pick(tree.members))
      return []
    }
    const broken = ascent.separator.broken(1000)
    if (broken.length === 0) ascent.offerTree()
    const { wires, keepsAllIn, byPair } = planSplit(tree, broken, ascent.share, state)
    const children: Cell[] = []
    // By Theorem 2, a child that differs from the tree in a wire is heavier by that wire's exchange cost.
    const add = (child: Uint8Array, cost: number): void => {
      if (propagator.settle(child))
        children.push({ state: child, prices, bound: Math.max(bound, ascent.bound + cost) })
    }
    for (const wire of wires) {
      const without = state.slice()
      if (byPair ? propagator.excludePair(without, wire) : propagator.exclude(without, wire))
        add(without, tree.isMember[wire] ? tree.exchangeCost[wire] : 0)
      if (!(byPair ? propagator.includePair(state, wire) : propagator.include(state, wire))) break
      if (keepsAllIn) add(state, state[wire] === IN && !tree.isMember[wire] ? tree.exchangeCost[wire] : 0)
      if (ascent.due) yield
    }
    return children.sort((a, b) => a.bound - b.bound)
  }
}

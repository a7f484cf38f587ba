import Flatbush from 'flatbush'
import { Board } from '../board/board.ts'
import type { Pin, Unit } from '../board/types.ts'
import { type Constraint, isEnabled, KINDS } from './kinds.ts'
import type { PairRule, TreeRule, WireRule } from './rule.ts'

/** From this many rules with a place on the board, an index finds those near a wire sooner than a loop. */
const INDEXED_FROM = 16
const TESTS_PER_YIELD = 10_000

/** The part of a design that decides which layouts are valid, and what they cost. */
export interface Problem {
  units: Unit
  pins: Pin[]
  constraints: Constraint[]
}

/** A rule with the constraint that it came from. */
export type Sourced<R> = R & { constraint: Constraint }

type RequiredWire = Sourced<{ a: number; b: number }>

interface NetRules {
  required: RequiredWire[]
  treeRules: Sourced<TreeRule>[]
  /** These two hold only the rules that name the net. */
  wireRules: Sourced<WireRule>[]
  pairRules: Sourced<PairRule>[]
}

const noRules = (): NetRules => ({ required: [], treeRules: [], wireRules: [], pairRules: [] })

/** A design's enabled constraints, sorted by what they judge. Pins and nets are the board's numbers. */
export class Rulebook {
  readonly board: Board
  /** The most wires that may end at each pin; `Infinity` where nothing limits it. */
  readonly degreeCap: Float64Array
  /** The constraint that sets each pin's cap. */
  readonly cappedBy: (Constraint | undefined)[]
  /** Each required wire once, by its `Board.wireKey`. */
  readonly required = new Map<number, RequiredWire>()
  readonly wireRules: Sourced<WireRule>[] = []
  readonly pairRules: Sourced<PairRule>[] = []
  readonly treeRules: Sourced<TreeRule>[] = []
  /** The rules again, net by net, so that a design with a rule for each of many nets stays quick. */
  readonly ofNet: NetRules[]
  /** Wires further apart than this never clash; -1 if only wires with a common pin can. */
  readonly reach: number = -1
  /** Tests of a wire against a rule so far: a measure of work. */
  tests = 0
  private testsAtYield = 0
  private readonly ofAllNets = noRules()
  private readonly placed: Sourced<WireRule>[] = []
  private readonly places?: Flatbush

  constructor(design: Problem) {
    const board = (this.board = new Board(design))
    this.degreeCap = new Float64Array(board.pinCount).fill(Infinity)
    this.cappedBy = new Array(board.pinCount)
    this.ofNet = board.netNames.map(noRules)
    for (const constraint of design.constraints.filter(isEnabled)) this.add(constraint)
    for (const wire of this.required.values()) this.ofNet[board.netOf[wire.a]].required.push(wire)
    for (const rule of this.pairRules) this.reach = Math.max(this.reach, rule.reach)
    if (this.placed.length < INDEXED_FROM) return
    this.places = new Flatbush(this.placed.length)
    for (const { box } of this.placed) this.places.add(box!.minX, box!.minY, box!.maxX, box!.maxY)
    this.places.finish()
  }

  /** So many tests have been made since this was last true that long work should yield. */
  get due(): boolean {
    if (this.tests - this.testsAtYield < TESTS_PER_YIELD) return false
    this.testsAtYield = this.tests
    return true
  }

  /** The rules on pairs that may bear on two wires of one net. */
  pairRulesWithin(net: number): Sourced<PairRule>[] {
    return [...this.ofAllNets.pairRules, ...this.ofNet[net].pairRules].filter((rule) => rule.covers(net, net))
  }

  /** A rule that bars the wire between two pins, if any does. */
  barring(a: number, b: number): Sourced<WireRule> | undefined {
    if (this.wireRules.length === 0) return undefined
    return (
      this.firstBarring(this.placedNear(a, b), a, b) ??
      this.firstBarring(this.ofAllNets.wireRules, a, b) ??
      this.firstBarring(this.ofNet[this.board.netOf[a]].wireRules, a, b)
    )
  }

  /** A rule that keeps two different wires, AB and CD, from being used together, if any does. */
  clashing(a: number, b: number, c: number, d: number): Sourced<PairRule> | undefined {
    if (b === c || b === d) return this.clashing(b, a, c, d)
    if (a === d) return this.clashing(a, b, d, c)
    const { netOf } = this.board
    return (
      this.firstClashing(this.ofAllNets.pairRules, a, b, c, d) ??
      this.firstClashing(this.ofNet[netOf[a]].pairRules, a, b, c, d) ??
      (netOf[a] === netOf[c] ? undefined : this.firstClashing(this.ofNet[netOf[c]].pairRules, a, b, c, d))
    )
  }

  private add(constraint: Constraint): void {
    const { board } = this
    const { degree, required, wire, pair, tree } = KINDS[constraint.kind].compile(constraint, board)
    const named = 'nets' in constraint && constraint.nets
    const homes = named ? board.nets(named).map((net) => this.ofNet[net]) : [this.ofAllNets]
    degree?.pins.forEach((pin) => {
      if (degree.most >= this.degreeCap[pin]) return
      this.degreeCap[pin] = degree.most
      this.cappedBy[pin] = constraint
    })
    required?.forEach(([a, b]) => this.required.set(board.wireKey(a, b), { a, b, constraint }))
    const file = <R>(rule: R, lists: Sourced<R>[][]): void => {
      const sourced = { ...rule, constraint }
      for (const list of lists) list.push(sourced)
    }
    if (wire)
      file(wire, [this.wireRules, ...(wire.box ? [this.placed] : homes.map((home) => home.wireRules))])
    if (pair) file(pair, [this.pairRules, ...homes.map((home) => home.pairRules)])
    if (tree) file(tree, [this.treeRules, this.ofNet[board.netOf[tree.source]].treeRules])
  }

  private placedNear(a: number, b: number): Sourced<WireRule>[] {
    if (!this.places) return this.placed
    const { x, y } = this.board
    return this.places
      .search(Math.min(x[a], x[b]), Math.min(y[a], y[b]), Math.max(x[a], x[b]), Math.max(y[a], y[b]))
      .map((place) => this.placed[place])
  }

  private firstBarring(rules: Sourced<WireRule>[], a: number, b: number): Sourced<WireRule> | undefined {
    for (const rule of rules) {
      this.tests += rule.effort ?? 1
      if (rule.bars(a, b)) return rule
    }
    return undefined
  }

  private firstClashing(
    rules: Sourced<PairRule>[],
    a: number,
    b: number,
    c: number,
    d: number,
  ): Sourced<PairRule> | undefined {
    const { netOf } = this.board
    this.tests += rules.length
    for (const rule of rules) if (rule.covers(netOf[a], netOf[c]) && rule.clashes(a, b, c, d)) return rule
    return undefined
  }
}

/** Wires AB and CD with their common pin, if any, as the first of each: the order that a `PairRule` expects. */
export function commonPinFirst(a: number, b: number, c: number, d: number): [number, number, number, number] {
  if (b === c || b === d) [a, b] = [b, a]
  return a === d ? [a, b, d, c] : [a, b, c, d]
}

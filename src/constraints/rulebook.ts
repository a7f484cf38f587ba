import Flatbush from 'flatbush'
import { Board, type Wiring } from '../board/board.ts'
import type { Laying, Pin, Routing, Unit } from '../board/types.ts'
import type { Obstacle } from '../routes/obstacles.ts'
import type { Route } from '../routes/route.ts'
import { Routes } from '../routes/routes.ts'
import { CABLES, cableRules } from './cableRule.ts'
import { type Constraint, isEnabled, KINDS } from './kinds.ts'
import type { PairRule, TreeRule, WireRule } from './rule.ts'

/** From this many rules with a place on the board, an index finds those near a wire sooner than a loop. */
const INDEXED_FROM = 16
const TESTS_PER_YIELD = 10_000

/** The part of a design that decides which layouts are valid, and what they cost. */
export interface Problem extends Laying {
  units: Unit
  pins: Pin[]
  constraints: Constraint[]
}

/** A rule with the constraint that it came from. */
export type Sourced<R, From = Constraint> = R & { constraint: From }

/** What a rule on trees can come from. */
export type Cause = Constraint | typeof CABLES

type RequiredWire = Sourced<{ a: number; b: number }>

interface NetRules {
  required: RequiredWire[]
  treeRules: Sourced<TreeRule, Cause>[]
  /** These two hold only the rules that name the net. */
  wireRules: Sourced<WireRule>[]
  pairRules: Sourced<PairRule>[]
}

const noRules = (): NetRules => ({ required: [], treeRules: [], wireRules: [], pairRules: [] })

/** A design's enabled constraints, sorted by what they judge. Pins and nets are the board's numbers. */
export class Rulebook {
  readonly board: Board
  readonly routes: Routes
  /** The most wires that may end at each pin; `Infinity` where nothing limits it. */
  readonly degreeCap: Float64Array
  /** The constraint that sets each pin's cap. */
  readonly cappedBy: (Constraint | undefined)[]
  /** Each required wire once, by its `Board.wireKey`. */
  readonly required = new Map<number, RequiredWire>()
  readonly wireRules: Sourced<WireRule>[] = []
  readonly pairRules: Sourced<PairRule>[] = []
  readonly treeRules: Sourced<TreeRule, Cause>[] = []
  /** The rules again, net by net, so that a design with a rule for each of many nets stays quick. */
  readonly ofNet: NetRules[]
  /** Wires further apart than this never clash; -1 if only wires with a common pin can. */
  readonly reach: number = -1
  /** Tests of a wire against a rule so far: a measure of work. */
  tests = 0
  private workAtYield = 0
  private readonly obstacles: Obstacle[] = []
  private readonly ofAllNets = noRules()
  private readonly placed: Sourced<WireRule>[] = []
  private readonly places?: Flatbush

  constructor(design: Problem) {
    const board = (this.board = new Board(design))
    this.degreeCap = new Float64Array(board.pinCount).fill(Infinity)
    this.cappedBy = new Array(board.pinCount)
    this.ofNet = board.netNames.map(noRules)
    for (const constraint of design.constraints.filter(isEnabled)) this.add(constraint, design.routing)
    this.routes = new Routes(board, design, {
      obstacles: this.obstacles,
      hasPairRules: this.pairRules.length > 0,
      hasSpacing: this.pairRules.some((rule) => rule.sparesJumpers),
    })
    for (const rule of cableRules(board, this.routes.cables))
      this.addTreeRule({ ...rule, constraint: CABLES })
    for (const wire of this.required.values()) this.ofNet[board.netOf[wire.a]].required.push(wire)
    for (const rule of this.pairRules) this.reach = Math.max(this.reach, rule.reach)
    if (this.placed.length < INDEXED_FROM) return
    this.places = new Flatbush(this.placed.length)
    for (const { box } of this.placed) this.places.add(box!.minX, box!.minY, box!.maxX, box!.maxY)
    this.places.finish()
  }

  /** So much has been tested and routed since this was last true that long work should yield. */
  get due(): boolean {
    const work = this.tests + this.routes.work
    if (work - this.workAtYield < TESTS_PER_YIELD) return false
    this.workAtYield = work
    return true
  }

  /** The rules on pairs that may bear on two wires of one net. */
  pairRulesWithin(net: number): Sourced<PairRule>[] {
    return [...this.ofAllNets.pairRules, ...this.ofNet[net].pairRules].filter((rule) => rule.covers(net, net))
  }

  /** A rule that bars a wire, if any does. */
  barring(wire: Route): Sourced<WireRule> | undefined {
    if (this.wireRules.length === 0) return undefined
    return (
      this.firstBarring(this.placedNear(wire), wire) ??
      this.firstBarring(this.ofAllNets.wireRules, wire) ??
      this.firstBarring(this.ofNet[this.board.netOf[wire.a]].wireRules, wire)
    )
  }

  /** Whether two pins can be joined by a wire that no rule bars. */
  allows(a: number, b: number): boolean {
    if (this.wireRules.length === 0) return true
    const { routes } = this
    for (let form = 0; form < routes.formCount(a, b); form++)
      if (!this.barring(routes.peek(a, b, form))) return true
    return false
  }

  /** The forms of the wire between two pins that no rule bars. */
  allowedForms(a: number, b: number): number[] {
    const { routes } = this
    const forms: number[] = []
    for (let form = 0; form < routes.formCount(a, b); form++)
      if (!this.barring(routes.peek(a, b, form))) forms.push(form)
    return forms
  }

  /** For each wire, its cheapest form that no rule bars, or else its first. */
  firstAllowedForms({ from, to }: Wiring): Uint8Array {
    return Uint8Array.from(from, (a, i) => {
      const cost = (form: number): number => this.routes.leastCost(a, to[i], form)
      return this.allowedForms(a, to[i]).sort((p, q) => cost(p) - cost(q))[0] ?? 0
    })
  }

  /** A rule that keeps the wires of two different pairs of pins from being used together, if any does. */
  clashing(wire: Route, other: Route): Sourced<PairRule> | undefined {
    const net = this.board.netOf[wire.a]
    const otherNet = this.board.netOf[other.a]
    const rule = this.firstClashing(this.ofAllNets.pairRules, wire, other, net, otherNet)
    if (rule || this.ofAllNets.pairRules.length === this.pairRules.length) return rule
    return (
      this.firstClashing(this.ofNet[net].pairRules, wire, other, net, otherNet) ??
      (net === otherNet
        ? undefined
        : this.firstClashing(this.ofNet[otherNet].pairRules, wire, other, net, otherNet))
    )
  }

  private add(constraint: Constraint, routing: Routing = 'straight'): void {
    const { board } = this
    const { degree, required, wire, pair, trees, obstacle } = KINDS[constraint.kind].compile(
      constraint,
      board,
      routing,
    )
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
    trees?.forEach((tree) => this.addTreeRule({ ...tree, constraint }))
    if (obstacle) this.obstacles.push(obstacle)
  }

  private addTreeRule(rule: Sourced<TreeRule, Cause>): void {
    this.treeRules.push(rule)
    this.ofNet[this.board.netOf[rule.sources[0]]].treeRules.push(rule)
  }

  private placedNear({ minX, minY, maxX, maxY }: Route): Sourced<WireRule>[] {
    return this.places?.search(minX, minY, maxX, maxY).map((place) => this.placed[place]) ?? this.placed
  }

  private firstBarring(rules: Sourced<WireRule>[], wire: Route): Sourced<WireRule> | undefined {
    for (const rule of rules) {
      this.tests += rule.effort ?? 1
      if (rule.bars(wire)) return rule
    }
    return undefined
  }

  private firstClashing(
    rules: Sourced<PairRule>[],
    wire: Route,
    other: Route,
    net: number,
    otherNet: number,
  ): Sourced<PairRule> | undefined {
    this.tests += rules.length
    for (let i = 0; i < rules.length; i++)
      if (rules[i].covers(net, otherNet) && rules[i].clashes(wire, other)) return rules[i]
    return undefined
  }
}

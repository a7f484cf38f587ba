// The wiring problem as a mixed-integer programme over every allowed form of every wire. Each has an arc either
// way, and each pin but a root takes one arc in. Loops and clashes are cut off as solutions show them.
import type { Wiring } from '../../src/board/board.ts'
import { Inspector } from '../../src/constraints/inspector.ts'
import type { TreeRule } from '../../src/constraints/rule.ts'
import type { Cause, Rulebook, Sourced } from '../../src/constraints/rulebook.ts'
import { PointIndex } from '../../src/geometry/pointIndex.ts'
import { DisjointSets } from '../../src/trees/disjointSets.ts'
import { Programme, Rows, sum, type Term } from './programme.ts'
import { type Arc, type FedNet, limitHops, limitLoads, limitPaths } from './sourceRows.ts'

/** One form of the wire between two pins. */
export interface Candidate {
  a: number
  b: number
  form: number
  arcs: Arc[]
}

/** Clashes among each pin's wires to this many neighbours are stated at the start, which saves rounds. */
const NEIGHBOURS = 7

const used = (arcs: Arc[]): Term[] => sum(arcs.map(({ column }) => column))
const anyOf = (wires: Candidate[]): Term[] => used(wires.flatMap(({ arcs }) => arcs))

export function wiringOf(wires: Candidate[]): Wiring {
  return { from: wires.map(({ a }) => a), to: wires.map(({ b }) => b), form: wires.map(({ form }) => form) }
}

export class ArcModel {
  readonly programme = new Programme()
  private readonly rules: Rulebook
  private readonly formsByPair = new Map<number, Candidate[]>()
  private readonly into: Arc[][]
  private readonly out: Arc[][]
  /** For each net: its sources, or else the pin that a rule names, or else its first. */
  private readonly roots: number[][]

  constructor(rules: Rulebook) {
    const { board, degreeCap, required, treeRules, ofNet, pairRules } = (this.rules = rules)
    const { rows } = this.programme
    this.into = board.ids.map(() => [])
    this.out = board.ids.map(() => [])
    this.roots = board.netSources.map((sources, net) =>
      sources.length > 0 ? sources : (ofNet[net].treeRules.at(0)?.sources ?? [board.netPins[net][0]]),
    )
    for (const pins of board.netPins) for (const [a, b] of pairsOf(pins)) this.addPair(a, b)
    for (const pin of board.ids.keys()) {
      if (!this.isRoot(pin)) rows.exactly(used(this.into[pin]), 1)
      if (degreeCap[pin] < Infinity) rows.atMost(used([...this.into[pin], ...this.out[pin]]), degreeCap[pin])
    }
    for (const { a, b } of required.values()) rows.exactly(anyOf(this.formsOf(a, b)), 1)
    for (const rule of treeRules) this.addTreeRule(rule)
    if (pairRules.length > 0) this.cutClashes(this.shortWires(), rows)
  }

  /** The wires that a solution uses. */
  chosenBy(values: ArrayLike<number>): Candidate[] {
    return [...this.formsByPair.values()]
      .flat()
      .filter(({ arcs }) => arcs.some(({ column }) => values[column] > 0.5))
  }

  /** Rows that these wires break; none if they are a valid layout. */
  cutsFor(chosen: Candidate[]): Rows {
    const cuts = new Rows()
    this.cutLoops(chosen, cuts)
    if (this.rules.pairRules.length > 0) this.cutClashes(chosen, cuts)
    if (cuts.count > 0) return cuts
    for (const { wires, atMost } of new Inspector(this.rules).breaches(wiringOf(chosen), Infinity))
      cuts.atMost(anyOf(wires.map((wire) => chosen[wire])), atMost)
    return cuts
  }

  private isRoot(pin: number): boolean {
    return this.roots[this.rules.board.netOf[pin]].includes(pin)
  }

  private formsOf(a: number, b: number): Candidate[] {
    return this.formsByPair.get(this.rules.board.wireKey(a, b)) ?? []
  }

  private addPair(a: number, b: number): void {
    const { board, routes } = this.rules
    const forms = this.rules.allowedForms(a, b).map((form): Candidate => {
      const [length, cost] = [routes.length(a, b, form), routes.leastCost(a, b, form)]
      const arcs = [a, b]
        .filter((head) => !this.isRoot(head))
        .map((head) => ({ column: this.programme.choice(cost), tail: a + b - head, head, length }))
      for (const arc of arcs) {
        this.out[arc.tail].push(arc)
        this.into[arc.head].push(arc)
      }
      return { a, b, form, arcs }
    })
    this.formsByPair.set(board.wireKey(a, b), forms)
    if (forms.length > 0) this.programme.rows.atMost(anyOf(forms), 1)
  }

  private addTreeRule({ sources, constraint, branch, path, longestPath }: Sourced<TreeRule, Cause>): void {
    const { board, routes } = this.rules
    const [pins, roots] = [board.netPins, this.roots].map((ofNet) => ofNet[board.netOf[sources[0]]])
    const spared = roots.filter((root) => !sources.includes(root))
    // A rule on a pin that is not a root, or on the paths of just one of the sources, is left to the cuts.
    if (spared.length === roots.length || (spared.length > 0 && longestPath !== undefined)) return
    const { programme, into, out } = this
    const isRoot = (pin: number): boolean => this.isRoot(pin)
    const fed = pins.filter((pin) => !isRoot(pin))
    const net: FedNet = { arcs: fed.flatMap((pin) => into[pin]), fed, into, out, isRoot, spared }
    const dearer = (load: number): number => routes.cables.price(load) - routes.cables.leastPrice
    const beeline = (pin: number): number =>
      Math.min(...roots.map((root) => board.straightDistance(root, pin)))
    if (branch) limitLoads(programme, net, branch, constraint.kind === 'cables' ? dearer : undefined)
    else if (longestPath !== undefined) limitPaths(programme, net, longestPath, beeline)
    else if (path) limitHops(programme, net, path.most)
  }

  private shortWires(): Candidate[] {
    const { x, y, ids } = this.rules.board
    const index = new PointIndex(x, y)
    return [
      ...new Set(ids.flatMap((_, a) => index.nearest(a, NEIGHBOURS).flatMap((b) => this.formsOf(a, b)))),
    ]
  }

  /** A pair of pins takes one form at most, so a row holds all of its forms that clash with the other wire. */
  private cutClashes(wires: Candidate[], rows: Rows): void {
    const { rules } = this
    const clash = (v: Candidate, w: Candidate): boolean =>
      !!rules.clashing(rules.routes.peek(v.a, v.b, v.form), rules.routes.peek(w.a, w.b, w.form, 1))
    for (const [v, w] of pairsOf(wires)) {
      if ((v.a === w.a && v.b === w.b) || !clash(v, w)) continue
      const others = this.formsOf(w.a, w.b).filter((other) => clash(v, other))
      const own = this.formsOf(v.a, v.b).filter((form) => others.every((other) => clash(form, other)))
      rows.atMost(anyOf([...own, ...others]), 1)
    }
  }

  /** A piece without a root holds a loop. Both the piece and the loop alone must lose a wire. */
  private cutLoops(chosen: Candidate[], rows: Rows): void {
    const { ids } = this.rules.board
    const joined = new DisjointSets(ids.length)
    for (const closing of chosen.filter(({ a, b }) => !joined.union(a, b))) {
      const piece = [...ids.keys()].filter((pin) => joined.find(pin) === joined.find(closing.a))
      const loop = withoutTails(piece, chosen)
      for (const pins of loop.length < piece.length ? [piece, loop] : [piece])
        rows.atMost(anyOf([...pairsOf(pins)].flatMap(([a, b]) => this.formsOf(a, b))), pins.length - 1)
    }
  }
}

function* pairsOf<Item>(items: Item[]): Generator<[Item, Item]> {
  for (let i = 0; i < items.length; i++) for (let j = i + 1; j < items.length; j++) yield [items[i], items[j]]
}

function withoutTails(pins: number[], wires: Candidate[]): number[] {
  const inner = wires.filter(({ a, b }) => pins.includes(a) && pins.includes(b))
  const kept = pins.filter((pin) => inner.filter(({ a, b }) => a === pin || b === pin).length > 1)
  return kept.length < pins.length ? withoutTails(kept, inner) : pins
}

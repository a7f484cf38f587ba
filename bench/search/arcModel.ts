// The wiring problem as a mixed-integer programme over every allowed wire. Each wire is two arcs, columns
// 2w and 2w + 1, and each pin but its net's root takes one arc in. A source rule adds a flow on the arcs.
import type { TreeRule } from '../../src/constraints/rule.ts'
import type { Rulebook, Cause, Sourced } from '../../src/constraints/rulebook.ts'
import { PointIndex } from '../../src/geometry/pointIndex.ts'
import { DisjointSets } from '../../src/trees/disjointSets.ts'

type Term = [column: number, factor: number]
export interface Row {
  terms: Term[]
  lower: number
  upper: number
}

/** Clashes among each pin's wires to this many neighbours are stated at the start, which saves rounds. */
const NEIGHBOURS = 7

const sum = (columns: number[], factor = 1): Term[] => columns.map((column) => [column, factor])
const arcsOf = (wires: number[]): Term[] => sum(wires.flatMap((wire) => [2 * wire, 2 * wire + 1]))
const atMost = (terms: Term[], upper: number): Row => ({ terms, lower: -Infinity, upper })
const exactly = (terms: Term[], value: number): Row => ({ terms, lower: value, upper: value })

export class ArcModel {
  readonly wires: [number, number][] = []
  readonly rows: Row[] = []
  /** The arcs come first; the columns after them are flows, which cost nothing. */
  readonly arcLengths: number[]
  columnCount: number
  private readonly rules: Rulebook
  private readonly wireByKey = new Map<number, number>()
  private readonly arcsOut: number[][]
  private readonly roots: number[]

  constructor(rules: Rulebook) {
    const { board, degreeCap, required, treeRules } = (this.rules = rules)
    this.arcsOut = board.ids.map(() => [])
    for (const [a, b] of board.netPins.flatMap(pairsOf)) {
      if (!rules.allows(a, b)) continue
      const wire = this.wires.push([a, b]) - 1
      this.wireByKey.set(board.wireKey(a, b), wire)
      this.arcsOut[a].push(2 * wire)
      this.arcsOut[b].push(2 * wire + 1)
      this.rows.push(atMost(arcsOf([wire]), 1))
    }
    this.arcLengths = this.wires.flatMap(([a, b]) => [
      board.straightDistance(a, b),
      board.straightDistance(a, b),
    ])
    this.columnCount = this.arcLengths.length
    this.roots = board.netPins.map(([first]) => first)
    for (const {
      sources: [source],
    } of treeRules)
      this.roots[board.netOf[source]] = source

    for (const pin of board.ids.keys()) {
      this.rows.push(exactly(sum(this.arcsInto(pin)), this.roots[board.netOf[pin]] === pin ? 0 : 1))
      const star = sum([...this.arcsInto(pin), ...this.arcsOut[pin]])
      if (degreeCap[pin] < Infinity) this.rows.push(atMost(star, degreeCap[pin]))
    }
    for (const { a, b } of required.values()) this.rows.push(exactly(arcsOf(this.wiresAmong([a, b])), 1))
    for (const rule of treeRules) this.addFlow(rule)
    for (const row of this.clashRows(this.shortWires())) this.rows.push(row)
  }

  /** Rows that these wires break; none if they are a valid layout. */
  cutsFor(chosen: number[]): Row[] {
    return [...this.loopRows(chosen), ...this.clashRows(chosen)]
  }

  private arcsInto(pin: number): number[] {
    return this.arcsOut[pin].map((arc) => arc ^ 1)
  }

  private wiresAmong(pins: number[]): number[] {
    return pairsOf(pins).flatMap(([a, b]) => this.wireByKey.get(this.rules.board.wireKey(a, b)) ?? [])
  }

  private shortWires(): number[] {
    const { x, y, ids } = this.rules.board
    const index = new PointIndex(x, y)
    const near = ids.flatMap((_, a) => index.nearest(a, NEIGHBOURS).flatMap((b) => this.wiresAmong([a, b])))
    return [...new Set(near)]
  }

  /** An arc's flow is the pins that it feeds, or for a path rule, at least the path's sum at its head. */
  private addFlow({ sources: [source], constraint, path }: Sourced<TreeRule, Cause>): void {
    const { board } = this.rules
    if (this.roots[board.netOf[source]] !== source) throw new Error('the model takes one source a net')
    const most = path?.most ?? (constraint as { max: number }).max
    const first = this.columnCount
    this.columnCount += this.arcLengths.length
    const flows = (arcs: number[], factor: number): Term[] =>
      sum(
        arcs.map((arc) => first + arc),
        factor,
      )
    for (const pin of board.netPins[board.netOf[source]]) {
      const [into, out] = [this.arcsInto(pin), this.arcsOut[pin]]
      if (!path && pin !== source) this.rows.push(exactly([...flows(into, 1), ...flows(out, -1)], 1))
      for (const arc of out) {
        this.rows.push(atMost([...flows([arc], 1), [arc, -most]], 0))
        if (!path) continue
        const step = path.step(this.arcLengths[arc])
        this.rows.push(atMost([...flows(into, 1), [arc, step + most], ...flows([arc], -1)], most))
      }
    }
  }

  private clashRows(wires: number[]): Row[] {
    return pairsOf(wires)
      .filter(([v, w]) =>
        this.rules.clashing(
          this.rules.routes.peek(...this.wires[v]),
          this.rules.routes.peek(...this.wires[w], 0, 1),
        ),
      )
      .map((pair) => atMost(arcsOf(pair), 1))
  }

  /** A piece without a root holds a loop. Both the piece and the loop alone must lose a wire. */
  private loopRows(chosen: number[]): Row[] {
    const { ids } = this.rules.board
    const joined = new DisjointSets(ids.length)
    const closing = chosen.filter((wire) => !joined.union(...this.wires[wire]))
    return closing.flatMap((wire) => {
      const piece = [...ids.keys()].filter((pin) => joined.find(pin) === joined.find(this.wires[wire][0]))
      const loop = withoutTails(
        piece,
        chosen.map((wire) => this.wires[wire]),
      )
      const groups = loop.length < piece.length ? [piece, loop] : [piece]
      return groups.map((pins) => atMost(arcsOf(this.wiresAmong(pins)), pins.length - 1))
    })
  }
}

function pairsOf(items: number[]): [number, number][] {
  return items.flatMap((a, i) => items.slice(i + 1).map((b): [number, number] => [a, b]))
}

function withoutTails(pins: number[], wires: [number, number][]): number[] {
  const inner = wires.filter((wire) => wire.every((pin) => pins.includes(pin)))
  const kept = pins.filter((pin) => inner.filter((wire) => wire.includes(pin)).length > 1)
  return kept.length < pins.length ? withoutTails(kept, inner) : pins
}

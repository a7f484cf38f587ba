import Flatbush from 'flatbush'
import type { Shape } from '../trees/graph.ts'
import { LabelledSets } from '../trees/labelledSets.ts'
import { bridgesOf, spread, type Stars, starsOf, unreached } from '../trees/traversal.ts'
import type { Net } from './net.ts'
import { branchesFit, reachesAll } from './sourceBounds.ts'
import type { TieGraph } from './tieGraph.ts'

export const OPEN = 0
export const IN = 1
export const OUT = 2

const only = (wires: number[], { vertexCount, from, to }: Shape): Shape => ({
  vertexCount,
  from: wires.map((wire) => from[wire]),
  to: wires.map((wire) => to[wire]),
})

/**
 * Decisions on the wires of a tie graph, with what follows from them for any valid shortest wiring. A method
 * that returns false has shown that there is none, and must be followed by `undoTo`.
 */
export class PartialTie {
  readonly state: Uint8Array
  /** The decided wires, in order, and each one's place among them. */
  readonly trail: number[] = []
  readonly placeOf: Int32Array

  /** The forms in which each wire ties. */
  readonly forms: number[][]

  private readonly net: Net
  private readonly ties: TieGraph
  private readonly stars: Stars
  private readonly joined: LabelledSets
  /** For each pin: the most wires it may have, how many are IN, and how many are not OUT. */
  private readonly cap: number[]
  private readonly taken: Int32Array
  private readonly possible: Int32Array
  /**
   * Each wire of a wiring has two ends. Where the tied wires join two sides, like the colours of a chess
   * board, each side has half of them; else all pins are of side 0. `slack` is how many more a side has room for.
   */
  private readonly side: Int32Array
  private readonly slack: number[]
  /** Round each wire's first form. Wires that clash in all their forms do so in that. */
  private readonly boxes?: Flatbush
  private readonly clashes: (number[] | undefined)[] = []

  constructor(net: Net, ties: TieGraph) {
    const { wires } = ties
    const { from, to } = wires
    this.net = net
    this.ties = ties
    this.forms = Array.from(from, (a, wire) => net.tiedForms(a, to[wire]))
    this.state = new Uint8Array(from.length)
    this.placeOf = new Int32Array(from.length)
    this.joined = new LabelledSets(wires.vertexCount)
    const { start } = (this.stars = starsOf(wires))
    this.cap = net.pins.map((pin) => net.rules.degreeCap[pin])
    this.taken = new Int32Array(wires.vertexCount)
    this.possible = this.taken.map((_, pin) => start[pin + 1] - start[pin])

    const distance = unreached(wires)
    spread(wires, this.stars, 0, distance)
    const twoSided = this.state.every((_, wire) => distance[from[wire]] !== distance[to[wire]])
    this.side = distance.map((steps) => (twoSided ? steps & 1 : 0))
    const size = net.wireCount
    this.slack = twoSided ? [-size, -size] : [-2 * size]
    this.cap.forEach((cap, pin) => (this.slack[this.side[pin]] += Math.min(cap, this.possible[pin])))

    if (net.rules.pairRules.length > 0 && from.length > 0) {
      this.boxes = new Flatbush(from.length)
      for (let wire = 0; wire < from.length; wire++)
        this.boxes.add(...this.box(...this.ends(wire), this.forms[wire][0], 0))
      this.boxes.finish()
    }
  }

  /** The board's numbers of a wire's pins. */
  ends(wire: number): [number, number] {
    return [this.net.pins[this.ties.wires.from[wire]], this.net.pins[this.ties.wires.to[wire]]]
  }

  /** The tied wires that cannot be used together with any of these forms of the wire between two pins of the board. */
  clashingWith(a: number, b: number, forms: number[]): number[] {
    const { rules } = this.net
    const { routes } = rules
    const near = this.boxes?.search(...this.box(a, b, forms[0], Math.max(rules.reach, 0))) ?? []
    return near.filter((wire) => {
      const [c, d] = this.ends(wire)
      const clashes = (form: number): boolean =>
        this.forms[wire].every((other) =>
          rules.clashing(routes.peek(a, b, form), routes.peek(c, d, other, 1)),
        )
      return (c !== a || d !== b) && forms.every(clashes)
    })
  }

  closesLoop(wire: number): boolean {
    const { from, to } = this.ties.equivalent
    return this.joined.label[from[wire]] === this.joined.label[to[wire]]
  }

  putOut(wire: number): boolean {
    if (this.state[wire] !== OPEN) return this.state[wire] === OUT

    this.note(wire, OUT)
    for (const pin of this.pinsOf(wire))
      if (this.possible[pin]-- <= this.cap[pin]) this.slack[this.side[pin]]--
    return this.slack.every((room) => room >= 0)
  }

  /** The wires that clash with it go OUT, and so do the others at a pin that it fills. */
  putIn(wire: number): boolean {
    if (this.state[wire] !== OPEN) return this.state[wire] === IN
    const { taken, cap } = this
    const pins = this.pinsOf(wire)
    if (this.closesLoop(wire) || pins.some((pin) => taken[pin] >= cap[pin])) return false
    this.note(wire, IN)
    this.joined.join(this.ties.equivalent.from[wire], this.ties.equivalent.to[wire])
    for (const pin of pins) taken[pin]++
    const out = (other: number): boolean => this.putOut(other)
    return (
      pins.every((pin) => taken[pin] < cap[pin] || this.openAt(pin).every(out)) &&
      (this.clashes[wire] ??= this.clashingWith(...this.ends(wire), this.forms[wire])).every(out)
    )
  }

  /** Draws the conclusions that take a pass over the whole net. */
  lookAhead(): boolean {
    const { state, ties } = this
    const put = (wire: number): boolean => this.putIn(wire)
    const left: number[] = []
    for (let wire = 0; wire < state.length; wire++) {
      if (state[wire] === OPEN && this.closesLoop(wire) && !this.putOut(wire)) return false
      if (state[wire] !== OUT) left.push(wire)
    }

    // Every spanning tree of what is left has its bridges.
    const bridges = bridgesOf(only(left, ties.equivalent))
    if (!bridges?.every((bridge) => put(left[bridge])) || !this.servesSources(left)) return false

    // On a side with no slack, each pin takes as many wires as it can.
    return this.cap.every(
      (cap, pin) => this.slack[this.side[pin]] > 0 || this.possible[pin] > cap || this.openAt(pin).every(put),
    )
  }

  /** Takes back all but the first `length` decisions. */
  undoTo(length: number): void {
    while (this.trail.length > length) {
      const wire = this.trail.pop()!
      if (this.state[wire] === IN) this.joined.undo()
      for (const pin of this.pinsOf(wire)) {
        if (this.state[wire] === IN) this.taken[pin]--
        else if (++this.possible[pin] <= this.cap[pin]) this.slack[this.side[pin]]++
      }
      this.state[wire] = OPEN
    }
  }

  private servesSources(left: number[]): boolean {
    const { net, state, ties } = this
    return net.treeRules.every(({ sources, feedsWholeNet, path, branch }) => {
      // These bounds count pins over the whole net. Other rules wait until the wiring is judged.
      if (!feedsWholeNet || branch?.weight) return true
      const pins = sources.map((source) => net.numberOf.get(source)!)
      const possible = only(left, ties.wires)
      if (path && !reachesAll(net, possible, pins, path)) return false
      const taken = left.filter((wire) => state[wire] === IN)
      return !branch || branchesFit(only(taken, ties.wires), possible, pins, branch.most)
    })
  }

  private note(wire: number, state: number): void {
    this.state[wire] = state
    this.placeOf[wire] = this.trail.push(wire) - 1
  }

  private pinsOf(wire: number): number[] {
    return [this.ties.wires.from[wire], this.ties.wires.to[wire]]
  }

  private openAt(pin: number): number[] {
    const { start, edges } = this.stars
    const open: number[] = []
    for (let at = start[pin]; at < start[pin + 1]; at++)
      if (this.state[edges[at]] === OPEN) open.push(edges[at])
    return open
  }

  private box(a: number, b: number, form: number, margin: number): [number, number, number, number] {
    const { minX, minY, maxX, maxY } = this.net.rules.routes.peek(a, b, form)
    return [minX - margin, minY - margin, maxX + margin, maxY + margin]
  }
}

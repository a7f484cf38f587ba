import { finish } from '../board/steps.ts'
import { cheapestForms } from '../constraints/cheapestForms.ts'
import { Inspector } from '../constraints/inspector.ts'
import { InputError } from '../board/inputError.ts'
import type { Wiring } from '../board/board.ts'
import { NONE } from '../trees/graph.ts'
import type { Net } from './net.ts'
import { IN, OPEN, PartialTie } from './partialTie.ts'
import type { TieGraph } from './tieGraph.ts'

/** A wire of another net, by the board's pin numbers. */
export type OtherWire = [a: number, b: number, form: number]

/** While all goes well, a large net looks ahead at most once in as many steps as it has this many wires. */
const WIRES_A_STEP = 200
const MOST_BREACHES = 50

/**
 * A depth-first walk through a net's shortest wirings that meet the constraints. Listing the ties and testing
 * each will not do: of the 557,568,000 on a 5 x 5 grid, 4,324 are chains. The wires are decided in a fixed order,
 * IN before OUT, so the decisions up to the first open wire say where the walk stands, whatever it has pruned.
 */
export class TieWalk {
  finished: boolean
  private readonly tie: PartialTie
  private readonly net: Net
  private readonly others: OtherWire[]
  private readonly inspector: Inspector
  /** The wires that were chosen IN, and have yet to be tried OUT. */
  private readonly choices: number[] = []
  /** No wire before this one is open. */
  private firstOpen = 0
  private stride = 1
  private stepsUnchecked = 0

  constructor(net: Net, ties: TieGraph, others: OtherWire[], cursor = '') {
    const tie = (this.tie = new PartialTie(net, ties))
    this.net = net
    this.others = others
    this.inspector = new Inspector(net.rules)
    this.finished = !others.every(([a, b, form]) =>
      tie.clashingWith(a, b, [form]).every((wire) => tie.putOut(wire)),
    )
    const replay = (digit: string, wire: number): boolean =>
      digit === '1' ? this.choose(wire) : tie.putOut(wire)
    if (!/^[01]*$/.test(cursor) || cursor.length > tie.state.length || ![...cursor].every(replay)) {
      throw new InputError(`the cursor is not from a listing of the ties of ${net.label} in this design`)
    }
  }

  get cursor(): string {
    const { state } = this.tie
    const open = state.indexOf(OPEN)
    return Array.from(open < 0 ? state : state.subarray(0, open), (wire) => (wire === IN ? 1 : 0)).join('')
  }

  /** Makes one decision. Returns the whole board's wiring if that completes a valid one. */
  step(): Wiring | undefined {
    const { tie } = this
    if (++this.stepsUnchecked >= this.stride) {
      if (!tie.lookAhead()) return this.backtrack()
      this.stepsUnchecked = 0
      this.stride = Math.min(2 * this.stride, Math.ceil(tie.state.length / WIRES_A_STEP))
    }
    const wire = tie.state.indexOf(OPEN, this.firstOpen)
    if (wire < 0) return this.judge()
    this.firstOpen = wire
    return (tie.closesLoop(wire) ? tie.putOut(wire) : this.choose(wire)) ? undefined : this.backtrack()
  }

  private choose(wire: number): boolean {
    const { tie } = this
    if (tie.state[wire] === OPEN) {
      this.choices.push(wire)
      // Known even if the wire cannot go IN.
      tie.placeOf[wire] = tie.trail.length
    }
    return tie.putIn(wire)
  }

  private judge(): Wiring | undefined {
    const { tie } = this
    const chosen = tie.trail.filter((wire) => tie.state[wire] === IN)
    if (chosen.length < this.net.wireCount) return this.backtrack()
    const wires = [...chosen].sort((a, b) => a - b)
    const wiring = this.lay(wires)
    if (!wiring) return this.backtrack(tie.placeOf[this.firstUnlayable(chosen)])
    // A limit is broken for good once one wire too many is IN, whatever was chosen after that one.
    // No choice of forms would keep it: `lay` has seen to the rules that forms bear on.
    const brokenAt = this.inspector.breaches(wiring, MOST_BREACHES).map((breach) => {
      const places = breach.wires.map((i) => (i < wires.length ? tie.placeOf[wires[i]] : NONE))
      return places.sort((a, b) => a - b)[breach.atMost]
    })
    this.backtrack(Math.min(...brokenAt))
    return brokenAt.length === 0 ? wiring : undefined
  }

  /** These tied wires and those of the other nets, in forms that go together; nothing if no choice of them does. */
  private lay(wires: number[]): Wiring | undefined {
    const { tie, others } = this
    const ends = [...wires.map((wire) => tie.ends(wire)), ...others]
    const menus = [...wires.map((wire) => tie.forms[wire]), ...others.map(([, , form]) => [form])]
    const wiring = {
      from: ends.map(([a]) => a),
      to: ends.map(([, b]) => b),
      form: menus.map(([first]) => first),
    }
    if (menus.every(({ length }) => length === 1)) return wiring
    const form = finish(cheapestForms(this.net.rules, wiring, { menus }))
    return form && { ...wiring, form }
  }

  /** Bisects wires that cannot all be laid, for one that cannot be laid with those before it. */
  private firstUnlayable(wires: number[]): number {
    let [layable, unlayable] = [0, wires.length]
    while (unlayable - layable > 1) {
      const middle = (layable + unlayable) >> 1
      if (this.lay(wires.slice(0, middle))) layable = middle
      else unlayable = middle
    }
    return wires[unlayable - 1]
  }

  /** Turns the latest choice made at or before a place in the trail from IN to OUT. */
  private backtrack(place = Infinity): undefined {
    const { tie, choices } = this
    this.stride = 1
    for (let wire = choices.pop(); wire !== undefined; wire = choices.pop()) {
      if (tie.placeOf[wire] > place) continue
      tie.undoTo(tie.placeOf[wire])
      this.firstOpen = wire
      if (tie.putOut(wire)) return
    }
    this.finished = true
  }
}

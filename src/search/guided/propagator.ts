import type { Steps } from '../../board/steps.ts'
import { DisjointSets } from '../../trees/disjointSets.ts'
import type { WireSet } from '../core/wireSet.ts'
import { FREE, IN, leadsPair, NEEDED, OUT } from './cell.ts'
import { SourceReach } from './sourceReach.ts'

/** Draws the consequences of a cell's IN and OUT wires. It removes only trees that are not valid. */
export class Propagator {
  private readonly wires: WireSet
  /** Whether the set holds every wire that matters. If not, no wire is ever the only way to a pin. */
  private readonly closed: boolean
  private readonly joined: DisjointSets
  private readonly group: Int32Array
  private readonly fixedAt: Int32Array
  private readonly freeAt: Int32Array
  private readonly reach?: SourceReach

  constructor(wires: WireSet, closed: boolean) {
    const { pinCount, treeRules } = wires.netGroup
    this.wires = wires
    this.closed = closed
    this.joined = new DisjointSets(pinCount)
    this.group = new Int32Array(pinCount)
    this.fixedAt = new Int32Array(pinCount)
    this.freeAt = new Int32Array(pinCount)
    if (closed && treeRules.length > 0) this.reach = new SourceReach(wires)
  }

  /** The cell with the required wires in it, unless it is empty. */
  *firstCell(): Steps<Uint8Array | undefined> {
    const { wires } = this
    const state = new Uint8Array(wires.count)
    for (const [a, b] of wires.netGroup.required) {
      const wire = wires.find(a, b)
      if (wire < 0 || !this.includePair(state, wire)) return undefined
      if (wires.netGroup.rules.due) yield
    }
    return this.settle(state) ? state : undefined
  }

  /** Puts a wire IN, and so its siblings and the wires that clash with it OUT. False if the cell is then empty. */
  include(state: Uint8Array, wire: number): boolean {
    if (state[wire] === IN || state[wire] === OUT) return state[wire] === IN
    const { nextForm } = this.wires
    state[wire] = IN
    for (let other = nextForm[wire]; other !== wire; other = nextForm[other]) state[other] = OUT
    const clashes = this.wires.clashesOf(wire)
    for (let i = 0; i < clashes.length; i++) if (!this.exclude(state, clashes[i])) return false
    return true
  }

  /** Puts a wire OUT. False if the cell is then empty. */
  exclude(state: Uint8Array, wire: number): boolean {
    const before = state[wire]
    state[wire] = OUT
    return before === NEEDED ? this.wires.formsOf(wire).some((form) => state[form] === NEEDED) : before !== IN
  }

  /** Has the cell join a wire's two pins, by any form that it still has. False if the cell is then empty. */
  includePair(state: Uint8Array, wire: number): boolean {
    const forms = this.wires.formsOf(wire).filter((form) => state[form] !== OUT)
    if (forms.length < 2) return forms.length > 0 && this.include(state, forms[0])
    for (const form of forms) state[form] = NEEDED
    return true
  }

  excludePair(state: Uint8Array, wire: number): boolean {
    return this.wires.formsOf(wire).every((form) => this.exclude(state, form))
  }

  /** Narrows `state` in place. False if the cell holds no valid layout. */
  settle(state: Uint8Array): boolean {
    for (;;) {
      if (!this.includeLastForms(state) || !this.dropBlocked(state)) return false
      if (this.reach && !this.reach.narrow(state)) return false
      if (!this.closed) return true
      const forced = this.includeOnlyWays(state)
      if (forced <= 0) return forced === 0
    }
  }

  /** A pair that is needed and has one form left takes it. */
  private includeLastForms(state: Uint8Array): boolean {
    const { count, form, nextForm } = this.wires
    for (let changed = form !== undefined; changed;) {
      changed = false
      for (let wire = 0; wire < count; wire++) {
        if (state[wire] !== NEEDED) continue
        let other = nextForm[wire]
        while (state[other] !== NEEDED) other = nextForm[other]
        if (other !== wire) continue
        if (!this.include(state, wire)) return false
        changed = true
      }
    }
    return true
  }

  /** A wire is OUT if it would close a loop, or if one of its pins is full. */
  private dropBlocked(state: Uint8Array): boolean {
    const { joined, group, fixedAt, freeAt, wires } = this
    const { count, from, to, netGroup } = wires
    const { cap } = netGroup
    netGroup.sourcesJoined(joined)
    fixedAt.fill(0)
    freeAt.fill(0)
    for (let wire = 0; wire < count; wire++) {
      if (state[wire] !== IN && (state[wire] !== NEEDED || !leadsPair(wires, state, wire))) continue
      const a = from[wire]
      const b = to[wire]
      if (!joined.union(a, b) || ++fixedAt[a] > cap[a] || ++fixedAt[b] > cap[b]) return false
    }
    for (let pin = 0; pin < group.length; pin++) group[pin] = joined.find(pin)
    for (let wire = 0; wire < count; wire++) {
      if (state[wire] !== FREE) continue
      const a = from[wire]
      const b = to[wire]
      if (group[a] === group[b] || fixedAt[a] === cap[a] || fixedAt[b] === cap[b]) {
        state[wire] = OUT
      } else if (leadsPair(wires, state, wire)) {
        freeAt[group[a]]++
        freeAt[group[b]]++
      }
    }
    return true
  }

  /** A group of joined pins with one free pair left needs it. Returns how many went in, or -1 if one cannot. */
  private includeOnlyWays(state: Uint8Array): number {
    const { group, freeAt } = this
    const { count, from, to } = this.wires
    let forced = 0
    for (let wire = 0; wire < count; wire++) {
      if (state[wire] !== FREE || (freeAt[group[from[wire]]] > 1 && freeAt[group[to[wire]]] > 1)) continue
      if (!this.includePair(state, wire)) return -1
      forced++
    }
    return forced
  }
}

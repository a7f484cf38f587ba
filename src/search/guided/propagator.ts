import { DisjointSets } from '../../trees/disjointSets.ts'
import type { Steps } from '../../board/steps.ts'
import type { WireSet } from '../core/wireSet.ts'
import { FREE, IN, OUT } from './cell.ts'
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

  /** The cell with the required wires IN, unless it is empty. */
  *firstCell(): Steps<Uint8Array | undefined> {
    const { wires } = this
    const state = new Uint8Array(wires.count)
    for (const [a, b] of wires.netGroup.required) {
      const wire = wires.find(a, b)
      if (wire < 0 || !this.include(state, wire)) return undefined
      if (wires.netGroup.rules.due) yield
    }
    return this.settle(state) ? state : undefined
  }

  /** Puts a wire IN, and so the wires that clash with it OUT. False if the cell is then empty. */
  include(state: Uint8Array, wire: number): boolean {
    if (state[wire] !== FREE) return state[wire] === IN
    state[wire] = IN
    const clashes = this.wires.clashesOf(wire)
    for (let i = 0; i < clashes.length; i++) {
      if (state[clashes[i]] === IN) return false
      state[clashes[i]] = OUT
    }
    return true
  }

  /** Narrows `state` in place. False if the cell holds no valid layout. */
  settle(state: Uint8Array): boolean {
    for (;;) {
      if (!this.dropBlocked(state) || (this.reach && !this.reach.narrow(state))) return false
      if (!this.closed) return true
      const forced = this.includeOnlyWays(state)
      if (forced <= 0) return forced === 0
    }
  }

  /** A wire is OUT if it would close a loop, or if one of its pins is full. */
  private dropBlocked(state: Uint8Array): boolean {
    const { joined, group, fixedAt, freeAt } = this
    const { count, from, to, netGroup } = this.wires
    const { cap } = netGroup
    joined.reset()
    fixedAt.fill(0)
    freeAt.fill(0)
    for (let wire = 0; wire < count; wire++) {
      if (state[wire] !== IN) continue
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
      } else {
        freeAt[group[a]]++
        freeAt[group[b]]++
      }
    }
    return true
  }

  /** A group of joined pins with one free wire left needs it. Returns how many went IN, or -1 if one cannot. */
  private includeOnlyWays(state: Uint8Array): number {
    const { group, freeAt } = this
    const { count, from, to } = this.wires
    let forced = 0
    for (let wire = 0; wire < count; wire++) {
      if (state[wire] !== FREE || (freeAt[group[from[wire]]] > 1 && freeAt[group[to[wire]]] > 1)) continue
      if (!this.include(state, wire)) return -1
      forced++
    }
    return forced
  }
}

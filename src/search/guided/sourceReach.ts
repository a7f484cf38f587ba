import FlatQueue from 'flatqueue'
import type { Branch, TreeRule } from '../../constraints/rule.ts'
import { DisjointSets } from '../../trees/disjointSets.ts'
import type { WireSet } from '../core/wireSet.ts'
import { FREE, IN, leadsPair, NEEDED, OUT } from './cell.ts'

type Path = NonNullable<TreeRule['path']>

/** Puts OUT the wires that no layout of a cell can use without breaking a rule about a source. */
export class SourceReach {
  private readonly wires: WireSet
  private readonly steps = new Map<Path, Float64Array>()
  private readonly branches: DisjointSets
  private readonly load: Float64Array
  private readonly isSource: Uint8Array
  private readonly nearest: Float64Array
  private readonly furthest: Float64Array
  private readonly queue = new FlatQueue<number>()

  constructor(wires: WireSet) {
    const { pinCount, treeRules } = wires.netGroup
    this.wires = wires
    this.branches = new DisjointSets(pinCount)
    this.load = new Float64Array(pinCount)
    this.isSource = new Uint8Array(pinCount)
    this.nearest = new Float64Array(pinCount)
    this.furthest = new Float64Array(pinCount)
    for (const { rule } of treeRules)
      if (rule.path) this.steps.set(rule.path, wires.length.map(rule.path.step))
  }

  /** The IN wires must hold no loop. False if the cell holds no valid layout. */
  narrow(state: Uint8Array): boolean {
    // A rule on just some of a net's sources cannot tell which pins are its own until the tree is whole.
    return this.wires.netGroup.treeRules.every(
      ({ rule: { path, branch, feedsWholeNet }, sources }) =>
        !feedsWholeNet ||
        ((!path || this.narrowPaths(state, sources, path)) &&
          (!branch || this.narrowBranches(state, sources, branch))),
    )
  }

  /** Pins joined without passing a source are on one branch, so two such groups merge only if both fit. */
  private narrowBranches(state: Uint8Array, sources: number[], { weight, most }: Branch): boolean {
    const { branches, load, isSource, wires } = this
    const { count, from, to, netGroup } = wires
    const net = netGroup.netOf[sources[0]]
    // Sums taken in another order than the rule's own differ by rounding.
    const room = most * (1 + 1e-12)
    branches.reset()
    isSource.fill(0)
    for (const source of sources) isSource[source] = 1
    if (weight) load.set(weight)
    else load.fill(1)
    for (const joining of [true, false]) {
      for (let wire = 0; wire < count; wire++) {
        const side = state[wire]
        if (joining ? side !== IN && !(side === NEEDED && leadsPair(wires, state, wire)) : side !== FREE)
          continue
        if (isSource[from[wire]] || isSource[to[wire]] || netGroup.netOf[from[wire]] !== net) continue
        const a = branches.find(from[wire])
        const b = branches.find(to[wire])
        const both = load[a] + load[b]
        if (!joining && both > room) state[wire] = OUT
        if (!joining) continue
        if (both > room || !branches.union(a, b)) return false
        load[branches.find(a)] = both
      }
    }
    return true
  }

  /**
   * A path that enters a group of joined pins at `pin` goes on to all of them, the last `furthest[pin]` on.
   * Dijkstra's method over the entries that leave room for that gives each pin's least possible distance.
   * A wire that is no such entry in either direction is in no valid layout.
   */
  private narrowPaths(state: Uint8Array, sources: number[], path: Path): boolean {
    const { nearest, furthest, queue, wires } = this
    const { firstAt, atPin, from, to, netGroup } = wires
    const step = this.steps.get(path)!
    // Sums taken in another order than the rule's own differ by rounding.
    const most = path.most * (1 + 1e-12)
    const { start, end } = netGroup.nets[netGroup.netOf[sources[0]]]
    this.measureGroups(state, step, start, end)
    if (sources.some((source) => furthest[source] > most)) return false
    nearest.fill(Infinity, start, end)
    for (const source of sources) {
      queue.push(source, (nearest[source] = 0))
      this.closeGroup(state, source)
    }
    while (queue.length > 0) {
      const distance = queue.peekValue()!
      const pin = queue.pop()!
      if (distance > nearest[pin]) continue
      for (let i = firstAt[pin]; i < firstAt[pin + 1]; i++) {
        const wire = atPin[i]
        if (state[wire] === OUT) continue
        const next = from[wire] + to[wire] - pin
        const through = distance + step[wire]
        if (through >= nearest[next] || (state[wire] === FREE && !this.enters(through, next, most))) continue
        queue.push(next, (nearest[next] = through))
      }
    }
    for (let pin = start; pin < end; pin++) {
      if (nearest[pin] > most) return false
      for (let i = firstAt[pin]; i < firstAt[pin + 1]; i++) {
        const wire = atPin[i]
        if (state[wire] !== FREE || from[wire] !== pin) continue
        const other = to[wire]
        if (this.enters(nearest[pin] + step[wire], other, most)) continue
        if (!this.enters(nearest[other] + step[wire], pin, most)) state[wire] = OUT
      }
    }
    return true
  }

  private enters(distance: number, pin: number, most: number): boolean {
    return distance + this.furthest[pin] <= most
  }

  /** No free wire leads into the source's own group: its pins have their paths. */
  private closeGroup(state: Uint8Array, source: number): void {
    for (const { pin } of this.walk(state, source)) this.furthest[pin] = Infinity
  }

  /** In a tree, the pin furthest from any pin is one of the two ends of a longest path. */
  private measureGroups(state: Uint8Array, step: Float64Array, start: number, end: number): void {
    const { furthest } = this
    furthest.fill(-1, start, end)
    for (let first = start; first < end; first++) {
      if (furthest[first] >= 0) continue
      for (let sweep = 0, origin = first; sweep < 3; sweep++) {
        let longest = 0
        for (const { pin, distance } of this.walk(state, origin, step)) {
          furthest[pin] = Math.max(furthest[pin], distance)
          if (distance > longest) [longest, origin] = [distance, pin]
        }
        if (longest === 0) break
      }
    }
  }

  /** The pins that IN wires join to `origin`, with their distances from it. */
  private walk(state: Uint8Array, origin: number, step?: Float64Array): { pin: number; distance: number }[] {
    const { wires } = this
    const reached = [{ pin: origin, by: -1, distance: 0 }]
    for (const { pin, by, distance } of reached) {
      for (let i = wires.firstAt[pin]; i < wires.firstAt[pin + 1]; i++) {
        const wire = wires.atPin[i]
        if (state[wire] !== IN || wire === by) continue
        reached.push({ pin: wires.otherEnd(wire, pin), by: wire, distance: distance + (step?.[wire] ?? 0) })
      }
    }
    return reached
  }
}

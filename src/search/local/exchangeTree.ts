import { SourceTree } from '../../board/sourceTree.ts'
import type { Steps } from '../../board/steps.ts'
import type { WireSet } from '../core/wireSet.ts'

/** One spanning tree per net that is changed one exchange at a time, with a running count of what it breaks. */
export class ExchangeTree {
  readonly wires: WireSet
  readonly members: Int32Array
  /** Each wire's place in `members`, or -1. */
  readonly slot: Int32Array
  /** Wires at each pin beyond its cap; negative where there is room. */
  readonly overload: Int32Array
  /** What a wire breaks by being in the tree: 1 if barred, -1 if required, plus the members that it clashes with. */
  readonly faults: Int32Array
  length = 0
  /** Overloads, barred and missing wires, and clashes. */
  localFaults = 0
  /** What the rules on whole trees object to. */
  excess = 0
  /** The pins below the wires of the last loop found, and which end of the new wire each lies above. */
  readonly loopPins: Int32Array
  readonly loopEnds: Int32Array
  private readonly parent: Int32Array
  private readonly parentWire: Int32Array
  private readonly visited: Int32Array
  private readonly visitedAt: Int32Array
  private readonly paths: [Int32Array, Int32Array]
  private visit = 0
  private readonly hung: SourceTree

  constructor(wires: WireSet, barred: ArrayLike<number>) {
    const { pinCount, treeSize, cap, required } = wires.netGroup
    const perPin = (): Int32Array => new Int32Array(pinCount)
    this.wires = wires
    this.members = new Int32Array(treeSize)
    this.slot = new Int32Array(wires.count).fill(-1)
    this.overload = cap.map((most) => -most)
    this.faults = Int32Array.from(barred)
    for (const [a, b] of required) for (const wire of wires.formsOf(wires.find(a, b))) this.faults[wire]--
    this.localFaults = required.length
    this.loopPins = perPin()
    this.loopEnds = perPin()
    this.parent = perPin().fill(-1)
    this.parentWire = perPin()
    this.visited = perPin()
    this.visitedAt = perPin()
    this.paths = [perPin(), perPin()]
    this.hung = new SourceTree(pinCount)
  }

  get violations(): number {
    return this.localFaults + this.excess
  }

  /** Fills the empty tree. */
  *plant(tree: number[]): Steps<this> {
    const { wires } = this
    for (const [slot, wire] of tree.entries()) {
      this.members[(this.slot[wire] = slot)] = wire
      this.count(wire, 1)
      if (slot % 256 === 255 || wires.netGroup.rules.due) yield
    }
    const { nets, vertex } = wires.netGroup
    const queue = nets.flatMap(({ start, sources }) => (sources.length > 0 ? sources : [start]))
    // The first source stands above the others, with no wire between.
    for (const pin of queue) {
      this.parentWire[pin] = -1
      if (vertex[pin] !== pin) this.parent[pin] = vertex[pin]
    }
    for (const pin of queue) {
      for (let i = wires.firstAt[pin]; i < wires.firstAt[pin + 1]; i++) {
        const wire = wires.atPin[i]
        const child = wires.otherEnd(wire, pin)
        if (this.slot[wire] < 0 || child === this.parent[pin]) continue
        this.parent[child] = pin
        this.parentWire[child] = wire
        queue.push(child)
      }
    }
    this.excess = this.measureExcess()
    return this
  }

  wireAbove(pin: number): number {
    return this.parentWire[pin]
  }

  /** Finds the loop that a new wire closes, climbing from both ends in turn. Returns its size, or 0 past `most`. */
  findLoop(wire: number, most: number): number {
    const { parent, visited, visitedAt, paths, loopPins, loopEnds } = this
    const { from, to } = this.wires
    const mark = ++this.visit
    let first = from[wire]
    let second = to[wire]
    for (let depth = 0; depth < most; depth++) {
      for (let side = 0; side < 2; side++) {
        const pin = side === 0 ? first : second
        if (pin < 0) continue
        if (visited[pin] === mark) {
          const [own, other] = side === 0 ? [from[wire], to[wire]] : [to[wire], from[wire]]
          let size = 0
          for (let i = 0; i < depth; i++) {
            loopPins[size] = paths[side][i]
            loopEnds[size] = own
            if (this.parentWire[loopPins[size]] >= 0) size++
          }
          for (let i = 0; i < visitedAt[pin]; i++) {
            loopPins[size] = paths[1 - side][i]
            loopEnds[size] = other
            if (this.parentWire[loopPins[size]] >= 0) size++
          }
          return size
        }
        visited[pin] = mark
        paths[side][(visitedAt[pin] = depth)] = pin
        if (side === 0) first = parent[pin]
        else second = parent[pin]
      }
    }
    return 0
  }

  /** What `excess` would be after an exchange. */
  excessAfter(leaving: number, entering: number): number {
    const slot = this.slot[leaving]
    this.members[slot] = entering
    const excess = this.measureExcess()
    this.members[slot] = leaving
    return excess
  }

  /** Replaces the wire above `top` by `entering`, whose pin `end` lies below `top`. Returns the wire that left. */
  exchange(entering: number, end: number, top: number): number {
    const { parent, parentWire, slot } = this
    const leaving = parentWire[top]
    this.members[(slot[entering] = slot[leaving])] = entering
    slot[leaving] = -1
    this.count(leaving, -1)
    this.count(entering, 1)
    let above = this.wires.otherEnd(entering, end)
    let wire = entering
    for (let pin = end; above !== top;) {
      const next = parent[pin]
      const nextWire = parentWire[pin]
      parent[pin] = above
      parentWire[pin] = wire
      above = pin
      wire = nextWire
      pin = next
    }
    return leaving
  }

  private count(wire: number, sign: number): void {
    const { overload, faults, wires } = this
    const a = wires.from[wire]
    const b = wires.to[wire]
    const overloads = Math.max(0, overload[a]) + Math.max(0, overload[b])
    overload[a] += sign
    overload[b] += sign
    this.length += sign * wires.cost[wire]
    this.localFaults += sign * faults[wire] + Math.max(0, overload[a]) + Math.max(0, overload[b]) - overloads
    const clashes = wires.clashesOf(wire)
    for (let i = 0; i < clashes.length; i++) faults[clashes[i]] += sign
  }

  private measureExcess(): number {
    const { hung } = this
    const { from, to, length, netGroup } = this.wires
    let excess = 0
    let hungFrom: string | undefined
    for (const { rule, sources } of netGroup.treeRules) {
      if (`${sources}` !== hungFrom) hung.hang(sources, this.members, from, to, length)
      hungFrom = `${sources}`
      excess += rule.excess(hung)
    }
    return excess
  }
}

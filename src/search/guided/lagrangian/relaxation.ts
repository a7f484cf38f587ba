// The bound. For prices p >= 0 on limits "at most r of these wires", a valid layout T has
//
//   cost(T) >= cost(T) + sum of p * (wires of the limit in T - r),
//
// as no bracket is positive. The right side is T's weight when each wire also pays the prices of its
// limits, less a constant, so the cell's lightest tree under those weights bounds all its valid layouts
// (Held and Karp 1971; Volgenant 1989 for degrees). With cables, a wire is taken in the cheapest, which only
// lowers the bound.
//
// A chain's pins are full, but for its ends. With one more unit of degree charged to each end, the brackets
// are exactly 0, so those prices may be negative; the bound takes the ends that are cheapest.
import type { WireSet } from '../../core/wireSet.ts'
import type { Cut, Prices } from '../cell.ts'
import { PricedTree } from './pricedTree.ts'

export class Relaxation {
  readonly tree: PricedTree
  readonly pinCount: number
  /** The most prices that it holds: those of the pins, then those of the cuts. */
  readonly capacity: number
  /** For each price, by how many wires the last tree passes its limit. */
  readonly overrun: Float64Array
  /** The least that each price may be. */
  readonly least: Float64Array
  readonly cuts: Cut[] = []
  readonly isFree: Uint8Array
  /** The last tree's cost in the cheapest cable. */
  cost = 0
  /** The last tree breaks a limit that has a price. */
  overruns = false
  /** Wires handled so far: a measure of work. */
  handled = 0
  private readonly closed: boolean
  /** For each price, the free wires that its limit still has room for. */
  private readonly room: Int32Array
  private readonly freeAt: Int32Array
  private readonly fixedAt: Int32Array
  /** For each chain, the number of its ends that are open, and the pins that could be one. */
  private ends: { open: number; pins: number[] }[] = []
  /** The free wires of cut `i` are `cutWires[cutStart[i]]` up to, but without, `cutWires[cutStart[i + 1]]`. */
  private readonly cutStart: Int32Array
  private cutWires = new Int32Array(1024)
  private readonly isFixed: Uint8Array
  private fixedCost = 0

  /** `closed`: the set holds every wire that matters, so a pin has no wires but those in it. */
  constructor(wires: WireSet, closed: boolean) {
    const { pinCount, hasPairRules, treeRules, nets } = wires.netGroup
    this.tree = new PricedTree(wires)
    this.closed = closed
    this.pinCount = pinCount
    this.capacity =
      pinCount +
      (hasPairRules || treeRules.length > 0 || nets.some((net) => net.chain) ? 4 * pinCount + 400 : 0)
    this.overrun = new Float64Array(this.capacity)
    this.least = new Float64Array(this.capacity)
    for (const { start, end, chain } of nets) if (chain) this.least.fill(-Infinity, start, end)
    this.room = new Int32Array(this.capacity)
    this.freeAt = new Int32Array(pinCount)
    this.fixedAt = new Int32Array(pinCount)
    this.cutStart = new Int32Array(this.capacity - pinCount + 1)
    this.isFree = new Uint8Array(wires.count)
    this.isFixed = new Uint8Array(wires.count)
  }

  get size(): number {
    return this.pinCount + this.cuts.length
  }

  /** Takes up a settled cell, and copies the prices that still matter into `values`. False if it is empty. */
  load(state: Uint8Array, prices: Prices, values: Float64Array): boolean {
    const { tree, room, freeAt, pinCount, isFree, isFixed } = this
    const { from, to, cost, netGroup, count } = tree.wires
    tree.load(state)
    this.handled += count
    room.set(netGroup.cap)
    freeAt.fill(0)
    isFree.fill(0)
    isFixed.set(tree.isMember)
    this.fixedCost = 0
    for (let i = 0; i < tree.fixedCount; i++) {
      const wire = tree.members[i]
      room[from[wire]]--
      room[to[wire]]--
      this.fixedCost += cost[wire]
    }
    for (let i = 0; i < tree.freeCount; i++) {
      const wire = tree.free[i]
      isFree[wire] = 1
      freeAt[from[wire]]++
      freeAt[to[wire]]++
    }
    for (let pin = 0; pin < pinCount; pin++) {
      this.fixedAt[pin] = netGroup.cap[pin] - room[pin]
      const slack = this.closed && freeAt[pin] <= room[pin]
      values[pin] = slack && this.least[pin] === 0 ? 0 : prices.values[pin]
      if (slack) room[pin] = freeAt[pin]
    }
    this.cuts.length = 0
    prices.cuts.forEach((cut, i) => {
      if (this.addCut(cut)) values[this.size - 1] = prices.values[pinCount + i]
    })
    return this.findEnds()
  }

  /** False if there is no space for the cut, or if no tree of the cell can break it. */
  addCut(cut: Cut): boolean {
    const { cutStart, cuts, isFree, isFixed } = this
    if (this.size === this.capacity) return false
    const start = cutStart[cuts.length]
    if (start + cut.wires.length > this.cutWires.length) {
      const grown = new Int32Array(2 * (start + cut.wires.length))
      grown.set(this.cutWires)
      this.cutWires = grown
    }
    let end = start
    let room = cut.atMost
    for (let i = 0; i < cut.wires.length; i++) {
      const wire = cut.wires[i]
      if (isFree[wire]) this.cutWires[end++] = wire
      room -= isFixed[wire]
    }
    if (end - start <= room) return false
    this.room[this.size] = room
    cutStart[cuts.push(cut)] = end
    return true
  }

  /** Drops the cuts whose prices `keep` turns down, and closes the gaps in `vectors` likewise. */
  keepCuts(keep: (price: number) => boolean, vectors: Float64Array[]): void {
    const before = this.cuts.splice(0)
    before.forEach((cut, i) => {
      if (!keep(this.pinCount + i) || !this.addCut(cut)) return
      for (const vector of vectors) vector[this.size - 1] = vector[this.pinCount + i]
    })
  }

  /** The bound at these prices; `Infinity` if the cell holds no tree. It sets `tree`, `cost` and `overrun`. */
  evaluate(values: Float64Array): number {
    const { tree, room, overrun, pinCount, cutStart, cutWires } = this
    const { weight, free, freeCount, members, isMember } = tree
    const { from, to, cost } = tree.wires
    const cutCount = this.cuts.length
    for (let i = 0; i < freeCount; i++) {
      const wire = free[i]
      weight[wire] = cost[wire] + values[from[wire]] + values[to[wire]]
    }
    for (let cut = 0; cut < cutCount; cut++) {
      const price = values[pinCount + cut]
      if (price > 0) for (let i = cutStart[cut]; i < cutStart[cut + 1]; i++) weight[cutWires[i]] += price
    }
    this.handled += freeCount + pinCount + (cutStart[cutCount] >> 3)
    if (!tree.span()) return Infinity

    let total = this.fixedCost
    for (let pin = 0; pin < pinCount; pin++) overrun[pin] = -room[pin]
    for (let i = tree.fixedCount; i < members.length; i++) {
      const wire = members[i]
      overrun[from[wire]]++
      overrun[to[wire]]++
      total += cost[wire]
    }
    this.cost = total
    for (let cut = 0; cut < cutCount; cut++) {
      let used = 0
      for (let i = cutStart[cut]; i < cutStart[cut + 1]; i++) used += isMember[cutWires[i]]
      overrun[pinCount + cut] = used - room[pinCount + cut]
    }
    this.overruns = false
    for (let i = 0; i < pinCount + cutCount && !this.overruns; i++) this.overruns = overrun[i] > 0
    for (const { open, pins } of this.ends) {
      let first = -1
      let second = -1
      for (const pin of pins) {
        if (first < 0 || values[pin] < values[first]) {
          second = first
          first = pin
        } else if (second < 0 || values[pin] < values[second]) second = pin
      }
      overrun[first]++
      if (open === 2) overrun[second]++
    }
    for (let i = 0; i < pinCount + cutCount; i++) total += values[i] * overrun[i]
    return total
  }

  /** The room that a chain's free wires cannot fill is one unit at each end that is still open. */
  private findEnds(): boolean {
    const { room, fixedAt, tree } = this
    const { nets } = tree.wires.netGroup
    this.ends = []
    for (const { start, end, chain } of nets) {
      if (!chain) continue
      const pins: number[] = []
      let open = -2 * (end - start - 1)
      for (let pin = start; pin < end; pin++) {
        open += room[pin] + fixedAt[pin]
        if (room[pin] > 0 && room[pin] + fixedAt[pin] === 2) pins.push(pin)
      }
      if (open < 0 || open > pins.length) return false
      if (open > 0) this.ends.push({ open, pins })
    }
    return true
  }
}

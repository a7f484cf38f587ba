import FlatQueue from 'flatqueue'
import type { Wiring } from '../../../board/board.ts'
import type { Steps } from '../../../board/steps.ts'
import { DisjointSets } from '../../../trees/disjointSets.ts'
import type { Draft } from '../draft/draft.ts'
import { REQUIRED } from '../draft/wirePool.ts'

/** Lays wires in an empty draft, one by one and without loops, until they are a layout. */
export class Kruskal {
  readonly taken: number[] = []
  /** What a fault costs: more than any wire. */
  readonly penalty: number
  private readonly draft: Draft
  /** Pins that are joined, with each net's sources as one; and pins that are joined other than through a root. */
  private readonly joined: DisjointSets
  private readonly branches: DisjointSets
  private readonly pins: Int32Array
  private readonly load: Float64Array
  /** The root that each branch hangs from, or else the most generous of its net. */
  private readonly root: Int32Array
  /** The form that `burdenOf` chose. */
  private choice = -1

  constructor(draft: Draft) {
    const { netGroup, feeds } = draft
    const { mostPins } = feeds
    const generous = feeds.roots.map((roots) => roots.reduce((a, b) => (mostPins[b] > mostPins[a] ? b : a)))
    this.draft = draft
    this.penalty = netGroup.beyondAnyLayout
    this.joined = netGroup.sourcesJoined()
    this.branches = new DisjointSets(netGroup.pinCount)
    this.pins = new Int32Array(netGroup.pinCount).fill(1)
    this.load = feeds.load.slice()
    this.root = netGroup.netOf.map((net) => generous[net])
  }

  areJoined(a: number, b: number): boolean {
    return this.joined.find(a) === this.joined.find(b)
  }

  /** Joins two pins by the best form of their wire, whatever it breaks, unless they are joined already. */
  join(a: number, b: number): void {
    if (this.areJoined(a, b)) return
    this.burdenOf(a, b)
    this.take(this.choice)
  }

  *joinAll({ from, to }: Wiring): Steps {
    for (let i = 0; i < from.length; i++) {
      this.join(from[i], to[i])
      if (i % 512 === 511 || this.draft.netGroup.rules.due) yield
    }
  }

  /** Takes those of the wires that break nothing, in their order, and in their own forms where those fit. */
  *joinFitting({ from, to, form }: Wiring): Steps {
    const { laid, pool, netGroup } = this.draft
    for (let i = 0; i < from.length; i++) {
      if (i % 512 === 511 || netGroup.rules.due) yield
      if (this.areJoined(from[i], to[i]) || this.faultsAtEnds(from[i], to[i]) > 0) continue
      const own = laid.between(from[i], to[i]) + (form?.[i] ?? 0)
      if (form && pool.fault[own] <= 0 && laid.clashCount(own, 0) === 0) this.take(own)
      else if (this.burdenOf(from[i], to[i]) < this.penalty) this.take(this.choice)
    }
  }

  /**
   * Takes the lightest wires between near pins, with at most `mostFaults` each. A pair waits in the queue under
   * its straight distance, and is routed only if it comes to the front with its pins still apart.
   */
  *joinLightest(near: number[][], extra: (a: number, b: number) => number, mostFaults: number): Steps {
    const { netGroup } = this.draft
    const { pinCount, treeSize } = netGroup
    const queue = new FlatQueue<number>()
    for (let a = 0; a < pinCount && this.taken.length < treeSize; a++) {
      for (const b of near[a])
        if (a < b && !this.areJoined(a, b))
          queue.push(a * pinCount + b, netGroup.costFloor(a, b) + extra(a, b))
      if (a % 1024 === 1023) yield
    }
    for (let turn = 1; queue.length > 0 && this.taken.length < treeSize; turn++) {
      if (turn % 1024 === 0 || netGroup.rules.due) yield
      const key = queue.peekValue()!
      const pair = queue.pop()!
      const a = Math.floor(pair / pinCount)
      const b = pair % pinCount
      if (this.areJoined(a, b)) continue
      const atEnds = this.penalty * this.faultsAtEnds(a, b)
      let burden = atEnds + netGroup.costFloor(a, b)
      if (burden + extra(a, b) <= key) burden = atEnds + this.burdenOf(a, b)
      if (burden >= this.penalty * (mostFaults + 1)) continue
      if (burden + extra(a, b) > key) queue.push(pair, burden + extra(a, b))
      else this.take(this.choice)
    }
    this.draft.laid.work += 3000 * pinCount
  }

  /** The cost of the best form of a wire, with penalties for being barred and for its clashes. */
  burdenOf(a: number, b: number): number {
    const { laid, pool } = this.draft
    const first = laid.between(a, b)
    let least = Infinity
    for (let wire = first; wire < pool.end[first]; wire++) {
      let burden = pool.cost[wire] + this.penalty * Number(pool.fault[wire] % REQUIRED !== 0)
      if (burden < least) burden += this.penalty * laid.clashCount(wire, 3)
      if (burden >= least) continue
      least = burden
      this.choice = wire
    }
    return least
  }

  private faultsAtEnds(a: number, b: number): number {
    const { laid, feeds } = this.draft
    const overfull = Number(laid.room[a] <= 0) + Number(laid.room[b] <= 0)
    if (!feeds.isFed[a] || feeds.isRoot[a] || feeds.isRoot[b]) return overfull
    const { pins, load, root, branches } = this
    const [p, q] = [branches.find(a), branches.find(b)]
    const strictest = feeds.mostPins[root[p]] < feeds.mostPins[root[q]] ? root[p] : root[q]
    return overfull + Math.ceil(feeds.overload(strictest, pins[p] + pins[q], load[p] + load[q]))
  }

  private take(wire: number): void {
    const { laid, pool, feeds } = this.draft
    const { pins, load, root, branches } = this
    const [a, b] = [pool.from[wire], pool.to[wire]]
    this.joined.union(a, b)
    laid.lay(wire)
    this.taken.push(wire)
    if (!feeds.isFed[a]) return
    const [p, q] = [branches.find(a), branches.find(b)]
    if (feeds.isRoot[a]) root[q] = a
    else if (feeds.isRoot[b]) root[p] = b
    else {
      branches.union(p, q)
      const both = branches.find(p)
      root[both] = feeds.mostPins[root[p]] < feeds.mostPins[root[q]] ? root[p] : root[q]
      pins[both] = pins[p] + pins[q]
      load[both] = load[p] + load[q]
    }
  }
}

import { sortByKey } from '../../../geometry/sortByKey.ts'
import type { WireSet } from '../../core/wireSet.ts'
import { IN, isOpen, leadsPair, NEEDED } from '../cell.ts'

function find(link: Int32Array, item: number): number {
  while (link[item] !== item) item = link[item] = link[link[item]]
  return item
}

/** The lightest tree of a cell under changing weights, by Kruskal's method with the IN wires contracted. */
export class PricedTree {
  readonly wires: WireSet
  /** Set by the caller, for the free wires. */
  readonly weight: Float64Array
  /** The wires that are FREE or NEEDED; after `span`, lightest first. */
  readonly free: Int32Array
  freeCount = 0
  /** The IN wires; a form of each needed pair; and then the other wires that `span` took, lightest first. */
  readonly members: Int32Array
  fixedCount = 0
  /** The members whose pairs of pins never leave: those that are IN or needed. */
  heldCount = 0
  memberCount = 0
  readonly isMember: Uint8Array
  /** After `measureExchanges`: the least weight added by taking a free wire out of the tree, or putting it in. */
  readonly exchangeCost: Float64Array
  /** The group of joined pins at each end of a free wire. */
  private readonly fromGroup: Int32Array
  private readonly toGroup: Int32Array
  private groupCount = 0
  /** The forms of each needed pair. */
  private needed: number[][] = []
  private readonly link: Int32Array
  private readonly parent: Int32Array
  private readonly parentWire: Int32Array
  private readonly rank: Int32Array
  private readonly queue: Int32Array

  constructor(wires: WireSet) {
    const { pinCount, treeSize } = wires.netGroup
    this.wires = wires
    this.weight = new Float64Array(wires.count)
    this.free = new Int32Array(wires.count)
    this.members = new Int32Array(treeSize)
    this.isMember = new Uint8Array(wires.count)
    this.exchangeCost = new Float64Array(wires.count)
    this.fromGroup = new Int32Array(wires.count)
    this.toGroup = new Int32Array(wires.count)
    this.link = new Int32Array(pinCount)
    this.parent = new Int32Array(pinCount)
    this.parentWire = new Int32Array(pinCount)
    this.rank = new Int32Array(pinCount)
    this.queue = new Int32Array(pinCount)
  }

  /** Takes up a cell, whose IN wires hold no loop. */
  load(state: Uint8Array): void {
    const { link, free, members, rank: groupOf } = this
    const { count, from, to } = this.wires
    link.set(this.wires.netGroup.vertex)
    this.needed = []
    this.isMember.fill(0)
    this.freeCount = this.fixedCount = this.groupCount = 0
    for (let wire = 0; wire < count; wire++) {
      if (isOpen(state[wire])) free[this.freeCount++] = wire
      if (state[wire] === IN) this.isMember[(members[this.fixedCount++] = wire)] = 1
      else if (state[wire] === NEEDED && leadsPair(this.wires, state, wire))
        this.needed.push(this.wires.formsOf(wire).filter((form) => state[form] === NEEDED))
      else continue
      link[find(link, from[wire])] = find(link, to[wire])
    }
    this.memberCount = this.fixedCount
    this.heldCount = this.fixedCount + this.needed.length
    for (let pin = 0; pin < link.length; pin++) if (link[pin] === pin) groupOf[pin] = this.groupCount++
    for (let i = 0; i < this.freeCount; i++) {
      this.fromGroup[free[i]] = groupOf[find(link, from[free[i]])]
      this.toGroup[free[i]] = groupOf[find(link, to[free[i]])]
    }
  }

  /** False if the cell's wires do not join every net. */
  span(): boolean {
    const { link, free, freeCount, members, isMember, fromGroup, toGroup } = this
    for (let i = this.fixedCount; i < this.memberCount; i++) isMember[members[i]] = 0
    for (let group = 0; group < this.groupCount; group++) link[group] = group
    sortByKey(free, this.weight, freeCount)
    let count = this.fixedCount
    for (const forms of this.needed) {
      let lightest = forms[0]
      for (const form of forms) if (this.weight[form] < this.weight[lightest]) lightest = form
      isMember[(members[count++] = lightest)] = 1
    }
    for (let i = 0; i < freeCount && count < members.length; i++) {
      const wire = free[i]
      const a = find(link, fromGroup[wire])
      const b = find(link, toGroup[wire])
      if (a === b) continue
      if (a < b) link[b] = a
      else link[a] = b
      isMember[(members[count++] = wire)] = 1
    }
    this.memberCount = count
    return count === members.length
  }

  /** By Gabow's Theorem 2, the lightest tree without a member, or with another wire, is one exchange away. */
  measureExchanges(): void {
    this.measureEntering()
    this.measureLeaving()
    // A needed pair can only change its form.
    const { weight, exchangeCost } = this
    this.needed.forEach((forms, i) => {
      const member = this.members[this.fixedCount + i]
      for (const form of forms) {
        if (form === member) continue
        exchangeCost[form] = weight[form] - weight[member]
        exchangeCost[member] = Math.min(exchangeCost[member], exchangeCost[form])
      }
    })
  }

  /**
   * A wire displaces the heaviest member on its loop, which is the one whose turn first joined its ends.
   * Merging by rank without compression keeps that history in paths of logarithmic length.
   */
  private measureEntering(): void {
    const { parent, parentWire: joinedAt, rank, members, fromGroup, toGroup, weight } = this
    parent.fill(-1, 0, this.groupCount)
    rank.fill(0, 0, this.groupCount)
    joinedAt.fill(members.length, 0, this.groupCount)
    for (let turn = this.heldCount; turn < this.memberCount; turn++) {
      let a = fromGroup[members[turn]]
      let b = toGroup[members[turn]]
      while (parent[a] >= 0) a = parent[a]
      while (parent[b] >= 0) b = parent[b]
      const lower = rank[a] < rank[b] ? a : b
      if (rank[a] === rank[b]) rank[a]++
      parent[lower] = a + b - lower
      joinedAt[lower] = turn
    }
    for (let i = 0; i < this.freeCount; i++) {
      const wire = this.free[i]
      let turn = -1
      for (let a = fromGroup[wire], b = toGroup[wire]; a !== b;) {
        turn = Math.min(joinedAt[a], joinedAt[b])
        if (joinedAt[a] === turn) a = parent[a]
        else b = parent[b]
      }
      this.exchangeCost[wire] =
        this.isMember[wire] || turn < 0 ? Infinity : weight[wire] - weight[members[turn]]
    }
  }

  /** Gabow's EX: the other wires, lightest first, each serve the members on their loop that still lack one. */
  private measureLeaving(): void {
    const { link, parent, parentWire, rank: height, fromGroup, toGroup, weight } = this
    this.hang()
    for (let group = 0; group < this.groupCount; group++) link[group] = group
    for (let i = 0; i < this.freeCount; i++) {
      const wire = this.free[i]
      if (this.isMember[wire]) continue
      let a = find(link, fromGroup[wire])
      let b = find(link, toGroup[wire])
      while (a !== b) {
        const lower = height[a] < height[b] ? a : b
        b = a + b - lower
        this.exchangeCost[parentWire[lower]] = weight[wire] - weight[parentWire[lower]]
        a = link[lower] = find(link, parent[lower])
      }
    }
  }

  /** Roots the contracted tree by peeling leaves. A group's `rank` is then below its parent's. */
  private hang(): void {
    const { parent, parentWire, rank, queue, link: degree, members, fromGroup, toGroup, groupCount } = this
    degree.fill(0, 0, groupCount)
    parentWire.fill(0, 0, groupCount)
    rank.fill(groupCount, 0, groupCount)
    for (let i = this.heldCount; i < this.memberCount; i++) {
      const wire = members[i]
      degree[fromGroup[wire]]++
      degree[toGroup[wire]]++
      // Once a group has one wire left, the exclusive or of its wires is that wire.
      parentWire[fromGroup[wire]] ^= wire
      parentWire[toGroup[wire]] ^= wire
    }
    let size = 0
    for (let group = 0; group < groupCount; group++) if (degree[group] === 1) queue[size++] = group
    for (let i = 0; i < size; i++) {
      const leaf = queue[i]
      if (degree[leaf] === 0) continue
      const wire = parentWire[leaf]
      const above = (parent[leaf] = fromGroup[wire] + toGroup[wire] - leaf)
      rank[leaf] = i
      parentWire[above] ^= wire
      if (--degree[above] === 1) queue[size++] = above
    }
  }
}

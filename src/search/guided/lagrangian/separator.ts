import type { Limit } from '../../../constraints/rule.ts'
import { SourceTree } from '../../../board/sourceTree.ts'
import type { WireSet } from '../../core/wireSet.ts'
import { blossoms } from './blossoms.ts'
import type { Cut } from '../cell.ts'
import { crowdedBranches } from './crowdedBranches.ts'
import type { PricedTree } from './pricedTree.ts'
import type { Relaxation } from './relaxation.ts'

/** A clique is grown from a wire with this share of the recent trees, and kept if its wires have this in all. */
const SEED_SHARE = 0.3
const BROKEN_CLIQUE = 1.05
/** Cuts over the pins of large branches hold many wires each; this many at a time are enough. */
const MOST_NEW_WIRES = 20_000
/** Looking for cliques stops after this many tests of wires, so that the search can pause. */
const MOST_TESTS = 50_000

/** Finds the limits that a priced tree breaks, or that recent priced trees break on average. */
export class Separator {
  private readonly tree: PricedTree
  private readonly wires: WireSet
  private readonly isFree: Uint8Array
  private readonly hung: SourceTree
  private readonly degree: Int32Array
  private readonly marks: Int32Array
  private mark = 0
  private readonly covered: Uint8Array

  constructor({ tree, isFree }: Relaxation) {
    const { wires } = tree
    this.tree = tree
    this.isFree = isFree
    this.wires = wires
    this.hung = new SourceTree(wires.netGroup.treeRules.length > 0 ? wires.netGroup.pinCount : 0)
    this.degree = new Int32Array(wires.netGroup.pinCount)
    this.marks = new Int32Array(wires.count)
    this.covered = new Uint8Array(wires.count)
  }

  /** Up to about `most` limits that the tree breaks, each with the members that break it. None if it is valid. */
  broken(most: number): Limit[] {
    const { members, isMember } = this.tree
    const { from, to, firstAt, atPin, netGroup } = this.wires
    const degree = this.degree.fill(0)
    const limits: Limit[] = []
    for (const wire of members) {
      degree[from[wire]]++
      degree[to[wire]]++
    }
    for (let pin = 0; pin < degree.length; pin++) {
      if (degree[pin] <= netGroup.cap[pin]) continue
      const wires = [...atPin.subarray(firstAt[pin], firstAt[pin + 1])].filter((wire) => isMember[wire])
      if (limits.push({ wires, atMost: netGroup.cap[pin], anyForm: true }) >= most) return limits
    }
    for (let i = this.tree.fixedCount; i < members.length && netGroup.hasPairRules; i++) {
      const wire = members[i]
      const clashes = this.wires.clashesOf(wire)
      for (let j = 0; j < clashes.length; j++) {
        if (!isMember[clashes[j]] || clashes[j] < wire) continue
        if (limits.push({ wires: [wire, clashes[j]], atMost: 1 }) >= most) return limits
      }
    }
    return limits.concat(this.treeLimits())
  }

  /** Cuts that the average of recent trees breaks. `share` is how much of that average each wire is in. */
  cuts(share: Float64Array, withBlossoms: boolean): Cut[] {
    const { netGroup } = this.wires
    const cuts = netGroup.hasPairRules ? this.cliques(share) : []
    for (const doubt of withBlossoms ? [0.1, 0.3] : []) cuts.push(...blossoms(this.wires, share, doubt))
    const limits = this.treeLimits()
    for (const { rule, sources } of netGroup.treeRules) {
      if (rule.branch?.most && rule.feedsWholeNet)
        limits.push(...crowdedBranches(this.wires, share, sources, rule.branch))
    }
    let size = 0
    for (const limit of limits) {
      if (size > MOST_NEW_WIRES) break
      size += cuts[cuts.push(this.widen(limit)) - 1].wires.length
    }
    return cuts
  }

  private widen({ wires, atMost, among, anyForm }: Limit): Cut {
    const all = among
      ? this.wires.among(among)
      : anyForm
        ? wires.flatMap((wire) => this.wires.formsOf(wire))
        : wires
    return { wires: Int32Array.from(all), atMost, among }
  }

  private treeLimits(): Limit[] {
    const { from, to, length, netGroup } = this.wires
    return this.hung.readEach(netGroup.treeRules, this.tree.members, from, to, length, ({ rule }, tree) =>
      rule.limits(tree),
    )
  }

  /** Of wires that all clash with each other, a layout has one at most. */
  private cliques(share: Float64Array): Cut[] {
    const { free, freeCount, weight } = this.tree
    const covered = this.covered.fill(0)
    const cuts: Cut[] = []
    const { rules } = this.wires.netGroup
    for (let i = 0, enough = rules.tests + MOST_TESTS; i < freeCount && rules.tests < enough; i++) {
      const seed = free[i]
      if (share[seed] < SEED_SHARE || covered[seed]) continue
      const clashes = this.wires.clashesOf(seed)
      let total = share[seed]
      for (let j = 0; j < clashes.length; j++) total += share[clashes[j]]
      if (total < BROKEN_CLIQUE) continue
      let open: number[] = []
      for (let j = 0; j < clashes.length; j++) if (this.isFree[clashes[j]]) open.push(clashes[j])
      const clique = [seed]
      total = share[seed]
      while (open.length > 0) {
        let next = open[0]
        for (const wire of open)
          if ((share[wire] - share[next] || weight[next] - weight[wire]) > 0) next = wire
        if (share[next] === 0 && total < BROKEN_CLIQUE) break
        clique.push(next)
        total += share[next]
        open = this.clashingWith(next, open)
      }
      if (total < BROKEN_CLIQUE) continue
      for (const wire of clique) covered[wire] = 1
      cuts.push({ wires: Int32Array.from(clique), atMost: 1 })
    }
    return cuts
  }

  private clashingWith(wire: number, others: number[]): number[] {
    const { marks } = this
    const mark = ++this.mark
    const clashes = this.wires.clashesOf(wire)
    for (let i = 0; i < clashes.length; i++) marks[clashes[i]] = mark
    return others.filter((other) => marks[other] === mark)
  }
}

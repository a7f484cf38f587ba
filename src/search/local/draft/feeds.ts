import type { GroupTreeRule, NetGroup } from '../../core/netGroup.ts'

/** The rules on trees and the cables, as plain figures for each source. */
export class Feeds {
  /** The pins that each net's trees hang from: its sources, or else any one pin. */
  readonly roots: number[][]
  readonly isRoot: Uint8Array
  /** For each pin: 1 if what its wire feeds matters to a rule or a price. */
  readonly isFed: Uint8Array
  /** Each pin's load, rounded just so far that sums and differences of loads are exact. */
  readonly load: Float64Array
  readonly mostLoad: number
  readonly usualLoad: number
  /** For each root: the most pins on a branch, and the most wires and length on a path. */
  readonly mostPins: Float64Array
  readonly mostHops: Float64Array
  readonly mostLength: Float64Array
  readonly limitsPaths: boolean
  /** Some wires have a longest length. */
  readonly hasLongestWire: boolean
  /**
   * What one pin too many counts for, beside other faults. Strings of short wires can pass pins on to each other
   * one by one, whereas a wire too long or too many, which would hide any overload, is seldom mended.
   */
  readonly overloadShare: number
  /** Rules that look at a net from another pin than its root. */
  readonly others: GroupTreeRule[] = []

  constructor({ nets, treeRules, pinCount, boardPins, rules, cap }: NetGroup) {
    const unlimited = (): Float64Array => new Float64Array(pinCount).fill(Infinity)
    this.roots = nets.map(({ sources }) => sources)
    this.isRoot = new Uint8Array(pinCount)
    this.isFed = new Uint8Array(pinCount)
    this.load = new Float64Array(pinCount)
    this.mostPins = unlimited()
    this.mostHops = unlimited()
    this.mostLength = unlimited()
    this.limitsPaths = treeRules.some(({ rule }) => rule.path)
    let cabled = { most: Infinity, usual: 1 }
    for (const entry of treeRules) {
      const { rule, sources, net } = entry
      const { start, end } = nets[net]
      if (!this.isFed[start]) this.isFed.fill(1, start, end)
      if (this.roots[net].length === 0) this.roots[net] = sources
      if (!this.roots[net].includes(sources[0])) {
        this.others.push(entry)
      } else if (rule.branch?.weight) {
        cabled = rule.branch
        for (let pin = start; pin < end; pin++) this.load[pin] = rules.board.load[boardPins[pin]]
      } else {
        const caps = rule.branch ? this.mostPins : 'longestPath' in rule ? this.mostLength : this.mostHops
        for (const pin of sources) caps[pin] = Math.min(caps[pin], (rule.branch ?? rule.path)!.most)
      }
    }
    this.mostLoad = cabled.most
    this.usualLoad = cabled.usual
    this.roots = this.roots.map((roots, net) => (roots.length > 0 ? roots : [nets[net].start]))
    for (const roots of this.roots) for (const pin of roots) this.isRoot[pin] = 1
    this.hasLongestWire = rules.wireRules.some(
      ({ constraint }) => constraint.kind === 'wireLength' && constraint.max,
    )
    this.overloadShare =
      this.hasLongestWire && cap.every((most, pin) => most <= 2 || this.isRoot[pin]) ? 1 / 64 : 1
    const grain = 2 ** (Math.ceil(Math.log2(this.load.reduce((sum, load) => sum + load, 1))) - 52)
    this.load = this.load.map((load) => Math.round(load / grain) * grain)
  }

  /** About how many pins too many a branch has. It is a number of quarters, so that its sums are exact. */
  overload(root: number, pins: number, load: number): number {
    const extra = pins > this.mostPins[root] ? Math.ceil(pins - this.mostPins[root]) : 0
    if (load <= this.mostLoad) return extra
    return extra + Math.min(1e6, Math.ceil((4 * (load - this.mostLoad)) / this.usualLoad)) / 4
  }

  /** The fewest branches that could feed these pins of a lone net. */
  fewestBranches(pins: number[]): number {
    const mostPins = this.roots[0].reduce((most, root) => Math.max(most, this.mostPins[root]), 1)
    const load = pins.reduce((sum, pin) => sum + this.load[pin], 0)
    return Math.ceil(Math.max(pins.length / mostPins, load / this.mostLoad))
  }

  /** How badly a pin is out of its root's reach, in 32nds. */
  overreach(root: number, hops: number, length: number): number {
    const most = this.mostLength[root]
    const steps = Math.max(hops - this.mostHops[root], length > most ? (8 * (length - most)) / most : 0)
    return steps > 0 ? 0.5 + Math.min(1e6, Math.ceil(16 * steps)) / 32 : 0
  }
}

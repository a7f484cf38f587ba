import FlatQueue from 'flatqueue'
import { orderByKey } from '../../geometry/sortByKey.ts'
import type { DisjointSets } from '../../trees/disjointSets.ts'
import type { Steps } from '../../board/steps.ts'
import type { WireSet } from '../core/wireSet.ts'

/** Builds a forest from the lightest wires that break nothing, and completes it if asked. */
export class Greedy {
  readonly taken: number[] = []
  private readonly wires: WireSet
  private readonly weight: Float64Array
  private readonly order: Int32Array
  private readonly joined: DisjointSets
  private readonly room: Int32Array
  /** For each wire: 1 if it is barred, plus the taken wires that it clashes with. */
  private readonly faults: Int32Array

  constructor(wires: WireSet, weight: Float64Array, barred: ArrayLike<number>) {
    this.wires = wires
    this.weight = weight
    this.order = orderByKey(weight)
    this.joined = wires.netGroup.sourcesJoined()
    this.room = wires.netGroup.cap.slice()
    this.faults = Int32Array.from(barred)
  }

  get complete(): boolean {
    return this.taken.length === this.wires.netGroup.treeSize
  }

  /** Takes the required wires, then those of `preferred` that fit, then the lightest that fit. */
  *build(preferred: number[] = []): Steps<this> {
    const { netGroup } = this.wires
    for (const [a, b] of netGroup.required) if (this.take(this.wires.find(a, b)) && this.due) yield
    yield* this.takeFitting(preferred)
    const begun = new Set(this.taken.map((wire) => netGroup.netOf[this.wires.from[wire]]))
    for (const source of new Set(netGroup.treeRules.flatMap((rule) => rule.sources))) {
      if (!begun.has(netGroup.netOf[source])) yield* this.growFrom(source)
    }
    yield* this.takeFitting(this.order)
    return this
  }

  /** Joins what is left with the wires that break least. */
  *force(): Steps<this> {
    for (let allowed = 1; !this.complete && allowed <= 2 * this.wires.count; allowed *= 2) {
      for (const wire of this.order) {
        if (this.faultsOf(wire) <= allowed && this.take(wire) && this.due) yield
      }
      yield
    }
    return this
  }

  private get due(): boolean {
    return this.taken.length % 256 === 0 || this.wires.netGroup.rules.due
  }

  private *takeFitting(wires: Iterable<number>): Steps {
    yield
    for (const wire of wires) if (this.fits(wire) && this.take(wire) && this.due) yield
  }

  private faultsOf(wire: number): number {
    const { from, to } = this.wires
    return this.faults[wire] + Number(this.room[from[wire]] <= 0) + Number(this.room[to[wire]] <= 0)
  }

  private fits(wire: number): boolean {
    return this.faultsOf(wire) === 0
  }

  private take(wire: number): boolean {
    const { from, to } = this.wires
    if (!this.joined.union(from[wire], to[wire])) return false
    this.taken.push(wire)
    this.room[from[wire]]--
    this.room[to[wire]]--
    for (const other of this.wires.clashesOf(wire)) this.faults[other]++
    return true
  }

  /** Prim's method, passing over any wire that would put its new pin out of the source's reach. */
  private *growFrom(source: number): Steps {
    const { wires } = this
    const rules = wires.netGroup.treeRules
      .filter((entry) => entry.sources.includes(source))
      .map((entry) => entry.rule)
    const paths = rules.flatMap((rule) => rule.path ?? [])
    const branchPins = Math.min(
      ...rules.map((rule) => (rule.branch ? rule.branch.most / rule.branch.usual : Infinity)),
    )
    const reached = new Map([[source, { sums: paths.map(() => 0), branch: { pins: 0 } }]])
    const queue = new FlatQueue<number>()
    const open = (pin: number): void => {
      for (const wire of wires.atPin.subarray(wires.firstAt[pin], wires.firstAt[pin + 1])) {
        queue.push(wire, this.weight[wire])
      }
    }
    open(source)
    for (let wire = queue.pop(); wire !== undefined; wire = queue.pop()) {
      const near = reached.has(wires.from[wire]) ? wires.from[wire] : wires.to[wire]
      const far = wires.otherEnd(wire, near)
      if (reached.has(far) || !this.fits(wire)) continue
      const sums = paths.map((path, i) => reached.get(near)!.sums[i] + path.step(wires.length[wire]))
      const branch = near === source ? { pins: 0 } : reached.get(near)!.branch
      if (branch.pins >= branchPins || sums.some((sum, i) => sum > paths[i].most) || !this.take(wire))
        continue
      branch.pins++
      reached.set(far, { sums, branch })
      open(far)
      if (reached.size % 16 === 0 || this.due) yield
    }
  }
}

import { PointIndex } from '../../geometry/pointIndex.ts'
import type { Random } from '../core/random.ts'
import type { Draft } from './draft/draft.ts'

/** Picks the pins that one episode of annealing works on. */
export class Regions {
  private readonly draft: Draft
  private readonly near: number[][]
  private readonly random: Random
  private index?: PointIndex

  constructor(draft: Draft, near: number[][], random: Random) {
    this.draft = draft
    this.near = near
    this.random = random
  }

  all(): number[] {
    return [...this.near.keys()].filter((pin) => this.isMovable(pin))
  }

  /** About `size` pins round one: whole branches where those are small, since they trade pins. */
  around(centre: number, size: number): number[] {
    const { netGroup, forest, feeds } = this.draft
    if (size >= netGroup.pinCount) return this.all()
    const pins = new Set<number>()
    for (const pin of this.round(centre, size)) {
      if (pins.size >= size) break
      if (pins.has(pin)) continue
      const top = feeds.isFed[pin] && !feeds.isRoot[pin] ? forest.branchOf(pin) : -1
      if (top < 0 || 2 * forest.pins[top] > size) pins.add(pin)
      else for (const other of forest.subtree(top)) pins.add(other)
    }
    return [...pins].filter((pin) => this.isMovable(pin))
  }

  /** About `size` pins round a fault, or round any pin if no fault has a place. */
  atFault(size: number): number[] {
    const { random } = this
    const { netGroup, forest, laid, pool, reach } = this.draft
    const first = random.below(netGroup.pinCount)
    let centres = [first]
    for (let i = 0; i < netGroup.pinCount; i++) {
      const pin = (first + i) % netGroup.pinCount
      const wire = forest.up[pin]
      laid.work += 10
      if (wire >= 0 && (pool.fault[wire] > 0 || laid.clashesAt[wire] > 0)) {
        const wires = [wire, ...laid.clashing(wire).slice(0, 2)]
        centres = wires.flatMap((own) => [pool.from[own], pool.to[own]])
      } else if (laid.room[pin] < 0) {
        centres = [pin]
      } else if (forest.overloadAt(pin) > 0) {
        const branch = forest.subtree(pin)
        centres = [0, 1].map(() => branch[random.below(branch.length)])
      } else if (reach.overreachAt[pin] > 0) {
        centres = [pin, forest.branchOf(pin)]
        for (let at = pin, steps = 1; at >= 0; at = forest.parent[at])
          if (random.below(steps++) === 0) centres[1] = at
      } else continue
      break
    }
    const pins = centres.flatMap((pin) => this.round(pin, Math.ceil(size / Math.min(2, centres.length))))
    return [...new Set([...centres, ...pins])].filter((pin) => this.isMovable(pin))
  }

  /** A source is near to all, so its wires are moved from their other ends. */
  private isMovable(pin: number): boolean {
    const { isRoot, isFed } = this.draft.feeds
    return this.near[pin].length > 0 && !(isRoot[pin] && isFed[pin])
  }

  private round(centre: number, size: number): number[] {
    const { x, y } = this.draft.netGroup
    this.draft.laid.work += 2000 + 200 * size
    return (this.index ??= new PointIndex(x, y)).nearestTo(x[centre], y[centre], size)
  }
}

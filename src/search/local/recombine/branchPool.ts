import type { Random } from '../../core/random.ts'
import type { Draft } from '../draft/draft.ts'

/** One wire from a source, with all that it feeds. */
export interface Branch {
  root: number
  pins: number[]
  wires: number[]
  cost: number
}

/** The faultless branches that a search has passed: for each set of pins and source, the cheapest. */
export class BranchPool {
  private readonly draft: Draft
  private readonly byPins = new Map<number, Branch>()
  /** A random whole number for each pin. A set is known by its sum. */
  private readonly tokens: Float64Array

  constructor(draft: Draft, random: Random) {
    this.draft = draft
    this.tokens = draft.netGroup.x.map(() => random.below(2 ** 22) * 2 ** 22 + random.below(2 ** 22))
  }

  get branches(): Branch[] {
    return [...this.byPins.values()]
  }

  get size(): number {
    return this.byPins.size
  }

  /** Takes in the draft's branches. Those of an invalid layout are as good as any, if the fault is elsewhere. */
  collect(): void {
    const { feeds, forest, laid } = this.draft
    for (const root of feeds.roots[0])
      for (let top = forest.firstChild[root]; top >= 0; top = forest.nextSibling[top])
        if (forest.overloadAt(top) === 0) this.add(root, forest.subtree(top))
    laid.work += 40 * this.tokens.length
  }

  keepOnly(branches: Branch[]): void {
    this.byPins.clear()
    for (const branch of branches) this.byPins.set(this.keyOf(branch.root, branch.pins), branch)
  }

  private keyOf(root: number, pins: number[]): number {
    return pins.reduce((sum, pin) => sum + this.tokens[pin], this.tokens[root])
  }

  private add(root: number, pins: number[]): void {
    const { forest, laid, pool, reach } = this.draft
    let cost = 0
    for (const pin of pins) {
      const wire = forest.up[pin]
      if (
        pool.fault[wire] > 0 ||
        laid.clashesAt[wire] > 0 ||
        laid.room[pin] < 0 ||
        reach.overreachAt[pin] > 0
      )
        return
      cost += pool.cost[wire] + forest.premiumAt[pin]
    }
    const key = this.keyOf(root, pins)
    if (cost >= (this.byPins.get(key)?.cost ?? Infinity)) return
    this.byPins.set(key, { root, pins, cost, wires: pins.map((pin) => forest.up[pin]) })
  }
}

import { orderByKey } from '../../../geometry/sortByKey.ts'
import type { NetGroup } from '../../core/netGroup.ts'
import type { Random } from '../../core/random.ts'
import type { Draft } from '../draft/draft.ts'

/** Over all branches. It keeps memory, and the time between pauses, in bounds. */
const MOST_PINS_HELD = 300_000

/** One wire from a source, with all that it feeds. */
export interface Branch {
  root: number
  pins: number[]
  wires: number[]
  cost: number
}

export function costOfBranches(branches: Branch[]): number {
  return branches.reduce((sum, { cost }) => sum + cost, 0)
}

/** The branches that come nearest to a pin are first. */
export function byNearness(netGroup: NetGroup, branches: Branch[], centre: number): Branch[] {
  const distances = Float64Array.from(branches, ({ pins }) =>
    pins.reduce((least, pin) => Math.min(least, netGroup.straightDistance(centre, pin)), Infinity),
  )
  return Array.from(orderByKey(distances), (i) => branches[i])
}

/** The faultless branches that a search has passed: for each set of pins and source, the cheapest. */
export class BranchPool {
  private readonly draft: Draft
  private readonly byPins = new Map<number, Branch>()
  /** A random whole number for each pin. A set is known by its sum. */
  private readonly tokens: Float64Array
  private pinsHeld = 0

  constructor(draft: Draft, random: Random) {
    this.draft = draft
    this.tokens = draft.netGroup.x.map(() => random.below(2 ** 22) * 2 ** 22 + random.below(2 ** 22))
  }

  get branches(): Branch[] {
    return [...this.byPins.values()]
  }

  /** Takes in the draft's faultless branches that start at any of these pins, and returns them. Those of an invalid layout are as good as any, if the fault is elsewhere. */
  collect(pins: number[]): Branch[] {
    const { feeds, forest, laid } = this.draft
    const branches: Branch[] = []
    for (const top of pins) {
      const root = forest.parent[top]
      if (feeds.isRoot[root] && forest.overloadAt(top) === 0) this.read(root, forest.subtree(top), branches)
    }
    for (const branch of branches) this.add(branch)
    laid.work += 10 * pins.length
    return branches
  }

  private add(branch: Branch): void {
    const key = branch.pins.reduce((sum, pin) => sum + this.tokens[pin], this.tokens[branch.root])
    const known = this.byPins.get(key)
    if (known && known.cost <= branch.cost) return
    this.byPins.set(key, branch)
    if (!known) this.pinsHeld += branch.pins.length
    if (this.pinsHeld <= MOST_PINS_HELD) return
    // The older half goes.
    const newer = this.branches.slice(this.byPins.size >> 1)
    this.byPins.clear()
    this.pinsHeld = 0
    for (const kept of newer) this.add(kept)
  }

  private read(root: number, pins: number[], into: Branch[]): void {
    const { forest, laid, pool, reach } = this.draft
    let cost = 0
    laid.work += 50 * pins.length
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
    into.push({ root, pins, cost, wires: pins.map((pin) => forest.up[pin]) })
  }
}

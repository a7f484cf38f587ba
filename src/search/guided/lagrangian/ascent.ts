import { tieMargin } from '../../core/bestLayouts.ts'
import type { Steps } from '../../../board/steps.ts'
import type { WireSet } from '../../core/wireSet.ts'
import type { Cut, Prices } from '../cell.ts'
import type { Goal } from '../goal.ts'
import { Relaxation } from './relaxation.ts'
import { Separator } from './separator.ts'

/** Steps between looks for new cuts; for blossoms, which need a steadier average; and for idle cuts to drop. */
const CUT_EVERY = 6
const BLOSSOMS_EVERY = 18
const DROP_EVERY = 24
/** The least weight of a new tree in the average. */
const LEAST_MIX = 0.02
/** As a share of the stride that would reach the target if the bound rose linearly. */
const FIRST_STRIDE = 0.6
const HANDLED_PER_YIELD = 30_000

function hashOf({ wires, atMost }: Cut): number {
  let hash = atMost
  for (let i = 0; i < wires.length; i++) {
    const mixed = Math.imul(wires[i] + 1, 0x9e3779b1)
    hash = (hash + Math.imul(mixed ^ (mixed >>> 15), 0x85ebca6b)) | 0
  }
  return hash >> 2
}

/**
 * Raises a cell's bound by moving its prices, after the volume algorithm of Barahona and Anbil. It steps from
 * near the best prices so far, along the overruns of an average of the trees met. That average also shows
 * which new cuts are worth a price, and which wires the bound is undecided about.
 */
export class Ascent {
  readonly relaxation: Relaxation
  readonly separator: Separator
  /** The best bound so far. */
  bound = 0
  /** False if the cell was seen to be empty before any tree was made. */
  loaded = false
  /** How much of the average tree each wire is in. */
  readonly share: Float64Array
  private readonly goal: Goal
  private best: Float64Array
  private trial: Float64Array
  /** The last trial was no gain; the next starts halfway to it, which carries it over small dips. */
  private strayed = false
  private readonly direction: Float64Array
  private stride = 0
  private steps = 0
  private readonly known = new Set<number>()
  private pause = 0

  constructor(wires: WireSet, closed: boolean, goal: Goal) {
    this.relaxation = new Relaxation(wires, closed)
    this.separator = new Separator(this.relaxation)
    this.goal = goal
    this.share = new Float64Array(wires.count)
    this.best = new Float64Array(this.relaxation.capacity)
    this.trial = new Float64Array(this.relaxation.capacity)
    this.direction = new Float64Array(this.relaxation.capacity)
  }

  /** It has worked long enough for its caller to yield. */
  get due(): boolean {
    const { handled, tree } = this.relaxation
    if (handled + tree.wires.count < this.pause) return false
    this.pause = handled + HANDLED_PER_YIELD
    return true
  }

  /** One pass over its wires is long enough to yield after. */
  private get isLarge(): boolean {
    return this.share.length > HANDLED_PER_YIELD
  }

  /** Takes up a settled cell. */
  *start(state: Uint8Array, prices: Prices): Steps {
    const { relaxation } = this
    const { tree } = relaxation
    this.steps = 0
    this.strayed = false
    this.loaded = relaxation.load(state, prices, this.best)
    if (this.isLarge) yield
    this.bound = this.loaded ? relaxation.evaluate(this.best) : Infinity
    if (this.bound === Infinity) return
    this.share.set(tree.isMember)
    this.direction.set(relaxation.overrun)
    if (this.due) yield* tree.wires.findClashesOf(tree.members)
    this.noteTree()
  }

  /** Takes one step; `target` is a bound to hope for, which sets the first stride. False if no step can gain. */
  *step(target: number): Steps<boolean> {
    const { relaxation, direction, best, trial, share } = this
    const { least, overrun, tree } = relaxation
    if (this.steps % CUT_EVERY === 0 && relaxation.capacity > relaxation.pinCount) {
      this.renewCuts()
      if (this.isLarge) yield
    }
    const { size } = relaxation
    let slope = 0
    for (let i = 0; i < size; i++)
      if (direction[i] > 0 || best[i] > least[i]) slope += direction[i] * direction[i]
    if (slope < 1e-12) return false
    if (this.steps++ === 0) this.stride = (FIRST_STRIDE * Math.max(0, target - this.bound)) / slope

    const { stride } = this
    const pull = this.strayed ? 0.5 : 0
    for (let i = 0; i < size; i++) {
      const price = best[i] + pull * (trial[i] - best[i]) + stride * direction[i]
      trial[i] = price > least[i] ? price : least[i]
    }
    const bound = relaxation.evaluate(trial)
    this.noteTree()

    const mix = Math.max(LEAST_MIX, 2 / (this.steps + 2))
    for (let i = 0; i < size; i++) direction[i] += mix * (overrun[i] - direction[i])
    const { free, freeCount, isMember } = tree
    for (let i = 0; i < freeCount; i++) share[free[i]] += mix * (isMember[free[i]] - share[free[i]])

    this.strayed = bound <= this.bound
    this.stride *= this.strayed ? 0.95 : 1.1
    if (!this.strayed) {
      this.bound = bound
      this.best = trial
      this.trial = best
    }
    return true
  }

  /** Goes back to the tree of the best prices, and returns those. */
  finish(): Prices {
    if (this.steps > 0) this.relaxation.evaluate(this.best)
    return this.prices()
  }

  /** The best prices, without the cuts that are free of charge. */
  prices(): Prices {
    const { relaxation, best } = this
    const { pinCount } = relaxation
    const values = best.slice(0, relaxation.size)
    const cuts: Cut[] = []
    relaxation.cuts.forEach((cut, i) => {
      if (best[pinCount + i] > 0) values[pinCount + cuts.push(cut) - 1] = best[pinCount + i]
    })
    return { values: values.slice(0, pinCount + cuts.length), cuts }
  }

  offerTree(): void {
    const { tree } = this.relaxation
    this.goal.offer(tree.wires.pick(tree.members))
  }

  private noteTree(): void {
    const { overruns, cost } = this.relaxation
    const cutoff = this.goal.cutoff()
    if (!overruns && cost < cutoff - tieMargin(cutoff) && this.separator.broken(1).length === 0)
      this.offerTree()
  }

  private renewCuts(): void {
    const { relaxation, known, best, direction, share, steps } = this
    this.strayed = false
    if (steps % DROP_EVERY === 0) {
      if (steps > 0)
        relaxation.keepCuts((price) => best[price] > 0 || direction[price] > -0.1, [best, direction])
      known.clear()
      for (const cut of relaxation.cuts) known.add(hashOf(cut))
    }
    for (const cut of this.separator.cuts(share, steps > 0 && steps % BLOSSOMS_EVERY === 0)) {
      relaxation.handled += 2 * cut.wires.length
      const hash = hashOf(cut)
      if (known.has(hash)) continue
      let overrun = -cut.atMost
      for (let i = 0; i < cut.wires.length; i++) overrun += share[cut.wires[i]]
      if (overrun <= 0 || !relaxation.addCut(cut)) continue
      known.add(hash)
      best[relaxation.size - 1] = 0
      direction[relaxation.size - 1] = overrun
    }
  }
}

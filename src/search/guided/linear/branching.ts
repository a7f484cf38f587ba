// Reliability branching (Achterberg, Koch and Martin 2005): a split is tried out for a few pivots until its
// effect on the bound is known well enough to be foretold.
import type { Steps } from '../../../board/steps.ts'
import type { WireSet } from '../../core/wireSet.ts'
import { FREE, isOpen } from '../cell.ts'
import type { Propagator } from '../propagator.ts'
import type { RestrictedMaster } from './restrictedMaster.ts'
import type { Support } from './support.ts'

const LEAST_DOUBT = 1e-4
const MOST_PROBED = 8
const PROBE_PIVOTS = 25
const RELIABLE_AFTER = 2

/** Two children: without the wire, and with it. */
export interface Split {
  wire: number
  /** The wire stands for its pair of pins, in any form. */
  byPair: boolean
  share: number
  /** How much each child's bound is thought to rise. */
  gains: [number, number]
}

/** The rise of the bound for each unit of a wire that a split takes away or adds, summed over its trials. */
interface History {
  trials: number
  sums: [number, number]
}

export class Branching {
  private readonly wires: WireSet
  private readonly master: RestrictedMaster
  private readonly propagator: Propagator
  private readonly histories = new Map<number, History>()
  private readonly overall: History = { trials: 1, sums: [1e-9, 1e-9] }

  constructor(wires: WireSet, master: RestrictedMaster, propagator: Propagator) {
    this.wires = wires
    this.master = master
    this.propagator = propagator
  }

  /** The child on one side of a split, not yet settled; nothing if it is empty. */
  child(
    parent: Uint8Array,
    { wire, byPair }: Pick<Split, 'wire' | 'byPair'>,
    side: number,
  ): Uint8Array | undefined {
    const { propagator } = this
    const state = parent.slice()
    const ways = byPair
      ? [propagator.excludePair, propagator.includePair]
      : [propagator.exclude, propagator.include]
    return ways[side].call(propagator, state, wire) ? state : undefined
  }

  /** The best split on a wire that the solution has only in part, if there is one. */
  *choose(state: Uint8Array, support: Support, limit: number, isFirst: boolean): Steps<Split | undefined> {
    const { master } = this
    const score = ({ gains: [without, withIt] }: Split): number =>
      (without + 1e-6 * master.scale) * (withIt + 1e-6 * master.scale)
    const splits = this.candidates(state, support).sort((p, q) => score(q) - score(p))
    const isKnown = (split: Split): boolean =>
      (this.histories.get(keyOf(split))?.trials ?? 0) >= RELIABLE_AFTER
    const probed = splits
      .slice(0, (isFirst ? 3 : 1) * MOST_PROBED)
      .filter((split, i) => i < 3 || !isKnown(split))
    if (splits.length < 2) return splits[0]
    master.addPairRows(probed.map(({ wire }) => wire))
    const { cost } = yield* master.solve(state, limit, false)
    for (const split of probed) {
      for (const side of [0, 1]) {
        const child = this.child(state, split, side)
        const reached = child ? master.probe(child, limit, PROBE_PIVOTS) : limit
        split.gains[side] = Math.max(0, Math.min(limit, reached) - cost) || 0
      }
      this.learn(split)
      yield
    }
    return splits
      .filter((split) => probed.includes(split) || isKnown(split))
      .reduce((best, split) => (score(split) > score(best) ? split : best))
  }

  private candidates(state: Uint8Array, support: Support): Split[] {
    const splits = new Map<number, Split>()
    const consider = (wire: number, byPair: boolean, share: number): void => {
      if (Math.min(share, 1 - share) < LEAST_DOUBT) return
      const key = keyOf({ wire, byPair })
      const { trials, sums } = this.histories.get(key) ?? this.overall
      splits.set(key, {
        wire,
        byPair,
        share,
        gains: [(share * sums[0]) / trials, ((1 - share) * sums[1]) / trials],
      })
    }
    for (const wire of support.wires.filter((wire) => isOpen(state[wire]))) {
      const forms = this.wires.formsOf(wire).filter((form) => isOpen(state[form]))
      if (state[wire] === FREE) consider(Math.min(...forms), true, support.pairShare(wire))
      if (forms.length > 1) consider(wire, false, support.share[wire])
    }
    return [...splits.values()]
  }

  private learn(split: Split): void {
    const key = keyOf(split)
    if (!this.histories.has(key)) this.histories.set(key, { trials: 0, sums: [0, 0] })
    for (const history of [this.histories.get(key)!, this.overall]) {
      history.trials++
      history.sums[0] += split.gains[0] / Math.max(0.1, split.share)
      history.sums[1] += split.gains[1] / Math.max(0.1, 1 - split.share)
    }
  }
}

function keyOf({ wire, byPair }: Pick<Split, 'wire' | 'byPair'>): number {
  return 2 * wire + Number(byPair)
}

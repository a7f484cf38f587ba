// What both methods share in the search of one group of nets: its incumbents and its proven floor.
import { cheapestForms } from '../../constraints/cheapestForms.ts'
import type { Limit } from '../../constraints/rule.ts'
import type { Wiring } from '../../board/board.ts'
import type { SavedBlocks } from '../saving/savedBlocks.ts'
import { type Found, foundFromWiring, BestLayouts, tieMargin, wiringOf, withCost } from './bestLayouts.ts'
import type { NetGroup } from './netGroup.ts'
import type { Steps } from '../../board/steps.ts'

/** A tree that is not valid, with the `severity` of its violations. */
export interface NearMiss extends Found {
  violations: number
}

/** The wires too many, summed over the breaches: seven wires at a pin for two are worse than three. */
export function severity(breaches: Limit[]): number {
  return breaches.reduce((sum, { wires, atMost }) => sum + Math.max(1, wires.length - atMost), 0)
}

export function isCloser(miss: NearMiss, than: NearMiss | undefined): boolean {
  return !than || (miss.violations - than.violations || miss.cost - than.cost) < 0
}

/** A tree and the cell that it came from, by the group's pin numbers. */
export interface Examined {
  tree: Wiring
  inWires: Wiring
  outWires: Wiring
  /** The wire that left, then the wire that entered. */
  exchange?: Wiring
}

interface Saved {
  floor: number
  closest?: NearMiss
}

/** The search of one group, by either method. */
export abstract class GroupSearch {
  readonly netGroup: NetGroup
  readonly blocks: SavedBlocks
  readonly incumbents: BestLayouts
  closest?: NearMiss
  /** Why there is no valid layout, if something more telling than the whole search shows it. */
  reason?: string
  /** Trees examined since it was made or loaded. */
  trees = 0
  /** Every valid layout that costs less than this is among the incumbents. */
  private proven: number
  private steps?: Steps

  constructor(netGroup: NetGroup, blocks: SavedBlocks, wanted: number) {
    const saved = blocks.take<Saved>('standing')
    this.netGroup = netGroup
    this.blocks = blocks
    this.incumbents = new BestLayouts(wanted, blocks)
    this.proven = saved?.floor ?? 0
    this.closest = withCost(saved?.closest)
  }

  get floor(): number {
    return this.proven
  }

  get lowerBound(): number {
    return Math.min(this.proven, this.incumbents.best)
  }

  get finished(): boolean {
    return this.proven >= this.incumbents.cutoff
  }

  /** Works up to the next yield, and examines one tree at most. */
  step(): void {
    if (this.finished || (this.steps ??= this.work()).next().done || this.finished) this.rest()
  }

  /** Records that every valid layout that costs less than `floor` has been offered. */
  raiseFloor(floor: number): void {
    const { cutoff } = this.incumbents
    // A full list turns dearer layouts away, so nothing can be known past its cutoff.
    const proven = floor >= cutoff - tieMargin(cutoff) ? cutoff : floor
    if (proven <= this.proven) return
    this.proven = proven
    this.saveStanding()
  }

  /** Takes a tree, if it is valid and cheap enough, or the closest yet. True if it did. */
  offer(found: Found): boolean {
    if (found.cost >= this.incumbents.toBeat(found)) return false
    const { inspector, rules } = this.netGroup
    // Once there is a layout, the count of violations no longer matters.
    const enough = this.incumbents.entries.length > 0 ? 1 : (this.closest?.violations ?? 10_000) + 1
    const violations = severity(inspector.breaches(wiringOf(rules.board, found), enough))
    if (violations === 0 && !this.netGroup.spans(this.netGroup.within(found))) return false
    if (violations === 0 && this.incumbents.add(found)) {
      this.closest = undefined
      this.proven = Math.min(this.proven, this.incumbents.cutoff)
      this.raiseFloor(this.proven)
      this.cutoffFell()
    } else if (this.incumbents.entries.length === 0 && isCloser({ ...found, violations }, this.closest)) {
      this.closest = { ...found, violations }
    } else return false
    this.saveStanding()
    return true
  }

  /** Offers the cheapest valid form of the tree that joins these pairs of pins. Returns the form that it judged. */
  *offerPairs(pairs: Wiring): Steps<Found> {
    const { netGroup } = this
    const { rules, inspector } = netGroup
    const first = netGroup.found({
      ...pairs,
      form: rules.routes.oneForm ? undefined : rules.firstAllowedForms(netGroup.onBoard(pairs)),
    })
    this.offer(first)
    if (rules.routes.oneForm) return first
    const wiring = wiringOf(rules.board, first)
    if (inspector.breaches(wiring, 1).at(0)?.anyForm) return first
    // More layouts may be wanted while this pauses, which raises the cost to beat.
    for (let below = -Infinity; below < this.incumbents.toBeat(first);) {
      below = this.incumbents.toBeat(first)
      const form = yield* cheapestForms(rules, wiring, { below })
      if (!form) continue
      const cheapest = foundFromWiring(rules.routes, { ...wiring, form })
      this.offer(cheapest)
      return cheapest
    }
    return first
  }

  /** Records a proof that there is no valid layout. */
  refute(reason: string): void {
    this.reason = reason
    this.raiseFloor(Infinity)
  }

  abstract lastExamined(): Examined | undefined

  /** Searches until it is `finished`. It must be able to start again from what was saved. */
  protected abstract work(): Steps

  /** Called at once, since more layouts may be wanted before the next step, and the cutoff rise again. */
  protected cutoffFell(): void {}

  /** Lets go of the work in hand. It starts again if more layouts are wanted. */
  protected rest(): void {
    this.steps = undefined
  }

  private saveStanding(): void {
    this.blocks.put('standing', (): Saved => ({ floor: this.proven, closest: this.closest }))
  }
}

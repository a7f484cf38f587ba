import type { Random } from '../core/random.ts'
import { Change, type Penalties } from './draft/change.ts'
import type { Draft } from './draft/draft.ts'
import { Loop } from './draft/loop.ts'

/** The small changes that annealing is made of. Each joins two given pins, and picks the rest at random. */
export class Moves {
  /** In a net without sources, no exchange is tried on a longer loop. */
  longestLoop = Infinity
  private readonly draft: Draft
  private readonly penalties: Penalties
  private readonly random: Random
  private readonly change = new Change()
  private readonly loop: Loop
  /** How much dearer than the cheapest cable the dearest is, as a share. */
  private readonly priceSpread: number

  constructor(draft: Draft, penalties: Penalties, random: Random) {
    const { cables } = draft.netGroup.rules.routes
    this.draft = draft
    this.penalties = penalties
    this.random = random
    this.loop = new Loop(draft.forest)
    this.priceSpread = cables.price(Infinity) / cables.leastPrice - 1
  }

  /** True if it changed the draft, which it does only for a rise of at most `allowance`. */
  join(a: number, b: number, allowance: number): boolean {
    const { draft, random } = this
    const { parent, up } = draft.forest
    const { room } = draft.laid
    const change = this.change.clear()
    if (parent[a] === b || parent[b] === a) {
      if (draft.netGroup.rules.routes.oneForm) return false
      change.loosePin = parent[a] === b ? a : b
      return draft.attempt(change.trade(up[change.loosePin], a, b), this.penalties, allowance)
    }
    const kind = random.fraction() * (room[b] > 0 ? 3.5 : 1.3)
    if (kind >= 1) return this.exchange(a, b, allowance)
    const made = kind < 0.5 ? this.relocate(a, b) : kind < 0.85 ? this.cross(a, b) : this.swap(a, b)
    if (!made) return false
    if (draft.feeds.isFed[a]) change.hope = this.hopeAt(a, b) + this.overloadAt(a, b)
    return draft.attempt(change, this.penalties, allowance)
  }

  /** Drops a wire on the way up from `a`, so that all below it hangs from `b`. */
  private exchange(a: number, b: number, allowance: number): boolean {
    const { draft, loop, penalties, random } = this
    const { forest, feeds, reach, netGroup } = draft
    const { parent, up, pins, load } = forest
    const { room } = draft.laid
    const isFed = feeds.isFed[a] === 1
    if (!loop.find(a, b, isFed ? Infinity : this.longestLoop) || loop.size === 0) return false
    const hope = isFed ? this.hopeAt(a, b) : 0
    let most = allowance + hope - netGroup.costFloor(a, b)
    if (feeds.limitsPaths && isFed && reach.overreach === 0)
      most -= penalties.overreach * reach.overreachBelow(b, netGroup.straightDistance(a, b))

    const shifts = isFed && loop.passesRoot
    const top = loop.pins[loop.size - 1]
    const { otherTop } = loop
    const otherRoot = otherTop < 0 ? b : parent[otherTop]
    const otherPins = otherTop < 0 ? 0 : pins[otherTop]
    const otherLoad = otherTop < 0 ? 0 : load[otherTop]
    const before = shifts ? forest.overloadAt(top) + feeds.overload(otherRoot, otherPins, otherLoad) : 0
    let choice = -1
    let choiceOverload = 0
    for (let i = 0, fitting = 0; i < loop.size; i++) {
      const pin = loop.pins[i]
      const above = parent[pin]
      const atA = pin === a ? 0 : Number(room[a] <= 0) - Number(room[pin] < 0)
      const atB = above === b ? 0 : Number(room[b] <= 0) - Number(room[above] < 0)
      const rise = penalties.overfull * (atA + atB) - draft.burden(up[pin], penalties)
      if (rise - penalties.overload * before > most) continue
      const overload = shifts
        ? feeds.overload(parent[top], pins[top] - pins[pin], load[top] - load[pin]) +
          feeds.overload(otherRoot, otherPins + pins[pin], otherLoad + load[pin]) -
          before
        : 0
      if (rise + penalties.overload * overload > most || (fitting++ > 0 && random.below(fitting) > 0))
        continue
      choice = pin
      choiceOverload = overload
    }
    if (choice < 0) return false
    const change = this.change.trade(up[choice], a, b)
    change.loosePin = a
    change.hope = hope - penalties.overload * choiceOverload
    return draft.attempt(change, penalties, allowance)
  }

  /** Takes out `a` and up to two pins after it, closes the gap, and puts them beside `b`: Or-opt. */
  private relocate(a: number, b: number): boolean {
    const { change, random } = this
    const before = this.beside(a, -1)
    let last = a
    let after = this.beside(a, before)
    for (let more = random.below(4) - 1; more > 0 && after >= 0 && after !== b; more--) {
      const next = this.beside(after, last)
      last = after
      after = next
    }
    if (before < 0) return false
    change.trade(this.wireBetween(a, before), a, b)
    if (after >= 0) change.trade(this.wireBetween(last, after), before, after)
    const other = this.draft.laid.room[b] > 0 && after >= 0 && random.below(2) ? -1 : this.beside(b, -1)
    if (other >= 0) change.trade(this.wireBetween(b, other), last, other)
    return true
  }

  /** Drops a wire at each pin, and joins their other ends too: 2-opt, or an exchange of two strings' tails. */
  private cross(a: number, b: number): boolean {
    const p = this.beside(a, -1)
    const q = this.beside(b, -1)
    if (p < 0 || q < 0 || p === q) return false
    this.change.trade(this.wireBetween(a, p), a, b).trade(this.wireBetween(b, q), p, q)
    return true
  }

  /** The two pins change places. */
  private swap(a: number, b: number): boolean {
    const { parent, up, firstChild } = this.draft.forest
    if (parent[a] < 0 || parent[b] < 0 || parent[a] === parent[b]) return false
    const change = this.change.trade(up[a], parent[a], b).trade(up[b], parent[b], a)
    if (firstChild[a] >= 0) change.trade(up[firstChild[a]], firstChild[a], b)
    if (firstChild[b] >= 0) change.trade(up[firstChild[b]], firstChild[b], a)
    return true
  }

  /** A guess at what cables and paths can gain. Now and then it is bold, so that no change is ruled out. */
  private hopeAt(a: number, b: number): number {
    const { reach, netGroup } = this.draft
    const { overreach } = reach
    if (this.priceSpread === 0 && overreach === 0) return 0
    const boldness = this.random.fraction() ** 3
    const paths = overreach * boldness + reach.overreachAt[a] + reach.overreachAt[b]
    return 4 * boldness * this.priceSpread * netGroup.costFloor(a, b) + this.penalties.overreach * paths
  }

  private overloadAt(a: number, b: number): number {
    const { forest } = this.draft
    if (forest.overload === 0) return 0
    const [first, second] = [forest.branchOf(a), forest.branchOf(b)]
    if (first === second && forest.parent[this.change.from[this.change.size - 1]] >= 0) return 0
    return this.penalties.overload * Math.min(3, forest.overloadAt(first) + forest.overloadAt(second))
  }

  /** Any pin that is wired to this one, other than `except`; or -1. */
  private beside(pin: number, except: number): number {
    const { parent, firstChild, nextSibling } = this.draft.forest
    let choice = parent[pin] === except ? -1 : parent[pin]
    for (let child = firstChild[pin], count = Number(choice >= 0); child >= 0; child = nextSibling[child])
      if (child !== except && (count++ === 0 || this.random.below(count) === 0)) choice = child
    return choice
  }

  private wireBetween(a: number, b: number): number {
    const { parent, up } = this.draft.forest
    return parent[a] === b ? up[a] : up[b]
  }
}

import type { Wiring } from '../../board/board.ts'
import { sortByKey } from '../../geometry/sortByKey.ts'
import type { Random } from '../core/random.ts'
import type { NetGroup, GroupNet } from '../core/netGroup.ts'
import type { Steps } from '../../board/steps.ts'
import type { WireSet } from '../core/wireSet.ts'
import { Tour } from './tour.ts'

const CANDIDATES = 8
const MOST_SURCHARGES = 300_000

/**
 * Shortens a daisy chain by sequential 3-opt moves (which hold 2-opt and Or-opt), and leaves a local
 * optimum by a double-bridge kick. The chain is closed into a tour through one extra stop, the gap, which
 * is no distance from any pin. Stops are the net's pins counted from 0.
 */
export class ChainSearch {
  private readonly netGroup: NetGroup
  private readonly start: number
  private readonly gap: number
  private readonly random: Random
  /** More than any chain's length: what a barred wire costs, and a required wire or a fixed end saves. */
  private readonly penalty: number
  private readonly required = new Set<number>()
  /** What each wire met lately costs beyond its length; absent if none ever does. */
  private readonly surcharges?: Map<number, number>
  private readonly candidates: number[][] = []
  private readonly candidateCosts: number[][] = []
  private tour!: Tour
  private readonly queue: number[] = []
  private readonly queued: Uint8Array
  private tried = 0

  private constructor(wires: WireSet, net: GroupNet, random: Random) {
    const netGroup = (this.netGroup = wires.netGroup)
    const start = (this.start = net.start)
    this.gap = net.end - start
    this.random = random
    this.queued = new Uint8Array(this.gap + 1)
    let across = 0
    for (let pin = start; pin < net.end; pin++)
      across = Math.max(across, 2 * netGroup.straightDistance(start, pin))
    this.penalty = across * Math.sqrt(4 * this.gap) || 1
    if (netGroup.required.length + netGroup.rules.wireRules.length > 0) this.surcharges = new Map()
    for (const [a, b] of netGroup.required)
      if (a >= start && a < net.end) this.required.add(this.key(a - start, b - start))
  }

  /** `forest` is any set of the group's wires without a loop. Its paths are kept, and joined end to end. */
  static *of(
    wires: WireSet,
    weight: Float64Array,
    net: GroupNet,
    forest: Wiring,
    random: Random,
  ): Steps<ChainSearch> {
    const search = new ChainSearch(wires, net, random)
    const { start, gap } = search
    const fixedEnds: number[] = []
    for (let stop = 0; stop < gap; stop++) {
      const pin = start + stop
      const near = wires.atPin.slice(wires.firstAt[pin], wires.firstAt[pin + 1])
      sortByKey(near, weight)
      const others = [gap]
      for (let i = 0; i < Math.min(CANDIDATES, near.length); i++)
        others.push(wires.otherEnd(near[i], pin) - start)
      search.setCandidates(stop, others)
      if (wires.netGroup.cap[pin] < 2) fixedEnds.push(stop)
      if (stop % 256 === 255 || wires.netGroup.rules.due) yield
    }
    search.setCandidates(gap, fixedEnds.slice(0, CANDIDATES))
    search.tour = new Tour([...(yield* search.joinPaths(forest)), gap])
    return search
  }

  /** About a nanosecond each. */
  get work(): number {
    return (this.surcharges ? 60 : 15) * this.tried + this.tour.moved
  }

  wiring(): Wiring {
    const from: number[] = []
    const to: number[] = []
    for (let stop = 0; stop < this.gap; stop++) {
      const next = this.tour.after(stop, true)
      if (next === this.gap) continue
      from.push(this.start + stop)
      to.push(this.start + next)
    }
    return { from, to }
  }

  /** Descends to a local optimum. */
  *descend(): Steps {
    for (let stop = 0; stop <= this.gap; stop++) this.wake(stop)
    while (this.queue.length > 0) {
      this.settle(this.surcharges ? 10 : 200)
      this.tour.commit()
      yield
    }
  }

  /** Kicks the tour and descends again. Returns the gain; a loss is undone, and so is a gain that `accept` refuses. */
  kick(accept: () => boolean, drifts: boolean): number {
    const gain = this.doubleBridge() + this.settle(Infinity)
    const least = 1e-12 * this.penalty
    // On a grid most changes are ties, and drifting through them brings two flaws together to cancel.
    const kept = gain > least ? accept() : drifts && gain > -least
    if (kept) this.tour.commit()
    else this.tour.undo()
    return kept && gain > least ? gain : 0
  }

  private setCandidates(stop: number, others: number[]): void {
    others.sort((a, b) => this.cost(stop, a) - this.cost(stop, b))
    this.candidates[stop] = others
    this.candidateCosts[stop] = others.map((other) => this.cost(stop, other))
  }

  private key(a: number, b: number): number {
    return Math.min(a, b) * this.gap + Math.max(a, b)
  }

  private cost(a: number, b: number): number {
    const { netGroup, start, gap, surcharges } = this
    if (a === gap || b === gap) return netGroup.cap[start + a + b - gap] < 2 ? -this.penalty : 0
    const length = netGroup.straightDistance(start + a, start + b)
    if (!surcharges) return length
    const key = this.key(a, b)
    let surcharge = surcharges.get(key)
    if (surcharge === undefined) {
      surcharge = this.required.has(key)
        ? -this.penalty
        : netGroup.allows(start + a, start + b)
          ? 0
          : this.penalty
      if (surcharges.size > MOST_SURCHARGES) surcharges.clear()
      surcharges.set(key, surcharge)
    }
    return length + surcharge
  }

  /** Walks each path of the forest, and goes on from its end to the nearest end of another. */
  private *joinPaths({ from, to }: Wiring): Steps<number[]> {
    const { start, gap, netGroup } = this
    const links: number[][] = Array.from({ length: gap }, () => [])
    for (let i = 0; i < from.length; i++) {
      const [a, b] = [from[i] - start, to[i] - start]
      if (a < 0 || a >= gap || links[a].length > 1 || links[b].length > 1) continue
      links[a].push(b)
      links[b].push(a)
    }
    const ends = new Set([...links.keys()].filter((stop) => links[stop].length < 2))
    const order: number[] = []
    let [next] = ends
    while (ends.delete(next)) {
      for (let stop: number | undefined = next; stop !== undefined;) {
        const before: number = stop === next ? -1 : order[order.length - 1]
        order.push(stop)
        stop = links[stop].find((other) => other !== before)
      }
      const last = order[order.length - 1]
      ends.delete(last)
      if (ends.size > 200) yield
      let nearest = Infinity
      for (const end of ends) {
        const distance = netGroup.straightDistance(start + last, start + end)
        if (distance < nearest) [nearest, next] = [distance, end]
      }
    }
    return order
  }

  private wake(stop: number): void {
    if (!this.queued[stop]) this.queue.push(stop)
    this.queued[stop] = 1
  }

  private swap(a: number, b: number, c: number, d: number): void {
    this.tour.swap(a, b, c, d)
    this.wake(a)
    this.wake(b)
    this.wake(c)
    this.wake(d)
  }

  private settle(most: number): number {
    let gain = 0
    for (let i = 0; i < most && this.queue.length > 0; i++) {
      const stop = this.queue.pop()!
      this.queued[stop] = 0
      gain += this.improveAt(stop, true) || this.improveAt(stop, false)
    }
    return gain
  }

  /** Makes the first improving move that drops the link after `t1`. Stops are named as by Lin and Kernighan. */
  private improveAt(t1: number, forward: boolean): number {
    const { tour, candidates, candidateCosts } = this
    const least = 1e-12 * this.penalty
    const t2 = tour.after(t1, forward)
    const dropped = this.cost(t1, t2)
    for (let i = 0; i < candidates[t2].length; i++) {
      const t3 = candidates[t2][i]
      const gain1 = dropped - candidateCosts[t2][i]
      if (gain1 <= least) break
      if (t3 === t1 || t3 === tour.after(t2, forward)) continue
      for (let side = 0; side < 2; side++) {
        const closes = side === 0
        const t4 = tour.after(t3, closes !== forward)
        const gain2 = gain1 + this.cost(t3, t4)
        if (closes && gain2 - this.cost(t4, t1) > least) {
          this.swap(t1, t2, t3, t4)
          return gain2 - this.cost(t4, t1)
        }
        for (let j = 0; j < candidates[t4].length; j++) {
          const t5 = candidates[t4][j]
          const gain3 = gain2 - candidateCosts[t4][j]
          this.tried++
          if (gain3 <= least) break
          if (t5 === tour.after(t4, true) || t5 === tour.after(t4, false)) continue
          const gain = closes
            ? this.closeReversed(t1, t2, t3, t4, t5, gain3 - least, forward)
            : this.closeLoop(t1, t2, t3, t4, t5, gain3 - least, forward)
          if (gain > 0) return gain + least
        }
      }
    }
    return 0
  }

  /** The third exchange, where the first two already make a tour. */
  private closeReversed(
    t1: number,
    t2: number,
    t3: number,
    t4: number,
    t5: number,
    open: number,
    forward: boolean,
  ): number {
    if (t5 === t1) return 0
    const t6 = this.tour.after(t5, this.tour.between(t2, t5, t4, forward) === forward)
    const gain = open + this.cost(t5, t6) - this.cost(t6, t1)
    if (gain <= 0) return 0
    this.swap(t1, t2, t3, t4)
    this.swap(t1, t4, t5, t6)
    return gain
  }

  /** The third exchange, where the first two have cut the loop `t2 ... t3` off, and it must be opened again. */
  private closeLoop(
    t1: number,
    t2: number,
    t3: number,
    t4: number,
    t5: number,
    open: number,
    forward: boolean,
  ): number {
    if (!this.tour.between(t2, t5, t3, forward)) return 0
    const after = this.tour.after(t5, forward)
    let gain = open + this.cost(t5, after) - this.cost(after, t1)
    if (gain > 0) {
      this.swap(t1, t2, t4, t3)
      this.swap(t1, t3, t5, after)
      this.swap(t3, t5, t4, t2)
      return gain
    }
    if (t5 === t2) return 0
    const before = this.tour.after(t5, !forward)
    gain = open + this.cost(t5, before) - this.cost(before, t1)
    if (gain <= 0) return 0
    this.swap(t1, t2, t5, before)
    this.swap(t2, t5, t4, t3)
    return gain
  }

  /** Cuts four links, near each other on the board or along the chain, and turns A B C D into A D C B. */
  private doubleBridge(): number {
    const { tour, random, candidates } = this
    const size = this.gap + 1
    const places = new Set<number>()
    const wander = size < 3000 && random.below(2) === 0
    let stop = random.below(this.gap)
    while (places.size < 4) {
      places.add(tour.place[stop])
      if (wander && stop !== this.gap && random.below(50) > 0) {
        for (let hops = 1 + random.below(12); hops > 0; hops--) {
          const next = candidates[stop][random.below(candidates[stop].length)]
          if (next !== this.gap) stop = next
        }
      } else {
        stop = tour.stops[(tour.place[stop] + 1 + random.below(30)) % size]
      }
    }
    const [a2, b2, c2, d2] = [...places].sort((p, q) => p - q).map((place) => tour.stops[place])
    const [b1, c1, d1, a1] = [a2, b2, c2, d2].map((cut) => tour.after(cut, true))
    const dropped = this.cost(a2, b1) + this.cost(b2, c1) + this.cost(c2, d1) + this.cost(d2, a1)
    this.swap(a2, b1, a1, d2)
    this.swap(a2, d2, c2, d1)
    this.swap(d2, c2, b2, c1)
    this.swap(c2, b2, a1, b1)
    this.tried += 40
    return dropped - this.cost(a2, d1) - this.cost(d2, c1) - this.cost(c2, b1) - this.cost(b2, a1)
  }
}

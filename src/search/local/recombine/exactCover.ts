import type { Steps } from '../../../board/steps.ts'
import type { Draft } from '../draft/draft.ts'
import type { Branch } from './branchPool.ts'
import type { Ranking } from './branchPrices.ts'

/**
 * Looks for branches that feed every pin once and do not clash, depth first. It always covers the pin that has
 * the fewest branches left, and gives up where the reduced costs add up to the best layout known.
 */
export class ExactCover {
  best?: Branch[]
  private readonly draft: Draft
  private readonly branches: Branch[]
  private readonly reduced: Float64Array
  private readonly bound: number
  private toBeat: number
  /** Each branch's pins, as bits and as a list. */
  private readonly words: number
  private readonly bits: Int32Array
  private readonly firstPin: Int32Array
  private readonly pins: Int32Array
  private readonly chosen: Branch[]
  private readonly room: Int32Array
  private readonly counts: Int32Array
  private readonly leastShare: Float64Array
  /** For each depth, the branches that still fit. */
  private readonly lists: Int32Array[] = []
  private lastWork = 0
  private pauseAt = 0

  /** It feeds the pins that the `fixed` branches leave, for less than `toBeat`. */
  constructor(draft: Draft, { branches, reduced, bound }: Ranking, fixed: Branch[], toBeat: number) {
    const { pinCount, cap } = draft.netGroup
    this.draft = draft
    this.branches = branches
    this.reduced = reduced.map((own) => Math.max(0, own))
    this.bound = bound
    this.toBeat = toBeat
    this.words = (pinCount + 31) >> 5
    this.bits = new Int32Array(this.words * branches.length)
    this.firstPin = new Int32Array(branches.length + 1)
    this.pins = Int32Array.from(branches.flatMap(({ pins }) => pins))
    branches.forEach(({ pins }, i) => {
      this.firstPin[i + 1] = this.firstPin[i] + pins.length
      for (const pin of pins) this.bits[i * this.words + (pin >> 5)] |= 1 << pin
    })
    this.chosen = [...fixed]
    this.room = cap.slice()
    for (const { root } of fixed) this.room[root]--
    this.counts = new Int32Array(pinCount)
    this.leastShare = new Float64Array(pinCount)
  }

  /** False if it ran out of work. */
  *search(work: number): Steps<boolean> {
    const { laid, netGroup } = this.draft
    this.lastWork = laid.work + work
    const all = this.listAt(this.chosen.length)
    for (let i = 0; i < all.length; i++) all[i] = i
    const pinsLeft = this.chosen.reduce((left, { pins }) => left - pins.length, netGroup.treeSize)
    // A cheap cover by the most promising branches narrows the gap for the wider searches.
    for (let count = 2 * pinsLeft; laid.work < this.lastWork; count = Math.ceil(1.4 * count)) {
      yield* this.extend(Math.min(count, all.length), pinsLeft, this.bound, 0)
      if (count >= all.length) break
    }
    return laid.work < this.lastWork
  }

  private listAt(depth: number): Int32Array {
    return (this.lists[depth] ??= new Int32Array(this.branches.length))
  }

  private *extend(count: number, pinsLeft: number, bound: number, cost: number): Steps {
    const { chosen, branches, reduced, room, bits, words } = this
    const { laid } = this.draft
    if (pinsLeft === 0 && cost < this.toBeat) [this.best, this.toBeat] = [[...chosen], cost]
    const list = this.listAt(chosen.length)
    const pin = this.scarcestPin(list, count, pinsLeft, this.toBeat - bound)
    for (let i = 0; pin >= 0 && i < count && laid.work < this.lastWork; i++) {
      const next = list[i]
      if (bound + reduced[next] >= this.toBeat) break
      if ((bits[next * words + (pin >> 5)] & (1 << pin)) === 0) continue
      const branch = branches[next]
      if (room[branch.root] === 0) continue
      const left = this.fitting(list, count, next, this.toBeat - bound - reduced[next])
      if (this.clashes(branch)) continue
      chosen.push(branch)
      room[branch.root]--
      yield* this.extend(left, pinsLeft - branch.pins.length, bound + reduced[next], cost + branch.cost)
      room[branch.root]++
      chosen.pop()
    }
    if (laid.work < this.pauseAt) return
    this.pauseAt = laid.work + 2e6
    yield
  }

  /** Fills the next depth's list with the branches that share no pin with `taken`. Returns how many. */
  private fitting(list: Int32Array, count: number, taken: number, gap: number): number {
    const { bits, words, reduced } = this
    const next = this.listAt(this.chosen.length + 1)
    let size = 0
    for (let i = 0; i < count && reduced[list[i]] < gap; i++) {
      let shared = 0
      for (let word = 0; word < words; word++)
        shared |= bits[list[i] * words + word] & bits[taken * words + word]
      if (shared === 0) next[size++] = list[i]
    }
    this.draft.laid.work += 200 + 2 * words * count
    return size
  }

  /** -1 if some pin has no branch left, or if the pins' least shares of reduced cost fill the gap. */
  private scarcestPin(list: Int32Array, count: number, pinsLeft: number, gap: number): number {
    const { counts, leastShare, firstPin, pins, reduced } = this
    counts.fill(0)
    leastShare.fill(Infinity)
    for (let i = 0; i < count; i++) {
      const end = firstPin[list[i] + 1]
      const share = reduced[list[i]] / (end - firstPin[list[i]])
      for (let at = firstPin[list[i]]; at < end; at++) {
        counts[pins[at]]++
        if (share < leastShare[pins[at]]) leastShare[pins[at]] = share
      }
    }
    this.draft.laid.work += 4 * counts.length + 30 * count
    let scarcest = -1
    for (let pin = 0; pin < counts.length; pin++) {
      if (counts[pin] === 0) continue
      pinsLeft--
      gap -= leastShare[pin]
      if (scarcest < 0 || counts[pin] < counts[scarcest]) scarcest = pin
    }
    return pinsLeft > 0 || gap <= 0 ? -1 : scarcest
  }

  /** The branches were faultless among their own neighbours, so a clash mostly involves a wire from a source. */
  private clashes({ wires }: Branch): boolean {
    const { laid, netGroup } = this.draft
    if (!netGroup.hasPairRules) return false
    for (const other of this.chosen) {
      laid.work += 8 * (wires.length + other.wires.length)
      for (const wire of other.wires) if (laid.clash(wires[0], wire)) return true
      for (const wire of wires) if (laid.clash(other.wires[0], wire)) return true
    }
    return false
  }
}

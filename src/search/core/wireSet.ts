import Flatbush from 'flatbush'
import type { Wiring } from '../../board/board.ts'
import type { NetGroup } from './netGroup.ts'
import type { Steps } from '../../board/steps.ts'

const WIRES_PER_INDEX = 20_000
/** Past this many clashes in all, which takes a spacing far wider than the pins', they are found anew each time. */
const MOST_CLASHES_KEPT = 2e7
const NONE = new Int32Array(0)

/** Gathers wires of a group, each once. */
export class WireList implements Wiring {
  readonly from: number[] = []
  readonly to: number[] = []
  private readonly known = new Set<number>()

  add(a: number, b: number): void {
    if (a > b) return this.add(b, a)
    // The pair's place among all pairs.
    const key = (b * (b - 1)) / 2 + a
    if (a === b || this.known.has(key)) return
    this.known.add(key)
    this.from.push(a)
    this.to.push(b)
  }
}

/** Numbered candidate wires of a group, with the wires at each pin and the wires that each clashes with. */
export class WireSet implements Wiring {
  readonly netGroup: NetGroup
  readonly count: number
  readonly from: Int32Array
  readonly to: Int32Array
  readonly length: Float64Array
  /** The wires at pin `p` are `atPin[firstAt[p]]` up to, but without, `atPin[firstAt[p + 1]]`. */
  readonly firstAt: Int32Array
  readonly atPin: Int32Array
  private readonly knownClashes: (Int32Array | undefined)[]
  private clashesKept = 0
  /** The wires' boxes, in several indexes so that none takes long to build. */
  private readonly boxes: Flatbush[] = []

  private constructor(netGroup: NetGroup, { from, to }: Wiring) {
    this.netGroup = netGroup
    this.count = from.length
    this.from = Int32Array.from(from)
    this.to = Int32Array.from(to)
    this.length = new Float64Array(this.count)
    this.firstAt = new Int32Array(netGroup.pinCount + 1)
    this.atPin = new Int32Array(2 * this.count)
    this.knownClashes = netGroup.hasPairRules ? new Array(this.count).fill(undefined) : []
    const { firstAt, atPin } = this
    for (let wire = 0; wire < this.count; wire++) {
      this.length[wire] = netGroup.length(from[wire], to[wire])
      firstAt[from[wire]]++
      firstAt[to[wire]]++
    }
    for (let pin = 1; pin <= netGroup.pinCount; pin++) firstAt[pin] += firstAt[pin - 1]
    for (let wire = this.count - 1; wire >= 0; wire--)
      atPin[--firstAt[from[wire]]] = atPin[--firstAt[to[wire]]] = wire
  }

  static *of(netGroup: NetGroup, wiring: Wiring): Steps<WireSet> {
    yield
    const wires = new WireSet(netGroup, wiring)
    do yield
    while (wires.indexMore())
    return wires
  }

  otherEnd(wire: number, pin: number): number {
    return this.from[wire] + this.to[wire] - pin
  }

  /** The wire between two pins, or -1. */
  find(a: number, b: number): number {
    const { firstAt, atPin } = this
    if (firstAt[a + 1] - firstAt[a] > firstAt[b + 1] - firstAt[b]) return this.find(b, a)
    for (let i = firstAt[a]; i < firstAt[a + 1]; i++) if (this.otherEnd(atPin[i], a) === b) return atPin[i]
    return -1
  }

  /** The numbers of those of the given wires that are in the set. */
  findAll({ from, to }: Wiring): number[] {
    return Array.from(from, (a, i) => this.find(a, to[i])).filter((wire) => wire >= 0)
  }

  /** The wires that have both ends among `pins`. */
  among(pins: Iterable<number>): number[] {
    const members = new Set(pins)
    const wires: number[] = []
    for (const pin of members) {
      for (let i = this.firstAt[pin]; i < this.firstAt[pin + 1]; i++) {
        const wire = this.atPin[i]
        if (this.from[wire] === pin && members.has(this.to[wire])) wires.push(wire)
      }
    }
    return wires
  }

  pick(wires: Iterable<number>): { from: Int32Array; to: Int32Array } {
    const from = Int32Array.from(wires)
    return { to: from.map((wire) => this.to[wire]), from: from.map((wire) => this.from[wire]) }
  }

  /** Found on first use: a table of all clashes would be far larger than the part that a search needs. */
  clashesOf(wire: number): Int32Array {
    return this.netGroup.hasPairRules ? (this.knownClashes[wire] ?? this.findClashes(wire)) : NONE
  }

  /** Finds many wires' clashes ahead of their use, with pauses. */
  *findClashesOf(wires: Iterable<number>): Steps {
    yield
    if (!this.netGroup.hasPairRules) return
    for (const wire of wires) {
      if (this.clashesKept > MOST_CLASHES_KEPT) return
      this.clashesOf(wire)
      if (this.netGroup.rules.due) yield
    }
  }

  private findClashes(wire: number): Int32Array {
    const { from, to, netGroup } = this
    const [a, b] = [from[wire], to[wire]]
    const near = this.wiresNear(a, b)
    const clashes = Int32Array.from(
      near.filter((other) => other !== wire && netGroup.clashes(a, b, from[other], to[other])),
    )
    if ((this.clashesKept += clashes.length) <= MOST_CLASHES_KEPT) this.knownClashes[wire] = clashes
    return clashes
  }

  private wiresNear(a: number, b: number): number[] {
    const { x, y, rules } = this.netGroup
    if (rules.reach < 0)
      return [a, b].flatMap((pin) => [...this.atPin.subarray(this.firstAt[pin], this.firstAt[pin + 1])])
    const minX = Math.min(x[a], x[b]) - rules.reach
    const minY = Math.min(y[a], y[b]) - rules.reach
    const maxX = Math.max(x[a], x[b]) + rules.reach
    const maxY = Math.max(y[a], y[b]) + rules.reach
    const near: number[] = []
    this.boxes.forEach((index, i) => {
      for (const place of index.search(minX, minY, maxX, maxY)) near.push(i * WIRES_PER_INDEX + place)
    })
    return near
  }

  /** False once every wire that needs it is indexed. */
  private indexMore(): boolean {
    const { x, y, rules, hasPairRules } = this.netGroup
    const first = this.boxes.length * WIRES_PER_INDEX
    if (first >= this.count || !hasPairRules || rules.reach < 0) return false
    const index = new Flatbush(Math.min(WIRES_PER_INDEX, this.count - first))
    for (let wire = first; wire < first + index.numItems; wire++) {
      const p = this.from[wire]
      const q = this.to[wire]
      index.add(Math.min(x[p], x[q]), Math.min(y[p], y[q]), Math.max(x[p], x[q]), Math.max(y[p], y[q]))
    }
    index.finish()
    this.boxes.push(index)
    return true
  }
}

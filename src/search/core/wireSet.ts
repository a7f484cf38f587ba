import Flatbush from 'flatbush'
import type { Wiring } from '../../board/board.ts'
import type { Steps } from '../../board/steps.ts'
import type { Route } from '../../routes/route.ts'
import type { NetGroup } from './netGroup.ts'

const WIRES_PER_INDEX = 8000
/** Past this many clashes in all, which takes a spacing far wider than the pins', they are found anew each time. */
const MOST_CLASHES_KEPT = 2e7
const NONE = new Int32Array(0)

/** Gathers pairs of pins of a group, each once. */
export class WireList implements Wiring {
  readonly from: number[] = []
  readonly to: number[] = []
  private readonly known = new Set<number>()

  add(a: number, b: number): void {
    if (a > b) return this.add(b, a)
    const key = pairNumber(a, b)
    if (a === b || this.known.has(key)) return
    this.known.add(key)
    this.from.push(a)
    this.to.push(b)
  }
}

/** A pair's place among all pairs. */
function pairNumber(a: number, b: number): number {
  return a < b ? (b * (b - 1)) / 2 + a : (a * (a - 1)) / 2 + b
}

export function joinWirings(pieces: Wiring[]): Wiring {
  return {
    from: pieces.flatMap(({ from }) => Array.from(from)),
    to: pieces.flatMap(({ to }) => Array.from(to)),
    ...(pieces.some(({ form }) => form) && {
      form: pieces.flatMap(({ from, form }) => Array.from(from, (_, i) => form?.[i] ?? 0)),
    }),
  }
}

/** Every form of these pairs of pins, barred ones included. */
export function* allForms(netGroup: NetGroup, pairs: Wiring): Steps<Wiring> {
  if (netGroup.rules.routes.oneForm) return pairs
  const wiring = { from: new Array<number>(), to: new Array<number>(), form: new Array<number>() }
  for (let i = 0; i < pairs.from.length; i++) {
    for (let form = 0; form < netGroup.formCount(pairs.from[i], pairs.to[i]); form++) {
      wiring.from.push(pairs.from[i])
      wiring.to.push(pairs.to[i])
      wiring.form.push(form)
    }
    if (netGroup.rules.due) yield
  }
  return wiring
}

/**
 * Numbered candidate wires of a group, with the wires at each pin and the wires that each clashes with.
 * A wire is one form of a pair of pins. Its siblings, the pair's other forms, are parallel edges.
 */
export class WireSet implements Wiring {
  readonly netGroup: NetGroup
  readonly count: number
  readonly from: Int32Array
  readonly to: Int32Array
  /** Absent where no pair has a second form. */
  readonly form?: Uint8Array
  readonly length: Float64Array
  /** What each costs in the cheapest cable, and so at least. */
  readonly cost: Float64Array
  /** Leads from a wire through its siblings, and back to it. */
  readonly nextForm: Int32Array
  /** The wires at pin `p` are `atPin[firstAt[p]]` up to, but without, `atPin[firstAt[p + 1]]`. */
  readonly firstAt: Int32Array
  readonly atPin: Int32Array
  private readonly knownClashes: (Int32Array | undefined)[]
  private clashesKept = 0
  /** The wires' boxes, in several indexes so that none takes long to build. */
  private readonly boxes: Flatbush[] = []
  /** Where wires bend, their routes are held here, as finding one by its pins would slow every test. */
  private readonly routes: Route[] = []

  private constructor(netGroup: NetGroup, { from, to, form }: Wiring) {
    const { routes } = netGroup.rules
    this.netGroup = netGroup
    this.count = from.length
    this.from = Int32Array.from(from)
    this.to = Int32Array.from(to)
    if (!routes.oneForm) this.form = form ? Uint8Array.from(form) : new Uint8Array(this.count)
    this.length = new Float64Array(this.count)
    this.cost = routes.jumperCost || routes.cables.any ? new Float64Array(this.count) : this.length
    this.nextForm = new Int32Array(this.count)
    this.firstAt = new Int32Array(netGroup.pinCount + 1)
    this.atPin = new Int32Array(2 * this.count)
    this.knownClashes = netGroup.hasPairRules ? new Array(this.count).fill(undefined) : []
    const { firstAt, atPin } = this
    for (let wire = 0; wire < this.count; wire++) {
      this.nextForm[wire] = wire
      firstAt[from[wire]]++
      firstAt[to[wire]]++
    }
    for (let pin = 1; pin <= netGroup.pinCount; pin++) firstAt[pin] += firstAt[pin - 1]
    for (let wire = this.count - 1; wire >= 0; wire--)
      atPin[--firstAt[from[wire]]] = atPin[--firstAt[to[wire]]] = wire
    if (this.form) this.linkSiblings()
  }

  /** Just these forms. */
  static *of(netGroup: NetGroup, wiring: Wiring): Steps<WireSet> {
    yield
    const wires = new WireSet(netGroup, wiring)
    for (let wire = 0; wire < wires.count;) {
      wire = wires.measureFrom(wire)
      yield
    }
    while (wires.indexMore()) yield
    return wires
  }

  /** Every form of these pairs of pins. */
  static *ofPairs(netGroup: NetGroup, pairs: Wiring): Steps<WireSet> {
    return yield* WireSet.of(netGroup, yield* allForms(netGroup, pairs))
  }

  otherEnd(wire: number, pin: number): number {
    return this.from[wire] + this.to[wire] - pin
  }

  /** As `Routes.peek`. */
  route(wire: number, slot = 0): Route {
    if (this.routes.length > 0) return this.routes[wire]
    return this.netGroup.route(this.from[wire], this.to[wire], this.form?.[wire], slot)
  }

  /** Whether no rule bars a wire. */
  allows(wire: number): boolean {
    return this.netGroup.allowsForm(this.from[wire], this.to[wire], this.form?.[wire] ?? 0)
  }

  /** A wire and its siblings. */
  formsOf(wire: number): number[] {
    const forms = [wire]
    for (let other = this.nextForm[wire]; other !== wire; other = this.nextForm[other]) forms.push(other)
    return forms
  }

  areSiblings(wire: number, other: number): boolean {
    return pairNumber(this.from[wire], this.to[wire]) === pairNumber(this.from[other], this.to[other])
  }

  /** The wire between two pins, in this form or else in the first that the set has; or -1. */
  find(a: number, b: number, form?: number): number {
    const { firstAt, atPin } = this
    if (firstAt[a + 1] - firstAt[a] > firstAt[b + 1] - firstAt[b]) return this.find(b, a, form)
    for (let i = firstAt[a]; i < firstAt[a + 1]; i++) {
      const wire = atPin[i]
      if (this.otherEnd(wire, a) === b && (form === undefined || form === (this.form?.[wire] ?? 0)))
        return wire
    }
    return -1
  }

  /** The numbers of those of the given wires that are in the set. */
  findAll({ from, to, form }: Wiring): number[] {
    return Array.from(from, (a, i) => this.find(a, to[i], form?.[i])).filter((wire) => wire >= 0)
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

  pick(wires: Iterable<number>): { from: Int32Array; to: Int32Array; form?: Uint8Array } {
    const { from, to, form } = this
    const picked = Int32Array.from(wires)
    return {
      from: picked.map((wire) => from[wire]),
      to: picked.map((wire) => to[wire]),
      ...(form && { form: Uint8Array.from(picked, (wire) => form[wire]) }),
    }
  }

  /** Whether a rule keeps two wires from being used together. Siblings never are, but that is no clash. */
  clash(wire: number, other: number): boolean {
    if (wire === other || (this.form && this.areSiblings(wire, other))) return false
    return this.netGroup.rules.clashing(this.route(wire), this.route(other, 1)) !== undefined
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

  private linkSiblings(): void {
    const { firstAt, atPin, nextForm } = this
    const seen = new Int32Array(this.netGroup.pinCount).fill(-1)
    for (let pin = 0; pin < seen.length; pin++) {
      for (let i = firstAt[pin]; i < firstAt[pin + 1]; i++) {
        const wire = atPin[i]
        const other = this.otherEnd(wire, pin)
        if (other < pin) continue
        const before = seen[other]
        seen[other] = wire
        if (before < 0 || !this.areSiblings(before, wire)) continue
        nextForm[wire] = nextForm[before]
        nextForm[before] = wire
      }
    }
  }

  /** Measures wires until routing has taken long. Returns the first that is left. */
  private measureFrom(first: number): number {
    const { netGroup, from, to, form, length, cost } = this
    const bends = netGroup.rules.routes.routing !== 'straight'
    for (let wire = first; wire < this.count; wire++) {
      length[wire] = netGroup.length(from[wire], to[wire], form?.[wire])
      if (cost !== length) cost[wire] = netGroup.leastCost(from[wire], to[wire], form?.[wire])
      if (!bends) continue
      this.routes.push(netGroup.route(from[wire], to[wire], form?.[wire]))
      if (netGroup.rules.due || wire % 16_384 === 16_383) return wire + 1
    }
    return this.count
  }

  private findClashes(wire: number): Int32Array {
    const clashes = Int32Array.from(this.wiresNear(wire).filter((other) => this.clash(wire, other)))
    if ((this.clashesKept += clashes.length) <= MOST_CLASHES_KEPT) this.knownClashes[wire] = clashes
    return clashes
  }

  private wiresNear(wire: number): number[] {
    const { reach } = this.netGroup.rules
    const star = (pin: number): number[] => [...this.atPin.subarray(this.firstAt[pin], this.firstAt[pin + 1])]
    if (reach < 0) return [...star(this.from[wire]), ...star(this.to[wire])]
    const { minX, minY, maxX, maxY } = this.route(wire)
    const near: number[] = []
    this.boxes.forEach((index, i) => {
      for (const place of index.search(minX - reach, minY - reach, maxX + reach, maxY + reach))
        near.push(i * WIRES_PER_INDEX + place)
    })
    return near
  }

  /** False once every wire that needs it is indexed. */
  private indexMore(): boolean {
    const { rules, hasPairRules } = this.netGroup
    const first = this.boxes.length * WIRES_PER_INDEX
    if (first >= this.count || !hasPairRules || rules.reach < 0) return false
    const index = new Flatbush(Math.min(WIRES_PER_INDEX, this.count - first))
    for (let wire = first; wire < first + index.numItems; wire++) {
      const { minX, minY, maxX, maxY } = this.route(wire)
      index.add(minX, minY, maxX, maxY)
    }
    index.finish()
    this.boxes.push(index)
    return true
  }
}

import { listNames } from '../../board/wording.ts'
import { orderByKey } from '../../geometry/sortByKey.ts'
import { type Found, wiringOf } from '../core/bestLayouts.ts'
import type { NetGroup } from '../core/netGroup.ts'
import type { Steps } from '../../board/steps.ts'

const SIZES = [3, 5, 8, 12, 18]
const MOST_CANDIDATES = 60_000
const MOST_SPOTS = 6
/** Nanoseconds, roughly, to test one wire against another. */
const WORK_PER_TEST = 60
const WORK_PER_ROUTING_STEP = 50

interface Candidate {
  a: number
  b: number
  form: number
}

/**
 * Proves that a design has no layout because of one crowded spot, which the partition would rediscover under
 * every wiring of the rest. In a valid layout, the wires at a few pins join each of them to some pin beyond
 * those few, and break no cap, bar or rule on pairs among themselves. If no such wires exist, no layout does.
 * Each form of a wire is a candidate of its own, and one of several sources is as good as a pin beyond.
 */
export class CrowdProof {
  /** About a nanosecond each. */
  work = 0
  private readonly netGroup: NetGroup
  private pause = 0
  private deadline = 0

  constructor(netGroup: NetGroup) {
    this.netGroup = netGroup
  }

  /** Tries the spots where `closest` breaks something, with ever more effort. It ends only with a proof. */
  *search(closest: () => Found | undefined): Steps<string> {
    const { rules, boardPins } = this.netGroup
    for (let budget = 1e6; ; budget *= 2) {
      const start = this.work
      for (const nearest of this.spots(closest())) {
        for (const size of SIZES) {
          const pins = nearest.slice(0, size)
          const wirable = yield* this.wirable(pins, budget)
          if (wirable === undefined) break
          if (wirable) continue
          const names = (yield* this.fewest(pins, budget))
            .sort((a, b) => a - b)
            .map((pin) => rules.board.ids[boardPins[pin]])
          return `${listNames(names, 8)} cannot ${names.length > 1 ? 'all ' : ''}be wired: every way to reach ${names.length > 1 ? 'them' : 'it'} breaks a constraint`
        }
      }
      // A pass that settled every spot cheaply is charged in full, so that it is seldom repeated.
      this.work = Math.max(this.work, start + budget)
      yield
    }
  }

  /** For each violation, the pins nearest to it. */
  private *spots(tree: Found | undefined): Iterable<number[]> {
    const { inspector, rules, x, y } = this.netGroup
    for (const breach of tree ? inspector.breaches(wiringOf(rules.board, tree), MOST_SPOTS) : []) {
      const [atX, atY] = breach.describe().at
      const distance = x.map((_, pin) => Math.hypot(x[pin] - atX, y[pin] - atY))
      this.work += 300 * x.length
      yield [...orderByKey(distance).subarray(0, SIZES.at(-1))]
    }
  }

  private *fewest(pins: number[], budget: number): Steps<number[]> {
    let kept = pins
    for (const pin of [...pins].reverse()) {
      const rest = kept.filter((other) => other !== pin)
      if ((yield* this.wirable(rest, budget)) === false) kept = rest
    }
    return kept
  }

  /** Whether wires can lead out from these pins; nothing if the budget runs out first. */
  private *wirable(pins: number[], budget: number): Steps<boolean | undefined> {
    const { netGroup } = this
    const { routes } = netGroup.rules
    this.deadline = this.work + budget
    const netSize = (pin: number): number =>
      netGroup.nets[netGroup.netOf[pin]].end - netGroup.nets[netGroup.netOf[pin]].start
    if (pins.reduce((sum, pin) => sum + netSize(pin), 0) > MOST_CANDIDATES) return undefined
    // A net that lies wholly among the pins needs one of them to lead to.
    const inner = pins.filter((pin) => {
      const { start, end, sources } = netGroup.nets[netGroup.netOf[pin]]
      if (sources.length > 1) return !sources.includes(pin)
      return pin !== start || pins.filter((other) => other >= start && other < end).length < end - start
    })
    const candidates: Candidate[] = []
    for (const [place, a] of inner.entries()) {
      const { start, end } = netGroup.nets[netGroup.netOf[a]]
      for (let b = start; b < end; b++) {
        const other = inner.indexOf(b)
        const routed = routes.work
        for (let form = 0; (other < 0 || other > place) && form < netGroup.formCount(a, b); form++)
          if (netGroup.allowsForm(a, b, form)) candidates.push({ a, b, form })
        this.work += WORK_PER_ROUTING_STEP * (routes.work - routed)
        if (!this.spend(3) && !netGroup.rules.due) continue
        if (this.work > this.deadline) return undefined
        yield
      }
    }
    const order = orderByKey(Float64Array.from(candidates, ({ a, b }) => netGroup.straightDistance(a, b)))
    yield
    const shortestFirst = Array.from(order, (i) => candidates[i])
    return yield* this.extend(shortestFirst, new Map(inner.map((pin) => [pin, pin])), [])
  }

  /**
   * `groupOf` holds the pins that do not lead out yet, by the group that `taken` joins them in. Some wire must
   * leave each group, so all that leave the group with the fewest are tried.
   */
  private *extend(
    open: Candidate[],
    groupOf: Map<number, number>,
    taken: number[],
  ): Steps<boolean | undefined> {
    const { netGroup } = this
    const leaving = new Map([...groupOf.values()].map((group): [number, Candidate[]] => [group, []]))
    if (leaving.size === 0) return true
    for (const wire of open) for (const pin of [wire.a, wire.b]) leaving.get(groupOf.get(pin)!)?.push(wire)
    const choices = [...leaving.values()].reduce((a, b) => (b.length < a.length ? b : a))
    const tried = new Set<Candidate>()
    for (const choice of choices) {
      if (this.work > this.deadline) return undefined
      const { a, b, form } = choice
      const joined = [groupOf.get(a), groupOf.get(b)]
      const next = new Map<number, number>()
      for (const [pin, group] of groupOf) {
        if (!joined.includes(group)) next.set(pin, group)
        else if (!joined.includes(undefined)) next.set(pin, joined[0]!)
      }
      const ends = [...taken, a, b]
      const full = [a, b].filter((pin) => ends.filter((end) => end === pin).length >= netGroup.cap[pin])
      tried.add(choice)
      const rest = open.filter(
        (wire) =>
          next.get(wire.a) !== next.get(wire.b) &&
          !tried.has(wire) &&
          !full.includes(wire.a) &&
          !full.includes(wire.b) &&
          !netGroup.rules.clashing(netGroup.route(a, b, form), netGroup.route(wire.a, wire.b, wire.form, 1)),
      )
      if (this.spend(2 * open.length)) yield
      const wirable = yield* this.extend(rest, next, ends)
      if (wirable !== false) return wirable
    }
    return false
  }

  /** True when it is time to yield. */
  private spend(tests: number): boolean {
    this.work += WORK_PER_TEST * tests
    if (this.work < this.pause) return false
    this.pause = this.work + 3e5
    return true
  }
}

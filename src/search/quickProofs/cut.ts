import { describeConstraint, type Setting } from '../../constraints/kinds.ts'
import type { Rulebook } from '../../constraints/rulebook.ts'
import type { Constraint } from '../../design/types.ts'
import { formatLength, listNames, netLabel } from '../../board/wording.ts'
import { PointIndex } from '../../geometry/pointIndex.ts'
import { DisjointSets } from '../../trees/disjointSets.ts'
import { isObstacle, NO_ROUTE, type Proof } from './proof.ts'

/** A net up to this size is scanned without an index. */
const SMALL_NET = 24
/** How many neighbours a pin tries, round by round, before all of its wires are tried. */
const NEIGHBOUR_ROUNDS = [2, 8, 32]
/** A cut between two large parts has too many wires to try; that proof is left to the search. */
const TRIES = { base: 250_000, perPin: 25 }
/** So much of a router's work takes as long as one try. */
const ROUTING_A_TRY = 20

/** The tightest upper limit on the length of a net's wires: every wire longer than `longest` is barred. */
export function lengthLimit(
  { board, wireRules }: Rulebook,
  net: number,
): { longest: number; constraint: Constraint } | undefined {
  let tightest
  for (const { constraint } of wireRules) {
    if (constraint.kind !== 'wireLength' || constraint.max === undefined) continue
    const longest = constraint.max + board.tolerance
    const applies = constraint.nets?.includes(board.netNames[net]) ?? true
    if (applies && longest < (tightest?.longest ?? Infinity)) tightest = { longest, constraint }
  }
  return tightest
}

/**
 * A net has no layout if every form of every wire between some of its pins and the rest is barred. Its sources
 * count as joined. No route is shorter than the straight line, so far pins are ruled out with no routing.
 */
export function* cutProof(rules: Rulebook): Proof {
  if (rules.wireRules.length === 0) return undefined
  const budget = {
    tries: TRIES.base + TRIES.perPin * rules.board.pinCount + rules.routes.work / ROUTING_A_TRY,
  }
  for (const [net, pins] of rules.board.netPins.entries()) {
    const reason = pins.length > 1 && (yield* new NetParts(rules, net, budget).findCut())
    if (reason) return reason
  }
  return undefined
}

/** The parts into which the allowed wires found so far join a net. Pins are places in the net's list. */
class NetParts {
  private readonly rules: Rulebook
  private readonly net: number
  private readonly pins: number[]
  private readonly budget: { tries: number }
  private readonly joined: DisjointSets
  private readonly limit: ReturnType<typeof lengthLimit>
  private readonly index?: PointIndex

  constructor(rules: Rulebook, net: number, budget: { tries: number }) {
    const { x, y, netPins, isSource } = rules.board
    this.rules = rules
    this.net = net
    this.pins = netPins[net]
    this.budget = budget
    this.joined = new DisjointSets(this.pins.length)
    const sources = [...this.pins.keys()].filter((place) => isSource[this.pins[place]])
    for (const source of sources) this.joined.union(sources[0], source)
    // Routing is dear, so it is spent on near pins, whose routes the search will want too.
    if (this.pins.length <= SMALL_NET && rules.routes.routing === 'straight') return
    this.limit = lengthLimit(rules, net)
    this.index = new PointIndex(
      this.pins.map((pin) => x[pin]),
      this.pins.map((pin) => y[pin]),
    )
  }

  *findCut(): Proof {
    if (this.index) yield* this.joinNeighbours(this.index)
    while (this.joined.size(0) < this.pins.length) {
      // Small parts have the fewest wires to try, and make the clearest messages.
      for (const part of this.partsButLargest()) {
        if (this.joined.size(part[0]) > part.length) continue
        const blamed = yield* this.joinOrBlame(part)
        if (blamed) return this.describeCut(part, blamed)
        if (this.isSpent) return undefined
      }
    }
    return undefined
  }

  private get isSpent(): boolean {
    return this.budget.tries < this.rules.routes.work / ROUTING_A_TRY
  }

  private *joinNeighbours(index: PointIndex): Generator<void> {
    const { pins, joined, rules } = this
    for (const count of NEIGHBOUR_ROUNDS) {
      for (let a = 0; a < pins.length; a++) {
        if (a % 8 === 0) yield
        if (2 * joined.size(a) > pins.length) continue
        for (const b of index.nearest(a, count, this.limit?.longest)) {
          if (joined.find(a) !== joined.find(b) && rules.allows(pins[a], pins[b])) joined.union(a, b)
          if (this.isSpent) return
          if (rules.due) yield
        }
      }
    }
  }

  private partsButLargest(): number[][] {
    const parts = new Map<number, number[]>()
    for (const place of this.pins.keys()) {
      const root = this.joined.find(place)
      if (!parts.get(root)?.push(place)) parts.set(root, [place])
    }
    return [...parts.values()].sort((p, q) => p.length - q.length).slice(0, -1)
  }

  /** Joins the part to another, unless all of its wires to others are barred: then it returns by what. */
  private *joinOrBlame(part: number[]): Generator<void, Set<Constraint> | undefined> {
    const { rules, pins, joined, limit, index } = this
    const blamed = new Set<Constraint>()
    let barringAll = rules.wireRules
    for (const a of part) {
      let tried = 0
      // The margin keeps the index's own rounding from hiding a wire just at the limit.
      const others = limit && index ? index.nearest(a, Infinity, limit.longest * (1 + 1e-12)) : pins.keys()
      for (const b of others) {
        this.budget.tries--
        if (this.isSpent) return undefined
        if (this.budget.tries % 64 < 1 || rules.due) yield
        if (joined.find(a) === joined.find(b)) continue
        for (let form = 0; form < rules.routes.formCount(pins[a], pins[b]); form++) {
          const wire = rules.routes.peek(pins[a], pins[b], form)
          const rule = rules.barring(wire)
          if (!rule) return void joined.union(a, b)
          blamed.add(rule.constraint)
          barringAll = barringAll.filter((other) => other === rule || other.bars(wire))
        }
        tried++
      }
      if (limit && tried < pins.length - part.length) {
        blamed.add(limit.constraint)
        barringAll = barringAll.filter(({ constraint }) => constraint === limit.constraint)
      }
      yield
    }
    // One constraint that bars them all is the whole story.
    return barringAll.length > 0 ? new Set([barringAll[0].constraint]) : blamed
  }

  private describeCut(part: number[], blamed: Set<Constraint>): string {
    const { ids, netNames } = this.rules.board
    const names = listNames(part.map((place) => ids[this.pins[place]]))
    const mayBend = this.rules.routes.routing !== 'straight'
    const words = (constraint: Constraint): string =>
      mayBend && isObstacle(constraint) ? NO_ROUTE : fault(constraint, this.rules.board)
    const faults = [...new Set([...blamed].map(words))]
    const shown = faults.length > 4 ? [...faults.slice(0, 3), 'breaks another constraint'] : faults
    const rest = part.length > 1 ? ` to the rest of ${netLabel(netNames[this.net])}` : ''
    return `no wire from ${names}${rest} is allowed: each ${shown.join(' or ')}`
  }
}

/** What a wire that the constraint bars does wrong. */
function fault(constraint: Constraint, setting: Setting): string {
  const { units } = setting
  switch (constraint.kind) {
    case 'keepOut':
      return constraint.name ? `crosses keep-out '${constraint.name}'` : 'crosses a keep-out'
    case 'keepIn':
      return constraint.name ? `leaves keep-in '${constraint.name}'` : 'leaves the keep-in'
    case 'forbidden':
      return 'is forbidden'
    case 'pinClearance':
      return `passes within ${formatLength(constraint.distance, units)} of another pin`
    case 'wireLength':
      return `is ${[
        constraint.min && `shorter than ${formatLength(constraint.min, units)}`,
        constraint.max !== undefined && `longer than ${formatLength(constraint.max, units)}`,
      ]
        .filter(Boolean)
        .join(' or ')}`
    default:
      return `breaks ${describeConstraint(constraint, setting)}`
  }
}

import type { Wiring } from '../board/board.ts'
import { plural } from '../board/wording.ts'
import { emptyBoxes, visitClosePairs } from '../geometry/closePairs.ts'
import type { Route } from '../routes/route.ts'
import type { Finding, Limit } from './rule.ts'
import type { Cause, Rulebook } from './rulebook.ts'
import { SourceTree } from '../board/sourceTree.ts'

/** A limit that a wiring breaks. Its wires are places in that wiring. */
export interface Breach extends Limit {
  constraint: Cause
  describe(): Finding
}

/**
 * Tests wirings against a rulebook, from the geometry alone. It is the last word on validity: the search
 * reports no layout that it has not passed. A wiring must be a layout of each net that it touches.
 */
export class Inspector {
  private readonly rules: Rulebook
  private readonly degree: Int32Array
  private readonly tree: SourceTree

  constructor(rules: Rulebook) {
    this.rules = rules
    this.degree = new Int32Array(rules.board.pinCount)
    this.tree = new SourceTree(rules.board.pinCount)
  }

  passes(wiring: Wiring): boolean {
    return this.breaches(wiring, 1).length === 0
  }

  /** What the wiring breaks, up to `most` breaches. */
  breaches(wiring: Wiring, most = Infinity): Breach[] {
    const found: Breach[] = []
    for (const kind of [this.overfullPins, this.barredWires, this.treeBreaches]) {
      for (const breach of kind.call(this, wiring)) if (found.push(breach) >= most) return found
    }
    return found.concat(this.clashes(wiring, most - found.length))
  }

  private overfullPins({ from, to }: Wiring): Breach[] {
    const { degree } = this
    const { board, degreeCap, cappedBy } = this.rules
    const stars = new Map<number, number[]>()
    for (let i = 0; i < from.length; i++) {
      degree[from[i]]++
      degree[to[i]]++
    }
    const note = (pin: number, wire: number): void => {
      if (degree[pin] > degreeCap[pin] && !stars.get(pin)?.push(wire)) stars.set(pin, [wire])
    }
    for (let i = 0; i < from.length; i++) {
      note(from[i], i)
      note(to[i], i)
    }
    for (let i = 0; i < from.length; i++) degree[from[i]] = degree[to[i]] = 0
    return [...stars].map(([pin, wires]) => ({
      constraint: cappedBy[pin]!,
      wires,
      atMost: degreeCap[pin],
      anyForm: true,
      describe: () => ({
        message: `${board.ids[pin]} has ${plural(wires.length, 'wire')}, more than ${degreeCap[pin]}`,
        at: board.point(pin),
        limit: degreeCap[pin],
        actual: wires.length,
      }),
    }))
  }

  private *barredWires({ from, to, form }: Wiring): Iterable<Breach> {
    const { routes, wireRules } = this.rules
    if (wireRules.length === 0) return
    for (let i = 0; i < from.length; i++) {
      const rule = this.rules.barring(routes.peek(from[i], to[i], form?.[i]))
      if (!rule) continue
      const describe = (): Finding =>
        rule.describe(routes.peek(from[i], to[i], form?.[i]), routes.board.wireName(from[i], to[i]))
      yield { constraint: rule.constraint, wires: [i], atMost: 0, describe }
    }
  }

  private *treeBreaches({ from, to, form }: Wiring): Iterable<Breach> {
    const { board, routes, treeRules, required, ofNet } = this.rules
    if (treeRules.length === 0 && required.size === 0) return
    const lengths = Array.from(from, (a, i) => routes.length(a, to[i], form?.[i]))
    const netWires = new Map<number, number[]>()
    lengths.forEach(
      (_, i) => netWires.get(board.netOf[from[i]])?.push(i) ?? netWires.set(board.netOf[from[i]], [i]),
    )
    const hang = (sources: number[]): SourceTree =>
      this.tree.hang(sources, netWires.get(board.netOf[sources[0]])!, from, to, lengths)

    const own = [...netWires.keys()].map((net) => ofNet[net])
    for (const [net, wires] of netWires) {
      const found = this.tree.readEach(ofNet[net].treeRules, wires, from, to, lengths, (rule, tree) =>
        rule.describe(tree).map((finding) => ({ constraint: rule.constraint, ...finding })),
      )
      for (const { message, at, limit, actual, ...broken } of found) {
        const describe = (): Finding => {
          // A rule on trees knows no routes, and would mark a bent wire midway between its pins.
          const i = broken.atFault?.[0]
          const route = i === undefined ? undefined : routes.peek(from[i], to[i], form?.[i])
          return { message, at: route?.isBent ? route.middle() : at, limit, actual }
        }
        yield { ...broken, describe }
      }
    }
    const present = new Set(required.size ? Array.from(from, (a, i) => board.wireKey(a, to[i])) : [])
    for (const { a, b, constraint } of own.flatMap((net) => net.required)) {
      if (present.has(board.wireKey(a, b))) continue
      // The required wire would close a loop with the path that joins its pins now, or join two sources.
      const sources = board.netSources[board.netOf[a]]
      const tree = hang(sources.length > 1 ? sources : [a])
      const [toA, toB] = [a, b].map((pin) => tree.pathTo(tree.pin.indexOf(pin)))
      let shared = 0
      while (shared < toA.length && toA[shared] === toB[shared]) shared++
      const wires = [...toA.slice(shared).reverse(), ...toB.slice(shared)]
      const describe = (): Finding => ({
        message: `required wire ${board.wireName(a, b)} is missing`,
        at: routes.peek(a, b).middle(),
      })
      yield { constraint, wires, atMost: wires.length - 1, anyForm: true, describe }
    }
  }

  private clashes(wiring: Wiring, most: number): Breach[] {
    const { rules } = this
    const { from, to, form } = wiring
    const found: Breach[] = []
    if (rules.pairRules.length === 0) return found
    const route = (wire: number, slot: number): Route =>
      rules.routes.peek(from[wire], to[wire], form?.[wire], slot)
    const visit = (wire: number, other: number): boolean => {
      const rule = rules.clashing(route(wire, 0), route(other, 1))
      if (!rule) return false
      const describe = (): Finding =>
        rule.describe(
          route(wire, 0),
          route(other, 1),
          rules.board.pairName(from[wire], to[wire], from[other], to[other]),
        )
      return found.push({ constraint: rule.constraint, wires: [wire, other], atMost: 1, describe }) >= most
    }
    visitNeighbours(rules, wiring, visit)
    return found
  }
}

/** Calls `visit` with each pair of wires that are near enough to clash, until it returns true. */
export function visitNeighbours(
  { routes, reach }: Rulebook,
  wiring: Wiring,
  visit: (wire: number, other: number) => boolean,
): void {
  if (reach < 0) return visitPairsAtPins(wiring, visit)
  const { from, to, form } = wiring
  const boxes = emptyBoxes(from.length)
  for (let i = 0; i < from.length; i++) {
    const route = routes.peek(from[i], to[i], form?.[i])
    boxes.minX[i] = route.minX
    boxes.minY[i] = route.minY
    boxes.maxX[i] = route.maxX
    boxes.maxY[i] = route.maxY
  }
  visitClosePairs(boxes, reach, visit)
}

/** Calls `visit` with each pair of wires that share a pin, until it returns true. */
function visitPairsAtPins({ from, to }: Wiring, visit: (wire: number, other: number) => boolean): void {
  const lastEndAt = new Map<number, number>()
  const endBefore = new Int32Array(2 * from.length)
  for (let end = 0; end < endBefore.length; end++) {
    const pin = end & 1 ? to[end >> 1] : from[end >> 1]
    endBefore[end] = lastEndAt.get(pin) ?? -1
    lastEndAt.set(pin, end)
    for (let other = endBefore[end]; other >= 0; other = endBefore[other])
      if (visit(other >> 1, end >> 1)) return
  }
}

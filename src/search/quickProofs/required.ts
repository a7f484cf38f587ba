import Flatbush from 'flatbush'
import { type Rulebook } from '../../constraints/rulebook.ts'
import { SourceTree } from '../../board/sourceTree.ts'
import { listNames, netLabel } from '../../board/wording.ts'
import type { Route } from '../../routes/route.ts'
import { DisjointSets } from '../../trees/disjointSets.ts'
import { describeCaps, isObstacle, NO_ROUTE, type Proof } from './proof.ts'

interface Wires {
  from: number[]
  to: number[]
}

/** Bounds the pairs tested, as long required wires can all lie within reach of each other. */
const PAIRS_PER_WIRE = 200

/**
 * Every layout holds the required wires, so whatever they break on their own, every layout breaks. A wire
 * may have several forms, and a fault counts only if no choice of them avoids it.
 */
export function* requiredProof(rules: Rulebook): Proof {
  if (rules.required.size === 0) return undefined
  const required = [...rules.required.values()]
  const wires = { from: required.map(({ a }) => a), to: required.map(({ b }) => b) }
  return (yield* forestFault(rules, wires)) ?? (yield* clash(rules, wires)) ?? (yield* overrun(rules, wires))
}

function* forestFault(rules: Rulebook, { from, to }: Wires): Proof {
  const { board, routes, degreeCap } = rules
  const joined = new DisjointSets(board.pinCount)
  // A layout is a spanning tree once each net's sources are taken as one pin.
  const fed = new DisjointSets(board.pinCount)
  for (const sources of board.netSources) for (const source of sources) fed.union(sources[0], source)
  const degree = new Int32Array(board.pinCount)
  for (const [wire, a] of from.entries()) {
    const b = to[wire]
    const name = board.wireName(a, b)
    if (!rules.allows(a, b)) {
      // The last form is the jumper, if there is one, and what bars that cannot be lifted over.
      const route = routes.peek(a, b, routes.formCount(a, b) - 1)
      const rule = rules.barring(route)!
      const isBlocked = routes.routing !== 'straight' && isObstacle(rule.constraint)
      return `required wire ${isBlocked ? `${name} ${NO_ROUTE}` : rule.describe(route, name).message}`
    }
    if (!joined.union(a, b)) return `required wire ${name} closes a loop of required wires`
    if (!fed.union(a, b)) return `required wire ${name} links two sources through other required wires`
    degree[a]++
    degree[b]++
    yield
  }
  const overfull = degree.findIndex((wires, pin) => wires > degreeCap[pin])
  if (overfull >= 0) {
    const wires = degree[overfull] === 1 ? '1 required wire ends' : `${degree[overfull]} required wires end`
    return `${wires} at ${board.ids[overfull]}, which can take ${degreeCap[overfull] || 'none'}`
  }

  const hasRoom = new Uint8Array(board.pinCount)
  degree.forEach((wires, pin) => (hasRoom[fed.find(pin)] |= Number(wires < degreeCap[pin])))
  const sealed = from.find(
    (pin) => !hasRoom[fed.find(pin)] && fed.size(pin) < board.netPins[board.netOf[pin]].length,
  )
  if (sealed === undefined) return undefined
  const net = board.netOf[sealed]
  const pins = board.netPins[net].filter((pin) => fed.find(pin) === fed.find(sealed))
  return (
    `with ${describeCaps(rules, pins)}, the required wires fill ${listNames(pins.map((pin) => board.ids[pin]))}, ` +
    `and nothing can join them to the rest of ${netLabel(board.netNames[net])}`
  )
}

function* clash(rules: Rulebook, { from, to }: Wires): Proof {
  if (rules.pairRules.length === 0) return undefined
  const { routes } = rules
  const forms = from.map((a, wire) => rules.allowedForms(a, to[wire]))
  const route = (wire: number, form: number, slot: number): Route =>
    routes.peek(from[wire], to[wire], form, slot)
  const alwaysClash = (wire: number, other: number): boolean =>
    forms[wire].every((p) => forms[other].every((q) => rules.clashing(route(wire, p, 0), route(other, q, 1))))
  // Two wires that always clash do so in their first forms.
  const box = (wire: number, margin: number): [number, number, number, number] => {
    const { minX, minY, maxX, maxY } = route(wire, forms[wire][0], 0)
    return [minX - margin, minY - margin, maxX + margin, maxY + margin]
  }
  const index = new Flatbush(from.length)
  from.forEach((_, wire) => index.add(...box(wire, 0)))
  yield
  index.finish()
  let pairsLeft = PAIRS_PER_WIRE * from.length
  for (let wire = 0; wire < from.length && pairsLeft > 0; wire++) {
    for (const other of index.search(...box(wire, Math.max(0, rules.reach)), (other) => other > wire)) {
      if (alwaysClash(wire, other)) {
        const both = [route(wire, forms[wire][0], 0), route(other, forms[other][0], 1)] as const
        const names = routes.board.pairName(from[wire], to[wire], from[other], to[other])
        return `required wires ${rules.clashing(...both)!.describe(...both, names).message}`
      }
      if (--pairsLeft % 64 === 0) yield
    }
    yield
  }
  return undefined
}

/**
 * More wires change no path that the required ones make from a source, and only add pins and load to its
 * branches. Each wire is taken in its shortest form.
 */
function* overrun(rules: Rulebook, { from, to }: Wires): Proof {
  const { board, routes, treeRules } = rules
  if (treeRules.length === 0) return undefined
  const tree = new SourceTree(board.pinCount)
  const lengths = from.map((a, wire) =>
    Math.min(...rules.allowedForms(a, to[wire]).map((form) => routes.length(a, to[wire], form))),
  )
  const netWires = board.netPins.map((): number[] => [])
  from.forEach((a, wire) => netWires[board.netOf[a]].push(wire))
  for (const rule of treeRules) {
    const [finding] = rule.describe(
      tree.hang(rule.sources, netWires[board.netOf[rule.sources[0]]], from, to, lengths),
    )
    if (finding) return `along the required wires, ${finding.message}`
    yield
  }
  return undefined
}

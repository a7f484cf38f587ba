import Flatbush from 'flatbush'
import { type Rulebook } from '../../constraints/rulebook.ts'
import { SourceTree } from '../../board/sourceTree.ts'
import { listNames, netLabel } from '../../board/wording.ts'
import { DisjointSets } from '../../trees/disjointSets.ts'
import { describeCaps, type Proof } from './proof.ts'

interface Wires {
  from: number[]
  to: number[]
}

/** Bounds the pairs tested, as long required wires can all lie within reach of each other. */
const PAIRS_PER_WIRE = 200

/** Every layout holds the required wires, so whatever they break on their own, every layout breaks. */
export function* requiredProof(rules: Rulebook): Proof {
  if (rules.required.size === 0) return undefined
  const required = [...rules.required.values()]
  const wires = { from: required.map(({ a }) => a), to: required.map(({ b }) => b) }
  return (yield* forestFault(rules, wires)) ?? (yield* clash(rules, wires)) ?? (yield* overrun(rules, wires))
}

function* forestFault(rules: Rulebook, { from, to }: Wires): Proof {
  const { board, degreeCap } = rules
  const joined = new DisjointSets(board.pinCount)
  const degree = new Int32Array(board.pinCount)
  for (const [wire, a] of from.entries()) {
    const b = to[wire]
    const barring = rules.barring(rules.routes.peek(a, b))
    if (barring)
      return `required wire ${barring.describe(rules.routes.peek(a, b), board.wireName(a, b)).message}`
    if (!joined.union(a, b)) return `required wire ${board.wireName(a, b)} closes a loop of required wires`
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
  degree.forEach((wires, pin) => (hasRoom[joined.find(pin)] |= Number(wires < degreeCap[pin])))
  const sealed = from.find(
    (pin) => !hasRoom[joined.find(pin)] && joined.size(pin) < board.netPins[board.netOf[pin]].length,
  )
  if (sealed === undefined) return undefined
  const net = board.netOf[sealed]
  const pins = board.netPins[net].filter((pin) => joined.find(pin) === joined.find(sealed))
  return (
    `with ${describeCaps(rules, pins)}, the required wires fill ${listNames(pins.map((pin) => board.ids[pin]))}, ` +
    `and nothing can join them to the rest of ${netLabel(board.netNames[net])}`
  )
}

function* clash(rules: Rulebook, { from, to }: Wires): Proof {
  if (rules.pairRules.length === 0) return undefined
  const { routes } = rules
  const box = (wire: number, margin: number): [number, number, number, number] => {
    const { minX, minY, maxX, maxY } = routes.peek(from[wire], to[wire])
    return [minX - margin, minY - margin, maxX + margin, maxY + margin]
  }
  const index = new Flatbush(from.length)
  from.forEach((_, wire) => index.add(...box(wire, 0)))
  yield
  index.finish()
  let pairsLeft = PAIRS_PER_WIRE * from.length
  for (let wire = 0; wire < from.length && pairsLeft > 0; wire++) {
    for (const other of index.search(...box(wire, Math.max(0, rules.reach)), (other) => other > wire)) {
      const both = [routes.peek(from[wire], to[wire]), routes.peek(from[other], to[other], 0, 1)] as const
      const rule = rules.clashing(...both)
      if (rule)
        return `required wires ${rule.describe(...both, routes.board.pairName(from[wire], to[wire], from[other], to[other])).message}`
      if (--pairsLeft % 64 === 0) yield
    }
    yield
  }
  return undefined
}

/** More wires change no path that the required ones make from a source, and only add pins to its branches. */
function* overrun({ board, routes, treeRules }: Rulebook, { from, to }: Wires): Proof {
  if (treeRules.length === 0) return undefined
  const tree = new SourceTree(board.pinCount)
  const lengths = from.map((a, wire) => routes.length(a, to[wire]))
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

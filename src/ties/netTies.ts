import { Rulebook } from '../constraints/rulebook.ts'
import type { Design, Wire } from '../design/types.ts'
import { isPriced } from '../routes/layouts.ts'
import { estimateSpanningTrees } from '../trees/count.ts'
import type { Shape } from '../trees/graph.ts'
import { blocksOf } from '../trees/traversal.ts'
import { Net } from './net.ts'
import { tieGraph } from './tieGraph.ts'
import type { Count, NetTies } from './types.ts'

/** Multiplications, about a second's worth: for an exact count, and for an estimate. */
const EXACT_BUDGET = 5e8
const ESTIMATE_BUDGET = 2e9
/** For gathering a net's allowed wires. */
const MOST_WIRES = 500_000
const MOST_MILLISECONDS = 1500

/** Counts a net's wirings and its ties for shortest. Throws an `InputError` if it is too large to find them, or its cables' prices depend on load. */
export function netTies(design: Design, name: string): NetTies {
  const net = new Net(new Rulebook(design), name)
  const ties = tieGraph(net)
  if (typeof ties === 'string') {
    return { wirings: { exact: '0' }, shortest: { exact: '0' }, reason: ties, inEvery: [], inSome: [] }
  }
  const blocks = blocksOf(ties.equivalent)!
  const wiresOf = (some: number[][]): Wire[] =>
    some.flat().map((wire) => net.wire(ties.wires.from[wire], ties.wires.to[wire]))
  return {
    wirings: countWirings(net),
    shortest: countTrees(ties.equivalent),
    [isPriced(design) ? 'leastCost' : 'shortestLength']: ties.cost,
    inEvery: wiresOf(blocks.filter(({ length }) => length === 1)),
    inSome: wiresOf(blocks.filter(({ length }) => length > 1)),
  }
}

function countTrees(graph: Shape): Count | undefined {
  const estimate = estimateSpanningTrees(graph, ESTIMATE_BUDGET)
  if (!estimate) return undefined
  return estimate.work <= EXACT_BUDGET
    ? { exact: String(estimate.exact()) }
    : { log10: estimate.log2 * Math.log10(2) }
}

/** The sources count as one pin, and so do the pins that required wires join. */
function countWirings(net: Net): Count | undefined {
  const count = net.pins.length
  const joined = net.sourcesJoined()
  for (const [a, b] of net.required) joined.union(a, b)
  const groups = [...net.pins.keys()].filter((pin) => joined.find(pin) === pin)
  if (groups.length === 1) return { exact: '1' }

  if (net.rules.wireRules.length > 0) {
    const groupOf = new Int32Array(count)
    groups.forEach((pin, group) => (groupOf[pin] = group))
    groupOf.forEach((_, pin) => (groupOf[pin] = groupOf[joined.find(pin)]))
    const deadline = performance.now() + MOST_MILLISECONDS
    const allowed = { vertexCount: groups.length, from: [] as number[], to: [] as number[] }
    let barred = 0
    for (let a = 0; a < count; a++) {
      for (let b = 0; b < a && !net.isSource(a); b++) {
        if (net.rules.due && performance.now() > deadline) return undefined
        if (!net.allows(a, b)) barred++
        else if (allowed.from.length <= MOST_WIRES) {
          allowed.from.push(groupOf[a])
          allowed.to.push(groupOf[b])
        }
      }
      if (performance.now() > deadline || (barred > 0 && allowed.from.length > MOST_WIRES)) return undefined
    }
    if (barred > 0) return countTrees(allowed)
  }

  // Cayley's formula, for the trees of a complete graph that hold a given forest.
  const sizes = groups.reduce((product, pin) => product * BigInt(joined.size(pin)), 1n)
  return { exact: String(BigInt(count) ** BigInt(groups.length - 2) * sizes) }
}

import { InputError } from '../board/inputError.ts'
import { equivalentGraph } from '../trees/eppstein.ts'
import type { Shape } from '../trees/graph.ts'
import type { Net } from './net.ts'
import { primOrder, type PrimOrder, REQUIRED } from './primOrder.ts'

const MOST_WIRES = 200_000
const MOST_MILLISECONDS = 15_000

/** The wires of a net's shortest wirings. */
export interface TieGraph {
  /** Between the net's pins, in the order of their first pin. */
  wires: Shape
  /** The same wires, with the sources as one vertex, and moved so that its spanning trees are exactly the shortest wirings. */
  equivalent: Shape
  cost: number
}

type TiedWire = [a: number, b: number, length: number]

/**
 * The tie graph, or why the net has no wiring. It looks at every pair of pins, but keeps no table of them and
 * asks the constraints about few. Throws an `InputError` if the net is too large.
 */
export function tieGraph(net: Net): TieGraph | string {
  const fault = requiredFault(net)
  if (fault) return fault
  const deadline = performance.now() + MOST_MILLISECONDS
  const keepTime = (): void => {
    if (performance.now() < deadline) return
    throw new InputError(`${net.label} is too large to find its ties in good time`)
  }
  const order = primOrder(net, keepTime)
  if (typeof order === 'string') return order

  const { tolerance } = net
  const tied = tiedWires(net, order, tolerance, keepTime).sort((p, q) => p[2] - q[2])
  for (let i = 1, last = tied[0]?.[2]; i < tied.length; i++) {
    const length = tied[i][2]
    if (length - last <= tolerance) tied[i][2] = tied[i - 1][2]
    last = length
  }
  tied.sort((p, q) => p[0] - q[0] || p[1] - q[1])
  const column = (index: number): number[] => tied.map((wire) => wire[index])
  const wires = { vertexCount: net.pins.length, from: column(0), to: column(1), weight: column(2) }
  const weight =
    order.lengths.reduce((sum, wire) => sum + Math.max(wire, 0), 0) +
    net.required.reduce((sum, [a, b]) => sum + net.weight(a, b), 0)
  const vertex = (pin: number): number => Math.max(0, pin - net.sourceLinks.length)
  const contracted = {
    ...wires,
    vertexCount: net.wireCount + 1,
    from: wires.from.map(vertex),
    to: wires.to.map(vertex),
  }
  return { wires, equivalent: equivalentGraph(contracted), cost: net.rules.routes.cables.leastPrice * weight }
}

function requiredFault(net: Net): string | undefined {
  const joined = net.sourcesJoined()
  for (const [a, b] of net.required) {
    const wire = `required wire ${net.wire(a, b).join('-')}`
    if (!net.allows(a, b)) return `${wire} is barred by another constraint`
    if (!joined.union(a, b))
      return `${wire} closes a loop of required wires${net.sourceLinks.length > 0 ? ', or links two sources' : ''}`
  }
  return undefined
}

/**
 * An allowed wire is in some shortest tree if it is as long as the longest wire on the path between its pins in
 * one of them. That is the longest wire that Prim's algorithm added between joining the one and the other.
 */
function tiedWires(
  net: Net,
  { pins, x, y, lengths }: PrimOrder,
  tolerance: number,
  keepTime: () => void,
): TiedWire[] {
  const tied = net.required.map(([a, b]): TiedWire => [Math.min(a, b), Math.max(a, b), REQUIRED])
  const { routing, oneForm } = net.rules.routes
  const areStraight = routing === 'straight' && oneForm
  for (let late = 1; late < pins.length; late++) {
    let longest = REQUIRED
    let low = 0
    let high = -1
    for (let early = late - 1; early >= 0; early--) {
      if (lengths[early + 1] > longest) {
        longest = lengths[early + 1]
        low = Math.max(longest - tolerance, 0) ** 2
        high = (longest + tolerance) ** 2
      }
      const dx = x[late] - x[early]
      const dy = y[late] - y[early]
      const squared = dx * dx + dy * dy
      // A straight wire shorter than that is barred, or the tree would have it.
      if (squared > high || (areStraight && squared < low)) continue
      const weight = net.weight(pins[early], pins[late])
      if (Math.abs(weight - longest) <= tolerance)
        tied.push([Math.min(pins[early], pins[late]), Math.max(pins[early], pins[late]), weight])
      if (net.rules.due) keepTime()
    }
    if (tied.length > MOST_WIRES) {
      throw new InputError(
        `${net.label} has over ${MOST_WIRES.toLocaleString('en')} tied wires: too many to show`,
      )
    }
    keepTime()
  }
  return tied
}

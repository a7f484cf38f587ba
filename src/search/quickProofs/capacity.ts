// Proofs by counting wires and pins. They never look at a wire's shape, so they hold for any routes and jumpers.
import { listNames, netLabel, plural } from '../../board/wording.ts'
import { describeConstraint } from '../../constraints/kinds.ts'
import type { Rulebook } from '../../constraints/rulebook.ts'
import type { Constraint } from '../../design/types.ts'
import { describeCaps, needsWire, type Proof } from './proof.ts'

/** The most pins that a source can feed, and the rule and the pins' caps that say so. */
interface Supply {
  pins: number
  constraint?: Constraint
  /** The caps of the pins that it feeds count too, and not only its own. */
  passesOn?: boolean
}

/** The pins take too few wires, or the sources cannot serve all of their net. */
export function* capacityProof(rules: Rulebook): Proof {
  const { board, ofNet } = rules
  for (let net = 0; net < board.netPins.length; net++) {
    const reason = tooFewEnds(rules, net)
    if (reason) return reason
    if (net % 256 === 255) yield
  }
  for (const [net, { treeRules }] of ofNet.entries()) {
    // In a net with no marked source, each pin that a rule names feeds all of it.
    const named = new Set(treeRules.map(({ sources }) => sources[0]))
    const isMarked = board.netSources[net].length > 0
    for (const sources of isMarked ? [board.netSources[net]] : [...named].map((pin) => [pin])) {
      const reason = treeRules.length > 0 && tooManyPins(rules, net, sources)
      if (reason) return reason
      yield
    }
  }
  return undefined
}

/** Each wire has two ends, and every pin has at least one, unless it is one of several sources. */
function tooFewEnds(rules: Rulebook, net: number): string | undefined {
  const { board, degreeCap } = rules
  const pins = board.netPins[net]
  const sources = board.netSources[net]
  const wires = board.wireCount(net)
  if (wires === 0) return undefined
  const closed = pins.find((pin) => degreeCap[pin] === 0 && needsWire(board, pin))
  if (closed !== undefined) {
    return `${board.ids[closed]} needs a wire, but the limit is ${describeCaps(rules, [closed])}`
  }
  const label = netLabel(board.netNames[net])
  if (sources.length > 0 && sources.every((pin) => degreeCap[pin] === 0)) {
    return `a source of ${label} needs a wire, but the limit is ${describeCaps(rules, sources)}`
  }
  const room = Math.floor(pins.reduce((ends, pin) => ends + degreeCap[pin], 0) / 2)
  if (room >= wires) return undefined
  return `${label} needs ${plural(wires, 'wire')}, but with ${describeCaps(rules, pins)} its pins have room for ${room}`
}

/** Each source is given the best of the pins as if it were alone, so the sum is never too low. */
function tooManyPins(rules: Rulebook, net: number, sources: number[]): string | undefined {
  const { board, degreeCap } = rules
  const others = board.netPins[net].filter((pin) => pin !== sources[0] && !board.isSource[pin])
  const caps = Float64Array.from(others, (pin) => degreeCap[pin])
    .sort()
    .reverse()
  const supplies = new Map(
    sources.map((pin): [number, Supply] => [pin, { pins: degreeCap[pin] && Infinity }]),
  )
  for (const { sources: covered, constraint } of rules.ofNet[net].treeRules) {
    if (constraint.kind !== 'maxBranchPins' && constraint.kind !== 'maxHops') continue
    const { kind, max } = constraint
    for (const source of covered.filter((pin) => supplies.has(pin))) {
      const cap = degreeCap[source]
      const pins = kind === 'maxHops' ? mostWithinHops(cap, caps, max) : max && cap && max * cap
      if (pins < supplies.get(source)!.pins)
        supplies.set(source, { pins, constraint, passesOn: kind === 'maxHops' && max > 1 })
    }
  }
  const all = [...supplies.values()]
  const served = all.reduce((sum, { pins }) => sum + pins, 0)
  if (served >= others.length) return undefined

  const constraints = [...new Set(all.flatMap(({ constraint }) => constraint ?? []))]
  const capped = all.some(({ passesOn }) => passesOn) ? [...sources, ...others] : sources
  const limits = [
    listNames(constraints.map((constraint) => describeConstraint(constraint, board))),
    served > 0 && describeCaps(rules, capped),
  ]
  const names = listNames(sources.map((pin) => board.ids[pin]))
  const shortfall =
    sources.length > 1
      ? `the sources ${names} can feed ${plural(served, 'pin')}, and the net has ${others.length}`
      : `${names} can feed ${served ? `only ${served}` : 'none'} of the ${plural(others.length, 'other pin')} of its net`
  return `with ${limits.filter(Boolean).join(' and ')}, ${shortfall}`
}

/** Each level of a tree is as wide as it can be when the pins that take the most wires, as in `caps`, come first. */
function mostWithinHops(sourceCap: number, caps: Float64Array, hops: number): number {
  let placed = 0
  for (let hop = 0, room = sourceCap; hop < hops && room > 0 && placed < caps.length; hop++) {
    const end = Math.min(caps.length, placed + room)
    for (room = 0; placed < end; placed++) room += caps[placed] - 1
  }
  return placed
}

import { describeConstraint } from '../../constraints/kinds.ts'
import type { TreeRule } from '../../constraints/rule.ts'
import type { Cause, Rulebook, Sourced } from '../../constraints/rulebook.ts'
import { netLabel, plural } from '../../board/wording.ts'
import { lengthLimit } from './cut.ts'
import { describeCaps, type Proof } from './proof.ts'

/** Proofs by counting: the pins take too few wires, or a source cannot serve all of its net. */
export function* capacityProof(rules: Rulebook): Proof {
  for (let net = 0; net < rules.board.netPins.length; net++) {
    const reason = tooFewEnds(rules, net)
    if (reason) return reason
    if (net % 256 === 255) yield
  }
  for (const rule of rules.treeRules) {
    const reason = outOfReach(rules, rule) ?? tooManyPins(rules, rule)
    if (reason) return reason
    yield
  }
  return undefined
}

/** A tree of n pins has 2(n - 1) wire ends, and at least one at each pin. */
function tooFewEnds(rules: Rulebook, net: number): string | undefined {
  const { board, degreeCap } = rules
  const pins = board.netPins[net]
  if (pins.length < 2) return undefined
  const closed = pins.find((pin) => degreeCap[pin] === 0)
  if (closed !== undefined) {
    return `${board.ids[closed]} needs a wire, but the limit is ${describeCaps(rules, [closed])}`
  }
  const room = Math.floor(pins.reduce((ends, pin) => ends + degreeCap[pin], 0) / 2)
  if (room >= pins.length - 1) return undefined
  return (
    `${netLabel(board.netNames[net])} needs ${plural(pins.length - 1, 'wire')}, ` +
    `but with ${describeCaps(rules, pins)} its pins have room for ${room}`
  )
}

/** No path is shorter than the straight line, and no wire of it is longer than the length limit. */
function outOfReach(
  rules: Rulebook,
  { sources: [source], constraint, path }: Sourced<TreeRule, Cause>,
): string | undefined {
  if (!path) return undefined
  const { board } = rules
  const net = board.netOf[source]
  const farthest = board.netPins[net].reduce((far, pin) =>
    board.straightDistance(source, pin) > board.straightDistance(source, far) ? pin : far,
  )
  const distance = board.straightDistance(source, farthest)
  const fact = `${board.ids[farthest]} is ${board.lengthText(distance)} from ${board.ids[source]} in a straight line`
  // Lets the rounding of a path's many steps fall on the safe side.
  const surely = distance * (1 - 1e-11)
  if (constraint.kind === 'maxPathLength' && surely > path.most) {
    return `${fact}, more than the ${board.lengthText(constraint.max)} of wire allowed`
  }
  const limit = constraint.kind === 'maxHops' && lengthLimit(rules, net)
  if (limit && surely > path.most * limit.longest) {
    return `${fact}, too far for ${plural(path.most, 'wire')} of at most ${board.lengthText(limit.longest)}`
  }
  return undefined
}

function tooManyPins(
  rules: Rulebook,
  { sources: [source], constraint }: Sourced<TreeRule, Cause>,
): string | undefined {
  const { board, degreeCap } = rules
  const others = board.netPins[board.netOf[source]].filter((pin) => pin !== source)
  let served = Infinity
  let capped = [source]
  if (constraint.kind === 'maxBranchPins') served = constraint.max && constraint.max * degreeCap[source]
  if (constraint.kind === 'maxHops') {
    served = mostWithinHops(
      degreeCap[source],
      Float64Array.from(others, (pin) => degreeCap[pin]),
      constraint.max,
    )
    if (constraint.max > 1) capped = [source, ...others]
  }
  if (served >= others.length || constraint.kind === 'cables') return undefined
  const limits = [describeConstraint(constraint, board.units), served > 0 && describeCaps(rules, capped)]
  return (
    `with ${limits.filter(Boolean).join(' and ')}, ${board.ids[source]} can feed ` +
    `${served ? `only ${served}` : 'none'} of the ${plural(others.length, 'other pin')} of its net`
  )
}

/** Each level of a tree is as wide as it can be when the pins that take the most wires come first. */
function mostWithinHops(sourceCap: number, caps: Float64Array, hops: number): number {
  caps.sort().reverse()
  let placed = 0
  for (let hop = 0, room = sourceCap; hop < hops && room > 0 && placed < caps.length; hop++) {
    const end = Math.min(caps.length, placed + room)
    for (room = 0; placed < end; placed++) room += caps[placed] - 1
  }
  return placed
}

import { plural } from '../../board/wording.ts'
import type { TreeRule } from '../../constraints/rule.ts'
import type { Cause, Rulebook, Sourced } from '../../constraints/rulebook.ts'
import { PointIndex } from '../../geometry/pointIndex.ts'
import { lengthLimit } from './cut.ts'
import type { Proof } from './proof.ts'

/**
 * Whatever its routes, no path is shorter than the straight line to the nearest source, and no wire of it is
 * longer than the length limit. A rule on one of several sources proves nothing: another may feed the far pins.
 */
export function* reachProof(rules: Rulebook): Proof {
  for (const rule of rules.treeRules) {
    const reason = rule.feedsWholeNet && outOfReach(rules, rule)
    if (reason) return reason
    yield
  }
  return undefined
}

function outOfReach(
  rules: Rulebook,
  { sources, constraint, path }: Sourced<TreeRule, Cause>,
): string | undefined {
  if (!path) return undefined
  const { board } = rules
  const { x, y, ids } = board
  const net = board.netOf[sources[0]]
  const index =
    sources.length > 1 &&
    new PointIndex(
      sources.map((pin) => x[pin]),
      sources.map((pin) => y[pin]),
    )
  let farthest = { pin: sources[0], source: sources[0], distance: 0 }
  for (const pin of board.netPins[net]) {
    const source = sources[index ? index.nearestTo(x[pin], y[pin], 1)[0] : 0]
    const distance = board.straightDistance(source, pin)
    if (distance > farthest.distance) farthest = { pin, source, distance }
  }
  const { pin, source, distance } = farthest
  const fact = `${ids[pin]} is ${board.lengthText(distance)} from ${index ? `the nearest source, ${ids[source]},` : ids[source]} in a straight line`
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

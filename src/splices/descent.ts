// Passes over a whole net that keep only what lowers the cost.
import type { Joint } from './joints.ts'
import type { Moves } from './moves.ts'
import { neighboursOf } from './neighbours.ts'

const NEAREST = 6
const MOST_SWEEPS = 4
const MOST_SHIFT_PASSES = 20

const splicesIn = ({ forest }: Moves): Joint[] => forest.joints().filter(({ isSplice }) => isSplice)

/** Tries every joint against the wires near it, until the work reaches `until`. Tells whether any move gained. */
export function sweep(moves: Moves, leastGain: number, until: number): boolean {
  const joints = moves.forest.joints()
  let gained = false
  for (const [i, others] of neighboursOf(joints, NEAREST).entries()) {
    for (const other of others) {
      if (moves.work > until) return gained
      const [from, to] = [joints[i].current, other.current]
      if ([...to.links].some((link) => moves.branch(from, to, link, -leastGain))) gained = true
    }
  }
  return gained
}

/** Goes down to a wiring that no single move improves, if that takes no more than this much work. */
export function descend(moves: Moves, leastGain: number, work: number): void {
  const until = moves.work + work
  for (let pass = 0; pass < MOST_SWEEPS && sweep(moves, leastGain, until); pass++);
  let unsettled = splicesIn(moves)
  for (let pass = 0; pass < MOST_SHIFT_PASSES && moves.work < until + work; pass++)
    unsettled = unsettled.filter(({ current }) => current.isSplice && moves.shift(current, -leastGain))
}

/** For each splice, the pairs of near joints that could join what it holds, shortest first. */
function bypasses(moves: Moves): Map<Joint, [Joint, Joint][]> {
  const { forest, loop } = moves
  const { ruler } = forest.terms
  const joints = forest.joints()
  const near = neighboursOf(joints, NEAREST + 2)
  const found = new Map(splicesIn(moves).map((splice): [Joint, [Joint, Joint][]] => [splice, []]))
  joints.forEach((joint, i) => {
    for (const other of near[i]) {
      const passed = loop.trace(joint, other).links()
      for (const splice of new Set(passed.flatMap(({ a, b }) => [a, b])))
        if (splice !== joint && splice !== other) found.get(splice)?.push([joint, other])
    }
    if (!joint.isSplice) return
    // Without the splice, its neighbours become each other's.
    const around = [...new Set([...near[i], ...joint.links.map((link) => link.other(joint))])]
    around.forEach((a, j) => around.slice(0, j).forEach((b) => found.get(joint)!.push([a, b])))
  })
  for (const [splice, pairs] of found) {
    const most = splice.links.reduce((sum, link) => sum + forest.costOf(link), forest.terms.charge)
    const price = Math.min(...splice.links.map((link) => forest.priceOf(link)))
    const useful = pairs.filter(([a, b]) => price * ruler.span(a, b) < most)
    found.set(
      splice,
      useful.sort((p, q) => ruler.length(...p) - ruler.length(...q)),
    )
  }
  return found
}

/** Takes out the splices that do not save their charge, until all that are left do. */
export function prune(moves: Moves, leastGain: number): void {
  for (let dropped = true; dropped;) {
    dropped = false
    for (const [splice, pairs] of bypasses(moves)) {
      if (splice.current !== splice) continue
      const standing = pairs.filter(([a, b]) => a.current === a && b.current === b)
      if (moves.drop(splice, standing, -leastGain)) dropped = true
    }
    if (dropped) sweep(moves, leastGain, Infinity)
  }
}

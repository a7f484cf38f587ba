import type { Board } from '../board/board.ts'
import type { SourceTree } from '../board/sourceTree.ts'
import type { Branch, Limit, TreeRule } from './rule.ts'
import type { Feed } from './sourceRules.ts'

/** The fewest branches that can share this weight. */
export function branchesNeeded(weight: number, most: number): number {
  // The factor keeps a sum's rounding from asking for one more.
  return Math.max(1, Math.ceil((weight / most) * (1 - 1e-12)))
}

/** Caps the weight of the pins that each wire from a source feeds. `text` says what a wire does wrong. */
export function branchRule(
  board: Board,
  feed: Feed,
  branch: Branch,
  max: number,
  text: (weight: number) => string,
): TreeRule {
  const { weight, most } = branch
  const overloaded = (tree: SourceTree): number[] => {
    const fed = tree.sumsBelow(weight)
    const tops: number[] = []
    for (let top = tree.roots; top < tree.count && tree.parent[top] < tree.roots; top++)
      if (fed[top] > most) tops.push(top)
    return tops
  }
  const limit = (tree: SourceTree, top: number): Limit => {
    if ((weight?.[tree.pin[top]] ?? 1) > most) return { wires: [tree.wire[top]], atMost: 0, anyForm: true }
    const places = new Set([top])
    for (let place = top + 1; place < tree.count; place++)
      if (places.has(tree.parent[place])) places.add(place)
    const wires = [...places].map((place) => tree.wire[place])
    // The pins are spread over so many branches, so the wires among them form at least as many pieces.
    const atMost = places.size - branchesNeeded(tree.scratch[top], most)
    if (feed.feedsWholeNet && atMost >= 0 && atMost < places.size - 1)
      return {
        wires: wires.slice(1),
        among: [...places].map((place) => tree.pin[place]),
        atMost,
        anyForm: true,
      }
    // Another source might feed them all, so only this very branch is ruled out.
    return { wires, atMost: wires.length - 1, anyForm: true }
  }
  return {
    ...feed,
    branch,
    renumbered:
      weight &&
      ((pins) =>
        branchRule(
          board,
          feed,
          { ...branch, weight: Float64Array.from(pins, (pin) => weight[pin]) },
          max,
          text,
        )),
    excess: (tree) =>
      overloaded(tree).reduce((sum, top) => sum + Math.ceil((tree.scratch[top] - most) / branch.usual), 0),
    limits: (tree) => overloaded(tree).map((top) => limit(tree, top)),
    describe: (tree) =>
      overloaded(tree).map((top) => {
        const [source, first] = [tree.pin[tree.parent[top]], tree.pin[top]]
        return {
          ...limit(tree, top),
          atFault: [tree.wire[top]],
          message: `${board.wireName(source, first)} ${text(tree.scratch[top])}`,
          at: board.midpoint(source, first),
          limit: max,
          actual: tree.scratch[top],
        }
      }),
  }
}

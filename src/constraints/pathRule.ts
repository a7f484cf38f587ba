import type { Board } from '../board/board.ts'
import type { Limit, TreeRule } from './rule.ts'
import type { Feed } from './sourceRules.ts'
import type { SourceTree } from '../board/sourceTree.ts'

interface PathCap {
  max: number
  /** How far a sum may pass `max` by rounding. */
  tolerance: number
  /** A step does not depend on the wire's route. */
  anyForm?: boolean
  step(length: number): number
  text(sum: number): string
}

/** Caps the sum of `step` over the wires from a source to each pin. */
export function pathRule(
  board: Board,
  feed: Feed,
  { max, tolerance, anyForm, step, text }: PathCap,
): TreeRule {
  const most = max + tolerance
  const measure = ({ count, roots, parent, length, scratch: sum }: SourceTree): Float64Array => {
    sum.fill(0, 0, roots)
    for (let place = roots; place < count; place++) sum[place] = sum[parent[place]] + step(length[place])
    return sum
  }
  /** The first place on each path that is too far. */
  const overruns = (tree: SourceTree): number[] => {
    const sum = measure(tree)
    const places: number[] = []
    for (let place = tree.roots; place < tree.count; place++) {
      if (sum[place] > most && sum[tree.parent[place]] <= most) places.push(place)
    }
    return places
  }
  // A tree that holds all of a path's wires reaches the path's end by just that path.
  const limit = (tree: SourceTree, place: number): Limit => {
    const wires = tree.pathTo(place)
    return { wires, atMost: wires.length - 1, anyForm }
  }
  return {
    ...feed,
    path: { step, most },
    excess(tree) {
      const sum = measure(tree)
      let excess = 0
      for (let place = tree.roots; place < tree.count; place++) {
        if (sum[place] > most) excess += 0.25 + (sum[place] - max) / (max || 1)
      }
      return excess
    },
    limits: (tree) => overruns(tree).map((place) => limit(tree, place)),
    describe: (tree) =>
      overruns(tree).map((place) => ({
        ...limit(tree, place),
        message: `${board.ids[tree.pin[place]]} is ${text(tree.scratch[place])} from ${board.ids[tree.sourceOf(place)]}, more than ${text(max)}`,
        at: board.point(tree.pin[place]),
        limit: max,
        actual: tree.scratch[place],
      })),
  }
}

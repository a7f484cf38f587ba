import type { Board } from '../board/board.ts'
import type { Limit, TreeRule } from './rule.ts'
import type { SourceTree } from '../board/sourceTree.ts'

interface PathCap {
  source: string
  max: number
  /** How far a sum may pass `max` by rounding. */
  tolerance: number
  step(length: number): number
  text(sum: number): string
}

/** Caps the sum of `step` over the wires from the source to each pin. */
export function pathRule(board: Board, { source, max, tolerance, step, text }: PathCap): TreeRule {
  const most = max + tolerance
  const measure = ({ count, parent, length, scratch: sum }: SourceTree): Float64Array => {
    sum[0] = 0
    for (let place = 1; place < count; place++) sum[place] = sum[parent[place]] + step(length[place])
    return sum
  }
  /** The first place on each path that is too far. */
  const overruns = (tree: SourceTree): number[] => {
    const sum = measure(tree)
    const places: number[] = []
    for (let place = 1; place < tree.count; place++) {
      if (sum[place] > most && sum[tree.parent[place]] <= most) places.push(place)
    }
    return places
  }
  // A tree that holds all of a path's wires reaches the path's end by just that path.
  const limit = (tree: SourceTree, place: number): Limit => {
    const wires = tree.pathTo(place)
    return { wires, atMost: wires.length - 1 }
  }
  return {
    source: board.pin(source),
    path: { step, most },
    excess(tree) {
      const sum = measure(tree)
      let excess = 0
      for (let place = 1; place < tree.count; place++) {
        if (sum[place] > most) excess += 0.25 + (sum[place] - max) / (max || 1)
      }
      return excess
    },
    limits: (tree) => overruns(tree).map((place) => limit(tree, place)),
    describe: (tree) =>
      overruns(tree).map((place) => ({
        ...limit(tree, place),
        message: `${board.ids[tree.pin[place]]} is ${text(tree.scratch[place])} from ${source}, more than ${text(max)}`,
        at: board.point(tree.pin[place]),
        limit: max,
        actual: tree.scratch[place],
      })),
  }
}

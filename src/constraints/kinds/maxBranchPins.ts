import { plural } from '../../board/wording.ts'
import type { Common, Kind, Limit } from '../rule.ts'
import type { SourceTree } from '../../board/sourceTree.ts'

export interface MaxBranchPins extends Common {
  kind: 'maxBranchPins'
  source: string
  max: number
}

/** The number of pins at or below each place. */
function loads({ count, parent, scratch: load }: SourceTree): Float64Array {
  load.fill(1, 0, count)
  for (let place = count - 1; place > 0; place--) load[parent[place]] += load[place]
  return load
}

function overloadedBranches(tree: SourceTree, max: number): number[] {
  const load = loads(tree)
  const tops: number[] = []
  for (let top = 1; top < tree.count && tree.parent[top] === 0; top++) if (load[top] > max) tops.push(top)
  return tops
}

/**
 * The most wires within a set of pins that lacks the source. The set is spread over at least
 * ceil(pins / max) branches, so its wires form at least that many pieces.
 */
export function branchCapacity(pins: number, max: number): number {
  return pins - Math.ceil(pins / max)
}

function branchLimit(tree: SourceTree, top: number, max: number): Limit {
  if (max === 0) return { wires: [tree.wire[top]], atMost: 0 }
  const places = new Set([top])
  for (let place = top + 1; place < tree.count; place++) if (places.has(tree.parent[place])) places.add(place)
  return {
    wires: [...places].slice(1).map((place) => tree.wire[place]),
    among: [...places].map((place) => tree.pin[place]),
    atMost: branchCapacity(places.size, max),
  }
}

export const maxBranchPins: Kind<MaxBranchPins> = {
  kind: 'maxBranchPins',
  title: 'Pins on a branch',
  help: 'Each wire that leaves the source feeds at most this many pins.',
  fields: [
    { name: 'source', type: 'pin', label: 'Source' },
    { name: 'max', type: 'count', label: 'Most pins', looser: 'up' },
  ],
  summarize: ({ source, max }) => `at most ${plural(max, 'pin')} on each branch from ${source}`,
  compile: ({ source, max }, board) => ({
    tree: {
      source: board.pin(source),
      branchPins: max,
      excess: (tree) => overloadedBranches(tree, max).reduce((sum, top) => sum + tree.scratch[top] - max, 0),
      limits: (tree) => overloadedBranches(tree, max).map((top) => branchLimit(tree, top, max)),
      describe: (tree) =>
        overloadedBranches(tree, max).map((top) => ({
          ...branchLimit(tree, top, max),
          message: `${board.wireName(tree.pin[0], tree.pin[top])} feeds ${plural(tree.scratch[top], 'pin')}, more than ${max}`,
          at: board.midpoint(tree.pin[0], tree.pin[top]),
          limit: max,
          actual: tree.scratch[top],
        })),
    },
  }),
}

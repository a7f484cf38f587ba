import type { Violation } from '../constraints/violations.ts'
import type { Layout, Wire } from '../design/types.ts'

export type Method = 'guided' | 'plain'

/**
 * `optimal`: the layouts are proven to be the cheapest, in order, and fewer than wanted only if no more exist.
 * `feasible`: they are valid, but not all proven. `infeasible`: it is proven that none exists.
 * `unknown`: none has been found yet.
 */
export type SearchStatus = 'optimal' | 'feasible' | 'infeasible' | 'unknown'

/** A tree with what it breaks. It is a valid layout only if `violations` is empty. */
export interface JudgedTree extends Layout {
  violations: Violation[]
}

/** The tree examined last. Nets are searched apart where they can be, so it may span only some of them. */
export interface ExaminedTree extends JudgedTree {
  /** The exchange that made it from an earlier tree, in `plain`. */
  left?: Wire
  entered?: Wire
  /** The cell of the partition that it came from: wires that all of its trees have, and that none has. */
  inWires: Wire[]
  outWires: Wire[]
}

/** The figures of a search: cheap to take at any time. */
export interface SearchProgress {
  status: SearchStatus
  /** No valid layout costs less. */
  lowerBound: number
  /** The length of the best valid layout so far. */
  bestLength?: number
  /** Its cost, if it has one besides: see `Layout.cost`. */
  bestCost?: number
  /** Over all runs of this search. */
  treesExamined: number
  /** How many layouts are asked for. */
  wanted: number
}

export interface SearchReport extends SearchProgress {
  method: Method
  /** Valid layouts, cheapest first; at most `wanted`. */
  layouts: Layout[]
  /** How many of the first layouts are proven to hold their rank. */
  proven: number
  /** It is proven that there are no valid layouts but these. */
  exhausted: boolean
  /** Why no layout exists, if the status is `infeasible`. */
  reason?: string
  /** While there is no valid layout: the tree with the fewest violations seen. It is not valid. */
  closest?: JudgedTree
  last?: ExaminedTree
}

/** Where a search of a slightly different design left off. It speeds a search up and never changes its answer. */
export interface Hint {
  wires: Wire[]
  /** Pin ids with their prices. */
  prices?: [string, number][]
}

/** A piece of a saved search. Its key and bytes mean something to the search alone. */
export interface StateBlock {
  key: string
  data: Uint8Array
}

/** What changed since the last checkpoint, to be stored in one transaction. No key is in both lists. */
export interface Checkpoint {
  put: StateBlock[]
  remove: string[]
}

export interface SearchOptions {
  /** Defaults to `guided`. */
  method?: Method
  /** How many layouts to find. Defaults to 1, or to the saved number if that is higher. */
  layouts?: number
  hint?: Hint
  /** The design's fingerprint, if the caller has it already. */
  fingerprint?: string
  /** The blocks that the checkpoints of a search of this design, by this method, left stored. */
  saved?: Iterable<StateBlock>
}

/** When one call of `Search.run` pauses. With neither, it runs to the end. */
export interface RunLimits {
  milliseconds?: number
  /** Trees to examine in this call. */
  trees?: number
}

// The library. All that is exported here is a promise to other programs: see docs/library.md.
import { checkLayout as violationsIn } from './constraints/violations.ts'
import { InputError } from './board/inputError.ts'
import { parseDesign } from './design/schema.ts'
import type { Design } from './design/types.ts'
import { constraintCosts as costsOf } from './diagnosis/costs.ts'
import { explain as explanationOf } from './diagnosis/explain.ts'
import { Search as AppSearch } from './search/search.ts'
import type {
  Checkpoint,
  RunLimits,
  SearchOptions as AppOptions,
  SearchProgress,
  SearchReport,
} from './search/types.ts'
import { proposeSplices as splicesFor } from './splices/propose.ts'
import { removeSplices as withoutSplices } from './splices/removeSplices.ts'
import { netTies as tiesOf } from './ties/netTies.ts'
import { tiedLayouts as tiePageOf } from './ties/tiedLayouts.ts'

export type { TreeAlgorithm } from './trees/algorithms.ts'
export { countArborescences, countMinimumTrees, countSpanningTrees } from './trees/count.ts'
export type { Graph } from './trees/graph.ts'
export {
  arborescences,
  spanningTrees,
  type Tree,
  type TreeChange,
  type TreeListing,
} from './trees/listing.ts'

export type { Violation } from './constraints/violations.ts'
export type {
  Cable,
  Constraint,
  Design,
  GivenLayout,
  Layout,
  Pin,
  Routing,
  Unit,
  Wire,
  WireDetail,
} from './design/types.ts'
export type { ConstraintCost, DesignChange, DesignRemedy, Explanation, Remedy } from './diagnosis/types.ts'
export type {
  Checkpoint,
  Method,
  RunLimits,
  SearchProgress,
  SearchReport,
  SearchStatus,
  StateBlock,
} from './search/types.ts'
export type { Baseline, SpliceOptions, SpliceProgress, SpliceProposal } from './splices/types.ts'
export type { Count, NetTies, TiePage } from './ties/types.ts'
export { InputError, parseDesign }

/** The app checks a design as it comes in. A program's own may never have been, so each entry checks it. */
function checking<Rest extends unknown[], Result>(
  work: (design: Design, ...rest: Rest) => Result,
): (design: Design, ...rest: Rest) => Result {
  return (design, ...rest) => work(parseDesign(design), ...rest)
}

/** What a layout breaks; nothing if it is valid. */
export const checkLayout = checking(violationsIn)
/** Which constraints clash, if it is proven within `seconds` that the design has no valid layout. */
export const explain = checking(explanationOf)
/** How much each enabled constraint adds to the cost. */
export const constraintCosts = checking(costsOf)
/** How many wirings a net has, how many tie for shortest, and which wires those share. */
export const netTies = checking(tiesOf)
/** A page of the valid layouts that give a net one of its shortest wirings. */
export const tiedLayouts = checking(tiePageOf)
/** The design with junctions that make its wiring cheaper, and a valid layout that shows it. */
export const proposeSplices = checking(splicesFor)
/** The design without its splices, with a note for each constraint that named one. */
export const removeSplices = checking(withoutSplices)

export type SearchOptions = Pick<AppOptions, 'method' | 'layouts' | 'saved'>

/** A search that can pause, be saved and go on. It wraps the app's, which is then free to change. */
export class Search {
  private readonly search: AppSearch

  constructor(design: Design, { method = 'guided', layouts, saved }: SearchOptions = {}) {
    if (method !== 'guided' && method !== 'plain')
      throw new InputError(`the method must be guided or plain, not ${method}`)
    this.search = new AppSearch(parseDesign(design), { method, layouts, saved })
  }

  /** True once the layouts wanted are proven, or it is proven that there is none. */
  get finished(): boolean {
    return this.search.finished
  }

  /** Searches until it is finished or a limit is reached. */
  run({ milliseconds = Infinity, trees = Infinity }: RunLimits = {}): void {
    for (const [name, limit] of Object.entries({ milliseconds, trees })) {
      if (typeof limit !== 'number' || Number.isNaN(limit))
        throw new InputError(
          `${name} must be a number, not ${typeof limit === 'string' ? `"${limit}"` : limit}`,
        )
    }
    this.search.run({ milliseconds, trees })
  }

  /** Asks for at least this many layouts. */
  want(layouts: number): void {
    this.search.want(layouts)
  }

  progress(): SearchProgress {
    return this.search.progress()
  }

  report(): SearchReport {
    return this.search.report()
  }

  /** The blocks that have changed since the last call. */
  checkpoint(): Checkpoint {
    return this.search.checkpoint()
  }
}

/** Searches a design in one go, until the layouts wanted are proven or a limit is reached. */
export function solve(design: Design, options: SearchOptions & RunLimits = {}): SearchReport {
  const search = new Search(design, options)
  search.run(options)
  return search.report()
}

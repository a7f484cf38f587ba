import type { Design, GivenLayout, Layout, Pin } from '../design/types.ts'

export interface SpliceOptions {
  /** What each splice must save, in cost. Defaults to 0. */
  minSaving?: number
  /** The nets that may get splices; all, if absent. */
  nets?: string[]
  /**
   * The work, in seconds of a usual processor, for the search of the design as it is, whose best layout the splices
   * must beat. If given, it also ends that search by the clock. Checking gets as much again, or half with no `minSaving`.
   */
  seconds?: number
  /** A layout of the design as it is, which they must beat too. It is ignored unless it is valid. */
  known?: GivenLayout
  /** The caller has a proof that `known` is the cheapest, so the search is skipped. */
  proven?: boolean
}

export interface SpliceProgress {
  stage: 'searching' | 'placing' | 'checking' | 'comparing'
  /** How much of this stage is done, from 0 to 1. */
  share: number
}

/** A design with new splices, and a layout of it that the inspector has passed. */
export interface Outcome {
  design: Design
  splices: Pin[]
  layout: Layout
}

/** The best layout known without the new splices. */
export interface Baseline {
  layout: Layout
  /** It is proven that none is cheaper. */
  proven: boolean
}

export interface SpliceProposal {
  /** The design with the new splices after its own pins. */
  design: Design
  splices: Pin[]
  /** A valid layout of `design`, if there are new splices. It is not proven to be the cheapest. */
  layout?: Layout
  /** Absent if no valid layout is known without them. */
  without?: Baseline
  /** How much less `layout` costs than `without`. */
  saving: number
  /** If there are new splices: it is proven that each saves `minSaving`, but for those named in `unproven`. */
  each?: { minSaving: number; unproven: string[] }
  /** Why there are no new splices, as a sentence, if there are none. */
  reason?: string
}

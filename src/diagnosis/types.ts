import type { Constraint } from '../design/types.ts'

/** A change to one constraint after which a valid layout was found. */
export interface Remedy {
  /** The constraint's place in the design's list. */
  index: number
  replacement: Constraint
  /** Such as "a spacing of 3.2 mm can be wired". */
  message: string
}

/** Why a design has no valid layout. */
export interface Explanation {
  message: string
  /** Places in the design's list of constraints that are proven to have no layout together. */
  clash: number[]
  /** It is proven that a layout exists without any one of them. False if the time ran out first. */
  minimal: boolean
  remedies: Remedy[]
  /** It is proven that switching off any one constraint still leaves no layout. */
  clashesRemain: boolean
}

/** How much wire one constraint adds to the shortest layout. */
export interface ConstraintCost {
  index: number
  /** The cost lies between these. They are equal if both searches ended in a proof. */
  atLeast: number
  /** Absent if no valid layout with the constraint is known. */
  atMost?: number
  proven: boolean
  message: string
}

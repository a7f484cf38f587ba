import type { Constraint, Design } from '../design/types.ts'

/** A change to one constraint after which a valid layout was found. */
export interface Remedy {
  /** The constraint's place in the design's list. */
  index: number
  replacement: Constraint
  /** Such as "a spacing of 3.2 mm can be wired". */
  message: string
}

/** Fields to set in a design: `{ ...design, ...change }`. */
export type DesignChange = Partial<Pick<Design, 'routing' | 'jumperCost' | 'cables' | 'pins' | 'constraints'>>

/** A change to the design as a whole after which a valid layout exists. It gives up no constraint. */
export interface DesignRemedy {
  /** Such as "Allow jumpers". */
  title: string
  message: string
  change: DesignChange
}

/** Why a design has no valid layout. */
export interface Explanation {
  message: string
  /** Places in the design's list of constraints that are proven to have no layout together. */
  clash: number[]
  /** Present if the largest cable's capacity is part of the clash, which may then hold no constraint. */
  cables?: true
  /** It is proven that a layout exists without any one of them. False if the time ran out first. */
  minimal: boolean
  /** To be offered before `remedies`. */
  designRemedies: DesignRemedy[]
  remedies: Remedy[]
  /** It is proven that switching off any one constraint still leaves no layout. */
  clashesRemain: boolean
}

/** How much one constraint adds to the cheapest layout's cost, which is its length unless there are jumpers or cables. */
export interface ConstraintCost {
  index: number
  /** The cost lies between these. They are equal if both searches ended in a proof. */
  atLeast: number
  /** Absent if no valid layout with the constraint is known. */
  atMost?: number
  proven: boolean
  message: string
}

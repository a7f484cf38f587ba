import type { SparseVectors } from './sparse.ts'

/** Where a variable stands in a basis. */
export const AT_LOWER = 0
export const AT_UPPER = 1
export const BASIC = 2

/**
 * Least cost, with each variable between finite bounds. The variables are the columns, and then one for each
 * row, which is that row's sum.
 */
export interface LinearProgram {
  rows: SparseVectors
  /** Of the columns. */
  cost: Float64Array
  lower: Float64Array
  upper: Float64Array
  /** The basis to start from. It may be any nonsense. */
  status: Uint8Array
  /** Guesses at the basic variables' steepest-edge weights; 0 for none. */
  weight: Float64Array
  /** How far a reduced cost may have the wrong sign. */
  tolerance: number
}

/** `limit`: the least cost is above the limit, or there is no solution at all. */
export type Outcome = 'optimal' | 'limit' | 'unfinished'

export interface Solution extends Pick<LinearProgram, 'status' | 'weight'> {
  /** Of all variables. */
  values: Float64Array
  /** Of the rows. */
  duals: Float64Array
}

/** The search trusts nothing that this says: a wrong answer costs it time, and no more. */
export interface LinearSolver {
  /** About a nanosecond each. */
  readonly work: number
  load(program: LinearProgram): void
  /** Goes on for at most so many pivots. */
  run(limit: number, pivots: number): Outcome
  solution(): Solution
  /** The cost reached in a few pivots under other bounds. The solver is then as it was. */
  probe(lower: Float64Array, upper: Float64Array, limit: number, pivots: number): number
}

import { DualSimplex } from './simplex/dualSimplex.ts'
import type { LinearSolver } from './simplex/linearSolver.ts'

/** When a group turns from prices to linear programmes, and what solves them. Tests and the benchmark change it. */
export const LINEAR = {
  /** The wires that prices may handle first. Most designs are proven sooner, and never pay for a programme. */
  afterHandled: 2e6,
  /** A larger group's programme would hold up a pause, and seldom end. */
  mostPins: 1200,
  mostWires: 60_000,
  solver: (): LinearSolver => new DualSimplex(),
}

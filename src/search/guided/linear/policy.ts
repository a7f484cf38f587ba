import type { NetGroup } from '../../core/netGroup.ts'
import { DualSimplex } from '../../simplex/dualSimplex.ts'
import type { LinearSolver } from '../../simplex/linearSolver.ts'

/** When a group turns from prices to linear programmes, and what solves them. Tests and the benchmark change it. */
export const LINEAR = {
  /** The wires that prices may handle first. Most designs are proven sooner, and never pay for a programme. */
  afterHandled: 2e6,
  /** A larger group's programme would hold up a pause, and seldom end. */
  mostPins: 1200,
  /** A net with no limit on its paths or branches, and that is no chain, is bounded as well by prices past this size. */
  largestPlainTree: 400,
  mostWires: 60_000,
  solver: (): LinearSolver => new DualSimplex(),
}

/** The wires that prices get to handle in a group, before it turns to linear programmes. */
export function patienceWithPrices({ pinCount, nets, treeRules }: NetGroup, layouts: number): number {
  const isLargeTree = nets.some(({ start, end, chain }) => !chain && end - start > LINEAR.largestPlainTree)
  if (pinCount > LINEAR.mostPins || (isLargeTree && treeRules.length === 0)) return Infinity
  // Prices know little of loads and depths. Elsewhere they rank each further layout for less than a programme does.
  return LINEAR.afterHandled * (treeRules.length > 0 ? 0.25 : layouts * Math.max(1, pinCount / 200))
}

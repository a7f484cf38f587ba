import type { Board } from '../../../src/board/board.ts'
import type { Layout } from '../../../src/design/types.ts'
import { costOf, wireLength } from '../../../src/routes/layouts.ts'

export function measuresOf(board: Board, layout: Layout): { longestWire: number; highestDegree: number } {
  const degree = new Int32Array(board.pinCount)
  let [longestWire, highestDegree] = [0, 0]
  for (const [wire, [a, b]] of layout.wires.entries()) {
    longestWire = Math.max(longestWire, wireLength(board, layout, wire))
    highestDegree = Math.max(highestDegree, ++degree[board.pin(a)], ++degree[board.pin(b)])
  }
  return { longestWire, highestDegree }
}

/** By how much one cost passes another; 0 if the two differ only by rounding. */
export function excess(cost: number, least: number): number {
  return cost - least > 1e-9 * Math.max(1, cost) ? cost - least : 0
}

export function extraCost(layout: Layout, best: Layout): number {
  return excess(costOf(layout), costOf(best))
}

import type { Board } from '../../../src/board/board.ts'
import type { Layout } from '../../../src/design/types.ts'

export function measuresOf(board: Board, { wires }: Layout): { longestWire: number; highestDegree: number } {
  const degree = new Int32Array(board.pinCount)
  let [longestWire, highestDegree] = [0, 0]
  for (const wire of wires) {
    const [a, b] = [board.pin(wire[0]), board.pin(wire[1])]
    longestWire = Math.max(longestWire, board.straightDistance(a, b))
    highestDegree = Math.max(highestDegree, ++degree[a], ++degree[b])
  }
  return { longestWire, highestDegree }
}

/** How much longer a layout is than the best; 0 if the two differ only by rounding. */
export function extraLength({ length }: Layout, best: Layout): number {
  return length - best.length > 1e-9 * Math.max(1, length) ? length - best.length : 0
}

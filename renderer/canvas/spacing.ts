import type { Board } from '../../src/board/board.ts'
import { PointIndex } from '../../src/geometry/pointIndex.ts'

const SAMPLE = 200

/** The usual distance from a pin to its nearest neighbour, which sets how large pins are drawn. */
export function usualSpacing(board: Board): number {
  if (board.pinCount < 2) return Infinity
  const index = new PointIndex(board.x, board.y)
  const gaps: number[] = []
  for (let pin = 0; pin < board.pinCount; pin += Math.ceil(board.pinCount / SAMPLE)) {
    gaps.push(board.straightDistance(pin, index.nearest(pin, 1)[0]))
  }
  const apart = gaps.filter((gap) => gap > 0).sort((a, b) => a - b)
  return apart[Math.floor(apart.length / 3)] ?? Infinity
}

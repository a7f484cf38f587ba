import type { Board } from '../board/board.ts'
import type { Routing } from '../board/types.ts'
import type { Point } from '../geometry/segments.ts'
import type { Obstacle } from './obstacles.ts'

/** Finds the candidate routes of one routing. Each is given by its bends, from the lower pin `a` to pin `b`. */
export interface Router {
  /** The shortest routes with the fewest bends: the leftmost and the rightmost, or just one, or none. */
  find(a: number, b: number, jumper: boolean): Point[][]
  /** The routes that the pair would have with nothing in the way. */
  direct(a: number, b: number): Point[][]
  /** No route in this net is longer. */
  longest(net: number): number
  /** The work done so far, in units of about 50 ns. */
  readonly work: number
}

export function routerFor(
  routing: Exclude<Routing, 'straight'>,
  board: Board,
  obstacles: Obstacle[],
): Router {
  const { x, y, tolerance } = board
  const direct = (a: number, b: number): Point[][] =>
    routing === 'bent' || Math.min(Math.abs(x[a] - x[b]), Math.abs(y[a] - y[b])) <= tolerance
      ? [[]]
      : [[[x[a], y[b]]], [[x[b], y[a]]]]
  return { find: direct, direct, longest: (net) => (2 + obstacles.length) * board.across(net), work: 0 }
}

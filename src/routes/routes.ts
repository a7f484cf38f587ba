import type { Board, Wiring } from '../board/board.ts'
import type { Layout } from '../board/types.ts'
import { Route } from './route.ts'

/** The one place that knows the shape and the cost of a wire. Pins are the board's numbers. */
export class Routes {
  readonly board: Board
  private readonly lent = [new Route(), new Route()]

  constructor(board: Board) {
    this.board = board
  }

  /** A wire's route. It holds until the next call for the same `slot`, 0 or 1. */
  peek(a: number, b: number, slot = 0): Route {
    if (a > b) return this.peek(b, a, slot)
    const route = this.lent[slot]
    return route.a === a && route.b === b ? route : route.between(this.board, a, b)
  }

  length(a: number, b: number): number {
    return this.board.straightDistance(a, b)
  }

  layout({ from, to }: Wiring): Layout {
    const { ids } = this.board
    const layout: Layout = { length: 0, wires: [] }
    for (let i = 0; i < from.length; i++) {
      layout.length += this.length(from[i], to[i])
      layout.wires.push([ids[from[i]], ids[to[i]]])
    }
    return layout
  }
}

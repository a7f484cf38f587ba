import type { Board } from '../board/board.ts'
import { type BoxTree, pointTree } from '../geometry/boxTree.ts'
import type { Region } from '../geometry/region.ts'
import { pointToSegment } from '../geometry/segments.ts'

interface Scope {
  /** The nets whose wires must avoid it; all, if absent. */
  nets?: number[]
}

/** What a route goes round. It is fixed, so a route never depends on other wires. */
export type Obstacle = Scope & ({ region: Region } | { clearance: number })

/** Where a route starts or stops. `pin` is the one whose clearance it ignores, or -1 at a free point. */
export interface End {
  x: number
  y: number
  pin: number
}

/** A board's pins, as things to keep clear of. */
export class PinField {
  // A design may hold a clearance for each of thousands of nets; they share one index.
  private static readonly known = new WeakMap<Board, PinField>()
  readonly tree: BoxTree
  private readonly board: Board

  private constructor(board: Board) {
    this.board = board
    this.tree = pointTree(board.x, board.y)
  }

  static of(board: Board): PinField {
    let field = PinField.known.get(board)
    if (!field) PinField.known.set(board, (field = new PinField(board)))
    return field
  }

  /** A pin other than `a` and `b` whose clearance segment PQ breaks, or -1. */
  nearRun(px: number, py: number, qx: number, qy: number, clearance: number, a: number, b: number): number {
    const { tree } = this
    const { x, y, tolerance } = this.board
    for (let at = -1; (at = tree.next(at, px, py, qx, qy, clearance)) >= 0;) {
      const pin = tree.item(at)
      if (pin !== a && pin !== b && pointToSegment(x[pin], y[pin], px, py, qx, qy) < clearance - tolerance)
        return pin
    }
    return -1
  }

  /** The same for a polyline, given as x, y, x, y. */
  nearPath(path: Float64Array, clearance: number, a: number, b: number): number {
    let pin = -1
    for (let i = 2; i < path.length && pin < 0; i += 2)
      pin = this.nearRun(path[i - 2], path[i - 1], path[i], path[i + 1], clearance, a, b)
    return pin
  }
}

import type { Board } from '../../src/board/board.ts'
import type { Layout, Point, Routing } from '../../src/design/types.ts'
import { wireLength, wirePath } from '../../src/routes/layouts.ts'
import type { Routes } from '../../src/routes/routes.ts'

/** A wire as the canvas draws it. */
export interface Strand {
  /** The board's numbers of its pins. */
  a: number
  b: number
  /** From `a` to `b`, with the bends. */
  path: Point[]
  length: number
  jumper: boolean
  load?: number
  cable?: string
}

/** `routedOn` has the pins where they were when the layout was found. */
export function strandsOf(board: Board, layout: Layout, routedOn = board): Strand[] {
  return layout.wires.map(([a, b], i) => ({
    a: board.pin(a),
    b: board.pin(b),
    path: wirePath(routedOn, layout, i),
    length: wireLength(routedOn, layout, i),
    jumper: layout.details?.[i].jumper ?? false,
    load: layout.details?.[i].load,
    cable: layout.details?.[i].cable,
  }))
}

/** The wire that a pair of pins would have. With no `routes`, it is the straight line. */
export function candidateStrand(board: Board, a: number, b: number, routes?: Routes): Strand {
  const route = routes?.peek(a, b)
  const path = route?.path(a) ?? [board.point(a), board.point(b)]
  return { a, b, path, length: route?.length ?? board.straightDistance(a, b), jumper: false }
}

/** The strand pulled along by its pins, until a new route has been found for it. */
export function stretched(strand: Strand, { x, y }: Board, routing?: Routing): Strand {
  const { a, b, path } = strand
  const last = path.length - 1
  const [dx, dy] = [x[a] - path[0][0], y[a] - path[0][1]]
  const [ex, ey] = [x[b] - path[last][0], y[b] - path[last][1]]
  if (dx === 0 && dy === 0 && ex === 0 && ey === 0) return strand
  const isCarried = Math.abs(dx - ex) + Math.abs(dy - ey) < 1e-6 * strand.length
  const moved = path.map(([px, py]): Point => (isCarried ? [px + dx, py + dy] : [px, py]))
  moved[0] = [x[a], y[a]]
  moved[last] = [x[b], y[b]]
  if (routing === 'rightAngle' && !isCarried) {
    if (last === 1) moved.splice(1, 0, [x[b], y[a]])
    else {
      // The first and the last run stay level or upright.
      for (const [end, bend] of [
        [0, 1],
        [last, last - 1],
      ]) {
        const axis = path[end][0] === path[bend][0] ? 0 : 1
        moved[bend][axis] = moved[end][axis]
      }
    }
  }
  return { ...strand, path: moved }
}

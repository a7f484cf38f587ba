import type { Board } from '../../src/board/board.ts'
import type { Layout, Point, Routing, WireDetail } from '../../src/design/types.ts'
import type { Box } from '../../src/geometry/box.ts'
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
  detail?: WireDetail
}

/** `routedOn` has the pins where they were when the layout was found. */
export function strandsOf(board: Board, layout: Layout, routedOn = board): Strand[] {
  return layout.wires.map(([a, b], i) => ({
    a: board.pin(a),
    b: board.pin(b),
    path: wirePath(routedOn, layout, i),
    length: wireLength(routedOn, layout, i),
    jumper: layout.details?.[i].jumper ?? false,
    detail: layout.details?.[i],
  }))
}

export function strandsByKey(board: Board, layout: Layout): Map<number, Strand> {
  return new Map(strandsOf(board, layout).map((strand) => [board.wireKey(strand.a, strand.b), strand]))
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
  // This runs for each wire in each frame of a drag, so it makes no array that it need not.
  const dx = x[a] - path[0][0]
  const dy = y[a] - path[0][1]
  const drift = Math.abs(x[b] - path[last][0] - dx) + Math.abs(y[b] - path[last][1] - dy)
  if (dx === 0 && dy === 0 && drift === 0) return strand
  const isCarried = drift <= 1e-6 * strand.length
  const moved: Point[] = [[x[a], y[a]]]
  for (let i = 1; i < last; i++) moved.push(isCarried ? [path[i][0] + dx, path[i][1] + dy] : [...path[i]])
  moved.push([x[b], y[b]])
  if (routing === 'rightAngle' && !isCarried) squareUp(moved, path)
  return { a, b, path: moved, length: strand.length, jumper: strand.jumper, detail: strand.detail }
}

/** Moves the bends next to the ends, so that the first and the last run are level or upright as `before`. */
function squareUp(path: Point[], before: Point[]): void {
  const last = path.length - 1
  if (last === 1) return void path.splice(1, 0, [path[1][0], path[0][1]])
  const align = (end: number, bend: number): void => {
    const axis = before[end][0] === before[bend][0] ? 0 : 1
    path[bend][axis] = path[end][axis]
  }
  align(0, 1)
  align(last, last - 1)
}

/** Whether any of a strand may lie in a box. None of it is farther than half its length from the middle of its ends. */
export function mayReach({ path, length }: Strand, { minX, minY, maxX, maxY }: Box): boolean {
  const x = (path[0][0] + path[path.length - 1][0]) / 2
  const y = (path[0][1] + path[path.length - 1][1]) / 2
  const reach = Math.max(length / 2, Math.abs(x - path[0][0]), Math.abs(y - path[0][1]))
  return x + reach >= minX && x - reach <= maxX && y + reach >= minY && y - reach <= maxY
}

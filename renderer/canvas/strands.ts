import type { Board } from '../../src/board/board.ts'
import { eachInSteps, mapInSteps, type Steps } from '../../src/board/steps.ts'
import type { Layout, Pin, Point, WireDetail } from '../../src/design/types.ts'
import { wireLength } from '../../src/routes/layouts.ts'
import type { Routes } from '../../src/routes/routes.ts'

/** Where a board's pins are, by number. */
export type Places = Pick<Board, 'x' | 'y'>

/** A wire as the canvas draws it. */
export interface Strand {
  /** The board's numbers of its pins. */
  a: number
  b: number
  /** From `a` to `b`. */
  bends: Point[]
  /** Where the pins were when it was routed. */
  routedOn: Places
  length: number
  jumper: boolean
  detail?: WireDetail
}

const NO_BENDS: Point[] = []

/** The board's places, but for those of its pins that are among `pins`. */
export function* placesOf(board: Board, pins: Pin[]): Steps<Places> {
  const [x, y] = [board.x.slice(), board.y.slice()]
  yield* eachInSteps(pins, (pin) => {
    if (!board.has(pin.id)) return
    x[board.pin(pin.id)] = pin.x
    y[board.pin(pin.id)] = pin.y
  })
  return { x, y }
}

export function strandsOf(board: Board, layout: Layout, routedOn: Places): Steps<Strand[]> {
  return mapInSteps(layout.wires, ([a, b], i) => {
    const detail = layout.details?.[i]
    return {
      a: board.pin(a),
      b: board.pin(b),
      bends: detail?.bends ?? NO_BENDS,
      routedOn,
      length: wireLength(board, layout, i),
      jumper: detail?.jumper ?? false,
      detail,
    }
  })
}

/** The wire that a pair of pins would have. With no `routes`, it is the straight line. */
export function candidateStrand(board: Board, a: number, b: number, routes?: Routes): Strand {
  const route = routes?.peek(a, b)
  const bends = route?.path(a).slice(1, -1) ?? NO_BENDS
  const length = route?.length ?? board.straightDistance(a, b)
  return { a, b, bends, routedOn: board, length, jumper: false, detail: undefined }
}

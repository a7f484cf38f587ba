import { eachInSteps, type Steps } from '../../src/board/steps.ts'
import type { Brush } from './brush.ts'
import type { Scene } from './scene.ts'
import { screenX, screenY } from './view.ts'

/** Among pins that are closer, or more, only sources are named. */
const LEAST_ROOM_PIXELS = 6
const MOST_PINS = 700

export interface PinInView {
  x: number
  y: number
  dimmed: boolean
  /** For each of `SIDES`, how much the pin's own wires would run through a name there. */
  crossed: number[]
}

/** Right, left, above and below, in the order that they are preferred; and then the middle. */
// prettier-ignore
export const SIDES = [[1, 0], [-1, 0], [0, -1], [0, 1], [0, 0]]
export const MIDDLE = 4

/** If they are too many, just the sources. */
export function* pinsInView(
  brush: Brush,
  { board, batches, strands, courses, sources }: Scene,
): Steps<Map<number, PinInView>> {
  const { view } = brush
  const inView = new Map<number, PinInView>()
  const see = (pin: number, dimmed: boolean): void => {
    const x = screenX(view, board.x[pin])
    const y = screenY(view, board.y[pin])
    if (brush.isVisible(x, y, 0)) inView.set(pin, { x, y, dimmed, crossed: [0, 0, 0, 0] })
  }
  if (brush.roominess >= LEAST_ROOM_PIXELS) {
    for (const { pins, dimmed } of batches)
      yield* eachInSteps(pins, (pin) => inView.size <= MOST_PINS && see(pin, dimmed))
  }
  if (inView.size === 0 || inView.size > MOST_PINS) {
    inView.clear()
    for (const pin of sources.keys()) see(pin, false)
  }
  if (inView.size === 0) return inView
  /** The wire leaves its pin for this point of the courses. */
  const cross = (from: PinInView | undefined, point: number): void => {
    if (!from) return
    const dx = screenX(view, courses.x[point]) - from.x
    const dy = screenY(view, courses.y[point]) - from.y
    const least = 0.6 * Math.hypot(dx, dy)
    for (let side = 0; side < MIDDLE; side++)
      if (dx * SIDES[side][0] + dy * SIDES[side][1] > least) from.crossed[side]++
  }
  yield* eachInSteps(strands, ({ a, b }, wire) => {
    cross(inView.get(a), courses.starts[wire] + 1)
    cross(inView.get(b), courses.starts[wire + 1] - 2)
  })
  return inView
}

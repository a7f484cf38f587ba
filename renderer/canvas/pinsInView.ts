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
export function pinsInView(
  brush: Brush,
  { board, batches, strands, sources }: Scene,
): Map<number, PinInView> {
  const { view } = brush
  const inView = new Map<number, PinInView>()
  const see = (pin: number, dimmed: boolean): void => {
    const [x, y] = [screenX(view, board.x[pin]), screenY(view, board.y[pin])]
    if (brush.isVisible(x, y, 0)) inView.set(pin, { x, y, dimmed, crossed: [0, 0, 0, 0] })
  }
  if (brush.roominess >= LEAST_ROOM_PIXELS) {
    for (const { pins, dimmed } of batches)
      for (const pin of pins) if (inView.size <= MOST_PINS) see(pin, dimmed)
  }
  if (inView.size === 0 || inView.size > MOST_PINS) {
    inView.clear()
    for (const pin of sources.keys()) see(pin, false)
  }
  const cross = (from: PinInView | undefined, [x, y]: number[]): void => {
    if (!from) return
    const [dx, dy] = [screenX(view, x) - from.x, screenY(view, y) - from.y]
    SIDES.forEach(([sideX, sideY], side) => {
      if (dx * sideX + dy * sideY > 0.6 * Math.hypot(dx, dy)) from.crossed[side]++
    })
  }
  for (const { a, b, path } of inView.size > 0 ? strands : []) {
    cross(inView.get(a), path[1])
    cross(inView.get(b), path[path.length - 2])
  }
  return inView
}

import type { Board } from '../board/board.ts'
import { PointIndex } from '../geometry/pointIndex.ts'
import { partOf } from './edits/pins.ts'

/** Pins named U1.1, U1.2 and so on. They are drawn on one body, which carries the name for them all. */
export interface Part {
  name: string
  pins: number[]
}

// prettier-ignore
const DIRECTIONS = [[-1, -1], [0, -1], [1, -1], [1, 0], [1, 1], [0, 1], [-1, 1], [-1, 0]]
/** A part wider than this many usual spacings for each pin is scattered, and gets no body. */
const MOST_SPACINGS = 2.5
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

/** The largest first, so that none hides another. */
export function partsOf(board: Board, pinSpacing: number): Part[] {
  const byName = new Map<string, number[]>()
  board.ids.forEach((id, pin) => {
    const name = partOf(id)
    if (name !== '' && name !== id && !byName.get(name)?.push(pin)) byName.set(name, [pin])
  })
  const across = (pins: number[]): number => {
    const [topLeft, , topRight, , bottomRight, , bottomLeft] = rimOf(board, pins)
    return Math.max(
      board.straightDistance(topLeft, bottomRight),
      board.straightDistance(topRight, bottomLeft),
    )
  }
  return [...byName]
    .map(([name, pins]) => ({ name, pins, size: across(pins) }))
    .filter(({ pins, size }) => pins.length > 1 && size <= MOST_SPACINGS * pinSpacing * pins.length)
    .sort((a, b) => b.size - a.size)
}

/** The outermost pin in each of eight directions, clockwise from the top left. */
export function rimOf({ x, y }: Board, pins: number[]): number[] {
  return DIRECTIONS.map(([dx, dy]) =>
    pins.reduce((best, pin) => ((x[pin] - x[best]) * dx + (y[pin] - y[best]) * dy > 0 ? pin : best)),
  )
}

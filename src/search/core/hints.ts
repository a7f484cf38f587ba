// Warm starts: what a search hands to the search of the design after an edit.
import type { Board, Wiring } from '../../board/board.ts'
import { type Found, wiringOf } from './bestLayouts.ts'
import type { NetGroup } from './netGroup.ts'
import type { Hint } from '../types.ts'

/** A hint by the board's numbers. */
export interface BoardHint {
  keys: number[]
  prices?: Float64Array
}

/** A hint by a group's numbers. */
export interface WarmStart {
  wires: Wiring
  prices?: Float64Array
}

/** Keeps what still makes sense on this board. */
export function hintKeys(board: Board, { wires, prices }: Hint): BoardHint {
  const keys = wires
    .filter(([a, b]) => a !== b && board.has(a) && board.has(b))
    .map(([a, b]) => [board.pin(a), board.pin(b)])
    .filter(([a, b]) => board.netOf[a] === board.netOf[b])
    .map(([a, b]) => board.wireKey(a, b))
  if (!prices) return { keys }
  // A price far beyond the board's lengths would drown them in rounding.
  const across = board.x.reduce((most, _, pin) => Math.max(most, 2 * board.straightDistance(0, pin)), 0)
  const values = new Float64Array(board.pinCount)
  for (const [id, price] of prices)
    if (board.has(id) && Math.abs(price) <= across) values[board.pin(id)] = price
  return { keys, prices: values }
}

export function warmStartOf(netGroup: NetGroup, { keys, prices }: BoardHint): WarmStart {
  return {
    wires: netGroup.within({ keys }),
    prices: prices && Float64Array.from(netGroup.boardPins, (pin) => prices[pin]),
  }
}

export function hintFrom(board: Board, tree: Found | undefined, prices: Float64Array | undefined): Hint {
  return {
    wires: tree ? board.wires(wiringOf(board, tree)) : [],
    prices: board.ids.flatMap((id, pin): [string, number][] => (prices?.[pin] ? [[id, prices[pin]]] : [])),
  }
}

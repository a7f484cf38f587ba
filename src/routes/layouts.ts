// What can be read from a measured layout, with no routing to do.
import type { Board } from '../board/board.ts'
import type { Laying, Layout } from '../board/types.ts'
import type { Point } from '../geometry/segments.ts'

/** What layouts are ranked by. */
export function costOf({ cost, length }: Pick<Layout, 'cost' | 'length'>): number {
  return cost ?? length
}

/** Whether a layout's cost can differ from its length. */
export function isPriced({ jumperCost, cables }: Laying): boolean {
  return jumperCost !== undefined || !!cables?.length
}

/** The ends and bends of a layout's wire, from its first pin to its second. */
export function wirePath(board: Board, { wires, details }: Layout, wire: number): Point[] {
  const [a, b] = wires[wire]
  return [board.point(board.pin(a)), ...(details?.[wire].bends ?? []), board.point(board.pin(b))]
}

export function wireLength(board: Board, { wires, details }: Layout, wire: number): number {
  return (
    details?.[wire].length ?? board.straightDistance(board.pin(wires[wire][0]), board.pin(wires[wire][1]))
  )
}

import { Board } from '../../../src/board/board.ts'
import type { Design, Layout } from '../../../src/design/types.ts'
import { Cables } from '../../../src/routes/cables.ts'
import { wireLength } from '../../../src/routes/layouts.ts'

/** What one net's wires cost in a layout. */
export function netCost(design: Design, layout: Layout, net: string): number {
  const board = new Board(design)
  const cables = new Cables(design.cables)
  return layout.wires.reduce((sum, [id], wire) => {
    if (board.netNames[board.netOf[board.pin(id)]] !== net) return sum
    const { load = 0, jumper } = layout.details?.[wire] ?? {}
    return sum + cables.price(load) * wireLength(board, layout, wire) + (jumper ? design.jumperCost! : 0)
  }, 0)
}

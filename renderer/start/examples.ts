import bus from '../../examples/daisy-chained-bus.json'
import board from '../../examples/logic-board.json'
import field from '../../examples/wind-farm.json'
import type { Thumbnail } from '../../src/api.ts'
import { Board } from '../../src/board/board.ts'
import { positionOf } from '../../src/design/edits/pins.ts'
import { parseDesign } from '../../src/design/schema.ts'
import type { Design, Point, Wire } from '../../src/design/types.ts'
import { boxAround } from '../../src/geometry/box.ts'

export const EXAMPLES = [
  { design: parseDesign(board), about: 'Five chips on perfboard, two wraps a post.' },
  { design: parseDesign(bus), about: 'One chain round the walls, from its controller.' },
  { design: parseDesign(field), about: 'Cables from a substation, clear of keep-outs.' },
]

export function thumbnailOf(design: Design, wires: Wire[]): Thumbnail {
  const board = new Board(design)
  const { minX, minY, maxX, maxY } = boxAround(design.pins.map(positionOf))
  const side = Math.max(maxX - minX, maxY - minY)
  const place = (id: string): Point => {
    const [x, y] = board.point(board.pin(id))
    return [(x - minX) / side, (y - minY) / side]
  }
  return { pins: board.ids.map(place), wires: wires.map(([a, b]) => [...place(a), ...place(b)]) }
}

import type { Thumbnail } from './api.ts'
import { Board } from './board/board.ts'
import { isEnabled } from './constraints/kinds.ts'
import { positionOf } from './design/edits/pins.ts'
import type { Design, Layout, Point } from './design/types.ts'
import { boxAround } from './geometry/box.ts'
import { wirePath } from './routes/layouts.ts'

const MOST_PINS = 400
const MOST_WIRES = 1200
const MOST_AREAS = 50
const MOST_CORNERS = 100

function sample<T>(items: T[], most: number): T[] {
  const stride = Math.ceil(items.length / most)
  return items.filter((_, i) => i % stride === 0)
}

/** The design centred in the unit square, in its own proportions. */
export function thumbnailOf(design: Design, layout?: Layout): Thumbnail {
  const areas = (kind: 'keepOut' | 'keepIn'): Point[][] =>
    sample(
      design.constraints.flatMap((rule) => (rule.kind === kind && isEnabled(rule) ? [rule.polygon] : [])),
      MOST_AREAS,
    ).map((polygon) => sample(polygon, MOST_CORNERS))
  const [pins, keepOuts, keepIns] = [design.pins.map(positionOf), areas('keepOut'), areas('keepIn')]
  const { minX, minY, maxX, maxY } = boxAround([pins, ...keepOuts, ...keepIns].flat())
  const size = Math.max(maxX - minX, maxY - minY) || 1
  const scale = (offset: number): number => Math.round(1000 * (0.5 + offset / size)) / 1000
  const place = ([x, y]: Point): Point => [scale(x - (minX + maxX) / 2), scale(y - (minY + maxY) / 2)]
  const board = new Board(design)
  return {
    pins: sample(pins, MOST_PINS).map(place),
    wires: sample([...(layout?.wires.keys() ?? [])], MOST_WIRES).map((wire) =>
      wirePath(board, layout!, wire).flatMap(place),
    ),
    keepOuts: keepOuts.map((polygon) => polygon.map(place)),
    keepIns: keepIns.map((polygon) => polygon.map(place)),
  }
}

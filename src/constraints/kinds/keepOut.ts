import { formatNumber } from '../../board/wording.ts'
import { boxAround } from '../../geometry/box.ts'
import { pointInside } from '../../geometry/polygon.ts'
import type { Point } from '../../geometry/segments.ts'
import { type Kind, NETS_FIELD, type Scoped } from '../rule.ts'

export interface KeepOut extends Scoped {
  kind: 'keepOut'
  polygon: Point[]
}

export const keepOut: Kind<KeepOut> = {
  kind: 'keepOut',
  title: 'Keep-out',
  help: 'No wire enters this area. A wire may touch its edge.',
  fields: [{ name: 'polygon', type: 'polygon', label: 'Corners' }, NETS_FIELD],
  summarize({ name, polygon }) {
    const { minX, minY, maxX, maxY } = boxAround(polygon)
    return name
      ? `keep-out '${name}'`
      : `the keep-out at (${formatNumber((minX + maxX) / 2)}, ${formatNumber((minY + maxY) / 2)})`
  },
  compile({ polygon, nets, name }, board) {
    const { x, y } = board
    const inScope = board.scope(nets)
    const box = boxAround(polygon)
    const { minX, minY, maxX, maxY } = box
    const missesBox = (a: number, b: number): boolean =>
      Math.max(x[a], x[b]) < minX ||
      Math.min(x[a], x[b]) > maxX ||
      Math.max(y[a], y[b]) < minY ||
      Math.min(y[a], y[b]) > maxY
    const entry = (a: number, b: number): Point | undefined =>
      pointInside(board.point(Math.min(a, b)), board.point(Math.max(a, b)), polygon, board.tolerance)
    return {
      wire: {
        box,
        effort: polygon.length,
        bars: (a, b) => !missesBox(a, b) && inScope(board.netOf[a]) && entry(a, b) !== undefined,
        describe: (a, b) => ({
          message: `${board.wireName(a, b)} crosses ${name ? `keep-out '${name}'` : 'a keep-out'}`,
          at: entry(a, b)!,
        }),
      },
    }
  },
}

import { formatNumber } from '../../board/wording.ts'
import { boxAround, boxesApart } from '../../geometry/box.ts'
import { Region } from '../../geometry/region.ts'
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
    const inScope = board.scope(nets)
    const region = new Region(polygon, 'inside', board.tolerance)
    const { box } = region
    return {
      obstacle: { region, nets: nets && board.nets(nets) },
      wire: {
        box,
        effort: 4 + Math.sqrt(polygon.length),
        bars: (wire) => !boxesApart(wire, box) && inScope(board.netOf[wire.a]) && region.meets(wire.points),
        describe: (wire, wireName) => ({
          message: `${wireName} crosses ${name ? `keep-out '${name}'` : 'a keep-out'}`,
          at: region.pointOn(wire.path())!,
        }),
      },
    }
  },
}

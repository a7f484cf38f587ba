import { Region } from '../../geometry/region.ts'
import type { Point } from '../../geometry/segments.ts'
import { type Kind, NETS_FIELD, type Scoped } from '../rule.ts'

export interface KeepIn extends Scoped {
  kind: 'keepIn'
  polygon: Point[]
}

export const keepIn: Kind<KeepIn> = {
  kind: 'keepIn',
  title: 'Keep-in',
  help: 'No wire leaves this area. A wire may touch its edge.',
  fields: [{ name: 'polygon', type: 'polygon', label: 'Corners' }, NETS_FIELD],
  summarize: ({ name }) => (name ? `keep-in '${name}'` : 'the keep-in'),
  compile({ polygon, nets, name }, board) {
    const inScope = board.scope(nets)
    const region = new Region(polygon, 'outside', board.tolerance)
    return {
      obstacle: { region, nets: nets && board.nets(nets) },
      wire: {
        effort: 4 + Math.sqrt(polygon.length),
        bars: (wire) => inScope(board.netOf[wire.a]) && region.meets(wire.points),
        describe: (wire, wireName) => ({
          message: `${wireName} leaves ${name ? `keep-in '${name}'` : 'the keep-in'}`,
          at: region.pointOn(wire.path())!,
        }),
      },
    }
  },
}

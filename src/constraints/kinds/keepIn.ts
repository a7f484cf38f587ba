import { pointOutside } from '../../geometry/polygon.ts'
import type { Point } from '../../geometry/segments.ts'
import type { Route } from '../../routes/route.ts'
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
    const exit = (wire: Route): Point | undefined => {
      const path = wire.path()
      let found
      for (let i = 1; i < path.length; i++)
        found ??= pointOutside(path[i - 1], path[i], polygon, board.tolerance)
      return found
    }
    return {
      obstacle: { keepIn: polygon, nets: nets && board.nets(nets) },
      wire: {
        effort: polygon.length,
        bars: (wire) => inScope(board.netOf[wire.a]) && exit(wire) !== undefined,
        describe: (wire, wireName) => ({
          message: `${wireName} leaves ${name ? `keep-in '${name}'` : 'the keep-in'}`,
          at: exit(wire)!,
        }),
      },
    }
  },
}

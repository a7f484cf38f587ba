import { formatLength } from '../../board/wording.ts'
import { pointToPolyline } from '../../geometry/polylines.ts'
import { PinField } from '../../routes/obstacles.ts'
import type { Route } from '../../routes/route.ts'
import { type Kind, NETS_FIELD, type Scoped } from '../rule.ts'

export interface PinClearance extends Scoped {
  kind: 'pinClearance'
  distance: number
}

export const pinClearance: Kind<PinClearance> = {
  kind: 'pinClearance',
  title: 'Clearance from pins',
  help: 'A wire stays this far from every pin, of any net, that it does not end at.',
  fields: [{ name: 'distance', type: 'length', label: 'Distance', looser: 'down' }, NETS_FIELD],
  summarize: ({ distance }, units) => `a pin clearance of ${formatLength(distance, units)}`,
  compile({ distance, nets }, board) {
    const { x, y } = board
    const inScope = board.scope(nets)
    const tooNear = ({ points, a, b }: Route): number => PinField.of(board).nearPath(points, distance, a, b)
    return {
      obstacle:
        distance > board.tolerance ? { clearance: distance, nets: nets && board.nets(nets) } : undefined,
      wire: {
        effort: 10,
        bars: (wire) =>
          !wire.jumper && distance > board.tolerance && inScope(board.netOf[wire.a]) && tooNear(wire) >= 0,
        describe(wire, name) {
          const pin = tooNear(wire)
          const actual = pointToPolyline(x[pin], y[pin], wire.points)
          const passes = actual <= board.tolerance ? 'over' : `${board.lengthText(actual)} from`
          return {
            message: `${name} passes ${passes} ${board.ids[pin]}, within the ${board.lengthText(distance)} clearance`,
            at: board.point(pin),
            limit: distance,
            actual,
          }
        },
      },
    }
  },
}

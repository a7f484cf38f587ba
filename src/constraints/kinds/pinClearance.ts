import type { Board } from '../../board/board.ts'
import { formatLength } from '../../board/wording.ts'
import { PointIndex } from '../../geometry/pointIndex.ts'
import { pointToSegment } from '../../geometry/segments.ts'
import { type Kind, NETS_FIELD, type Scoped } from '../rule.ts'

export interface PinClearance extends Scoped {
  kind: 'pinClearance'
  distance: number
}

// A design may hold a clearance for each of thousands of nets; they share one index.
const indexes = new WeakMap<Board, PointIndex>()

function indexOf(board: Board): PointIndex {
  if (!indexes.has(board)) indexes.set(board, new PointIndex(board.x, board.y))
  return indexes.get(board)!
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
    const tooNear = (a: number, b: number): number =>
      indexOf(board).nearSegment(a, b, distance - board.tolerance)
    return {
      wire: {
        effort: 20,
        bars: (a, b) => distance > board.tolerance && inScope(board.netOf[a]) && tooNear(a, b) >= 0,
        describe(a, b) {
          const pin = tooNear(a, b)
          const actual = pointToSegment(x[pin], y[pin], x[a], y[a], x[b], y[b])
          const passes = actual <= board.tolerance ? 'over' : `${board.lengthText(actual)} from`
          return {
            message: `${board.wireName(a, b)} passes ${passes} ${board.ids[pin]}, within the ${board.lengthText(distance)} clearance`,
            at: board.point(pin),
            limit: distance,
            actual,
          }
        },
      },
    }
  },
}

import { formatLength } from '../../board/wording.ts'
import { boxesApart } from '../../geometry/box.ts'
import { polylineApproach } from '../../geometry/polylines.ts'
import { lengthAlongside } from '../../geometry/runsAlongside.ts'
import type { Route } from '../../routes/route.ts'
import { type Kind, NETS_FIELD, type Scoped } from '../rule.ts'
import { netPairsOf, OTHER_NETS_FIELD } from './minSpacing.ts'

export interface MaxParallelRun extends Scoped {
  kind: 'maxParallelRun'
  distance: number
  max: number
  otherNets?: string[]
}

/** A grazing wire's stretch is very sensitive to rounding, so this is wider than other lengths' tolerance. */
const RUN_TOLERANCE = 1e-6

export const maxParallelRun: Kind<MaxParallelRun> = {
  kind: 'maxParallelRun',
  title: 'Running side by side',
  help: 'Wires of different nets may cross, but stay this close for no more than this length.',
  fields: [
    { name: 'distance', type: 'length', label: 'Closer than', looser: 'down' },
    { name: 'max', type: 'length', label: 'Longest run', looser: 'up' },
    NETS_FIELD,
    OTHER_NETS_FIELD,
  ],
  summarize: ({ distance, max }, units) =>
    `at most ${formatLength(max, units)} side by side within ${formatLength(distance, units)}`,
  compile({ distance, max, ...scope }, board) {
    const covers = netPairsOf(board, scope)
    const most = max + RUN_TOLERANCE + 4 * board.noise
    const overruns = (wire: Route, other: Route): boolean =>
      wire.length > most && lengthAlongside(wire.points, other.points, distance, board.tolerance) > most
    const run = ({ points: p }: Route, { points: q }: Route): number =>
      Math.max(
        lengthAlongside(p, q, distance, board.tolerance),
        lengthAlongside(q, p, distance, board.tolerance),
      )
    return {
      pair: {
        reach: distance,
        covers: (net, other) => net !== other && covers(net, other),
        clashes: (wire, other) =>
          !boxesApart(wire, other, distance) && (overruns(wire, other) || overruns(other, wire)),
        describe(wire, other, names) {
          const actual = run(wire, other)
          return {
            message: `${names} run side by side for ${board.lengthText(actual)}, more than ${board.lengthText(max)}`,
            at: polylineApproach(wire.points, other.points).at,
            limit: max,
            actual,
          }
        },
      },
    }
  },
}

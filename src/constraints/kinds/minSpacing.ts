import type { Board } from '../../board/board.ts'
import { formatLength } from '../../board/wording.ts'
import { boxesApart } from '../../geometry/box.ts'
import { comeWithin, polylineApproach } from '../../geometry/polylines.ts'
import { along, pointToSegment } from '../../geometry/segments.ts'
import type { Route } from '../../routes/route.ts'
import { type Field, type Kind, NETS_FIELD, type PairRule, type Scoped } from '../rule.ts'

export interface MinSpacing extends Scoped {
  kind: 'minSpacing'
  distance: number
  otherNets?: string[]
}

export const OTHER_NETS_FIELD: Field = {
  name: 'otherNets',
  type: 'nets',
  label: 'Against nets',
  optional: true,
}

/** Tells whether a rule on pairs of wires bears on two nets. */
export function netPairsOf(
  board: Board,
  { nets, otherNets }: Pick<MinSpacing, 'nets' | 'otherNets'>,
): PairRule['covers'] {
  const inNets = board.scope(nets)
  const inOthers = board.scope(otherNets ?? nets)
  return (net, other) => (inNets(net) && inOthers(other)) || (inNets(other) && inOthers(net))
}

export function spacingRule(board: Board, { distance, ...scope }: Omit<MinSpacing, 'kind'>): PairRule {
  const { x, y, tolerance } = board
  const reach = distance + tolerance
  const doubt = 16 * tolerance
  const firstRunLiesOn = (pin: number, wire: Route, other: Route): boolean => {
    const { points: p } = wire
    const { points: q } = other
    const i = wire.afterPin(pin)
    const j = other.afterPin(pin)
    return pointToSegment(p[i], p[i + 1], x[pin], y[pin], q[j], q[j + 1]) <= tolerance
  }
  const runAt = (pin: number, { a, points }: Route): number =>
    pin < 0 ? 0 : pin === a ? 2 : points.length - 2
  /** Settles most pairs of straight wires by how far the ends of one lie from the line of the other. */
  const plainlyApart = ({ points: p, length }: Route, other: Route, pin: number): boolean => {
    const { points: q } = other
    const dx = p[2] - p[0]
    const dy = p[3] - p[1]
    const first = dx * (q[1] - p[1]) - dy * (q[0] - p[0])
    const second = dx * (q[3] - p[1]) - dy * (q[2] - p[0])
    if (pin >= 0) return Math.abs(first - second) > doubt * (length + other.length)
    const clear = (distance + doubt) * length
    return (first > clear && second > clear) || (first < -clear && second < -clear)
  }
  return {
    reach,
    sparesJumpers: true,
    covers: netPairsOf(board, scope),
    clashes(wire, other) {
      if (wire.jumper || other.jumper || boxesApart(wire, other, reach)) return false
      const pin = wire.commonPin(other)
      if (!wire.isBent && !other.isBent && plainlyApart(wire, other, pin)) return false
      // A wire of no length has no direction to run in.
      if (pin >= 0 && Math.min(wire.length, other.length) <= tolerance) return false
      if (pin >= 0 && (firstRunLiesOn(pin, wire, other) || firstRunLiesOn(pin, other, wire))) return true
      const least = pin < 0 ? distance : 0
      return comeWithin(wire.points, other.points, least, tolerance, runAt(pin, wire), runAt(pin, other))
    },
    describe(wire, other, names) {
      const pin = wire.commonPin(other)
      const inner =
        pin < 0
          ? undefined
          : firstRunLiesOn(pin, wire, other)
            ? wire
            : firstRunLiesOn(pin, other, wire) && other
      if (inner) {
        const at = along(board.point(pin), inner.path(pin)[1], 0.5)
        return { message: `${names} run along each other`, at, limit: distance, actual: 0 }
      }
      const { gap, at, crosses } = polylineApproach(
        wire.points,
        other.points,
        runAt(pin, wire),
        runAt(pin, other),
      )
      const apart = `are ${board.lengthText(gap)} apart, less than the ${board.lengthText(distance)} spacing`
      return {
        message: `${names} ${crosses ? 'cross' : gap <= tolerance ? 'touch' : apart}`,
        at,
        limit: distance,
        actual: gap,
      }
    },
  }
}

export const minSpacing: Kind<MinSpacing> = {
  kind: 'minSpacing',
  title: 'Spacing between wires',
  help: 'Wires with no common pin stay this far apart, and wires with one do not run along each other.',
  fields: [
    { name: 'distance', type: 'length', label: 'Distance', looser: 'down' },
    NETS_FIELD,
    OTHER_NETS_FIELD,
  ],
  summarize: ({ distance }, units) => `a spacing of ${formatLength(distance, units)}`,
  compile: (constraint, board) => ({ pair: spacingRule(board, constraint) }),
}

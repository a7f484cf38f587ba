import type { Board } from '../../board/board.ts'
import { formatLength } from '../../board/wording.ts'
import { closestApproach, crossingShare, pointToSegment, segmentGap } from '../../geometry/segments.ts'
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

export function spacingRule(board: Board, { distance, nets, otherNets }: Omit<MinSpacing, 'kind'>): PairRule {
  const { x, y, tolerance } = board
  const inNets = board.scope(nets)
  const inOthers = board.scope(otherNets ?? nets)
  const gapOf = (a: number, b: number, c: number, d: number): number =>
    segmentGap(x[a], y[a], x[b], y[b], x[c], y[c], x[d], y[d])
  const liesAlong = (pin: number, end: number, otherEnd: number): boolean =>
    pointToSegment(x[end], y[end], x[pin], y[pin], x[otherEnd], y[otherEnd]) <= tolerance
  const reach = distance + tolerance
  const apartOn = (axis: Float64Array, a: number, b: number, c: number, d: number): boolean =>
    Math.min(axis[a], axis[b]) - Math.max(axis[c], axis[d]) > reach ||
    Math.min(axis[c], axis[d]) - Math.max(axis[a], axis[b]) > reach
  return {
    reach,
    covers: (net, other) => (inNets(net) && inOthers(other)) || (inNets(other) && inOthers(net)),
    clashes(a, b, c, d) {
      if (a === c) {
        if (!liesAlong(a, b, d) && !liesAlong(a, d, b)) return false
        // A wire of no length has no direction to run in.
        return board.distance(a, b) > tolerance && board.distance(a, d) > tolerance
      }
      if (apartOn(x, a, b, c, d) || apartOn(y, a, b, c, d)) return false
      const gap = gapOf(a, b, c, d)
      return gap <= tolerance || gap < distance - tolerance
    },
    describe(a, b, c, d) {
      const wires = `${board.wireName(a, b)} and ${board.wireName(c, d)}`
      if (a === c) {
        const at = board.midpoint(a, board.distance(a, b) < board.distance(a, d) ? b : d)
        return { message: `${wires} run along each other`, at, limit: distance, actual: 0 }
      }
      const gap = gapOf(a, b, c, d)
      const apart = `are ${board.lengthText(gap)} apart, less than the ${board.lengthText(distance)} spacing`
      const crosses = crossingShare(x[a], y[a], x[b], y[b], x[c], y[c], x[d], y[d]) >= 0
      return {
        message: `${wires} ${crosses ? 'cross' : gap <= tolerance ? 'touch' : apart}`,
        at: closestApproach(board.point(a), board.point(b), board.point(c), board.point(d)),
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

import type { Board } from '../../board/board.ts'
import { boxesApart } from '../../geometry/box.ts'
import { type Meeting, unavoidableMeeting } from '../../geometry/sideBySide.ts'
import type { Route } from '../../routes/route.ts'
import { type Kind, NETS_FIELD, type PairRule, type Scoped } from '../rule.ts'
import { OTHER_NETS_FIELD, spacingRule } from './minSpacing.ts'

export interface NoCrossings extends Scoped {
  kind: 'noCrossings'
  otherNets?: string[]
}

/** Bent wires that go round one corner lie side by side there, so for them not every touch is a crossing. */
function sideBySideRule({ tolerance }: Board, strict: PairRule): PairRule {
  const placeOf = (pin: number, { a, points }: Route): number =>
    pin < 0 ? -1 : pin === a ? 0 : points.length - 2
  const meeting = (wire: Route, other: Route): Meeting | undefined => {
    if (wire.jumper || other.jumper || boxesApart(wire, other, tolerance)) return undefined
    const pin = wire.commonPin(other)
    if (pin >= 0 && Math.min(wire.length, other.length) <= tolerance) return undefined
    return unavoidableMeeting(wire.points, placeOf(pin, wire), other.points, placeOf(pin, other), tolerance)
  }
  return {
    ...strict,
    clashes: (wire, other) =>
      wire.isBent || other.isBent ? meeting(wire, other) !== undefined : strict.clashes(wire, other),
    describe(wire, other, names) {
      if (!wire.isBent && !other.isBent) return strict.describe(wire, other, names)
      const { at, crosses } = meeting(wire, other)!
      return { message: `${names} ${crosses ? 'cross' : 'touch at a pin'}`, at, limit: 0, actual: 0 }
    },
  }
}

export const noCrossings: Kind<NoCrossings> = {
  kind: 'noCrossings',
  title: 'No crossings',
  help: 'Wires do not cross, touch or run along each other. Bent wires may go round a corner side by side.',
  fields: [NETS_FIELD, OTHER_NETS_FIELD],
  summarize: () => 'no crossings',
  compile(constraint, board, routing) {
    const strict = spacingRule(board, { ...constraint, distance: 0 })
    return { pair: routing === 'bent' ? sideBySideRule(board, strict) : strict }
  },
}

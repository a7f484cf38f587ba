import { listNames } from '../../../src/board/wording.ts'
import { describeConstraint, fieldsOf } from '../../../src/constraints/kinds.ts'
import type { Constraint, Design } from '../../../src/design/types.ts'
import { netName } from '../../ui/figures.ts'

/** What a constraint's row says under its title. */
export function rowText(constraint: Constraint, design: Design): string {
  const isScoped = fieldsOf(constraint).some(({ type }) => type === 'nets')
  // These would only repeat their titles.
  if ('wires' in constraint && constraint.wires.length === 0) return 'None yet'
  if (constraint.kind === 'noCrossings' && !isScoped) return 'On all nets'
  if ('polygon' in constraint)
    return `${constraint.polygon.length} corners, on ${constraint.nets ? listNames(constraint.nets.map(netName)) : 'all nets'}`

  const words = describeConstraint({ ...constraint, name: undefined }, design)
  // The source tells a row from its neighbour, so it comes first, where it is never cut off.
  const from = 'source' in constraint && ` from ${constraint.source}`
  if (from && words.endsWith(from)) return `From ${constraint.source}: ${words.slice(0, -from.length)}`
  return words[0].toUpperCase() + words.slice(1)
}

import { formatNumber, listNames } from '../../../src/board/wording.ts'
import { describeConstraint, fieldsOf } from '../../../src/constraints/kinds.ts'
import type { Constraint, Design, Point } from '../../../src/design/types.ts'
import { boxAround } from '../../../src/geometry/box.ts'
import { shownY } from '../../ui/coordinates.ts'
import { netName } from '../../ui/figures.ts'

/** Its size and its middle, which tell it from the other areas. */
function areaText(polygon: Point[], design: Design): string {
  const { minX, minY, maxX, maxY } = boxAround(polygon)
  const [width, height, x, y] = [
    maxX - minX,
    maxY - minY,
    (minX + maxX) / 2,
    shownY(design, (minY + maxY) / 2),
  ].map((length) => formatNumber(Math.abs(length) < 100 ? Number(length.toPrecision(3)) : Math.round(length)))
  return `${width} × ${height} ${design.units}, at ${x}, ${y}`
}

/** What a constraint's row says under its title. */
export function rowText(constraint: Constraint, design: Design): string {
  const isScoped = fieldsOf(constraint).some(({ type }) => type === 'nets')
  // These would only repeat their titles.
  if ('wires' in constraint && constraint.wires.length === 0) return 'None yet'
  if (constraint.kind === 'noCrossings' && !isScoped) return 'On all nets'
  if ('polygon' in constraint)
    return `${areaText(constraint.polygon, design)}${constraint.nets ? `, on ${listNames(constraint.nets.map(netName))}` : ''}`

  const words = describeConstraint({ ...constraint, name: undefined }, design)
  // The source tells a row from its neighbour, so it comes first, where it is never cut off.
  const from = 'source' in constraint && ` from ${constraint.source}`
  if (from && words.endsWith(from)) return `From ${constraint.source}: ${words.slice(0, -from.length)}`
  return words[0].toUpperCase() + words.slice(1)
}

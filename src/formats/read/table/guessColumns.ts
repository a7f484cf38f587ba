// Columns that no header names. Where the values fit two readings with different positions, none is given.
import { angleNameOf } from './angles.ts'
import type { Role } from './header.ts'
import { looksNumeric, roughValue } from './numbers.ts'
import type { Row } from './rows.ts'
import {
  areCounting,
  areDistinct,
  areMapCoordinates,
  areRotations,
  areSides,
  areWhole,
  couldLimitWires,
  firstValues,
  valuesOf,
} from './values.ts'

export type Columns = Partial<Record<Role, number>>

/** Whether rows go on as those of a pick-and-place file do: after y comes a part's rotation, or its side. */
export function looksLikeCentroids(body: Row[], y: number): boolean {
  return [y + 1, y + 2].some((column) => {
    const values = valuesOf(body, column)
    return areRotations(values) || areSides(values)
  })
}

/** Which of the columns of numbers are x and y. */
function positionAmong(numeric: number[], values: string[][], first: number): number[] {
  if (numeric.length <= 2) return numeric
  const pairs = numeric.slice(1).map((column, i) => [numeric[i], column])
  const onMap = pairs.find(([x, y]) =>
    areMapCoordinates(values[x].map(roughValue), values[y].map(roughValue)),
  )
  if (onMap) return onMap

  const [lead, next] = pairs
  const leading = values[lead[0]]
  const couldBeIds = lead[0] === first && areDistinct(leading)
  if (couldBeIds && !leading.every(looksNumeric)) return next
  const hasFractions = (pair: number[]): boolean =>
    pair.every((column) => !areWhole(values[column].map((value) => value.replace('-', ''))))
  if (couldBeIds && areWhole(leading)) {
    // Points in a row count up too, but would then lie on top of each other.
    const places = values[next[0]].map((x, row) => `${x} ${values[next[1]][row]}`)
    const areApart = 2 * new Set(places).size > places.length
    return areApart && (areCounting(leading) || hasFractions(next)) ? next : []
  }
  // Whole numbers before two columns of fractions may be a pad's number, or a value.
  const isRival = (pair: number[]): boolean => hasFractions(pair) && !areRotations(values[pair[1]])
  return areWhole(leading) && pairs.slice(1).some(isRival) ? [] : lead
}

/** The usual order: an id unless there is none, x and y, then perhaps a net and a wire limit. */
export function guessColumns(body: Row[]): Columns {
  const { values, filled, numeric } = firstValues(body)
  const [first] = filled

  const [longitude, latitude] = ['longitude', 'latitude'].map((name) =>
    numeric.find((column) => values[column].some((value) => angleNameOf(value) === name)),
  )
  const isOnEarth = longitude !== undefined && latitude !== undefined
  const [x, y] = isOnEarth ? [longitude, latitude] : positionAmong(numeric, values, first)
  const position = isOnEarth ? { longitude, latitude } : { x, y }
  if (y === undefined) return { x }
  const id = first === x || first === y ? undefined : first

  const [next, last] = filled.filter((column) => column > Math.max(x, y))
  if (next === undefined || numeric.includes(next)) return { id, ...position }
  if (id === undefined && areDistinct(values[next]) && !areSides(values[next]))
    return { id: next, ...position }
  const isLimit = last !== undefined && areWhole(values[last]) && couldLimitWires(values[last])
  if (isOnEarth || looksLikeCentroids(body, y)) return { id, ...position }
  return { id, x, y, net: next, maxWires: isLimit ? last : undefined }
}

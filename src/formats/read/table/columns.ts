// Decides what each column of a table holds: by the user's choice, else by its name, else by its values.
import { COLUMN_ROLES, type ImportOptions } from '../../importTypes.ts'
import { type Columns, guessColumns } from './guessColumns.ts'
import {
  columnsNamed,
  type Heading,
  isCentroidHeader,
  isMapAxis,
  namesBoth,
  rankedColumns,
  ROLES,
  ROW_COUNTER,
  VAGUE_WIRE_LIMIT,
} from './header.ts'
import type { Row } from './rows.ts'
import { unitNamed } from './units.ts'
import { areDistinct, areNumbers, areWhole, couldLimitWires, sourceMarking, valuesOf } from './values.ts'

const MOST_COLUMNS_TRIED = 20

/** An explicit id comes first, then a part with its pad, then a name, a row count, and last a spare first column. */
function idColumns(named: Columns, headings: Heading[], body: Row[]): Pick<Columns, 'id' | 'pad'> {
  const { id, part, pad } = named
  const key = id === undefined ? '' : headings[id].key
  const isCounter = ROW_COUNTER.test(key)
  if (key.endsWith('id') && !isCounter) return { id }
  if (part !== undefined) return { id: part, pad }
  const byName = isCounter ? (pad ?? id) : (id ?? pad)
  if (byName !== undefined) return { id: byName }

  const isSpare = (column: number): boolean => !Object.values(named).includes(column)
  const first = valuesOf(body, 0)
  const holdsNames = first.length > 0 && (!areNumbers(first) || (areWhole(first) && areDistinct(first)))
  if (isSpare(0) && holdsNames && headings[0].key !== 'z') return { id: 0 }
  const other = headings.findIndex(
    ({ words }, column) =>
      isSpare(column) && /^(?:id|name)$/.test(words.at(-1) ?? '') && areDistinct(valuesOf(body, column)),
  )
  return { id: other < 0 ? undefined : other }
}

/** "Source" may as well say where the data is from, and "Type" what a part is. */
function sourceColumn(headings: Heading[], body: Row[], id: number | undefined): number | undefined {
  if (isCentroidHeader(headings)) return undefined
  const ids = new Set(valuesOf(body, id, Infinity))
  return rankedColumns('source', headings)
    .slice(0, MOST_COLUMNS_TRIED)
    .find((column) => {
      const marking = column === id ? undefined : sourceMarking(valuesOf(body, column, Infinity), ids)
      const { key } = headings[column]
      if (marking === 'flags') return /(?:source|substation)$/.test(key)
      return marking === 'kinds' || (marking === 'ids' && /source|substation|fedby/.test(key))
    })
}

function columnsByName(headings: Heading[], body: Row[], { units, crs }: ImportOptions): Columns {
  const named: Columns = Object.fromEntries(ROLES.map((role) => [role, columnsNamed(role, headings)[0]]))
  const { x, y, longitude, latitude, maxWires, load, unit } = named
  // Names that we do not know leave no doubt where the table holds little else.
  if ((x ?? y ?? longitude ?? latitude) === undefined && headings.length <= 3) return guessColumns(body)

  // Of both kinds of position, degrees are taken unless it is known what x and y are measured in.
  const isMeasured = x !== undefined && (units ?? crs ?? headings[x].unit ?? isMapAxis(headings[x]))
  const isOnEarth = namesBoth('x', 'y', headings)
    ? namesBoth('longitude', 'latitude', headings) && !isMeasured
    : (longitude ?? latitude) !== undefined
  const isLimit =
    maxWires !== undefined &&
    (!VAGUE_WIRE_LIMIT.test(headings[maxWires].key) || couldLimitWires(valuesOf(body, maxWires, Infinity)))
  // A "unit" may also be a gate of a part, or a device.
  const unitCells = valuesOf(body, unit, Infinity)
  const ids = idColumns(named, headings, body)
  return {
    ...ids,
    ...(isOnEarth ? { longitude, latitude } : { x, y }),
    net: named.net,
    maxWires: isLimit ? maxWires : undefined,
    load: areNumbers(valuesOf(body, load, Infinity)) ? load : undefined,
    source: sourceColumn(headings, body, ids.id),
    unit: 2 * unitCells.filter(unitNamed).length > unitCells.length ? unit : undefined,
  }
}

function withChoices(detected: Columns, chosen: ImportOptions['columns'] = {}): Columns {
  const taken = Object.values(chosen)
  const columns: Columns = Object.fromEntries(
    Object.entries(detected).filter(([, column]) => !taken.includes(column)),
  )
  // One kind of position replaces the other.
  if (typeof (chosen.x ?? chosen.y) === 'number') columns.longitude = columns.latitude = undefined
  if (typeof (chosen.longitude ?? chosen.latitude) === 'number') columns.x = columns.y = undefined
  for (const role of COLUMN_ROLES) if (chosen[role] !== undefined) columns[role] = chosen[role] ?? undefined
  return columns.id === detected.id ? columns : { ...columns, pad: undefined }
}

export function findColumns(headings: Heading[], body: Row[], options: ImportOptions): Columns {
  const detected = headings.length > 0 ? columnsByName(headings, body, options) : guessColumns(body)
  return withChoices(detected, options.columns)
}

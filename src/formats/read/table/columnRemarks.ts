// What there is to tell of a table's columns: why they will not do, or what was guessed and left out.
import { listNames } from '../../../board/wording.ts'
import { COLUMN_ROLES } from '../../importTypes.ts'
import { NETLIST, thisIs } from '../foreign.ts'
import { fault, quote, type Reading } from '../reading.ts'
import type { Columns } from './guessColumns.ts'
import { columnsNamed, hasName, type Heading, VAGUE_WIRE_LIMIT } from './header.ts'
import { type Row, textOf, widthOf } from './rows.ts'
import { firstValues } from './values.ts'

interface Parts {
  header?: Row
  headings: Heading[]
  body: Row[]
  columns: Columns
  /** Of the header, or else of the first row. */
  place: string
}

const CHOOSE_COLUMNS = 'choose the columns (--columns id=1,x=2,y=3)'

function namesPosition(headings: Heading[]): boolean {
  return headings.some(({ ranks }) => 'x' in ranks || 'longitude' in ranks || 'latitude' in ranks)
}

/** Tables that are well known, but hold no column of coordinates. */
function refuseOtherKinds({ headings, body }: Parts): void {
  const has = (pattern: RegExp): boolean => hasName(headings, pattern)
  const namesPins = has(/^(?:ref|refdes|reference|designator)s?$/)
  if ((has(/^from/) && has(/^to/)) || (has(/^net(?:name)?$/) && has(/^(?:pin|pad)$/))) throw thisIs(NETLIST)
  if (namesPins && has(/^(?:qty|qnty|quantity)/))
    throw thisIs('a bill of materials, which gives no positions; export a centroid file in its place')
  if (body[0]?.cells.some((cell) => /^(?:MULTI)?(?:POINT|POLYGON)\s*Z?\s*\(/i.test(String(cell))))
    throw thisIs('a table of WKT geometries; export it as GeoJSON, or with a column for each coordinate')
}

function missingPosition({ header, body, place }: Parts, missing: string[]): Error {
  const isOpen = !header && firstValues(body).numeric.length > 2
  return fault(
    place,
    isOpen
      ? `there is no header, and the numbers do not show which columns are x and y; ${CHOOSE_COLUMNS}`
      : `no column of ${missing.join(' or ')} coordinates was found; if this is a table of pins, ${CHOOSE_COLUMNS}`,
  )
}

export function checkColumns(parts: Parts, reading: Reading): void {
  const { headings, body, columns, place } = parts
  if (!namesPosition(headings) && !reading.options.columns) refuseOtherKinds(parts)
  const width = Math.max(headings.length, widthOf(body))
  for (const role of COLUMN_ROLES) {
    const chosen = reading.options.columns?.[role]
    if (typeof chosen === 'number' && chosen >= width)
      throw fault(place, `there is no column ${chosen + 1} for ${role}`)
    const rivals = role === 'id' || role === 'source' ? [] : columnsNamed(role, headings)
    if (chosen === undefined && columns[role] !== undefined && rivals.length > 1) {
      const numbers = listNames(rivals.map((column) => String(column + 1)))
      throw fault(place, `columns ${numbers} could each be ${role}; ${CHOOSE_COLUMNS}`)
    }
  }
  const isOnEarth = (columns.longitude ?? columns.latitude) !== undefined
  if (isOnEarth && (columns.x ?? columns.y) !== undefined)
    throw fault(place, 'a position is either x and y, or longitude and latitude; choose the other column too')
  const axes = isOnEarth ? (['longitude', 'latitude'] as const) : (['x', 'y'] as const)
  const missing = axes.filter((axis) => columns[axis] === undefined)
  if (missing.length > 0) throw missingPosition(parts, missing)
  if (columns[axes[0]] === columns[axes[1]])
    throw fault(place, `${axes.join(' and ')} cannot be the same column`)
}

/** Says how the columns were read, unless their names say it. */
export function reportColumns({ header, headings, body, columns, place }: Parts, reading: Reading): void {
  if (!namesPosition(headings) && !reading.options.columns) {
    const roles = COLUMN_ROLES.filter((role) => columns[role] !== undefined).map(
      (role) => `${role} is column ${columns[role]! + 1}`,
    )
    reading.warn(
      `${place}: ${header ? 'this is taken for a header, but it names no x or y' : 'there is no header'}, so ${listNames(roles, 5)}; if not, ${CHOOSE_COLUMNS}`,
    )
  }
  const limit = reading.options.columns?.maxWires === undefined ? columns.maxWires : undefined
  if (header && limit !== undefined && VAGUE_WIRE_LIMIT.test(headings[limit]?.key)) {
    reading.warn(
      `${place}: column ${quote(textOf(header, limit))} is read as each pin's wire limit; if not, choose the columns (--columns maxWires=none)`,
    )
  }
  const used = new Set(Object.values(columns))
  for (const angle of [columns.longitude, columns.latitude])
    for (let next = (angle ?? NaN) + 1; headings[next]?.continuesAngle; next++) used.add(next)
  const filled = new Set<number>()
  for (const { cells } of body) cells.forEach((cell, column) => cell !== '' && filled.add(column))
  // Cells past a header's end are the overflow of a row that is yet to be mended.
  const unused = [...filled]
    .filter((column) => !used.has(column) && column < (header?.written ?? Infinity))
    .sort((a, b) => a - b)
    .map((column) => (header?.cells[column] ? quote(textOf(header, column)) : String(column + 1)))
  if (unused.length > 0)
    reading.warn(
      `${place}: ${unused.length > 1 ? 'columns' : 'column'} ${listNames(unused, 8)} ${unused.length > 1 ? 'are' : 'is'} not used`,
    )
}

// Finds the parts of a table: what stands above it, its header, and what each column holds.
import { listNames } from '../../../board/wording.ts'
import { fault, quote, type Reading } from '../reading.ts'
import { type Columns, findColumns, USER_ROLES } from './columns.ts'
import { columnsNamed, findHeader, type Heading, headingOf, VAGUE_WIRE_LIMIT } from './header.ts'
import { looksNumeric } from './numbers.ts'
import { type Row, rowText, type Table, textOf, widthOf } from './rows.ts'

export interface Structure {
  above: Row[]
  header?: Row
  headings: Heading[]
  body: Row[]
  comments: Row[]
  columns: Columns & { x: number; y: number }
}

const PREVIEW = { rows: 50, columns: 40, characters: 80 }
const MOST_TITLE_ROWS = 10
const CHOOSE_COLUMNS = 'choose the columns (--columns id=1,x=2,y=3)'

export function numberCount({ cells }: Row): number {
  return cells.slice(0, 256).filter(looksNumeric).length
}

/** "#1" may name a pin; "# note", a rule of dashes and a code fence do not. */
function isComment(row: Row): boolean {
  if (!/^(?:[#`=:-]|\/\/|$)/.test(textOf(row, 0))) return false
  const text = rowText(row)
  return /^(?:#[# ]|\/\/|```|[-=: ]{3,}$)/.test(text) || (text.startsWith('#') && numberCount(row) < 2)
}

/** Where the header is, or -1, and where the rows below it start. */
function locate(rows: Row[]): { headerAt: number; start: number } {
  const named = findHeader(rows)
  if (named >= 0) return { headerAt: named, start: named + 1 }
  const head = rows.slice(0, MOST_TITLE_ROWS)
  let start = Math.max(
    0,
    head.findIndex((row) => !isComment(row) && numberCount(row) >= 2),
  )
  // A row with a number is a pin with a fault, not a title.
  while (
    start > 0 &&
    numberCount(rows[start - 1]) > 0 &&
    rows[start - 1].cells.length > 1 &&
    !isComment(rows[start - 1])
  )
    start--
  if (start === 0 && numberCount(rows[0]) === 0) start = 1
  const above = rows[start - 1]
  const isHeader =
    above && !isComment(above) && above.cells.length >= Math.max(2, rows[start]?.cells.length ?? 0)
  return { headerAt: isHeader ? start - 1 : -1, start }
}

function showPreview(header: Row | undefined, body: Row[], columns: Columns, reading: Reading): void {
  const shown = ({ cells }: Row): string[] =>
    cells.slice(0, PREVIEW.columns).map((cell) => String(cell).slice(0, PREVIEW.characters))
  reading.findings.table = {
    ...(header && { header: shown(header) }),
    rows: body.slice(0, PREVIEW.rows).map(shown),
    columns: Object.fromEntries(
      USER_ROLES.flatMap((role) => (columns[role] === undefined ? [] : [[role, columns[role]]])),
    ),
  }
}

function checkColumns(
  columns: Columns,
  headings: Heading[],
  width: number,
  place: string,
  reading: Reading,
): void {
  for (const role of USER_ROLES) {
    const chosen = reading.options.columns?.[role]
    if (typeof chosen === 'number' && chosen >= width)
      throw fault(place, `there is no column ${chosen + 1} for ${role}`)
    const rivals = columnsNamed(role, headings)
    if (chosen === undefined && role !== 'id' && rivals.length > 1) {
      throw fault(
        place,
        `columns ${listNames(rivals.map((column) => String(column + 1)))} could each be ${role}; ${CHOOSE_COLUMNS}`,
      )
    }
  }
  const missing = (['x', 'y'] as const).filter((axis) => columns[axis] === undefined)
  if (missing.length > 0 && headings.some(({ key }) => /^lat(?:itude)?$/.test(key))) {
    throw fault(place, 'latitude and longitude are not lengths; project them to metres, as UTM does')
  }
  if (missing.length > 0) {
    throw fault(
      place,
      `no column of ${missing.join(' or ')} coordinates was found; if this is a table of pins, ${CHOOSE_COLUMNS}`,
    )
  }
  if (columns.x === columns.y) throw fault(place, 'x and y cannot be the same column')
}

/** Says how the columns were read, unless their names say it. */
function reportColumns(
  { header, headings, body, columns }: Structure,
  place: string,
  reading: Reading,
): void {
  if (columnsNamed('x', headings).length === 0 && !reading.options.columns) {
    const roles = USER_ROLES.filter((role) => columns[role] !== undefined).map(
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
  const filled = new Set<number>()
  for (const { cells } of body) cells.forEach((cell, column) => cell !== '' && filled.add(column))
  const unused = [...filled]
    .filter((column) => !used.has(column))
    .sort((a, b) => a - b)
    .map((column) => (header?.cells[column] ? quote(textOf(header, column)) : String(column + 1)))
  if (unused.length > 0)
    reading.warn(
      `${place}: ${unused.length > 1 ? 'columns' : 'column'} ${listNames(unused, 8)} ${unused.length > 1 ? 'are' : 'is'} not used`,
    )
}

export function findStructure({ rows, separator }: Table, reading: Reading): Structure {
  const { headerAt, start } = locate(rows)
  const below = rows.slice(start)
  const body = below.filter((row) => !isComment(row))
  let header: Row | undefined = rows[headerAt]
  // In "# Ref Val PosX" the mark makes the line a comment; in "# x y" over three cells it names a column.
  if (separator === ' ' && header?.cells[0] === '#' && header.cells.length !== widthOf(body.slice(0, 1))) {
    header = { ...header, cells: header.cells.slice(1) }
  }
  const headings = header?.cells.map(headingOf) ?? []
  const columns = findColumns(headings, body, reading.options.columns)
  showPreview(header, body, columns, reading)

  const { place } = header ?? body[0] ?? rows[0]
  const width = Math.max(headings.length, widthOf(body))
  checkColumns(columns, headings, width, place, reading)
  const structure = {
    above: rows.slice(0, header ? headerAt : start),
    header,
    headings,
    body,
    comments: below.filter(isComment),
    columns: columns as Structure['columns'],
  }
  reportColumns(structure, place, reading)
  return structure
}

// Finds the parts of a table: what stands above it, its header, and what each column holds.
import { COLUMN_ROLES } from '../../importTypes.ts'
import type { Reading } from '../reading.ts'
import { findColumns } from './columns.ts'
import { checkColumns, reportColumns } from './columnRemarks.ts'
import type { Columns } from './guessColumns.ts'
import { findHeader, type Heading, headingOf } from './header.ts'
import { numberCount } from './numbers.ts'
import { type Row, rowText, type Table, textOf, widthOf } from './rows.ts'
import { type StatedUnit, unitInNote } from './units.ts'

export interface Structure {
  above: Row[]
  header?: Row
  headings: Heading[]
  body: Row[]
  comments: Row[]
  /** The units that titles, the header and comments state. */
  noted: { unit: StatedUnit; place: string }[]
  /** In a table of degrees, x and y are the columns of longitude and latitude. */
  columns: Columns & { x: number; y: number }
}

const PREVIEW = { rows: 50, columns: 40, characters: 80 }
const MOST_TITLE_ROWS = 10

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
    head.findIndex((row) => !isComment(row) && numberCount(row) === 2),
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
      COLUMN_ROLES.flatMap((role) => (columns[role] === undefined ? [] : [[role, columns[role]]])),
    ),
  }
}

export function findStructure({ rows, separator }: Table, reading: Reading): Structure {
  const { headerAt, start } = locate(rows)
  const [body, comments]: Row[][] = [[], []]
  for (const row of rows.slice(start)) (isComment(row) ? comments : body).push(row)
  let header: Row | undefined = rows[headerAt]
  // In "# Ref Val PosX" the mark makes the line a comment; in "# x y" over three cells it names a column.
  if (separator === ' ' && header?.cells[0] === '#' && header.cells.length !== widthOf(body.slice(0, 1))) {
    header = { place: header.place, cells: header.cells.slice(1) }
  }
  const headings = header?.cells.map(headingOf) ?? []
  const columns = findColumns(headings, body, reading.options)
  showPreview(header, body, columns, reading)
  const table = { header, headings, body, columns, place: (header ?? body[0] ?? rows[0]).place }
  checkColumns(table, reading)
  reportColumns(table, reading)
  const above = rows.slice(0, header ? headerAt : start)
  const noted = [...above, ...(header ? [header] : []), ...comments].flatMap((row) => {
    const unit = unitInNote(row)
    return unit ? [{ unit, place: row.place }] : []
  })
  const [x, y] = [columns.x ?? columns.longitude!, columns.y ?? columns.latitude!]
  return { above, header, headings, body, comments, noted, columns: { ...columns, x, y } }
}

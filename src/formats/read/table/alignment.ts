// A comma or a space within a cell, or an empty cell between spaces, moves the rest of a row into other
// columns. Such a row is never read as it falls.
import { plural } from '../../../board/wording.ts'
import { fault } from '../reading.ts'
import { looksNumeric } from './numbers.ts'
import type { Row } from './rows.ts'
import type { Structure } from './structure.ts'

function mismatch(row: Row, model: Row, count: (row: Row) => number, remedy: string): Error {
  return fault(
    row.place,
    `it has ${plural(count(row), 'cell')}, but ${model.place} has ${count(model)}; ${remedy}`,
  )
}

function written(row: Row): number {
  return row.written ?? row.cells.length
}

function checkCommas(rows: Row[], { header, columns }: Structure): void {
  const last = Math.max(columns.x, columns.y)
  const whole = rows.filter((row) => written(row) > last)
  if (whole.length === 0) return
  const shortest = whole.reduce((least, row) => (written(row) < written(least) ? row : least))
  const model = header ?? shortest
  for (const row of whole) {
    if (written(row) <= written(model)) continue
    const overflows = header !== undefined && row.cells.length > header.cells.length
    const splitsNumber = written(row) > written(shortest) && looksNumeric(row.cells[last + 1])
    if (overflows || splitsNumber) {
      throw mismatch(row, model, written, 'put quotation marks round a name or number that has a comma in it')
    }
  }
}

/** As where R writes a name before each row, and nothing above it. */
function checkWidths(rows: Row[], { header, columns }: Structure): void {
  const last = Math.max(columns.x, columns.y)
  const wide =
    header && rows.find((row) => row.cells.length > written(header) && looksNumeric(row.cells[last + 1]))
  if (wide) throw mismatch(wide, header, written, 'give each column a name')
}

function alignBlanks(row: Row, { header, headings, body, columns }: Structure): Row {
  const { cells, place } = row
  const model = header ?? body[0]
  const width = model.cells.length
  const last = Math.max(columns.x, columns.y)
  if (cells.length === width) return row
  // KiCad writes nothing for an empty value, but always ends with the position, rotation and side.
  if (headings.at(-1)?.key === 'side' && columns.id === 0 && cells.length > 4 && last === width - 3) {
    return { place, cells: [cells[0], ...Array<string>(width - 5).fill(''), ...cells.slice(-4)] }
  }
  // EAGLE's value may be empty or hold spaces, but follows the name, two decimals and the rotation.
  const isEagle = !header && /^\S+ -?\d+\.\d+ -?\d+\.\d+ [\d.]+ \S/.test(cells.join(' ')) && width > 4
  if (isEagle && Object.values(columns).every((column = 0) => column <= 2)) return row
  const netIsOptional = columns.net === last + 1 && !looksNumeric(cells[columns.net])
  if (netIsOptional && cells.length <= Math.max(width, (columns.maxWires ?? last + 1) + 1)) return row
  const remedy = 'put quotation marks round a name with a space in it, and write "" for an empty cell'
  throw mismatch(row, model, ({ cells }) => cells.length, remedy)
}

export function aligned(rows: Row[], structure: Structure, separator: string | undefined): Row[] {
  if (separator === ' ') return rows.map((row) => alignBlanks(row, structure))
  if (separator === ',') checkCommas(rows, structure)
  else if (separator) checkWidths(rows, structure)
  return rows
}

// A separator within a cell, or an empty cell between spaces, moves the rest of a row into other columns. Such
// a row is never read as it falls. Each column is tried as the one at fault, and the row is mended only if all
// the tries that fit the other rows best agree on what it says.
import { plural } from '../../../board/wording.ts'
import { fault } from '../reading.ts'
import { isAxisName, ROTATION } from './header.ts'
import { looksNumeric } from './numbers.ts'
import { type Cell, HEAD_ROWS, type Row, textOf } from './rows.ts'
import type { Structure } from './structure.ts'
import { areNumbers, valuesOf } from './values.ts'

/** These hold 10k in one row, and 100 or 0603 in the next. */
const FREE_TEXT = /^(?:val|value|comment|description|package|footprint)$/
const WIDEST_MENDED = 40
const MOST_SLIPPED = 20
/** Enough for a placement file at the limit on pins, half of whose rows have slipped. */
const MOST_CELLS_MENDED = 150_000

const written = (row: Row): number => row.written ?? row.cells.length

interface Shape {
  /** As far as the rows that are whole show. */
  kind?: 'number' | 'text'
  /** Its name and its values both say that it holds numbers. */
  isCertain: boolean
}

class Aligner {
  private readonly structure: Structure
  private readonly separator: string
  private readonly model: Row
  private readonly width: number
  private readonly shapes: Shape[]
  private mended = 0

  constructor(rows: Row[], structure: Structure, separator: string, model: Row) {
    const { headings, columns } = structure
    this.structure = structure
    this.separator = separator
    this.model = model
    this.width = written(model)
    const whole = rows.filter((row) => written(row) === this.width).slice(0, HEAD_ROWS)
    this.shapes = Array.from({ length: Math.min(this.width, WIDEST_MENDED) }, (_, column): Shape => {
      const values = valuesOf(whole, column)
      const heading = headings[column]
      const isNamed = heading !== undefined && (isAxisName(heading) || ROTATION.test(heading.key))
      const isCertain = column === columns.x || column === columns.y || (isNamed && areNumbers(values))
      if (isCertain) return { isCertain, kind: 'number' }
      if (values.length === 0 || FREE_TEXT.test(heading?.key ?? '')) return { isCertain }
      return { isCertain, kind: areNumbers(values) ? 'number' : 'text' }
    })
  }

  /** A row of the right length has slipped too, if one cell is missing and another is split. */
  hasSlipped({ cells }: Row): boolean {
    const { x, y } = this.structure.columns
    const misfits = (column: number): boolean => column !== x && column !== y && !looksNumeric(cells[column])
    return this.shapes.some(({ isCertain }, column) => isCertain && Boolean(cells[column]) && misfits(column))
  }

  mend(row: Row): Row {
    const { columns } = this.structure
    const extra = written(row) - this.width
    if (extra === 0 || Math.abs(extra) > MOST_SLIPPED || this.width > WIDEST_MENDED) throw this.mismatch(row)
    if ((this.mended += written(row)) > MOST_CELLS_MENDED) throw this.mismatch(row)
    const numeric = Array.from({ length: written(row) }, (_, i) => looksNumeric(row.cells[i]))
    // A quoted cell that an inch mark ended early has left its true closing quote behind.
    const leftover = row.cells.findLastIndex((cell) => /\D"$/.test(String(cell)))
    const tries = [...this.shapes.keys()]
      .filter((column) => extra < 0 || leftover < 0 || column + extra === leftover)
      // No pin's id is left empty, so the gap is not looked for there.
      .filter((column) => extra > 0 || (column !== columns.id && column - extra <= this.width))
      .map((column) => ({ column, misfit: this.misfit(row, numeric, column, extra) }))
    const least = Math.min(...tries.map(({ misfit }) => misfit))
    const best = tries.filter(({ misfit }) => misfit === least).map(({ column }) => column)
    const used = Object.values(columns).filter((column) => column !== undefined)
    const atFault = best.find((column) =>
      extra > 0 ? !used.includes(column) : !this.shapes[column].isCertain,
    )
    if (least === Infinity || atFault === undefined) throw this.mismatch(row)

    const says = (at: number): string => {
      const cells = this.cellsWith(row, at, extra)
      return JSON.stringify(used.map((column) => column !== columns.id && (cells[column] ?? '')))
    }
    const reading = says(atFault)
    if (best.some((column) => says(column) !== reading)) throw this.mismatch(row)
    return { place: row.place, cells: this.cellsWith(row, atFault, extra) }
  }

  private cellsWith({ cells }: Row, at: number, extra: number): Cell[] {
    if (extra < 0) return [...cells.slice(0, at), ...Array<string>(-extra).fill(''), ...cells.slice(at)]
    return cells
      .slice(0, at)
      .concat(cells.slice(at, at + extra + 1).join(this.separator), cells.slice(at + extra + 1))
  }

  /** How many cells are unlike their columns, if the row slipped at this column. */
  private misfit({ cells }: Row, numeric: boolean[], at: number, extra: number): number {
    let sum = 0
    for (const [column, { kind, isCertain }] of this.shapes.entries()) {
      const isGap = extra < 0 && column >= at && column < at - extra
      if (isGap) sum += Number(kind === 'number')
      else if (column === at) {
        const joined = cells.slice(at, at + extra + 1).join(this.separator)
        if (kind === 'number' && !looksNumeric(joined)) sum += isCertain ? Infinity : 1
        if (kind === 'text' && numeric.slice(at, at + extra + 1).includes(true)) sum++
      } else {
        const from = column < at ? column : column + extra
        if (isCertain && !numeric[from]) return Infinity
        if (kind && cells[from]) sum += Number(numeric[from] !== (kind === 'number'))
      }
    }
    return sum
  }

  private mismatch(row: Row): Error {
    const remedies: Record<string, string> = {
      ' ': 'put quotation marks round a name with a space in it, and write "" for an empty cell',
      ',': 'put quotation marks round a name or number that has a comma in it',
    }
    const cause =
      written(row) === this.width
        ? `its cells are not in the columns of ${this.model.place}`
        : `it has ${plural(written(row), 'cell')}, but ${this.model.place} has ${this.width}`
    return fault(row.place, `${cause}; ${remedies[this.separator] ?? 'give each column a name'}`)
  }
}

/** Without a header: the row whose length is commonest, of those that reach the last column in use. */
function typicalRow(rows: Row[], lastUsed: number, preferLonger: boolean): Row | undefined {
  const byLength = new Map<number, { row: Row; count: number }>()
  for (const row of rows.filter((row) => written(row) > lastUsed)) {
    const { row: first = row, count = 0 } = byLength.get(written(row)) ?? {}
    byLength.set(written(row), { row: first, count: count + 1 })
  }
  const byRank = [...byLength].sort(([a, p], [b, q]) => (preferLonger ? q.count - p.count || b - a : a - b))
  return byRank[0]?.[1].row
}

export function aligned(rows: Row[], structure: Structure, separator: string | undefined): Row[] {
  const { header, columns } = structure
  if (separator === undefined || rows.length === 0) return rows
  const last = Math.max(columns.x, columns.y)
  const byBlanks = separator === ' '
  const lastUsed = byBlanks ? Math.max(...Object.values(columns).map((column = 0) => column)) : last
  const shortest = typicalRow(rows, last, false)
  const model = header ?? (byBlanks ? typicalRow(rows, lastUsed, true) : shortest)
  if (!model) return rows
  const aligner = new Aligner(rows, structure, separator, model)

  const isOdd = (row: Row): boolean => {
    if (byBlanks) return written(row) !== written(model) || aligner.hasSlipped(row)
    if (written(row) <= written(model)) return false
    const overflows = header !== undefined && row.cells.length > header.cells.length
    const numberFollows = looksNumeric(row.cells[last + 1])
    // A decimal comma splits a number in two; another separator moves one only from an earlier cell.
    if (separator === ',') return overflows || (numberFollows && written(row) > written(shortest!))
    return overflows && (numberFollows || !looksNumeric(textOf(row, columns.x)))
  }
  return rows.map((row) => (isOdd(row) ? aligner.mend(row) : row))
}

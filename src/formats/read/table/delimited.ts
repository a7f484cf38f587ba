// Text tables. CSV libraries take one separator and one line ending, and build a row whole however long it
// is; here each row keeps its line number, quotes may follow spaces, and no file can outgrow the limits.
import { InputError } from '../../../board/inputError.ts'
import { type Line, linesOf } from '../lines.ts'
import { tooManyPins } from '../pinList.ts'
import { fault } from '../reading.ts'
import { findHeader } from './header.ts'
import { numberCount } from './numbers.ts'
import {
  type Cell,
  HEAD_ROWS,
  MOST_CELLS,
  MOST_ROWS,
  type Row,
  type Table,
  tidyText,
  withoutEmptyEnd,
} from './rows.ts'

/** The first wins a tie. */
const SEPARATORS = ['\t', ';', ',', '|', '!', ' ']
const MOST_LINES_IN_A_CELL = 50
/** A thousand for each pin, at the limit on pins. */
const MOST_CHARACTERS = 20_000_000
const EXCEL_SEPARATOR_LINE = /^"?sep=([\t;,|])"?\s*$/i

/** Where a sticky pattern's match ends, or 0 if there is none. */
function endOf(pattern: RegExp, text: string, from: number): number {
  pattern.lastIndex = from
  pattern.test(text)
  return pattern.lastIndex
}

class Splitter {
  private readonly separator: string
  private readonly padding: RegExp
  private readonly rest: RegExp
  private readonly cellEnd: RegExp

  constructor(separator: string) {
    const byBlanks = separator === ' '
    const padding = byBlanks ? '\\s*' : `[^\\S${separator}]*`
    this.separator = separator
    this.padding = new RegExp(padding, 'y')
    this.rest = new RegExp(byBlanks ? '\\S*' : `[^${separator}]*`, 'y')
    this.cellEnd = new RegExp(byBlanks ? '\\s|$' : `${padding}(?:[${separator}]|$)`, 'y')
  }

  private endsCell(text: string, quote: number): boolean {
    return text[quote + 1] === this.separator || endOf(this.cellEnd, text, quote + 1) > 0
  }

  /** Where a quoted cell ends, or -1. Altium does not double an inch mark, so a quote alone need not end it. */
  private closingQuote(text: string, from: number): number {
    let lone = text.indexOf('"', from)
    while (lone >= 0 && text[lone + 1] === '"') lone = text.indexOf('"', lone + 2)
    if (lone >= 0 && this.endsCell(text, lone)) return lone
    for (let at = text.indexOf('"', from); at >= 0; at = text.indexOf('"', at + 1)) {
      const followsInchMark = text[at - 1] === '"' && /\d/.test(text[at - 2] ?? '')
      if ((lone >= 0 || followsInchMark) && this.endsCell(text, at)) return at
      // This one opens the next cell.
      if (text[at - 1] === this.separator) break
    }
    return lone
  }

  /** The cells of a row, or nothing if it ends inside quotes. */
  split(row: string): string[] | undefined {
    const { separator } = this
    const text = separator === ' ' ? tidyText(row).trim() : tidyText(row)
    const cells: string[] = []
    for (let at = 0; at <= text.length;) {
      let quoted = ''
      if (text[at] !== '"') at = endOf(this.padding, text, at)
      if (text[at] === '"') {
        const close = this.closingQuote(text, at + 1)
        if (close < 0) return undefined
        quoted = text.slice(at + 1, close)
        if (quoted.includes('""')) quoted = quoted.replace(/""/g, '"')
        at = close + 1
      }
      const end = text[at] === separator ? at : endOf(this.rest, text, at)
      cells.push((quoted + text.slice(at, end)).trim())
      at = end + 1
    }
    return cells
  }
}

/** Where blanks part the cells, puts names such as "Mid X" and "x (mm)" together again. */
function rejoinNames(cells: string[]): string[] {
  const joined: string[] = []
  for (const cell of cells) {
    const last = joined.at(-1) ?? ''
    const continues =
      (/^(?:mid|center|centre|ref|pad|pos|utm)$/i.test(last) &&
        /^[xy]\b/i.test(cell) &&
        !(joined.length <= 2 && /^(?:ref|pad)$/i.test(last))) ||
      (/(?:[xy]|ing|tude|^lat|^lon|^load)$/i.test(last) && /^[([][a-z]+[)\]]$/i.test(cell)) ||
      /^(?:max wires|max degree|wire limit|(?:turbine|led|pixel) id)$/i.test(`${last} ${cell}`)
    joined.push(continues ? `${joined.pop()} ${cell}` : cell)
  }
  return joined
}

function* rowsOf(text: string, separator: string): Generator<Row> {
  const splitter = new Splitter(separator)
  const lines = linesOf(text)
  let cellCount = 0
  let characters = 0
  const split = (row: string, place: string): string[] | undefined => {
    characters += row.length
    if (characters > MOST_CHARACTERS)
      throw fault(place, `the table is longer than the limit of ${MOST_CHARACTERS} characters`)
    return splitter.split(row)
  }
  for (const line of lines) {
    const place = `line ${line.number}`
    if (line.number === 1 && EXCEL_SEPARATOR_LINE.test(line.text)) continue
    let row = line.text
    let cells = split(row, place)
    for (let count = 1; !cells; count++) {
      const next: Line | undefined = lines.next().value
      if (!next || count === MOST_LINES_IN_A_CELL)
        throw fault(place, 'a quotation mark is opened and never closed')
      row += `\n${next.text}`
      cells = split(row, place)
    }
    cellCount += cells.length
    if (cellCount > MOST_CELLS) throw fault(place, `there are more cells than the limit of ${MOST_CELLS}`)
    const isNames = separator === ' ' && numberCount({ place, cells }) < 2
    const written = isNames ? rejoinNames(cells) : cells
    const filled = withoutEmptyEnd(written)
    if (filled.length > 0) yield { place, cells: filled, written: written.length }
  }
}

/** The first rows, or as many of them as this separator can make sense of. */
function sample(text: string, separator: string): Row[] {
  const rows: Row[] = []
  try {
    for (const row of rowsOf(text.slice(0, 200_000), separator)) if (rows.push(row) === HEAD_ROWS) break
  } catch (error) {
    if (!(error instanceof InputError)) throw error
  }
  return rows
}

function score(rows: Row[], separator: string): number {
  // Splitting "1,5 2,5" at its commas leaves a cell that spans two numbers.
  const spansNumbers = (cell: Cell): boolean => separator === ',' && /^\d+\s+[+-]?\d+$/.test(String(cell))
  const numbers = rows.map((row) => (row.cells.some(spansNumbers) ? 0 : numberCount(row)))
  // Blanks also part the words of a name such as "LED 1", so they win only by a clear margin.
  return numbers.reduce((sum, count) => sum + count * count, 0) * (separator === ' ' ? 0.6 : 1)
}

function findSeparator(text: string): string {
  const declared = EXCEL_SEPARATOR_LINE.exec(text.slice(0, 20).split(/[\r\n]/)[0])
  if (declared) return declared[1]
  const samples = SEPARATORS.map((separator) => sample(text, separator))
  // Blanks also split at tabs and after commas, but lose empty cells: a header under another separator wins.
  const headed = samples.findIndex((rows) => findHeader(rows) >= 0)
  const scores = samples.map((rows, i) => score(rows, SEPARATORS[i]))
  if (headed >= 0 && scores[headed] > 0) return SEPARATORS[headed]
  if (Math.max(...scores) === 0) return SEPARATORS[headed] ?? ','
  return SEPARATORS[scores.indexOf(Math.max(...scores))]
}

export function splitTable(text: string, separator = findSeparator(text)): Table {
  const rows: Row[] = []
  for (const row of rowsOf(text, separator)) if (rows.push(row) > MOST_ROWS) throw tooManyPins(row.place)
  return { rows, separator }
}

// The cells of a worksheet, as ECMA-376 Part 1, section 18 stores them.
import { listNames } from '../../../board/wording.ts'
import { tooManyPins } from '../pinList.ts'
import { fault } from '../reading.ts'
import { type Cell, MOST_CELLS, MOST_ROWS, type Row, tidyText, withoutEmptyEnd } from '../table/rows.ts'
import type { Attributes } from '../xml.ts'
import { MOST_ELEMENTS, walkXml } from './parts.ts'
import { damaged } from './zip.ts'

/** What all sheets of a workbook share. */
export interface Shared {
  strings: string[]
  /** Whether each cell style shows a number as a date or a time. */
  isDateStyle: boolean[]
}

const BUILT_IN_DATE_FORMATS = /^(?:1[4-9]|2[0-27-9]|3[0-6]|4[5-7]|5[0-8])$/
const DAYS_FROM_1900_TO_1970 = 25_569

function unescaped(text: string): string {
  const written = text.includes('_')
    ? text.replace(/_x([0-9a-f]{4})_/gi, (_, code) => String.fromCharCode(parseInt(code, 16)))
    : text
  return tidyText(written).trim()
}

/** A run of a string, as against its phonetic guide. */
function isTextRun(name: string, parent: string | undefined): boolean {
  return name === 't' && parent !== 'rPh'
}

export function readStrings(xml: Uint8Array): string[] {
  const strings: string[] = []
  let runs = ''
  walkXml(xml, {
    close(name, text, parent) {
      if (isTextRun(name, parent)) runs += text
      if (name !== 'si') return
      if (strings.push(unescaped(runs)) > MOST_CELLS) throw damaged()
      runs = ''
    },
  })
  return strings
}

export function readDateStyles(xml: Uint8Array): boolean[] {
  const codes = new Map<string, string | undefined>()
  const styles: string[] = []
  walkXml(xml, {
    open(element, { numFmtId = '0', formatCode }, parent) {
      if (element === 'numFmt' && parent === 'numFmts') codes.set(numFmtId, formatCode)
      if (element === 'xf' && parent === 'cellXfs') styles.push(numFmtId)
      if (Math.max(codes.size, styles.length) > MOST_ELEMENTS) throw damaged()
    },
  })
  return styles.map((numFmtId) => {
    const code = codes.get(numFmtId)?.slice(0, 255)
    if (code === undefined) return BUILT_IN_DATE_FORMATS.test(numFmtId)
    return /[dmyh]/i.test(code.replace(/"[^"]*"|\[[^\]]*\]|[\\_*]./g, ''))
  })
}

/** As 2024-05-01. `toISOString` would take longer than all the rest of reading a cell. */
function dateText(days: number): string {
  const date = new Date((days - DAYS_FROM_1900_TO_1970) * 86_400_000)
  if (Number.isNaN(date.getTime())) return 'a date'
  const padded = (figure: number): string => String(figure).padStart(2, '0')
  return `${date.getUTCFullYear()}-${padded(date.getUTCMonth() + 1)}-${padded(date.getUTCDate())}`
}

function cellValue({ t: type = 'n', s: style = '0' }: Attributes, value: string, shared: Shared): Cell {
  if (value === '') return ''
  if (type === 'b') return value === '1' ? 'TRUE' : 'FALSE'
  if (type === 's') {
    if (shared.strings[Number(value)] === undefined) throw damaged()
    return shared.strings[Number(value)]
  }
  if (type !== 'n' || !Number.isFinite(Number(value))) return unescaped(value)
  // Excel turns 1.5 into the 1st of May in some countries. Read as a number, that would be about 45,000.
  if (shared.isDateStyle[Number(style)]) return dateText(Number(value))
  // Excel shows 15 digits and stores 17.
  return value.length <= 15 ? Number(value) : Number(Number(value).toPrecision(15))
}

/** The row, from 1, and the column, from 0, of a reference such as B7. */
function locate(reference: string): { row: number; column: number } {
  if (!/^[A-Z]{1,3}\d{1,7}$/.test(reference)) throw damaged()
  let [at, column] = [0, 0]
  while (reference[at] >= 'A') column = 26 * column + reference.charCodeAt(at++) - 64
  return { row: Number(reference.slice(at)), column: column - 1 }
}

export function readSheet(
  xml: Uint8Array,
  name: string,
  shared: Shared,
): { rows: Row[]; warnings: string[] } {
  const grid = new Map<number, Cell[]>()
  const hidden = new Set<number>()
  const placeOf = (row: number): string => `${name}, row ${row}`
  let work = 0
  const spend = (cells: number, row: number): void => {
    work += cells
    if (work > MOST_CELLS) throw fault(placeOf(row), `there are more cells than the limit of ${MOST_CELLS}`)
  }
  const put = (row: number, column: number, value: Cell): void => {
    let cells = grid.get(row)
    if (!cells) grid.set(row, (cells = []))
    if (grid.size > MOST_ROWS) throw tooManyPins(placeOf(row))
    spend(Math.max(1, column - cells.length), row)
    while (cells.length < column) cells.push('')
    cells[column] = value
  }
  // A cell merged down its column, such as a net beside its pins, holds for each of those rows.
  const fillDown = (range: string): void => {
    const [first, last = first] = range.split(':', 2).map(locate)
    const value = grid.get(first.row)?.[first.column]
    spend(Math.max(0, last.row - first.row), first.row)
    for (let row = first.row + 1; value !== undefined && row <= last.row; row++)
      if (grid.has(row)) put(row, first.column, value)
  }

  let [row, column] = [0, -1]
  let cell: Attributes = {}
  let value = ''
  walkXml(xml, {
    open(element, attributes) {
      if (element === 'row') {
        row = Number(attributes.r) || row + 1
        column = -1
        if (attributes.hidden === '1' || attributes.hidden === 'true') hidden.add(row)
      } else if (element === 'c') {
        column = attributes.r ? locate(attributes.r).column : column + 1
        cell = attributes
        value = ''
      } else if (element === 'mergeCell') fillDown(attributes.ref ?? '')
    },
    close(element, text, parent) {
      if (element === 'v' || isTextRun(element, parent)) value += text
      else if (element === 'f' && cell.t !== 'str') cell.formula = `=${text}`
      else if (element === 'c') {
        // A formula that was never worked out stands as its text, so that it is not taken for an empty cell.
        const content = value === '' ? (cell.formula ?? '') : cellValue(cell, value, shared)
        if (content !== '') put(row, column, content)
      }
    },
  })
  const unseen = [...hidden].filter((row) => grid.has(row)).map(String)
  return {
    rows: [...grid].map(([row, cells]) => ({ place: placeOf(row), cells: withoutEmptyEnd(cells) })),
    warnings: unseen.length > 0 ? [`${name}: hidden rows are read like the rest: ${listNames(unseen)}`] : [],
  }
}

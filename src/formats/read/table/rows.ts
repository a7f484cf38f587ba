import { LIMITS } from '../../../board/limits.ts'

/** Text, trimmed; or a number, where a workbook stores one. */
export type Cell = string | number

/** A row that is not blank. It ends at its last filled cell. */
export interface Row {
  /** Such as "line 3". */
  place: string
  cells: Cell[]
  /** In text: how many cells were written, the empty ones at the end included. */
  written?: number
}

export interface Table {
  rows: Row[]
  /** What parts the cells, if the table is text. A space stands for any run of blanks. */
  separator?: string
}

/** Reading stops here: it leaves room for as many comments as pins. */
export const MOST_ROWS = 2 * LIMITS.pins
export const MOST_CELLS = 2_000_000
/** How far down a table its header, or else its first pin, is looked for; and how far across. */
export const HEAD_ROWS = 100
export const MOST_COLUMNS_SEEN = 256

const INVISIBLE = /[\u200b\u2060\ufeff]/g
const FOREIGN = /[^\0-\x7f]/

/** Text that looks the same becomes the same, so that one net is not read as two. */
export function tidyText(text: string): string {
  return FOREIGN.test(text) ? text.replace(INVISIBLE, '').replace(/\xa0/g, ' ').normalize('NFC') : text
}

/** A number or an angle without typography, or the mark with which a spreadsheet keeps it as text. */
export function plainFigures(text: string): string {
  const bare = text.startsWith("'") ? text.slice(1) : text
  if (!FOREIGN.test(bare)) return bare
  return bare
    .replace(/[＋-ｚ]/g, (wide) => wide.normalize('NFKC'))
    .replace(/[−–]/g, '-')
    .replace(/[\u2009\u202f]/g, ' ')
    .replaceAll('’', "'")
}

export function withoutEmptyEnd(cells: Cell[]): Cell[] {
  return cells.slice(0, cells.findLastIndex((cell) => cell !== '') + 1)
}

export function textOf({ cells }: Row, column: number | undefined): string {
  return column === undefined ? '' : String(cells[column] ?? '')
}

export function rowText({ cells }: Row): string {
  return cells.filter((cell) => cell !== '').join(' ')
}

export function widthOf(rows: Row[]): number {
  return rows.reduce((width, { cells }) => Math.max(width, cells.length), 0)
}

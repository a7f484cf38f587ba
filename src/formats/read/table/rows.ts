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

const INVISIBLE = /[\u200b\u2060\ufeff]/g

/** Text that looks the same becomes the same, so that one net is not read as two. */
export function tidyText(text: string): string {
  return /[^\0-\x7f]/.test(text)
    ? text.replace(INVISIBLE, '').replaceAll('\xa0', ' ').normalize('NFC').trim()
    : text.trim()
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

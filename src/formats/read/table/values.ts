// What a column's values show it to be.
import { flagOf, namesASource } from '../vocabulary.ts'
import { looksNumeric, roughValue } from './numbers.ts'
import { HEAD_ROWS, type Row, textOf, widthOf } from './rows.ts'

/** More than any pin takes, and less than the usual rotations. */
const MOST_LIKELY_WIRES = 24
const MOST_COLUMNS_GUESSED = 40

/** The filled cells of a column, in the first rows or in so many. */
export function valuesOf(body: Row[], column: number | undefined, rows = HEAD_ROWS): string[] {
  return body
    .slice(0, rows)
    .map((row) => textOf(row, column))
    .filter(Boolean)
}

function mostly(values: string[], test: (value: string) => unknown): boolean {
  return 2 * values.filter(test).length >= values.length
}

export const areNumbers = (values: string[]): boolean => mostly(values, looksNumeric)
export const areDistinct = (values: string[]): boolean => new Set(values).size === values.length
export const areWhole = (values: string[]): boolean => values.every((value) => /^\d+$/.test(value))

/** The filled cells of the first rows, column by column, and which of the columns hold numbers. */
export function firstValues(body: Row[]): { values: string[][]; filled: number[]; numeric: number[] } {
  const width = Math.min(widthOf(body.slice(0, HEAD_ROWS)), MOST_COLUMNS_GUESSED)
  const values = Array.from({ length: width }, (_, column) => valuesOf(body, column))
  const filled = [...values.keys()].filter((column) => values[column].length > 0)
  return { values, filled, numeric: filled.filter((column) => areNumbers(values[column])) }
}

export function areSides(values: string[]): boolean {
  return values.length > 0 && values.every((value) => /^(?:top|bottom|[tb]|[fb]\.cu)(?:layer)?$/i.test(value))
}

export function areRotations(values: string[]): boolean {
  return (
    values.length > 0 &&
    values.every((value) => Math.abs(roughValue(value)) <= 360) &&
    mostly(values, (value) => roughValue(value) % 90 === 0)
  )
}

export function couldLimitWires(values: string[]): boolean {
  return values.every((value) => roughValue(value) >= 1 && roughValue(value) <= MOST_LIKELY_WIRES)
}

/** Whole numbers that mostly go up in ones, in whatever order they are listed. */
export function areCounting(values: string[]): boolean {
  const numbers = new Set(values.map(Number))
  const [first] = numbers
  return (
    areWhole(values) &&
    areDistinct(values) &&
    (values.length === 1
      ? first < 10_000
      : 2 * [...numbers].filter((n) => numbers.has(n + 1)).length >= values.length)
  )
}

/** Eastings and northings in metres: far from the origin, and close together for that distance. */
export function areMapCoordinates(xs: number[], ys: number[]): boolean {
  const isFar = (values: number[], least: number): boolean =>
    values.length > 0 && values.every((value) => value >= least && value < 4e7 && value < 2 * values[0])
  return isFar(xs, 1e4) && isFar(ys, 1e4) && (isFar(xs, 1e5) || isFar(ys, 1e5))
}

/**
 * How a column marks sources, if it does: with yes and no, with a kind such as "substation", or by naming the
 * pin that feeds each row.
 */
export function sourceMarking(values: string[], ids: Set<string>): 'flags' | 'kinds' | 'ids' | undefined {
  const isFlag = (value: string): boolean => flagOf(value) !== undefined
  if (values.every(isFlag)) return 'flags'
  if (values.every((value) => ids.has(value)) && !areDistinct(values)) return 'ids'
  if (values.some(namesASource)) return 'kinds'
  return mostly(values, isFlag) ? 'flags' : undefined
}

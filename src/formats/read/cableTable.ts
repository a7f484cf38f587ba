// A table of cables, as it is copied from a spreadsheet.
import { InputError } from '../../board/inputError.ts'
import { LIMITS } from '../../board/limits.ts'
import type { Cable } from '../../design/types.ts'
import { fault, quote } from './reading.ts'
import { quantityOf } from './table/numbers.ts'
import { splitWords, type TextRow } from './table/smallTable.ts'

const CAPACITY = /capacit|ampacity|rating|current|load|turbines|pins|\b(?:amps?|mw|mva)\b/i
const PRICE = /price|cost|[€$£¥]/i
const NAME = /name|cable|type|size|section|gauge|awg/i

type Columns = Record<keyof Cable, number>

function headedColumns(cells: string[]): Columns | undefined {
  const price = cells.findIndex((cell) => PRICE.test(cell))
  const capacity = cells.findIndex((cell, i) => i !== price && CAPACITY.test(cell))
  if (price < 0 || capacity < 0) return undefined
  const others = [...cells.keys()].filter((i) => i !== price && i !== capacity)
  return { name: others.find((i) => NAME.test(cells[i])) ?? others.at(0) ?? cells.length, capacity, price }
}

/** A number as a spreadsheet formats it, such as "€ 1,250.00" or "25 A". */
function readAmount({ cells, place }: TextRow, at: number, what: string): number {
  const cell = cells.at(at) ?? ''
  if (cell === '') throw fault(place, `the ${what} is missing`)
  const shown = `the ${what} is ${quote(cell)}`
  const digits = cell.replace(/^\p{Sc}\s*|\s*(?:\p{Sc}|[A-Z]{3}|[kM]?(?:A|W))?(?:\s*\/\s*m)?$/gu, '')
  const { point, comma } = quantityOf(digits) ?? {}
  const value = point ?? comma
  if (value === undefined) throw fault(place, `${shown}, which is not a number`)
  if (digits.includes(',') && comma !== undefined && comma !== value)
    throw fault(place, `${shown}, which may mean ${point} or ${comma}; write it without the comma`)
  if (value <= 0) throw fault(place, `${shown}, and must be above 0`)
  return value
}

/** Without headings, the columns are name, capacity and price. Throws an `InputError` with the place and the cause. */
export function readCableTable(text: string): Cable[] {
  const rows = splitWords(text)
  const headed = rows.length > 0 ? headedColumns(rows[0].cells) : undefined
  const hasHeadings = headed ?? (rows.length > 1 && rows[0].cells.slice(1).every((cell) => !/\d/.test(cell)))
  const columns = headed ?? { name: 0, capacity: 1, price: 2 }
  const body = rows.slice(hasHeadings ? 1 : 0)
  if (body.length === 0) throw new InputError('the table has no cables')
  if (body.length > LIMITS.cables)
    throw new InputError(`there are ${body.length} cables, and the limit is ${LIMITS.cables}`)
  return body.map((row, i) => ({
    name: row.cells.at(columns.name) || `Cable ${i + 1}`,
    capacity: readAmount(row, columns.capacity, 'capacity'),
    price: readAmount(row, columns.price, 'price'),
  }))
}

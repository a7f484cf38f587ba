import type { DecimalMark } from '../../importTypes.ts'
import { fault, quote, type Reading } from '../reading.ts'
import { isWrittenAsAngle } from './angles.ts'
import { type Cell, MOST_COLUMNS_SEEN, plainFigures, type Row } from './rows.ts'
import { type StatedUnit, unitNamed } from './units.ts'

/** A cell's value if the decimal mark is a point, and if it is a comma. One of the two may be impossible. */
export interface Quantity extends Partial<Record<DecimalMark, number>> {
  unit?: StatedUnit
}

const NOTATIONS: Record<DecimalMark, RegExp> = {
  point: /^[+-]?(?:(?:\d+|[1-9]\d{0,2}(?:[, ']\d{3})+)(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i,
  comma: /^[+-]?(?:(?:\d+|[1-9]\d{0,2}(?:[. ']\d{3})+)(?:,\d+)?|,\d+)(?:e[+-]?\d+)?$/i,
}
const LONGEST_NUMBER = 64

export function quantityOf(cell: Cell | undefined): Quantity | undefined {
  if (typeof cell === 'number') return { point: cell, comma: cell }
  if (!cell || cell.length > LONGEST_NUMBER) return undefined
  const [, digits, suffix] = /^(.*\d\.?)\s*(\D*)$/.exec(plainFigures(cell)) ?? []
  const unit = suffix ? unitNamed(suffix) : undefined
  if (!digits || (suffix && !unit)) return undefined
  const point = NOTATIONS.point.test(digits) ? Number(digits.replace(/[, ']/g, '')) : undefined
  const comma = NOTATIONS.comma.test(digits)
    ? Number(digits.replace(/[. ']/g, '').replace(',', '.'))
    : undefined
  return (point ?? comma) === undefined ? undefined : { point, comma, unit }
}

/** A cell's value with whichever decimal mark fits it, or NaN. */
export function roughValue(cell: Cell | undefined): number {
  const quantity = quantityOf(cell)
  return quantity?.point ?? quantity?.comma ?? NaN
}

/** A number, or what programs write in place of one. */
export function looksNumeric(cell: Cell | undefined): boolean {
  return (
    quantityOf(cell) !== undefined ||
    isWrittenAsAngle(cell) ||
    /^(?:[+-]?(?:nan|inf|infinity)|n\/a|null|#[a-z/0]+[!?]|#n\/a)$/i.test(String(cell))
  )
}

/** None, one, or the two that a position takes. */
export function numberCount({ cells }: Row): number {
  let count = 0
  cells.some((cell, column) => column === MOST_COLUMNS_SEEN || (looksNumeric(cell) && ++count === 2))
  return count
}

const REMEDY = 'choose the decimal mark (--decimal point or --decimal comma)'

/** Reads the coordinates of one table, telling 1,234 from 1.234 by how its other coordinates are written. */
export class NumberReader {
  /** The marks that some cell can only be read with. */
  private readonly proven = new Set<DecimalMark>()
  private groupsThousands = false
  private readonly separator: string | undefined
  private readonly reading: Reading
  private warned = false

  constructor(cells: (Cell | undefined)[], separator: string | undefined, reading: Reading) {
    this.separator = separator
    this.reading = reading
    for (const cell of cells) {
      const { point, comma } = quantityOf(cell) ?? {}
      if ((point === undefined) === (comma === undefined)) continue
      this.proven.add(point === undefined ? 'comma' : 'point')
      this.groupsThousands ||= /[.,].*[.,]/.test(String(cell))
    }
  }

  read(cell: Cell | undefined, name: string, place: string): { value: number; unit?: StatedUnit } {
    if (cell === undefined || cell === '') throw fault(place, `${name} is empty`)
    const shown = `${name} is ${quote(String(cell))}`
    const quantity = quantityOf(cell)
    if (!quantity) throw fault(place, `${shown}, which is not a number`)
    const { point, comma, unit } = quantity
    const isAmbiguous = point !== undefined && comma !== undefined && point !== comma
    const mark =
      this.reading.options.decimal ??
      (isAmbiguous ? this.resolve(String(cell), quantity, shown, place) : undefined)
    const value = mark ? quantity[mark] : (point ?? comma)
    if (value === undefined)
      throw fault(place, `${shown}, which is not a number with a decimal ${mark}; ${REMEDY}`)
    if (!Number.isFinite(value)) throw fault(place, `${shown}, which is too large a number`)
    return { value, unit }
  }

  private resolve(text: string, quantity: Quantity, shown: string, place: string): DecimalMark {
    const written: DecimalMark = text.includes(',') ? 'comma' : 'point'
    const [proven] = this.proven
    if (this.proven.size === 1 && (proven === written || this.groupsThousands)) return proven
    const usual: DecimalMark = this.separator === ';' ? 'comma' : 'point'
    if (proven || written !== usual) {
      throw fault(place, `${shown}, which may mean ${quantity.point} or ${quantity.comma}; ${REMEDY}`)
    }
    // Commas between the cells rule out decimal commas; no other separator settles it.
    if (this.separator !== ',' && !this.warned) {
      this.reading.warn(
        `${place}: ${shown}, which is read with a decimal ${written}; if it marks thousands, ${REMEDY}`,
      )
      this.warned = true
    }
    return written
  }
}

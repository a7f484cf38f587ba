import type { Unit } from '../../../design/types.ts'
import type { DecimalMark } from '../../importTypes.ts'
import { fault, quote, type Reading } from '../reading.ts'
import { isWrittenAsAngle } from './angles.ts'
import type { Cell } from './rows.ts'

/** A unit as a file may state it: so many of one of the design's units. */
export interface StatedUnit {
  unit: Unit
  factor: number
}

const UNIT_NAMES: [RegExp, Unit, factor: number][] = [
  [/^(?:mm|millimet(?:er|re)s?)$/i, 'mm', 1],
  [/^(?:cm|centimet(?:er|re)s?)$/i, 'mm', 10],
  [/^(?:[uµμ]m|microns?)$/i, 'mm', 0.001],
  [/^(?:nm|nanomet(?:er|re)s?)$/i, 'mm', 1e-6],
  [/^(?:m|met(?:er|re)s?)$/i, 'm', 1],
  [/^(?:km|kilomet(?:er|re)s?)$/i, 'm', 1000],
  [/^(?:in|inch|inches|["″])$/i, 'in', 1],
  [/^(?:ft|foot|feet)$/i, 'in', 12],
  [/^(?:yd|yards?)$/i, 'in', 36],
  [/^(?:mils?|thou)$/i, 'mil', 1],
]

export function unitNamed(name: string): StatedUnit | undefined {
  const found = UNIT_NAMES.find(([pattern]) => pattern.test(name))
  return found && { unit: found[1], factor: found[2] }
}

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
  const plain = cell
    .replace(/[＋-９]/g, (wide) => wide.normalize('NFKC'))
    .replace(/[−–]/g, '-')
    .replace(/[\u2009\u202f’]/g, ' ')
    .replace(/^'/, '')
  const [, digits, suffix] = /^(.*\d\.?)\s*(\D*)$/.exec(plain) ?? []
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

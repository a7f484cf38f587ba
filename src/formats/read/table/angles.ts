// Latitudes and longitudes as people write them: 54.1, 54°06.000'N, N 54 06 00, -6:30.
import { fault, quote } from '../reading.ts'
import { type Cell, plainFigures } from './rows.ts'

export type AngleName = 'latitude' | 'longitude'

const LONGEST_ANGLE = 48
const HEMISPHERES: Record<AngleName, string> = { latitude: 'NS', longitude: 'EW' }
const MARKS = /(?:deg|[°º˚'′´"″”:dm\s]|(?<=\d)-)+/i
const DECIMAL = /^(?:\d+(?:[.,]\d*)?|[.,]\d+)(?:e[+-]?\d+)?$/i

function parse(cell: Cell | undefined): { degrees: number; hemisphere: string } | undefined {
  if (typeof cell === 'number') return { degrees: cell, hemisphere: '' }
  if (!cell || cell.length > LONGEST_ANGLE) return undefined
  // In "54d06m00s" the s is for seconds.
  const text = plainFigures(cell).replace(/(m\s*[\d.,]+)s/, '$1')
  const [, before, sign, figures, after] = /^([NSEW]?)\s*([+-]?)(.*?)\s*([NSEW]?)$/is.exec(text)!
  const parts = figures.split(MARKS).filter(Boolean)
  if (parts.length === 0 || parts.length > 3 || !parts.every((part) => DECIMAL.test(part))) return undefined
  const values = parts.map((part) => Number(part.replace(',', '.')))
  const hemisphere = (before + after).toUpperCase()
  const isSound =
    hemisphere.length < 2 &&
    // A dash parts degrees from minutes, but at the very end it is a minus.
    !text.endsWith('-') &&
    !(sign === '-' && /[NE]/.test(hemisphere)) &&
    values.slice(0, -1).every(Number.isInteger) &&
    values.slice(1).every((value) => value < 60)
  const size = values.reduce((sum, value, i) => sum + value / 60 ** i, 0)
  return isSound ? { degrees: sign === '-' || /[SW]/.test(hemisphere) ? -size : size, hemisphere } : undefined
}

/** Whether a cell can only be a place's angle: not a rotation of 90°, the pin N1, or a resistor's 0.25W. */
export function isWrittenAsAngle(cell: Cell | undefined): boolean {
  if (typeof cell !== 'string' || !/[°º˚]|^[NSEW]|[NSEW]$/.test(cell)) return false
  return /[°º˚]\s*[\dNSEW]|\d[.,]\d{3}|\d \d/.test(cell) && parse(cell) !== undefined
}

/** Which of the two a cell is, if its hemisphere tells. */
export function angleNameOf(cell: Cell | undefined): AngleName | undefined {
  const hemisphere = isWrittenAsAngle(cell) && parse(cell)!.hemisphere
  if (!hemisphere) return undefined
  return HEMISPHERES.latitude.includes(hemisphere) ? 'latitude' : 'longitude'
}

/** In degrees north or east. No angle has thousands, so a point and a comma are both decimal marks. */
export function readAngle(cell: Cell | undefined, name: AngleName, place: string): number {
  if (cell === undefined || cell === '') throw fault(place, `the ${name} is empty`)
  const angle = parse(cell)
  const shown = `the ${name} is ${quote(String(cell))}`
  if (!angle)
    throw fault(place, `${shown}, which is not an angle such as 54.1 or 54°06.0'${HEMISPHERES[name][0]}`)
  if (!HEMISPHERES[name].includes(angle.hemisphere))
    throw fault(
      place,
      `${shown}, but ${angle.hemisphere} marks the other coordinate; the columns may be swapped`,
    )
  return angle.degrees
}

// The names of units, and the notes that state one.
import type { Unit } from '../../../design/types.ts'
import { type Row, rowText, textOf } from './rows.ts'

/** A unit as a file may state it: so many of one of the design's units. */
export interface StatedUnit {
  unit: Unit
  factor: number
}

const metres = (prefix: string): string =>
  ['er', 'ers', 're', 'res'].map((end) => `${prefix}met${end}`).join(' ')

const UNITS: [names: string, Unit, factor: number][] = [
  [`mm ${metres('milli')}`, 'mm', 1],
  [`cm ${metres('centi')}`, 'mm', 10],
  ['um µm μm micron microns', 'mm', 0.001],
  [`nm ${metres('nano')}`, 'mm', 1e-6],
  [`m ${metres('')}`, 'm', 1],
  [`km ${metres('kilo')}`, 'm', 1000],
  ['in inch inches " ″', 'in', 1],
  ['ft foot feet', 'in', 12],
  ['yd yard yards', 'in', 36],
  ['mil mils thou', 'mil', 1],
]
const BY_NAME = new Map(
  UNITS.flatMap(([names, unit, factor]) => names.split(' ').map((name) => [name, { unit, factor }])),
)

/** "## Unit = mm", "Units inch" and "All dimensions in mil" state a unit; "Power unit in rack 3" does not. */
const NOTES = [
  /units?(?: used)?\s*[:=]\s*([a-zµμ]+)/i,
  /^[#; ]*units?(?: are)?(?: in)? ([a-zµμ]+)\.?$/i,
  /\b(?:coordinates|dimensions|positions|x(?:\W+| and )y) (?:are )?(?:in |\((?:in )?)([a-zµμ]+)(?:$|[.,;)]| rotation| angle)/i,
]

export function unitNamed(name: string): StatedUnit | undefined {
  return BY_NAME.get(name.toLowerCase())
}

export function unitInCell(row: Row | undefined, column: number | undefined): StatedUnit | undefined {
  return row && unitNamed(textOf(row, column).replace(/^[([]|[)\]]$/g, ''))
}

export function unitInNote(row: Row): StatedUnit | undefined {
  const text = rowText(row).replace(/\s{2,}|[^\S ]/g, ' ')
  return NOTES.map((note) => unitNamed(note.exec(text)?.[1] ?? '')).find(Boolean)
}

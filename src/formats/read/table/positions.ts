// The coordinates of a table. The unit that is stated nearest to a number holds: in its cell, its row, its
// column's name, the row under the header, and last a note.
import type { Point, Unit } from '../../../design/types.ts'
import { convertLength } from '../../../design/units.ts'
import { fault, quote, type Reading } from '../reading.ts'
import { type AngleName, readAngle } from './angles.ts'
import type { NumberReader } from './numbers.ts'
import { type Row, textOf } from './rows.ts'
import type { Structure } from './structure.ts'
import { type StatedUnit, unitInCell } from './units.ts'

export const AXES = ['x', 'y'] as const

const HEMISPHERE = { longitude: /^[EW]$/, latitude: /^[NS]$/ }

/** Files that were joined end to end may state two. */
function unitInNotes({ noted }: Structure): StatedUnit | undefined {
  const [first] = noted
  const other = noted.find(({ unit }) => unit.unit !== first.unit.unit || unit.factor !== first.unit.factor)
  if (other)
    throw fault(other.place, `this states another unit than ${first.place}; a table can have only one`)
  return first?.unit
}

function checkUnitsAreKnown(rows: Row[], { header, headings, columns }: Structure, reading: Reading): void {
  const unknown = rows.find((row) => textOf(row, columns.unit) !== '' && !unitInCell(row, columns.unit))
  if (unknown) throw fault(unknown.place, `${quote(textOf(unknown, columns.unit))} is not a known unit`)
  const noted = AXES.map((axis) => columns[axis]).find((column) => headings[column]?.hasOtherNote)
  if (header && noted !== undefined && !reading.options.units)
    reading.warn(`${header.place}: the brackets in ${quote(textOf(header, noted))} hold no known unit`)
}

/** Each row's longitude and latitude. The minutes, seconds or hemisphere may follow in cells of their own. */
export function readDegrees(rows: Row[], { headings, columns }: Structure): Point[] {
  const angle = (row: Row, column: number, name: AngleName): number => {
    let cell = row.cells[column]
    for (let next = column + 1; cell !== '' && next <= column + 3; next++) {
      const isHemisphere =
        !headings[next]?.key.match(/id|name|type|row|net/) && HEMISPHERE[name].test(textOf(row, next))
      if (!headings[next]?.continuesAngle && !isHemisphere) break
      cell = `${cell} ${textOf(row, next)}`.trim()
    }
    return readAngle(cell, name, row.place)
  }
  return rows.map((row) => [angle(row, columns.x, 'longitude'), angle(row, columns.y, 'latitude')])
}

/** Each row's x and y in the design's unit, and that unit. */
export function readPositions(
  rows: Row[],
  unitRow: Row | undefined,
  structure: Structure,
  numbers: NumberReader,
  likelyUnit: Unit | undefined,
  reading: Reading,
): { positions: Point[]; units: Unit } {
  const { columns, headings } = structure
  checkUnitsAreKnown(rows, structure, reading)
  const columnUnits = AXES.map(
    (axis) => headings[columns[axis]]?.unit ?? unitInCell(unitRow, columns[axis]) ?? unitInNotes(structure),
  )
  const lengths = rows.map((row) =>
    AXES.map((axis, i) => {
      const { value, unit } = numbers.read(row.cells[columns[axis]], axis, row.place)
      return { value, unit: unit ?? unitInCell(row, columns.unit) ?? columnUnits[i] }
    }),
  )
  const stated = lengths.flat().find(({ unit }) => unit)?.unit ?? columnUnits.find(Boolean)
  const bare = lengths.findIndex((pair) => pair.some(({ value, unit }) => !unit && value !== 0))
  const asked = reading.options.units
  // The user's unit is for the numbers that state none.
  const units =
    stated && (bare < 0 || !asked) ? reading.units(stated.unit) : reading.units(undefined, likelyUnit)
  const fallback = asked || !stated ? { unit: units, factor: 1 } : stated
  if (stated && bare >= 0 && !asked) {
    Object.assign(reading.findings, { units: undefined, assumedUnits: units })
    reading.warn(
      `${rows[bare].place}: a coordinate without a unit is read in that of the first with one; choose another if not (--units)`,
    )
  }
  const positions = lengths.map((pair) =>
    pair.map(({ value, unit: { unit, factor } = fallback }) =>
      convertLength(factor === 1 ? value : Number((value * factor).toPrecision(15)), unit, units),
    ),
  ) as Point[]
  return { positions, units }
}

// A table is read by one order of evidence: the user's choice, then what the file states in its header and
// notes, then what its values can only mean. Where that leaves two readings with different positions, it asks.
import { InputError } from '../../../board/inputError.ts'
import { LIMITS } from '../../../board/limits.ts'
import { listNames } from '../../../board/wording.ts'
import { emptyDesign } from '../../../design/schema.ts'
import type { Design } from '../../../design/types.ts'
import { type Content, looksLikeDegrees } from '../content.ts'
import { PinList, tooManyPins } from '../pinList.ts'
import { fault, quote, type Reading } from '../reading.ts'
import { aligned } from './alignment.ts'
import { readIds, readLoads, readNets, readSources, readWireLimits } from './attributes.ts'
import { isCentroidHeader } from './header.ts'
import { NumberReader, roughValue } from './numbers.ts'
import { AXES, readDegrees, readPositions } from './positions.ts'
import { type Row, rowText, type Table, textOf } from './rows.ts'
import { findSpace, firstPoints, type Space } from './space.ts'
import { findStructure, type Structure } from './structure.ts'
import { unitInCell } from './units.ts'

const TOTAL = /^(?:grand )?(?:totals?|sum|summe|gesamt|итого):?$/i

function reportLeftOut(rows: Row[], what: string, reading: Reading): void {
  const shown = rows.map((row, i) => (i < 3 ? `${row.place} ${quote(rowText(row))}` : ''))
  if (rows.length > 0) reading.warn(`left out as ${what}: ${listNames(shown, 3)}`)
}

function isTotalOf(row: Row, others: Row[], { columns }: Structure): boolean {
  const value = ({ cells }: Row, column: number): number => roughValue(cells[column])
  const addsUp = (column: number): boolean =>
    Math.abs(others.reduce((sum, other) => sum + value(other, column), 0) - value(row, column)) < 0.01
  return (
    others.length > 1 &&
    row.cells.some((cell) => TOTAL.test(String(cell))) &&
    AXES.some((axis) => addsUp(columns[axis]))
  )
}

/** The rows that are pins, and the row of units under the header if there is one. */
function pinRows(
  structure: Structure,
  separator: string | undefined,
  reading: Reading,
): { rows: Row[]; unitRow?: Row } {
  const { header, body, columns } = structure
  const holdsUnit = (column: number): unknown =>
    unitInCell(body[0], column) ?? /^[([]?(?:deg|degrees|°)[)\]]?$/i.test(textOf(body[0], column))
  const isUnitRow = header && body[0] && AXES.every((axis) => holdsUnit(columns[axis]))
  const repeatsHeader = (row: Row): boolean =>
    header !== undefined &&
    AXES.every(
      (axis) =>
        textOf(row, columns[axis]) !== '' && textOf(row, columns[axis]) === textOf(header, columns[axis]),
    )
  const repeats = body.filter(repeatsHeader)
  for (const row of repeats) {
    const differs = (column?: number): boolean => textOf(row, column) !== textOf(header!, column)
    if (Object.values(columns).some(differs))
      throw fault(
        row.place,
        `this header differs from that at ${header!.place}; a file can hold only one table`,
      )
  }
  const rows = body.slice(isUnitRow ? 1 : 0).filter((row) => !repeatsHeader(row))
  // KiCad frames each position file in lines that begin with ##.
  const isNews = (row: Row): boolean =>
    !(isCentroidHeader(structure.headings) && textOf(row, 0).startsWith('##'))
  reportLeftOut(structure.above.filter(isNews), 'standing above the table', reading)
  reportLeftOut(structure.comments.filter(isNews), 'a comment', reading)
  reportLeftOut(repeats, 'a repeat of the header', reading)
  if (rows.length > 0 && isTotalOf(rows.at(-1)!, rows.slice(0, -1), structure))
    reportLeftOut(rows.splice(-1), 'a total', reading)
  if (rows.length > LIMITS.pins) throw tooManyPins(rows[LIMITS.pins].place)
  return {
    rows: aligned(rows, structure, separator),
    unitRow: isUnitRow ? body[0] : undefined,
  }
}

function warnOfDegrees(structure: Structure, reading: Reading): void {
  if (reading.findings.units || reading.options.crs || !looksLikeDegrees(firstPoints(structure))) return
  // An x is a longitude, but bare pairs mostly put the latitude first.
  const { x, y } = structure.columns
  const [longitude, latitude] = structure.header ? [x, y] : [y, x]
  reading.warn(
    `the coordinates look like degrees, but are read as lengths; if they are degrees, choose the columns of latitude and longitude (--columns latitude=${latitude + 1},longitude=${longitude + 1})`,
  )
}

export async function readPinTable(table: Table, reading: Reading): Promise<Content> {
  if (table.rows.length === 0) throw new InputError('the table is empty')
  const structure = findStructure(table, reading)
  const { columns } = structure
  const isDegrees = columns.latitude !== undefined
  if (isDegrees) reading.findings.degrees = true
  const { trade, yUp, likelyUnit }: Space = isDegrees
    ? { trade: 'site', yUp: true }
    : findSpace(structure, reading)
  const { rows, unitRow } = pinRows(structure, table.separator, reading)
  const numeric = [columns.x, columns.y, columns.load ?? -1]
  const numbers = new NumberReader(
    rows.flatMap(({ cells }) => numeric.map((column) => cells[column])),
    table.separator,
    reading,
  )
  const { positions, units } = isDegrees
    ? { positions: readDegrees(rows, structure), units: reading.units('m') }
    : readPositions(rows, unitRow, structure, numbers, likelyUnit, reading)
  if (!isDegrees) warnOfDegrees(structure, reading)

  const ids = readIds(rows, structure, reading)
  const nets = readNets(rows, columns.net, reading)
  const loads = readLoads(rows, columns.load, numbers)
  const sources = readSources(rows, structure, ids, reading)
  const list = new PinList()
  positions.forEach(([x, y], i) =>
    list.add(rows[i].place, {
      id: ids[i],
      x,
      y: yUp ? -y : y,
      net: nets[i],
      load: loads[i],
      source: sources[i],
    }),
  )
  const pins = list.finish(reading)
  const design: Design = {
    ...emptyDesign(reading.name),
    units,
    pins,
    constraints: readWireLimits(rows, columns.maxWires, pins),
    ...(trade && { bench: { trade } }),
    ...(yUp && { frame: { yUp } }),
  }
  if (trade === 'site' && !isDegrees) reading.findings.takesCrs = true
  if (!isDegrees && !reading.options.crs) return { design }
  const { locate, WGS84 } = await import('../site/locate.ts')
  const isMeasured = Boolean(reading.findings.units ?? reading.options.units)
  const placeOf = (pin: number): string => rows[pin].place
  return locate({ design }, { crs: isDegrees ? WGS84 : undefined, isMeasured, placeOf }, reading)
}

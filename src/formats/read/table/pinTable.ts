import { InputError } from '../../../board/inputError.ts'
import { LIMITS } from '../../../board/limits.ts'
import { emptyDesign } from '../../../design/schema.ts'
import type { Constraint, DesignFile, Pin } from '../../../design/types.ts'
import { listNames } from '../../../board/wording.ts'
import { withoutTextMark } from '../../spreadsheetText.ts'
import { NO_NET, PinList, tooManyPins } from '../pinList.ts'
import { fault, quote, type Reading } from '../reading.ts'
import { aligned } from './alignment.ts'
import { looksLikeCentroids } from './columns.ts'
import { isCentroidHeader } from './header.ts'
import { quantityOf } from './numbers.ts'
import { AXES, readPositions, unitInCell } from './positions.ts'
import { type Row, rowText, type Table, textOf } from './rows.ts'
import { findStructure, type Structure } from './structure.ts'

/** These often stand for no net, but a relay has an NC and a battery a minus. */
const PERHAPS_NO_NET = /^(?:n\.?c\.?|n\/a|-+|none|null|<?no ?net>?|unconnected|not connected|unused)$/i
const TOTAL = /^(?:grand )?(?:totals?|sum|summe|gesamt|итого):?$/i

function reportLeftOut(rows: Row[], what: string, reading: Reading): void {
  const shown = rows.map((row) => `${row.place} ${quote(rowText(row))}`)
  if (rows.length > 0) reading.warn(`left out as ${what}: ${listNames(shown, 3)}`)
}

function isTotalOf(row: Row, others: Row[], { columns }: Structure): boolean {
  const value = ({ cells }: Row, column: number): number => {
    const quantity = quantityOf(cells[column])
    return quantity?.point ?? quantity?.comma ?? NaN
  }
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
  const isUnitRow = header && body[0] && AXES.every((axis) => unitInCell(body[0], columns[axis]))
  const repeatsHeader = (row: Row): boolean =>
    header !== undefined &&
    AXES.every(
      (axis) =>
        textOf(row, columns[axis]) !== '' && textOf(row, columns[axis]) === textOf(header, columns[axis]),
    )
  for (const row of body.filter(repeatsHeader)) {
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
  reportLeftOut(body.filter(repeatsHeader), 'a repeat of the header', reading)
  if (rows.length > 0 && isTotalOf(rows.at(-1)!, rows.slice(0, -1), structure))
    reportLeftOut(rows.splice(-1), 'a total', reading)
  if (rows.length > LIMITS.pins) throw tooManyPins(rows[LIMITS.pins].place)
  return {
    rows: aligned(rows, structure, separator),
    unitRow: isUnitRow ? body[0] : undefined,
  }
}

function readWireLimits(rows: Row[], column: number | undefined, pins: Pin[]): Constraint[] {
  const limited = new Map<number, string[]>()
  rows.forEach((row, i) => {
    const text = textOf(row, column)
    if (text === '') return
    const { point, comma } = quantityOf(text) ?? {}
    const max = point ?? comma ?? NaN
    if (!Number.isSafeInteger(max) || max < 0 || (comma ?? max) !== max) {
      throw fault(row.place, `the wire limit is ${quote(text)}, which is not a whole number of wires`)
    }
    if (!limited.has(max)) limited.set(max, [])
    if (limited.size > LIMITS.constraints)
      throw fault(row.place, `there are more wire limits than the limit of ${LIMITS.constraints}`)
    limited.get(max)!.push(pins[i].id)
  })
  return [...limited].sort(([a], [b]) => a - b).map(([max, ids]) => ({ kind: 'maxDegree', max, pins: ids }))
}

function reportLookalikeNets(nets: string[], rows: Row[], reading: Reading): void {
  const spellings = new Map<string, string>()
  const pairs = new Map<string, string>()
  nets.forEach((net, i) => {
    const key = net
      .normalize('NFKC')
      .toLowerCase()
      .replace(/\s|\.$/g, '')
    const first = spellings.get(key) ?? net
    spellings.set(key, first)
    if (first !== net && !pairs.has(net))
      pairs.set(net, `${quote(net)} at ${rows[i].place} is not ${quote(first)}`)
  })
  if (pairs.size > 0)
    reading.warn(`nets with nearly the same name stay apart: ${listNames([...pairs.values()])}`)
}

function readNets(rows: Row[], column: number | undefined, reading: Reading): (string | undefined)[] {
  const names = rows.map((row) => withoutTextMark(textOf(row, column)))
  if (!names.some(Boolean)) return []
  const nets = names.map((name) => (name === '' || name.toUpperCase() === NO_NET ? NO_NET : name))
  reportLookalikeNets(nets, rows, reading)
  const doubtful = [...new Set(nets.filter((net) => PERHAPS_NO_NET.test(net)))].map(quote)
  if (doubtful.length > 0) {
    reading.warn(
      `wired like any other net: ${listNames(doubtful)}; for no net, leave the cell empty or write ${NO_NET}`,
    )
  }
  return nets
}

function readIds(rows: Row[], { columns }: Structure, reading: Reading): string[] {
  const ids = rows.map((row) =>
    [columns.id, columns.pad]
      .map((column) => withoutTextMark(textOf(row, column)))
      .filter(Boolean)
      .join('.'),
  )
  const unnamed = rows.filter((_, i) => ids[i] === '').map(({ place }) => place)
  if (columns.id !== undefined && unnamed.length > 0)
    reading.warn(`${listNames(unnamed)}: the id is empty, so the pin is named by its number`)
  return ids.map((id, i) => id || `P${i + 1}`)
}

function ySign({ header, headings, body, columns }: Structure, reading: Reading): number {
  const isUp = isCentroidHeader(headings) || /^north/.test(headings[columns.y]?.key ?? '')
  reading.findings.yAxis = reading.options.yAxis ?? (isUp ? 'up' : 'down')
  if (isUp && !reading.options.yAxis) {
    reading.warn(
      'Y runs up in such a table and down in a design, so its sign is changed; to keep it, choose Y down (--y-axis down)',
    )
  } else if (!header && !reading.options.yAxis && looksLikeCentroids(body, columns.y)) {
    reading.warn(
      'this may be a centroid file, whose Y runs up, but it is read with Y down; if it is drawn upside down, choose Y up (--y-axis up)',
    )
  }
  return reading.findings.yAxis === 'up' ? -1 : 1
}

export function readPinTable(table: Table, reading: Reading): DesignFile {
  if (table.rows.length === 0) throw new InputError('the table is empty')
  const structure = findStructure(table, reading)
  const sign = ySign(structure, reading)
  const { rows, unitRow } = pinRows(structure, table.separator, reading)
  const { positions, units } = readPositions(rows, unitRow, structure, table, reading)
  const ids = readIds(rows, structure, reading)
  const nets = readNets(rows, structure.columns.net, reading)
  const list = new PinList()
  positions.forEach(([x, y], i) => list.add(rows[i].place, { id: ids[i], x, y: sign * y, net: nets[i] }))
  const pins = list.finish(reading)
  const constraints = readWireLimits(rows, structure.columns.maxWires, pins)
  return { design: { ...emptyDesign(reading.name), units, pins, constraints } }
}

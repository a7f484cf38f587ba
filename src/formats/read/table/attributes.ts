// All that a row says of its pin but where it is.
import { LIMITS } from '../../../board/limits.ts'
import { listNames } from '../../../board/wording.ts'
import type { Constraint, Pin } from '../../../design/types.ts'
import { withoutTextMark } from '../../spreadsheetText.ts'
import { checkLoad, NO_NET } from '../pinList.ts'
import { fault, quote, type Reading } from '../reading.ts'
import { flagOf, namesASource } from '../vocabulary.ts'
import { type NumberReader, quantityOf } from './numbers.ts'
import { type Row, textOf } from './rows.ts'
import type { Structure } from './structure.ts'
import { sourceMarking } from './values.ts'

/** These often stand for no net, but a relay has an NC and a battery a minus. */
const PERHAPS_NO_NET = /^(?:n\.?c\.?|n\/a|-+|none|null|<?no ?net>?|unconnected|not connected|unused)$/i

export function readWireLimits(rows: Row[], column: number | undefined, pins: Pin[]): Constraint[] {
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

export function readNets(rows: Row[], column: number | undefined, reading: Reading): (string | undefined)[] {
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

export function readIds(rows: Row[], { columns }: Structure, reading: Reading): string[] {
  const ids = rows.map((row) =>
    [columns.id, columns.pad]
      .map((column) => withoutTextMark(textOf(row, column)))
      .filter(Boolean)
      .join('.'),
  )
  const unnamed = rows.filter((_, i) => ids[i] === '').map(({ place }) => place)
  if (columns.id !== undefined && unnamed.length > 0)
    reading.warn(`${listNames(unnamed)}: the id is empty, so the pin is named by its number`)
  return ids.map((id, i) => id || reading.numbered(i))
}

/** An empty cell leaves a pin the usual load. */
export function readLoads(
  rows: Row[],
  column: number | undefined,
  numbers: NumberReader,
): (number | undefined)[] {
  return rows.map((row) => {
    if (textOf(row, column) === '') return undefined
    const { value, unit } = numbers.read(row.cells[column!], 'the load', row.place)
    if (unit) throw fault(row.place, `the load is ${quote(textOf(row, column))}, which is a length`)
    return checkLoad(value, row.place)
  })
}

export function readSources(
  rows: Row[],
  { header, columns }: Structure,
  ids: string[],
  reading: Reading,
): boolean[] {
  if (columns.source === undefined) return []
  const cells = rows.map((row) => withoutTextMark(textOf(row, columns.source)))
  const marking = sourceMarking(cells.filter(Boolean), new Set(ids))
  const named = new Set(marking === 'ids' ? cells : [])
  const sources = cells.map((cell, i) => {
    if (marking === 'ids') return named.has(ids[i])
    const isSource = marking === 'kinds' ? namesASource(cell) || flagOf(cell) === true : flagOf(cell)
    if (isSource !== undefined) return isSource
    throw fault(rows[i].place, `${quote(cell)} does not say whether the pin is a source; write yes or no`)
  })
  if (marking !== 'flags') {
    const column = header ? quote(textOf(header, columns.source)) : columns.source + 1
    const which = listNames(ids.filter((_, i) => sources[i]).map(quote))
    const choice = marking === 'ids' && named.size > 1 ? '; the search decides which one feeds each pin' : ''
    reading.warn(`column ${column} makes a source of ${which}${choice}`)
  }
  return sources
}

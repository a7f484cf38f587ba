// Netlists say which pins are connected, and give no positions: KiCad's .net, and tables of `ref,pin,net` or `from,to`.
import { InputError } from '../../board/inputError.ts'
import type { Connection } from '../../design/edits/netlists.ts'
import { child, readItems } from './kicad/sexpr.ts'
import { fault } from './reading.ts'
import { splitWords, type TextRow } from './table/smallTable.ts'

const KICAD = /^\s*\(export\b/
const HEADINGS = {
  ref: /^(?:ref|refdes|reference|designator|part|component|device)$/,
  pin: /^(?:pin|pad|terminal|pinnumber|pinno|node|id)$/,
  net: /^(?:net|netname|signal|signalname)$/,
  from: /^(?:from|fromref|frompart|fromdevice)$/,
  fromPin: /^from(?:pin|pad|terminal)$/,
  to: /^(?:to|toref|topart|todevice)$/,
  toPin: /^to(?:pin|pad|terminal)$/,
  position: /^(?:(?:pos|mid|center|centre|pad|ref)?[xy](?:mm|in|mil|m)?|easting|northing|lat|latitude)$/,
}
type Columns = Partial<Record<keyof typeof HEADINGS, number>>

/** Tells whether the design has a pin of this name. */
type HasPin = (name: string) => boolean

function readKicad(text: string): Connection[] {
  const connections: Connection[] = []
  readItems(text, new Set(['nets', 'net', 'name', 'node', 'ref', 'pin']), ({ lists }) => {
    for (const net of lists.filter(({ name }) => name === 'net')) {
      const pins = net.lists
        .filter(({ name }) => name === 'node')
        .map((node) => {
          const parts = ['ref', 'pin'].map((field) => child(node, field)?.atoms.at(0))
          if (parts.includes(undefined)) throw fault(`line ${node.line}`, 'a node needs both a ref and a pin')
          return parts.join('.')
        })
      const name = child(net, 'name')?.atoms.at(0) || undefined
      // KiCad makes up a net for each pin that is not connected.
      const isMadeUp = pins.length === 1 && /^(?:unconnected|Net)-\(/.test(name ?? '')
      if (pins.length > 0)
        connections.push({ pins, net: isMadeUp ? undefined : name, place: `line ${net.line}` })
    }
  })
  return connections
}

function headedColumns(cells: string[]): Columns | undefined {
  const words = cells.map((cell) => cell.toLowerCase().replace(/[^a-z]/g, ''))
  const found = Object.entries(HEADINGS).map(
    ([name, heading]) => [name, words.findIndex((word) => heading.test(word))] as const,
  )
  const columns: Columns = Object.fromEntries(found.filter(([, at]) => at >= 0))
  const has = (...names: (keyof Columns)[]): boolean => names.some((name) => name in columns)
  const isNetlist = (has('from', 'fromPin') && has('to', 'toPin')) || (has('pin') && has('net'))
  return isNetlist && !has('position') ? columns : undefined
}

/** Without headings, a row that names the design's own pins shows which column is which. */
function guessedColumns(cells: string[], hasPin: HasPin): Columns | undefined {
  const [first, second, third] = cells
  if (cells.length < 2 || cells.length > 3) return undefined
  // Two numbers are a position.
  if (cells.filter((cell) => /^[+-]?[\d.,]+$/.test(cell)).length > 1) return undefined
  if (hasPin(first) && hasPin(second)) return { from: 0, to: 1, net: 2 }
  if (cells.length === 2) return hasPin(first) ? { pin: 0, net: 1 } : undefined
  return third && hasPin(`${first}.${second}`) ? { ref: 0, pin: 1, net: 2 } : undefined
}

function layOut(rows: TextRow[], hasPin: HasPin): { columns: Columns; body: TextRow[] } | undefined {
  const headed = rows.length > 0 && headedColumns(rows[0].cells)
  if (headed) return { columns: headed, body: rows.slice(1) }
  const columns = rows
    .slice(0, 50)
    .map(({ cells }) => guessedColumns(cells, hasPin))
    .find(Boolean)
  return columns && { columns, body: rows }
}

function readRow({ cells, place }: TextRow, columns: Columns): Connection {
  const pinAt = (what: string, ...places: (number | undefined)[]): string => {
    const parts = places.flatMap((at) => (at === undefined ? [] : (cells.at(at) ?? '')))
    if (parts.includes('')) throw fault(place, `${what} is missing`)
    return parts.join('.')
  }
  const { ref, pin, net, from, fromPin, to, toPin } = columns
  const pins =
    (from ?? fromPin) === undefined || (to ?? toPin) === undefined
      ? [pinAt('the pin', ref, pin)]
      : [pinAt('the pin to wire from', from, fromPin), pinAt('the pin to wire to', to, toPin)]
  return { pins, net: (net !== undefined && cells.at(net)) || undefined, place }
}

/** Tells a netlist from a table of positions, by its beginning. */
export function isNetlist(text: string, hasPin: HasPin): boolean {
  if (KICAD.test(text.slice(0, 1000))) return true
  try {
    return !!layOut(splitWords(text.slice(0, 4000).split('\n', 50).join('\n')), hasPin)
  } catch (error) {
    if (error instanceof InputError) return false
    throw error
  }
}

/** Throws an `InputError` that names the place and the cause. */
export function readNetlist(text: string, hasPin: HasPin): Connection[] {
  if (KICAD.test(text.slice(0, 1000))) return readKicad(text)
  const table = layOut(splitWords(text), hasPin)
  if (!table) throw new InputError('its first row should name the columns: “ref, pin, net” or “from, to”')
  return table.body.map((row) => readRow(row, table.columns))
}

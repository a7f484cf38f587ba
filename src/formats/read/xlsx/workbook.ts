import { InputError } from '../../../board/inputError.ts'
import { listNames } from '../../../board/wording.ts'
import type { Content } from '../content.ts'
import { foreignArchive } from '../foreign.ts'
import { quote, type Reading } from '../reading.ts'
import { findHeader } from '../table/header.ts'
import { numberCount } from '../table/numbers.ts'
import { readPinTable } from '../table/pinTable.ts'
import { HEAD_ROWS, type Row } from '../table/rows.ts'
import { readDateStyles, readSheet, readStrings, type Shared } from './sheet.ts'
import { elementsOf } from './parts.ts'
import { damaged, Zip } from './zip.ts'

/** How many sheets are looked through for the pins. */
const MOST_SHEETS_TRIED = 20

interface Link {
  id?: string
  type: string
  part: string
}

interface SheetEntry {
  name: string
  part: string
  hidden: boolean
}

/** The parts that a part refers to. The package itself is the part ''. */
function linksOf(zip: Zip, part: string): Link[] {
  const folder = part.slice(0, part.lastIndexOf('/') + 1)
  const list = `${folder}_rels/${part.slice(folder.length)}.rels`
  if (!zip.has(list)) return []
  return elementsOf(zip.read(list), 'Relationship').map(({ Id, Type = '', Target = '' }) => ({
    id: Id,
    type: Type.slice(Type.lastIndexOf('/') + 1),
    part: (/^[\\/]/.test(Target) ? Target.slice(1) : folder + Target).replaceAll('\\', '/'),
  }))
}

function openWorkbook(zip: Zip): { sheets: SheetEntry[]; shared: Shared } {
  const main = linksOf(zip, '').find(({ type }) => type === 'officeDocument')?.part
  if (!main || !/workbook[^/]*\.xml$/i.test(main)) {
    throw foreignArchive(zip.names)
  }
  const links = linksOf(zip, main)
  const worksheets = new Map(
    links.filter(({ type }) => type === 'worksheet').map(({ id, part }) => [id, part]),
  )
  const sheets = elementsOf(zip.read(main), 'sheet').flatMap((attributes) => {
    const part = worksheets.get(Object.entries(attributes).find(([key]) => key.endsWith(':id'))?.[1])
    return part ? [{ name: attributes.name ?? '', part, hidden: /hidden/i.test(attributes.state ?? '') }] : []
  })
  if (sheets.length === 0) throw damaged()
  const optional = <T>(type: string, read: (xml: Uint8Array) => T[]): T[] => {
    const link = links.find((link) => link.type === type)
    return link && zip.has(link.part) ? read(zip.read(link.part)) : []
  }
  return {
    sheets,
    shared: {
      strings: optional('sharedStrings', readStrings),
      isDateStyle: optional('styles', readDateStyles),
    },
  }
}

function candidates(sheets: SheetEntry[], wanted: string | undefined): SheetEntry[] {
  if (wanted === undefined)
    return [...sheets].sort((a, b) => Number(a.hidden) - Number(b.hidden)).slice(0, MOST_SHEETS_TRIED)
  const sheet = sheets.find(({ name }) => name.toLowerCase() === wanted.toLowerCase())
  if (sheet) return [sheet]
  throw new InputError(
    `there is no sheet ${quote(wanted)}; the sheets are ${listNames(
      sheets.map(({ name }) => quote(name)),
      8,
    )}`,
  )
}

const HAS_HEADER = 3

function promise(rows: Row[]): number {
  if (findHeader(rows) >= 0) return HAS_HEADER
  return rows.slice(0, HEAD_ROWS).some((row) => numberCount(row) === 2) ? 2 : Math.sign(rows.length)
}

/** Reads the sheet that the user names, or else the first that looks most like a table of pins. */
export function readWorkbook(bytes: Uint8Array, reading: Reading): Promise<Content> {
  const zip = new Zip(bytes)
  const { sheets, shared } = openWorkbook(zip)
  const names = sheets.map(({ name }) => name)
  let best = { name: '', rows: [] as Row[], warnings: [] as string[], promise: -1 }
  for (const { name, part } of candidates(sheets, reading.options.sheet)) {
    reading.findings.sheets = { names, read: name }
    const sheet = readSheet(zip.read(part), `sheet ${quote(name)}`, shared)
    const found = promise(sheet.rows)
    if (found > best.promise) best = { name, ...sheet, promise: found }
    if (best.promise === HAS_HEADER) break
  }
  reading.findings.sheets = { names, read: best.name }
  if (names.length > 1 && reading.options.sheet === undefined) {
    const others = listNames(names.filter((name) => name !== best.name).map(quote))
    reading.warn(
      `only sheet ${quote(best.name)} is read, not ${others}; choose another sheet if need be (--sheet)`,
    )
  }
  reading.warnings.push(...best.warnings)
  return readPinTable({ rows: best.rows }, reading)
}

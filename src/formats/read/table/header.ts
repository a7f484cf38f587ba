// What the names in a header say.
import type { ColumnRole } from '../../importTypes.ts'
import { KIND_FIELD, wordsOf } from '../vocabulary.ts'
import { numberCount } from './numbers.ts'
import { type Cell, HEAD_ROWS, MOST_COLUMNS_SEEN, type Row } from './rows.ts'
import { type StatedUnit, unitNamed } from './units.ts'

/** Beside the user's roles: a part and its pad, which together make an id, and the unit of each row. */
export type Role = ColumnRole | 'part' | 'pad' | 'unit'

export interface Heading {
  /** The name in lower case, without spaces or punctuation. */
  key: string
  words: string[]
  /** For each role that it may name, how likely: 0 is the likeliest. */
  ranks: Partial<Record<Role, number>>
  /** It holds the minutes, seconds or hemisphere of an angle whose degrees are in the column before. */
  continuesAngle: boolean
  unit?: StatedUnit
  /** It ends in brackets that hold something other than a unit. */
  hasOtherNote?: boolean
}

/** A pattern for the whole name, or for one word of a short name. */
type Name = RegExp | { word: RegExp }

function axisNames(axis: string, compass: string, grid: string): Name[] {
  const words =
    '(?:pos|position|coord|coords|coordinate|koordinate|loc|location|mid|center|centre|centroid|pin|sym|symbol|utm)'
  return [
    new RegExp(`^${axis}$`),
    new RegExp(`^(?:${words}${axis}|${axis}${words}|(?:utm)?(?:${compass}|${grid})|utm${compass[0]})$`),
    new RegExp(`^ref${axis}$`),
    new RegExp(`^pad${axis}$`),
    { word: new RegExp(`^(?:${grid})$`) },
    new RegExp(`^(?:(?:turbine|wtg|led|pixel|point|node)${axis}|${axis}(?:utm|etrs)\\w*|utm\\w*${axis})$`),
  ]
}

function angleNames(names: string): Name[] {
  return [
    new RegExp(`^(?:${names})(?:d|dd|deg|degrees?|wgs84|[nsew])?$`),
    { word: new RegExp(`^(?:${names})$`) },
  ]
}

/** Names that may as well head an angle or a rating. */
export const VAGUE_WIRE_LIMIT = /^(?:max|limit|degree|wires)$/
export const ROW_COUNTER = /^(?:#|no|nr|number|index|idx|[fo]id|objectid)$/
const THINGS = 'pin|point|node|led|pixel|turbine|turb|wtg|wt|structure|asset'

/** The names of each role, the likeliest first. */
const NAMES: Record<Role, Name[]> = {
  x: axisNames('[xх]', 'east', 'eastings?|rechtswert|ostwert'),
  y: axisNames('[yу]', 'north', 'northings?|hochwert|nordwert'),
  longitude: angleNames('x?long?|lng|longitude?|längengrad|laengengrad|долгота|经度'),
  latitude: angleNames('y?lat|latitude?|breitengrad|широта|纬度'),
  id: [
    new RegExp(`^(?:${THINGS})?id$`),
    /^(?:name|label|point|node|tag|identifier)$/,
    new RegExp(`^(?!pin)(?:${THINGS})(?:name|label|no|nr|num|number|index|#)?$`),
    ROW_COUNTER,
  ],
  part: [/^(?:designator|ref|refdes|reference|referencedesignator)$/, /^(?:part|component)$/],
  pad: [/^(?:pin|pad)(?:no|nr|num|number|#)?$/, /^(?:pin|pad)name$/],
  net: [/^net(?:name|label|id|z)?$/, /^(?:signal|signalname|network)$/],
  maxWires: [/^(?:max(?:imum)?(?:wires|degree|connections|wraps)|(?:wire|degree)limit)$/, VAGUE_WIRE_LIMIT],
  load: [/^(?:load|demand)(?:m?a|[km]?w|[km]?va)?$/],
  source: [/^(?:is)?(?:source|substation)$/, KIND_FIELD, /^(?:(?:source|substation)id|fedby)$/],
  unit: [/^units?$/],
}

export const ROLES = Object.keys(NAMES) as Role[]

function headingNamed(name: string): Heading {
  const key = name.toLowerCase().replace(/[^\p{L}\p{N}#]/gu, '')
  const words = wordsOf(name)
  const continuesAngle = words.some((word) =>
    /^(?:min|minutes?|sec|seconds?|hem|hemi|hemisphere)$/.test(word),
  )
  const bears = (name: Name): boolean =>
    name instanceof RegExp ? name.test(key) : words.length <= 4 && words.some((word) => name.word.test(word))
  const ranks: Heading['ranks'] = {}
  for (const role of continuesAngle ? [] : ROLES) {
    const rank = NAMES[role].findIndex(bears)
    if (rank >= 0) ranks[role] = rank
  }
  return { key, words, ranks, continuesAngle }
}

export function isAxisName({ ranks }: Heading): boolean {
  return 'x' in ranks || 'y' in ranks
}

export function headingOf(cell: Cell | undefined): Heading {
  const text = String(cell ?? '')
    .slice(0, 100)
    .normalize('NFKC')
    .replace(/^#+\s*(?=\w)/, '')
  const [, name = text, note = ''] = /^(.+?)\s*[([](?:in )?(.*)[)\]]$/i.exec(text) ?? []
  const [, stem, suffix] =
    /^(.*?(?:[xyge]|[\s_]))[\s_/,-]*(?:in )?(mm|cm|[nuμ]m|km|m|in|inch|inches|mils?|thou|ft|yd|feet|met(?:er|re)s)$/i.exec(
      name,
    ) ?? []
  const axis = stem && headingNamed(stem)
  if (axis && isAxisName(axis)) return { ...axis, unit: unitNamed(suffix) }
  const unit = unitNamed(note.trim())
  return Object.assign(headingNamed(name), { unit, hasOtherNote: note !== '' && !unit })
}

/** The columns with a role's name, the likeliest first. */
export function rankedColumns(role: Role, headings: Heading[]): number[] {
  const rank = (column: number): number => headings[column].ranks[role] ?? -1
  return [...headings.keys()].filter((column) => rank(column) >= 0).sort((a, b) => rank(a) - rank(b))
}

/** The columns with the likeliest name for a role: more than one if they tie. */
export function columnsNamed(role: Role, headings: Heading[]): number[] {
  const columns = rankedColumns(role, headings)
  return columns.filter((column) => headings[column].ranks[role] === headings[columns[0]].ranks[role])
}

export function namesBoth(first: Role, second: Role, headings: Heading[]): boolean {
  const [a, b] = [first, second].map((role) => columnsNamed(role, headings)[0])
  return a !== undefined && b !== undefined && a !== b
}

/** The index of the first row that names both coordinates, or -1. */
export function findHeader(rows: Row[]): number {
  return rows.slice(0, HEAD_ROWS).findIndex((row) => {
    // A pin X on a net Y makes no header.
    if (numberCount(row) === 2) return false
    const headings = row.cells.slice(0, MOST_COLUMNS_SEEN).map(headingOf)
    return namesBoth('x', 'y', headings) || namesBoth('longitude', 'latitude', headings)
  })
}

export function hasName(headings: Heading[], pattern: RegExp): boolean {
  return headings.some(({ key }) => pattern.test(key))
}

export const ROTATION = /^(?:rot|rotate|rotation|angle|orientation)$/

/** Pick-and-place files name a part's centre, or give its rotation and side. */
export function isCentroidHeader(headings: Heading[]): boolean {
  const hasSide = hasName(headings, /^(?:side|layer|tb|topbottom|mirror)$/)
  return hasName(headings, /^(?:mid|sym|symbol)x$/) || (hasName(headings, ROTATION) && hasSide)
}

/** Whether a name speaks of a map: "Easting", "UTM X". */
export function isMapAxis(heading: Heading | undefined): boolean {
  return /east|north|utm|etrs|wert/.test(heading?.key ?? '')
}

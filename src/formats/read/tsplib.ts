// TSPLIB 95 (Reinelt): "KEYWORD : value" lines, then sections of data, then an optional EOF.
import { InputError } from '../../board/inputError.ts'
import { LIMITS } from '../../board/limits.ts'
import { emptyDesign } from '../../design/schema.ts'
import type { DesignFile } from '../../design/types.ts'
import { endsWithLineBreak, linesOf } from './lines.ts'
import { PinList, tooManyPins } from './pinList.ts'
import { fault, quote, type Reading } from './reading.ts'

const NUMBER = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i
const KEYWORD = /^(?=([A-Z_]+))\1(?:\s*:\s*(.*))?$/is
const STRAIGHT = ['EUC_2D', 'CEIL_2D']
const PLANAR = [...STRAIGHT, 'ATT', 'MAN_2D', 'MAX_2D']

function checkMetric(metric: string, place: string, reading: Reading): void {
  if (!PLANAR.includes(metric)) {
    throw fault(
      place,
      `distances of type ${quote(metric)} are not between points on a plane; EUC_2D is needed`,
    )
  }
  if (!STRAIGHT.includes(metric))
    reading.warn(`${place}: wires are measured in straight lines, not as ${metric}`)
}

function addNode(pins: PinList, line: string, place: string): void {
  const fields = line.split(/\s+/)
  if (fields.length !== 3 || !/^\d+$/.test(fields[0])) {
    throw fault(place, `expected a node's number, x and y, but found ${quote(line)}`)
  }
  const [x, y] = fields.slice(1).map((field) => {
    if (NUMBER.test(field) && Number.isFinite(Number(field))) return Number(field)
    throw fault(place, `the coordinate ${quote(field)} is not a number`)
  })
  pins.add(place, { id: fields[0], x, y })
}

export function readTsplib(text: string, reading: Reading): DesignFile {
  const pins = new PinList()
  const sections = new Set<string>()
  let { name } = reading
  let dimension: number | undefined
  let section = ''
  let place = ''
  for (const line of linesOf(text)) {
    place = `line ${line.number}`
    if (section === 'EOF') {
      reading.warn(`${place}: what follows EOF is left out`)
      break
    }
    const content = line.text.trim()
    const [, word, value = ''] = KEYWORD.exec(content) ?? []
    const keyword = word?.toUpperCase()
    if (keyword === 'EOF' || keyword?.endsWith('_SECTION')) {
      section = keyword
      if (!['EOF', 'NODE_COORD_SECTION'].includes(section) && !sections.has(section)) {
        reading.warn(`${place}: ${quote(section)} is left out`)
      }
      if (sections.add(section).size > 20) throw fault(place, 'there are more sections than TSPLIB has')
    } else if (section === 'NODE_COORD_SECTION') addNode(pins, content, place)
    else if (keyword === 'NAME') name = value || name
    else if (keyword === 'EDGE_WEIGHT_TYPE') checkMetric(value.toUpperCase(), place, reading)
    else if (keyword === 'DIMENSION') {
      if (!/^\d+$/.test(value)) throw fault(place, `DIMENSION ${quote(value)} is not a count`)
      dimension = Number(value)
      if (dimension > LIMITS.pins) throw tooManyPins(place)
    } else if (!keyword && !section)
      throw fault(place, `expected "KEYWORD : value", but found ${quote(content)}`)
  }

  if (!sections.has('NODE_COORD_SECTION')) {
    throw new InputError('there is no NODE_COORD_SECTION: the file gives no positions, or is cut short')
  }
  if (dimension !== undefined && dimension !== pins.count) {
    const hint = pins.count < dimension ? '; the file may be cut short' : ''
    throw fault(place, `DIMENSION is ${dimension}, but the nodes listed number ${pins.count}${hint}`)
  }
  if (section !== 'EOF' && !endsWithLineBreak(text)) {
    reading.warn(`${place}: the file ends without EOF, so this line may be cut short`)
  }
  return { design: { ...emptyDesign(name), units: reading.units(), pins: pins.finish(reading) } }
}

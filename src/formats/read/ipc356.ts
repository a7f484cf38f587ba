// IPC-D-356 and 356A netlists: records in fixed columns, each opened by a three-digit code. Y runs up.
import { emptyDesign } from '../../design/schema.ts'
import type { DesignFile, Point } from '../../design/types.ts'
import { listNames, plural } from '../../board/wording.ts'
import { linesOf } from './lines.ts'
import { Outline } from './outline.ts'
import { nameNet, NO_NET, PinList } from './pinList.ts'
import { fault, quote, type Reading } from './reading.ts'

/** Nanometres in one step of a coordinate: 0.0001 in or 0.001 mm. */
const [INCH_STEP, METRIC_STEP] = [2540, 1000]
const STEPS = new Map([
  ['CUST', INCH_STEP],
  ['CUST0', INCH_STEP],
  ['CUST1', METRIC_STEP],
  ['CUST2', INCH_STEP],
  ['SI', METRIC_STEP],
])

const [THROUGH_HOLE, SURFACE_PAD, TOOLING_HOLE, BURIED_VIA] = ['317', '327', '367', '307']
const [OUTLINE, MORE_OUTLINE, END] = ['389', '089', '999']
/** Continuations, conductors, adjacency, embedded parts and test-fixture data: none of these is a pin. */
const OTHER_RECORDS = /^(?:0\d\d|309|37[089]|380|390)/

// Counted from 0, where the standard counts from 1.
const REFERENCE_COLUMN = 20
const DASH_COLUMN = 26
const LOCATION_COLUMN = 41
const LOCATION = /X([-+ \d]{7})Y([-+ \d]{7})(?!\d)/
const SIGNED = /^ *[+-]? *\d+$/

/** The fields of a test record. Some tools let a long reference push the later ones to the right. */
function testRecord(
  line: string,
  place: string,
): { net: string; part: string; pad: string; isMidNet: boolean; at: Point } {
  const location = LOCATION.exec(line.slice(LOCATION_COLUMN))
  if (!location || !SIGNED.test(location[1]) || !SIGNED.test(location[2])) {
    const found = line.slice(LOCATION_COLUMN, LOCATION_COLUMN + 16)
    throw fault(
      place,
      `expected a position such as X+001000Y-002500 in columns 42 to 57, but found ${found ? quote(found) : 'none'}`,
    )
  }
  const dash = DASH_COLUMN + location.index
  const [x, y] = location.slice(1).map((digits) => Number(digits.replaceAll(' ', '')))
  const name = line.slice(REFERENCE_COLUMN, dash + 5)
  const split = (line[DASH_COLUMN] === '-' ? DASH_COLUMN : dash) - REFERENCE_COLUMN
  return {
    // The standard leaves three columns blank after the net. A name that runs into them must not be cut.
    net: line.slice(3, REFERENCE_COLUMN).trim(),
    part: name.slice(0, split).trim(),
    pad: name.slice(split + 1).trim(),
    isMidNet: line[dash + 5] === 'M',
    at: [x, y],
  }
}

/** A coordinate that is left out stays as it was, and an asterisk lifts the pen. */
function outlinePaths(data: string): Point[][] {
  let [x, y] = [0, 0]
  const paths = data.split('*').map((stroke) =>
    Array.from(stroke.matchAll(/X([+-]?\d+)(?:Y([+-]?\d+))?|Y([+-]?\d+)/g), (found): Point => {
      x = Number(found[1] ?? x)
      y = Number(found[2] ?? found[3] ?? y)
      return [x, y]
    }),
  )
  // The standard opens with the pen's size, which looks like a point; EAGLE leaves it out.
  const [first] = paths
  const closesWithoutIt = first.length > 3 && String(first[1]) === String(first.at(-1))
  if (closesWithoutIt || /^\s*X\d+\s/.test(data)) first.shift()
  return paths
}

class NetlistReader {
  readonly pins = new PinList()
  readonly edges: { place: string; data: string }[] = []
  /** Stand-ins for long net names that the file does not list. */
  readonly unknownAliases = new Set<string>()
  vias = 0
  private step: number | undefined
  private readonly aliases = new Map<string, string>()
  private edgeText = 0
  private inEdge = false
  private inPrimaryImage = true
  private readonly reading: Reading

  constructor(reading: Reading) {
    this.reading = reading
  }

  record(line: string, place: string): void {
    const code = line.slice(0, 3)
    // Allegro lists its long net names in comments.
    if (/^(?:P\s|C\s+NNAME\S+\s+\S)/.test(line)) this.parameter(line.slice(1).trim(), place)
    else if (line.startsWith('C') || !this.inPrimaryImage) return
    else if (code === THROUGH_HOLE || code === SURFACE_PAD || code === TOOLING_HOLE) this.feature(line, place)
    else if (code === BURIED_VIA) this.vias++
    else if (code === OUTLINE || code === MORE_OUTLINE) this.edge(line, place)
    else if (!OTHER_RECORDS.test(line))
      throw fault(place, `${quote(line)} is not a record of IPC-D-356 that can be read`)
  }

  toMillimetres([x, y]: Point): Point {
    if (this.step === undefined) {
      const { units } = this.reading.options
      this.reading.findings.assumedUnits = 'in'
      this.step = units === 'mm' || units === 'm' ? METRIC_STEP : INCH_STEP
      if (!units)
        this.reading.warn(
          'no UNITS record comes before the pins, so they are read in 0.0001 in; for 0.001 mm, choose mm (--units mm)',
        )
    }
    return [(x * this.step) / 1e6, (-y * this.step) / 1e6]
  }

  private parameter(text: string, place: string): void {
    const [name] = text.split(/\s/, 1)
    const value = text.slice(name.length).trim()
    if (name === 'UNITS') {
      const step = STEPS.get(value.replace(/\s/g, '').toUpperCase())
      if (!step) throw fault(place, `the unit ${quote(value)} is none of CUST 0, CUST 1, CUST 2 and SI`)
      if (this.step && this.step !== step) throw fault(place, 'the unit changes in the middle of the file')
      this.step = step
      this.reading.units('mm')
    } else if (name.startsWith('NNAME')) {
      // Records use the alias with its prefix or without, by the tool.
      for (const alias of [name, name.slice('NNAME'.length)]) nameNet(this.aliases, alias, value, place)
    } else if (name === 'IMAGE') {
      const wasPrimary = this.inPrimaryImage
      this.inPrimaryImage = /^(?:PRIMARY|0*1)$/.test(value)
      if (wasPrimary && !this.inPrimaryImage)
        this.reading.warn(`${place}: the panel and its other images are left out`)
    }
  }

  private feature(line: string, place: string): void {
    const { net, part, pad, isMidNet, at } = testRecord(line, place)
    if (part === 'VIA' || (part === '' && pad === '' && isMidNet)) {
      this.vias++
      return
    }
    const [x, y] = this.toMillimetres(at)
    const id = [part, pad].filter(Boolean).join('.') || this.reading.numbered(this.pins.count)
    const isConnected = net !== '' && !line.startsWith(TOOLING_HOLE)
    this.pins.add(place, { id, x, y, net: isConnected ? this.netName(net) : NO_NET })
  }

  private netName(written: string): string {
    if (/^(?:m\d{4}|NNAME\w+)$/.test(written) && !this.aliases.has(written))
      this.unknownAliases.add(quote(written))
    // Under "NNAME1", a bare "1" is a net of its own.
    return (!/^\d+$/.test(written) && this.aliases.get(written)) || written
  }

  private edge(line: string, place: string): void {
    const isNew = line.startsWith(OUTLINE)
    if (isNew) this.inEdge = line.startsWith('BOARD_EDGE', 3)
    if (!this.inEdge) return
    this.edgeText += line.length
    if (this.edgeText > 4_000_000) throw fault(place, 'the outline is longer than the limit of 4 MB')
    if (isNew) this.edges.push({ place, data: line.slice(3 + 'BOARD_EDGE'.length) })
    else this.edges.at(-1)!.data += ` ${line.slice(3)}`
  }
}

export function readIpc356(text: string, reading: Reading): DesignFile {
  const netlist = new NetlistReader(reading)
  let place = 'line 1'
  let ended = false
  for (const line of linesOf(text)) {
    place = `line ${line.number}`
    if (ended) {
      reading.warn(`${place}: what follows the end record, 999, is left out`)
      break
    }
    ended = line.text.trimStart().startsWith(END)
    if (!ended) netlist.record(line.text.trimStart(), place)
  }
  if (!ended) throw fault(place, 'the file is cut short: its end record, 999, is missing')

  const outline = new Outline()
  for (const edge of netlist.edges) {
    for (const path of outlinePaths(edge.data))
      outline.add(edge.place, [path], (point) => netlist.toMillimetres(point))
  }
  if (netlist.unknownAliases.size > 0)
    reading.warn(`no NNAME record gives the full name of net ${listNames([...netlist.unknownAliases])}`)
  if (netlist.vias > 0) reading.warn(`left out, as a via is not a pin: ${plural(netlist.vias, 'record')}`)
  return {
    design: {
      ...emptyDesign(reading.name),
      pins: netlist.pins.finish(reading),
      ...outline.finish(reading),
      bench: { trade: 'board' },
      frame: { yUp: true },
    },
  }
}

// KiCad's board file: dev-docs.kicad.org/en/file-formats/sexpr-pcb. It is in millimetres, with Y running down.
import { InputError } from '../../../board/inputError.ts'
import { emptyDesign } from '../../../design/schema.ts'
import type { Point } from '../../../design/types.ts'
import { listNames, plural } from '../../../board/wording.ts'
import type { Content } from '../content.ts'
import { Outline } from '../outline.ts'
import { nameNet, NO_NET, PinList, UniqueNames } from '../pinList.ts'
import { fault, type Reading } from '../reading.ts'
import { child, type List, readItems } from './sexpr.ts'
import { isDrawable, numberIn, pointIn, SHAPE_NAMES, SHAPE_PARTS, shapeRuns } from './shapes.ts'
import { KeepOuts, ZONE_PARTS } from './zones.ts'

/** Versions of the format. After KiCad 9's, a pad gives its net by name alone. */
const KICAD_9 = 20241229
/** From here a footprint has a `transform` in place of `at`, and its zones are in its own coordinates. */
const FIRST_WITH_TRANSFORM = 20260616
const NEWEST_KNOWN = 20261030
/** KiCad 5 calls a footprint a module. */
const FOOTPRINTS = ['footprint', 'module']
const WANTED = new Set([
  ...FOOTPRINTS,
  ...SHAPE_NAMES,
  ...SHAPE_PARTS,
  ...ZONE_PARTS,
  'transform',
  'translate',
  'rotate',
  'scale',
  'version',
  'net',
  'pad',
  'at',
  'layer',
  'layers',
  'property',
  'fp_text',
])

const NAME_ESCAPES = new Map(
  Object.entries({
    slash: '/',
    backslash: '\\',
    dblquote: '"',
    quote: "'",
    lt: '<',
    gt: '>',
    bar: '|',
    colon: ':',
    comma: ',',
    space: ' ',
    dollar: '$',
    brace: '{',
  }),
)

function netName(stored: string): string {
  return stored.replace(/(?<![$~^_])\{([a-z]+)\}/g, (whole, name) => NAME_ESCAPES.get(name) ?? whole)
}

/** KiCad's own resolution is a nanometre. */
function toNanometre([x, y]: Point): Point {
  return [Math.round(x * 1e6) / 1e6, Math.round(y * 1e6) / 1e6]
}

/**
 * From a footprint's coordinates to the board's. Angles turn anticlockwise on the screen. A footprint on the
 * back is stored already mirrored, so its side changes nothing here.
 */
function placement(footprint: List): (point: Point) => Point {
  const transform = child(footprint, 'transform')
  const [left, top] = transform ? pointIn(transform, 'translate') : pointIn(footprint, 'at')
  const [scaleX, scaleY] = transform && child(transform, 'scale') ? pointIn(transform, 'scale') : [1, 1]
  const [turn, index] = transform ? [child(transform, 'rotate'), 0] : [child(footprint, 'at'), 2]
  const hasAngle = turn && turn.atoms.length > index && turn.atoms[index] !== 'unlocked'
  const angle = hasAngle ? (numberIn(turn, index) * Math.PI) / 180 : 0
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)]
  return (point) => {
    const [x, y] = [point[0] * scaleX, point[1] * scaleY]
    return toNanometre([left + x * cos + y * sin, top - x * sin + y * cos])
  }
}

function referenceOf({ lists }: List): string {
  const field = lists.find(
    ({ name, atoms }) => (name === 'property' || name === 'fp_text') && /^[Rr]eference$/.test(atoms[0]),
  )
  return field?.atoms[1] ?? ''
}

const listLines = (lines: number[]): string => listNames(lines.map((line) => `line ${line}`))

class BoardReader {
  readonly pins = new PinList()
  readonly outline = new Outline()
  /** The lines of what was left out. */
  readonly stencilPads: number[] = []
  readonly oddShapes: number[] = []
  readonly keepOuts = new KeepOuts()
  version: number | undefined
  private readonly netsByNumber = new Map([['0', '']])
  private readonly netsByStoredName = new Map([['', NO_NET]])
  private readonly netNames = new UniqueNames([])

  item(item: List): void {
    if (item.name === 'version') this.version = numberIn(item, 0)
    else if (item.name === 'net')
      nameNet(this.netsByNumber, item.atoms[0], item.atoms[1] ?? '', `line ${item.line}`)
    else if (FOOTPRINTS.includes(item.name)) this.footprint(item)
    else if (item.name === 'zone') this.keepOuts.add(item, toNanometre)
    else this.shape(item, toNanometre)
  }

  private footprint(footprint: List): void {
    const place = placement(footprint)
    const reference = referenceOf(footprint)
    for (const item of footprint.lists) {
      if (item.name === 'pad') this.pad(item, reference, place)
      else if (item.name !== 'zone') this.shape(item, place)
      else this.keepOuts.add(item, (this.version ?? 0) >= FIRST_WITH_TRANSFORM ? place : toNanometre)
    }
  }

  private pad(pad: List, reference: string, place: (point: Point) => Point): void {
    const [number, type] = pad.atoms
    const [x, y] = place(pointIn(pad, 'at'))
    const hasCopper = child(pad, 'layers')?.atoms.some((layer) => layer.endsWith('.Cu')) ?? true
    if (!hasCopper && !type?.endsWith('thru_hole')) {
      this.stencilPads.push(pad.line)
      return
    }
    const id = [reference, number].filter(Boolean).join('.') || `P${this.pins.count + 1}`
    this.pins.add(`line ${pad.line}`, { id, x, y, net: this.shownName(this.netOf(pad)) })
  }

  /** Two nets may look alike, as do "/A/B" and "/A{slash}B", and must stay apart. */
  private shownName(stored: string): string {
    if (!this.netsByStoredName.has(stored))
      this.netsByStoredName.set(stored, this.netNames.claim(netName(stored)))
    return this.netsByStoredName.get(stored)!
  }

  /** A pad gives its net's number and name, or one of the two. */
  private netOf(pad: List): string {
    const net = child(pad, 'net')
    if (!net) return ''
    const [first = '', name] = net.atoms
    if (name !== undefined) return name
    if ((this.version ?? 0) > KICAD_9 || !/^\d+$/.test(first)) return first
    if (!this.netsByNumber.has(first)) throw fault(`line ${net.line}`, `there is no net number ${first}`)
    return this.netsByNumber.get(first)!
  }

  private shape(shape: List, place: (point: Point) => Point): void {
    if (
      !SHAPE_NAMES.has(shape.name) ||
      child(shape, 'layer')?.atoms[0] !== 'Edge.Cuts' ||
      this.outline.isFull
    )
      return
    if (!isDrawable(shape)) this.oddShapes.push(shape.line)
    else this.outline.add(`line ${shape.line}`, shapeRuns(shape), place)
  }
}

export function readKicadBoard(text: string, reading: Reading): Content {
  if (!/^\s*\(kicad_pcb\b/.test(text))
    throw new InputError('line 1: a KiCad board begins with "(kicad_pcb", and this file does not')
  const board = new BoardReader()
  readItems(text, WANTED, (item) => board.item(item))
  const { version = 0, stencilPads, oddShapes } = board
  const keepOuts = board.keepOuts.areas
  if (version > NEWEST_KNOWN)
    reading.warn(`the board's format, ${version}, is newer than any that Spanwire knows: check the pins`)
  if (stencilPads.length > 0)
    reading.warn(
      `left out for having no copper: ${plural(stencilPads.length, 'pad')}, at ${listLines(stencilPads)}`,
    )
  if (oddShapes.length > 0)
    reading.warn(
      `${listLines(oddShapes)}: ellipses, and arcs from before KiCad 6, are left out of the outline`,
    )
  const pins = board.pins.finish(reading)
  return {
    design: {
      ...emptyDesign(reading.name),
      units: reading.units('mm'),
      pins,
      ...board.outline.finish(reading),
      bench: { trade: 'board' },
    },
    // They bar tracks on some layers of copper, which a wire over the board need not heed.
    areaLayers: keepOuts.length > 0 ? [{ name: 'Zones', areas: keepOuts, use: 'keepOutOff' }] : [],
  }
}

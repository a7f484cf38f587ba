// KiCad's board file: dev-docs.kicad.org/en/file-formats/sexpr-pcb. It is in millimetres, with Y running down.
import { InputError } from '../../../board/inputError.ts'
import { emptyDesign } from '../../../design/schema.ts'
import type { DesignFile, Point } from '../../../design/types.ts'
import { listNames, plural } from '../../../board/wording.ts'
import { Outline } from '../outline.ts'
import { nameNet, NO_NET, PinList, UniqueNames } from '../pinList.ts'
import { fault, type Reading } from '../reading.ts'
import { child, type List, readItems } from './sexpr.ts'
import { numberIn, pointIn, SHAPE_NAMES, SHAPE_PARTS, shapeRuns } from './shapes.ts'

const KICAD_9 = 20241229
/** KiCad 5 calls a footprint a module. */
const FOOTPRINTS = ['footprint', 'module']
const WANTED = new Set([
  ...FOOTPRINTS,
  ...SHAPE_NAMES,
  ...SHAPE_PARTS,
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
  const at = child(footprint, 'at')
  const [left, top] = at ? pointIn(footprint, 'at') : [0, 0]
  const hasAngle = at && at.atoms.length > 2 && at.atoms[2] !== 'unlocked'
  const angle = hasAngle ? (numberIn(at, 2) * Math.PI) / 180 : 0
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)]
  return ([x, y]) => toNanometre([left + x * cos + y * sin, top - x * sin + y * cos])
}

function referenceOf({ lists }: List): string {
  const field = lists.find(
    ({ name, atoms }) => (name === 'property' || name === 'fp_text') && /^[Rr]eference$/.test(atoms[0]),
  )
  return field?.atoms[1] ?? ''
}

class BoardReader {
  readonly pins = new PinList()
  readonly outline = new Outline()
  /** The places of what was left out. */
  readonly stencilPads: string[] = []
  readonly oldArcs: string[] = []
  version: number | undefined
  private readonly netsByNumber = new Map([['0', '']])
  private readonly netsByStoredName = new Map([['', NO_NET]])
  private readonly netNames = new UniqueNames([])

  item(item: List): void {
    if (item.name === 'version') this.version = numberIn(item, 0)
    else if (item.name === 'net')
      nameNet(this.netsByNumber, item.atoms[0], item.atoms[1] ?? '', `line ${item.line}`)
    else if (FOOTPRINTS.includes(item.name)) this.footprint(item)
    else this.shape(item, toNanometre)
  }

  private footprint(footprint: List): void {
    const place = placement(footprint)
    const reference = referenceOf(footprint)
    for (const item of footprint.lists) {
      if (item.name === 'pad') this.pad(item, reference, place)
      else this.shape(item, place)
    }
  }

  private pad(pad: List, reference: string, place: (point: Point) => Point): void {
    const [number, type] = pad.atoms
    const [x, y] = place(pointIn(pad, 'at'))
    const hasCopper = child(pad, 'layers')?.atoms.some((layer) => layer.endsWith('.Cu')) ?? true
    if (!hasCopper && !type?.endsWith('thru_hole')) {
      this.stencilPads.push(`line ${pad.line}`)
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
    if (shape.name.endsWith('_arc') && !child(shape, 'mid')) this.oldArcs.push(`line ${shape.line}`)
    else this.outline.add(`line ${shape.line}`, shapeRuns(shape), place)
  }
}

export function readKicadBoard(text: string, reading: Reading): DesignFile {
  if (!/^\s*\(kicad_pcb\b/.test(text))
    throw new InputError('line 1: a KiCad board begins with "(kicad_pcb", and this file does not')
  const board = new BoardReader()
  readItems(text, WANTED, (item) => board.item(item))
  const { version = 0, stencilPads, oldArcs } = board
  if (version > KICAD_9)
    reading.warn(`the board's format, ${version}, is newer than KiCad 9's: check the pins`)
  if (stencilPads.length > 0)
    reading.warn(
      `left out for having no copper: ${plural(stencilPads.length, 'pad')}, at ${listNames(stencilPads)}`,
    )
  if (oldArcs.length > 0)
    reading.warn(`${listNames(oldArcs)}: arcs from before KiCad 6 are left out of the outline`)
  const pins = board.pins.finish(reading)
  return {
    design: {
      ...emptyDesign(reading.name),
      units: reading.units('mm'),
      pins,
      ...board.outline.finish(reading),
    },
  }
}

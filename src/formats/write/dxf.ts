import { DxfWriter, LWPolylineFlags, point3d, Units, type vec3_t } from '@tarikjabiri/dxf'
import type { Point, Unit } from '../../design/types.ts'
import { MILLIMETRES } from '../../design/units.ts'
import { listNames } from '../../board/wording.ts'
import { sideSeen } from '../drawing/captions.ts'
import { diamond, square } from '../drawing/symbols.ts'
import { areasOf, extentOf } from '../drawing/view.ts'
import { nearestDistances, quantile } from '../drawing/spacing.ts'
import { isNumbered } from '../drawing/wireShapes.ts'
import { sourcesOf } from '../schedule.ts'
import { terminalText } from '../terminalText.ts'
import { figuresOf, type Job } from './job.ts'

const DXF_UNITS: Record<Unit, Units> = {
  mm: Units.Millimeters,
  in: Units.Inches,
  mil: Units.Mils,
  m: Units.Meters,
}

/** The layers beside those of the wires, with their indexed colours. */
const OWN_LAYERS = {
  'Unwired pins': 8,
  'Pin labels': 7,
  'Keep-outs': 1,
  Outline: 8,
  Notes: 7,
  'Keep-ins': 3,
  Sources: 7,
  Splices: 7,
  'Pin numbers': 7,
}
type OwnLayer = keyof typeof OWN_LAYERS
/** For programs that know no true colours. */
const INDEXED_COLORS = [5, 30, 3, 6, 40, 4, 190, 1, 60, 34]
const LONGEST_TEXT = 250
const JUMPER = 'JUMPER'

/**
 * A value is one line, and CAD programs obey %%, ^ and \U+ within it. They disagree on the escape for %%,
 * so a space of no width parts the two signs.
 */
function literal(text: string): string {
  const line = [...text.replace(/[\r\n\t]+/g, ' ')].slice(0, LONGEST_TEXT).join('')
  return terminalText(line)
    .replace(/%(?=%)/g, '%\u200b')
    .replaceAll('^', '^ ')
    .replace(/\\(?=[UM]\+)/gi, '\\U+005C')
}

/** A layer for each colour, by its key. Layer names allow few signs, and must differ in more than case. */
function layerNames({ coloring, warnings }: Job, own: string[]): Map<string, string> {
  const taken = new Set(['0', 'Defpoints', ...own].map((name) => name.toUpperCase()))
  const names = new Map<string, string>()
  const changed: string[] = []
  for (const { key, name: title } of coloring.legend) {
    const wanted = coloring.by === 'branch' ? title.split(',')[0] : key
    const base =
      [...wanted.replace(/[<>/\\":;?*|=`,'\p{C}\u2028\u2029]/gu, '_')].slice(0, 200).join('').trim() ||
      'Wires'
    let name = base
    for (let number = 2; taken.has(name.toUpperCase()); number++) name = `${base} ${number}`
    taken.add(name.toUpperCase())
    names.set(key, name)
    if (wanted !== '' && wanted !== name)
      changed.push(`"${terminalText(wanted.slice(0, 40))}" is on layer "${name}"`)
  }
  if (changed.length > 0)
    warnings.push(`DXF does not allow every ${coloring.by}'s name for a layer: ${listNames(changed)}`)
  return names
}

function newDrawing(units: Unit): DxfWriter {
  const dxf = new DxfWriter()
  dxf.setUnits(DXF_UNITS[units])
  dxf.setVariable('$MEASUREMENT', { 70: units === 'mm' || units === 'm' ? 1 : 0 })
  // This version of DXF is always UTF-8, but some readers refuse a file that names no code page.
  dxf.setVariable('$DWGCODEPAGE', { 3: 'ANSI_1252' })
  // The default, txt.shx, has no Greek or Cyrillic.
  dxf.document.styleStandard.fontFileName = 'arial.ttf'
  return dxf
}

/** In the design's own unit and coordinates, but for Y, which runs up in CAD, as a northing does. */
export function writeDxf(job: Job): string {
  const { design, schedule, wires, coloring, options } = job
  const dxf = newDrawing(design.units)
  const sources = sourcesOf(design, schedule)
  const isUsed: Record<string, boolean> = {
    'Keep-ins': areasOf(design, 'keepIn').length > 0,
    Sources: sources.size > 0,
    Splices: design.pins.some(({ splice }) => splice),
    'Pin numbers': isNumbered(design),
  }
  const own = Object.entries(OWN_LAYERS).filter(([name]) => isUsed[name] ?? true)
  for (const [name, color] of own) dxf.addLayer(name, color)
  const on = (layerName: OwnLayer): { layerName: string } => ({ layerName })
  const layers = layerNames(
    job,
    own.map(([name]) => name),
  )
  for (const [i, { key, color }] of coloring.legend.entries())
    dxf.addLayer(layers.get(key)!, INDEXED_COLORS[i % INDEXED_COLORS.length]).trueColor = parseInt(
      color.slice(1),
      16,
    )

  const place = ([x, y]: Point): vec3_t => point3d(options.mirrored ? 0 - x : x, 0 - y)
  const vertices = (points: Point[]): { point: vec3_t }[] => points.map((point) => ({ point: place(point) }))
  const polygon = (points: Point[], layer: OwnLayer): unknown =>
    dxf.addLWPolyline(vertices(points), { ...on(layer), flags: LWPolylineFlags.Closed })
  const { minX, minY, maxX, maxY } = extentOf(design, job.layout)
  const side = Math.max(maxX - minX, maxY - minY) || 10 / MILLIMETRES[design.units]
  const radius = Math.min(
    quantile(nearestDistances(design.pins.map(({ x, y }) => [x, y])), 0.3) / 8,
    side / 150,
  )

  for (const path of design.outline ?? [])
    if (path.length > 1) dxf.addLWPolyline(vertices(path), on('Outline'))
  for (const area of areasOf(design, 'keepOut')) polygon(area.polygon, 'Keep-outs')
  for (const area of areasOf(design, 'keepIn')) polygon(area.polygon, 'Keep-ins')

  if (wires.some(({ jumper }) => jumper)) dxf.addLType(JUMPER, 'Jumper __ __ __', [3 * radius, -1.5 * radius])
  const pinLayers = new Map<string, string | undefined>()
  for (const wire of schedule.wires) {
    const { from, to, path, jumper } = wire
    const layerName = layers.get(coloring.keyOf(wire))
    const style = { layerName, ...(jumper && { lineType: JUMPER }) }
    if (path.length > 2) dxf.addLWPolyline(vertices(path), style)
    else dxf.addLine(place(path[0]), place(path[1]), style)
    if (!pinLayers.has(from)) pinLayers.set(from, layerName)
    pinLayers.set(to, layerName)
  }

  for (const { id, x, y, splice } of design.pins) {
    const at = place([x, y])
    const label = (words: string, up: number, layer: OwnLayer): unknown =>
      dxf.addText(point3d(at.x + radius, at.y + up * radius), 1.5 * radius, words, on(layer))
    dxf.addCircle(at, radius, { layerName: pinLayers.get(id) ?? 'Unwired pins' })
    label(literal(id), 1, 'Pin labels')
    if (sources.has(id)) polygon(diamond([x, y], 2.5 * radius), 'Sources')
    if (splice) polygon(square([x, y], radius), 'Splices')
    if (isNumbered(design) && schedule.pins.has(id))
      label(String(schedule.pins.get(id)!.number), -2.5, 'Pin numbers')
  }

  const figures = `${job.standing}. ${figuresOf(job).join(', ')}`
  const corner = place([options.mirrored ? maxX : minX, maxY])
  const size = side / 60
  for (const [i, note] of [design.name, figures, sideSeen(job)].filter(Boolean).entries()) {
    dxf.addText(point3d(corner.x, corner.y - (3 + 1.8 * i) * size), size, literal(note), on('Notes'))
  }
  return `${dxf.stringify()}\n`
}

import { DxfWriter, LWPolylineFlags, point3d, Units, type vec3_t } from '@tarikjabiri/dxf'
import type { Point, Unit } from '../../design/types.ts'
import { MILLIMETRES } from '../../design/units.ts'
import { formatLength, listNames, plural } from '../../board/wording.ts'
import { sideSeen } from '../drawing/captions.ts'
import { extentOf, keepOutsOf } from '../drawing/view.ts'
import { nearestDistances, quantile } from '../drawing/wiring.ts'
import { netColors, netSizes } from '../netColors.ts'
import { terminalText } from '../terminalText.ts'
import type { Job } from './job.ts'

const DXF_UNITS: Record<Unit, Units> = {
  mm: Units.Millimeters,
  in: Units.Inches,
  mil: Units.Mils,
  m: Units.Meters,
}

/** The layers beside those of the nets, with their indexed colours. */
const OWN_LAYERS = { 'Unwired pins': 8, 'Pin labels': 7, 'Keep-outs': 1, Outline: 8, Notes: 7 }
/** For programs that know no true colours. */
const INDEXED_COLORS = [5, 30, 3, 6, 40, 4, 190, 1, 60, 34]
const LONGEST_TEXT = 250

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

/** A layer for each net. Layer names allow few signs, and must differ in more than case. */
function layerNames(nets: string[], warnings: string[]): Map<string, string> {
  const taken = new Set(['0', 'Defpoints', ...Object.keys(OWN_LAYERS)].map((name) => name.toUpperCase()))
  const names = new Map<string, string>()
  for (const net of nets) {
    const base =
      [...net.replace(/[<>/\\":;?*|=`,'\p{C}\u2028\u2029]/gu, '_')].slice(0, 200).join('').trim() || 'Wires'
    let name = base
    for (let number = 2; taken.has(name.toUpperCase()); number++) name = `${base} ${number}`
    taken.add(name.toUpperCase())
    names.set(net, name)
  }
  const changed = [...names].filter(([net, name]) => net !== '' && net !== name)
  if (changed.length > 0) {
    const examples = changed.map(([net, name]) => `"${terminalText(net.slice(0, 40))}" is on layer "${name}"`)
    warnings.push(`DXF does not allow every net's name for a layer: ${listNames(examples)}`)
  }
  return names
}

/** In the design's own unit and coordinates, but for Y, which runs up in CAD. */
export function writeDxf(job: Job): string {
  const { design, wires, options } = job
  const dxf = new DxfWriter()
  dxf.setUnits(DXF_UNITS[design.units])
  dxf.setVariable('$MEASUREMENT', { 70: design.units === 'mm' || design.units === 'm' ? 1 : 0 })
  // The default, txt.shx, has no Greek or Cyrillic.
  dxf.document.styleStandard.fontFileName = 'arial.ttf'

  for (const [name, color] of Object.entries(OWN_LAYERS)) dxf.addLayer(name, color)
  const colors = netColors(design)
  const layers = layerNames(
    [...netSizes(design)].filter(([, size]) => size > 1).map(([net]) => net),
    job.warnings,
  )
  for (const [i, [net, name]] of [...layers].entries()) {
    dxf.addLayer(name, INDEXED_COLORS[i % INDEXED_COLORS.length]).trueColor = parseInt(
      colors.get(net)!.slice(1),
      16,
    )
  }
  const on = (layerName: keyof typeof OWN_LAYERS): { layerName: string } => ({ layerName })
  const place = ([x, y]: Point): vec3_t => point3d(options.mirrored ? 0 - x : x, 0 - y)
  const vertices = (points: Point[]): { point: vec3_t }[] => points.map((point) => ({ point: place(point) }))

  for (const path of design.outline ?? [])
    if (path.length > 1) dxf.addLWPolyline(vertices(path), on('Outline'))
  for (const { polygon } of keepOutsOf(design))
    dxf.addLWPolyline(vertices(polygon), { ...on('Keep-outs'), flags: LWPolylineFlags.Closed })

  const positions = new Map(design.pins.map(({ id, x, y }): [string, Point] => [id, [x, y]]))
  for (const { net, from, to } of wires)
    dxf.addLine(place(positions.get(from)!), place(positions.get(to)!), { layerName: layers.get(net) })

  const { minX, minY, maxX, maxY } = extentOf(design)
  const side = Math.max(maxX - minX, maxY - minY) || 10 / MILLIMETRES[design.units]
  const radius = Math.min(quantile(nearestDistances([...positions.values()]), 0.3) / 8, side / 150)
  for (const { id, x, y, net = '' } of design.pins) {
    const at = place([x, y])
    dxf.addCircle(at, radius, { layerName: layers.get(net) ?? 'Unwired pins' })
    dxf.addText(point3d(at.x + radius, at.y + radius), 1.5 * radius, literal(id), on('Pin labels'))
  }

  const figures = `${job.standing}. Length ${formatLength(job.length, design.units)}, ${plural(wires.length, 'wire')}`
  const corner = place([options.mirrored ? maxX : minX, maxY])
  const size = side / 60
  for (const [i, note] of [design.name, figures, sideSeen(job)].filter(Boolean).entries()) {
    dxf.addText(point3d(corner.x, corner.y - (3 + 1.8 * i) * size), size, literal(note), on('Notes'))
  }
  return `${dxf.stringify()}\n`
}

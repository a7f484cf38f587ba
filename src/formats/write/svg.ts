import type { Point } from '../../design/types.ts'
import type { Page } from '../drawing/pages.ts'
import { drawPoster } from '../drawing/poster.ts'
import { type Dot, PAPER, type Path, type Shape, type Text } from '../drawing/shapes.ts'
import { FONT_FAMILY, Typeface, wellFormed } from '../drawing/typeface.ts'
import type { ExportAssets } from '../types.ts'
import type { Job } from './job.ts'

type Attributes = Record<string, string | number | undefined>

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' }

function escaped(text: string): string {
  return wellFormed(text).replace(/[&<>"]/g, (character) => ENTITIES[character])
}

function rounded(value: number): number {
  return Number(value.toFixed(4))
}

function element(name: string, attributes: Attributes, content = ''): string {
  const written = Object.entries(attributes).map(([key, value]) =>
    value === undefined ? '' : ` ${key}="${typeof value === 'number' ? rounded(value) : escaped(value)}"`,
  )
  return `<${name}${written.join('')}${content ? `>${content}</${name}>` : '/>'}`
}

function pair(point: Point): string {
  return point.map(rounded).join(',')
}

function textElement({ at, text, size, color, bold, upright, halo }: Text): string {
  const attributes = {
    x: at[0],
    y: at[1],
    'font-size': size,
    'font-weight': bold ? 'bold' : undefined,
    fill: color,
    transform: upright ? `rotate(-90,${pair(at)})` : undefined,
    ...(halo && { stroke: PAPER, 'stroke-width': size / 5 }),
  }
  return element('text', attributes, escaped(text))
}

function geometryOf(shape: Path | Dot): [name: string, Attributes] {
  if (shape.kind === 'dot') return ['circle', { cx: shape.at[0], cy: shape.at[1], r: shape.radius }]
  const { points, closed } = shape
  if (points.length > 2) return [closed ? 'polygon' : 'polyline', { points: points.map(pair).join(' ') }]
  const [[x1, y1], [x2, y2]] = points
  return ['line', { x1, y1, x2, y2 }]
}

function shapeElement(shape: Shape): string {
  if (shape.kind === 'text') return textElement(shape)
  const [name, geometry] = geometryOf(shape)
  const { fill, fillOpacity, stroke, width, dash, unseen, data = {}, tooltip } = shape
  const attributes = {
    ...geometry,
    fill,
    'fill-opacity': fillOpacity,
    stroke,
    'stroke-opacity': unseen ? 0 : undefined,
    'stroke-width': width,
    'stroke-dasharray': dash?.map(rounded).join(' '),
    ...Object.fromEntries(Object.entries(data).map(([key, value]) => [`data-${key}`, value])),
  }
  return element(name, attributes, tooltip && element('title', {}, escaped(tooltip)))
}

function group(attributes: Attributes, shapes: Shape[]): string {
  return element('g', attributes, `\n${shapes.map(shapeElement).join('\n')}\n`)
}

function svgDocument(width: number, height: number, content: string[], data: Attributes = {}): string {
  const root = {
    xmlns: 'http://www.w3.org/2000/svg',
    width: `${rounded(width)}mm`,
    height: `${rounded(height)}mm`,
    viewBox: `0 0 ${rounded(width)} ${rounded(height)}`,
    fill: 'none',
    'fill-rule': 'evenodd',
    'stroke-linecap': 'round',
    'stroke-linejoin': 'round',
    'paint-order': 'stroke',
    'font-family': `${FONT_FAMILY}, Verdana, sans-serif`,
    'text-rendering': 'geometricPrecision',
    ...data,
  }
  return `<?xml version="1.0" encoding="UTF-8"?>\n${element('svg', root, `\n${content.join('\n')}\n`)}\n`
}

/** The drawing as SVG, and its size in millimetres. */
export function posterSvg(job: Job, typeface: Typeface): { svg: string; width: number; height: number } {
  const { width, height, layers, view } = drawPoster(job, typeface)
  job.warnings.push(...typeface.warnings())
  const content = [
    element('title', {}, escaped(job.design.name)),
    element('desc', {}, escaped(job.standing)),
    element('rect', { width, height, fill: PAPER }),
    ...layers
      .filter(({ shapes }) => shapes.length > 0)
      .map(({ name, shapes }) => group({ id: name }, shapes)),
  ]
  const data = { 'data-units': view.units, 'data-per-unit': String(view.perUnit) }
  return { svg: svgDocument(width, height, content, data), width, height }
}

/** A page of the PDF, to preview it. */
export function pageSvg({ width, height, shapes, window }: Page): string {
  const content = [element('rect', { width, height, fill: PAPER }), group({}, shapes)]
  if (window) {
    const { minX: x, minY: y, maxX, maxY } = window.box
    const moved = group(
      { transform: `translate(${pair([window.shift[0] - x, window.shift[1] - y])})` },
      window.shapes,
    )
    content.push(element('svg', { x, y, width: maxX - x, height: maxY - y }, moved))
  }
  return svgDocument(width, height, content)
}

export async function writeSvg(job: Job, assets: ExportAssets): Promise<string> {
  return posterSvg(job, await Typeface.load(assets, false)).svg
}

// What stands round a drawing: its heading, scale bar and legend. `zoom` enlarges them on a large sheet.
import { describeConstraint, isEnabled } from '../../constraints/kinds.ts'
import type { Point } from '../../design/types.ts'
import { formatLength, listNames, plural } from '../../board/wording.ts'
import { LONE_PIN_COLOR, netColors, netSizes } from '../netColors.ts'
import type { Job } from '../write/job.ts'
import { FAINT_INK, INK, line, PAPER, rectangle, RULE, type Shape, text } from './shapes.ts'
import type { Typeface } from './typeface.ts'
import { keepOutsOf, roundDown, type View } from './view.ts'
import { KEEP_OUT_PAINT, OUTLINE_PAINT } from './wiring.ts'

export interface Frame {
  at: Point
  width: number
  zoom: number
  typeface: Typeface
}

export const HEADING_HEIGHT = 17

export function heading(
  { design, wires, length, standing }: Job,
  aside: string,
  { at: [x, y], width, zoom, typeface }: Frame,
): Shape[] {
  const [title, body, small] = [5 * zoom, 3 * zoom, 2.5 * zoom]
  const asideWidth = typeface.width(aside, body, true)
  const figures = [
    standing,
    `Length ${formatLength(length, design.units)}`,
    plural(wires.length, 'wire'),
    plural(design.pins.length, 'pin'),
  ]
  const rules = new Set(
    design.constraints.filter(isEnabled).map((constraint) => describeConstraint(constraint, design.units)),
  )
  const constraints = rules.size > 0 ? `Constraints: ${listNames([...rules])}` : 'No constraints'
  const bottom = y + HEADING_HEIGHT * zoom
  return [
    text(
      typeface.fit(design.name, title, width - asideWidth - title, true),
      [x, y + 4.5 * zoom],
      title,
      INK,
      true,
    ),
    text(aside, [x + width - asideWidth, y + 4.5 * zoom], body, INK, true),
    text(typeface.fit(figures.join('  ·  '), body, width), [x, y + 10 * zoom], body),
    text(typeface.fit(constraints, small, width), [x, y + 14.4 * zoom], small, FAINT_INK),
    line([x, bottom], [x + width, bottom], { stroke: RULE, width: 0.2 * zoom }),
  ]
}

/** A chequered bar of five parts, `length` long on paper, with its caption to the right. */
export function ruler(length: number, caption: string, { at: [x, y], zoom }: Frame): Shape[] {
  const parts = [0, 1, 2, 3, 4].map((i) =>
    rectangle([x + (i * length) / 5, y], length / 5, 1.4 * zoom, {
      fill: i % 2 ? PAPER : INK,
      stroke: INK,
      width: 0.1 * zoom,
    }),
  )
  return [...parts, text(caption, [x + length + 2 * zoom, y + 1.6 * zoom], 2.5 * zoom)]
}

export function scaleBar(view: View, frame: Frame): Shape[] {
  const length = roundDown((60 * frame.zoom) / view.perUnit, [1, 2, 5])
  return ruler(
    length * view.perUnit,
    `${formatLength(length, view.units)}  ·  Scale ${view.scaleText}`,
    frame,
  )
}

interface Entry {
  name: string
  detail?: string
  symbol(at: Point, zoom: number): Shape
}

function netEntries({ design, wires }: Job): Entry[] {
  const colors = netColors(design)
  const lengths = new Map<string, number>()
  for (const { net, length } of wires) lengths.set(net, (lengths.get(net) ?? 0) + length)
  return [...lengths].map(([net, length]) => ({
    name: net || (lengths.size > 1 ? 'Unnamed net' : 'Wire'),
    detail: formatLength(length, design.units),
    symbol: ([x, y], zoom) => line([x, y], [x + 5 * zoom, y], { stroke: colors.get(net), width: 0.9 * zoom }),
  }))
}

function markEntries({ design }: Job): Entry[] {
  const entries: Entry[] = []
  if ([...netSizes(design).values()].includes(1)) {
    entries.push({
      name: 'Pin without a wire',
      symbol: ([x, y], zoom) => ({
        kind: 'dot',
        at: [x + 2.5 * zoom, y],
        radius: 0.9 * zoom,
        fill: PAPER,
        stroke: LONE_PIN_COLOR,
        width: 0.35 * zoom,
      }),
    })
  }
  if (keepOutsOf(design).length > 0) {
    entries.push({
      name: 'Keep-out',
      symbol: ([x, y], zoom) => rectangle([x, y - 1.2 * zoom], 5 * zoom, 2.4 * zoom, KEEP_OUT_PAINT),
    })
  }
  if (design.outline?.length) {
    entries.push({
      name: 'Outline',
      symbol: ([x, y], zoom) => line([x, y], [x + 5 * zoom, y], OUTLINE_PAINT),
    })
  }
  return entries
}

/** Each net with its length, and the marks in use, in at most `mostRows` rows. */
export function legend(
  job: Job,
  mostRows: number,
  { at: [left, top], width, zoom, typeface }: Frame,
): { shapes: Shape[]; height: number } {
  const [size, rowHeight] = [2.5 * zoom, 4.4 * zoom]
  const columns = Math.max(1, Math.floor(width / (56 * zoom)))
  const columnWidth = width / columns
  const marks = markEntries(job)
  const nets = netEntries(job)
  const places = columns * mostRows - marks.length
  const shown = nets.length > places ? nets.slice(0, places - 1) : nets
  const entries = [...marks, ...shown]
  const cell = (i: number): Point => [
    left + (i % columns) * columnWidth,
    top + (Math.floor(i / columns) + 0.5) * rowHeight,
  ]

  const shapes = entries.flatMap(({ name, detail = '', symbol }, i) => {
    const [x, y] = cell(i)
    const label = typeface.fit(name, size, columnWidth - 12 * zoom - typeface.width(detail, size))
    const words = [text(label, [x + 7 * zoom, y + size / 3], size)]
    if (detail)
      words.push(text(detail, [x + 9 * zoom + typeface.width(label, size), y + size / 3], size, FAINT_INK))
    return [symbol([x, y], zoom), ...words]
  })
  if (shown.length < nets.length) {
    const [x, y] = cell(entries.length)
    shapes.push(
      text(
        `and ${plural(nets.length - shown.length, 'more net')}`,
        [x + 7 * zoom, y + size / 3],
        size,
        FAINT_INK,
      ),
    )
  }
  return { shapes, height: Math.min(mostRows, Math.ceil((marks.length + nets.length) / columns)) * rowHeight }
}

export function sideSeen({ options }: Job): string {
  return options.mirrored ? 'MIRRORED: seen from the underside' : ''
}

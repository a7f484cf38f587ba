import { jumperCount } from '../../design/claims.ts'
import { lengthText, trimmed } from '../../design/figures.ts'
import type { Point } from '../../design/types.ts'
import { branchWord } from '../coloring.ts'
import { LONE_PIN_COLOR, netSizes } from '../netColors.ts'
import type { Job } from '../write/job.ts'
import type { Frame } from './captions.ts'
import { FAINT_INK, INK, line, type Paint, rectangle, type Shape, text } from './shapes.ts'
import {
  AREA_PAINTS,
  arrowHead,
  cableWeights,
  jumperArch,
  jumperDash,
  lonePin,
  numberBadge,
  OUTLINE_PAINT,
  sourceMark,
  spliceMark,
  startRing,
} from './symbols.ts'
import { areasOf } from './view.ts'
import { hasBadges, isNumbered } from './wireShapes.ts'

interface Entry {
  name: string
  detail?: string
  /** Drawn from `at`, 5 wide before the zoom. */
  symbol(at: Point, zoom: number): Shape[]
}

const middle = ([x, y]: Point, zoom: number): Point => [x + 2.5 * zoom, y]
const stroke = ([x, y]: Point, zoom: number, paint: Paint): Shape => line([x, y], [x + 5 * zoom, y], paint)

function colorEntries({ design, schedule, coloring }: Job): Entry[] {
  const weights = coloring.by === 'cable' ? cableWeights(design, schedule) : undefined
  return coloring.legend.map(({ key, name, color, length }) => ({
    name,
    detail: trimmed(lengthText(length, design.units)),
    symbol: (at, zoom) => [
      stroke(at, zoom, { stroke: color, width: (weights ? 0.5 * weights.get(key)! : 0.9) * zoom }),
    ],
  }))
}

function markEntries(job: Job): Entry[] {
  const { design, layout, schedule } = job
  const entries: Entry[] = []
  const add = (isUsed: unknown, name: string, symbol: Entry['symbol'], count?: number): void => {
    if (isUsed) entries.push({ name, symbol, detail: count?.toLocaleString('en') })
  }
  const splices = design.pins.filter(({ splice }) => splice).length
  const jumpers = jumperCount(layout)
  const hasSource = schedule.fed || design.pins.some(({ source }) => source)
  add(hasSource, 'Source', (at, zoom) => sourceMark(middle(at, zoom), 0.7 * zoom, LONE_PIN_COLOR))
  add(splices, 'Splice', (at, zoom) => [spliceMark(middle(at, zoom), 0.9 * zoom)], splices)
  const jumper: Entry['symbol'] = ([x, y], zoom) => [
    stroke([x, y + 0.5 * zoom], zoom, { stroke: INK, width: 0.3 * zoom, dash: jumperDash(0.3 * zoom) }),
    jumperArch([x + 2.5 * zoom, y + 0.5 * zoom], [1, 0], 1.3 * zoom, { stroke: INK, width: 0.3 * zoom }),
  ]
  add(jumpers, 'Jumper', jumper, jumpers)
  add(isNumbered(design), 'Start and direction', ([x, y], zoom) => [
    stroke([x, y], zoom, { stroke: INK, width: 0.25 * zoom }),
    startRing([x + 0.8 * zoom, y], 0.6 * zoom),
    arrowHead([x + 4.2 * zoom, y], [1, 0], 0.9 * zoom, INK),
  ])
  add(hasBadges(job), `Number of a ${branchWord(design).toLowerCase()}`, (at, zoom) =>
    numberBadge(1, middle(at, zoom), 2 * zoom, FAINT_INK),
  )
  add([...netSizes(design).values()].includes(1), 'Pin without a wire', (at, zoom) => [
    lonePin(middle(at, zoom), 1.1 * zoom, LONE_PIN_COLOR),
  ])
  for (const [kind, name] of [
    ['keepOut', 'Keep-out'],
    ['keepIn', 'Keep-in'],
  ] as const) {
    add(areasOf(design, kind).length, name, ([x, y], zoom) => [
      rectangle([x, y - 1.2 * zoom], 5 * zoom, 2.4 * zoom, AREA_PAINTS[kind]),
    ])
  }
  add(design.outline?.length, 'Outline', (at, zoom) => [stroke(at, zoom, OUTLINE_PAINT)])
  return entries
}

/** Each colour with its length of wire, and the marks in use, in at most `mostRows` rows. */
export function legend(
  job: Job,
  mostRows: number,
  { at: [left, top], width, zoom, typeface }: Frame,
): { shapes: Shape[]; height: number } {
  const [size, rowHeight] = [2.5 * zoom, 4.4 * zoom]
  const marks = markEntries(job)
  const colors = colorEntries(job)
  const widest = [...marks, ...colors].reduce(
    (most, { name, detail = '' }) => Math.max(most, typeface.width(name.slice(0, 60) + detail, size)),
    20 * zoom,
  )
  const roomy = Math.floor(width / Math.min(56 * zoom, widest + 13 * zoom))
  // The marks are never left out, and leave room for two colours at least.
  const columns = Math.max(1, roomy, Math.ceil((marks.length + Math.min(3, colors.length)) / mostRows))
  const columnWidth = width / columns
  const places = columns * mostRows - marks.length
  const shown = colors.length > places ? colors.slice(0, places - 1) : colors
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
    return [...symbol([x, y], zoom), ...words]
  })
  if (shown.length < colors.length) {
    const [x, y] = cell(entries.length)
    shapes.push(
      text(`and ${colors.length - shown.length} more`, [x + 7 * zoom, y + size / 3], size, FAINT_INK),
    )
  }
  return {
    shapes,
    height: Math.min(mostRows, Math.ceil((marks.length + colors.length) / columns)) * rowHeight,
  }
}

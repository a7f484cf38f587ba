import Flatbush from 'flatbush'
import type { Point } from '../../design/types.ts'
import { formatLength, plural } from '../../board/wording.ts'
import { boxAround } from '../../geometry/box.ts'
import { netColors, netSizes } from '../netColors.ts'
import type { Job } from '../write/job.ts'
import { clearings } from './clearings.ts'
import { placeLabels, type Segment } from './labels.ts'
import { FAINT_INK, INK, type Layer, line, type Paint, PAPER, type Path, type Shape, text } from './shapes.ts'
import type { Typeface } from './typeface.ts'
import { keepOutsOf, type View } from './view.ts'

const KEEP_OUT_INK = '#b3372f'
export const KEEP_OUT_PAINT: Paint = {
  fill: KEEP_OUT_INK,
  fillOpacity: 0.1,
  stroke: KEEP_OUT_INK,
  width: 0.25,
  dash: [1.4, 0.9],
}
export const OUTLINE_PAINT: Paint = { stroke: '#8d949e', width: 0.3 }

const LABEL_SIZES = [3, 2.5, 2, 1.6, 1.3, 1.1]

/** From each point to the nearest other place that has one; Infinity if there is none. */
export function nearestDistances(points: Point[]): number[] {
  const places = new Map(points.map((point) => [String(point), point]))
  if (places.size < 2) return points.map(() => Infinity)
  const distinct = [...places.values()]
  const index = new Flatbush(distinct.length)
  for (const [x, y] of distinct) index.add(x, y)
  index.finish()
  return points.map(([x, y]) =>
    Math.max(...index.neighbors(x, y, 2).map((i) => Math.hypot(distinct[i][0] - x, distinct[i][1] - y))),
  )
}

export function quantile(values: number[], share: number): number {
  return Float64Array.from(values).sort()[Math.floor(share * values.length)] ?? Infinity
}

function clamp(value: number, least: number, most: number): number {
  return Math.min(most, Math.max(least, value))
}

/** The longest stretch of the level `y` that lies inside a polygon, which may be concave. */
function widestSpan(polygon: Point[], y: number): [left: number, right: number] {
  const crossings = polygon
    .flatMap(([x1, y1], i) => {
      const [x2, y2] = polygon[(i + 1) % polygon.length]
      return y1 > y === y2 > y ? [] : [x1 + ((x2 - x1) * (y - y1)) / (y2 - y1)]
    })
    .sort((a, b) => a - b)
  let widest: [number, number] = [0, 0]
  for (let i = 0; i < crossings.length; i += 2) {
    if (crossings[i + 1] - crossings[i] > widest[1] - widest[0]) widest = [crossings[i], crossings[i + 1]]
  }
  return widest
}

function keepOutShapes({ design }: Job, view: View, typeface: Typeface): Shape[] {
  return keepOutsOf(design).flatMap(({ polygon, name }): Shape[] => {
    const points = polygon.map((corner) => view.place(corner))
    const area: Shape = { kind: 'path', points, closed: true, tooltip: name, ...KEEP_OUT_PAINT }
    const { minY, maxY } = boxAround(points)
    const middle = (minY + maxY) / 2
    const [left, right] = widestSpan(points, middle)
    const size = clamp((right - left) / 8, 1.6, 3)
    if (!name || right - left < 4 * size) return [area]
    const label = typeface.fit(name, size, right - left - 1)
    return [
      area,
      text(label, [(left + right - typeface.width(label, size)) / 2, middle + size / 3], size, KEEP_OUT_INK),
    ]
  })
}

function outlineShapes({ design }: Job, view: View): Shape[] {
  return (design.outline ?? [])
    .filter((path) => path.length > 1)
    .map((path) => ({ kind: 'path', points: path.map((point) => view.place(point)), ...OUTLINE_PAINT }))
}

function edgesOf(shape: Shape): Segment[] {
  if (shape.kind !== 'path') return []
  const { points, closed } = shape
  return points.slice(0, closed ? undefined : -1).map((point, i) => [point, points[(i + 1) % points.length]])
}

export interface Picture {
  layers: Layer[]
  /** How many pins have no room for a label. */
  unlabelled: number
  /** Most labels are too small to read in comfort. */
  isSmallPrint: boolean
}

/** The design and its wires, with strokes and labels sized to the room between the pins. */
export function drawWiring(job: Job, view: View, typeface: Typeface): Picture {
  const { design, wires } = job
  const colors = netColors(design)
  const sizes = netSizes(design)
  const points = new Map(design.pins.map(({ id, x, y }) => [id, view.place([x, y])]))
  const room = nearestDistances([...points.values()])
  const pitch = quantile(room, 0.5)

  const pins = design.pins.map(({ id, net = '' }, i) => ({
    id,
    net,
    at: points.get(id)!,
    room: room[i],
    radius: clamp(Math.min(pitch * 0.2, room[i] * 0.4), 0.15, 1.1),
    isWired: sizes.get(net)! > 1,
  }))
  const pinShapes = pins.map(({ id, net, at, radius, isWired }): Shape => {
    const color = colors.get(net)
    const paint = isWired
      ? { radius, fill: color }
      : { radius: radius * 0.8, fill: PAPER, stroke: color, width: radius * 0.35 }
    return { kind: 'dot', at, ...paint, data: { id, net }, tooltip: net ? `${id}, ${net}` : id }
  })

  const segments = wires.map(({ from, to }): Segment => [points.get(from)!, points.get(to)!])
  const wireShapes = wires.map(({ net, from, to, length }, i): Path => ({
    ...line(...segments[i], { stroke: colors.get(net), width: clamp(pitch * 0.09, 0.15, 0.6) }),
    data: { net, from, to, length: String(length) },
    tooltip: `${from} to ${to}, ${formatLength(length, design.units)}`,
  }))

  // Wired pins choose their places first, and of those the most crowded.
  const anchors = pins
    .sort((a, b) => Number(b.isWired) - Number(a.isWired) || Math.round(a.room) - Math.round(b.room))
    .map(({ id, at, radius, room, isWired }) => ({
      at,
      radius,
      text: id,
      color: isWired ? INK : FAINT_INK,
      sizes: LABEL_SIZES.filter((size) => size <= Math.max(1.3, Math.min(pitch * 0.55, room * 0.8))),
    }))
  const outline = outlineShapes(job, view)
  const keepOuts = keepOutShapes(job, view, typeface)
  const labels = placeLabels(anchors, [...segments, ...[...outline, ...keepOuts].flatMap(edgesOf)], typeface)
  return {
    unlabelled: pins.length - labels.length,
    isSmallPrint:
      quantile(
        labels.map(({ size }) => size),
        0.5,
      ) < 1.6,
    layers: [
      { name: 'outline', shapes: outline },
      { name: 'keep-outs', shapes: keepOuts },
      { name: 'wires', shapes: wireShapes },
      { name: 'clearings', shapes: clearings(pins, wireShapes) },
      { name: 'pins', shapes: pinShapes },
      { name: 'labels', shapes: labels },
    ],
  }
}

export function warnOfUnlabelled({ warnings }: Job, view: View, { unlabelled }: Picture): void {
  if (unlabelled > 0)
    warnings.push(`at ${view.scaleText} there is no room to label ${plural(unlabelled, 'pin')}`)
}

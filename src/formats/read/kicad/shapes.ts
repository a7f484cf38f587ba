import type { Point } from '../../../design/types.ts'
import { boxAround } from '../../../geometry/box.ts'
import { fault, quote } from '../reading.ts'
import { child, type List } from './sexpr.ts'

const SHAPES = ['line', 'rect', 'circle', 'arc', 'poly', 'curve', 'ellipse', 'ellipse_arc']
export const SHAPE_NAMES = new Set(SHAPES.flatMap((shape) => [`gr_${shape}`, `fp_${shape}`]))
export const SHAPE_PARTS = ['start', 'mid', 'end', 'center', 'pts', 'xy', 'arc', 'radius']

const STEPS_IN_A_CIRCLE = 72
const STEPS_IN_A_CURVE = 16

export function numberIn(list: List, index: number): number {
  const atom = list.atoms[index] ?? ''
  if (/^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i.test(atom) && Number.isFinite(Number(atom)))
    return Number(atom)
  throw fault(
    `line ${list.line}`,
    `expected a number in (${list.name} ...), but found ${atom ? quote(atom) : 'none'}`,
  )
}

export function pointOf(list: List): Point {
  return [numberIn(list, 0), numberIn(list, 1)]
}

export function pointIn(list: List, name: string): Point {
  const found = child(list, name)
  if (!found) throw fault(`line ${list.line}`, `this ${list.name} has no (${name} ...)`)
  return pointOf(found)
}

function sweep([centreX, centreY]: Point, [x, y]: Point, angle: number): Point[] {
  const radius = Math.hypot(x - centreX, y - centreY)
  const first = Math.atan2(y - centreY, x - centreX)
  const steps = Math.max(1, Math.ceil((Math.abs(angle) / (2 * Math.PI)) * STEPS_IN_A_CIRCLE))
  return Array.from({ length: steps + 1 }, (_, i) => {
    const turn = first + (angle * i) / steps
    return [centreX + radius * Math.cos(turn), centreY + radius * Math.sin(turn)]
  })
}

function arcPoints(arc: List): Point[] {
  const [start, mid, end] = ['start', 'mid', 'end'].map((name) => pointIn(arc, name))
  const [midX, midY, endX, endY] = [
    mid[0] - start[0],
    mid[1] - start[1],
    end[0] - start[0],
    end[1] - start[1],
  ]
  const cross = midX * endY - midY * endX
  if (Math.abs(cross) < 1e-9) return [start, mid, end]
  const [toMid, toEnd] = [midX * midX + midY * midY, endX * endX + endY * endY]
  const centre: Point = [
    start[0] + (endY * toMid - midY * toEnd) / (2 * cross),
    start[1] + (midX * toEnd - endX * toMid) / (2 * cross),
  ]
  const bearing = ([x, y]: Point): number => Math.atan2(y - centre[1], x - centre[0])
  const forwards = (bearing(end) - bearing(start) + 2 * Math.PI) % (2 * Math.PI)
  return sweep(centre, start, cross > 0 ? forwards : forwards - 2 * Math.PI)
}

function curvePoints(controls: Point[]): Point[] {
  if (controls.length !== 4) return controls
  return Array.from({ length: STEPS_IN_A_CURVE + 1 }, (_, i) => {
    const t = i / STEPS_IN_A_CURVE
    const weights = [(1 - t) ** 3, 3 * t * (1 - t) ** 2, 3 * t * t * (1 - t), t ** 3]
    const along = (axis: number): number =>
      weights.reduce((sum, weight, k) => sum + weight * controls[k][axis], 0)
    return [along(0), along(1)]
  })
}

function rectanglePoints(rectangle: List): Point[] {
  const [start, end] = [pointIn(rectangle, 'start'), pointIn(rectangle, 'end')]
  const rounding = child(rectangle, 'radius')
  const { minX, minY, maxX, maxY } = boxAround([start, end])
  const radius = rounding ? Math.min(numberIn(rounding, 0), (maxX - minX) / 2, (maxY - minY) / 2) : 0
  if (radius <= 0) return [start, [end[0], start[1]], end, [start[0], end[1]], start]
  const [left, top, right, bottom] = [minX + radius, minY + radius, maxX - radius, maxY - radius]
  const points = [
    sweep([right, top], [right, minY], Math.PI / 2),
    sweep([right, bottom], [maxX, bottom], Math.PI / 2),
    sweep([left, bottom], [left, maxY], Math.PI / 2),
    sweep([left, top], [minX, top], Math.PI / 2),
  ].flat()
  return [...points, points[0]]
}

/** The corners of a polygon, some of which may be arcs. */
export function* cornerRuns(polygon: List): Generator<Point[]> {
  for (const corner of child(polygon, 'pts')?.lists ?? [])
    yield corner.name === 'arc' ? arcPoints(corner) : [pointOf(corner)]
}

/** Ellipses, and arcs from before KiCad 6, are not read. */
export function isDrawable(shape: List): boolean {
  return (
    !shape.name.includes('ellipse') && (!shape.name.endsWith('_arc') || child(shape, 'mid') !== undefined)
  )
}

/** A drawn shape as runs of points that make one polyline. */
export function* shapeRuns(shape: List): Generator<Point[]> {
  const corners = child(shape, 'pts')?.lists ?? []
  switch (shape.name.slice(3)) {
    case 'line':
      return yield [pointIn(shape, 'start'), pointIn(shape, 'end')]
    case 'rect':
      return yield rectanglePoints(shape)
    case 'circle':
      return yield sweep(pointIn(shape, 'center'), pointIn(shape, 'end'), 2 * Math.PI)
    case 'arc':
      return yield arcPoints(shape)
    case 'curve':
      return yield curvePoints(corners.map(pointOf))
    default:
      yield* cornerRuns(shape)
      return yield corners
        .slice(0, 1)
        .map((first) => (first.name === 'arc' ? pointIn(first, 'start') : pointOf(first)))
  }
}

// The marks of a drawing and its legend. Each is told from the others by its shape, and so in black and white too.
import type { Design, Point } from '../../design/types.ts'
import type { Schedule } from '../schedule.ts'
import { type Dot, INK, type Paint, PAPER, type Path, type Shape, text } from './shapes.ts'
import type { AreaKind } from './view.ts'

export const AREA_PAINTS: Record<AreaKind, Paint> = {
  keepOut: { fill: '#b3372f', fillOpacity: 0.1, stroke: '#b3372f', width: 0.25, dash: [1.4, 0.9] },
  keepIn: { stroke: '#2c7a4b', width: 0.3, dash: [2.4, 0.8, 0.1, 0.8] },
}
export const OUTLINE_PAINT: Paint = { stroke: '#8d949e', width: 0.3 }
export const BODY_INK = '#e9ebef'

/** How far these marks reach, over the radius of a plain pin. */
export const SOURCE_REACH = 2.6
export const START_REACH = 1.8
/** DejaVu Sans Bold has one width for all digits. */
const DIGIT_EMS = 0.696

export function diamond([x, y]: Point, reach: number): Point[] {
  return [
    [x, y - reach],
    [x + reach, y],
    [x, y + reach],
    [x - reach, y],
  ]
}

export function square([x, y]: Point, half: number): Point[] {
  return [
    [x - half, y - half],
    [x + half, y - half],
    [x + half, y + half],
    [x - half, y + half],
  ]
}

export function sourceMark(at: Point, radius: number, color: string): Shape[] {
  return [
    {
      kind: 'path',
      points: diamond(at, SOURCE_REACH * radius),
      closed: true,
      fill: PAPER,
      stroke: INK,
      width: 0.35 * radius,
    },
    { kind: 'path', points: diamond(at, 1.55 * radius), closed: true, fill: color },
  ]
}

export function spliceMark(at: Point, radius: number): Path {
  return { kind: 'path', points: square(at, radius), closed: true, fill: INK }
}

export function lonePin(at: Point, radius: number, color: string): Dot {
  return { kind: 'dot', at, radius: radius * 0.8, fill: PAPER, stroke: color, width: radius * 0.35 }
}

export function startRing(at: Point, radius: number): Dot {
  return { kind: 'dot', at, radius: START_REACH * radius, stroke: INK, width: 0.35 * radius }
}

/** Centred on `at`, pointing along the unit vector. */
export function arrowHead([x, y]: Point, [dx, dy]: Point, reach: number, fill: string): Path {
  const corner = (ahead: number, aside: number): Point => [
    x + reach * (ahead * dx - aside * dy),
    y + reach * (ahead * dy + aside * dx),
  ]
  return { kind: 'path', points: [corner(1, 0), corner(-1, 0.8), corner(-1, -0.8)], closed: true, fill }
}

export function jumperDash(width: number): number[] {
  return [3 * width, 2.5 * width]
}

/** A half circle that stands on a wire running along the unit vector, and bulges up the page. */
export function jumperArch([x, y]: Point, along: Point, radius: number, paint: Paint): Path {
  const heading = Math.atan(along[1] / along[0])
  const points = Array.from({ length: 11 }, (_, i): Point => {
    const angle = heading - (i * Math.PI) / 10
    return [x + radius * Math.cos(angle), y + radius * Math.sin(angle)]
  })
  return { kind: 'path', points, ...paint }
}

export function numberBadge(number: number, [x, y]: Point, size: number, color: string): Shape[] {
  const width = String(number).length * DIGIT_EMS * size
  return [
    {
      kind: 'dot',
      at: [x, y],
      radius: Math.max(size, width) / 2 + size / 4,
      fill: PAPER,
      stroke: color,
      width: size / 9,
    },
    text(String(number), [x - width / 2, y + 0.36 * size], size, INK, true),
  ]
}

/** How many times as thick as a plain wire each cable is drawn: the larger, the thicker. */
export function cableWeights({ cables = [] }: Design, schedule: Schedule): Map<string, number> {
  const used = cables.filter(({ name }) => schedule.cables.some((total) => total.name === name))
  const step = Math.min(0.8, 1.8 / used.length)
  return new Map(used.sort((a, b) => a.capacity - b.capacity).map(({ name }, i) => [name, 1 + i * step]))
}

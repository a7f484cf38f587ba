// The places of the pins that one gesture lays down, in the order of their numbers.
import type { Point } from '../types.ts'
import { checkRoom, distance, offset, shifted, snapped } from './edit.ts'

const countAlong = (length: number, pitch: number): number => Math.round(Math.abs(length) / pitch) + 1

function line(from: Point, [dx, dy]: Point, count: number): Point[] {
  checkRoom('pins', count)
  return Array.from({ length: count }, (_, i) => shifted(from, [i * dx, i * dy]))
}

export function rowPattern(from: Point, to: Point, pitch: number): Point[] {
  const length = distance(from, to)
  if (length === 0) return [from]
  const [dx, dy] = offset(from, to)
  return line(from, [(dx / length) * pitch, (dy / length) * pitch], countAlong(length, pitch))
}

/** Row by row, from the corner `from`. */
export function gridPattern(from: Point, to: Point, pitch: number): Point[][] {
  const [dx, dy] = offset(from, to)
  const [columns, rows] = [countAlong(dx, pitch), countAlong(dy, pitch)]
  checkRoom('pins', columns * rows)
  return line(from, [0, Math.sign(dy) * pitch], rows).map((start) =>
    line(start, [Math.sign(dx) * pitch, 0], columns),
  )
}

export interface DipSize {
  pins: number
  pitch: number
  /** From one row to the other. */
  width: number
}

/**
 * A dual in-line package seen from above: numbered anticlockwise from pin 1 at `from`. Its first row
 * reaches along the nearer axis to `to`; if that is less than a pitch away, it runs down with `size.pins`.
 */
export function dipPattern(from: Point, to: Point, { pins, pitch, width }: DipSize): Point[] {
  const [dx, dy] = offset(from, to)
  const reach = countAlong(Math.max(Math.abs(dx), Math.abs(dy)), pitch)
  const [alongX, alongY] =
    reach === 1 ? [0, 1] : Math.abs(dx) > Math.abs(dy) ? [Math.sign(dx), 0] : [0, Math.sign(dy)]
  const first = line(from, [alongX * pitch, alongY * pitch], reach === 1 ? Math.ceil(pins / 2) : reach)
  return [...first, ...first.map((place) => shifted(place, [alongY * width, -alongX * width])).reverse()]
}

/** Along a curve: so many pins, or else as many as come nearest to the pitch. */
export interface Spacing {
  pitch: number
  count?: number
}

/** Evenly spaced, with one at each end. */
export function linePattern(from: Point, to: Point, { pitch, count }: Spacing): Point[] {
  if (count === undefined || distance(from, to) === 0) return rowPattern(from, to, pitch)
  const [dx, dy] = offset(from, to)
  return line(from, [dx / (count - 1), dy / (count - 1)], count)
}

/** Turns `first` about `centre`, clockwise as seen from above, by `step` radians a pin. */
function turned(centre: Point, first: Point, step: number, count: number): Point[] {
  checkRoom('pins', count)
  const [dx, dy] = offset(centre, first)
  // Digits finer than a thousandth of the spacing would only clutter the pin table.
  const grain = 10 ** Math.floor(Math.log10(Math.hypot(dx, dy) * Math.abs(step)) - 3)
  return Array.from({ length: count }, (_, i) => {
    const [cos, sin] = [Math.cos(i * step), Math.sin(i * step)]
    return shifted(first, snapped([dx * (cos - 1) - dy * sin, dx * sin + dy * (cos - 1)], grain))
  })
}

export function circlePattern(centre: Point, first: Point, { pitch, count }: Spacing): Point[] {
  const radius = distance(centre, first)
  if (radius === 0) return [first]
  const pins = count ?? Math.max(2, Math.round((2 * Math.PI * radius) / pitch))
  return turned(centre, first, (2 * Math.PI) / pins, pins)
}

/** Along the arc that passes `through` a point on its way. With no bulge to speak of, that is a line. */
export function arcPattern(from: Point, through: Point, to: Point, spacing: Spacing): Point[] {
  const [[ax, ay], [bx, by], [dx, dy]] = [offset(from, through), offset(through, to), offset(from, to)]
  // An arc sweeps twice the angle by which the way through any of its points turns.
  const half = Math.atan2(ax * by - ay * bx, ax * bx + ay * by)
  if (Math.abs(Math.sin(half)) < 1e-3) return linePattern(from, to, spacing)
  const reach = 1 / Math.tan(half)
  const centre: Point = [from[0] + (dx - dy * reach) / 2, from[1] + (dy + dx * reach) / 2]
  const count = spacing.count ?? Math.max(2, countAlong(2 * half * distance(centre, from), spacing.pitch))
  return [...turned(centre, from, (2 * half) / (count - 1), count).slice(0, -1), to]
}

// Edits are pure: each returns a new design that `parseDesign` accepts, or throws an `InputError`.
import { InputError } from '../../board/inputError.ts'
import { LIMITS } from '../../board/limits.ts'
import type { Design, Point } from '../types.ts'

/** A design after an edit, with a sentence for each constraint that had to change with it. */
export interface Edited {
  design: Design
  notes: string[]
}

/** Sets an optional field, or takes it out if `value` is undefined. */
export function withOptional<T extends object, Key extends keyof T>(object: T, key: Key, value: T[Key]): T {
  const next = { ...object, [key]: value }
  if (value === undefined) delete next[key]
  return next
}

/** A suggested value, with no more digits than a person would type. */
export const roughly = (value: number): number => Number(value.toPrecision(2))

/** A computed coordinate without the noise of binary fractions: 7.62, not 7.620000000000001. */
export function tidy(value: number): number {
  if (!(Math.abs(value) <= LIMITS.coordinate)) {
    throw new InputError(`Coordinates go no further than ${LIMITS.coordinate.toLocaleString('en')}.`)
  }
  // Adding zero turns -0 into 0.
  return (Math.abs(value) < 1e4 ? Math.round(value * 1e11) / 1e11 : Number(value.toPrecision(15))) + 0
}

export function shifted([x, y]: Point, [dx, dy]: Point): Point {
  return [dx === 0 ? x : tidy(x + dx), dy === 0 ? y : tidy(y + dy)]
}

export function offset([fromX, fromY]: Point, [toX, toY]: Point): Point {
  return [toX - fromX, toY - fromY]
}

export function distance(a: Point, b: Point): number {
  return Math.hypot(...offset(a, b))
}

/** The nearest point of the grid, within the limits of the coordinates. */
export function snapped([x, y]: Point, step: number): Point {
  const nearest = (value: number): number =>
    tidy(Math.max(-LIMITS.coordinate, Math.min(LIMITS.coordinate, Math.round(value / step) * step)))
  return [nearest(x), nearest(y)]
}

export function checkRoom(list: 'pins' | 'constraints' | 'cables', count: number): void {
  if (count > LIMITS[list]) {
    throw new InputError(`A design holds at most ${LIMITS[list].toLocaleString('en')} ${list}.`)
  }
}

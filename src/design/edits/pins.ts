import { InputError } from '../../board/inputError.ts'
import type { Design, Pin, Point } from '../types.ts'
import { checkRoom, type Edited, shifted, tidy } from './edit.ts'
import { withPins } from './references.ts'
import { mendSources } from './soundness.ts'

export type PinIds = ReadonlySet<string>

export const positionOf = ({ x, y }: Pin): Point => [x, y]

export function pinsWithIds(design: Design, ids: PinIds): Pin[] {
  return design.pins.filter(({ id }) => ids.has(id))
}

export function makePin(id: string, [x, y]: Point, net: string): Pin {
  return { id, x: tidy(x), y: tidy(y), ...(net !== '' && { net }) }
}

/** Hands out names such as P7 and U3 that no pin has, as its id or as the part before the dot of "U3.14". */
export function nameSource(pins: Pin[]): (prefix: string) => string {
  const taken = new Set(pins.flatMap(({ id }) => [id, partOf(id)]))
  const counts = new Map<string, number>()
  return (prefix) => {
    let count = counts.get(prefix) ?? 1
    while (taken.has(prefix + count)) count++
    counts.set(prefix, count)
    taken.add(prefix + count)
    return prefix + count
  }
}

/** "U3" for the pin "U3.14". */
export function partOf(id: string): string {
  return id.split('.', 1)[0]
}

/** Where the pins may hold a source, `addSourcedPins` tells what else had to change. */
export function addPins(design: Design, pins: Pin[]): Design {
  return addSourcedPins(design, pins).design
}

export function addSourcedPins(design: Design, pins: Pin[]): Edited {
  checkRoom('pins', design.pins.length + pins.length)
  const taken = new Set(design.pins.map(({ id }) => id))
  for (const { id } of pins) checkName(id, taken.has(id))
  const next = { ...design, pins: [...design.pins, ...pins] }
  return pins.some(({ source }) => source) ? mendSources(next) : { design: next, notes: [] }
}

function checkName(id: string, taken: boolean): void {
  if (id === '') throw new InputError('A pin needs a name.')
  if (taken) throw new InputError(`There is already a pin ${id}.`)
}

function placePins(design: Design, ids: PinIds, place: (from: Point) => Point): Design {
  const pins = design.pins.map((pin) => {
    if (!ids.has(pin.id)) return pin
    const [x, y] = place(positionOf(pin))
    return { ...pin, x, y }
  })
  return { ...design, pins }
}

export function movePins(design: Design, ids: PinIds, by: Point): Design {
  return by[0] === 0 && by[1] === 0 ? design : placePins(design, ids, (from) => shifted(from, by))
}

/** A quarter turn clockwise about the first of the pins, so that pins on a grid stay on it. */
export function rotatePins(design: Design, ids: PinIds): Design {
  if (ids.size < 2) return design
  const [{ x: pivotX, y: pivotY }] = pinsWithIds(design, ids)
  return placePins(design, ids, ([x, y]) => shifted([pivotX, pivotY], [pivotY - y, x - pivotX]))
}

export function deletePins(design: Design, ids: PinIds): Edited {
  return withPins(
    design,
    design.pins.filter(({ id }) => !ids.has(id)),
  )
}

export function renamePin(design: Design, from: string, to: string): Design {
  if (from === to) return design
  checkName(
    to,
    design.pins.some(({ id }) => id === to),
  )
  const pins = design.pins.map((pin) => (pin.id === from ? { ...pin, id: to } : pin))
  return withPins(design, pins, { pins: new Map([[from, to]]) }).design
}

import type { Design, Pin } from '../types.ts'
import { isUnconnected, pinsByNet } from './nets.ts'
import { partOf } from './pins.ts'
import { withPins } from './references.ts'

/** Sources, splices and the pins of a part are known by their names, and keep them. */
export function isNumberable({ id, source, splice }: Pin): boolean {
  return !source && !splice && partOf(id) === id
}

/** "LED" for pins that are mostly named like LED12. */
function usualPrefix(pins: Pin[]): string {
  const counts = new Map<string, number>()
  for (const { id } of pins) {
    const prefix = id.replace(/\d+$/, '')
    if (prefix !== id) counts.set(prefix, (counts.get(prefix) ?? 0) + 1)
  }
  return [...counts].sort((a, b) => b[1] - a[1]).at(0)?.[0] ?? 'P'
}

/**
 * Numbers the pins in this `order`, from 0 if their numbers started there. Pins that it leaves out come last.
 * Each pin keeps its place in the design's list, by which a layout follows it.
 */
export function renumberPins(design: Design, order: string[]): Design {
  const numberable = design.pins.filter(isNumberable)
  const prefix = usualPrefix(numberable)
  const ids = new Set(numberable.map(({ id }) => id))
  const kept = new Set(design.pins.map(({ id }) => id).filter((id) => !ids.has(id)))
  const names = new Map<string, string>()
  let number = ids.has(`${prefix}0`) ? 0 : 1
  for (const id of new Set([...order, ...ids])) {
    if (!ids.has(id)) continue
    while (kept.has(prefix + number)) number++
    names.set(id, prefix + number++)
  }
  if ([...names].every(([from, to]) => from === to)) return design

  // The net of an unconnected pin is named after it.
  const all = pinsByNet(design)
  const loose = new Map([...all].filter(([net, pins]) => isUnconnected(net, pins) && ids.has(pins[0])))
  const nets = new Map<string, string>()
  for (const [net, [id]] of loose) {
    let name = names.get(id)!
    while (all.has(name) && !loose.has(name)) name += '′'
    nets.set(net, name)
  }
  const pins = design.pins.map((pin) => ({
    ...pin,
    id: names.get(pin.id) ?? pin.id,
    ...(pin.net && { net: nets.get(pin.net) ?? pin.net }),
  }))
  return withPins(design, pins, { pins: names, nets }).design
}

import type { Design, Pin, Point } from '../types.ts'
import { shifted } from './edit.ts'
import { isUnconnected, pinsByNet, unconnected } from './nets.ts'
import { makePin, nameSource, partOf, positionOf } from './pins.ts'

/**
 * Copies of pins, moved `by` and named so that they can join the design: a copy of U1.1 to U1.14 becomes
 * U2.1 to U2.14. Copies keep all else, but that of an unconnected pin gets a net of its own.
 */
export function copiesOf(design: Design, pins: Pin[], by: Point): Pin[] {
  const taken = new Set(design.pins.map(({ id }) => id))
  const clashing = new Set(pins.filter(({ id }) => taken.has(id)).map(({ id }) => partOf(id)))
  const nextName = nameSource([...design.pins, ...pins])
  const parts = new Map([...clashing].map((part) => [part, nextName(part.replace(/\d+$/, ''))]))
  const copies = pins.map((pin) => {
    const part = partOf(pin.id)
    const id = (parts.get(part) ?? part) + pin.id.slice(part.length)
    return { ...pin, ...makePin(id, shifted(positionOf(pin), by), pin.net ?? '') }
  })
  const nets = pinsByNet(design)
  const isAlone = (i: number): boolean => {
    const { id, net = '' } = pins[i]
    return isUnconnected(net, nets.get(net) ?? [id]) && net.includes(id)
  }
  const alone = unconnected(
    copies.filter((_, i) => isAlone(i)),
    [...design.pins, ...pins],
  ).values()
  return copies.map((copy, i) => (isAlone(i) ? alone.next().value! : copy))
}

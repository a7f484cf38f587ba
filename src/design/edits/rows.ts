// Finding the rows of pins that a bus runs between.
import { pointToSegment } from '../../geometry/segments.ts'
import type { Design, Pin, Point, Wire } from '../types.ts'
import { distance, offset, shifted } from './edit.ts'
import { partOf, type PinIds, pinsWithIds, positionOf } from './pins.ts'

/** How far a pin may be from its place in a row, as a share of the pitch. */
const PLAY = 0.2

const gap = (a: Pin, b: Pin): number => distance(positionOf(a), positionOf(b))
const stepOf = (a: Pin, b: Pin): Point => offset(positionOf(a), positionOf(b))

/** The pins in order along their line, from the end that comes first in the design; none unless they are in one. */
export function rowOf(design: Design, ids: PinIds): Pin[] | undefined {
  const pins = pinsWithIds(design, ids)
  if (pins.length < 2) return undefined
  const farthest = (from: Pin): Pin => pins.reduce((a, b) => (gap(from, b) > gap(from, a) ? b : a))
  const end = farthest(pins[0])
  const [first, last] = [farthest(end), end].sort((a, b) => pins.indexOf(a) - pins.indexOf(b))
  const play = (PLAY * gap(first, last)) / (pins.length - 1)
  const isInLine = ({ x, y }: Pin): boolean => pointToSegment(x, y, first.x, first.y, last.x, last.y) < play
  return pins.every(isInLine) ? pins.sort((a, b) => gap(first, a) - gap(first, b)) : undefined
}

/**
 * Pairs a row with the evenly spaced pins beside `onto`, so that its pin `held` meets that one. They are of one
 * part, and run the same way as the row if there is room. None, if there are too few.
 */
export function busBetween(design: Design, row: Pin[], held: string, onto: string): Wire[] | undefined {
  const partKey = (id: string): string => (partOf(id) === id ? '' : partOf(id))
  const inRow = new Set(row)
  const free = design.pins.filter((pin) => !inRow.has(pin) && partKey(pin.id) === partKey(onto))
  const target = free.find(({ id }) => id === onto)
  if (!target) return undefined
  const others = free.filter((pin) => gap(pin, target) > 0)
  const pitch = others.reduce((least, pin) => Math.min(least, gap(pin, target)), Infinity)
  const [alongX, alongY] = stepOf(row[0], row.at(-1)!)
  // Across the row, either way is as good, and the one in which the part's numbers rise is taken.
  const steps = others
    .filter((pin) => gap(pin, target) < pitch * (1 + PLAY))
    .flatMap((pin) => {
      const [from, to] = free.indexOf(pin) > free.indexOf(target) ? [target, pin] : [pin, target]
      return [stepOf(from, to), stepOf(to, from)]
    })
    .sort(([ax, ay], [bx, by]) => (bx - ax) * alongX + (by - ay) * alongY)
  const place = row.findIndex(({ id }) => id === held)

  for (const [dx, dy] of steps) {
    const pairs: Wire[] = []
    for (const [i, { id }] of row.entries()) {
      const at = shifted(positionOf(target), [(i - place) * dx, (i - place) * dy])
      const partner =
        i === place ? target : others.find((pin) => distance(positionOf(pin), at) < PLAY * pitch)
      if (!partner) break
      pairs.push([id, partner.id])
    }
    if (pairs.length === row.length) return pairs
  }
  return undefined
}

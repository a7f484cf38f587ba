import { fieldsOf } from '../constraints/kinds.ts'
import { convertBench } from './bench.ts'
import type { Constraint, Design, Point, Unit } from './types.ts'

export const MILLIMETRES: Record<Unit, number> = { mm: 1, in: 25.4, mil: 0.0254, m: 1000 }
export const UNITS = Object.keys(MILLIMETRES) as Unit[]

export function convertLength(value: number, from: Unit, to: Unit): number {
  if (from === to) return value
  const exact = (value * MILLIMETRES[from]) / MILLIMETRES[to]
  // Prefer 0.3 to 0.30000000000000004, but only where the two differ by the division's own rounding.
  const tidy = Number(exact.toPrecision(13))
  return Math.abs(tidy - exact) <= 2 * Number.EPSILON * Math.abs(exact) ? tidy : exact
}

/** The same physical design, with every length stated in `units`. */
export function convertDesign(design: Design, units: Unit): Design {
  const length = (value: number): number => convertLength(value, design.units, units)
  const point = ([x, y]: Point): Point => [length(x), length(y)]
  const constraint = (original: Constraint): Constraint => {
    const changed = fieldsOf(original).flatMap(({ name, type, value }): [string, unknown][] => {
      if (type === 'length') return [[name, length(value)]]
      return type === 'polygon' ? [[name, value.map(point)]] : []
    })
    return { ...original, ...Object.fromEntries(changed) }
  }
  const { outline, photo, jumperCost, cables, bench } = design
  return {
    ...design,
    units,
    pins: design.pins.map((pin) => ({ ...pin, x: length(pin.x), y: length(pin.y) })),
    constraints: design.constraints.map(constraint),
    // With cables a cost is money, and stays as it is; without, it is a length.
    ...(jumperCost && !cables?.length && { jumperCost: length(jumperCost) }),
    ...(cables && {
      cables: cables.map((cable) => ({ ...cable, price: convertLength(cable.price, units, design.units) })),
    }),
    ...(bench && { bench: convertBench(bench, length) }),
    ...(outline && { outline: outline.map((line) => line.map(point)) }),
    ...(photo && {
      photo: {
        image: photo.image,
        x: length(photo.x),
        y: length(photo.y),
        width: length(photo.width),
        height: length(photo.height),
      },
    }),
  }
}

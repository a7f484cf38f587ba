import { seededRandom } from '../../../bench/harness.ts'
import { parseDesign } from '../../../src/design/schema.ts'

export const CHAIN = { kind: 'maxDegree', max: 2 }

export function scattered(count, seed = 1, constraints = [CHAIN]) {
  const random = seededRandom(seed)
  const place = () => Math.round(random() * 10_000) / 100
  const pins = Array.from({ length: count }, (_, i) => ({ id: `P${i}`, x: place(), y: place() }))
  return parseDesign({ name: `Scattered ${count}`, pins, constraints })
}

/** Its shortest chains measure 10, 10, 11, 11, 11 and 11. */
export const RECTANGLE = parseDesign({
  name: 'Rectangle',
  pins: [
    { id: 'A', x: 0, y: 0 },
    { id: 'B', x: 0, y: 3 },
    { id: 'C', x: 4, y: 3 },
    { id: 'D', x: 4, y: 0 },
  ],
  constraints: [CHAIN],
})

/** `plain` finds no chain of these pins in any time that a test could take. */
export const ENDLESS = scattered(60)

/** Right-angled wires round a wall, with jumpers, three sources and two cables. Prices alone are slow to prove it. */
export function routed(seed) {
  const wall = [
    [49.5, 20],
    [50.5, 20],
    [50.5, 80],
    [49.5, 80],
  ]
  return parseDesign({
    name: 'Routed',
    pins: scattered(20, seed).pins.map((pin, i) => ({
      ...pin,
      x: Math.abs(pin.x - 50) <= 0.5 ? 52 : pin.x,
      net: i % 3 === 2 ? 'B' : 'A',
      source: i < 3,
    })),
    routing: 'rightAngle',
    jumperCost: 3,
    cables: [
      { name: 'Thin', capacity: 2, price: 1 },
      { name: 'Thick', capacity: 5, price: 1.6 },
    ],
    constraints: [{ kind: 'noCrossings' }, { kind: 'keepOut', polygon: wall }],
  })
}

export function moved(design, x) {
  return { ...design, pins: design.pins.map((pin, i) => (i === 0 ? { ...pin, x } : pin)) }
}

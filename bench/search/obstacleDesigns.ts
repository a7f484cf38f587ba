// Generated designs for wires that go round things.
import type { Pin, Routing } from '../../src/board/types.ts'
import type { Constraint, Design } from '../../src/design/types.ts'
import { strictlyInside } from '../../src/geometry/polygon.ts'
import type { Point } from '../../src/geometry/segments.ts'
import { seededRandom } from '../harness.ts'

/** The side of the square that holds one keep-out and ten pins, in mm. */
const PLOT = 40
const PITCH = 2.54

/** Pins scattered among a tenth as many keep-outs, which are by turns oblongs and uneven polygons of 3 to 8 corners. */
export function amongKeepOuts(
  pinCount: number,
  seed: number,
  routing: Routing,
  rules: Constraint[] = [],
): Design {
  const random = seededRandom(seed)
  const plots = pinCount / 10
  const columns = Math.ceil(Math.sqrt(plots))
  const pins: Pin[] = []
  const keepOuts = Array.from({ length: plots }, (_, plot): Constraint => {
    const [left, top] = [PLOT * (plot % columns), PLOT * Math.floor(plot / columns)]
    const [x, y] = [left, top].map((edge) => edge + PLOT * (0.35 + 0.3 * random()))
    const [wide, tall] = [random(), random()].map((share) => PLOT * (0.1 + 0.25 * share))
    const corners = 3 + Math.floor(6 * random())
    const uneven = Array.from({ length: corners }, (_, i): Point => {
      const angle = (2 * Math.PI * (i + 0.5 * random())) / corners
      return [Math.cos(angle), Math.sin(angle)]
    })
    // prettier-ignore
    const shape = plot % 2 ? uneven : [[-1, -1], [1, -1], [1, 1], [-1, 1]]
    const polygon = shape.map(([u, v]): Point => [x + wide * u, y + tall * v])
    while (pins.length < 10 * (plot + 1)) {
      const at: Point = [left + PLOT * random(), top + PLOT * random()]
      if (!strictlyInside(at, polygon, 0)) pins.push({ id: `P${pins.length + 1}`, x: at[0], y: at[1] })
    }
    return { kind: 'keepOut', polygon }
  })
  const name = `${pinCount.toLocaleString('en')} pins among ${plots.toLocaleString('en')} keep-outs`
  return { format: 1, name, units: 'mm', routing, pins, constraints: [...keepOuts, ...rules] }
}

/** Twenty 20-pin chips. Power and ground reach each, and the other pins form nets of two to four on nearby chips. */
export function chipBoard(seed: number, routing: Routing): Design {
  const random = seededRandom(seed)
  const pins = Array.from({ length: 400 }, (_, i): Pin => {
    const [chip, leg] = [Math.floor(i / 20), i % 20]
    return {
      id: `U${chip + 1}.${leg + 1}`,
      x: PITCH * (13 * (chip % 5) + (leg < 10 ? leg : 19 - leg)),
      y: PITCH * (7 * Math.floor(chip / 5) + (leg < 10 ? 3 : 0)),
      net: { 9: 'GND', 19: 'VCC' }[leg],
    }
  })
  const place = new Map(pins.map((pin) => [pin, pin.x + pin.y + 60 * random()]))
  const band = ({ y }: Pin): number => Math.floor(y / (14 * PITCH))
  const signals = pins
    .filter(({ net }) => !net)
    .sort((p, q) => band(p) - band(q) || place.get(p)! - place.get(q)!)
  for (let net = 1; signals.length > 0; net++)
    for (const pin of signals.splice(0, 2 + Math.floor(3 * random()))) pin.net = `N${net}`
  const constraints: Constraint[] = [{ kind: 'noCrossings' }, { kind: 'pinClearance', distance: 0.9 }]
  const name = '400-pin board, clearance and jumpers'
  return { format: 1, name, units: 'mm', routing, jumperCost: 25, pins, constraints }
}

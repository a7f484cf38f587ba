import { parseDesign } from '../../src/design/schema.ts'
import { designOf, dice, randomDesign } from '../search/support/randomDesigns.ts'

/** Two splices join its corners in 10 + 10√3, against 30 without. */
export const square = (...constraints) =>
  designOf({ A: [0, 0], B: [10, 0], C: [10, 10], D: [0, 10] }, ...constraints)

/** Random constraints, and any way of laying wires: bends, jumpers, sources and cables. */
export function anyDesign(seed, pinCount) {
  const roll = dice(seed + 1e6)
  const design = randomDesign(seed, { pinCount, mostConstraints: 2 })
  design.routing = roll.pick(['straight', 'bent', 'rightAngle'])
  if (roll.chance(0.25)) design.jumperCost = roll.pick([0.5, 5])
  if (roll.chance(0.35)) {
    const named = design.constraints.map(({ source }) => source)
    const required = design.constraints.flatMap(({ kind, wires }) =>
      kind === 'required' ? wires.flat() : [],
    )
    for (const pin of design.pins)
      if (named.includes(pin.id) || (!required.includes(pin.id) && roll.chance(0.2))) pin.source = true
    design.constraints = design.constraints.filter(
      ({ kind, wires }) => kind !== 'required' || !wires.flat().some((id) => named.includes(id)),
    )
    if (roll.chance(0.6))
      design.cables = [
        { name: 'thin', capacity: 1, price: 1 },
        { name: 'thick', capacity: roll.int(2, 5), price: roll.pick([1.2, 1.7]) },
      ]
  }
  return parseDesign(design)
}

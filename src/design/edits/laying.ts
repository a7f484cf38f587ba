// How wires are laid: their routing, jumpers and cables.
import { InputError } from '../../board/inputError.ts'
import { LIMITS } from '../../board/limits.ts'
import { boxAround } from '../../geometry/box.ts'
import type { Cable, Design, Routing } from '../types.ts'
import { checkRoom, roughly, withOptional } from './edit.ts'
import { positionOf } from './pins.ts'
import { refuseTooManyCorners } from './soundness.ts'

export function setRouting(design: Design, routing: Routing): Design {
  const next = withOptional(design, 'routing', routing === 'straight' ? undefined : routing)
  refuseTooManyCorners(next)
  return next
}

function checkAmount(value: number, what: string): void {
  if (!(value > 0)) throw new InputError(`${what} must be above 0.`)
  if (value > LIMITS.amount) throw new InputError(`${what} is too large.`)
}

/** With no `cost`, no wire may be a jumper. */
export function setJumperCost(design: Design, cost: number | undefined): Design {
  if (cost !== undefined) checkAmount(cost, 'The cost of a jumper')
  return withOptional(design, 'jumperCost', cost)
}

/** As much as a wire half across the design, so that a jumper is used only to save a long way round. */
export function usualJumperCost({ pins, cables = [] }: Design): number {
  const { minX, minY, maxX, maxY } = boxAround(pins.map(positionOf))
  const across = pins.length > 0 ? Math.hypot(maxX - minX, maxY - minY) : 0
  const price = cables.length > 0 ? Math.min(...cables.map(({ price }) => price)) : 1
  return Math.min(LIMITS.amount, roughly((across / 2 || 10) * price))
}

export function setCables(design: Design, cables: Cable[]): Design {
  checkRoom('cables', cables.length)
  cables.forEach(({ name, capacity, price }, i) => {
    if (name === '') throw new InputError(`Cable ${i + 1} needs a name.`)
    if (cables.findIndex((other) => other.name === name) < i)
      throw new InputError(`Two cables are named ${name}.`)
    checkAmount(capacity, `The capacity of ${name}`)
    checkAmount(price, `The price of ${name}`)
  })
  return withOptional(design, 'cables', cables.length > 0 ? cables : undefined)
}

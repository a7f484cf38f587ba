import type { ConstraintOf } from '../../constraints/kinds.ts'
import { isEnabled } from '../../constraints/kinds.ts'
import { Board } from '../../board/board.ts'
import { InputError } from '../../board/inputError.ts'
import type { Constraint, Design, Point, Wire } from '../types.ts'
import { checkRoom } from './edit.ts'
import type { PinIds } from './pins.ts'
import { refuseUnsound, refuseWireBetweenSources } from './soundness.ts'
import { netsByPin, wiresIn, wiresNotIn } from './wires.ts'

export function addConstraint(design: Design, constraint: Constraint): Design {
  checkRoom('constraints', design.constraints.length + 1)
  const next = { ...design, constraints: [...design.constraints, constraint] }
  refuseUnsound(next, constraint)
  return next
}

export function replaceConstraint(design: Design, index: number, constraint: Constraint): Design {
  const next = { ...design, constraints: design.constraints.with(index, constraint) }
  refuseUnsound(next, constraint)
  return next
}

export function removeConstraint(design: Design, index: number): Design {
  return { ...design, constraints: design.constraints.filter((_, i) => i !== index) }
}

/** Sets one field of a constraint, or takes it out if `value` is undefined. */
export function setField(design: Design, index: number, name: string, value: unknown): Design {
  const fields = Object.entries({ ...design.constraints[index], [name]: value })
  const constraint = Object.fromEntries(fields.filter(([, value]) => value !== undefined))
  return replaceConstraint(design, index, constraint as unknown as Constraint)
}

/** The corners of the constraint at `index`, if it is a keep-out or a keep-in. */
export function polygonAt({ constraints }: Design, index: number | undefined): Point[] | undefined {
  const constraint = index === undefined ? undefined : constraints.at(index)
  return constraint && 'polygon' in constraint ? constraint.polygon : undefined
}

export function rectangle([x1, y1]: Point, [x2, y2]: Point): Point[] {
  return [
    [x1, y1],
    [x2, y1],
    [x2, y2],
    [x1, y2],
  ]
}

export type WireRuling = 'required' | 'forbidden'

export function wiresRuled({ constraints }: Pick<Design, 'constraints'>, kind: WireRuling): Wire[] {
  return constraints.flatMap((constraint) =>
    constraint.kind === kind && isEnabled(constraint) ? constraint.wires : [],
  )
}

export function rulingOf(design: Design, wire: Wire): WireRuling | undefined {
  return (['required', 'forbidden'] as const).find((kind) => wiresIn([wire], wiresRuled(design, kind)).length)
}

export function checkWire(design: Design, [a, b]: Wire): void {
  const netOf = netsByPin(design.pins)
  const missing = [a, b].find((id) => !netOf.has(id))
  if (missing !== undefined) throw new InputError(missing ? `There is no pin ${missing}.` : 'Name two pins.')
  if (a === b) throw new InputError('A wire joins two different pins.')
  if (netOf.get(a) !== netOf.get(b)) throw new InputError(`${a} and ${b} are in different nets.`)
}

/** Requires wires, forbids them, or with no `ruling` leaves them to the search. */
export function ruleWires(design: Design, wires: Wire[], ruling: WireRuling | undefined): Design {
  if (ruling === 'required') refuseWireBetweenSources(new Board(design), wires)
  let unfiled = ruling !== undefined
  const constraints = design.constraints.flatMap((constraint): Constraint[] => {
    if (!('wires' in constraint) || !isEnabled(constraint)) return [constraint]
    const kept = wiresNotIn(constraint.wires, wires)
    if (unfiled && constraint.kind === ruling && !constraint.name) {
      unfiled = false
      return [{ ...constraint, wires: [...kept, ...wires] }]
    }
    return kept.length === 0 && constraint.wires.length > 0 ? [] : [{ ...constraint, wires: kept }]
  })
  const next = { ...design, constraints }
  return ruling && unfiled ? addConstraint(next, { kind: ruling, wires }) : next
}

export function isPinLimit(
  constraint: Constraint,
): constraint is ConstraintOf<'maxDegree'> & { pins: string[] } {
  return (
    constraint.kind === 'maxDegree' &&
    isEnabled(constraint) &&
    !!constraint.pins &&
    !constraint.nets &&
    !constraint.exceptSources
  )
}

/** The limits on wires that single pins have been given. */
export function pinLimits({ constraints }: Pick<Design, 'constraints'>): Map<string, number> {
  const limits = new Map<string, number>()
  for (const { pins, max } of constraints.filter(isPinLimit)) {
    for (const id of pins) limits.set(id, Math.min(max, limits.get(id) ?? max))
  }
  return limits
}

/** Gives pins a limit of their own in place of any earlier one, or with no `max` takes it away. */
export function limitPins(design: Design, ids: PinIds, max: number | undefined): Design {
  let unfiled = max !== undefined
  const constraints = design.constraints.flatMap((constraint): Constraint[] => {
    if (!isPinLimit(constraint)) return [constraint]
    const kept = constraint.pins.filter((id) => !ids.has(id))
    if (unfiled && constraint.max === max && !constraint.name) {
      unfiled = false
      return [{ ...constraint, pins: [...kept, ...ids] }]
    }
    return kept.length === 0 && constraint.pins.length > 0 ? [] : [{ ...constraint, pins: kept }]
  })
  const next = { ...design, constraints }
  return max !== undefined && unfiled ? addConstraint(next, { kind: 'maxDegree', max, pins: [...ids] }) : next
}

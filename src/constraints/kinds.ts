import type { Pin, Unit } from '../board/types.ts'
import { listNames } from '../board/wording.ts'
import { forbidden } from './kinds/forbidden.ts'
import { keepIn } from './kinds/keepIn.ts'
import { keepOut } from './kinds/keepOut.ts'
import { maxBranchPins } from './kinds/maxBranchPins.ts'
import { maxDegree } from './kinds/maxDegree.ts'
import { maxHops } from './kinds/maxHops.ts'
import { maxParallelRun } from './kinds/maxParallelRun.ts'
import { maxPathLength } from './kinds/maxPathLength.ts'
import { minAngle } from './kinds/minAngle.ts'
import { minSpacing } from './kinds/minSpacing.ts'
import { noCrossings } from './kinds/noCrossings.ts'
import { pinClearance } from './kinds/pinClearance.ts'
import { required } from './kinds/required.ts'
import { wireLength } from './kinds/wireLength.ts'
import type { Field, FieldType, FieldValues, Kind } from './rule.ts'

const ALL = {
  maxDegree,
  minSpacing,
  noCrossings,
  maxParallelRun,
  minAngle,
  pinClearance,
  wireLength,
  keepOut,
  keepIn,
  required,
  forbidden,
  maxPathLength,
  maxHops,
  maxBranchPins,
}

export type KindName = keyof typeof ALL
export type Constraint = Parameters<(typeof ALL)[KindName]['compile']>[0]
export type ConstraintOf<Name extends KindName> = Extract<Constraint, { kind: Name }>

/** Every kind of constraint, in the order that the editor offers them. */
export const KINDS: Record<KindName, Kind<Constraint>> = ALL

export type FilledField = { [T in FieldType]: Field & { type: T; value: FieldValues[T] } }[FieldType]

/** The fields that a constraint sets, with their values. */
export function fieldsOf(constraint: Constraint): FilledField[] {
  const values: Record<string, unknown> = { ...constraint }
  return KINDS[constraint.kind].fields
    .map((field) => ({ ...field, value: values[field.name] }) as FilledField)
    .filter(({ value }) => value !== undefined)
}

export function isEnabled(constraint: Constraint): boolean {
  return constraint.enabled !== false
}

/** What the words for a constraint depend on. A design will do, and so will its board. */
export type Setting = { units: Unit } & ({ pins: Pin[] } | { sources: number[] })

function hasSources(setting: Setting): boolean {
  return 'sources' in setting ? setting.sources.length > 0 : setting.pins.some(({ source }) => source)
}

/** A phrase that names a constraint, such as "keep-out 'Heatsink'" or "a spacing of 1 mm on CLK against AIN". */
export function describeConstraint(constraint: Constraint, setting: Setting): string {
  // Leaving sources out says nothing where there are none.
  const isMoot = 'exceptSources' in constraint && !hasSources(setting)
  const plain = isMoot ? { ...constraint, exceptSources: undefined } : constraint
  const words = [KINDS[constraint.kind].summarize(plain, setting.units)]
  for (const { name, type, value } of fieldsOf(constraint)) {
    if (type !== 'nets') continue
    const nets = listNames(value.map((net) => net || 'the unnamed net')) || 'no net'
    words.push(name === 'nets' ? 'on' : 'against', nets)
  }
  // An area is known by its name, so that is part of its summary.
  if (constraint.name && !('polygon' in constraint)) words.push(`('${constraint.name}')`)
  return words.join(' ')
}

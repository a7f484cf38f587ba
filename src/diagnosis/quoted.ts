import { describeConstraint } from '../constraints/kinds.ts'
import type { Constraint, Unit } from '../design/types.ts'

/** A constraint as the subject of a sentence, where a bare "no crossings" would turn its sense round. */
export function quoted(constraint: Constraint, units: Unit): string {
  return `"${describeConstraint(constraint, units)}"`
}

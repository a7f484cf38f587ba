import { describeConstraint } from '../constraints/kinds.ts'
import type { Constraint, Design } from '../design/types.ts'

/** A constraint as the subject of a sentence, where a bare "no crossings" would turn its sense round. */
export function quoted(constraint: Constraint, design: Design): string {
  return `"${describeConstraint(constraint, design)}"`
}

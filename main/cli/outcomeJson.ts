// The result of `solve` and `resume`, for programs.
import { proofNotes } from '../../src/design/claims.ts'
import { isPriced } from '../../src/routes/layouts.ts'
import type { Outcome } from './outcome.ts'

/** Programs rely on these fields, so each is named here and none is passed through. */
export function outcomeJson({ session, design, state, explanation, costs }: Outcome): object {
  const { method, status, lowerBound, treesExamined, seconds, proven, exhausted, reason, closest } = state
  const limits = proofNotes(design)
  return {
    session,
    name: design.name,
    units: design.units,
    method,
    status,
    rankedBy: isPriced(design) ? 'cost' : undefined,
    lowerBound,
    treesExamined,
    seconds: Number(seconds.toFixed(6)),
    proven,
    exhausted,
    proofLimits: limits.length > 0 ? limits : undefined,
    layouts: state.layouts.map(({ length, cost, wires, details }) => ({ length, cost, wires, details })),
    reason,
    explanation: explanation && {
      message: explanation.message,
      clash: explanation.clash,
      cables: explanation.cables,
      minimal: explanation.minimal,
      designRemedies: explanation.designRemedies.map(({ title, message, change }) => ({
        title,
        message,
        change,
      })),
      remedies: explanation.remedies.map(({ index, replacement, message }) => ({
        index,
        replacement,
        message,
      })),
    },
    closest: closest && {
      valid: false,
      length: closest.length,
      cost: closest.cost,
      wires: closest.wires,
      details: closest.details,
      violations: closest.violations.map(({ kind, message, wires, atFault, at, limit, actual }) => {
        return { kind, message, wires, atFault, at, limit, actual }
      }),
    },
    costs: costs?.map(({ index, atLeast, atMost, proven, message }) => ({
      index,
      atLeast,
      atMost,
      proven,
      message,
    })),
  }
}

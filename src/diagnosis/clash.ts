import { isEnabled } from '../constraints/kinds.ts'
import type { Constraint } from '../design/types.ts'
import type { Explanation } from './types.ts'
import type { Deadline } from './deadline.ts'
import type { Outcome, Trials } from './trials.ts'

type Clash = Pick<Explanation, 'clash' | 'minimal'>

const FIRST_TRIAL_MILLISECONDS = 100

/** Narrows the constraints of a design that is proven infeasible down to a few that still clash. */
export function findClash(trials: Trials, deadline: Deadline): Clash {
  const { constraints } = trials.design
  const listed = (indexes: number[]): Constraint[] => indexes.map((index) => constraints[index])
  let clash = [...constraints.keys()].filter((index) => isEnabled(constraints[index]))

  // A design may hold several clashes. This needs no search, and keeps to the one that the user was told of.
  const reason = trials.quickReason(constraints, deadline)
  if (reason) {
    const hasSameReason = (rest: number[]): Outcome =>
      trials.quickReason(listed(rest), deadline) === reason ? 'infeasible' : 'unknown'
    clash = shrink(clash, new Set(), hasSameReason, deadline)
  }

  // Short trials come first, so that one hard question cannot use up the time of the easy ones.
  const needed = new Set<number>()
  for (let limit = FIRST_TRIAL_MILLISECONDS; needed.size < clash.length && !deadline.passed; limit *= 4) {
    clash = shrink(clash, needed, (rest) => trials.outcome(listed(rest), deadline.atMost(limit)), deadline)
  }
  // Pins with no constraint can always be wired, so a lone constraint is needed.
  return { clash, minimal: clash.length === 1 || needed.size === clash.length }
}

/**
 * Drops constraints, half of them at a time and then ever fewer, so k that clash among n take about
 * 2k log n trials. It drops them only when the rest is proven infeasible. One without which the rest can be
 * wired joins `needed`, and stays needed: fewer constraints still allow that layout.
 */
function shrink(
  clash: number[],
  needed: Set<number>,
  outcomeOf: (rest: number[]) => Outcome,
  deadline: Deadline,
): number[] {
  const halves = (group: number[]): number[][] =>
    [group.slice(0, group.length >> 1), group.slice(group.length >> 1)].filter((half) => half.length > 0)
  const groups = halves(clash.filter((index) => !needed.has(index)))
  while (groups.length > 0 && !deadline.passed) {
    const group = groups.pop()!
    const dropped = new Set(group)
    const rest = clash.filter((index) => !dropped.has(index))
    const outcome = rest.length > 0 ? outcomeOf(rest) : 'feasible'
    if (outcome === 'infeasible') clash = rest
    else if (group.length > 1) groups.push(...halves(group))
    else if (outcome === 'feasible') needed.add(group[0])
  }
  return clash
}

import { isEnabled } from '../constraints/kinds.ts'
import type { Design } from '../design/types.ts'
import type { Deadline } from './deadline.ts'
import { type Outcome, shapesRoutes, type Trials } from './trials.ts'
import type { DesignChange, Explanation } from './types.ts'

export type Clash = Pick<Explanation, 'clash' | 'minimal' | 'cables'>

const FIRST_TRIAL_MILLISECONDS = 100
/** Stands among the constraints' places for the cables, whose capacity is one more limit. */
const CABLES = -1

function keeping({ constraints, cables }: Design, causes: number[]): DesignChange {
  return {
    constraints: causes.flatMap((index) => constraints[index] ?? []),
    cables: causes.includes(CABLES) ? cables : undefined,
  }
}

/** Narrows the constraints of a design that is proven infeasible down to a few that still clash. */
export function findClash(trials: Trials, deadline: Deadline): Clash {
  const { design } = trials
  let causes = [...design.constraints.keys()].filter((index) => isEnabled(design.constraints[index]))
  if (design.cables?.length) causes.push(CABLES)

  // A design may hold several clashes. This needs no search, and keeps to the one that the user was told of.
  const reason = trials.quickReason({}, deadline)
  if (reason) {
    const hasSameReason = (rest: number[]): Outcome =>
      trials.quickReason(keeping(design, rest), deadline) === reason ? 'infeasible' : 'unknown'
    causes = shrink(design, causes, new Set(), hasSameReason, deadline)
  }

  // Short trials come first, so that one hard question cannot use up the time of the easy ones.
  const needed = new Set<number>()
  for (let limit = FIRST_TRIAL_MILLISECONDS; needed.size < causes.length && !deadline.passed; limit *= 4) {
    const outcomeOf = (rest: number[]): Outcome =>
      trials.outcome(keeping(design, rest), deadline.atMost(limit))
    causes = shrink(design, causes, needed, outcomeOf, deadline)
  }
  return {
    clash: causes.filter((index) => index !== CABLES),
    ...(causes.includes(CABLES) && { cables: true }),
    // Pins with no constraint can always be wired, so a lone constraint is needed.
    minimal: causes.length === 1 || needed.size === causes.length,
  }
}

/**
 * Drops causes, half of them at a time and then ever fewer, so k that clash among n take about
 * 2k log n trials. It drops them only when the rest is proven infeasible. One without which the rest can be
 * wired joins `needed`, and stays needed until the routes change: fewer constraints still allow that layout.
 */
function shrink(
  design: Design,
  causes: number[],
  needed: Set<number>,
  outcomeOf: (rest: number[]) => Outcome,
  deadline: Deadline,
): number[] {
  const halves = (group: number[]): number[][] =>
    [group.slice(0, group.length >> 1), group.slice(group.length >> 1)].filter((half) => half.length > 0)
  const groups = halves(causes.filter((index) => !needed.has(index)))
  while (groups.length > 0 && !deadline.passed) {
    const group = groups.pop()!
    const dropped = new Set(group)
    const rest = causes.filter((index) => !dropped.has(index))
    const outcome = rest.length > 0 ? outcomeOf(rest) : 'feasible'
    if (outcome === 'infeasible') {
      causes = rest
      if (group.some((index) => index !== CABLES && shapesRoutes(design, design.constraints[index])))
        needed.clear()
    } else if (group.length > 1) groups.push(...halves(group))
    else if (outcome === 'feasible') needed.add(group[0])
  }
  return causes
}

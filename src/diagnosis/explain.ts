import type { Design } from '../design/types.ts'
import { listNames } from '../board/wording.ts'
import { findClash } from './clash.ts'
import { Deadline } from './deadline.ts'
import { quoted } from './quoted.ts'
import { findRemedies } from './remedies.ts'
import { Trials } from './trials.ts'
import type { Explanation } from './types.ts'

/**
 * Says which constraints clash, and what would let the design be wired, in about `seconds` at most.
 * Returns nothing unless it proves in that time that the design has no valid layout.
 */
export function explain(design: Design, seconds: number): Explanation | undefined {
  const deadline = new Deadline(seconds * 1000)
  const trials = new Trials(design)
  if (trials.outcome(design.constraints, deadline) !== 'infeasible') return undefined
  const { clash, minimal } = findClash(trials, deadline.part(2))
  const { remedies, clashesRemain } = findRemedies(trials, clash, deadline)

  const names = listNames(clash.map((index) => quoted(design.constraints[index], design.units)))
  const clauses = [`${names} cannot be met${clash.length > 1 ? ' together' : ''}`]
  if (!minimal) clauses.push('there was no time to tell whether fewer of them clash')
  if (clashesRemain) clauses.push('other constraints clash too, so one change will not be enough')
  return { message: clauses.join('; '), clash, minimal, remedies, clashesRemain }
}

import { formatNumber, listNames } from '../board/wording.ts'
import type { Design } from '../design/types.ts'
import { Cables } from '../routes/cables.ts'
import { findClash } from './clash.ts'
import { Deadline } from './deadline.ts'
import { findDesignRemedies } from './designRemedies.ts'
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
  if (trials.outcome({}, deadline) !== 'infeasible') return undefined
  const designRemedies = findDesignRemedies(trials, deadline.part(3))
  const found = findClash(trials, deadline.part(2))
  const { clash, minimal, cables } = found
  const { remedies, clashesRemain } = findRemedies(trials, found, deadline)

  const names = clash.map((index) => quoted(design.constraints[index], design))
  if (cables)
    names.push(`the largest cable's capacity of ${formatNumber(new Cables(design.cables).mostLoad)}`)
  const clauses = [`${listNames(names)} cannot be met${names.length > 1 ? ' together' : ''}`]
  if (!minimal) clauses.push('there was no time to tell whether fewer of them clash')
  if (clashesRemain && designRemedies.length === 0)
    clauses.push('other constraints clash too, so one change will not be enough')
  return { message: clauses.join('; '), ...found, designRemedies, remedies, clashesRemain }
}

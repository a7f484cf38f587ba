import { InputError } from '../board/inputError.ts'
import { judgeLayout } from '../constraints/violations.ts'
import type { Design, GivenLayout, Layout } from '../design/types.ts'
import { costOf } from '../routes/layouts.ts'
import { Improver } from '../search/local/improver.ts'
import { Search } from '../search/search.ts'
import { hasRules } from './placing.ts'

const SLICE_MILLISECONDS = 50
/** A search that has not ended by then takes turns with local search, which has a thread of its own in the app. */
const ALONE_SECONDS = 1

export function ifValid(design: Design, given: GivenLayout): Layout | undefined {
  try {
    const { layout, violations } = judgeLayout(design, given, 1)
    return violations.length === 0 ? layout : undefined
  } catch (error) {
    if (error instanceof InputError) return undefined
    throw error
  }
}

export function cheaper(kept: Layout, other: Layout | undefined): Layout {
  return other && costOf(other) < costOf(kept) ? other : kept
}

/** The cheapest valid layout that is given or found in this time, and whether it is proven that none is cheaper. */
export function bestLayout(
  design: Design,
  seconds: number,
  given: GivenLayout | undefined,
  report: (share: number) => void,
): { layout?: Layout; proven: boolean } {
  const began = performance.now()
  let best = given && ifValid(design, given)
  const hint = best && { wires: best.wires }
  const search = new Search(design, { hint })
  let improver: Improver | undefined
  for (let spent = 0; spent < seconds && !search.finished; spent = (performance.now() - began) / 1000) {
    report(spent / seconds)
    search.run({ milliseconds: SLICE_MILLISECONDS })
    const { status, bestLength = Infinity, bestCost = bestLength } = search.progress()
    if (status === 'infeasible') break
    if (best && costOf(best) < bestCost) search.offer(best)
    if (spent < ALONE_SECONDS || search.finished || !hasRules(design)) continue
    const improved = (improver ??= new Improver(design, hint)).run(SLICE_MILLISECONDS)
    best = best ? cheaper(best, improved) : improved
  }
  const { status, layouts } = search.report()
  return {
    layout: best ? cheaper(best, layouts.at(0)) : layouts.at(0),
    proven: status === 'optimal' || status === 'infeasible',
  }
}

import { setImmediate as nextTurn } from 'node:timers/promises'
import { ImproverThread } from '../../main/service/improverThread.ts'
import { IMPROVER_AFTER_MILLISECONDS, SLICE_MILLISECONDS } from '../../main/service/searchLoop.ts'
import { judgeLayout } from '../../src/constraints/violations.ts'
import type { Design, Layout } from '../../src/design/types.ts'
import { costOf } from '../../src/routes/layouts.ts'
import { Search } from '../../src/search/search.ts'
import type { Hint, SearchProgress } from '../../src/search/types.ts'

export interface Run extends SearchProgress {
  milliseconds: number
  search: Search
}

interface Plan {
  seconds: number
  hint?: Hint
  /** With no second thread. */
  alone?: boolean
  /** Is asked after each slice, the last one too, and ends the run before the search does. */
  until?(progress: SearchProgress, milliseconds: number): boolean
}

export const hasLayout = ({ bestLength }: SearchProgress): boolean => bestLength !== undefined

function checkClaim(design: Design, claimed: Layout): void {
  const { layout, violations } = judgeLayout(design, claimed)
  if (violations.length > 0) throw new Error(`${design.name}: in the layout found, ${violations[0].message}`)
  if (costOf(layout) > costOf(claimed) * (1 + 1e-9))
    throw new Error(`${design.name}: the layout found costs ${costOf(layout)}, not ${costOf(claimed)}`)
}

/**
 * Times a search from its construction, in the app's slices and with its local search on a second thread, but
 * with no database. Throws if the layout that it ends with is not valid, or costs more than it says.
 */
export async function drive(design: Design, { seconds, hint, alone, until }: Plan): Promise<Run> {
  const began = performance.now()
  const search = new Search(design, { hint })
  let improver: ImproverThread | undefined
  let milliseconds = 0
  try {
    while (milliseconds < seconds * 1000) {
      search.run({ milliseconds: SLICE_MILLISECONDS })
      milliseconds = performance.now() - began
      const progress = search.progress()
      if (until?.(progress, milliseconds) || search.finished || progress.status === 'infeasible') break
      if (!alone && milliseconds > IMPROVER_AFTER_MILLISECONDS) {
        improver ??= new ImproverThread(design, search)
        improver.exchange()
      }
      await nextTurn()
    }
  } finally {
    improver?.end()
  }
  for (const layout of search.report().layouts) checkClaim(design, layout)
  return { ...search.progress(), milliseconds, search }
}

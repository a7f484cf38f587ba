import { capitalize } from '../../../src/board/wording.ts'
import { BY_COST, BY_LENGTH, proofScope, type Terms, termsOf } from '../../../src/design/claims.ts'
import type { Design } from '../../../src/design/types.ts'
import { costOf } from '../../../src/routes/layouts.ts'
import type { SearchReport, SearchStatus } from '../../../src/search/types.ts'

function statusWords(status: SearchStatus, { best }: Terms): string {
  return {
    optimal: `${capitalize(best)} possible`,
    feasible: `Valid, not proven ${best}`,
    infeasible: 'No wiring can meet these',
    unknown: 'No valid wiring found yet',
  }[status]
}

/** For a list of stored searches, which have a `bestCost` only where cost is not length. */
export function storedStatusWords({ status, bestCost }: { status: SearchStatus; bestCost?: number }): string {
  return statusWords(status, bestCost === undefined ? BY_LENGTH : BY_COST)
}

export interface Verdict {
  tone: 'good' | 'info' | 'warn' | 'bad'
  title: string
  detail: string
}

/** What was found before a drag is not true of what the canvas shows during it. */
export const DURING_A_DRAG: Verdict = {
  tone: 'info',
  title: 'Moving…',
  detail: 'Results wait until you let go.',
}

/** Rounded up to two digits, since it is a promise. */
export function gapText(cost: number, lowerBound: number): string {
  const percent = Math.max(0.01, (100 * (cost - lowerBound)) / lowerBound)
  const step = Math.min(1, Math.max(0.01, 10 ** Math.floor(Math.log10(percent) - 1)))
  return `${Number((Math.ceil(percent / step - 1e-9) * step).toFixed(2))}%`
}

/** Where a search stands, in plain words. */
export function verdictOf(report: SearchReport | undefined, running: boolean, design: Design): Verdict {
  const terms = termsOf(design)
  const words = (status: SearchStatus): string => statusWords(status, terms)
  const scope = proofScope(design)
  if (report?.status === 'infeasible') {
    const detail = `It is proven that no layout meets all the constraints${scope}.`
    return { tone: 'bad', title: words('infeasible'), detail }
  }
  const best = report?.layouts.at(0)
  if (report && best) {
    if (report.proven > 0)
      return {
        tone: 'good',
        title: words('optimal'),
        detail: `Proven: no valid wiring is ${terms.better}${scope}.`,
      }
    return {
      tone: 'info',
      title:
        // A gap of 100% or more tells nobody anything.
        2 * report.lowerBound > costOf(best)
          ? `Within ${gapText(costOf(best), report.lowerBound)} of the ${terms.best}`
          : words('feasible'),
      detail: running
        ? `It meets every constraint. Looking for a ${terms.better} one, or a proof${scope}.`
        : `It meets every constraint. Resume to look for a ${terms.better} one${scope}.`,
    }
  }
  if (running) return { tone: 'info', title: 'Searching…', detail: 'Looking for a first valid wiring.' }
  return report
    ? { tone: 'warn', title: words('unknown'), detail: 'The search is paused. One may still exist.' }
    : { tone: 'info', title: 'Not searched yet', detail: 'Start the search to wire this design.' }
}

// What a splice saves is the cost of the best valid layout without it, less that of the best with it, while the
// other splices stay where they are. The best with it costs no more than the layout in hand. So a floor under the
// layouts without it, the least saving above that layout, is a proof, whether or not that layout is the best.
import type { Design, Pin } from '../design/types.ts'
import { costOf } from '../routes/layouts.ts'
import { bestLayout, type Errand, type Finding, ifValid } from './bestLayout.ts'
import { type Brief, hasRules } from './placing.ts'
import { type Floors, spanningFloors } from './spanningFloors.ts'
import type { Outcome } from './types.ts'

/** Costs that differ by less than this share are equal. */
const TIE = 1e-9
/** The share of the work left that may go into a cheaper layout with the same splices. */
const REWIRING = 0.25
/** Where there is not enough for all, a few searches of this much work tell more than many that hardly begin. */
const LEAST_SEARCH = 0.05

type Terms = Pick<Brief, 'rules' | 'minSaving'>

/** Either an outcome that shows some splices not to be worth making, or those that may yet not be. */
export type Verdict = { rival: Outcome } | { unproven: Pin[] }

function withoutPins({ design, splices }: Outcome, gone: Pin[]): { design: Design; splices: Pin[] } {
  const dropped = new Set(gone)
  const isKept = (pin: Pin): boolean => !dropped.has(pin)
  return { design: { ...design, pins: design.pins.filter(isKept) }, splices: splices.filter(isKept) }
}

/** Checks that each splice saves the least that is asked. All its searches share one amount of work. */
export class Audit {
  private readonly brief: Terms
  private readonly work: number
  private readonly report: (share: number) => void
  private left: number

  constructor(brief: Terms, work: number, report: (share: number) => void) {
    this.brief = brief
    this.left = this.work = work
    this.report = report
  }

  get hasWork(): boolean {
    return this.left > 0
  }

  spend(work: number): void {
    this.left -= work
  }

  /** A rival has fewer splices, or the same ones and a cheaper layout. */
  check(outcome: Outcome): Verdict {
    const floors = spanningFloors(outcome.design, outcome.splices, this.brief.rules.routes)
    const floorOf = (splice: Pin): number => floors.without.get(splice)!
    const doubtful = outcome.splices
      .filter((splice) => floorOf(splice) < this.target(outcome, 1))
      .sort((a, b) => floorOf(a) - floorOf(b))
    if (doubtful.length === 0) return { unproven: [] }
    return hasRules(outcome.design)
      ? this.bySearch(outcome, doubtful)
      : this.bySpanningTrees(outcome, doubtful, floors)
  }

  /** A layout with so many splices less must cost this much, for them to be worth making. */
  private target({ layout }: Outcome, splices: number): number {
    const cost = costOf(layout)
    return cost + splices * Math.max(this.brief.minSaving * (1 - TIE), cost * TIE)
  }

  /** With no rules the floors are layouts. All the doubtful go at once, unless together they pay. */
  private bySpanningTrees(outcome: Outcome, doubtful: Pin[], floors: Floors): Verdict {
    const isLightest = floors.cost >= costOf(outcome.layout) * (1 - TIE)
    for (const gone of isLightest ? [doubtful, doubtful.slice(0, 1)] : [[]]) {
      const fewer = withoutPins(outcome, gone)
      const { wires, cost } = spanningFloors(fewer.design, [], this.brief.rules.routes)
      const layout = cost < this.target(outcome, gone.length) && ifValid(fewer.design, { wires })
      if (layout) return { rival: { ...fewer, layout } }
    }
    return { unproven: doubtful }
  }

  private bySearch(outcome: Outcome, doubtful: Pin[]): Verdict {
    const { design, layout } = outcome
    if (!this.hasWork) return { unproven: doubtful }
    const rewired = this.search(design, { known: layout, work: REWIRING * this.left }).layout
    if (rewired && costOf(rewired) < costOf(layout) * (1 - TIE))
      return { rival: { ...outcome, layout: rewired } }

    const target = this.target(outcome, 1)
    let unproven = doubtful
    // The second pass gives the hard ones what the easy ones have left.
    for (let pass = 0; pass < 2; pass++) {
      const waiting = unproven
      unproven = []
      for (const [i, splice] of waiting.entries()) {
        if (!this.hasWork) return { unproven: [...unproven, ...waiting.slice(i)] }
        const fewer = withoutPins(outcome, [splice])
        const work = Math.max(LEAST_SEARCH, this.left / (waiting.length - i + 1 - pass))
        const found = this.search(fewer.design, { start: layout, target, work })
        if (found.layout && costOf(found.layout) < target)
          return { rival: { ...fewer, layout: found.layout } }
        if (!found.proven && found.floor < target) unproven.push(splice)
      }
    }
    return { unproven }
  }

  private search(design: Design, errand: Errand): Finding {
    const found = bestLayout(design, errand, (work) =>
      this.report(Math.min(1, 1 - (this.left - work) / this.work)),
    )
    this.spend(found.work)
    return found
  }
}

import { judgeLayout } from '../constraints/violations.ts'
import type { Design, Layout, Pin } from '../design/types.ts'
import { PointIndex } from '../geometry/pointIndex.ts'
import { costOf } from '../routes/layouts.ts'
import { Audit } from './audit.ts'
import { cheaper } from './bestLayout.ts'
import { renumbered, splicedDesign, wiringOf } from './conversion.ts'
import { type Brief, placeSplices } from './placing.ts'
import type { Outcome, SpliceProgress } from './types.ts'

/** After each outcome that is not valid, so many pins round each fault keep their wires. */
const FROZEN_PINS = [4, 8, 16, 64, 256]
/** What it takes for the splices to settle after a failed check, in the search's seconds. */
const SETTLING_A_PIN = 5e-4

interface Wired {
  design: Design
  layout: Layout
}

/** An outcome that has passed its checks, with the splices for which those fell short of a proof. */
export interface Audited extends Outcome {
  unproven: Pin[]
}

/** Turns valid layouts into other valid layouts, with other splices. */
export class Outcomes {
  private readonly brief: Brief
  private readonly report: (progress: SpliceProgress) => void

  constructor(brief: Brief, report: (progress: SpliceProgress) => void) {
    this.brief = brief
    this.report = report
  }

  /** The best splices found for a layout that has none. The searches that check them share `work`. */
  best(unspliced: Layout, work: number): Audited | undefined {
    const { brief, report } = this
    const start = { design: brief.design, layout: unspliced }
    const audit = new Audit(brief, work, (share) => report({ stage: 'checking', share }))
    let best = this.from(start, {}, (share) => report({ stage: 'placing', share }))
    // One splice less changes what the others save, so all are checked again.
    while (best?.splices.length) {
      // Settling may add splices, so it ends with the work. After that they only go.
      const maySettle = audit.hasWork
      const verdict = audit.check(best)
      if ('unproven' in verdict) return { ...best, ...verdict }
      const settled = maySettle ? this.from(verdict.rival, { settling: true }, () => undefined) : undefined
      audit.spend(SETTLING_A_PIN * best.design.pins.length)
      best = settled ?? renumbered(brief.design, verdict.rival)
    }
    return undefined
  }

  /**
   * The cheaper of an unproven layout and what is left of an outcome with its splices taken out. The placing
   * rewires too, and what that alone gains is not the splices' saving.
   */
  withoutSplices(spliced: Outcome, unproven: Layout): Layout {
    const show = (share: number): void => this.report({ stage: 'comparing', share })
    const bare = this.from(spliced, { minSaving: costOf(unproven) }, show)
    return cheaper(unproven, bare?.splices.length === 0 ? bare.layout : undefined)
  }

  /** Places until the outcome is valid: a splice can reroute wires that the placing took to be settled. */
  private from(start: Wired, changes: Partial<Brief>, show: (share: number) => void): Outcome | undefined {
    const { design: own, rules } = this.brief
    const wiring = wiringOf(start.design, start.layout, own.pins.length)
    const frozen = new Set<number>()
    for (let attempt = 0; ; attempt++) {
      const placed = placeSplices({ ...this.brief, ...changes, frozen }, wiring, show)
      const { design, splices, given } = splicedDesign(own, rules.board, placed)
      const { layout, violations } = judgeLayout(design, given)
      if (violations.length === 0) return { design, splices, layout }
      const count = FROZEN_PINS.at(attempt)
      if (count === undefined) return undefined
      const index = new PointIndex(rules.board.x, rules.board.y)
      for (const { at } of violations) for (const pin of index.nearestTo(...at, count)) frozen.add(pin)
    }
  }
}

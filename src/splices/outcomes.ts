import { judgeLayout } from '../constraints/violations.ts'
import type { Design, Layout, Pin } from '../design/types.ts'
import { PointIndex } from '../geometry/pointIndex.ts'
import { costOf } from '../routes/layouts.ts'
import { bestLayout, cheaper } from './bestLayout.ts'
import { splicedDesign, wiringOf } from './conversion.ts'
import { type Brief, hasRules, placeSplices } from './placing.ts'
import type { SpliceProgress } from './types.ts'

/** After each outcome that is not valid, so many pins round each fault keep their wires. */
const FROZEN_PINS = [4, 8, 16, 64, 256]
/** Costs that differ by less than this share are equal. */
const TIE = 1e-9

interface Wired {
  design: Design
  layout: Layout
}

/** A design with new splices, and a layout of it that the inspector has passed. */
export interface Outcome extends Wired {
  splices: Pin[]
}

/** Turns valid layouts into other valid layouts, with other splices. */
export class Outcomes {
  private readonly brief: Brief
  private readonly report: (progress: SpliceProgress) => void

  constructor(brief: Brief, report: (progress: SpliceProgress) => void) {
    this.brief = brief
    this.report = report
  }

  /** The best splices found for a layout that has none. The search of the spliced design gets `seconds`. */
  best(unspliced: Layout, seconds: number): Outcome | undefined {
    const { brief, report } = this
    const start = { design: brief.design, layout: unspliced }
    let best = this.from(start, {}, (share) => report({ stage: 'placing', share }))
    const began = performance.now()
    const left = (): number => seconds - (performance.now() - began) / 1000
    // Under rules the search may join the same pins in quite another way, which leaves some splices idle.
    while (best?.splices.length && hasRules(brief.design) && left() > 0) {
      const rival = this.rivalOf(best, left, () => report({ stage: 'checking', share: 1 - left() / seconds }))
      const settled = rival && this.from(rival, { settling: true }, () => undefined)
      if (!settled) break
      best = settled
    }
    return best?.splices.length ? best : undefined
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

  /** A cheaper layout with the same splices or, where proofs come quickly, one that is as good with one less. */
  private rivalOf(
    { design, layout, splices }: Outcome,
    left: () => number,
    show: () => void,
  ): Wired | undefined {
    const cost = costOf(layout)
    const had = left()
    const found = bestLayout(design, had / 2, layout, show)
    if (found.layout && costOf(found.layout) < cost * (1 - TIE)) return { design, layout: found.layout }
    if (!found.proven || (had - left()) * splices.length > left()) return undefined
    for (const splice of splices) {
      if (left() <= 0) break
      const fewer = { ...design, pins: design.pins.filter((pin) => pin !== splice) }
      const { layout } = bestLayout(fewer, left(), undefined, show)
      if (layout && costOf(layout) - cost < Math.max(this.brief.minSaving * (1 - TIE), cost * TIE))
        return { design: fewer, layout }
    }
    return undefined
  }

  /** Places until the outcome is valid: a splice can reroute wires that the placing took to be settled. */
  private from(start: Wired, changes: Partial<Brief>, show: (share: number) => void): Outcome | undefined {
    const { design: own, rules } = this.brief
    const wiring = wiringOf(start.design, start.layout, own.pins.length)
    const frozen = new Set<number>()
    for (const count of FROZEN_PINS) {
      const placed = placeSplices({ ...this.brief, ...changes, frozen }, wiring, show)
      const { design, splices, given } = splicedDesign(own, rules.board, placed)
      const { layout, violations } = judgeLayout(design, given)
      if (violations.length === 0) return { design, splices, layout }
      const index = new PointIndex(rules.board.x, rules.board.y)
      for (const { at } of violations) for (const pin of index.nearestTo(...at, count)) frozen.add(pin)
    }
    return undefined
  }
}

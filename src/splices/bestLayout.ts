// The exact search, limited by counted work and not by the clock, so that one design always gets the same answer.
import { InputError } from '../board/inputError.ts'
import { judgeLayout } from '../constraints/violations.ts'
import type { Design, GivenLayout, Layout } from '../design/types.ts'
import { costOf } from '../routes/layouts.ts'
import { Search } from '../search/search.ts'

/** Work is in seconds of a usual processor. A step takes longer with more pins, up to `most`. */
const STEP = { least: 2e-4, aPin: 2e-5, most: 1.5e-3 }
/** Each net takes some short steps, however easy it is. */
const FIRST_STEPS = { aNet: 40, work: 2e-5 }
const SETTING_UP_A_PIN = 3e-5
const STEPS_A_LOOK = 4

export interface Errand {
  work: number
  /** A layout to beat. It is ignored unless it is valid. */
  known?: GivenLayout
  /** Wires to start from. They need not be a layout. */
  start?: GivenLayout
  /** The search ends once it is known whether some layout costs less than this. */
  target?: number
  /** It ends at this `performance.now()`, even with work left. */
  deadline?: number
}

export interface Finding {
  /** The cheapest valid layout that was given or found. */
  layout?: Layout
  /** It is proven that none is cheaper. */
  proven: boolean
  /** No valid layout costs less. */
  floor: number
  work: number
}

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

/** `report` is told the work done so far. */
export function bestLayout(design: Design, errand: Errand, report: (work: number) => void): Finding {
  const { target, deadline = Infinity } = errand
  const known = errand.known && ifValid(design, errand.known)
  const start = known ?? errand.start
  const search = new Search(design, { hint: start && { wires: start.wires } })
  const nets = new Set(design.pins.map(({ net = '' }) => net)).size
  const stepWork = Math.min(STEP.most, Math.max(STEP.least, STEP.aPin * design.pins.length))
  let work = SETTING_UP_A_PIN * design.pins.length
  for (let step = 1; work < errand.work && !search.finished && performance.now() < deadline; step++) {
    report(work)
    // With no time, it takes just one step.
    search.run({ milliseconds: 0 })
    work += step <= FIRST_STEPS.aNet * nets ? FIRST_STEPS.work : stepWork
    // A look passes over every net.
    if (step % (STEPS_A_LOOK * nets) > 0) continue
    const { status, lowerBound, bestLength = Infinity, bestCost = bestLength } = search.progress()
    if (status === 'infeasible') break
    if (target !== undefined && (bestCost < target || lowerBound >= target)) break
    if (known && costOf(known) < bestCost) search.offer(known)
  }
  const { status, layouts, lowerBound } = search.report()
  return {
    layout: known ? cheaper(known, layouts.at(0)) : layouts.at(0),
    proven: status === 'optimal' || status === 'infeasible',
    floor: status === 'infeasible' ? Infinity : lowerBound,
    work,
  }
}

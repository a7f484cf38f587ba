import { judgeLayout } from '../../constraints/violations.ts'
import { InputError } from '../../board/inputError.ts'
import { LIMITS } from '../../board/limits.ts'
import { plural } from '../../board/wording.ts'
import { jumperCount, proofScope, termsOf } from '../../design/claims.ts'
import { costText, lengthText, trimmed } from '../../design/figures.ts'
import type { Design, Layout } from '../../design/types.ts'
import { costOf, isPriced } from '../../routes/layouts.ts'
import { type Coloring, coloringOf } from '../coloring.ts'
import { type CutWire, cutWires } from '../cutting.ts'
import { type Schedule, scheduleOf } from '../schedule.ts'
import type { ExportOptions, Standing } from '../types.ts'

/** A layout that has been checked, with all that an export says of it. */
export interface Job {
  design: Design
  /** Routed and measured afresh. */
  layout: Layout
  schedule: Schedule
  /** In the order to fit them. */
  wires: CutWire[]
  coloring: Coloring
  length: number
  /** What is proven of the layout, in words. */
  standing: string
  options: ExportOptions
  warnings: string[]
  /** Set by a writer of pages. */
  pages?: number
}

function describeStanding({ rank, lowerBound }: Standing, design: Design, layout: Layout): string {
  const [{ best, measure }, scope] = [termsOf(design), proofScope(design)]
  if (rank === 1) return `Proven ${best}${scope}`
  if (rank !== undefined) return `Not the ${best}: proven number ${rank} in order of ${measure}${scope}`
  if (!lowerBound || lowerBound < 0) return `Valid but not proven ${best}`
  // Rounded up, so that the claim stays true.
  const percent = Math.max(1, Math.ceil((costOf(layout) / lowerBound - 1) * 10_000 - 1e-9)) / 100
  return `Valid but not proven ${best}: within ${percent}% of it${scope}`
}

/** The layout's figures: its cost where that is not its length, its length, and what it is made of. */
export function figuresOf({ design, layout }: Job): string[] {
  const splices = design.pins.filter(({ splice }) => splice).length
  const jumpers = jumperCount(layout)
  return [
    isPriced(design) && `Cost ${trimmed(costText(costOf(layout), design))}`,
    `Length ${trimmed(lengthText(layout.length, design.units))}`,
    plural(layout.wires.length, 'wire'),
    jumpers > 0 && plural(jumpers, 'jumper'),
    splices > 0 && plural(splices, 'splice'),
  ].filter((figure) => figure !== false)
}

function allowance(options: ExportOptions, name: 'slack' | 'strip'): number {
  const value = options[name] ?? 0
  if (value >= 0 && value <= LIMITS.coordinate) return value
  throw new InputError(`the ${name} allowance must be from 0 to ${LIMITS.coordinate}, not ${value}`)
}

/** Every export of wires starts here, so none can show a layout that is not valid. */
export function prepareJob(design: Design, given: Layout, standing: Standing, asked: ExportOptions): Job {
  const { layout, violations } = judgeLayout(design, given, 1)
  if (violations.length > 0)
    throw new InputError(`the layout is not valid, so it is not exported: ${violations[0].message}`)
  const { bench } = design
  const { mirrored = bench?.mirrored, slack = bench?.slack, strip = bench?.strip } = asked
  const options = { ...asked, mirrored, slack, strip, fitToPage: asked.fitToPage ?? bench?.fitToPage }
  const schedule = scheduleOf(design, layout)
  const allowances = { slack: allowance(options, 'slack'), strip: allowance(options, 'strip') }
  return {
    design,
    layout,
    schedule,
    wires: cutWires(schedule, { ...bench, ...allowances }),
    coloring: coloringOf(design, schedule, options.colorBy),
    length: layout.length,
    standing: describeStanding(standing, design, layout),
    options,
    warnings: [],
  }
}

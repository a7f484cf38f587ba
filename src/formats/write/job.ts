import { judgeLayout } from '../../constraints/violations.ts'
import { InputError } from '../../board/inputError.ts'
import { LIMITS } from '../../board/limits.ts'
import type { Design, Layout } from '../../design/types.ts'
import { type Schedule, type ScheduledWire, scheduleOf } from '../schedule.ts'
import type { ExportOptions, Standing } from '../types.ts'

/** A layout that has been checked, with all that an export says of it. */
export interface Job {
  design: Design
  /** Routed and measured afresh. */
  layout: Layout
  schedule: Schedule
  wires: (ScheduledWire & { cutLength: number })[]
  length: number
  /** What is proven of the layout, in words. */
  standing: string
  options: ExportOptions
  warnings: string[]
}

function describeStanding({ rank, lowerBound }: Standing, length: number): string {
  if (rank === 1) return 'Proven shortest'
  if (rank !== undefined) return `Not the shortest: proven number ${rank} in order of length`
  if (!lowerBound || lowerBound < 0) return 'Valid but not proven shortest'
  // Rounded up, so that the claim stays true.
  const percent = Math.max(1, Math.ceil((length / lowerBound - 1) * 10_000 - 1e-9)) / 100
  return `Valid but not proven shortest: within ${percent}% of it`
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
  const options = { ...asked, mirrored, slack, strip }
  const extra = allowance(options, 'slack') + 2 * allowance(options, 'strip')
  const schedule = scheduleOf(design, layout)
  const wires = schedule.wires.map((wire) => ({ ...wire, cutLength: wire.length + extra }))
  const { length } = layout
  return {
    design,
    layout,
    schedule,
    wires,
    length,
    standing: describeStanding(standing, length),
    options,
    warnings: [],
  }
}

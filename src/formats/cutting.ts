// What to cut, or to take from a box of pre-cut wires, and in what order to fit it.
import type { Bench, StockWire } from '../design/bench.ts'
import { STOCK_COLORS } from '../design/bench.ts'
import type { Unit } from '../design/types.ts'
import type { Schedule, ScheduledWire } from './schedule.ts'

export interface CutWire extends ScheduledWire {
  /** With the slack, and both ends to strip. */
  cutLength: number
  /** The shortest pre-cut wire that is long enough, if any is. */
  stock?: StockWire
}

/** A sum that is at a step but for rounding error stays there. */
const SLIGHT = 1e-9
const STOCK_STEPS: Record<Unit, number> = { mm: 10, in: 0.5, mil: 500, m: 0.01 }
const MOST_SUGGESTED = 8

export function showsLevels({ trade, byLevel }: Bench = {}): boolean {
  return trade === 'board' || !!byLevel
}

export function cutWires(
  schedule: Schedule,
  { slack = 0, strip = 0, byLevel, stock = [] }: Bench = {},
): CutWire[] {
  const rising = [...stock].sort((a, b) => a.length - b.length)
  const wires = schedule.wires.map((wire) => {
    const cutLength = wire.length + (slack + 2 * strip)
    return { ...wire, cutLength, stock: rising.find(({ length }) => length >= cutLength * (1 - SLIGHT)) }
  })
  return byLevel ? wires.sort((a, b) => a.level - b.level) : wires
}

/** How many wires take each stock length, in the order of `stock`; and last, how many are too long for all. */
export function stockCounts(wires: CutWire[], stock: StockWire[]): number[] {
  return [...stock, undefined].map((kind) => wires.filter((wire) => wire.stock === kind).length)
}

const roundedUp = (value: number, step: number): number =>
  Number((Math.max(0, Math.ceil(value / step - SLIGHT)) * step).toPrecision(12))

/** A length as a rule or a tape shows it. It is rounded up, so that the wire still reaches. */
export function measurable(length: number, units: Unit): number {
  const metres = length < 10 ? 0.01 : length < 100 ? 0.1 : 1
  return roundedUp(length, { mm: 1, in: 0.05, mil: 50, m: length < 1 ? 0.001 : metres }[units])
}

/** All the wire that is cut for these, each to its measurable length. */
export function totalToCut(wires: CutWire[], units: Unit): number {
  return wires.reduce((sum, { cutLength }) => sum + measurable(cutLength, units), 0)
}

/** A few round lengths, evenly stepped, that serve all the wires. */
export function suggestStock(wires: CutWire[], units: Unit): StockWire[] {
  for (let step = STOCK_STEPS[units]; ; step *= 2) {
    const lengths = new Set(wires.map(({ cutLength }) => roundedUp(cutLength, step) || step))
    if (lengths.size <= MOST_SUGGESTED)
      return [...lengths].sort((a, b) => a - b).map((length, i) => ({ length, color: STOCK_COLORS[i] }))
  }
}

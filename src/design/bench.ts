// How a design is built and printed. It is kept with the design, and the search never reads it.
import { z } from 'zod'
import { LIMITS } from '../board/limits.ts'

export const TRADES = ['board', 'led', 'site', 'panel'] as const
export type Trade = (typeof TRADES)[number]

/** In the order of the resistor code. */
// prettier-ignore
export const STOCK_COLORS = ['brown', 'red', 'orange', 'yellow', 'green', 'blue', 'violet', 'grey', 'white', 'black'] as const
export const MOST_STOCK_LENGTHS = 40

/** Pre-cut wires of one length, from end to end. */
export interface StockWire {
  length: number
  color: (typeof STOCK_COLORS)[number]
}

export interface Bench {
  /** Which trade's options the window offers. */
  trade?: Trade
  mirrored?: boolean
  fitToPage?: boolean
  slack?: number
  strip?: number
  /** Wire-wrap: fit all the wires of one level before any of the next. */
  byLevel?: boolean
  stock?: StockWire[]
}

const allowance = z.number().min(0).max(LIMITS.coordinate)

/** @internal The library's types must not need zod, which is bundled and not installed. */
export const benchSchema: z.ZodType<Bench> = z.strictObject({
  trade: z.enum(TRADES).optional(),
  mirrored: z.boolean().optional(),
  fitToPage: z.boolean().optional(),
  slack: allowance.optional(),
  strip: allowance.optional(),
  byLevel: z.boolean().optional(),
  stock: z
    .array(z.strictObject({ length: allowance.positive(), color: z.enum(STOCK_COLORS) }))
    .max(MOST_STOCK_LENGTHS)
    .optional(),
})

/** What the trade calls the side from which the work is seen mirrored. */
export function otherSide({ trade = 'board' }: Bench = {}): 'underside' | 'back' {
  return trade === 'board' ? 'underside' : 'back'
}

/** Boards and panels are made of parts, whose pins are wired only as the circuit says. */
export function isCircuit({ trade }: Bench = {}): boolean {
  return trade === 'board' || trade === 'panel'
}

export function convertBench(bench: Bench, length: (value: number) => number): Bench {
  const { slack, strip, stock } = bench
  return {
    ...bench,
    ...(slack && { slack: length(slack) }),
    ...(strip && { strip: length(strip) }),
    ...(stock && { stock: stock.map((wire) => ({ ...wire, length: length(wire.length) })) }),
  }
}

/** The design with these settings changed; the same one, if they are so already. What is off is left out. */
export function withBench<Design extends { bench?: Bench }>(design: Design, changes: Bench): Design {
  const { bench: before = {}, ...rest } = design
  const isOn = (value: unknown): boolean => (Array.isArray(value) ? value.length > 0 : !!value)
  const changed = Object.entries(changes).some(([name, value]) => {
    const old = before[name as keyof Bench]
    return value !== old && (isOn(value) || isOn(old))
  })
  if (!changed) return design
  const settings = Object.entries({ ...before, ...changes }).filter(([, value]) => isOn(value))
  return { ...rest, ...(settings.length > 0 && { bench: Object.fromEntries(settings) }) } as Design
}

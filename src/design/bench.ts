// How a design is built and printed. It is kept with the design, and the search never reads it.
import { z } from 'zod'
import { LIMITS } from '../board/limits.ts'

export const TRADES = ['board', 'led', 'site', 'panel'] as const
export type Trade = (typeof TRADES)[number]

export interface Bench {
  /** Which trade's options the window offers. */
  trade?: Trade
  mirrored?: boolean
  slack?: number
  strip?: number
}

const allowance = z.number().min(0).max(LIMITS.coordinate)

export const benchSchema: z.ZodType<Bench> = z.strictObject({
  trade: z.enum(TRADES).optional(),
  mirrored: z.boolean().optional(),
  slack: allowance.optional(),
  strip: allowance.optional(),
})

export function convertBench(bench: Bench, length: (value: number) => number): Bench {
  const { slack, strip } = bench
  return { ...bench, ...(slack && { slack: length(slack) }), ...(strip && { strip: length(strip) }) }
}

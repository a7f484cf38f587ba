import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { parseDesign } from '../../src/design/schema.ts'
import type { Design } from '../../src/design/types.ts'

/** A design with its target, and what is known of its answer. */
export interface Case {
  design: Design
  seconds: number
  /** `open` if no proof is known. */
  status?: 'optimal' | 'infeasible' | 'open'
  /** The proven costs of the cheapest layouts. */
  costs?: number[]
  /** The cost of a layout that is known to be valid. */
  upperBound?: number
  /** Where the figures come from. */
  by?: string
  /** The target is a cost and a proven gap. Without a gap, it is a proof. */
  atMost?: number
  maxGap?: number
}

/** Smaller cases take too little time to compare. */
export const COMPARED_PINS = 30

/** Reads `expected.json`, if there is one. It holds an entry for each design NAME.json beside it. */
export function readCases(folder: string): Case[] {
  if (!existsSync(join(folder, 'expected.json'))) return []
  const read = (name: string): object => JSON.parse(readFileSync(join(folder, `${name}.json`), 'utf8'))
  // Where a layout costs its length, the costs are listed as `lengths`.
  return Object.entries(read('expected')).map(([name, { lengths, ...answer }]) => ({
    seconds: 10,
    costs: lengths,
    ...answer,
    design: { ...parseDesign(read(name)), name },
  }))
}

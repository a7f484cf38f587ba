import { z } from 'zod'
import { UNITS } from '../../src/design/units.ts'
import type { ImportOptions } from '../../src/formats/importTypes.ts'

const text = z.string()

export const importOptions = z.strictObject({
  units: z.enum(UNITS).optional(),
  nets: z.array(text).optional(),
  columns: z.partialRecord(z.enum(['id', 'x', 'y', 'net', 'maxWires']), z.int().min(0).nullable()).optional(),
  decimal: z.enum(['point', 'comma']).optional(),
  yAxis: z.enum(['up', 'down']).optional(),
  sheet: text.optional(),
  encoding: text.optional(),
} satisfies Record<keyof ImportOptions, z.ZodType>)

import { z } from 'zod'
import { LIMITS } from '../../src/board/limits.ts'
import { parseDesign } from '../../src/design/schema.ts'
import { UNITS } from '../../src/design/units.ts'
import { ALL_LAYER_USES, COLUMN_ROLES, type ImportOptions } from '../../src/formats/importTypes.ts'

const text = z.string()

export const importOptions = z.strictObject({
  units: z.enum(UNITS).optional(),
  nets: z.array(text).optional(),
  columns: z.partialRecord(z.enum(COLUMN_ROLES), z.int().min(0).nullable()).optional(),
  decimal: z.enum(['point', 'comma']).optional(),
  yAxis: z.enum(['up', 'down']).optional(),
  sheet: text.optional(),
  encoding: text.optional(),
  crs: text.optional(),
  layers: z.array(z.strictObject({ name: text, use: z.enum(ALL_LAYER_USES) })).optional(),
  pitch: z.number().positive().max(LIMITS.coordinate).optional(),
  gridWidth: z.int().min(1).optional(),
  sources: z.array(text).optional(),
  into: z.unknown().transform(parseDesign).optional(),
  tradeDefaults: z.boolean().optional(),
} satisfies Record<keyof ImportOptions, z.ZodType>)

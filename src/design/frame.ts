// How a design's coordinates relate to those of the file that it came from. The search never reads it.
import { z } from 'zod'

export interface Frame {
  /** The file's Y ran up, as a northing does. It is stored negated, and shown and exported as the file had it. */
  yUp?: boolean
}

export const frameSchema: z.ZodType<Frame> = z.strictObject({ yUp: z.boolean().optional() })

// How a design's coordinates relate to those of the file that it came from. The search never reads it.
import { z } from 'zod'

export const LONGEST_PROJECTION = 5000

export interface Frame {
  /** The file's Y ran up, as a northing does. It is stored negated, and shown and exported as the file had it. */
  yUp?: boolean
  /** Places a site on the Earth: a PROJ string whose easting is x and whose northing is -y, both in metres. */
  projection?: string
}

/** @internal The library's types must not need zod, which is bundled and not installed. */
export const frameSchema: z.ZodType<Frame> = z.strictObject({
  yUp: z.boolean().optional(),
  projection: z.string().min(1).max(LONGEST_PROJECTION).optional(),
})

import { InputError } from '../../../board/inputError.ts'
import { listNames } from '../../../board/wording.ts'
import type { Point } from '../../../design/types.ts'
import type { Job } from '../job.ts'

export interface Pixel {
  id: string
  at: Point
}

/** The pixels in the order in which data reaches them, and the place among them at which each string starts. */
export function stringsOf({ design, schedule, options, warnings }: Job): {
  pixels: Pixel[]
  starts: number[]
} {
  const left = new Set<string>()
  for (const { from, source } of schedule.wires) {
    if (from !== source && left.has(from)) {
      throw new InputError(
        `the wiring forks at ${from}, but data runs through one pixel after another, so no map can match it; add the constraint Daisy chain (--max-degree 2)`,
      )
    }
    left.add(from)
  }
  const pins = new Map(design.pins.map((pin) => [pin.id, pin]))
  const pixels: Pixel[] = []
  const starts: number[] = []
  for (const branch of schedule.branches) {
    const ids = branch.pins.filter((id) => schedule.pins.has(id))
    if (ids.length > 0) starts.push(pixels.length)
    for (const { id, x, y } of ids.map((id) => pins.get(id)!))
      pixels.push({ id, at: [options.mirrored ? 0 - x : x, y] })
  }
  if (pixels.length === 0) throw new InputError('no pixel is wired, so there is nothing to map')

  const sources = [...new Set(schedule.branches.flatMap(({ source }) => source ?? []))]
  if (sources.length > 0)
    warnings.push(`a source is taken for a controller, and is not a pixel of the map: ${listNames(sources)}`)
  else if (starts.length === 1)
    warnings.push(`connect the controller to ${pixels[0].id}, which is the map's first pixel`)
  if (starts.length > 1) {
    const strings = starts.map(
      (start, i) => `${(starts[i + 1] ?? pixels.length) - start} from ${pixels[start].id}`,
    )
    warnings.push(
      `set the controller's outputs to these counts of pixels, in this order: ${listNames(strings, 16)}`,
    )
  }
  return { pixels, starts }
}

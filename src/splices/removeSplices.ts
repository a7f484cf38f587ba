import type { Edited } from '../design/edits/edit.ts'
import { deletePins } from '../design/edits/pins.ts'
import type { Design, Pin } from '../design/types.ts'

/** The splices of these nets, or of all. */
export function splicesOf({ pins }: Design, nets?: string[]): Pin[] {
  const named = nets && new Set(nets)
  return pins.filter(({ splice, net = '' }) => splice && (named?.has(net) ?? true))
}

export function removeSplices(design: Design, nets?: string[]): Edited {
  const ids = new Set(splicesOf(design, nets).map(({ id }) => id))
  return ids.size > 0 ? deletePins(design, ids) : { design, notes: [] }
}

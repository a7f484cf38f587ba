// What the pin table and the inspector do with typed values. Each returns why, if it refuses.
import { assignNet } from '../../../src/design/edits/nets.ts'
import { movePins, type PinIds, renamePin } from '../../../src/design/edits/pins.ts'
import { setLoads } from '../../../src/design/edits/sources.ts'
import type { Pin } from '../../../src/design/types.ts'
import { selectionOf } from '../../state/selection.ts'
import type { Workspace } from '../../state/workspace.svelte.ts'
import { shownY } from '../../ui/coordinates.ts'

export function typeName(workspace: Workspace, { id }: Pin, text: string): string | undefined {
  const name = text.trim()
  return workspace.tryEdit('Rename a pin', (design) => renamePin(design, id, name), {
    select: selectionOf([name]),
  })
}

export function typeNet(workspace: Workspace, ids: PinIds, text: string): string | undefined {
  return workspace.tryEdit('Assign to a net', (design) => assignNet(design, ids, text.trim()))
}

export function typeLoad(workspace: Workspace, ids: PinIds, load?: number): string | undefined {
  return workspace.tryEdit('Change the load', (design) => setLoads(design, ids, load))
}

/** Moves the pins together, by as much as takes a coordinate `from` one shown value `to` another. */
export function typeCoordinate(
  workspace: Workspace,
  ids: PinIds,
  axis: 'x' | 'y',
  from: number,
  to: number,
): void {
  workspace.edit('Move pins', (design) =>
    movePins(design, ids, axis === 'x' ? [to - from, 0] : [0, shownY(design, to - from)]),
  )
}

import type { CommandId } from '../../src/commands.ts'
import { limitPins, pinLimits, rulingOf } from '../../src/design/edits/constraints.ts'
import { disconnectPins } from '../../src/design/edits/nets.ts'
import { pinsWithIds } from '../../src/design/edits/pins.ts'
import { unmarkSources } from '../../src/design/edits/sources.ts'
import type { Wire } from '../../src/design/types.ts'
import type { App } from '../state/app.svelte.ts'
import type { CanvasState } from '../state/canvas.svelte.ts'
import type { MenuItem } from '../ui/menu.ts'
import { itemOf } from './actions.ts'
import { ruleWire } from './editing.ts'

const LIMITS = [
  { most: 1, label: '1 wire: an end' },
  { most: 2, label: '2 wires' },
  { most: 3, label: '3 wires' },
  { most: undefined, label: 'No limit of its own' },
]

function group(items: MenuItem[], heading?: string): MenuItem[] {
  return items.map((item, i) => (i === 0 ? { ...item, startsGroup: true, heading } : item))
}

function limitItems(canvas: CanvasState): MenuItem[] {
  const { design, selection } = canvas.doc
  const limits = pinLimits(design)
  return LIMITS.map(({ most, label }) => ({
    label,
    checked: [...selection.pins].every((id) => limits.get(id) === most),
    run: () => canvas.edit('Limit wires', (design) => limitPins(design, selection.pins, most)),
  }))
}

function sourceItems(app: App, canvas: CanvasState): MenuItem[] {
  const { design, selection } = canvas.doc
  const pins = pinsWithIds(design, selection.pins)
  const marked = new Set(pins.filter(({ source }) => source).map(({ id }) => id))
  const mark = {
    ...itemOf(app.actions, 'edit.source'),
    ...(pins.length > 1 && { label: 'Make these sources…' }),
  }
  const unmark = {
    label: marked.size > 1 ? 'No longer sources' : 'No longer a source',
    run: () => canvas.edit('Unmark a source', (design) => unmarkSources(design, marked)),
  }
  return [...(marked.size < pins.length ? [mark] : []), ...(marked.size > 0 ? [unmark] : [])]
}

export function wireItems(canvas: CanvasState, wire: Wire): MenuItem[] {
  const now = rulingOf(canvas.doc.design, wire)
  return (['required', 'forbidden'] as const).map((ruling) => ({
    label: ruling === 'required' ? 'Require' : 'Forbid',
    checked: now === ruling,
    run: () => ruleWire(canvas, wire, now === ruling ? undefined : ruling),
  }))
}

/** The menu for what is selected. */
export function contextMenu(app: App, canvas: CanvasState): MenuItem[] {
  const { pins, wire, constraint } = canvas.doc.selection
  const commands = (...ids: CommandId[]): MenuItem[] => ids.map((id) => itemOf(app.actions, id))
  if (canvas.building) return commands('view.fit', 'view.mirror')
  if (constraint !== undefined) return commands('edit.delete')
  if (wire) return wireItems(canvas, wire)
  if (pins.size === 0) return commands('edit.paste', 'edit.selectAll', 'place.typed', 'view.fit')
  const disconnect = {
    label: 'Disconnect',
    run: () => canvas.edit('Disconnect', (design) => disconnectPins(design, pins)),
  }
  return [
    ...sourceItems(app, canvas),
    ...group(limitItems(canvas), pins.size === 1 ? 'Limit its wires' : 'Limit the wires of each'),
    ...group([...commands('edit.assignNet', 'edit.selectNet'), disconnect]),
    ...group(commands('edit.copy', 'edit.duplicate', 'edit.delete')),
  ]
}

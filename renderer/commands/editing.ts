// The edits that act on the selection, shared by commands, menus and the inspector.
import { KINDS, type KindName } from '../../src/constraints/kinds.ts'
import {
  addConstraint,
  removeConstraint,
  ruleWires,
  rulingOf,
  type WireRuling,
} from '../../src/design/edits/constraints.ts'
import { copiesOf } from '../../src/design/edits/copies.ts'
import { snapped } from '../../src/design/edits/edit.ts'
import { newConstraint } from '../../src/design/edits/newConstraint.ts'
import { setPhoto } from '../../src/design/edits/photo.ts'
import { deletePins, pinsWithIds } from '../../src/design/edits/pins.ts'
import { renumberPins } from '../../src/design/edits/renumber.ts'
import { scheduleOf } from '../../src/formats/schedule.ts'
import type { PickedFile } from '../../src/api.ts'
import type { Constraint, Wire } from '../../src/design/types.ts'
import { readPhoto } from '../canvas/photoFile.ts'
import { roundLength } from '../canvas/view.ts'
import type { CanvasState } from '../state/canvas.svelte.ts'
import { NOTHING, selectionOf } from '../state/selection.ts'

export function ruleWire(canvas: CanvasState, wire: Wire, ruling: WireRuling | undefined): void {
  const label = ruling ? { required: 'Require a wire', forbidden: 'Forbid a wire' }[ruling] : 'Free a wire'
  canvas.edit(label, (design) => ruleWires(design, [wire], ruling))
}

function deleteConstraint(canvas: CanvasState, index: number): void {
  canvas.edit('Delete a constraint', (design) => removeConstraint(design, index), { select: NOTHING })
}

/** Deleting a wire of the layout forbids it; deleting a required or forbidden one frees it. */
export function deleteSelection(canvas: CanvasState): void {
  const { pins, constraint, wire, photo } = canvas.doc.selection
  if (constraint !== undefined) deleteConstraint(canvas, constraint)
  else if (wire) ruleWire(canvas, wire, rulingOf(canvas.doc.design, wire) ? undefined : 'forbidden')
  else if (photo) canvas.edit('Remove the photo', (design) => setPhoto(design, undefined))
  else canvas.edit('Delete pins', (design) => deletePins(design, pins))
}

export function duplicatePins(canvas: CanvasState): void {
  const { design, selection } = canvas.doc
  canvas.addPins('Duplicate', () =>
    copiesOf(design, pinsWithIds(design, selection.pins), [canvas.gridStep, canvas.gridStep]),
  )
}

export function selectNets({ doc }: CanvasState): void {
  const nets = new Set(pinsWithIds(doc.design, doc.selection.pins).map(({ net = '' }) => net))
  doc.selection = selectionOf(doc.design.pins.filter(({ net = '' }) => nets.has(net)).map(({ id }) => id))
}

/** The layout on screen becomes the choice, since a search of the new names might settle on an equal one. */
export function renumber(canvas: CanvasState): void {
  const { workspace, doc } = canvas
  const layout = workspace.layout!
  const order = scheduleOf(doc.design, layout).branches.flatMap(({ pins }) => pins)
  const renumbered = renumberPins(doc.design, order)
  if (renumbered === doc.design)
    return workspace.services.toasts.show({ tone: 'info', text: 'The pins are in wiring order already.' })
  workspace.chooser.keepOverEdit(layout)
  canvas.edit('Renumber the pins', () => renumbered, { select: NOTHING })
}

/** Adds a constraint and selects it, so that its form is open. Unless it is `given`, its values suit the view. */
export function createConstraint(canvas: CanvasState, kind: KindName, given?: Constraint): void {
  const { view, gridStep, doc } = canvas
  const { pins, wire } = doc.selection
  const pin = pinsWithIds(doc.design, pins).at(0)
  const near = {
    pin,
    wire,
    gridStep,
    centre: view.centre,
    span: Math.min(view.width, view.height) / view.scale,
  }
  canvas.edit(
    `Add “${KINDS[kind].title}”`,
    (design) => addConstraint(design, given ?? newConstraint(kind, design, near)),
    {
      select: { pins, constraint: doc.design.constraints.length },
    },
  )
  if (kind === 'keepOut' || kind === 'keepIn') canvas.finish()
}

/** Lays a photo over most of the view, and asks for the two points that scale it. */
export async function placePhoto(canvas: CanvasState, file: PickedFile): Promise<void> {
  const { image, aspect } = await readPhoto(file)
  const { view } = canvas
  const width = Number(((0.8 * Math.min(view.width, view.height * aspect)) / view.scale).toPrecision(3))
  const height = width / aspect
  const [x, y] = snapped([view.centre[0] - width / 2, view.centre[1] - height / 2], roundLength(canvas.pixel))
  const photo = { image, x, y, width, height }
  canvas.edit('Add a photo', (design) => setPhoto(design, photo), { select: { ...NOTHING, photo: true } })
  canvas.setTool('scale')
}

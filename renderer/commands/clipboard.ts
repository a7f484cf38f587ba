import { copiesOf } from '../../src/design/edits/copies.ts'
import { offset } from '../../src/design/edits/edit.ts'
import { deletePins, pinsWithIds, positionOf } from '../../src/design/edits/pins.ts'
import { emptyDesign, parseDesign } from '../../src/design/schema.ts'
import type { Design, Pin, Point } from '../../src/design/types.ts'
import { convertDesign } from '../../src/design/units.ts'
import { needsTextMark } from '../../src/formats/spreadsheetText.ts'
import { type App, PASTED } from '../state/app.svelte.ts'
import type { CanvasState } from '../state/canvas.svelte.ts'
import { shownY } from '../ui/coordinates.ts'
import { isWholeDesign } from './files.ts'
import { offerNetlist } from './netlists.ts'
import { shortcutText } from './shortcuts.ts'

const OWN_TYPE = 'application/x-spanwire+json'

/** The window's own menus can read at most the clipboard's text, so the last copy is also kept here. */
let lastCopy: { text: string; own: string } | undefined

/** A name as a spreadsheet's cell: on one line, and never a formula. */
function cell(name: string): string {
  const line = name.replace(/[\t\r\n]/g, ' ')
  const text = needsTextMark(line) ? `'${line}` : line
  return text.includes('"') ? `"${text.replaceAll('"', '""')}"` : text
}

/** A paste from one of the window's own menus brings no data, and may not be allowed to fetch it. */
function readClipboard(): Promise<string> {
  return navigator.clipboard.readText().catch(() => {
    if (lastCopy) return lastCopy.text
    throw new Error(
      `This menu cannot read the clipboard. Press ${shortcutText({ shortcut: 'CmdOrCtrl+V' })}.`,
    )
  })
}

function tableOf(design: Design, pins: Pin[]): string {
  const [across, down] = design.frame?.yUp ? ['easting', 'northing'] : ['x', 'y']
  const isFed = pins.some(({ source, load }) => source || load !== undefined)
  const rows = [
    ['id', `${across} (${design.units})`, `${down} (${design.units})`, 'net', 'load', 'source'],
    ...pins.map(({ id, x, y, net = '', load = 1, source }) => [
      cell(id),
      x,
      shownY(design, y),
      cell(net),
      load,
      source ? 'yes' : 'no',
    ]),
  ]
  return rows.map((row) => (isFed ? row : row.slice(0, -2)).join('\t')).join('\n')
}

/** Copies the selected pins, as a design for Spanwire and as a table for a spreadsheet. */
export function copyPins(canvas: CanvasState, event: ClipboardEvent): void {
  const { design, selection } = canvas.doc
  const pins = pinsWithIds(design, selection.pins)
  if (pins.length === 0 || !event.clipboardData) return
  const text = tableOf(design, pins)
  lastCopy = { text, own: JSON.stringify({ ...emptyDesign(), units: design.units, pins }) }
  event.clipboardData.setData('text/plain', text)
  event.clipboardData.setData(OWN_TYPE, lastCopy.own)
  event.preventDefault()
  if (event.type === 'cut' && !canvas.building)
    canvas.edit('Cut', (design) => deletePins(design, selection.pins))
}

export async function paste(app: App, data?: DataTransfer | null): Promise<void> {
  const text = data ? data.getData('text/plain') : await readClipboard()
  const own = data?.getData(OWN_TYPE) || (text === lastCopy?.text && lastCopy.own)
  const canvas = app.canvas?.building ? undefined : app.canvas
  if (own && canvas) return pasteOwn(canvas, parseDesign(JSON.parse(own)))
  if (text.trim() === '' || offerNetlist(app, text)) return
  const file = { name: PASTED, bytes: new TextEncoder().encode(text) }
  if (canvas && !isWholeDesign(file)) app.addFile(canvas, file)
  else app.importFile(file)
}

/** The first pin lands at the pointer; with the pointer elsewhere, the pins land a step from where they were. */
function pasteOwn(canvas: CanvasState, copied: Design): void {
  const { pins } = convertDesign(copied, canvas.doc.design.units)
  const { pointer, gridStep } = canvas
  const atPointer = pointer && offset(positionOf(pins[0]), canvas.snap(pointer))
  const by: Point = atPointer?.some((part) => part !== 0) ? atPointer : [gridStep, gridStep]
  canvas.addPins('Paste', (design) => copiesOf(design, pins, by))
  canvas.revealPins(canvas.doc.selection.pins)
}

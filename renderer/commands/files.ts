import type { PickedFile } from '../../src/api.ts'
import { LIMITS } from '../../src/board/limits.ts'
import { isPhotoFile } from '../canvas/photoFile.ts'
import type { App } from '../state/app.svelte.ts'
import { placePhoto } from './editing.ts'
import { offerNetlist } from './netlists.ts'

/** One of Spanwire's own files, which has settings of its own and so opens apart. */
export function isWholeDesign({ bytes }: PickedFile): boolean {
  return /^\s*\{[^]*"(?:format|pins|constraints)"\s*:/.test(new TextDecoder().decode(bytes.subarray(0, 4096)))
}

/**
 * Opens a file that was dropped or named. A picture goes under the open design, a netlist connects it, and pins
 * fill a design that was just started for a trade. All else becomes a design of its own.
 */
export async function openFile(app: App, file: PickedFile | File): Promise<void> {
  if (file instanceof File && file.size > LIMITS.fileBytes) {
    throw new Error(`${file.name}: the file is larger than the limit of ${LIMITS.fileBytes / 2 ** 20} MB.`)
  }
  const picked =
    file instanceof File ? { name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) } : file
  if (offerNetlist(app, picked)) return
  const { canvas } = app
  if (!isPhotoFile(picked)) {
    const awaitsPins = canvas?.doc.design.bench?.trade && canvas.doc.design.pins.length === 0
    return awaitsPins && !isWholeDesign(picked) ? app.addFile(canvas, picked) : app.importFile(picked)
  }
  if (!canvas) throw new Error(`${picked.name}: open a design first, and the picture goes under its pins.`)
  await placePhoto(canvas, picked)
}

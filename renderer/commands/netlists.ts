import type { PickedFile } from '../../src/api.ts'
import { pinFinder } from '../../src/design/edits/netlists.ts'
import type { Design } from '../../src/design/types.ts'
import { isNetlist } from '../../src/formats/read/netlist.ts'
import type { App, NetlistText } from '../state/app.svelte.ts'

const HEAD_BYTES = 8192

function decode(bytes: Uint8Array): string {
  const text = new TextDecoder(bytes[0] === 0xff && bytes[1] === 0xfe ? 'utf-16le' : 'utf-8').decode(bytes)
  // The last character of a file's head may be cut in two.
  return text.slice(0, -1).includes('\ufffd') ? new TextDecoder('windows-1252').decode(bytes) : text
}

export function netlistOf({ name, bytes }: PickedFile): NetlistText {
  return { name, text: decode(bytes) }
}

export function pinTest({ pins }: Design): (name: string) => boolean {
  const find = pinFinder(pins)
  return (name) => find(name) !== undefined
}

/** Offers to connect the open design from pasted text or a file, and tells whether that is a netlist. */
export function offerNetlist(app: App, given: string | PickedFile): boolean {
  const { canvas } = app
  const head = typeof given === 'string' ? given : decode(given.bytes.subarray(0, HEAD_BYTES))
  if (!canvas || canvas.building || !isNetlist(head, pinTest(canvas.doc.design))) return false
  app.dialog = { kind: 'netlist', given: typeof given === 'string' ? { text: given } : netlistOf(given) }
  return true
}

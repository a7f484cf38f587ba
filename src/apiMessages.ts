// How the calls and events of api.ts travel: as MessagePack, in order, over Electron's IPC or a WebSocket.
import { decode, decodeAsync, encode, Encoder } from '@msgpack/msgpack'
import type { ApiEvent, Failure, PickedFile } from './api.ts'
import { LIMITS } from './board/limits.ts'
import { eachInSteps, type Steps } from './board/steps.ts'

/** Room for the largest file that may be imported, and for what goes with it. */
export const MOST_MESSAGE_BYTES = LIMITS.fileBytes + 2 ** 20

export interface CallMessage {
  id: number
  method: string
  args: unknown[]
}

export type HostMessage =
  { id: number; value?: unknown } | { id: number; failure: Failure } | { event: ApiEvent }

/** An export that has yet to be put somewhere. */
export interface ExportedFile extends PickedFile {
  warnings: string[]
}

/** The window's end of the line. On the desktop, it is all that the preload script exposes. */
export interface Line {
  send(bytes: Uint8Array): void
  listen(receive: (bytes: Uint8Array) => void): void
}

const PACKING = { ignoreUndefined: true }
/** Far more than any design needs, and few enough that a false length cannot exhaust memory. */
const UNPACKING = { maxArrayLength: 2 ** 22, maxMapLength: 2 ** 16 }
/** MessagePack's first bytes for a list and a map whose length follows in 32 bits. */
const FORMATS = { list: 0xdd, map: 0xdf }
const ITEMS_A_STEP = 128

export function pack(message: CallMessage | HostMessage): Uint8Array {
  // Cut to size, since IPC would copy the whole of the buffer behind a view.
  return encode(message, PACKING).slice()
}

function heading(format: number, length: number): Uint8Array {
  return Uint8Array.of(format, length >>> 24, length >>> 16, length >>> 8, length)
}

/** As `pack`, with long lists taken a part at a time. */
export function* packInSteps(message: CallMessage): Steps<Uint8Array> {
  const encoder = new Encoder(PACKING)
  const pieces: Uint8Array[] = []
  function* add(value: unknown): Steps {
    if (Array.isArray(value)) {
      pieces.push(heading(FORMATS.list, value.length))
      for (const [i, item] of value.entries()) {
        if (value.length <= ITEMS_A_STEP) yield* add(item)
        else pieces.push(encoder.encode(item))
        if (i % ITEMS_A_STEP === 0) yield
      }
    } else if (value?.constructor === Object) {
      const fields = Object.entries(value).filter(([, field]) => field !== undefined)
      pieces.push(heading(FORMATS.map, fields.length))
      for (const keyOrField of fields.flat()) yield* add(keyOrField)
    } else pieces.push(encoder.encode(value))
  }
  yield* add(message)
  const bytes = new Uint8Array(pieces.reduce((sum, { length }) => sum + length, 0))
  let filled = 0
  yield* eachInSteps(pieces, (piece) => {
    bytes.set(piece, filled)
    filled += piece.length
  })
  return bytes
}

export function unpack(bytes: Uint8Array): unknown {
  return decode(bytes, UNPACKING)
}

/** As `unpack`, a piece of the message at a time. */
export function unpackPieces(pieces: AsyncIterable<Uint8Array>): Promise<unknown> {
  return decodeAsync(pieces, UNPACKING)
}

/** What both hosts offer first when the user picks a file. */
export const FILE_ENDINGS = {
  design: [
    'json',
    'csv',
    'tsv',
    'txt',
    'xlsx',
    'pos',
    'xy',
    'mnt',
    'kicad_pcb',
    'ipc',
    'd356',
    '356',
    'net',
    'tsp',
    'geojson',
    'yaml',
    'yml',
    'xmodel',
  ],
  image: ['png', 'jpg', 'jpeg', 'webp'],
}

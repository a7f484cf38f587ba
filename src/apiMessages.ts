// How the calls and events of api.ts travel: as MessagePack, in order, over Electron's IPC or a WebSocket.
import { decode, encode } from '@msgpack/msgpack'
import type { ApiEvent, Failure, PickedFile } from './api.ts'
import { LIMITS } from './board/limits.ts'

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

export function pack(message: CallMessage | HostMessage): Uint8Array {
  // Cut to size, since IPC would copy the whole of the buffer behind a view.
  return encode(message, { ignoreUndefined: true }).slice()
}

export function unpack(bytes: Uint8Array): unknown {
  // Far more than any design needs, and few enough that a false length cannot exhaust memory.
  return decode(bytes, { maxArrayLength: 2 ** 22, maxMapLength: 2 ** 16 })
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

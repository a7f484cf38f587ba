// What the browser does itself, where the desktop has the main process do it.
import { ApiError, type Client, type PickedFile } from '../../src/api.ts'
import { type ExportedFile, FILE_ENDINGS } from '../../src/apiMessages.ts'
import { LIMITS } from '../../src/board/limits.ts'
import { designJson } from '../../src/formats/write/designJson.ts'
import { Caller } from './caller.ts'

const STOPPED =
  'Spanwire has stopped, so nothing more can be saved. Start it again, and open its new address.'

export function callOverSocket(): Promise<Caller> {
  const socket = new WebSocket(`ws://${location.host}${location.pathname}`)
  socket.binaryType = 'arraybuffer'
  const caller = new Caller({
    send: (bytes) => socket.send(bytes as Uint8Array<ArrayBuffer>),
    listen: (receive) => socket.addEventListener('message', ({ data }) => receive(new Uint8Array(data))),
  })
  return new Promise((resolve) => {
    socket.addEventListener('open', () => resolve(caller))
    socket.addEventListener('close', () => {
      caller.break(STOPPED)
      resolve(caller)
    })
  })
}

function download({ name, bytes }: PickedFile): void {
  const href = URL.createObjectURL(new Blob([bytes as Uint8Array<ArrayBuffer>]))
  Object.assign(document.createElement('a'), { href, download: name }).click()
  setTimeout(() => URL.revokeObjectURL(href), 60_000)
}

async function pickFile(kind: keyof typeof FILE_ENDINGS): Promise<PickedFile | undefined> {
  const accept = FILE_ENDINGS[kind].map((ending) => `.${ending}`).join()
  const input = Object.assign(document.createElement('input'), { type: 'file', accept })
  await new Promise((resolve) => {
    input.onchange = input.oncancel = resolve
    input.click()
  })
  const file = input.files?.[0]
  if (!file) return undefined
  if (file.size > LIMITS.fileBytes)
    throw new ApiError(
      'input',
      `${file.name}: it is larger than the limit of ${LIMITS.fileBytes / 2 ** 20} MB`,
    )
  return { name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) }
}

export function browserCalls(caller: Caller): Partial<Client> {
  return {
    async exportLayout(request) {
      const file = await caller.call<ExportedFile>('renderExport', request).catch((error): ExportedFile => {
        // A tab outlives its server, and must still be able to give up its unsaved design.
        const { design, format } = request
        if (!design || format !== 'json') throw error
        return {
          name: `${design.name}.json`,
          bytes: new TextEncoder().encode(designJson(design)),
          warnings: [],
        }
      })
      download(file)
      return { name: file.name, warnings: file.warnings }
    },
    pickFile,
    newWindow: async () => void window.open(location.href, '_blank', 'noopener'),
    // A browser has no native menu, and sends no `closing` event.
    setMenuState: async () => undefined,
    readyToClose: async () => undefined,
  }
}

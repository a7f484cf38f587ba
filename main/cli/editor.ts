import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { resolve } from 'node:path'
import type { PickedFile } from '../../src/api.ts'
import { InputError } from '../../src/board/inputError.ts'
import { isCorrectable } from '../../src/formats/importTypes.ts'
import { findElectron, hasDisplay, sandboxFlags } from '../desktop/findElectron.ts'
import { sandboxRemedy } from '../desktop/sandboxRemedy.ts'
import { readUserFile } from '../files.ts'
import { packageRoot } from '../paths.ts'
import { watchForInterruption } from './interruption.ts'
import type { StoreFlags } from './options.ts'
import { note, print } from './output.ts'

/** An Electron that fails sooner than this never showed a window: it lacks a library, or its sandbox. */
const START_MILLISECONDS = 5000
/** Ubuntu holds on to a process that aborts while it writes a crash report. */
const ABORT_MILLISECONDS = 60_000
const OPENERS: Partial<Record<NodeJS.Platform, string>> = { darwin: 'open', win32: 'explorer' }

/** Refuses a file that the window could do nothing with. A faulty reading can often be corrected there. */
async function readOpenable(path: string): Promise<PickedFile> {
  const file = await readUserFile(path)
  const { previewImport } = await import('../../src/formats/import.ts')
  const preview = await previewImport(file.name, file.bytes)
  if (!isCorrectable(preview)) throw new InputError(`${path}: ${preview.error}`)
  return file
}

/** Resolves when the window has closed, or with why it could not be opened. */
async function runDesktop(
  database: string,
  path: string | undefined,
  stop: AbortSignal,
): Promise<string | undefined> {
  const electron = findElectron()
  if (!electron) return "Electron's binary is not installed"
  if (!hasDisplay()) return 'There is no display for a window'
  const args = [...sandboxFlags(), packageRoot, `--db=${database}`, ...(path ? [resolve(path)] : [])]
  // Editors that are built on Electron set this in their terminals.
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: undefined }
  const began = performance.now()
  const child = spawn(electron, args, { env, stdio: 'inherit' })
  stop.addEventListener('abort', () => child.kill())
  const [code] = await once(child, 'exit').catch(() => [null])
  const isOwnExit = code === 0 || code === 2 || stop.aborted
  const lasted = isOwnExit ? Infinity : performance.now() - began
  const remedy = lasted < ABORT_MILLISECONDS ? sandboxRemedy(electron) : undefined
  if (remedy) {
    note(...remedy)
    return 'Electron does not start without its sandbox'
  }
  if (lasted < START_MILLISECONDS) return 'Electron does not start here'
  process.exitCode = code ?? 1
  return undefined
}

function openInBrowser(address: string): void {
  spawn(OPENERS[process.platform] ?? 'xdg-open', [address], { stdio: 'ignore', detached: true })
    .on('error', () => note('No browser could be started: open the address yourself.'))
    .unref()
}

async function runBrowser(
  database: string,
  openFile: PickedFile | undefined,
  open: boolean,
  stop: AbortSignal,
): Promise<void> {
  const { serveBrowser } = await import('../browser/server.ts')
  const { openEditorStore } = await import('../service/editorStore.ts')
  const { Service } = await import('../service/service.ts')
  const { store, problem } = openEditorStore(database)
  const service = new Service(store)
  try {
    const host = await serveBrowser(service, { storageProblem: problem, openFile })
    if (problem) note(`spanwire: warning: ${problem}`)
    print([host.address])
    note('The editor is at this address until you press Ctrl-C.')
    if (open && hasDisplay()) openInBrowser(host.invitation)
    if (!stop.aborted) await once(stop, 'abort')
    await host.close()
  } finally {
    await service.close()
  }
}

export async function edit(
  path: string | undefined,
  flags: StoreFlags & { browser?: boolean; open: boolean },
): Promise<void> {
  const file = path === undefined ? undefined : await readOpenable(path)
  const stop = watchForInterruption()
  if (flags.open && !flags.browser) {
    const obstacle = await runDesktop(flags.db, path, stop)
    if (!obstacle) return
    note(`${obstacle}, so the editor is served to your browser instead.`)
  }
  await runBrowser(flags.db, file, flags.open, stop)
}

// Electron's entry: `[--db=PATH] [FILE]`. A second start opens another window of the first.
import { resolve } from 'node:path'
import { parseArgs } from 'node:util'
import { app, BrowserWindow, dialog } from 'electron'
import { failureOf } from '../failure.ts'
import { readUserFile } from '../files.ts'
import { defaultDatabase, packageVersion } from '../paths.ts'
import { openEditorStore } from '../service/editorStore.ts'
import { Service } from '../service/service.ts'
import { EditorWindow, type Workplace } from './editorWindow.ts'
import { installMenu } from './menu.ts'
import { mayRunUnsandboxed } from './sandboxConsent.ts'
import { confinePages, servePage } from './security.ts'

interface Launch {
  database: string
  file?: string
}

const workplaces = new Map<string, Workplace>()
const windows = new Set<EditorWindow>()
let quitting = false

function readLaunch(): Launch {
  // Electron's and Chromium's own flags are among these.
  const { values, positionals } = parseArgs({
    args: process.argv.slice(1),
    options: { db: { type: 'string' }, require: { type: 'string', short: 'r' } },
    strict: false,
  })
  const file = positionals[process.defaultApp ? 1 : 0]
  return {
    database: typeof values.db === 'string' ? resolve(values.db) : defaultDatabase(),
    file: file && resolve(file),
  }
}

function workplaceOf(database: string): Workplace {
  if (!workplaces.has(database)) {
    const { store, problem } = openEditorStore(database)
    workplaces.set(database, { service: new Service(store), storageProblem: problem })
  }
  return workplaces.get(database)!
}

async function openWindow({ database, file }: Launch): Promise<void> {
  await app.whenReady()
  try {
    const workplace = workplaceOf(database)
    if (windows.size === 0 && !(await mayRunUnsandboxed(workplace.service.store))) return app.quit()
    const editor = new EditorWindow({
      ...workplace,
      openFile: file ? await readUserFile(file) : undefined,
      newWindow: () => void openWindow({ database }),
      onStay: () => (quitting = false),
    })
    windows.add(editor)
    editor.window.on('closed', () => windows.delete(editor))
  } catch (error) {
    dialog.showErrorBox('Spanwire cannot open this', failureOf(error).message)
    if (windows.size === 0) app.exit(2)
  }
}

function runCommand(id: string, launch: Launch): void {
  const focused = [...windows].find(({ window }) => window === BrowserWindow.getFocusedWindow())
  const editor = focused ?? [...windows].at(-1)
  if (editor) editor.runCommand(id)
  else void openWindow({ database: launch.database })
}

/** Quitting waits for each window to save its edits, and then for each search to be saved. */
function quitInOrder(): void {
  app.on('before-quit', () => (quitting = true))
  app.on('window-all-closed', () => {
    if (quitting || process.platform !== 'darwin') app.quit()
  })
  app.on('will-quit', (event) => {
    if (workplaces.size === 0) return
    event.preventDefault()
    const closing = [...workplaces.values()].map(({ service }) => service.close())
    workplaces.clear()
    void Promise.allSettled(closing).then(() => app.exit())
  })
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => app.quit())
}

function start(launch: Launch): void {
  confinePages()
  quitInOrder()
  app.on('second-instance', (_event, _argv, _folder, second) => void openWindow(second as Launch))
  // macOS names files in an event, which at start-up comes before the app is ready.
  app.on('open-file', (event, file) => {
    event.preventDefault()
    if (!app.isReady() && !launch.file) launch.file = file
    else void openWindow({ ...launch, file })
  })
  void app.whenReady().then(async () => {
    servePage()
    installMenu((id) => runCommand(id, launch))
    app.setAboutPanelOptions({ applicationName: 'Spanwire', applicationVersion: packageVersion() })
    await openWindow(launch)
    app.on('activate', () => windows.size || openWindow({ database: launch.database }))
  })
}

const launch = readLaunch()
if (app.requestSingleInstanceLock(launch)) start(launch)
else app.quit()

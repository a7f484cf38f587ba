// The user alone names paths, here. The window sees only a file's name and content.
import { existsSync } from 'node:fs'
import { basename, dirname, extname, join } from 'node:path'
import { app, type BrowserWindow, dialog } from 'electron'
import type { PickedFile } from '../../src/api.ts'
import { FILE_ENDINGS } from '../../src/apiMessages.ts'
import { readUserFile, writeAtomically } from '../files.ts'
import type { Store } from '../store/store.ts'

const SETTINGS = 'dialogs'

/** The folder that was last read from or written to, if it is still there. */
function lastFolder({ settings }: Store): string | undefined {
  const { folder } = settings.get<{ folder: string }>(SETTINGS)
  return folder && existsSync(folder) ? folder : undefined
}

function rememberFolderOf({ settings }: Store, path: string): void {
  settings.remember(SETTINGS, { folder: dirname(path) })
}

export async function pickFile(
  window: BrowserWindow,
  store: Store,
  kind: keyof typeof FILE_ENDINGS,
): Promise<PickedFile | undefined> {
  const filters = [
    {
      name: kind === 'image' ? 'Pictures' : 'Designs, tables, boards, sites and LED maps',
      extensions: FILE_ENDINGS[kind],
    },
    { name: 'All files', extensions: ['*'] },
  ]
  const { filePaths } = await dialog.showOpenDialog(window, {
    defaultPath: lastFolder(store),
    filters,
    properties: ['openFile'],
  })
  if (filePaths.length === 0) return undefined
  rememberFolderOf(store, filePaths[0])
  return readUserFile(filePaths[0])
}

/** Resolves with the name that the file was given, or with nothing if the user cancels. */
export async function saveFile(
  window: BrowserWindow,
  store: Store,
  { name, bytes }: PickedFile,
): Promise<string | undefined> {
  const ending = extname(name).slice(1)
  const { canceled, filePath } = await dialog.showSaveDialog(window, {
    defaultPath: join(lastFolder(store) ?? app.getPath('documents'), name),
    filters: [{ name: ending.toUpperCase(), extensions: [ending] }],
    properties: ['showOverwriteConfirmation', 'createDirectory'],
  })
  if (canceled || !filePath) return undefined
  await writeAtomically(filePath, bytes)
  rememberFolderOf(store, filePath)
  return basename(filePath)
}

export async function confirmLoss(window: BrowserWindow, problem: string): Promise<boolean> {
  const { response } = await dialog.showMessageBox(window, {
    type: 'warning',
    message: 'Your latest changes may not be saved.',
    detail: problem,
    buttons: ['Keep the window open', 'Close anyway'],
    defaultId: 0,
    cancelId: 0,
  })
  return response === 1
}

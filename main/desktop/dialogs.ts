// The user alone names paths, here. The window sees only a file's name and content.
import { basename, dirname, extname, join } from 'node:path'
import { app, type BrowserWindow, dialog } from 'electron'
import type { PickedFile } from '../../src/api.ts'
import { FILE_ENDINGS } from '../../src/apiMessages.ts'
import { readUserFile, writeAtomically } from '../files.ts'

let lastFolder: string | undefined

export async function pickFile(
  window: BrowserWindow,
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
    defaultPath: lastFolder,
    filters,
    properties: ['openFile'],
  })
  if (filePaths.length === 0) return undefined
  lastFolder = dirname(filePaths[0])
  return readUserFile(filePaths[0])
}

/** Resolves with the name that the file was given, or with nothing if the user cancels. */
export async function saveFile(
  window: BrowserWindow,
  { name, bytes }: PickedFile,
): Promise<string | undefined> {
  const ending = extname(name).slice(1)
  const { canceled, filePath } = await dialog.showSaveDialog(window, {
    defaultPath: join(lastFolder ?? app.getPath('documents'), name),
    filters: [{ name: ending.toUpperCase(), extensions: [ending] }],
    properties: ['showOverwriteConfirmation', 'createDirectory'],
  })
  if (canceled || !filePath) return undefined
  await writeAtomically(filePath, bytes)
  lastFolder = dirname(filePath)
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

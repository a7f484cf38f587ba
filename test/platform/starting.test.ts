// What differs between systems, with the system played by a stand-in.
import { EventEmitter } from 'node:events'
import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { rename } from 'node:fs/promises'
import { join } from 'node:path'
import { app, dialog } from 'electron'
import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest'
import { pickFile, saveFile } from '../../main/desktop/dialogs.ts'
import { mayRunUnsandboxed } from '../../main/desktop/sandboxConsent.ts'
import { sandboxRemedy } from '../../main/desktop/sandboxRemedy.ts'
import { whenFitToShow } from '../../main/desktop/showing.ts'
import { writeAtomically } from '../../main/files.ts'
import { openStore, scratchFolder } from './support/scratch.ts'

vi.mock('node:fs/promises', { spy: true })
vi.mock('node:timers/promises', () => ({ setTimeout: async () => {} }))
vi.mock('electron', () => ({
  app: { commandLine: { hasSwitch: vi.fn() }, getPath: () => '/documents' },
  dialog: { showMessageBox: vi.fn(), showOpenDialog: vi.fn(), showSaveDialog: vi.fn() },
}))

afterEach(() => {
  vi.useRealTimers()
  vi.unstubAllEnvs()
  vi.resetAllMocks()
})

function pretend(value) {
  const real = Object.getOwnPropertyDescriptor(process, 'platform')
  Object.defineProperty(process, 'platform', { value })
  onTestFinished(() => Object.defineProperty(process, 'platform', real))
}

describe('writing over a file that another program holds', () => {
  const refusal = () => Object.assign(new Error('operation not permitted'), { code: 'EPERM' })

  function heldFile(platform) {
    const folder = scratchFolder()
    writeFileSync(join(folder, 'cuts.csv'), 'old')
    pretend(platform)
    const content = () => readdirSync(folder).map((name) => readFileSync(join(folder, name), 'utf8'))
    return { write: () => writeAtomically(join(folder, 'cuts.csv'), Buffer.from('new')), content }
  }

  test('on Windows, a brief hold is waited out', async () => {
    const { write, content } = heldFile('win32')
    rename.mockRejectedValueOnce(refusal()).mockRejectedValueOnce(refusal())
    await write()
    expect(content()).toEqual(['new'])
  })

  test.each([
    ['win32', /another program has it open/],
    ['linux', /permission is denied/],
  ])('on %s, a lasting refusal is %s, and the file is as it was', async (platform, cause) => {
    const { write, content } = heldFile(platform)
    rename.mockImplementation(() => Promise.reject(refusal()))
    await expect(write()).rejects.toThrow(cause)
    expect(content()).toEqual(['old'])
  })
})

test.each([[['did-stop-loading']], [['ready-to-show']], [['did-stop-loading', 'ready-to-show']]])(
  'a window is shown once after %j',
  (events) => {
    vi.useFakeTimers()
    const window = Object.assign(new EventEmitter(), {
      webContents: new EventEmitter(),
      isDestroyed: () => false,
    })
    const show = vi.fn()
    whenFitToShow(window, show)
    for (const event of events) (event === 'ready-to-show' ? window : window.webContents).emit(event)
    vi.runAllTimers()
    expect(show).toHaveBeenCalledOnce()
  },
)

test('the file dialogs start in the folder of the last run, if it is still there', async () => {
  const [folder, first] = [scratchFolder(), openStore()]
  dialog.showSaveDialog.mockResolvedValue({ filePath: join(folder, 'a.svg') })
  dialog.showOpenDialog.mockResolvedValue({ filePaths: [] })
  await saveFile({}, first, { name: 'a.svg', bytes: Buffer.from('a') })
  const next = openStore(first.db.path)
  await pickFile({}, next, 'design')
  next.settings.merge('dialogs', { folder: join(folder, 'gone') })
  await pickFile({}, next, 'design')
  expect(dialog.showOpenDialog.mock.calls.map(([, { defaultPath }]) => defaultPath)).toEqual([
    folder,
    undefined,
  ])
})

describe('the sandbox', () => {
  test('where it is denied, the remedy names the helper, and does not turn it off', () => {
    const folder = scratchFolder()
    writeFileSync(join(folder, 'chrome-sandbox'), '')
    pretend('linux')
    const remedy = (uid, isDenied) => sandboxRemedy(join(folder, 'electron'), uid, () => isDenied)?.join('\n')
    expect(remedy(1000, true)).toContain(`sudo chmod 4755 '${join(folder, 'chrome-sandbox')}'`)
    expect(remedy(1000, true)).not.toContain('--no-sandbox')
    expect([remedy(1000, false), remedy(0, true)]).toEqual([undefined, undefined])
  })

  test('an AppImage without it asks first, until told not to', async () => {
    const store = openStore()
    const warn = vi.spyOn(console, 'error').mockImplementation(() => {})
    onTestFinished(() => warn.mockRestore())
    vi.stubEnv('APPIMAGE', '/home/Spanwire.AppImage')
    expect(await mayRunUnsandboxed(store)).toBe(true)
    expect(warn).not.toHaveBeenCalled()

    app.commandLine.hasSwitch.mockImplementation((name) => name === 'no-sandbox')
    const answers = [
      { response: 0, checkboxChecked: true },
      { response: 1, checkboxChecked: false },
      { response: 1, checkboxChecked: true },
    ]
    for (const answer of answers) {
      dialog.showMessageBox.mockResolvedValueOnce(answer)
      expect(await mayRunUnsandboxed(store)).toBe(answer.response === 1)
    }
    expect(await mayRunUnsandboxed(store)).toBe(true)
    expect(dialog.showMessageBox).toHaveBeenCalledTimes(3)
    expect(warn).toHaveBeenCalledTimes(4)
  })
})

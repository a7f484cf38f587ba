import { join } from 'node:path'
import { BrowserWindow, dialog, nativeTheme } from 'electron'
import type { MenuState, PickedFile, Settings } from '../../src/api.ts'
import { packageRoot, packageVersion } from '../paths.ts'
import type { Calls } from '../service/calls.ts'
import type { Service } from '../service/service.ts'
import { EDITOR_SETTINGS, type WindowCalls } from '../service/windowCalls.ts'
import { WindowLink } from '../service/windowLink.ts'
import { CHANNEL } from './channel.ts'
import { confirmLoss, pickFile, saveFile } from './dialogs.ts'
import { showMenuState } from './menu.ts'
import { recallPlacement, rememberPlacement } from './placement.ts'
import { isTrustedSender, PAGE_ADDRESS } from './security.ts'
import { whenFitToShow } from './showing.ts'

/** Long enough for a save to wait out a locked database. */
const CLOSING_MILLISECONDS = 8000

export interface Workplace {
  service: Service
  storageProblem?: string
}

export interface WindowOptions extends Workplace {
  openFile?: PickedFile
  newWindow(): void
  /** The user chose to keep the window open. */
  onStay(): void
}

function applyTheme({ theme }: Partial<Settings>): void {
  if (theme === 'light' || theme === 'dark' || theme === 'system') nativeTheme.themeSource = theme
}

export class EditorWindow {
  readonly window: BrowserWindow
  private readonly options: WindowOptions
  /** Present while a page is loaded and has made a call. */
  private link?: WindowLink
  private menuState: MenuState = { disabled: [], checked: [] }
  private closing?: NodeJS.Timeout

  constructor(options: WindowOptions) {
    this.options = options
    const { store } = options.service
    applyTheme(store.settings.get(EDITOR_SETTINGS))
    const { maximized, ...bounds } = recallPlacement(store, BrowserWindow.getAllWindows().length)
    const window = (this.window = new BrowserWindow({
      ...bounds,
      minWidth: 900,
      minHeight: 600,
      show: false,
      title: 'Spanwire',
      icon: join(packageRoot, 'out/icon.png'),
      webPreferences: {
        preload: join(packageRoot, 'out/preload/preload.cjs'),
        sandbox: true,
        contextIsolation: true,
        nodeIntegration: false,
        spellcheck: false,
      },
    }))
    const { webContents } = window
    webContents.ipc.on(CHANNEL, ({ senderFrame }, bytes) => {
      if (isTrustedSender(senderFrame, webContents)) this.connect().receive(bytes)
    })
    webContents.on('did-navigate', () => this.disconnect())
    webContents.on('render-process-gone', () => void this.recover())
    whenFitToShow(window, () => {
      if (maximized) window.maximize()
      window.show()
    })
    window.on('focus', () => showMenuState(this.menuState))
    window.on('close', (event) => {
      event.preventDefault()
      this.askToClose()
    })
    window.on('closed', () => this.disconnect())
    void window.loadURL(PAGE_ADDRESS)
  }

  runCommand(id: string): void {
    this.link?.emit({ type: 'command', id })
  }

  private connect(): WindowLink {
    const send = (bytes: Uint8Array): void => {
      if (!this.window.isDestroyed()) this.window.webContents.send(CHANNEL, bytes)
    }
    return (this.link ??= new WindowLink(this.options.service, send, (shared) => this.hostCalls(shared)))
  }

  private disconnect(): void {
    void this.link?.close()
    this.link = undefined
  }

  private hostCalls(shared: WindowCalls): Partial<Calls> {
    const { window, options } = this
    const { store } = options.service
    return {
      async hostInfo() {
        const { storageProblem, openFile } = options
        options.openFile = undefined
        return { host: 'desktop', version: packageVersion(), storageProblem, openFile }
      },
      setSettings(settings) {
        applyTheme(settings)
        return shared.setSettings(settings)
      },
      async exportLayout(request) {
        const file = await shared.renderExport(request)
        const name = await saveFile(window, store, file)
        return name === undefined ? undefined : { name, warnings: file.warnings }
      },
      pickFile: (kind) => pickFile(window, store, kind),
      newWindow: async () => options.newWindow(),
      setMenuState: async (state) => {
        this.menuState = state
        if ((BrowserWindow.getFocusedWindow() ?? window) === window) showMenuState(state)
      },
      readyToClose: async (problem) => {
        if (this.closing) await this.close(problem)
      },
    }
  }

  /** Gives the page the chance to save first. */
  private askToClose(): void {
    if (!this.link) return void this.close()
    this.closing ??= setTimeout(() => void this.close('The window is not responding.'), CLOSING_MILLISECONDS)
    this.link.emit({ type: 'closing' })
  }

  private async close(problem?: string): Promise<void> {
    clearTimeout(this.closing)
    this.closing = undefined
    if (problem !== undefined && !(await confirmLoss(this.window, problem))) return this.options.onStay()
    if (this.window.isDestroyed()) return
    rememberPlacement(this.options.service.store, this.window)
    this.window.destroy()
  }

  private async recover(): Promise<void> {
    this.disconnect()
    if (this.window.isDestroyed()) return
    const { response } = await dialog.showMessageBox(this.window, {
      type: 'error',
      message: 'This window has crashed.',
      detail: 'All that it showed as saved is kept.',
      buttons: ['Reload', 'Close'],
    })
    if (this.window.isDestroyed()) return
    if (response === 0) this.window.reload()
    else await this.close()
  }
}

import { app, dialog } from 'electron'
import type { Store } from '../store/store.ts'

const SETTINGS = 'sandbox'
const WARNING = "Spanwire is running without Chromium's sandbox."

/**
 * The sandbox is never dropped quietly. An AppImage's launcher turns it off by itself where it would not start,
 * and with no terminal to warn in, so there the user is asked before any page is loaded.
 */
export async function mayRunUnsandboxed({ settings }: Store): Promise<boolean> {
  if (!app.commandLine.hasSwitch('no-sandbox')) return true
  console.error(`spanwire: warning: ${WARNING}`)
  if (!process.env.APPIMAGE || settings.get<{ waived: boolean }>(SETTINGS).waived) return true
  const { response, checkboxChecked } = await dialog.showMessageBox({
    type: 'warning',
    title: 'Spanwire',
    message: WARNING,
    detail:
      'Some systems, such as Ubuntu 24.04, deny it to an AppImage. The sandbox limits the harm that a ' +
      "malicious file could do. To have it, install Spanwire's .deb instead.",
    buttons: ['Quit', 'Go on without it'],
    checkboxLabel: 'Do not ask again',
    defaultId: 0,
    cancelId: 0,
  })
  if (response === 1 && checkboxChecked) settings.remember(SETTINGS, { waived: true })
  return response === 1
}

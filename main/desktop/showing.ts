import type { BrowserWindow } from 'electron'

/** A page that can paint while hidden has done so by then. */
const PAINT_MILLISECONDS = 500

/**
 * Calls `show` once: at the page's first paint, so that the window does not flash white, or else soon after loading
 * has ended, well or badly. On Wayland a hidden window may never paint, and the app would run unseen.
 */
export function whenFitToShow(window: BrowserWindow, show: () => void): void {
  let isShown = false
  const showOnce = (): void => {
    if (isShown || window.isDestroyed()) return
    isShown = true
    show()
  }
  window.once('ready-to-show', showOnce)
  window.webContents.once('did-stop-loading', () => setTimeout(showOnce, PAINT_MILLISECONDS))
}

import { type BrowserWindow, type Rectangle, screen } from 'electron'
import type { Store } from '../store/store.ts'

export interface Placement extends Partial<Rectangle> {
  maximized?: boolean
}

const SETTINGS = 'window'
const FIRST_SIZE = { width: 1360, height: 860 }
const CASCADE_PIXELS = 28

/** Where the last window was, moved down for each one that is open, as far as that is still on a screen. */
export function recallPlacement(store: Store, openWindows: number): Placement {
  const { x, y, width, height, maximized } = { ...FIRST_SIZE, ...store.settings.get<Placement>(SETTINGS) }
  const area = screen.getDisplayMatching({ x: x ?? 0, y: y ?? 0, width, height }).workArea
  const size = { width: Math.min(width, area.width), height: Math.min(height, area.height) }
  if (x === undefined || y === undefined) return size
  const within = (start: number, from: number, room: number): number =>
    Math.max(from, Math.min(start + openWindows * CASCADE_PIXELS, from + room))
  return {
    ...size,
    x: within(x, area.x, area.width - size.width),
    y: within(y, area.y, area.height - size.height),
    maximized,
  }
}

export function rememberPlacement(store: Store, window: BrowserWindow): void {
  store.settings.remember(SETTINGS, { ...window.getNormalBounds(), maximized: window.isMaximized() })
}

// The one table of commands. The native menu, the window's own menus and the keyboard all follow from it.
//
// The window handles every shortcut itself, on both hosts, so the native menu only displays them.

export const MENUS = ['File', 'Edit', 'Place', 'View', 'Search', 'Help'] as const
export type MenuName = (typeof MENUS)[number]

export interface Command {
  id: string
  label: string
  menu: MenuName
  /** In the form of Electron's accelerators. */
  shortcut?: string
  /** A second shortcut, which menus do not show. */
  alias?: string
  checkable?: true
  /** A rule is drawn above it. */
  startsGroup?: true
  /** The system runs it, as this role of a native menu, and the window hears a clipboard event. */
  role?: 'cut' | 'copy' | 'paste'
  /** While a text field has the focus, the command and its keys belong to that field. */
  editsText?: true
}

// prettier-ignore
const TABLE = [
  { id: 'file.new', label: 'New design…', menu: 'File', shortcut: 'CmdOrCtrl+N' },
  { id: 'file.newWindow', label: 'New window', menu: 'File', shortcut: 'CmdOrCtrl+Shift+N' },
  { id: 'file.open', label: 'Open or import…', menu: 'File', shortcut: 'CmdOrCtrl+O' },
  { id: 'file.add', label: 'Add a file to the design…', menu: 'File' },
  { id: 'file.home', label: 'All designs', menu: 'File', shortcut: 'CmdOrCtrl+Shift+H' },
  { id: 'file.save', label: 'Save now', menu: 'File', shortcut: 'CmdOrCtrl+S', startsGroup: true },
  { id: 'file.export', label: 'Export…', menu: 'File', shortcut: 'CmdOrCtrl+E' },
  { id: 'file.searches', label: 'Stored searches…', menu: 'File', startsGroup: true },

  { id: 'edit.undo', label: 'Undo', menu: 'Edit', shortcut: 'CmdOrCtrl+Z', editsText: true },
  { id: 'edit.redo', label: 'Redo', menu: 'Edit', shortcut: 'CmdOrCtrl+Shift+Z', alias: 'CmdOrCtrl+Y', editsText: true },
  { id: 'edit.cut', label: 'Cut', menu: 'Edit', shortcut: 'CmdOrCtrl+X', role: 'cut', editsText: true, startsGroup: true },
  { id: 'edit.copy', label: 'Copy', menu: 'Edit', shortcut: 'CmdOrCtrl+C', role: 'copy', editsText: true },
  { id: 'edit.paste', label: 'Paste', menu: 'Edit', shortcut: 'CmdOrCtrl+V', role: 'paste', editsText: true },
  { id: 'edit.duplicate', label: 'Duplicate', menu: 'Edit', shortcut: 'CmdOrCtrl+D' },
  { id: 'edit.delete', label: 'Delete', menu: 'Edit', shortcut: 'Delete', alias: 'Backspace' },
  { id: 'edit.selectAll', label: 'Select all', menu: 'Edit', shortcut: 'CmdOrCtrl+A', editsText: true, startsGroup: true },
  { id: 'edit.selectNet', label: 'Select the whole net', menu: 'Edit', shortcut: 'Shift+N' },
  { id: 'edit.rotate', label: 'Rotate a quarter turn', menu: 'Edit', shortcut: 'R', startsGroup: true },
  { id: 'edit.assignNet', label: 'Assign to a net…', menu: 'Edit', shortcut: 'N' },
  { id: 'edit.netlist', label: 'Connect from a netlist…', menu: 'Edit' },
  { id: 'edit.renumber', label: 'Renumber in wiring order', menu: 'Edit' },
  { id: 'edit.source', label: 'Make this a source…', menu: 'Edit', shortcut: 'Shift+S', startsGroup: true },
  { id: 'edit.cables', label: 'Cables…', menu: 'Edit' },

  { id: 'tool.select', label: 'Select', menu: 'Place', shortcut: 'V', checkable: true },
  { id: 'tool.pan', label: 'Pan', menu: 'Place', shortcut: 'H', checkable: true },
  { id: 'tool.pin', label: 'Pin', menu: 'Place', shortcut: 'P', checkable: true, startsGroup: true },
  { id: 'tool.row', label: 'Row of pins', menu: 'Place', shortcut: 'L', checkable: true },
  { id: 'tool.grid', label: 'Grid of pins', menu: 'Place', shortcut: 'G', checkable: true },
  { id: 'tool.dip', label: 'DIP package', menu: 'Place', shortcut: 'D', checkable: true },
  { id: 'tool.keepOut', label: 'Keep-out or keep-in', menu: 'Place', shortcut: 'K', checkable: true, startsGroup: true },
  { id: 'tool.wire', label: 'Connect pins', menu: 'Place', shortcut: 'W', checkable: true },
  { id: 'place.typed', label: 'Pin at coordinates…', menu: 'Place', shortcut: 'Shift+P', startsGroup: true },
  { id: 'place.photo', label: 'Background photo…', menu: 'Place' },
  { id: 'place.splices', label: 'Add splices…', menu: 'Place', startsGroup: true },
  { id: 'place.removeSplices', label: 'Remove splices', menu: 'Place' },

  { id: 'view.zoomIn', label: 'Zoom in', menu: 'View', shortcut: 'CmdOrCtrl+=', alias: 'CmdOrCtrl+Plus' },
  { id: 'view.zoomOut', label: 'Zoom out', menu: 'View', shortcut: 'CmdOrCtrl+-' },
  { id: 'view.fit', label: 'Zoom to fit', menu: 'View', shortcut: 'F', alias: 'CmdOrCtrl+0' },
  { id: 'view.grid', label: 'Show the grid', menu: 'View', shortcut: 'Shift+G', checkable: true, startsGroup: true },
  { id: 'view.snap', label: 'Snap to the grid', menu: 'View', shortcut: 'S', checkable: true },
  { id: 'view.labels', label: 'Show pin names', menu: 'View', shortcut: 'Shift+L', checkable: true },
  { id: 'view.halo', label: 'Show spacing', menu: 'View', checkable: true },
  { id: 'view.panels', label: 'Show the side panels', menu: 'View', shortcut: '\\', checkable: true },
  { id: 'view.build', label: 'Build view', menu: 'View', shortcut: 'B', checkable: true, startsGroup: true },
  { id: 'view.mirror', label: 'View from the underside', menu: 'View', shortcut: 'M', checkable: true },
  { id: 'theme.system', label: 'System theme', menu: 'View', checkable: true, startsGroup: true },
  { id: 'theme.light', label: 'Light theme', menu: 'View', checkable: true },
  { id: 'theme.dark', label: 'Dark theme', menu: 'View', checkable: true },

  { id: 'search.toggle', label: 'Start or pause', menu: 'Search', shortcut: 'CmdOrCtrl+Enter' },
  { id: 'search.step', label: 'Step: try one more wiring', menu: 'Search', shortcut: '.' },
  { id: 'search.more', label: 'Find more layouts', menu: 'Search', shortcut: 'Shift+M' },
  { id: 'search.live', label: 'Search after each edit', menu: 'Search', checkable: true, startsGroup: true },

  { id: 'help.shortcuts', label: 'Keyboard shortcuts', menu: 'Help', shortcut: 'F1', alias: '?' },
] as const satisfies readonly Command[]

export type CommandId = (typeof TABLE)[number]['id']

export const COMMANDS: readonly (Command & { id: CommandId })[] = TABLE

/** A shortcut that could also be typing, such as `P` or `Delete`. No native menu may claim it. */
export function isBareKey(shortcut: string): boolean {
  return !shortcut.includes('CmdOrCtrl') && !/^F\d/.test(shortcut)
}

import type { PickedFile } from '../../src/api.ts'
import { type CommandId, COMMANDS } from '../../src/commands.ts'
import { hiddenNets } from '../../src/design/edits/nets.ts'
import { rotatePins } from '../../src/design/edits/pins.ts'
import { isNumberable } from '../../src/design/edits/renumber.ts'
import { removeSplices } from '../../src/splices/removeSplices.ts'
import type { Action, App, OpenDialog } from '../state/app.svelte.ts'
import type { CanvasState, ToolName } from '../state/canvas.svelte.ts'
import type { Switch } from '../state/preferences.svelte.ts'
import { NOTHING, selectionOf } from '../state/selection.ts'
import type { MenuItem } from '../ui/menu.ts'
import { paste } from './clipboard.ts'
import { deleteSelection, duplicatePins, placePhoto, renumber, selectNets } from './editing.ts'
import { focusCanvas } from '../ui/focus.ts'
import { openFile } from './files.ts'
import { offerNetlist } from './netlists.ts'
import { shortcutText } from './shortcuts.ts'

const ZOOM_STEP = 1.4

export function actionsOf(app: App): Record<CommandId, Action> {
  const { canvas, client, preferences, toasts } = app
  const doc = canvas?.doc
  const workspace = canvas?.workspace
  const selection = doc?.selection ?? NOTHING
  const isEditing = canvas?.building === false
  const hasPins = isEditing && selection.pins.size > 0
  const hasSelection = hasPins || selection.constraint !== undefined || selection.wire || selection.photo
  const canSearch = isEditing && workspace!.wireCount > 0
  // Not the search's whole state, which changes several times a second.
  const { running, finished, unexhausted } = workspace?.searcher ?? {}
  const hasMore = canSearch && !running && unexhausted

  const when = (enabled: unknown, run: (canvas: CanvasState) => unknown, checked?: boolean): Action => ({
    run: canvas && enabled ? () => run(canvas) : undefined,
    checked,
  })
  const open = (dialog: OpenDialog) => (): void => void (app.dialog = dialog)
  const tool = (name: ToolName): Action =>
    when(
      isEditing,
      (canvas) => {
        canvas.setTool(name)
        focusCanvas()
      },
      canvas?.toolName === name,
    )
  const preference = (key: Switch): Action => ({
    run: () => preferences.toggle(key),
    checked: preferences.values[key],
  })
  const theme = (name: string): Action => ({
    run: () => preferences.set('theme', name),
    checked: preferences.values.theme === name,
  })
  const pick = (kind: 'design' | 'image', use: (file: PickedFile) => unknown): Promise<void> =>
    toasts.attempt(async () => {
      const file = await client.pickFile(kind)
      if (file) await use(file)
    })

  return {
    'file.new': { run: open({ kind: 'new' }) },
    'file.newWindow': { run: () => toasts.attempt(() => client.newWindow()) },
    'file.open': { run: () => pick('design', (file) => openFile(app, file)) },
    'file.add': when(isEditing, (canvas) =>
      pick('design', (file) => offerNetlist(app, file) || app.addFile(canvas, file)),
    ),
    'file.home': when(true, () => app.goHome()),
    'file.save': when(true, ({ workspace }) => workspace.saver.save()),
    'file.export': when(doc?.design.pins.length, async ({ workspace }) => {
      if (await workspace.settleForExport()) app.dialog = { kind: 'export' }
      else await app.exportDesign()
    }),
    'file.searches': { run: open({ kind: 'searches' }) },

    'edit.undo': when(isEditing && doc?.undoLabel, (canvas) => canvas.cancelGesture() || canvas.doc.undo()),
    'edit.redo': when(isEditing && doc?.redoLabel, (canvas) => canvas.cancelGesture() || canvas.doc.redo()),
    'edit.cut': when(hasPins, () => document.execCommand('cut')),
    'edit.copy': when(selection.pins.size, () => document.execCommand('copy')),
    'edit.paste': { run: () => toasts.attempt(() => paste(app)) },
    'edit.duplicate': when(hasPins, duplicatePins),
    'edit.delete': when(isEditing && hasSelection, deleteSelection),
    'edit.selectAll': when(isEditing, ({ doc }) => {
      const hidden = hiddenNets(doc.design)
      doc.selection = selectionOf(
        doc.design.pins.filter(({ net = '' }) => !hidden.has(net)).map(({ id }) => id),
      )
    }),
    'edit.selectNet': when(hasPins, selectNets),
    'edit.rotate': when(hasPins, (canvas) =>
      canvas.edit('Rotate', (design) => rotatePins(design, selection.pins)),
    ),
    'edit.assignNet': when(hasPins, open({ kind: 'assignNet' })),
    'edit.netlist': when(isEditing && doc?.design.pins.length, open({ kind: 'netlist' })),
    'edit.renumber': when(isEditing && workspace?.layout && doc?.design.pins.some(isNumberable), renumber),
    'edit.source': when(hasPins, open({ kind: 'source' })),
    'edit.cables': when(isEditing, open({ kind: 'cables' })),

    'tool.select': tool('select'),
    'tool.pan': tool('pan'),
    'tool.pin': tool('pin'),
    'tool.row': tool('row'),
    'tool.grid': tool('grid'),
    'tool.dip': tool('dip'),
    'tool.keepOut': tool('keepOut'),
    'tool.wire': tool('wire'),
    'place.typed': when(isEditing, open({ kind: 'newPin' })),
    'place.photo': when(isEditing, (canvas) =>
      canvas.doc.design.photo && !selection.photo
        ? (canvas.doc.selection = { ...NOTHING, photo: true })
        : pick('image', (file) => placePhoto(canvas, file)),
    ),
    'place.splices': when(canSearch, open({ kind: 'splices' })),
    'place.removeSplices': when(isEditing && doc?.design.pins.some(({ splice }) => splice), (canvas) =>
      canvas.edit('Remove splices', removeSplices),
    ),

    'view.zoomIn': when(true, (canvas) => canvas.zoom(ZOOM_STEP)),
    'view.zoomOut': when(true, (canvas) => canvas.zoom(1 / ZOOM_STEP)),
    'view.fit': when(true, (canvas) => canvas.fit()),
    'view.grid': preference('showGrid'),
    'view.snap': preference('snap'),
    'view.labels': preference('showLabels'),
    'view.halo': preference('showHalo'),
    'view.panels': when(true, () => (app.showPanels = !app.showPanels), app.showPanels),
    'view.build': when(
      true,
      (canvas) => canvas.setTool(canvas.building ? 'select' : 'build'),
      canvas?.building,
    ),
    'view.mirror': when(
      true,
      (canvas) => (canvas.view = { ...canvas.view, mirrored: !canvas.mirrored }),
      canvas?.mirrored,
    ),
    'theme.system': theme('system'),
    'theme.light': theme('light'),
    'theme.dark': theme('dark'),

    'search.toggle': when(running || (workspace?.wireCount && !finished), ({ workspace }) =>
      running ? workspace.searcher.pause() : workspace.start(),
    ),
    'search.step': when(hasMore, ({ workspace }) => {
      app.resultsTab = 'search'
      return workspace.step()
    }),
    'search.more': when(hasMore && workspace?.layout, ({ workspace }) => {
      app.resultsTab = 'layouts'
      workspace.view(undefined)
      return workspace.searcher.findMore()
    }),
    'search.live': {
      checked: preferences.values.live,
      run() {
        preferences.toggle('live')
        if (!workspace?.searcher.state) workspace?.searchIfLive()
      },
    },

    'help.shortcuts': { run: open({ kind: 'shortcuts' }) },
  }
}

/** A command as menus and buttons show it. */
export function itemOf(actions: Record<CommandId, Action>, id: CommandId): MenuItem {
  const command = COMMANDS.find((command) => command.id === id)!
  const { run, checked } = actions[id]
  return {
    label: command.label,
    shortcut: shortcutText(command),
    run,
    checked: command.checkable && !!checked,
  }
}

import type { ApiEvent, Client, HostInfo, PickedFile, Session } from '../../src/api.ts'
import type { CommandId } from '../../src/commands.ts'
import type { Trade } from '../../src/design/bench.ts'
import { newDesign } from '../../src/design/trades.ts'
import type { Design, DesignFile, Unit } from '../../src/design/types.ts'
import { commitTyping } from '../ui/focus.ts'
import type { OpenMenu } from '../ui/menu.ts'
import { CanvasState } from './canvas.svelte.ts'
import type { Preferences } from './preferences.svelte.ts'
import { addedPins, NOTHING } from './selection.ts'
import { Toasts } from './toasts.svelte.ts'
import { type Services, Workspace } from './workspace.svelte.ts'

/** Stands for the name of a file, where a table comes from the clipboard. */
export const PASTED = 'Pasted pins'

/** A netlist, with the name of its file unless it was pasted. */
export interface NetlistText {
  name?: string
  text: string
}

export type OpenDialog =
  | { kind: 'import'; file: PickedFile; units?: Unit; into?: Design; onimport(file: DesignFile): void }
  | { kind: 'unsaved'; answer(leave: boolean): void }
  | { kind: 'netlist'; given?: NetlistText }
  | {
      kind:
        'new' | 'source' | 'cables' | 'splices' | 'export' | 'searches' | 'shortcuts' | 'newPin' | 'assignNet'
    }

/** What a command does now. One that cannot be used has no `run`. */
export interface Action {
  run?(): unknown
  checked?: boolean
}

/** The window: the start screen or one open design, and whatever lies over it. */
export class App implements Services {
  readonly client: Client
  readonly host: HostInfo
  readonly preferences: Preferences
  readonly toasts = new Toasts()
  /** Absent on the start screen. */
  canvas = $state.raw<CanvasState>()
  dialog = $state.raw<OpenDialog>()
  menu = $state.raw<OpenMenu>()
  showPanels = $state(true)
  resultsTab = $state<'search' | 'layouts' | 'ties'>('search')
  readonly actions: Record<CommandId, Action>

  /** The commands act on the window, so they are handed in and not imported. */
  constructor(
    client: Client,
    host: HostInfo,
    preferences: Preferences,
    actionsOf: (app: App) => Record<CommandId, Action>,
  ) {
    this.client = client
    this.host = host
    this.preferences = preferences
    this.actions = $derived(actionsOf(this))
  }

  get workspace(): Workspace | undefined {
    return this.canvas?.workspace
  }

  async goHome(): Promise<void> {
    if (await this.leave()) this.canvas = undefined
  }

  /** It gets a session with its first edit. */
  async newDesign(trade?: Trade): Promise<void> {
    if (await this.leave()) this.enter(newDesign(trade))
  }

  async openSession(id: string): Promise<void> {
    const session = await this.toasts.attempt(() => this.client.openSession(id))
    if (session && (await this.leave())) this.enterSession(session)
  }

  /** Opens a design as a new session. If it cannot be stored it opens all the same, and says so. */
  async openDesign(file: DesignFile): Promise<void> {
    if (!(await this.leave())) return
    const session = await this.client.createSession(file).catch(() => undefined)
    if (session) this.enterSession(session)
    else await this.enter(file.design).saver.save()
  }

  /** Shows how a file reads, and hands the design on once the user agrees. */
  importFile(
    file: PickedFile,
    use = (imported: DesignFile): void => void this.openDesign(imported),
    into?: Design,
  ): void {
    const onimport = (imported: DesignFile): void => {
      this.dialog = undefined
      use(imported)
    }
    this.dialog = { kind: 'import', file, units: into?.units, into, onimport }
  }

  /** Shows how a file would join the open design, and adds it once the user agrees. */
  addFile(canvas: CanvasState, file: PickedFile): void {
    const add = ({ design }: DesignFile): void => {
      const { name, pins } = canvas.doc.design
      const takesName = name.startsWith('Untitled') && file.name !== PASTED
      // With all of a design selected, a right click on one pin would act on every pin.
      const select = pins.length > 0 ? addedPins : NOTHING
      canvas.edit('Add a file', () => (takesName ? design : { ...design, name }), { select })
      canvas.followUnits(design.units)
      canvas.finish()
      canvas.fit()
    }
    this.importFile(file, add, canvas.doc.design)
  }

  /** Writes the design on screen to a file, with no need of the database. */
  async exportDesign(): Promise<void> {
    const { workspace } = this
    if (!workspace) return
    const request = { session: workspace.saver.session, design: workspace.doc.design, options: {} }
    const file = await this.toasts.attempt(() => this.client.exportLayout({ ...request, format: 'json' }))
    if (file) this.toasts.show({ tone: 'info', text: `Exported ${file.name}.` })
  }

  /** Takes what another window has stored, in place of the design on screen. */
  async reload(): Promise<void> {
    const { canvas } = this
    if (!canvas) return
    const { saver, doc } = canvas.workspace
    const before = doc.design
    const session = await this.toasts.attempt(() => this.client.openSession(saver.session))
    if (!session || this.canvas !== canvas || doc.design !== before) return
    // The other window is already searching what it stored.
    this.enter(session.design).attach(session)
    if (session.design.units === before.units) this.canvas.view = canvas.view
  }

  handle(event: ApiEvent): void {
    const { workspace } = this
    workspace?.handle(event)
    if (event.type === 'closing') void this.close()
    const isOwn = 'session' in event && event.session === workspace?.saver.session
    if (event.type === 'problem' && !isOwn) this.toasts.show({ tone: 'bad', text: event.message })
    if (event.type === 'changed' && isOwn) void this.catchUp(event.revision)
  }

  /** With unsaved edits of its own, the window waits for its save to report the conflict. */
  private async catchUp(revision: number): Promise<void> {
    const { workspace } = this
    if (!workspace || !(await workspace.saver.save()) || revision <= workspace.saver.revision) return
    await this.reload()
    this.toasts.show({
      tone: 'info',
      text: 'This design was changed in another window, and is now up to date.',
    })
  }

  private async close(): Promise<void> {
    commitTyping()
    const saver = this.workspace?.saver
    if (saver && saver.state !== 'new') await saver.save()
    await this.client.readyToClose(saver?.fault?.message)
  }

  /** Stores the open design and pauses its search. Tells whether it may be left. */
  private async leave(): Promise<boolean> {
    commitTyping()
    const { workspace } = this
    if (!workspace || workspace.saver.state === 'new') return true
    if (await workspace.saver.save()) {
      await workspace.searcher.pause()
      return true
    }
    const leaves = await new Promise<boolean>((answer) => (this.dialog = { kind: 'unsaved', answer }))
    this.dialog = undefined
    return leaves
  }

  private enterSession(session: Session): void {
    const workspace = this.enter(session.design)
    workspace.attach(session)
    if (!workspace.searcher.state) workspace.searchIfLive()
  }

  private enter(design: Design): Workspace {
    const workspace = new Workspace(this, design)
    this.toasts.forgetEdit()
    this.resultsTab = 'search'
    this.canvas = new CanvasState(workspace)
    return workspace
  }
}

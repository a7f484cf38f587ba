import type { ApiEvent, Client, Results, Session } from '../../src/api.ts'
import { ruleWires } from '../../src/design/edits/constraints.ts'
import type { Edited } from '../../src/design/edits/edit.ts'
import { countWires, isUnconnected, pinsByNet } from '../../src/design/edits/nets.ts'
import { sameLayout, wireLabel, wiresNotIn } from '../../src/design/edits/wires.ts'
import { InputError } from '../../src/board/inputError.ts'
import type { Design, Layout, Wire } from '../../src/design/types.ts'
import { listNames, plural } from '../../src/board/wording.ts'
import { keepNetColors } from '../../src/formats/netColors.ts'
import type { Method } from '../../src/search/types.ts'
import { Chooser } from './chooser.svelte.ts'
import { type CommitOptions, DesignDocument } from './document.svelte.ts'
import type { Draft } from './draft.ts'
import type { Preferences } from './preferences.svelte.ts'
import { Saver } from './saver.svelte.ts'
import { Searcher } from './searcher.svelte.ts'
import { chooseShown, laidOf } from './shown.ts'
import { Sketcher } from './sketcher.svelte.ts'
import type { Toasts } from './toasts.svelte.ts'

/** A search that has no layout after this long shows its closest tree in place of the sketch. */
const SKETCH_SECONDS = 1

export interface Services {
  client: Client
  preferences: Preferences
  toasts: Toasts
}

export type Change = (design: Design) => Design | Edited

function strandedText(wires: Wire[]): string {
  return `The new layout leaves out ${plural(wires.length, 'fitted wire')}: ${listNames(wires.map(wireLabel))}.`
}

/** One open design: edits go in, are stored and searched, and come out as the wiring to show. */
export class Workspace {
  readonly services: Services
  readonly doc: DesignDocument
  readonly saver: Saver
  readonly searcher: Searcher
  readonly chooser: Chooser
  private readonly sketcher: Sketcher
  /** An alternative to the layout that counts. */
  private viewed = $state.raw<Layout>()
  private stepping = $state(false)
  /** The design that the searcher and the chooser were last loaded for, if it has not been left since. */
  private loaded?: string
  private best?: Layout
  /** The net that was started last, whose successor is the next to be suggested. */
  lastNet?: string

  private readonly pins = $derived.by(() => this.doc.design.pins)
  readonly nets = $derived(pinsByNet({ pins: this.pins }))
  /** The nets to offer by name: not the many that only hold one unconnected pin. */
  readonly wiredNets = $derived(
    [...this.nets].filter(([net, ids]) => !isUnconnected(net, ids)).map(([net]) => net),
  )
  readonly wireCount = $derived(countWires({ pins: this.pins }))
  readonly hasSources = $derived(this.pins.some(({ source }) => source))
  /** The layout that is built and exported. */
  readonly layout = $derived.by(() => this.chooser.layout ?? this.searcher.layouts.at(0))
  readonly dragging = $derived.by(() => this.doc.draft !== undefined)
  private readonly closest = $derived.by(() => this.searcher.state?.closest)
  private readonly examined = $derived.by(() => (this.stepping ? this.searcher.state?.last : undefined))
  private readonly sketch = $derived.by(() => {
    if (!this.services.preferences.values.live) return undefined
    if (this.dragging) return this.sketcher.sketch
    const { running, state, finished, fault } = this.searcher
    const isEarly = (state?.seconds ?? 0) < SKETCH_SECONDS || !this.closest
    return running && isEarly && !finished && !fault && !this.layout ? this.sketcher.sketch : undefined
  })
  readonly shown = $derived.by(() => {
    // What has been found is of the design as it was before the drag.
    if (this.dragging) return chooseShown({ sketch: this.sketch })
    const { sketch, examined, viewed, layout, closest } = this
    return chooseShown({ sketch, examined, viewed, layout, closest })
  })

  constructor(services: Services, design: Design) {
    const { client } = services
    this.services = services
    this.doc = new DesignDocument(design, (before) => this.edited(before))
    this.saver = new Saver(client, this.doc, (results) => this.load(results))
    this.searcher = new Searcher(client, this.doc, this.saver)
    this.chooser = new Chooser(client, this.doc, this.saver)
    this.sketcher = new Sketcher(client, this.doc)
  }

  /** Takes up a stored session of the document's design. */
  attach(session: Session): void {
    const { plain, guided } = session.searches
    const wasPlain = this.services.preferences.values.plainSession === session.session
    this.searcher.method = wasPlain || (plain && !guided) ? 'plain' : 'guided'
    this.saver.adopt(session)
    this.load(session)
  }

  /** Makes one undoable edit. Returns why, if it cannot be made. */
  tryEdit(label: string, change: Change, options?: CommitOptions): string | undefined {
    try {
      const result = change(this.doc.design)
      const { design, notes } = 'notes' in result ? result : { design: result, notes: [] }
      const known = this.nets
      this.doc.commit(
        label,
        design === this.doc.design ? design : keepNetColors(this.doc.design, design),
        options,
      )
      this.lastNet = this.wiredNets.findLast((net) => !known.has(net)) ?? this.lastNet
      if (notes.length > 0) this.reportNotes(notes)
      return undefined
    } catch (error) {
      if (!(error instanceof InputError)) throw error
      this.doc.draft = undefined
      return error.message
    }
  }

  /** As `tryEdit`, where there is no field to show a refusal in. */
  edit(label: string, change: Change, options?: CommitOptions): void {
    const refusal = this.tryEdit(label, change, options)
    if (refusal) this.services.toasts.show({ tone: 'bad', text: refusal, aboutEdit: true })
  }

  /** As `edit`, with wires that suit the new design: its search starts from them. */
  editWired(label: string, change: Change, wires: Wire[]): void {
    this.sketcher.hold({ length: 0, wires })
    this.edit(label, change)
  }

  /** Goes on in a new session, where the old one cannot take the design. */
  saveAsCopy(): Promise<boolean> {
    this.unload(this.doc.design)
    return this.saver.saveAsNew()
  }

  /** Shows the design as a gesture in progress would leave it. */
  draft(draft: Draft | undefined): void {
    if (draft && !this.dragging && this.shown.wires.length > 0) this.sketcher.hold(laidOf(this.shown))
    this.doc.draft = draft
    if (this.services.preferences.values.live) this.sketcher.follow()
  }

  /** Shows another layout against the one that counts, or with none goes back to that one. */
  view(layout: Layout | undefined): void {
    this.stepping = false
    this.viewed = layout && this.layout && sameLayout(layout, this.layout) ? undefined : layout
  }

  choose(layout: Layout): void {
    const { chooser } = this
    const { toasts } = this.services
    const [before, fitted] = [this.layout, chooser.fitted]
    void toasts.attempt(() => chooser.setFitted(layout, fitted))
    this.view(undefined)
    const stranded = wiresNotIn(fitted, layout.wires)
    if (stranded.length === 0) return
    const run = (): void => void toasts.attempt(() => chooser.setFitted(before!, fitted))
    toasts.show({
      tone: 'warn',
      text: strandedText(stranded),
      action: before && { label: 'Undo', run },
      aboutEdit: true,
    })
  }

  /** Makes what is shown and what would be exported one layout. Tells whether the design is stored. */
  settleForExport(): Promise<boolean> {
    const { layout, chooser, searcher } = this
    this.view(undefined)
    // With no choice, the best of both methods is exported, which may be the other's.
    if (layout && !chooser.choice && searcher.bothHaveLayouts) this.choose(layout)
    return this.saver.save()
  }

  setFitted(fitted: Wire[]): void {
    const { layout } = this
    if (layout) void this.services.toasts.attempt(() => this.chooser.setFitted(layout, fitted))
  }

  start(): void {
    this.stepping = false
    void this.searcher.start({ hint: this.sketcher.hint })
  }

  async step(): Promise<void> {
    this.viewed = undefined
    this.stepping = true
    await this.searcher.step()
  }

  searchIfLive(): void {
    if (this.services.preferences.values.live && this.wireCount > 0) this.start()
  }

  setMethod(method: Method): void {
    if (this.searcher.running) void this.searcher.pause()
    this.searcher.method = method
    this.services.preferences.set('plainSession', method === 'plain' ? this.saver.session : '')
    this.view(undefined)
    // The plain method is there to be stepped through, so it waits.
    if (method === 'guided' && !this.searcher.state) this.searchIfLive()
  }

  handle(event: ApiEvent): void {
    if (!('session' in event) || event.session !== this.saver.session) return
    if (event.type === 'progress') this.searcher.advance(event)
    if (event.type === 'problem') this.searcher.fail(event.message)
    if (event.type !== 'search') return
    this.searcher.take(event.state)
    if (event.state === this.searcher.state) this.noteBest()
  }

  private edited(before: Design): void {
    this.services.toasts.forgetEdit()
    if (this.doc.fingerprint !== this.loaded) {
      this.unload(before)
      this.searchIfLive()
    }
    this.saver.edited()
  }

  private unload(before: Design): void {
    this.chooser.edited(before, this.best)
    this.sketcher.edited(before)
    this.loaded = this.best = undefined
    this.view(undefined)
  }

  private load(results: Results): void {
    // What the window holds for an unchanged design is newer than what a save reports.
    if (results.fingerprint === this.loaded || results.fingerprint !== this.doc.fingerprint) return
    this.loaded = results.fingerprint
    this.searcher.load(results)
    void this.services.toasts.attempt(() => this.chooser.load(results))
    this.noteBest()
  }

  private noteBest(): void {
    const { toasts } = this.services
    const best = (this.best = this.searcher.layouts.at(0))
    if (!best) return
    void toasts.attempt(async () => {
      const stranded = await this.chooser.follow(best, !this.searcher.state?.running)
      if (stranded.length > 0) this.reportStranded(stranded)
    })
    if (!this.dragging) this.sketcher.hold(this.layout ?? best)
  }

  private reportNotes(notes: string[]): void {
    const rest = notes.length > 2 ? ` ${plural(notes.length - 2, 'more constraint')} changed too.` : ''
    this.services.toasts.show({
      tone: 'warn',
      text: notes.slice(0, 2).join(' ') + rest,
      action: { label: 'Undo', run: () => this.doc.undo() },
      aboutEdit: true,
    })
  }

  private reportStranded(wires: Wire[]): void {
    this.services.toasts.show({
      tone: 'warn',
      text: strandedText(wires),
      action: {
        label: wires.length === 1 ? 'Keep it' : 'Keep them',
        run: () => {
          this.edit('Require fitted wires', (design) => ruleWires(design, wires, 'required'))
          this.chooser.expectFitted(wires)
        },
      },
      aboutEdit: true,
    })
  }
}

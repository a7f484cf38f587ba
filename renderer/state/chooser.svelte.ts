import type { Client, Results, Waiting } from '../../src/api.ts'
import { judgeLayout } from '../../src/constraints/violations.ts'
import { carryWires, sameLayout, wiresIn, wiresNotIn } from '../../src/design/edits/wires.ts'
import { InputError } from '../../src/board/inputError.ts'
import type { Design, GivenLayout, Layout, Wire } from '../../src/design/types.ts'
import type { DesignDocument } from './document.svelte.ts'
import type { Saver } from './saver.svelte.ts'

type Held = Pick<Results, 'fingerprint' | 'choice'>
/** With the routes and jumpers that its wires had, to be kept where they still can be. */
type Legacy = Waiting & GivenLayout

function validLayout(design: Design, given: GivenLayout): Layout | undefined {
  try {
    const { layout, violations } = judgeLayout(design, given, 1)
    return violations.length > 0 ? undefined : layout
  } catch (error) {
    if (error instanceof InputError) return undefined
    throw error
  }
}

/**
 * The chosen layout and its ticked-off wires. They are stored for one design, so after an edit they are
 * handed on: the layout if it is still valid, and otherwise the ticks of the wires that the new best shares.
 */
export class Chooser {
  private held = $state.raw<Held>()
  /** What is known to be stored. What is held runs ahead of it, so that a tick shows at once. */
  private confirmed?: Held
  /** What is left of the choice for an earlier design, in the present design's pins. */
  private legacy?: Legacy
  /** The legacy that is stored, so that its ticks outlast the window. */
  private keptLegacy?: Waiting
  private readonly client: Client
  private readonly doc: DesignDocument
  private readonly saver: Saver

  readonly choice = $derived.by(() =>
    this.held?.fingerprint === this.doc.fingerprint ? this.held.choice : undefined,
  )
  readonly layout = $derived(this.choice?.layout)

  constructor(client: Client, doc: DesignDocument, saver: Saver) {
    this.client = client
    this.doc = doc
    this.saver = saver
  }

  /** Notes what to hand on. A choice of the `best` layout with nothing fitted simply follows the search. */
  edited(before: Design, best: Layout | undefined): void {
    const choice = this.held?.choice
    const matters = choice && (choice.fitted.length > 0 || !best || !sameLayout(choice.layout, best))
    const from = this.legacy ?? (matters ? { ...choice.layout, fitted: choice.fitted } : undefined)
    const carry = (wires: Wire[]): Wire[] => carryWires(wires, before.pins, this.doc.design.pins)
    this.held = undefined
    if (!from) return
    const wires = carry(from.wires)
    const details = wires.length === from.wires.length ? from.details : undefined
    this.legacy = { wires, details, fitted: carry(from.fitted) }
  }

  /** Has the next edit hand this layout on, even if it is only the best one. */
  keepOverEdit({ wires, details }: Layout): void {
    this.legacy = { wires, details, fitted: this.fitted }
  }

  /** Takes what is stored for the design on screen. */
  async load({ fingerprint, choice, waiting }: Results & { waiting?: Waiting }): Promise<void> {
    this.held = this.confirmed = { fingerprint, choice }
    if (waiting) {
      this.legacy = this.keptLegacy = waiting
      return
    }
    const { legacy } = this
    if (!legacy) return
    const layout = choice?.layout ?? validLayout(this.doc.design, legacy)
    if (layout || legacy.fitted.length === 0) this.legacy = undefined
    // The later ticks are the truth about the bench, for the wires that they could speak of.
    if (layout)
      await this.store(layout, [...legacy.fitted, ...wiresNotIn(choice?.fitted ?? [], legacy.wires)])
    else await this.saver.afterSave((session) => this.keepLegacy(session))
  }

  /**
   * Moves waiting ticks on to a search's best layout, at once so that they are stored. When the search has
   * `settled`, resolves with the fitted wires that the layout lacks.
   */
  async follow(best: Layout, settled: boolean): Promise<Wire[]> {
    const { legacy } = this
    if (!legacy || this.held?.fingerprint !== this.doc.fingerprint) return []
    if (settled) this.legacy = undefined
    await this.store(best, legacy.fitted)
    return settled ? wiresNotIn(legacy.fitted, best.wires) : []
  }

  /** Adds to the ticks that wait for the next layout. */
  expectFitted(wires: Wire[]): void {
    this.legacy = { wires: [], ...this.legacy, fitted: [...(this.legacy?.fitted ?? []), ...wires] }
  }

  /** All that is on the board, with the wires that wait for a layout. */
  get fitted(): Wire[] {
    return this.legacy?.fitted ?? this.choice?.fitted ?? []
  }

  /** Ticking a wire off makes its layout the choice. */
  setFitted(layout: Layout, fitted: Wire[]): Promise<void> {
    this.legacy = undefined
    return this.store(layout, fitted)
  }

  private async keepLegacy(session: string): Promise<void> {
    const waiting = this.legacy?.fitted.length ? this.legacy : undefined
    if (waiting !== this.keptLegacy)
      await this.client.setWaiting(session, waiting && { wires: waiting.wires, fitted: waiting.fitted })
    this.keptLegacy = waiting
  }

  private async store(next: Layout, ticks: Wire[]): Promise<void> {
    // The same object, so that a tick does not redraw all that depends on the layout.
    const layout = this.layout && sameLayout(this.layout, next) ? this.layout : next
    const fitted = wiresIn(ticks, layout.wires)
    const held = (this.held = { fingerprint: this.doc.fingerprint, choice: { layout, fitted } })
    try {
      await this.saver.afterSave(async (session, fingerprint) => {
        const isStored = layout === this.confirmed?.choice?.layout
        const stored = isStored
          ? layout
          : (await this.client.chooseLayout(session, fingerprint, layout)).layout
        await this.client.setFitted(session, fingerprint, fitted)
        // What is stored is what is exported, and the service may have found cheaper routes for the same wires.
        this.confirmed = sameLayout(stored, layout)
          ? held
          : { fingerprint, choice: { layout: stored, fitted } }
        if (this.held === held) this.held = this.confirmed
        await this.keepLegacy(session)
      })
      if (this.saver.fault) throw this.saver.fault
    } catch (error) {
      if (this.held === held) this.held = this.confirmed
      throw error
    }
  }
}

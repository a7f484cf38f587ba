import { fingerprint } from '../../src/design/fingerprint.ts'
import type { Design } from '../../src/design/types.ts'
import type { Draft } from './draft.ts'
import { existing, NOTHING, type Selection } from './selection.ts'

const UNDO_DEPTH = 500

interface Step {
  label: string
  design: Design
  selection: Selection
}

export interface CommitOptions {
  /** What is selected afterwards. */
  select?: Selection | ((before: Design, after: Design) => Selection)
  /** Joins the step before it, as the repeats of a held key do. */
  continues?: boolean
}

/** The design being edited, with its selection and its history. Designs are never changed in place. */
export class DesignDocument {
  design: Design
  /** Of a drag in progress. Only the canvas shows it. */
  draft = $state.raw<Draft>()
  readonly fingerprint: string
  private selected = $state.raw(NOTHING)
  private past = $state.raw<Step[]>([])
  private future = $state.raw<Step[]>([])
  private readonly onchange: (before: Design) => void

  constructor(design: Design, onchange: (before: Design) => void) {
    this.design = $state.raw(design)
    this.fingerprint = $derived(fingerprint(this.design))
    this.onchange = onchange
  }

  get selection(): Selection {
    return this.selected
  }

  /** Only what the design has can be selected. */
  set selection(selection: Selection) {
    this.selected = existing(selection, this.design)
  }

  get undoLabel(): string | undefined {
    return this.past.at(-1)?.label
  }

  get redoLabel(): string | undefined {
    return this.future.at(-1)?.label
  }

  commit(label: string, design: Design, { select, continues }: CommitOptions = {}): void {
    this.draft = undefined
    if (design === this.design) return
    if (!continues || this.undoLabel !== label)
      this.past = [...this.past.slice(1 - UNDO_DEPTH), this.now(label)]
    this.future = []
    // Constraints are selected by their places, which shift when one comes or goes.
    const constraint =
      design.constraints.length === this.design.constraints.length ? this.selection.constraint : undefined
    const selection = typeof select === 'function' ? select(this.design, design) : select
    this.enter({ label, design, selection: selection ?? { ...this.selection, constraint } })
  }

  undo(): void {
    const step = this.past.at(-1)
    if (!step) return
    this.past = this.past.slice(0, -1)
    this.future = [...this.future, this.now(step.label)]
    this.enter(step)
  }

  redo(): void {
    const step = this.future.at(-1)
    if (!step) return
    this.future = this.future.slice(0, -1)
    this.past = [...this.past, this.now(step.label)]
    this.enter(step)
  }

  private now(label: string): Step {
    return { label, design: this.design, selection: this.selection }
  }

  private enter({ design, selection }: Step): void {
    const before = this.design
    this.design = design
    this.selection = selection
    this.draft = undefined
    this.onchange(before)
  }
}

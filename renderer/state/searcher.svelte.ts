import type { ApiEvent, Client, Results, SearchState } from '../../src/api.ts'
import type { Layout } from '../../src/design/types.ts'
import type { Hint, Method } from '../../src/search/types.ts'
import { messageOf } from '../ui/messageOf.ts'
import type { DesignDocument } from './document.svelte.ts'
import type { Saver } from './saver.svelte.ts'

const MORE_LAYOUTS = 5
const MOST_PLOTTED = 600
const NO_LAYOUTS: Layout[] = []

/** Runs the searches of the design on screen, and holds what they have found. */
export class Searcher {
  method = $state<Method>('guided')
  /** Why the search could not start, or stopped. */
  fault = $state<string>()
  private searches = $state.raw<Results['searches']>({})
  private starts = $state(0)
  private readonly client: Client
  private readonly doc: DesignDocument
  private readonly saver: Saver

  /** The one gate through which results reach the screen: those of another design never pass. */
  readonly state = $derived.by(() => {
    const state = this.searches[this.method]
    return state?.fingerprint === this.doc.fingerprint ? state : undefined
  })
  readonly layouts = $derived(this.state?.layouts ?? NO_LAYOUTS)
  readonly running = $derived(this.starts > 0 || !!this.state?.running)
  readonly finished = $derived(this.state?.status === 'optimal' || this.state?.status === 'infeasible')

  /** More trees are left to examine. */
  readonly unexhausted = $derived(!this.state?.exhausted && this.state?.status !== 'infeasible')

  constructor(client: Client, doc: DesignDocument, saver: Saver) {
    this.client = client
    this.doc = doc
    this.saver = saver
  }

  get bothHaveLayouts(): boolean {
    const { guided, plain } = this.searches
    return [guided, plain].every(
      (state) => state?.fingerprint === this.doc.fingerprint && state.layouts.length > 0,
    )
  }

  load({ searches }: Results): void {
    this.searches = searches
    this.fault = undefined
  }

  take(state: SearchState): void {
    if (state.fingerprint === this.doc.fingerprint)
      this.searches = { ...this.searches, [state.method]: state }
  }

  advance({ method, fingerprint, seconds, progress }: Extract<ApiEvent, { type: 'progress' }>): void {
    const state = this.searches[method]
    if (!state?.running || state.fingerprint !== fingerprint) return
    const { lowerBound, bestLength, bestCost, treesExamined } = progress
    const earlier =
      state.history.length < MOST_PLOTTED ? state.history : state.history.filter((_, i) => i % 2 === 0)
    const history = [...earlier, { seconds, lowerBound, bestLength, bestCost }]
    this.take({ ...state, seconds, lowerBound, treesExamined, history })
  }

  /** The search has stopped on a fault. */
  fail(message: string): void {
    this.fault = message
    if (this.state) this.take({ ...this.state, running: false })
  }

  async start(options: { layouts?: number; hint?: Hint } = {}): Promise<void> {
    const { method } = this
    this.starts++
    await this.request((session) => this.client.startSearch(session, { method, ...options }))
    this.starts--
  }

  findMore(): Promise<void> {
    return this.start({ layouts: this.layouts.length + MORE_LAYOUTS })
  }

  pause(): Promise<void> {
    return this.request((session) => this.client.pauseSearch(session))
  }

  /** Past the last layout asked for, a step goes on towards the next one. */
  step(): Promise<void> {
    return this.request(async (session) => {
      const layouts = this.state?.status === 'optimal' ? this.layouts.length + 1 : undefined
      this.take(await this.client.stepSearch(session, { method: this.method, layouts }))
    })
  }

  /** Forgets this method's search of the design, so that it can be followed from its first tree. */
  reset(): Promise<void> {
    return this.request(async (session) => {
      const { method } = this
      await this.client.pauseSearch(session)
      const stored = await this.client.listSearches()
      const own = stored.filter(
        (search) => search.session === session && search.current && search.method === method,
      )
      await this.client.clearSearches(own.map(({ id }) => id))
      this.forget(method)
    })
  }

  forget(method: Method): void {
    this.searches = { ...this.searches, [method]: undefined }
  }

  private async request(task: (session: string) => Promise<void>): Promise<void> {
    this.fault = undefined
    try {
      await this.saver.afterSave(task)
    } catch (error) {
      this.fault = messageOf(error).replace(/^the /, 'The ')
    }
  }
}

import { ApiError, type SearchState } from '../../src/api.ts'
import type { Design } from '../../src/design/types.ts'
import { isPriced } from '../../src/routes/layouts.ts'
import { Search, STATE_VERSION } from '../../src/search/search.ts'
import type { Hint, Method, RunLimits } from '../../src/search/types.ts'
import type { Claim } from '../store/claims.ts'
import type { SearchHead } from '../store/searches.ts'
import type { Store } from '../store/store.ts'
import { extendHistory } from './history.ts'

/** A search in memory, with its stored twin. After a failed `save` the two differ, and it must be dropped. */
export class SavedSearch {
  readonly search: Search
  /** Search time over all runs. */
  seconds: number
  private readonly store: Store
  private readonly head: SearchHead
  private readonly history: SearchState['history']
  /** A search that is loaded does not know the tree that it examined last, until it examines another. */
  private readonly storedLast: SearchState['last']
  private readonly priced: boolean
  private checkpoints: number

  constructor(store: Store, head: SearchHead, design: Design, hint?: Hint) {
    if (head.stateVersion > STATE_VERSION) {
      const advice = 'Update Spanwire to resume it, or clear it to start again.'
      throw new ApiError('storage', `This search was saved by a newer Spanwire. ${advice}`)
    }
    const isNew = head.checkpoints === 0
    const began = performance.now()
    const saved = isNew ? undefined : store.searches.blocks(head.id)
    const { method, asked: layouts, fingerprint } = head
    this.search = store.db.read(() => new Search(design, { method, layouts, hint, saved, fingerprint }))
    this.seconds = isNew ? (performance.now() - began) / 1000 : head.seconds
    const stored = isNew ? undefined : store.searches.state(head.id)
    this.history = stored?.history ?? []
    this.storedLast = stored?.last
    this.priced = isPriced(design)
    this.store = store
    this.head = head
    this.checkpoints = head.checkpoints
  }

  get method(): Method {
    return this.head.method
  }

  /** Whether the stored search is still the one in memory, so that it need not be loaded again. */
  matches({ id, checkpoints }: SearchHead): boolean {
    return id === this.head.id && checkpoints === this.checkpoints
  }

  /** Returns the milliseconds that it took. */
  run(limits: RunLimits): number {
    const began = performance.now()
    this.search.run(limits)
    const milliseconds = performance.now() - began
    this.seconds += milliseconds / 1000
    extendHistory(this.history, this.seconds, this.search.progress())
    return milliseconds
  }

  state(running: boolean): SearchState {
    const { seconds, history } = this
    const report = this.search.report()
    const last =
      report.treesExamined === this.head.treesExamined ? (this.storedLast ?? report.last) : report.last
    return {
      ...report,
      last,
      fingerprint: this.head.fingerprint,
      running,
      seconds,
      history,
      ...(this.priced && { priced: true }),
    }
  }

  /** Writes a checkpoint, and returns the state that it holds. */
  save(claim: Claim, running: boolean): SearchState {
    const state = this.state(running)
    this.store.searches.save(claim, this.search.checkpoint(), STATE_VERSION, state)
    this.checkpoints++
    return state
  }
}

import type { ApiEvent, SearchState } from '../../src/api.ts'
import { workerFile } from '../paths.ts'
import { runningElsewhere } from '../store/claims.ts'
import { prune } from '../store/pruning.ts'
import { StorageError } from '../store/storageError.ts'
import type { Store } from '../store/store.ts'
import { SearchRunner } from './searchRunner.ts'
import { WorkerPool } from './workerPool.ts'

const TIDY_MILLISECONDS = 60_000

/** One database with the threads that work on it. Every window and command of a process goes through it. */
export class Service {
  readonly store: Store
  readonly searches: SearchRunner
  readonly searchWorkers: WorkerPool
  readonly jobWorkers = new WorkerPool(workerFile('jobWorker'))
  private readonly listeners = new Set<(event: ApiEvent) => void>()
  private readonly live = new Map<string, SearchState>()
  private readonly tidying = setInterval(() => this.tidy(), TIDY_MILLISECONDS).unref()

  constructor(store: Store, searchWorkers = new WorkerPool(workerFile('searchWorker'))) {
    this.store = store
    this.searchWorkers = searchWorkers
    this.searches = new SearchRunner(store, searchWorkers, (event) => this.emit(event))
  }

  subscribe(listener: (event: ApiEvent) => void): () => void {
    this.listeners.add(listener)
    return () => this.listeners.delete(listener)
  }

  emit(event: ApiEvent): void {
    if (event.type === 'search' && event.state.running) this.live.set(event.session, event.state)
    else if (event.type === 'search') this.live.delete(event.session)
    for (const listener of this.listeners) listener(event)
  }

  /** The latest state of a search that this process is running. It is ahead of the last checkpoint. */
  liveState(session: string): SearchState | undefined {
    return this.live.get(session)
  }

  /** Removes all of these searches or, if another process is running one, none. Tells whether the file shrank. */
  async clearSearches(ids: number[]): Promise<boolean> {
    const { db, claims, searches } = this.store
    const known = searches.list().filter(({ id }) => ids.includes(id))
    for (const { id, session } of known) {
      const run = this.searches.runOf(session)
      if (run?.search === id) await run.pause()
    }
    db.write(() => {
      if (known.some(({ id }) => claims.isHeld(id))) throw runningElsewhere()
      for (const { id } of known) searches.remove(id)
    })
    return db.shrink()
  }

  /** Keeps the file from growing without bound. A database that cannot be written now is tidied later. */
  private tidy(): void {
    try {
      prune(this.store)
    } catch (error) {
      if (!(error instanceof StorageError)) throw error
    }
  }

  /** Pauses and saves every search, and lets go of the database. */
  async close(): Promise<void> {
    clearInterval(this.tidying)
    await this.searches.pauseAll()
    await Promise.all([this.searchWorkers.close(), this.jobWorkers.close()])
    this.tidy()
    this.store.db.close()
  }
}

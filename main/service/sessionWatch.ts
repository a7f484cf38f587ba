import type { ApiEvent, SearchState } from '../../src/api.ts'
import type { SessionHead } from '../store/sessions.ts'
import { StorageError } from '../store/storageError.ts'
import type { Service } from './service.ts'

const POLL_MILLISECONDS = 500

type Glimpse = Pick<SearchState, 'fingerprint' | 'method' | 'status' | 'seconds' | 'running'>

/** Tells a window what other windows and processes do to the session that it has open. */
export class SessionWatch {
  private readonly service: Service
  private readonly emit: (event: ApiEvent) => void
  private readonly timer = setInterval(() => this.poll(), POLL_MILLISECONDS).unref()
  private readonly unsubscribe: () => void
  private session?: string
  private revision = 0
  /** What the window last heard of each search. */
  private readonly told = new Map<string, string>()

  constructor(service: Service, emit: (event: ApiEvent) => void) {
    this.service = service
    this.emit = emit
    this.unsubscribe = service.subscribe((event) => {
      if (event.type === 'search' && event.session === this.session) this.isNews(event.state)
      emit(event)
    })
  }

  /** Notes that the window has been given the session, with these searches. */
  follow({ session, revision }: Pick<SessionHead, 'session' | 'revision'>, searches: Glimpse[]): void {
    this.session = session
    this.revision = revision
    this.told.clear()
    for (const search of searches) this.isNews(search)
  }

  close(): void {
    clearInterval(this.timer)
    this.unsubscribe()
  }

  /** Notes how a search stands, and tells whether that differs from before. */
  private isNews({ fingerprint, method, status, seconds, running }: Glimpse): boolean {
    const [key, glimpse] = [`${fingerprint} ${method}`, `${status} ${seconds} ${running}`]
    const before = this.told.get(key)
    this.told.set(key, glimpse)
    return glimpse !== before
  }

  private poll(): void {
    const { db, sessions, searches, claims } = this.service.store
    try {
      db.read(() => {
        const head = this.session === undefined ? undefined : sessions.find(this.session)
        if (!head) return
        const { session, revision } = head
        if (revision !== this.revision) this.emit({ type: 'changed', session, revision })
        this.revision = revision
        for (const search of searches.of(head)) {
          // A search of this process sends its own news, which is fresher.
          if (search.id === this.service.searches.runOf(session)?.search) continue
          if (this.isNews({ ...search, running: claims.isHeld(search.id) }))
            this.emit({ type: 'search', session, state: searches.state(search.id) })
        }
      })
    } catch (error) {
      // The window hears of a faulty database when it next asks for something.
      if (!(error instanceof StorageError)) throw error
    }
  }
}

// A session as a window is given it.
import type { Results, Session } from '../../src/api.ts'
import type { SessionHead } from '../store/sessions.ts'
import { resultsOf } from './results.ts'
import type { Service } from './service.ts'

export type Revised = Results & { revision: number }

/** A search that this process is running is ahead of what is stored. */
export function revisedResults(service: Service, head: SessionHead): Revised {
  const results = resultsOf(service.store, head)
  const live = service.liveState(head.session)
  if (live?.fingerprint === head.fingerprint) results.searches[live.method] = live
  return { ...results, revision: head.revision }
}

export function loadSession(service: Service, session: string): Session {
  const { db, sessions, choices } = service.store
  return db.read(() => ({
    session,
    ...revisedResults(service, sessions.head(session)),
    design: sessions.design(session),
    waiting: choices.waiting(session),
  }))
}

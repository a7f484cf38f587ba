// What the store holds for a design, as the window and the command line ask for it.
import type { Results, SearchState, SessionSummary } from '../../src/api.ts'
import { InputError } from '../../src/board/inputError.ts'
import type { Layout } from '../../src/design/types.ts'
import { plural } from '../../src/board/wording.ts'
import type { ExportSubject, Standing } from '../../src/formats/types.ts'
import { costOf } from '../../src/routes/layouts.ts'
import type { SearchStatus } from '../../src/search/types.ts'
import type { SessionHead } from '../store/sessions.ts'
import type { Store } from '../store/store.ts'

export function resultsOf(store: Store, { session, fingerprint }: SessionHead): Results {
  const searches = store.searches.of({ session, fingerprint })
  return {
    fingerprint,
    searches: Object.fromEntries(searches.map(({ id, method }) => [method, store.searches.state(id)])),
    choice: store.choices.get(session, fingerprint),
  }
}

const CERTAINTY: Record<SearchStatus, number> = { optimal: 2, infeasible: 2, feasible: 1, unknown: 0 }

export function summaryOf(store: Store, head: SessionHead): Omit<SessionSummary, 'thumbnail'> {
  const { session, name, pins, units, updated } = head
  const searches = store.searches.of(head)
  // A few steps of the other method must not hide what one has proven. Of equals, the latest comes first.
  const furthest = searches.sort((a, b) => CERTAINTY[b.status] - CERTAINTY[a.status]).at(0)
  return {
    session,
    name,
    status: furthest?.status ?? 'unknown',
    searched: furthest !== undefined,
    running: searches.some(({ id }) => store.claims.isHeld(id)),
    pins,
    units,
    bestLength: furthest?.bestLength ?? undefined,
    bestCost: furthest && store.searches.bestCost(furthest.id),
    updated,
  }
}

const cheapest = (layouts: Layout[]): Layout | undefined =>
  layouts.sort((a, b) => costOf(a) - costOf(b)).at(0)

/** The chosen layout or, if none is chosen, the cheapest that either method has saved. */
export function shownLayout(store: Store, head: SessionHead): Layout | undefined {
  const chosen = store.choices.get(head.session, head.fingerprint)?.layout
  const found = (): Layout[] => store.searches.of(head).flatMap(({ id }) => store.searches.layouts(id, 1))
  return chosen ?? cheapest(found())
}

/** What the searches prove of a valid layout. Costs that differ only by rounding tie. */
export function standingOf(layout: Layout, searches: SearchState[]): Standing {
  const cost = costOf(layout)
  const ties = (other: Layout): boolean => Math.abs(costOf(other) - cost) <= 1e-12 * cost
  const places = searches.map(({ layouts, proven }) => layouts.slice(0, proven).findIndex(ties))
  const place = places.find((found) => found >= 0)
  return {
    rank: place === undefined ? undefined : place + 1,
    lowerBound: searches.length ? Math.max(...searches.map(({ lowerBound }) => lowerBound)) : undefined,
  }
}

/**
 * A session as it would be exported: with the layout at `place` (from 1) in its latest search that has one,
 * or else with the one that is shown. `live` is a running search, which is ahead of what is stored.
 */
export function exportSubjectOf(
  store: Store,
  session: string,
  { place, live }: { place?: number; live?: SearchState } = {},
): ExportSubject {
  return store.db.read(() => {
    const head = store.sessions.head(session)
    const altered = store.sessions.alteredDesign(session)
    // Its layouts and proofs are those of the design as it was saved.
    if (altered) return { design: altered, standing: {} }
    const { searches: stored, choice } = resultsOf(store, head)
    const searches = [...(live?.fingerprint === head.fingerprint ? [live] : []), ...Object.values(stored)]
    const listed = searches.find(({ layouts }) => layouts.length >= (place ?? 0))?.layouts ?? []
    if (place && place > listed.length) {
      const found = plural(Math.max(0, ...searches.map(({ layouts }) => layouts.length)), 'layout')
      throw new InputError(
        `There is no layout ${place}: the search of session ${session} has found ${found}.`,
      )
    }
    const best = cheapest(searches.flatMap(({ layouts }) => layouts.slice(0, 1)))
    const layout = place ? listed[place - 1] : (choice?.layout ?? best)
    return {
      design: store.sessions.design(session),
      layout,
      standing: layout ? standingOf(layout, searches) : {},
    }
  })
}

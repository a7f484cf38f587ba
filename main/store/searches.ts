import { ApiError, type SearchState, type StoredSearch } from '../../src/api.ts'
import type { Layout } from '../../src/design/types.ts'
import type { Checkpoint, Method, SearchStatus, StateBlock } from '../../src/search/types.ts'
import type { Claim, ClaimStore } from './claims.ts'
import { type Connection, now } from './connection.ts'
import { digestOf } from './digest.ts'
import { type LayoutRow, layoutFromRow, wiresColumn } from './layoutRow.ts'

/** What a search is filed under. */
export interface SearchKey {
  session: string
  fingerprint: string
  method: Method
}

export interface SearchHead extends SearchKey {
  id: number
  stateVersion: number
  asked: number
  checkpoints: number
  status: SearchStatus
  lowerBound: number
  bestLength: number | null
  treesExamined: number
  seconds: number
}

const HEAD = `id, session, fingerprint, method, state_version AS stateVersion, asked, checkpoints, status,
  lower_bound AS lowerBound, best_length AS bestLength, trees_examined AS treesExamined, seconds`

/** SQL for the best layout's cost, where that is not its length. A damaged row is still listed. */
const PRICED_BEST = `CASE WHEN json_valid(details) THEN iif(details ->> 'priced', details ->> 'bestCost', NULL) END`

/** SQL for the bytes that the row `searches` holds in all tables. It reads lengths, not values. */
export const SEARCH_BYTES = `(octet_length(details)
  + (SELECT total(length(data)) FROM blocks WHERE search = searches.id)
  + (SELECT total(octet_length(wires)) FROM layouts WHERE search = searches.id))`

export class SearchStore {
  private readonly db: Connection
  private readonly claims: ClaimStore

  constructor(db: Connection, claims: ClaimStore) {
    this.db = db
    this.claims = claims
  }

  /** The searches of one design that have saved something, latest first. */
  of({ session, fingerprint }: Omit<SearchKey, 'method'>): SearchHead[] {
    return this.db.all(
      `SELECT ${HEAD} FROM searches WHERE session = ? AND fingerprint = ? AND checkpoints > 0
       ORDER BY updated DESC`,
      session,
      fingerprint,
    )
  }

  /** Counts a search that was killed before its first checkpoint, too. */
  latestMethod({ session, fingerprint }: Omit<SearchKey, 'method'>): Method | undefined {
    const sql = 'SELECT method FROM searches WHERE session = ? AND fingerprint = ? ORDER BY updated DESC'
    return this.db.get<{ method: Method }>(sql, session, fingerprint)?.method
  }

  head(id: number): SearchHead {
    const head = this.db.get<SearchHead>(`SELECT ${HEAD} FROM searches WHERE id = ?`, id)
    if (!head) throw new ApiError('busy', 'Another window or command has cleared this search.')
    return head
  }

  /** The cost of its best layout, if it has one and that is not its length. */
  bestCost(id: number): number | undefined {
    return (
      this.db.get<{ cost: number | null }>(`SELECT ${PRICED_BEST} AS cost FROM searches WHERE id = ?`, id)
        ?.cost ?? undefined
    )
  }

  layouts(id: number, most = -1): Layout[] {
    const sql = 'SELECT length, wires FROM layouts WHERE search = ? ORDER BY rank LIMIT ?'
    return this.db.all<LayoutRow>(sql, id, most).map((row) => layoutFromRow(this.db, row))
  }

  /** The search as of its last checkpoint. */
  state(id: number): SearchState {
    return this.db.read(() => {
      const { fingerprint, method, status, lowerBound, bestLength, treesExamined, seconds } = this.head(id)
      const { details } = this.db.get<{ details: string }>('SELECT details FROM searches WHERE id = ?', id)!
      return {
        ...this.db.parse<SearchState>(details),
        ...{ fingerprint, method, status, lowerBound, treesExamined, seconds },
        bestLength: bestLength ?? undefined,
        layouts: this.layouts(id),
        running: this.claims.isHeld(id),
      }
    })
  }

  /** One at a time, so that a large partition is never in memory twice. */
  *blocks(id: number): Generator<StateBlock> {
    const keys = this.db.all<{ key: string }>('SELECT key FROM blocks WHERE search = ? ORDER BY key', id)
    for (const { key } of keys) {
      const sql = 'SELECT digest, data FROM blocks WHERE search = ? AND key = ?'
      const block = this.db.get<{ digest: Buffer; data: Buffer }>(sql, id, key)
      if (!block?.digest.equals(digestOf(block.data))) {
        const advice = 'The design and the layouts found are kept. Clear the search to start it again.'
        throw new ApiError('storage', `The saved state of this search is damaged. ${advice}`)
      }
      yield { key, data: new Uint8Array(block.data.buffer, block.data.byteOffset, block.data.length) }
    }
  }

  /** Takes the right to run a search, which is made if it is new. */
  claim({ session, fingerprint, method }: SearchKey, layouts = 1): Claim {
    return this.db.write(() => {
      const search = this.db.get<{ id: number }>(
        `INSERT INTO searches (session, fingerprint, method, asked, updated) VALUES (?, ?, ?, ?, ?)
         ON CONFLICT DO UPDATE SET updated = excluded.updated, asked = max(asked, excluded.asked) RETURNING id`,
        ...[session, fingerprint, method, layouts, now()],
      )!
      return this.claims.take(search.id)
    })
  }

  /** Stores a checkpoint in one transaction. The claim ends with it unless the search is still running. */
  save(claim: Claim, { put, remove }: Checkpoint, stateVersion: number, state: SearchState): void {
    const id = claim.search
    const { priced, bestCost, wanted, proven, exhausted, reason, closest, last, history } = state
    const details = JSON.stringify({
      priced,
      bestCost,
      wanted,
      proven,
      exhausted,
      reason,
      closest,
      last,
      history,
    })
    this.db.write(() => {
      this.claims.renew(claim)
      for (const key of remove) this.db.run('DELETE FROM blocks WHERE search = ? AND key = ?', id, key)
      for (const { key, data } of put)
        this.db.run('INSERT OR REPLACE INTO blocks VALUES (?, ?, ?, ?)', id, key, digestOf(data), data)
      this.saveLayouts(id, state.layouts)
      this.db.run(
        `UPDATE searches SET checkpoints = checkpoints + 1, updated = ?, status = ?, lower_bound = ?,
           best_length = ?, trees_examined = ?, seconds = ?, details = ?, state_version = ? WHERE id = ?`,
        ...[now(), state.status, state.lowerBound, state.bestLength ?? null, state.treesExamined],
        ...[state.seconds, details, stateVersion, id],
      )
      if (!state.running) this.claims.release(claim)
    })
  }

  /** Ends a claim after a fault. A search that never saved anything leaves no trace. */
  giveUp(claim: Claim): void {
    this.db.write(() => {
      this.claims.renew(claim)
      this.claims.release(claim)
      this.db.run('DELETE FROM searches WHERE id = ? AND checkpoints = 0', claim.search)
    })
  }

  /** Every search of every session that is not deleted, latest first. */
  list(): StoredSearch[] {
    const rows = this.db.all<Omit<StoredSearch, 'current'> & { current: number }>(
      `SELECT searches.id, session, name, method, status, trees_examined AS treesExamined,
         ${SEARCH_BYTES} AS bytes, searches.updated, searches.fingerprint = sessions.fingerprint AS current
       FROM searches JOIN sessions ON sessions.id = session
       WHERE deleted IS NULL AND checkpoints > 0 ORDER BY searches.updated DESC`,
    )
    return rows.map((row) => ({ ...row, bestCost: this.bestCost(row.id), current: row.current === 1 }))
  }

  remove(id: number): void {
    this.db.run('DELETE FROM searches WHERE id = ?', id)
  }

  private saveLayouts(id: number, layouts: Layout[]): void {
    this.db.run('DELETE FROM layouts WHERE search = ? AND rank > ?', id, layouts.length)
    layouts.forEach((layout, i) =>
      this.db.run(
        `INSERT INTO layouts VALUES (?, ?, ?, ?)
         ON CONFLICT DO UPDATE SET length = excluded.length, wires = excluded.wires
         WHERE wires != excluded.wires`,
        ...[id, i + 1, layout.length, wiresColumn(layout)],
      ),
    )
  }
}

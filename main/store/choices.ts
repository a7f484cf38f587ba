import type { Choice, Waiting } from '../../src/api.ts'
import { type Connection, now } from './connection.ts'
import { type LayoutRow, layoutFromRow, wiresColumn } from './layoutRow.ts'

/** What waits belongs to no one design, so it is filed under a fingerprint that none has. */
const WAITING = ''

export class ChoiceStore {
  private readonly db: Connection

  constructor(db: Connection) {
    this.db = db
  }

  get(session: string, fingerprint: string): Choice | undefined {
    const row = this.db.get<LayoutRow & { fitted: string }>(
      'SELECT length, wires, fitted FROM choices WHERE session = ? AND fingerprint = ?',
      session,
      fingerprint,
    )
    if (!row) return undefined
    return { layout: layoutFromRow(this.db, row), fitted: this.db.parse(row.fitted) }
  }

  /** All that the session's choices are filed under. */
  fingerprints(session: string): string[] {
    const sql = 'SELECT fingerprint FROM choices WHERE session = ?'
    return this.db.all<{ fingerprint: string }>(sql, session).map(({ fingerprint }) => fingerprint)
  }

  set(session: string, fingerprint: string, { layout, fitted }: Choice): void {
    this.db.run(
      'INSERT OR REPLACE INTO choices VALUES (?, ?, ?, ?, ?, ?)',
      session,
      fingerprint,
      now(),
      layout.length,
      wiresColumn(layout),
      JSON.stringify(fitted),
    )
  }

  waiting(session: string): Waiting | undefined {
    const choice = this.get(session, WAITING)
    return choice && { wires: choice.layout.wires, fitted: choice.fitted }
  }

  setWaiting(session: string, waiting: Waiting | undefined): void {
    if (waiting)
      this.set(session, WAITING, { layout: { length: 0, wires: waiting.wires }, fitted: waiting.fitted })
    else this.db.run('DELETE FROM choices WHERE session = ? AND fingerprint = ?', session, WAITING)
  }
}

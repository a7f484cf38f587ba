import { randomInt } from 'node:crypto'
import { ApiError } from '../../src/api.ts'
import { fingerprint } from '../../src/design/fingerprint.ts'
import { InputError } from '../../src/board/inputError.ts'
import type { Design, Unit } from '../../src/design/types.ts'
import { type Connection, now } from './connection.ts'
import { type DesignRow, digestOf, isAsSaved } from './digest.ts'
import { AlteredDesignError } from './storageError.ts'

export interface SessionHead {
  session: string
  revision: number
  updated: string
  name: string
  units: Unit
  pins: number
  fingerprint: string
}

const HEAD = 'id AS session, revision, updated, name, units, pins, fingerprint'

/** Easy to read out and to type: no vowels, and nothing that looks like another sign. */
function newId(): string {
  const signs = '23456789bcdfghjkmnpqrstvwxz'
  return Array.from({ length: 8 }, () => signs[randomInt(signs.length)]).join('')
}

function columnsOf(design: Design): Record<string, string | number | Buffer> {
  const { name, units, pins, photo } = design
  const stored = JSON.stringify(photo ? { ...design, photo: { ...photo, image: '' } } : design)
  return {
    name,
    units,
    pins: pins.length,
    fingerprint: fingerprint(design),
    design: stored,
    digest: digestOf(stored),
    now: now(),
  }
}

export class SessionStore {
  private readonly db: Connection

  constructor(db: Connection) {
    this.db = db
  }

  /** Newest first. */
  list(): SessionHead[] {
    return this.db.all(`SELECT ${HEAD} FROM sessions WHERE deleted IS NULL ORDER BY updated DESC, rowid DESC`)
  }

  find(session: string): SessionHead | undefined {
    return this.db.get(`SELECT ${HEAD} FROM sessions WHERE id = ? AND deleted IS NULL`, session)
  }

  head(session: string): SessionHead {
    return this.find(session) ?? this.missing(session)
  }

  /** The design, with its photo's image left empty. */
  bareDesign(session: string): Design {
    const row = this.row(session)
    if (isAsSaved(row)) return this.db.parse(row.design)
    throw (this.db.problem = new AlteredDesignError(this.db.path, [row.name]))
  }

  design(session: string): Design {
    return this.withPhoto(session, this.bareDesign(session))
  }

  /** If the design is no longer as it was saved, what it reads as now: most of it is likely still right. */
  alteredDesign(session: string): Design | undefined {
    const row = this.row(session)
    return isAsSaved(row) ? undefined : this.withPhoto(session, this.db.parse(row.design))
  }

  create(design: Design, session = newId()): SessionHead {
    const columns = columnsOf(design)
    return this.db.write(() => {
      this.db.run(
        `INSERT INTO sessions (id, revision, created, updated, name, units, pins, fingerprint, design, digest)
         VALUES (:session, 1, :now, :now, :name, :units, :pins, :fingerprint, :design, :digest)`,
        { session, ...columns },
      )
      this.savePhoto(session, design)
      return this.head(session)
    })
  }

  /** Saving a session that was deleted meanwhile brings it back, so that the edit is not lost. */
  save(session: string, design: Design, baseRevision: number): SessionHead {
    const columns = columnsOf(design)
    return this.db.write(() => {
      this.restore(session)
      const { changes } = this.db.run(
        `UPDATE sessions SET revision = revision + 1, updated = :now, name = :name, units = :units,
           pins = :pins, fingerprint = :fingerprint, design = :design, digest = :digest
         WHERE id = :session AND revision = :baseRevision`,
        { session, baseRevision, ...columns },
      )
      if (changes === 0) throw new ApiError('conflict', 'Another window has changed this design.')
      this.savePhoto(session, design)
      return this.head(session)
    })
  }

  hide(session: string): void {
    const sql = 'UPDATE sessions SET deleted = ? WHERE id = ?'
    if (this.db.run(sql, now(), session).changes === 0) this.missing(session)
  }

  restore(session: string): void {
    const sql = 'UPDATE sessions SET deleted = NULL WHERE id = ?'
    if (this.db.run(sql, session).changes === 0) this.missing(session)
  }

  /** Removes a session for good, with all that belongs to it. */
  purge(session: string): void {
    this.db.run('DELETE FROM sessions WHERE id = ?', session)
  }

  private row(session: string): DesignRow {
    return this.db.get<DesignRow>('SELECT * FROM sessions WHERE id = ?', session) ?? this.missing(session)
  }

  private withPhoto(session: string, design: Design): Design {
    const photo = this.db.get<{ image: string }>('SELECT image FROM photos WHERE session = ?', session)
    return design.photo ? { ...design, photo: { ...design.photo, ...photo } } : design
  }

  private savePhoto(session: string, { photo }: Design): void {
    if (!photo) return void this.db.run('DELETE FROM photos WHERE session = ?', session)
    this.db.run(
      `INSERT INTO photos VALUES (?, ?)
       ON CONFLICT DO UPDATE SET image = excluded.image WHERE image != excluded.image`,
      session,
      photo.image,
    )
  }

  private missing(session: string): never {
    throw new InputError(`There is no session ${JSON.stringify(session)} in ${this.db.path}.`)
  }
}

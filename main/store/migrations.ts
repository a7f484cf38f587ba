import { readdirSync, readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import type { Database } from 'better-sqlite3'
import Sqlite from 'better-sqlite3'
import { packageRoot } from '../paths.ts'
import { replaceFileSync } from '../replaceFile.ts'
import { digestOf } from './digest.ts'
import { StorageError } from './storageError.ts'

/** "SPNW", in the file's header. */
const APPLICATION_ID = 0x53504e57

/** The store's queries can read every version from this one on, so such a file opens even if it cannot be migrated. */
export const OLDEST_READABLE_VERSION = 1

export const MIGRATIONS_FOLDER = join(packageRoot, 'migrations')

/** The files of a folder's migrations. The first makes version 1, the second version 2, and so on. */
export function listMigrations(folder: string): string[] {
  const names = readdirSync(folder).filter((name) => name.endsWith('.sql'))
  return names.sort().map((name, i) => {
    if (parseInt(name, 10) !== i + 1) throw new Error(`migration ${name} should be number ${i + 1}`)
    return join(folder, name)
  })
}

/** The database's version: 0 if it is empty. Refuses a newer one, and another program's. */
export function schemaVersion(sqlite: Database, path: string, latest: number): number {
  // One statement sees one moment, even while another process is making the tables.
  const { id, version, tables } = sqlite
    .prepare(
      `SELECT application_id AS id, user_version AS version, (SELECT count(*) FROM sqlite_schema) AS tables
       FROM pragma_application_id, pragma_user_version`,
    )
    .get() as { id: number; version: number; tables: number }
  if (id !== APPLICATION_ID && (id !== 0 || tables > 0)) throw new StorageError(path, 'foreign')
  if (version > latest) throw new StorageError(path, 'newer')
  return version
}

/** Copies what is committed. It needs a connection of its own, as the caller's is in a transaction. */
function backUp(path: string, version: number): void {
  const backup = `${path}.v${version}.backup`
  const draft = `${backup}.tmp`
  const reader = new Sqlite(path, { readonly: true })
  try {
    rmSync(draft, { force: true })
    reader.prepare('VACUUM INTO ?').run(draft)
    replaceFileSync(draft, backup)
  } finally {
    reader.close()
    rmSync(draft, { force: true })
  }
}

/** Brings the database to the latest version, after a backup: all the way, or not at all. */
export function migrate(sqlite: Database, path: string, migrations: string[]): void {
  const upgrade = sqlite.transaction(() => {
    // Asked under the write lock, since another process may just have done the work.
    const version = schemaVersion(sqlite, path, migrations.length)
    if (version === migrations.length) return
    if (version > 0) backUp(path, version)
    for (const file of migrations.slice(version)) sqlite.exec(readFileSync(file, 'utf8'))
    if (sqlite.prepare('PRAGMA foreign_key_check').get()) throw new Error('a migration broke a reference')
    sqlite.pragma(`application_id = ${APPLICATION_ID}`)
    sqlite.pragma(`user_version = ${migrations.length}`)
  })
  sqlite.function('digest_of', { deterministic: true }, digestOf)
  // A migration that rebuilds a table drops the old one, which must not cascade.
  sqlite.pragma('foreign_keys = OFF')
  upgrade.immediate()
  sqlite.pragma('foreign_keys = ON')
}

import { accessSync, constants, mkdirSync, readFileSync, statSync } from 'node:fs'
import { dirname } from 'node:path'
import type { Database } from 'better-sqlite3'
import Sqlite from 'better-sqlite3'
import { codeOf } from '../failure.ts'
import { fileFault } from '../files.ts'
import { sleepSync } from '../replaceFile.ts'
import { Connection } from './connection.ts'
import { damageOf } from './damage.ts'
import {
  listMigrations,
  migrate,
  MIGRATIONS_FOLDER,
  OLDEST_READABLE_VERSION,
  schemaVersion,
} from './migrations.ts'
import { explainStorageError, StorageError, type StorageFault } from './storageError.ts'

/** How long to wait for another writer. The main thread serves the windows; a worker can be more patient. */
const LOCK_MILLISECONDS = 3000
const WORKER_LOCK_MILLISECONDS = 10_000

function isWritable(path: string): boolean {
  try {
    accessSync(path, constants.W_OK)
    return true
  } catch {
    return false
  }
}

/** SQLite reads a WAL database only if it can make files beside it. With no log, the file alone is complete. */
function openInPlaceOrAsCopy(path: string, inPlace: boolean): Database {
  const hasLog = statSync(`${path}-wal`, { throwIfNoEntry: false })?.size
  if (inPlace || hasLog) return new Sqlite(path, { readonly: true, timeout: LOCK_MILLISECONDS })
  const image = readFileSync(path)
  const ROLLBACK_JOURNAL = 1
  if (image.length >= 20) image.fill(ROLLBACK_JOURNAL, 18, 20)
  return new Sqlite(image, { readonly: true })
}

/** Looks at an existing file without writing to it. Returns a connection only if it must not be written. */
function openIfUnwritable(path: string, latest: number, obstacle?: StorageFault): Connection | undefined {
  const reader = openInPlaceOrAsCopy(path, obstacle === undefined)
  let connection: Connection | undefined
  try {
    const version = schemaVersion(reader, path, latest)
    const problem = damageOf(reader, path, version) ?? (obstacle && new StorageError(path, obstacle))
    if (!problem) return undefined
    if (version < OLDEST_READABLE_VERSION) throw problem
    return (connection = new Connection(reader, path, problem))
  } catch (error) {
    if (obstacle || codeOf(error) !== 'SQLITE_IOERR_SHMSIZE') throw error
    // There is no room even for SQLite's index of the log.
    return openIfUnwritable(path, latest, 'full')
  } finally {
    if (!connection) reader.close()
  }
}

/** Changing the journal does not wait for a lock by itself, and two processes may make one file at once. */
function useWriteAheadLog(sqlite: Database): void {
  for (const deadline = Date.now() + LOCK_MILLISECONDS; ;) {
    try {
      return void sqlite.pragma('journal_mode = WAL')
    } catch (error) {
      if (codeOf(error) !== 'SQLITE_BUSY' || Date.now() > deadline) throw error
      sleepSync(10)
    }
  }
}

function openWriter(path: string, timeout: number, prepare?: (sqlite: Database) => void): Connection {
  const sqlite = new Sqlite(path, { timeout, fileMustExist: !prepare })
  try {
    sqlite.pragma('synchronous = FULL')
    sqlite.pragma('fullfsync = ON')
    sqlite.pragma('foreign_keys = ON')
    sqlite.pragma(`journal_size_limit = ${16 * 2 ** 20}`)
    prepare?.(sqlite)
    return new Connection(sqlite, path)
  } catch (error) {
    sqlite.close()
    throw error
  }
}

/** With no room for the backup or the migration, the file is as it was, and opens for reading. */
function openMigrated(path: string, migrations: string[]): Connection {
  try {
    return openWriter(path, LOCK_MILLISECONDS, (sqlite) => {
      const version = schemaVersion(sqlite, path, migrations.length)
      if (version === 0) sqlite.pragma('auto_vacuum = INCREMENTAL')
      useWriteAheadLog(sqlite)
      if (version < migrations.length) migrate(sqlite, path, migrations)
    })
  } catch (cause) {
    const error = explainStorageError(path, cause)
    if (!(error instanceof StorageError) || !['full', 'failing'].includes(error.fault)) throw error
    return openIfUnwritable(path, migrations.length, error.fault)!
  }
}

function openingError(path: string, error: unknown): unknown {
  const isSystemError = Object(error).syscall !== undefined
  return isSystemError
    ? new StorageError(path, 'unreachable', fileFault(error))
    : explainStorageError(path, error)
}

/**
 * Opens the database, making or migrating it if need be. One that is read-only or partly damaged opens
 * for reading, with a `problem`. One that is unreadable, newer or another program's is refused, untouched.
 */
export function openDatabase(path: string, migrationsFolder = MIGRATIONS_FOLDER): Connection {
  const migrations = listMigrations(migrationsFolder)
  try {
    mkdirSync(dirname(path), { recursive: true, mode: 0o700 })
    const existing = statSync(path, { throwIfNoEntry: false })
    if (existing && !existing.isFile()) throw new StorageError(path, 'unreachable', 'it is not a file')
    // SQLite would not say why it cannot make the file.
    if (!existing) accessSync(dirname(path), constants.W_OK)
    const obstacle = isWritable(path) && isWritable(dirname(path)) ? undefined : 'readOnly'
    const unwritable = existing?.size ? openIfUnwritable(path, migrations.length, obstacle) : undefined
    return unwritable ?? openMigrated(path, migrations)
  } catch (error) {
    throw openingError(path, error)
  }
}

/** For a command that adds nothing: a missing database reads as empty, so that a mistyped path makes no file. */
export function openIfPresent(path: string): Connection {
  try {
    statSync(path)
  } catch (error) {
    if (codeOf(error) !== 'ENOENT') throw openingError(path, error)
    const sqlite = new Sqlite(':memory:')
    migrate(sqlite, path, listMigrations(MIGRATIONS_FOLDER))
    return new Connection(sqlite, path)
  }
  return openDatabase(path)
}

/** One more connection, for a worker thread, to a database that `openDatabase` has checked. */
export function joinDatabase(path: string): Connection {
  try {
    return openWriter(path, WORKER_LOCK_MILLISECONDS)
  } catch (error) {
    throw openingError(path, error)
  }
}

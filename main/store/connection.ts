import type { Database, RunResult, Statement } from 'better-sqlite3'
import { explainStorageError, StorageError } from './storageError.ts'

export const now = (): string => new Date().toISOString()

/** An open database. Its statements are prepared once, and its errors are in the user's words. */
export class Connection {
  readonly path: string
  /** Why nothing will be written, if so. */
  problem?: StorageError
  private readonly sqlite: Database
  private readonly statements = new Map<string, Statement>()
  private readonly version: number
  private isWriting = false

  constructor(sqlite: Database, path: string, problem?: StorageError) {
    this.sqlite = sqlite
    this.path = path
    this.problem = problem
    this.version = this.storedVersion()
  }

  get<Row>(sql: string, ...values: unknown[]): Row | undefined {
    return this.guard(() => this.statement(sql).get(...values) as Row | undefined)
  }

  all<Row>(sql: string, ...values: unknown[]): Row[] {
    return this.guard(() => this.statement(sql).all(...values) as Row[])
  }

  run(sql: string, ...values: unknown[]): RunResult {
    const run = (): RunResult => this.statement(sql).run(...values)
    return this.isWriting ? this.guard(run) : this.write(run)
  }

  /** The value of a JSON column. */
  parse<T>(json: string): T {
    return this.guard(() => {
      try {
        return JSON.parse(json)
      } catch {
        throw new StorageError(this.path, 'damaged')
      }
    })
  }

  /** Runs `work` on one unchanging view of the database. */
  read<T>(work: () => T): T {
    return this.guard(() => this.sqlite.transaction(work).deferred())
  }

  /** Runs `work` in one transaction, which is on disk when this returns. Within another, it is part of that one. */
  write<T>(work: () => T): T {
    if (this.problem) throw this.problem
    if (this.isWriting) return work()
    const checked = (): T => {
      // A newer Spanwire may have migrated the file since it was opened.
      if (this.storedVersion() !== this.version) throw new StorageError(this.path, 'newer')
      return work()
    }
    this.isWriting = true
    try {
      return this.guard(() => this.sqlite.transaction(checked).immediate())
    } finally {
      this.isWriting = false
    }
  }

  /**
   * Gives the pages of deleted rows back to the file system, and tells whether it could. That itself takes room.
   * The rows are gone either way, so a fault here must not pass for a failure to delete them.
   */
  shrink(): boolean {
    try {
      this.write(() => this.sqlite.exec('PRAGMA incremental_vacuum'))
      this.guard(() => this.sqlite.pragma('wal_checkpoint(PASSIVE)'))
      return true
    } catch (error) {
      if (error instanceof StorageError) return false
      throw error
    }
  }

  close(): void {
    this.sqlite.close()
  }

  private storedVersion(): number {
    return this.get<{ user_version: number }>('PRAGMA user_version')!.user_version
  }

  private statement(sql: string): Statement {
    if (!this.statements.has(sql)) this.statements.set(sql, this.sqlite.prepare(sql))
    return this.statements.get(sql)!
  }

  private guard<T>(work: () => T): T {
    try {
      return work()
    } catch (cause) {
      const error = explainStorageError(this.path, cause)
      // Writing to a damaged file could destroy what can still be saved from it.
      if (error instanceof StorageError && error.fault === 'damaged') this.problem = error
      throw error
    }
  }
}

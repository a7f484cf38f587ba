import { statSync } from 'node:fs'
import type { Database } from 'better-sqlite3'
import { codeOf } from '../failure.ts'
import { type DesignRow, isAsSaved } from './digest.ts'
import { AlteredDesignError, StorageError } from './storageError.ts'

/** Up to this size every page is checked on opening. Beyond it, blocks are left to their digests. */
const FULL_CHECK_BYTES = 32 * 2 ** 20
/** Checked before any migration, so each must be in every version of its table. */
const JSON_COLUMNS = {
  sessions: ['design'],
  choices: ['wires', 'fitted'],
  searches: ['details'],
  layouts: ['wires'],
  settings: ['value'],
}

function isSound(sqlite: Database, path: string): boolean {
  const passes = (check: string): boolean => sqlite.pragma(check, { simple: true }) === 'ok'
  // SQLite checks how values are filed, not what is in them.
  const isReadable = ([table, columns]: [string, string[]]): boolean => {
    const valid = columns.map((column) => `json_valid(${column})`).join(' AND ')
    return !sqlite.prepare(`SELECT 1 FROM ${table} WHERE NOT (${valid})`).get()
  }
  try {
    const isSmall = statSync(path).size <= FULL_CHECK_BYTES
    const tables = Object.entries(JSON_COLUMNS).filter(([table]) => isSmall || table !== 'layouts')
    const present = tables.filter(([table]) =>
      sqlite.prepare('SELECT 1 FROM pragma_table_info(?)').get(table),
    )
    const checks = isSmall ? ['1'] : present.map(([table]) => table)
    return checks.every((check) => passes(`quick_check(${check})`)) && present.every(isReadable)
  } catch (error) {
    if (codeOf(error).startsWith('SQLITE_CORRUPT')) return false
    throw error
  }
}

/** What is wrong with a database of Spanwire's, of any version, as far as a look on opening can tell. */
export function damageOf(sqlite: Database, path: string, version: number): StorageError | undefined {
  if (!isSound(sqlite, path)) return new StorageError(path, 'damaged')
  if (version === 0) return undefined
  const altered: string[] = []
  for (const row of sqlite.prepare<[], DesignRow>('SELECT * FROM sessions').iterate())
    if (!isAsSaved(row)) altered.push(row.name)
  return altered.length > 0 ? new AlteredDesignError(path, altered) : undefined
}

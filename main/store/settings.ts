import type { Connection } from './connection.ts'
import { StorageError } from './storageError.ts'

export class SettingStore {
  private readonly db: Connection

  constructor(db: Connection) {
    this.db = db
  }

  /** The settings of one owner, such as the editor, which no other owner's keys can collide with. */
  get<T extends object>(owner: string): Partial<T> {
    const row = this.db.get<{ value: string }>('SELECT value FROM settings WHERE key = ?', owner)
    return row ? this.db.parse(row.value) : {}
  }

  merge(owner: string, settings: object): void {
    this.db.write(() => {
      const value = JSON.stringify({ ...this.get(owner), ...settings })
      this.db.run('INSERT OR REPLACE INTO settings VALUES (?, ?)', owner, value)
    })
  }

  /** As `merge`, for a convenience that is not worth failing for: what the user asked for has been done. */
  remember(owner: string, settings: object): void {
    try {
      this.merge(owner, settings)
    } catch (error) {
      if (!(error instanceof StorageError)) throw error
    }
  }
}

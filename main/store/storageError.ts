import { ApiError } from '../../src/api.ts'
import { codeOf } from '../failure.ts'

// Each change is one transaction, and nothing that may fail follows it, so a call that throws has changed nothing.
// Only a disk that fails in the middle of a commit leaves that in doubt.
const FAULTS = {
  full: 'cannot be written: the disk is full. Free some space and try again; what was stored is kept',
  readOnly: 'cannot be written: it is read-only',
  locked: 'is locked by another program. Close that program and try again',
  damaged: 'is damaged, or is not a database. It has been left as it is',
  foreign: 'is a database of another program. It has been left as it is',
  newer: 'was written by a newer Spanwire. It has been left as it is; update Spanwire to open it',
  unreachable: 'cannot be opened',
  failing: 'cannot be read or written: the disk is full or failing. The latest change may not be stored',
}

export type StorageFault = keyof typeof FAULTS

const SQLITE_FAULTS: Record<string, StorageFault> = {
  FULL: 'full',
  READONLY: 'readOnly',
  PERM: 'readOnly',
  BUSY: 'locked',
  PROTOCOL: 'locked',
  CORRUPT: 'damaged',
  NOTADB: 'damaged',
  CANTOPEN: 'unreachable',
  IOERR: 'failing',
}

export class StorageError extends ApiError {
  readonly fault: StorageFault

  constructor(path: string, fault: StorageFault, cause?: string) {
    super('storage', `The database ${path} ${FAULTS[fault]}${cause ? `: ${cause}` : ''}.`)
    this.fault = fault
  }
}

/** Damage that only a digest shows. The designs can still be read, but a figure in them may be wrong. */
export class AlteredDesignError extends StorageError {
  constructor(path: string, names: string[]) {
    super(path, 'damaged')
    const listed = names.slice(0, 3).map((name) => JSON.stringify(name))
    const others = names.length > listed.length ? ` and ${names.length - listed.length} more` : ''
    const which =
      names.length === 1 ? `the design ${listed[0]} is` : `the designs ${listed.join(', ')}${others} are`
    this.message = `The database ${path} is damaged: ${which} not as saved, and must be checked. The file has been left as it is.`
  }
}

/** Puts an error of SQLite's in the user's words. Any other error stays as it is. */
export function explainStorageError(path: string, error: unknown): unknown {
  const [library, family] = codeOf(error).split('_')
  return library === 'SQLITE' && SQLITE_FAULTS[family] ? new StorageError(path, SQLITE_FAULTS[family]) : error
}

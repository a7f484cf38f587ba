import { ApiError, type Choice } from '../../src/api.ts'
import { InputError } from '../../src/board/inputError.ts'
import { plural } from '../../src/board/wording.ts'
import { parseDesign } from '../../src/design/schema.ts'
import type { Design } from '../../src/design/types.ts'
import { openDatabase } from '../store/open.ts'
import { StorageError } from '../store/storageError.ts'
import { Store } from '../store/store.ts'

function ifReadable<T>(read: () => T): T | undefined {
  try {
    return read()
  } catch (error) {
    if (error instanceof ApiError || error instanceof InputError) return undefined
    throw error
  }
}

/** A design that fails its digest is kept too, under a name that says so. */
function readableDesign({ sessions }: Store, session: string): Design | undefined {
  return ifReadable(() => {
    const altered = sessions.alteredDesign(session)
    return altered ? parseDesign({ ...altered, name: `${altered.name} (damaged)` }) : sessions.design(session)
  })
}

function readableChoices({ choices }: Store, session: string): [string, Choice][] {
  return (ifReadable(() => choices.fingerprints(session)) ?? []).flatMap((fingerprint) => {
    const choice = ifReadable(() => choices.get(session, fingerprint))
    return choice ? [[fingerprint, choice]] : []
  })
}

/** Copies the designs and choices that can still be read. Returns how many of the designs listed could not be. */
function salvage(from: Store, to: Store): number {
  let left = 0
  for (const { session } of ifReadable(() => from.sessions.list().reverse()) ?? []) {
    if (to.db.get('SELECT 1 FROM sessions WHERE id = ?', session)) continue
    const design = readableDesign(from, session)
    if (!design) left++
    else {
      to.db.write(() => {
        to.sessions.create(design, session)
        for (const [fingerprint, choice] of readableChoices(from, session))
          to.choices.set(session, fingerprint, choice)
      })
    }
  }
  return left
}

/** Fills the spare, and says what has become of the user's work. */
function moveTo(spare: Store, original?: Store): string {
  try {
    if (spare.db.problem) throw spare.db.problem
    const left = original && salvage(original, spare)
    const salvaged = original ? ', with the designs that could still be read' : ''
    const lacking = left ? ` ${plural(left, 'design')} could not be.` : ''
    return `Meanwhile your work is saved in ${spare.db.path}${salvaged}.${lacking}`
  } catch (error) {
    if (!(error instanceof StorageError)) throw error
    return `Its spare cannot take your work either. ${error.message}`
  } finally {
    original?.db.close()
  }
}

/**
 * Opens the database for the editor, which must stay of use when the file must not be touched: work then
 * goes to a spare database beside it. `problem` is what to tell the user.
 */
export function openEditorStore(path: string): { store: Store; problem?: string } {
  let original: Store | undefined
  let problem: StorageError | undefined
  try {
    original = new Store(openDatabase(path))
    problem = original.db.problem
    if (!problem) return { store: original }
    if (problem.fault !== 'damaged')
      return { store: original, problem: `${problem.message} Once that is mended, start Spanwire again.` }
  } catch (error) {
    if (!(error instanceof StorageError) || !['damaged', 'newer'].includes(error.fault)) throw error
    problem = error
  }
  const store = new Store(openDatabase(`${path}.spare`))
  return { store, problem: `${problem.message} ${moveTo(store, original)}` }
}

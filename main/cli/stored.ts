// The commands that show, export and remove what is stored.
import { InputError } from '../../src/board/inputError.ts'
import { formatLength, formatNumber } from '../../src/board/wording.ts'
import { exportSubjectOf, summaryOf } from '../service/results.ts'
import type { Service } from '../service/service.ts'
import { runningElsewhere } from '../store/claims.ts'
import { openIfPresent } from '../store/open.ts'
import type { StoreFlags, WriteFlags } from './options.ts'
import { note, print, printJson, table } from './output.ts'
import { withService } from './withService.ts'
import { checkDestination, writeLayout } from './writeLayout.ts'

/** In local time, to the minute. */
const dateText = (iso: string): string => new Date(iso).toLocaleString('sv').slice(0, 16)

/** A damaged database still gives what it can, with a warning. */
function reading(database: string, work: (service: Service) => Promise<void>): Promise<void> {
  return withService(openIfPresent(database), async (service) => {
    let failure: unknown
    try {
      await work(service)
    } catch (error) {
      throw (failure = error)
    } finally {
      const { problem } = service.store.db
      if (problem?.fault === 'damaged' && problem !== failure) note(`spanwire: warning: ${problem.message}`)
    }
  })
}

function noteUnshrunk(done: string): void {
  note(
    `spanwire: warning: the ${done}, but the file could not be made smaller. Their room in it will be reused.`,
  )
}

export function sessions(flags: StoreFlags & { delete?: string[] }): Promise<void> {
  return reading(flags.db, async ({ store }) => {
    if (flags.delete) {
      store.db.write(() => {
        const doomed = flags.delete!.map((session) => summaryOf(store, store.sessions.head(session)))
        if (doomed.some(({ running }) => running)) throw runningElsewhere()
        for (const { session } of doomed) store.sessions.purge(session)
      })
      if (!store.db.shrink()) noteUnshrunk('sessions are deleted')
    }
    const list = store.db.read(() => store.sessions.list().map((head) => summaryOf(store, head)))
    if (flags.json) return printJson(list)
    if (list.length === 0) return note('There are no sessions yet.')
    const anyPriced = list.some(({ bestCost }) => bestCost !== undefined)
    const ifPriced = (cell: string): string[] => (anyPriced ? [cell] : [])
    const rows = list.map(
      ({ session, name, status, searched, running, pins, units, bestLength, bestCost, updated }) => [
        session,
        running ? 'running' : searched ? status : 'not searched',
        bestLength === undefined ? '' : formatLength(bestLength, units),
        ...ifPriced(bestCost === undefined ? '' : formatNumber(bestCost)),
        String(pins),
        dateText(updated),
        name,
      ],
    )
    print(table([['SESSION', 'STATUS', 'LENGTH', ...ifPriced('COST'), 'PINS', 'SAVED', 'NAME'], ...rows]))
  })
}

export function searches(flags: StoreFlags & { clear?: string[] }): Promise<void> {
  return reading(flags.db, async (service) => {
    const { searches } = service.store
    const named = (word: string): number[] => {
      const found = searches
        .list()
        .filter(({ id, current }) => (word === 'old' ? !current : word === String(id)))
      if (word !== 'old' && found.length === 0) throw new InputError(`--clear: there is no search ${word}`)
      return found.map(({ id }) => id)
    }
    if (flags.clear && !(await service.clearSearches(flags.clear.flatMap(named))))
      noteUnshrunk('searches are cleared')
    const list = searches.list()
    if (flags.json) return printJson(list)
    if (list.length === 0) return note('There are no searches.')
    const rows = list.map(({ id, session, name, method, status, treesExamined, bytes, updated, current }) => [
      ...[String(id), session, current ? 'current' : 'old', method, status, String(treesExamined)],
      ...[`${Math.ceil(bytes / 1024)} KB`, dateText(updated), name],
    ])
    print(
      table([['SEARCH', 'SESSION', 'DESIGN', 'METHOD', 'STATUS', 'TREES', 'SIZE', 'SAVED', 'NAME'], ...rows]),
    )
  })
}

export async function exportSession(
  session: string,
  flags: StoreFlags & WriteFlags & { out: string; layout?: number },
): Promise<void> {
  await checkDestination(flags.out, flags.format)
  await reading(flags.db, ({ store }) =>
    writeLayout(flags.out, exportSubjectOf(store, session, { place: flags.layout }), flags),
  )
}

// No message may misreport what has happened to the user's data.
import { readFileSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { describe, expect, test, vi } from 'vitest'
import { createSession } from '../../main/service/choosing.ts'
import { openEditorStore } from '../../main/service/editorStore.ts'
import { StorageError } from '../../main/store/storageError.ts'
import { solve } from '../../src/search/search.ts'
import { moved, RECTANGLE, scattered } from './support/designs.ts'
import { CLI, start } from './support/processes.ts'
import { openStore, withSqlite } from './support/scratch.ts'
import { openWindow, startService } from './support/windows.ts'

const spanwire = (...args) => start(process.execPath, [CLI, ...args]).ended

describe('a flipped digit in a stored design', () => {
  const OTHER = scattered(5)

  /** Pin C has moved from x = 4 to x = 5, in the bytes of the file. */
  function flipped(to = '5') {
    const store = openStore()
    const head = createSession(store, { design: RECTANGLE, chosen: solve(RECTANGLE).layouts[0] })
    store.sessions.create(OTHER)
    store.db.close()
    const { path } = store.db
    const text = readFileSync(path, 'latin1').replace('"id":"C","x":4', `"id":"C","x":${to}`)
    writeFileSync(path, text, 'latin1')
    return { ...head, path, isUntouched: () => readFileSync(path, 'latin1') === text }
  }

  test('is named, and the editor keeps the design, marked, with its choice and all the others', () => {
    const { path, session, fingerprint, isUntouched } = flipped()
    const { store, problem } = openEditorStore(path)
    expect(problem).toMatch(/the design "Rectangle" is not as saved/)
    expect(store.sessions.list().map(({ name }) => name)).toEqual([OTHER.name, 'Rectangle (damaged)'])
    expect(store.sessions.design(session).pins[2]).toMatchObject({ id: 'C', x: 5 })
    expect(store.choices.get(session, store.sessions.head(session).fingerprint)).toBeUndefined()
    // Mending the digit brings the chosen layout back.
    expect(store.sessions.save(session, RECTANGLE, 1).fingerprint).toBe(fingerprint)
    expect(store.choices.get(session, fingerprint).layout.length).toBe(10)
    store.db.close()
    expect(isUntouched()).toBe(true)
  })

  test('is not searched, and is exported with a warning and without its layout', async () => {
    const { path, session, isUntouched } = flipped()
    const out = join(dirname(path), 'out.json')
    const named = expect.stringMatching(/"Rectangle" is not as saved/)
    expect(await spanwire('resume', session, '--db', path)).toMatchObject({ code: 2, stderr: named })
    expect(await spanwire('export', session, '--out', out, '--db', path)).toMatchObject({
      code: 0,
      stderr: named,
    })
    const pins = RECTANGLE.pins.map((pin) => (pin.id === 'C' ? { ...pin, x: 5 } : pin))
    expect(JSON.parse(readFileSync(out, 'utf8'))).toEqual({ ...RECTANGLE, pins })
    expect(isUntouched()).toBe(true)
  })

  test('is noticed after opening too, and nothing is written from then on', () => {
    const { sessions, db } = openStore()
    const { session } = sessions.create(RECTANGLE)
    withSqlite(db.path, (sqlite) => sqlite.exec(`UPDATE sessions SET design = replace(design, ':4', ':5')`))
    expect(() => sessions.design(session)).toThrow(/not as saved/)
    expect(() => sessions.create(OTHER)).toThrow(/not as saved/)
  })

  test('that leaves no design is counted, and a spare that cannot be written is not called safe', () => {
    const { path } = flipped('x')
    const first = openEditorStore(path)
    expect(first.problem).toMatch(/work is saved in .* 1 design could not be\.$/)
    first.store.db.run(`INSERT INTO settings VALUES ('editor', '{"a')`)
    first.store.db.close()
    const second = openEditorStore(path)
    expect(second.problem).toMatch(/spare cannot take your work/)
    expect(second.problem).not.toMatch(/is saved/)
    second.store.db.close()
  })
})

describe('a fault after a change', () => {
  test.skipIf(process.platform === 'win32')(
    'sessions --delete with no room to shrink says that it deleted',
    async () => {
      const store = openStore()
      // To shrink, the later session's pages must move into the gap, all through the log.
      const [doomed, kept] = [scattered(9000), scattered(9000, 2)].map((design) =>
        store.sessions.create(design),
      )
      store.db.close()
      const command = [CLI, 'sessions', '--delete', doomed.session, '--json', '--db', store.db.path]
      const limited = ['-c', 'ulimit -f 200 && exec "$@"', 'sh', process.execPath, ...command]
      const { code, stdout, stderr } = await start('sh', limited).ended
      expect([code, stderr]).toEqual([
        0,
        expect.stringMatching(/are deleted, but the file could not be made smaller/),
      ])
      expect(JSON.parse(stdout)).toMatchObject([{ session: kept.session }])
      expect(openStore(store.db.path).sessions.list()).toEqual([kept])
    },
  )

  test('clearing a search succeeds though the file cannot shrink', async () => {
    const service = startService()
    const { api } = openWindow(service)
    const { session } = await api.createSession({ design: RECTANGLE })
    await api.stepSearch(session, { method: 'plain' })
    const full = Object.assign(new Error('full'), { code: 'SQLITE_FULL' })
    const vacuum = vi.spyOn(service.store.db.sqlite, 'exec').mockImplementation(() => {
      throw full
    })
    await api.clearSearches((await api.listSearches()).map(({ id }) => id))
    expect(vacuum).toHaveBeenCalled()
    expect(await api.listSearches()).toEqual([])
  })

  test('a call that fails while reading its answer has stored nothing', async () => {
    const service = startService()
    const { sessions, searches, db } = service.store
    const { api } = openWindow(service)
    const { session } = await api.createSession({ design: RECTANGLE })
    const before = sessions.list()
    vi.spyOn(searches, 'of').mockImplementation(() => {
      throw new StorageError(db.path, 'failing')
    })
    await expect(api.saveDesign(session, moved(RECTANGLE, 1), 1)).rejects.toThrow(/failing/)
    await expect(api.createSession({ design: RECTANGLE })).rejects.toThrow(/failing/)
    await expect(api.duplicateSession(session)).rejects.toThrow(/failing/)
    expect(sessions.list()).toEqual(before)
  })
})

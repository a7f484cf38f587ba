import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { listMigrations, MIGRATIONS_FOLDER } from '../../main/store/migrations.ts'
import { fingerprint } from '../../src/design/fingerprint.ts'
import { checkLayout } from '../../src/constraints/violations.ts'
import { costOf } from '../../src/routes/layouts.ts'
import { STATE_VERSION } from '../../src/search/search.ts'
import { FIXTURES, unpacked } from './support/fixtures.ts'
import { isInLinearRound } from './support/linearRound.ts'
import { openStore, withSqlite } from './support/scratch.ts'
import { openWindow, startService, stopped } from './support/windows.ts'

const NAMES = readdirSync(FIXTURES).flatMap((file) => /^(.*)\.db\.gz$/.exec(file)?.[1] ?? [])
const TODAY = `schema-${listMigrations(MIGRATIONS_FOLDER).length}-state-${STATE_VERSION}`
const closeTo = (values) => values.map((value) => expect.closeTo(value, 9))

test("today's format has a fixture (npm run fixture)", () => {
  expect(NAMES).toContain(TODAY)
  const store = openStore(unpacked(TODAY))
  expect(isInLinearRound(store, 'routed')).toBe(true)
  const { details } = store.choices.get('routed', store.sessions.head('routed').fingerprint).layout
  for (const field of ['bends', 'jumper', 'cable', 'load'])
    expect(details.some((wire) => wire[field])).toBe(true)
})

test.each(NAMES)('%s migrates to the tables of a new database: no migration has been edited', (name) => {
  const tablesOf = ({ db }) =>
    withSqlite(db.path, (sqlite) => sqlite.prepare('SELECT name, sql FROM sqlite_schema ORDER BY name').all())
  expect(tablesOf(openStore(unpacked(name)))).toEqual(tablesOf(openStore()))
})

test.each(NAMES)('%s opens with its choices, and its searches resume to the right costs', async (name) => {
  const { api, next } = openWindow(startService(unpacked(name)))
  for (const { session, method, trees, lengths, costs = lengths } of JSON.parse(
    readFileSync(join(FIXTURES, `${name}.json`)),
  )) {
    const opened = await api.openSession(session)
    expect(opened.fingerprint).toBe(fingerprint(opened.design))
    expect(costOf(opened.choice.layout)).toBeCloseTo(costs[1], 9)
    expect(opened.choice.fitted).toHaveLength(2)
    expect(opened.searches[method].treesExamined).toBe(trees)
    // One step on from there shows that the partition was loaded, not searched afresh.
    expect((await api.stepSearch(session, { method })).treesExamined).toBe(trees + 1)
    await next(stopped)
    await api.startSearch(session, { method })
    const { state } = await next(stopped)
    expect(state.status).toBe('optimal')
    expect(state.layouts.map(costOf)).toEqual(closeTo(costs))
    for (const layout of [opened.choice.layout, ...state.layouts])
      expect(checkLayout(opened.design, layout)).toEqual([])
  }
})

// Makes a database with paused searches of each method, which every later Spanwire must open and resume.
// Run it when a migration or STATE_VERSION is added. A fixture of a released version is never made again.
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { packageRoot } from '../main/paths.ts'
import { chooseLayout, setFitted } from '../main/service/choosing.ts'
import { Service } from '../main/service/service.ts'
import { listMigrations, MIGRATIONS_FOLDER } from '../main/store/migrations.ts'
import { openDatabase } from '../main/store/open.ts'
import { Store } from '../main/store/store.ts'
import type { SearchState } from '../src/api.ts'
import { costOf } from '../src/routes/layouts.ts'
import { solve, STATE_VERSION } from '../src/search/search.ts'
import { CHAIN, routed, scattered } from '../test/platform/support/designs.ts'
import { isInLinearRound } from '../test/platform/support/linearRound.ts'

const LAYOUTS = 5
const twoNets = scattered(16, 3, [CHAIN, { kind: 'noCrossings' }])
twoNets.pins.forEach((pin) => (pin.net = pin.x + pin.y / 2 < 75 ? 'CLK' : 'DATA'))
const SEARCHES = [
  { session: 'plain', method: 'plain', design: scattered(10, 2) },
  {
    session: 'guided',
    method: 'guided',
    design: scattered(30, 2, [CHAIN, { kind: 'minAngle', degrees: 60 }]),
  },
  { session: 'twonets', method: 'guided', design: twoNets },
  { session: 'routed', method: 'guided', design: routed(3) },
] as const

const name = `schema-${listMigrations(MIGRATIONS_FOLDER).length}-state-${STATE_VERSION}`
const fixture = join(packageRoot, 'test/fixtures/databases', name)
if (existsSync(`${fixture}.db.gz`)) {
  console.error(`${name} exists already. If that version is not released yet, delete its two files first.`)
  process.exit(1)
}

const folder = mkdtempSync(join(tmpdir(), 'spanwire-fixture-'))
const store = new Store(openDatabase(join(folder, 'spanwire.db')))
const service = new Service(store)
const expected = []
for (const { session, method, design } of SEARCHES) {
  const { fingerprint } = store.sessions.create(design, session)
  const unbroken = solve(design, { method, layouts: LAYOUTS })
  const runFor = async (trees: number): Promise<SearchState> =>
    (await service.searches.start(session, method, { layouts: LAYOUTS, trees })).ended
  let paused = await runFor(Math.floor(unbroken.treesExamined / 2))
  while (session === 'routed' && paused.status !== 'optimal' && !isInLinearRound(store, session))
    paused = await runFor(10)
  const trees = paused.treesExamined
  if (trees === 0 || paused.status === 'optimal') throw new Error(`${session} is too easy to pause halfway`)
  const { wires } = chooseLayout(store, session, fingerprint, unbroken.layouts[1]).layout
  setFitted(store, session, fingerprint, wires.slice(0, 2))
  expected.push({ session, method, trees, costs: unbroken.layouts.map(costOf) })
}
await service.close()

writeFileSync(`${fixture}.db.gz`, gzipSync(readFileSync(store.db.path)))
writeFileSync(`${fixture}.json`, `${JSON.stringify(expected, null, 2)}\n`)
rmSync(folder, { recursive: true })
console.log(`Wrote ${fixture}.db.gz`)

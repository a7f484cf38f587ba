// A database of the first release, in each state that a user's may be in. Its searches resume in fixtures.test.ts.
import { createHash } from 'node:crypto'
import { chmodSync, cpSync, existsSync, readFileSync, statSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { expect, onTestFinished, test, vi } from 'vitest'
import { openEditorStore } from '../../main/service/editorStore.ts'
import { listMigrations, MIGRATIONS_FOLDER } from '../../main/store/migrations.ts'
import { FIXTURES, unpacked } from '../platform/support/fixtures.ts'
import { CLI, start } from '../platform/support/processes.ts'
import { integrityOf, openStore, scratchFolder, withSqlite } from '../platform/support/scratch.ts'

const RELEASED = 'schema-1-state-1'
const TABLES = ['sessions', 'photos', 'choices', 'searches', 'layouts', 'blocks', 'settings']
const SESSIONS = ['twonets', 'guided', 'plain']
const onWindows = process.platform === 'win32'

const contentOf = (path) =>
  withSqlite(path, (sqlite) => ({
    version: sqlite.pragma('user_version', { simple: true }),
    rows: TABLES.map((table) => sqlite.prepare(`SELECT * FROM ${table} ORDER BY 1, 2`).all()),
  }))

function expectMigratedWhole(path) {
  const released = contentOf(unpacked(RELEASED))
  expect(openStore(path).db.problem).toBeUndefined()
  expect(contentOf(path)).toMatchObject({ ...released, version: listMigrations(MIGRATIONS_FOLDER).length })
  expect(contentOf(`${path}.v1.backup`)).toEqual(released)
  // Opening it once more checks the new digests.
  expect(openStore(path).db.problem).toBeUndefined()
}

function copyOfMigrations(folder) {
  cpSync(MIGRATIONS_FOLDER, join(folder, 'migrations'), { recursive: true })
  return join(folder, 'migrations')
}

test('its fixture has not been remade, nor its migration edited', () => {
  const digest = (content) => createHash('sha1').update(content).digest('hex')
  expect(digest(readFileSync(join(FIXTURES, `${RELEASED}.db.gz`)))).toBe(
    '059f7417beab60ecc5e34084fd2e210a66856f23',
  )
  const migration = readFileSync(listMigrations(MIGRATIONS_FOLDER)[0], 'utf8').replaceAll('\r\n', '\n')
  expect(digest(migration)).toBe('1f01e3b627aa6485ccffbd1bc2705afbdf8b39ee')
})

test('migrating keeps every value of every row, and a backup', () => {
  expectMigratedWhole(unpacked(RELEASED))
})

test('killed in the middle of its migration, it is as it was, and migrates the next time', async () => {
  const path = unpacked(RELEASED)
  const migrations = copyOfMigrations(scratchFolder())
  // This follows the real ones in their transaction. It forces their pages out into the log, and never ends.
  writeFileSync(
    join(migrations, `${String(listMigrations(migrations).length + 1).padStart(3, '0')}-endless.sql`),
    `PRAGMA cache_size = 2;
     DELETE FROM blocks;
     CREATE TABLE ballast AS SELECT zeroblob(2000000);
     WITH RECURSIVE forever(n) AS (SELECT 1 UNION ALL SELECT n FROM forever) SELECT count(*) FROM forever`,
  )
  const open = `import('${new URL('../../main/store/open.ts', import.meta.url)}').then((store) => store.openDatabase(...process.argv.slice(1)))`
  const { child, ended } = start(process.execPath, ['-e', open, path, migrations])
  const logBytes = () => statSync(`${path}-wal`, { throwIfNoEntry: false })?.size
  await vi.waitUntil(() => logBytes() > 1e6, { timeout: 60_000 })
  child.kill('SIGKILL')
  await ended
  expect(contentOf(path)).toEqual(contentOf(unpacked(RELEASED)))
  expect(integrityOf(path)).toBe('ok')
  // As a kill during the backup leaves it.
  writeFileSync(`${path}.v1.backup.tmp`, 'SQLite format 3\0')
  expectMigratedWhole(path)
  expect(existsSync(`${path}.v1.backup.tmp`)).toBe(false)
})

test.skipIf(onWindows)('read-only, it is read without migrating', async () => {
  const path = unpacked(RELEASED)
  const migrations = copyOfMigrations(dirname(path))
  chmodSync(path, 0o444)
  chmodSync(dirname(path), 0o555)
  onTestFinished(() => chmodSync(dirname(path), 0o755))
  const script = join(import.meta.dirname, '../platform/support/readOnlyUser.ts')
  const { stdout, stderr } = await start(process.execPath, [script, path, migrations]).ended
  expect(stderr).toBe('')
  expect(JSON.parse(stdout)).toEqual({
    design: openStore(unpacked(RELEASED)).sessions.design(SESSIONS[0]),
    message: expect.stringMatching(/it is read-only/),
  })
})

test.skipIf(onWindows)('with no room for the backup, it is read without migrating', async () => {
  const path = unpacked(RELEASED)
  const limited = [
    '-c',
    'ulimit -f 70 && exec "$@"',
    'sh',
    process.execPath,
    CLI,
    'sessions',
    '--json',
    '--db',
    path,
  ]
  const { stdout, stderr } = await start('sh', limited).ended
  expect(stderr).toBe('')
  expect(JSON.parse(stdout).map(({ session }) => session)).toEqual(SESSIONS)
  expect(contentOf(path).version).toBe(1)
  expectMigratedWhole(path)
})

test('damaged, it is not migrated, and its designs reach the spare', () => {
  const path = unpacked(RELEASED)
  withSqlite(path, (sqlite) => sqlite.exec(`INSERT INTO settings VALUES ('editor', '{"a')`))
  const bytes = readFileSync(path)
  const { store } = openEditorStore(path)
  expect(store.sessions.list().map(({ session }) => session)).toEqual(SESSIONS)
  store.db.close()
  expect(readFileSync(path).equals(bytes)).toBe(true)
})

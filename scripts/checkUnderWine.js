// `npm run test:wine`: tries the command line on Windows's Node and SQLite addon, under Wine. It needs Debian's
// `wine` and `wine64`, and Node 22 for Windows (24 crashes there): the path of a node.exe, or `micromamba` to fetch one.
import assert from 'node:assert/strict'
import { execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import {
  closeSync,
  mkdirSync,
  mkdtempSync,
  openSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { after, before, test } from 'node:test'
import { setTimeout as sleep } from 'node:timers/promises'
import { gunzipSync } from 'node:zlib'
import { ROUTED_COST, routedDesign } from './routedDesign.js'
import { installAndBuild, root } from './steps.js'

const FOLDER = 'Mes données (é ü ß)'
const scratch = mkdtempSync(join(tmpdir(), 'spanwire-wine-'))
const env = { ...process.env, WINEPREFIX: join(scratch, 'prefix'), WINEDEBUG: '-all', LC_ALL: 'C.UTF-8' }
const onLinux = (name = '') => join(env.WINEPREFIX, 'drive_c', FOLDER, name)
const onWindows = (name) => `C:\\${FOLDER}\\${name}`
const database = (name) => ['--db', onWindows(name)]
let [nodeExe, started] = [process.argv[2] && resolve(process.argv[2]), 0]

function fetchNode() {
  const folder = join(scratch, 'node')
  const source = ['--platform', 'win-64', '--override-channels', '--channel', 'conda-forge']
  try {
    execFileSync('micromamba', ['create', '--yes', '--quiet', '--prefix', folder, ...source, 'nodejs=22'])
  } catch (cause) {
    if (cause.code !== 'ENOENT') throw cause
    throw new Error('Install micromamba, or name a Node 22: npm run test:wine -- path/to/node.exe', { cause })
  }
  return join(folder, 'node.exe')
}

/** Output goes to files, since Node cannot write to a pipe of Wine's. */
function startNode(...args) {
  const logs = ['out', 'err'].map((name) => join(scratch, `${++started}.${name}`))
  const files = logs.map((log) => openSync(log, 'w'))
  const child = spawn('wine', [nodeExe, ...args], { env, stdio: ['ignore', ...files] })
  files.forEach((file) => closeSync(file))
  const printed = () => logs.map((log) => readFileSync(log, 'utf8'))
  const ended = once(child, 'exit').then(([code]) => ({ code, stdout: printed()[0], stderr: printed()[1] }))
  return { child, ended, printed }
}

const start = (...args) => startNode(join(root, 'bin/spanwire.js'), ...args)

async function spanwire(expectedCode, ...args) {
  const { code, stdout, stderr } = await start(...args).ended
  assert.equal(code, expectedCode, stderr)
  return args.includes('--json') ? JSON.parse(stdout) : stderr
}

before(() => {
  installAndBuild()
  nodeExe ??= fetchNode()
  execFileSync('wine', ['winecfg', '-v', 'win10'], { env, stdio: 'ignore' })
  mkdirSync(onLinux())
  const pins = Array.from({ length: 100 }, (_, i) => ({ id: `P${i}`, x: i % 10, y: Math.floor(i / 10) }))
  writeFileSync(
    onLinux('grille.json'),
    JSON.stringify({ pins, constraints: [{ kind: 'maxDegree', max: 2 }] }),
  )
  writeFileSync(onLinux('câblage 1.json'), JSON.stringify(routedDesign()))
})

after(() => {
  // This ends the processes of the scratch prefix alone.
  spawn('wineserver', ['--kill'], { env, stdio: 'ignore' }).on('close', () =>
    rmSync(scratch, { recursive: true }),
  )
})

let session

test('it solves, with spaces and accents in every path', async () => {
  const solved = await spanwire(0, 'solve', onWindows('câblage 1.json'), '--json', ...database('été.db'))
  assert.deepEqual([solved.status, solved.layouts[0].cost.toFixed(3)], ['optimal', ROUTED_COST])
  session = solved.session
})

test('it exports, over an earlier file too', async () => {
  const marks = { svg: '<svg', png: 'PNG', pdf: '%PDF', csv: 'cut length', dxf: 'ENTITIES', json: '"chosen"' }
  for (const [ending, mark] of Object.entries(marks)) {
    const name = `plan à suivre.${ending}`
    writeFileSync(onLinux(name), 'earlier')
    await spanwire(0, 'export', session, '--out', onWindows(name), ...database('été.db'))
    assert.ok(readFileSync(onLinux(name), 'latin1').includes(mark), name)
  }
})

test('a file that another program holds is named as that, and stays as it was', async () => {
  writeFileSync(onLinux('tenu.csv'), 'earlier')
  // libuv's flag for a file that is not shared, as Excel opens one.
  const hold = "fs.openSync(process.argv[1], 0x10000000); console.log('held'); setInterval(() => {}, 1000)"
  const holder = startNode('-e', hold, onWindows('tenu.csv'))
  try {
    while (!holder.printed()[0] && holder.child.exitCode === null) await sleep(100)
    const complaint = await spanwire(
      2,
      'export',
      session,
      '--out',
      onWindows('tenu.csv'),
      ...database('été.db'),
    )
    assert.match(complaint, /another program has it open/)
  } finally {
    holder.child.kill('SIGKILL')
  }
  assert.equal(readFileSync(onLinux('tenu.csv'), 'utf8'), 'earlier')
  assert.deepEqual(
    readdirSync(onLinux()).filter((name) => name.endsWith('.tmp')),
    [],
  )
})

test('a killed search resumes from its last checkpoint', async () => {
  const stored = async () => (await spanwire(0, 'searches', '--json', ...database('tué.db')))[0]
  const { child, ended } = start(
    'solve',
    onWindows('grille.json'),
    '--method',
    'plain',
    ...database('tué.db'),
  )
  try {
    while (!(await stored())?.treesExamined) assert.equal(child.exitCode, null)
  } finally {
    child.kill('SIGKILL')
  }
  await ended
  const kept = await stored()
  const resumed = await spanwire(
    3,
    'resume',
    kept.session,
    '--max-trees',
    '5',
    '--json',
    ...database('tué.db'),
  )
  assert.equal(resumed.treesExamined, kept.treesExamined + 5)
})

test("the first release's database is migrated, and its paused search ends with the same length", async () => {
  const fixture = join(root, 'test/fixtures/databases/schema-1-state-1')
  writeFileSync(onLinux('ancien.db'), gunzipSync(readFileSync(`${fixture}.db.gz`)))
  const [paused] = JSON.parse(readFileSync(`${fixture}.json`, 'utf8'))
  const { layouts } = await spanwire(0, 'resume', paused.session, '--json', ...database('ancien.db'))
  assert.equal(layouts[0].length.toFixed(6), paused.lengths[0].toFixed(6))
  assert.ok(readdirSync(onLinux()).includes('ancien.db.v1.backup'))
})

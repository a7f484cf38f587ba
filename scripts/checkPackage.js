// Installs Spanwire outside the checkout, as a user would, and tries it there on the Node that runs this script.
// It installs the `npm pack` tarball or, with --git, the last commit from a git URL.
import assert from 'node:assert/strict'
import { execFileSync, spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, mkdtempSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { createInterface } from 'node:readline'
import { after, before, test } from 'node:test'
import { setTimeout as sleep } from 'node:timers/promises'
import { pathToFileURL } from 'node:url'
import { ROUTED_COST, routedDesign } from './routedDesign.js'
import { root } from './steps.js'

const cwd = mkdtempSync(join(tmpdir(), 'spanwire-package-'))
const bin = join(cwd, 'node_modules/.bin/spanwire')
const output = (command, args, options) => execFileSync(command, args, { cwd, encoding: 'utf8', ...options })
const spanwire = (...args) => spawnSync(process.execPath, [bin, ...args], { cwd, encoding: 'utf8' })
const start = (...args) => spawn(process.execPath, [bin, ...args], { cwd, stdio: ['ignore', 'pipe', 'pipe'] })
const firstLine = async (stream) => (await createInterface(stream)[Symbol.asyncIterator]().next()).value
const write = (name, value) =>
  writeFileSync(join(cwd, name), typeof value === 'string' ? value : JSON.stringify(value))

const grid = (side) =>
  Array.from({ length: side * side }, (_, i) => ({ id: `P${i}`, x: i % side, y: Math.floor(i / side) }))
const chain = (side) => ({ units: 'mm', pins: grid(side), constraints: [{ kind: 'maxDegree', max: 2 }] })

/** Loaded first in every process and thread, it ends any that reaches for the network. */
const OFFLINE = `
  const refuse = () => { console.error(new Error('the network was used')); process.abort() }
  require('node:net').Socket.prototype.connect = require('node:dns').lookup = globalThis.fetch = refuse`
const offline = { env: { ...process.env, NODE_OPTIONS: '--require ./offline.cjs' } }

/** Starts a search that would take years, and resolves once it runs. */
async function endlessSearch(db) {
  const child = start('solve', 'large.json', '--method', 'plain', '--json', '--db', db)
  while (!JSON.parse(spanwire('sessions', '--json', '--db', db).stdout)[0]?.running) {
    assert.equal(child.exitCode, null)
    await sleep(100)
  }
  return child
}

before(() => {
  const pack = () => output('npm', ['pack', '--silent', '--pack-destination', cwd], { cwd: root }).trim()
  const source = process.argv.includes('--git') ? `git+${pathToFileURL(root)}` : join(cwd, pack())
  write('package.json', { private: true, type: 'module' })
  output('npm', ['install', '--no-audit', '--no-fund', '--prefer-offline', source])
  write('small.json', chain(3))
  write('large.json', chain(10))
  write('routed.json', routedDesign())
  write('offline.cjs', OFFLINE)
})

after(() => rmSync(cwd, { recursive: true, force: true }))

test('solve proves a layout, and every format can be exported', () => {
  const { status, stdout, stderr } = spanwire('solve', 'small.json', '--json', '--db', 'solve.db')
  assert.equal(status, 0, stderr)
  const { session, layouts } = JSON.parse(stdout)
  assert.equal(layouts[0].length, 8)
  for (const ending of ['svg', 'png', 'pdf', 'csv', 'dxf', 'json']) {
    const exported = spanwire('export', session, '--out', `chain.${ending}`, '--db', 'solve.db')
    assert.equal(exported.status, 0, exported.stderr)
    assert.ok(statSync(join(cwd, `chain.${ending}`)).size > 100)
  }
})

test('a routed design with cables is proven with its own linear solver, and no network', () => {
  assert.ok(!existsSync(join(cwd, 'node_modules/highs')))
  const solved = output(
    process.execPath,
    [bin, 'solve', 'routed.json', '--json', '--db', 'routed.db'],
    offline,
  )
  const { status, layouts } = JSON.parse(solved)
  assert.deepEqual([status, layouts[0].cost.toFixed(3)], ['optimal', ROUTED_COST])
  // Only a round of linear programmes saves cuts.
  write(
    'linear.js',
    `import { readFileSync } from 'node:fs'
     import { Search } from 'spanwire'
     const search = new Search(JSON.parse(readFileSync('routed.json', 'utf8')), { layouts: 5 })
     let hasCuts = false
     while (!search.finished) {
       search.run({ trees: 5 })
       hasCuts ||= search.checkpoint().put.some(({ key }) => key.endsWith('/cuts'))
     }
     console.log(hasCuts, search.report().layouts[0].cost.toFixed(3))`,
  )
  assert.equal(output(process.execPath, ['linear.js'], offline).trim(), `true ${ROUTED_COST}`)
})

test('the exit code comes through the launcher', () => {
  assert.equal(spanwire('solve', 'small.json', '--max-degree', '1', '--db', 'solve.db').status, 1)
  assert.equal(spanwire('solve', 'missing.json', '--db', 'solve.db').status, 2)
})

test('Ctrl-C comes through the launcher, and pauses', async () => {
  const child = await endlessSearch('paused.db')
  const ended = once(child, 'exit')
  child.kill('SIGINT')
  assert.equal(JSON.parse(await firstLine(child.stdout)).status, 'unknown')
  assert.deepEqual(await ended, [3, null])
})

test('a killed launcher leaves no orphan', { timeout: 30_000 }, async () => {
  const child = await endlessSearch('killed.db')
  child.kill('SIGKILL')
  // The pipes close only when every process that holds them has gone.
  await once(child, 'close')
})

test('the editor is served', async () => {
  const child = start('--no-open', '--db', 'editor.db')
  const ended = once(child, 'exit')
  try {
    const address = await firstLine(child.stdout)
    const [, script] = /<script[^>]* src="([^"]+)"/.exec(await (await fetch(address)).text())
    assert.equal((await fetch(new URL(script, address))).status, 200)
  } finally {
    child.kill('SIGINT')
  }
  assert.deepEqual(await ended, [0, null])
})

test('the library imports, with its types', () => {
  write(
    'use.ts',
    `import { parseDesign, solve } from 'spanwire'
     const report = solve(parseDesign(${JSON.stringify(chain(3))}))
     // @ts-expect-error This fails to fail if the types have fallen back to any.
     const wrong: string = report.lowerBound
     console.log(report.layouts[0].length)`,
  )
  const tsc = join(root, 'node_modules/typescript/bin/tsc')
  output(process.execPath, [tsc, '--strict', '--module', 'nodenext', '--target', 'es2022', 'use.ts'], {
    stdio: 'inherit',
  })
  assert.equal(output(process.execPath, ['use.js']).trim(), '8')
})

test('the library loads with require()', { skip: !process.features.require_module }, () => {
  const program = "console.log(require('spanwire').solve(require('./small.json')).layouts[0].length)"
  assert.equal(output(process.execPath, ['--input-type=commonjs', '-e', program]).trim(), '8')
})

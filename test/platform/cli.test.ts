import { chmodSync, existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test, vi } from 'vitest'
import { sandboxFlags } from '../../main/desktop/findElectron.ts'
import { solve } from '../../src/search/search.ts'
import { CHAIN, ENDLESS, RECTANGLE, scattered } from './support/designs.ts'
import { CLI, start } from './support/processes.ts'
import { openStore, scratchFolder } from './support/scratch.ts'

/** A user's folder with these files. Their data folder is in it too, so commands need no --db. */
function user(files = {}, env = {}) {
  const cwd = scratchFolder()
  for (const [name, content] of Object.entries(files))
    writeFileSync(join(cwd, name), typeof content === 'string' ? content : JSON.stringify(content))
  const home = { HOME: cwd, XDG_DATA_HOME: '', LOCALAPPDATA: cwd }
  const begin = (line) =>
    start(process.execPath, [CLI, ...line.split(' ').filter(Boolean)], { cwd, env: { ...home, ...env } })
  const run = (line) => begin(line).ended
  const json = async (line, exit = 0) => {
    const { code, stdout, stderr } = await run(line)
    expect(code, stderr).toBe(exit)
    return JSON.parse(stdout)
  }
  return { cwd, begin, run, json, read: (name) => readFileSync(join(cwd, name), 'utf8') }
}

const lengthsOf = ({ layouts }) => layouts.map(({ length }) => length)

test('solve, resume for more, list, export, and clear', async () => {
  const { run, json, read } = user({ 'a.json': RECTANGLE })
  const solved = await json('solve a.json --json --out best.csv --slack 1 --strip 0.25')
  expect(solved).toEqual({
    ...{ session: expect.any(String), name: 'Rectangle', units: 'mm', method: 'guided', status: 'optimal' },
    ...{
      lowerBound: 10,
      treesExamined: expect.any(Number),
      seconds: expect.any(Number),
      proven: 1,
      exhausted: false,
    },
    layouts: [{ length: 10, wires: expect.any(Array) }],
  })
  expect(read('best.csv')).toMatch(/,4(\.0*)?,5\.50*,mm/)
  const { session } = solved
  expect(lengthsOf(await json(`resume ${session} --layouts 3 --json`))).toEqual([10, 10, 11])
  await run(`resume ${session} --method plain --max-trees 0`)
  expect(await json('sessions --json')).toMatchObject([{ session, name: 'Rectangle', status: 'optimal' }])

  await run(`export ${session} --layout 3 --out third.json`)
  expect(JSON.parse(read('third.json')).chosen.length).toBe(11)
  expect(await run(`export ${session} --layout 4 --out fourth.svg`)).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(/no layout 4: .* has found 3 layouts/),
  })
  const searches = await json('searches --json --clear old')
  expect(searches).toMatchObject([{ method: 'plain' }, { id: 1, session, current: true }])
  expect(await json(`searches --json --clear 1 ${searches[0].id}`)).toEqual([])
  expect(await json(`sessions --json --delete ${session}`)).toEqual([])
})

test('a paused search reports the closest tree as not valid, and counts on when resumed', async () => {
  const design = scattered(12)
  const { cwd, run, json } = user({ 'a.json': design })
  const paused = await json('solve a.json --method plain --max-trees 2 --layouts 2 --json --out a.svg', 3)
  expect(paused).toMatchObject({
    status: 'unknown',
    treesExamined: 2,
    layouts: [],
    closest: { valid: false },
  })
  expect(paused.closest.violations[0]).toMatchObject({ kind: 'maxDegree', limit: 2, actual: 3 })
  expect(existsSync(join(cwd, 'a.svg'))).toBe(false)
  expect((await run(`resume ${paused.session} --max-trees 1`)).stdout).toMatch(
    /3 wirings tried[^]*is NOT VALID:\n {2}P\d+ has 3/,
  )
  const { treesExamined, layouts } = solve(design, { method: 'plain', layouts: 2 })
  expect(await json(`resume ${paused.session} --json`)).toMatchObject({ treesExamined, layouts })
})

test('no wiring: the reason, the clash and a remedy, in text and JSON', async () => {
  const { run, json } = user({
    'a.json': { ...RECTANGLE, constraints: [CHAIN, { kind: 'wireLength', max: 3.5 }] },
  })
  const [result, text] = await Promise.all([json('solve a.json --json', 1), run('solve a.json')])
  expect(result).toMatchObject({
    status: 'infeasible',
    layouts: [],
    explanation: { clash: [1], minimal: true },
  })
  expect(result.explanation.remedies[0]).toMatchObject({ index: 1, replacement: { max: 4 } })
  for (const { message } of [{ message: result.reason }, ...result.explanation.remedies])
    expect(text.stdout).toContain(message)
})

test('--costs gives what each constraint adds', async () => {
  const { json } = user({
    'a.json': { ...RECTANGLE, constraints: [{ kind: 'forbidden', wires: [['A', 'B']] }] },
  })
  expect((await json('solve a.json --costs --json')).costs).toMatchObject([
    { index: 0, atLeast: 1, atMost: 1, proven: true },
  ])
})

test('import takes the reading flags, and adds constraints', async () => {
  const { json } = user({ 'pins.csv': '1;A;0,5;X\n2;B;1,5;X\n3;C;2;Y\n4;D;2;Y\n' })
  const design = await json(
    'import pins.csv --columns id=2,x=3,y=1,net=4 --units in --max-degree 2 --min-spacing 0.1',
  )
  expect(design.units).toBe('in')
  expect(design.pins[1]).toEqual({ id: 'B', x: 1.5, y: 2, net: 'X' })
  expect(design.constraints).toEqual([CHAIN, { kind: 'minSpacing', distance: 0.1 }])
})

test("a user's text cannot steer the terminal, and comes through JSON unchanged", async () => {
  const name = 'a\u001b[2J\u009b\nb'
  const { run, json } = user({
    'a.json': { ...RECTANGLE, name, pins: RECTANGLE.pins.map((pin) => ({ ...pin, id: pin.id + name })) },
  })
  const outputs = [await run('solve a.json'), ...(await Promise.all([run('sessions'), run('import a.json')]))]
  for (const { stdout } of outputs) expect(stdout).toContain('a\\u001b[2J\\u009b\\nb')
  expect(outputs.map(({ stdout }) => stdout).join('')).not.toMatch(/[^\n\P{Cc}]/u)
  expect(await json('sessions --json')).toMatchObject([{ name }])
})

test('bad input and usage exit 2 with the place and the cause, and store nothing', async () => {
  const files = {
    'a.json': RECTANGLE,
    'bad.json': { pins: [{ id: 'A', x: 'one', y: 0 }] },
    'nets.json': { ...RECTANGLE, pins: RECTANGLE.pins.map((pin) => ({ ...pin, net: 'N' })) },
    'p.csv': 'id,x,y\nA,0mm,0mm\n',
  }
  const { cwd, run } = user(files)
  mkdirSync(join(cwd, 'folder.svg'))
  const cases = {
    'solve bad.json': /bad\.json: pins\[0\]\.x: expected number/,
    'solve missing.json': /missing\.json: cannot be read: there is no such file/,
    'solve a.json --layouts 0': /--layouts.*whole number, 1 or more/,
    'solve a.json --time-limit soon': /--time-limit.*must be a number/,
    'solve a.json --out a.gif': /a\.gif: the ending picks the format/,
    'solve a.json --out nowhere/a.svg': /nowhere\/a\.svg: cannot be written/,
    'solve a.json --out a.json/a.svg': /a part of the path is not a folder/,
    'solve a.json --out folder.svg': /folder\.svg: cannot be written/,
    'solve nets.json --net N --out nets.json': /would destroy the file/,
    'resume abc --db mistyped/a.db': /no session "abc"/,
    'solve p.csv --out p.csv': /would destroy the file/,
    'solve a.json --db .': /cannot be opened: it is not a file/,
    'slove a.json': /no command "slove"/,
    'solve a.json a.json': /too many arguments/,
    'bad.json --no-open': /bad\.json: pins\[0\]\.x/,
  }
  for (const [line, message] of Object.entries(cases)) {
    const { code, stdout, stderr } = await run(line)
    expect({ line, code, stdout, stderr }).toEqual({
      line,
      code: 2,
      stdout: '',
      stderr: expect.stringMatching(message),
    })
    expect(stderr).toMatch(/^spanwire: .*\n$/)
  }
  expect(readdirSync(cwd).sort()).toEqual([...Object.keys(files), 'folder.svg'].sort())
})

describe.skipIf(process.platform === 'win32')('signals and the editor', () => {
  test('Ctrl-C pauses, a kill keeps the last checkpoint, and a running search is not run twice', async () => {
    const { cwd, begin, run, json } = user({ 'a.json': ENDLESS })
    const { searches } = openStore(join(cwd, 'a.db'))
    const beyond = (trees) =>
      vi.waitUntil(() => searches.list().find((search) => search.treesExamined > trees), { timeout: 60_000 })
    const first = begin('solve a.json --method plain --json --db a.db')
    const { session } = await beyond(0)
    expect(await run(`resume ${session} --db a.db`)).toMatchObject({
      code: 2,
      stderr: expect.stringMatching(/running in another/),
    })
    first.child.kill('SIGINT')
    const paused = await first.ended
    expect(paused.code).toBe(3)
    const { treesExamined } = JSON.parse(paused.stdout)
    expect(searches.list()).toMatchObject([{ treesExamined }])

    const second = begin(`resume ${session} --db a.db`)
    await beyond(treesExamined)
    second.child.kill('SIGKILL')
    await second.ended
    const [kept] = searches.list()
    expect(await json(`--db a.db resume ${session} --max-trees 5 --json`, 3)).toMatchObject({
      treesExamined: kept.treesExamined + 5,
    })
  })

  test('--out writes the layout that was printed, even if a window has changed the design meanwhile', async () => {
    const design = scattered(400)
    const { cwd, begin, read } = user({ 'a.json': design })
    const { searches, sessions } = openStore(join(cwd, 'a.db'))
    const { child, ended } = begin('solve a.json --layouts 9999 --json --out b.json --db a.db')
    const isFeasible = ({ status }) => status === 'feasible'
    const { session } = await vi.waitUntil(() => searches.list().find(isFeasible), { timeout: 60_000 })
    sessions.save(session, RECTANGLE, 1)
    child.kill('SIGINT')
    const { layouts } = JSON.parse((await ended).stdout)
    expect(JSON.parse(read('b.json'))).toMatchObject({
      pins: design.pins,
      chosen: { wires: layouts[0].wires },
    })
  })

  test('--no-sandbox is passed for root alone', async () => {
    expect([0, 1000].map((uid) => sandboxFlags(uid))).toEqual([['--no-sandbox'], []])
    const electron = join(scratchFolder(), 'dist')
    mkdirSync(electron)
    writeFileSync(join(electron, 'electron'), '#!/bin/sh\nprintf "%s\\n" "$@"')
    chmodSync(join(electron, 'electron'), 0o755)
    const { run } = user({ 'a.json': RECTANGLE }, { ELECTRON_OVERRIDE_DIST_PATH: electron, DISPLAY: 'none' })
    const words = (await run('a.json --db a.db')).stdout.trim().split('\n')
    expect(words.includes('--no-sandbox')).toBe(process.getuid() === 0)
    expect(words.slice(-2)).toEqual([
      expect.stringMatching(/^--db=\/.*\/a\.db$/),
      expect.stringMatching(/^\/.*\/a\.json$/),
    ])
  })
})

test('flags set routes, jumpers and sources, and add a second file', async () => {
  const { run, json } = user({
    'a.json': {
      pins: [
        { id: 'A', x: 0, y: 0 },
        { id: 'B', x: 9, y: 0 },
      ],
      units: 'm',
      constraints: [{ kind: 'maxHops', max: 1 }],
    },
    'b.yaml': 'exclusions: {polygons: [{x: [4, 5, 5], y: [0, 0, 1]}]}',
  })
  expect(
    await json(
      'import a.json --source A --routing bent --jumper-cost 2 --add b.yaml --use exclusions=keepOutOff',
    ),
  ).toMatchObject({
    pins: [{ source: true }, { id: 'B' }],
    routing: 'bent',
    jumperCost: 2,
    constraints: [{ kind: 'maxHops' }, { kind: 'keepOut', enabled: false }],
  })
  for (const [flags, message] of [
    ['--source A --source b', 'there is no pin "b" to make a source; did you mean "B"?'],
    ['--source A --add b.yaml --use Lease=keepIn', 'there is no layer "Lease"; the layers are "Exclusions"'],
    ['--jumper-cost 0', 'above 0'],
  ])
    expect(await run(`import a.json ${flags}`)).toMatchObject({
      code: 2,
      stderr: expect.stringContaining(message),
    })
})

test('a second file keeps the chosen layout if it still fits, and otherwise says that it is left out', async () => {
  const { wires } = solve(RECTANGLE).layouts[0]
  const { run, json } = user({
    'a.json': { ...RECTANGLE, chosen: { wires } },
    'lone.csv': 'id,x,y,net\nE,9,9,spare\n',
    'joined.csv': 'id,x,y\nE,9,9\n',
  })
  expect((await json('import a.json --add lone.csv')).chosen).toMatchObject({ wires })
  const { stdout, stderr } = await run('import a.json --add joined.csv')
  expect(JSON.parse(stdout).chosen).toBeUndefined()
  expect(stderr).toContain('a.json: chosen: this layout no longer fits the design')
})

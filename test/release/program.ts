// A program written against the first release. It uses that release's library, flags, JSON, SVG attributes and
// cut-list columns, and returns all that it could rely on. Wording, times and the order of wires are not promised.
import { execFile } from 'node:child_process'
import { readFileSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { elementsOf } from '../formats/svgElements.ts'

const pin = (id, x, y, net) => ({ id, x, y, net })
const square = (x, y, side) => [
  [x, y],
  [x + side, y],
  [x + side, y + side],
  [x, y + side],
]

/** No two of its best layouts tie. */
const DESIGN = {
  format: 1,
  name: 'Two buses',
  units: 'mm',
  pins: [
    ...[pin('A', 0, 0, 'CLK'), pin('B', 11, 1, 'CLK'), pin('C', 23, 0, 'CLK'), pin('D', 10, 8, 'CLK')],
    ...[pin('E', 12, -9, 'CLK'), pin('F', 2, 15, 'D,0'), pin('G', 21, 17, 'D,0'), pin('H', 30, 6, 'D,0')],
  ],
  constraints: [{ kind: 'maxDegree', max: 2 }],
}

/** Each kind of that release, alone. */
const CONSTRAINTS = [
  { kind: 'maxDegree', max: 1, pins: ['B'] },
  { kind: 'minSpacing', distance: 9, nets: ['CLK'] },
  { kind: 'noCrossings' },
  { kind: 'minAngle', degrees: 60, nets: ['CLK'] },
  { kind: 'pinClearance', distance: 6.9 },
  { kind: 'wireLength', min: 7.5, max: 20 },
  { kind: 'keepOut', polygon: square(4, -1, 2), name: 'Screw' },
  { kind: 'required', wires: [['A', 'C']] },
  { kind: 'forbidden', wires: [['B', 'D']] },
  { kind: 'maxPathLength', source: 'A', max: 23.05 },
  { kind: 'maxHops', source: 'D', max: 1 },
  { kind: 'maxBranchPins', source: 'A', max: 2 },
  { kind: 'maxDegree', max: 1, enabled: false },
]
const IMPOSSIBLE = {
  ...DESIGN,
  constraints: [...DESIGN.constraints, { kind: 'maxHops', source: 'B', max: 1 }],
}
const GRAPH = { vertexCount: 4, from: [0, 1, 0, 2, 0], to: [1, 2, 2, 3, 3], weight: [3, 4, 4.5, 5, 5.25] }

const FREE_TO_CHANGE = new Set(['message', 'reason', 'session', 'seconds', 'updated', 'bytes', 'last'])
const WIRE_LISTS = new Set(['wires', 'inEvery', 'inSome'])

const typesOf = (fields) =>
  Object.fromEntries(Object.entries(fields).map(([name, value]) => [name, typeof value]))

function promised(value) {
  const reduce = (key, item) => {
    if (item === undefined) return item
    if (FREE_TO_CHANGE.has(key) || (key === 'treesExamined' && item > 0)) return typeof item
    // Many trees may tie for the fewest violations.
    if (key === 'closest') return [typesOf(item), typesOf(item.violations[0])]
    if (WIRE_LISTS.has(key) && Array.isArray(item))
      return item.map((wire) => [...wire].sort().join('-')).sort()
    if (typeof item === 'bigint') return `${item}n`
    return typeof item === 'number' ? Number(item.toPrecision(9)) : item
  }
  return JSON.parse(JSON.stringify(value, reduce))
}

function failureOf(library, work) {
  try {
    work()
  } catch (error) {
    return error instanceof library.InputError ? 'InputError' : error.name
  }
}

/** Blocks of a paused search of each method, as a program would keep them. */
export function pausedSearches({ Search }) {
  return ['guided', 'plain'].map((method) => {
    const search = new Search(DESIGN, { method, layouts: 6 })
    search.run({ trees: 2 })
    const blocks = search.checkpoint().put.map(({ key, data }) => [key, Buffer.from(data).toString('base64')])
    return { method, blocks }
  })
}

export function useLibrary(entry, paused) {
  const library = createRequire(import.meta.url)(entry)
  const { solve, Search, checkLayout } = library
  const report = solve(DESIGN, { layouts: 3 })
  const star = [...['A', 'C', 'D', 'E'].map((id) => ['B', id]), ['F', 'G'], ['G', 'H']]
  const lengthsUnder = (constraint) =>
    solve({ ...DESIGN, constraints: [constraint] }, { layouts: 3 }).layouts.map(({ length }) => length)
  return promised({
    exports: typesOf(library),
    parsed: library.parseDesign({ pins: DESIGN.pins.slice(0, 2) }),
    guided: report,
    plain: solve(DESIGN, { method: 'plain', layouts: 3 }),
    kinds: CONSTRAINTS.map(lengthsUnder),
    resumed: paused.map(({ method, blocks }) => {
      const saved = blocks.map(([key, data]) => ({ key, data: new Uint8Array(Buffer.from(data, 'base64')) }))
      const search = new Search(DESIGN, { method, saved })
      const trees = search.progress().treesExamined
      search.want(6)
      search.run()
      return { trees, finished: search.finished, progress: search.progress(), ...search.report() }
    }),
    violations: [report.layouts[0].wires, star].map((wires) => checkLayout(DESIGN, wires)),
    explanation: library.explain(IMPOSSIBLE, 60),
    costs: library.constraintCosts(DESIGN, 60),
    ties: library.netTies(DESIGN, 'D,0'),
    tied: library.tiedLayouts(DESIGN, 'D,0', { base: report.layouts[0].wires }),
    trees: [...library.spanningTrees(GRAPH)].map(({ weight, edges }) => [weight, ...edges]),
    changes: [...library.spanningTrees(GRAPH).changes()].map(({ left, entered }) => [
      [...left],
      [...entered],
    ]),
    tallies: [library.spanningTrees(GRAPH, 'eppstein').tally(), library.arborescences(GRAPH, 0).tally()],
    counts: ['countSpanningTrees', 'countMinimumTrees', 'countArborescences'].map((name) =>
      library[name](GRAPH),
    ),
    failures: [
      () => solve({ pins: [{ id: 'A' }] }),
      () => solve(DESIGN, { method: 'other' }),
      () => checkLayout(DESIGN, []),
      () => library.countSpanningTrees({ ...GRAPH, to: [9] }),
    ].map((work) => failureOf(library, work)),
  })
}

function commandLine(entry, cwd) {
  // The cache spares each process from stripping the source's types again.
  const env = { ...process.env, NODE_COMPILE_CACHE: join(tmpdir(), 'node-compile-cache') }
  return (line) =>
    new Promise((resolve) =>
      execFile(process.execPath, [entry, ...line.split(' ')], { cwd, env }, (error, stdout) =>
        resolve({ code: error?.code ?? 0, stdout }),
      ),
    )
}

/** For each command, its flags: whether each takes a value, and which. */
export async function flagsOf(entry, cwd) {
  const flags = {}
  for (const command of ['', 'solve', 'resume', 'sessions', 'searches', 'export', 'import', 'trees']) {
    const { stdout } = await commandLine(entry, cwd)(`${command} --help`.trim())
    for (const text of stdout.split(/\n(?= {2}-)/).slice(1)) {
      const [, flag, value] = /(--[a-z-]+)( <)?/.exec(text)
      const choices = /\(choices:([^)]*)/.exec(text)?.[1].match(/(?<=")[^",\s]+(?=")/g) ?? []
      flags[`${command} ${flag}`.trim()] = value ? 'takes a value' : 'stands alone'
      for (const choice of choices) flags[`${command} ${flag} ${choice}`] = 'is a choice'
    }
  }
  return flags
}

function readSvg(text) {
  const elements = elementsOf(text)
  const dataOf = (element) => {
    const data = Object.entries(element).filter(([name]) => name.startsWith('data-'))
    return Object.fromEntries(data.map(([name, value]) => [name, isNaN(value) ? value : Number(value)]))
  }
  const [root] = elements
  const wires = elementsOf(/<g id="wires".*?<\/g>/s.exec(text)[0]).filter(({ name }) => name === 'line')
  const drawn = ({ x1, y1, x2, y2 }) => (Math.hypot(x2 - x1, y2 - y1) / root['data-per-unit']).toFixed(2)
  const pins = elements.filter((element) => element.name === 'circle' && element['data-id'])
  return {
    root: { ...dataOf(root), 'data-per-unit': typeof root['data-per-unit'] },
    lines: wires.map((line) => ({ ...dataOf(line), drawn: drawn(line) })).sort((a, b) => a.drawn - b.drawn),
    pins: Object.fromEntries(pins.map((circle) => [circle['data-id'], dataOf(circle)])),
  }
}

/** A program may take columns by their place, so new ones may stand only after these seven. */
function readCutList(text) {
  const [header, ...rows] = text.trimEnd().split('\r\n')
  const cellsOf = (line) =>
    line
      .match(/("[^"]*"|[^,]*)(,|$)/g)
      .slice(0, 7)
      .join('')
      .replace(/,$/, '')
  return [cellsOf(header), ...rows.map(cellsOf).sort()]
}

export async function useCommandLine(entry, cwd) {
  const run = commandLine(entry, cwd)
  const read = (name) => readFileSync(join(cwd, name), 'utf8')
  const json = async (line) => {
    const { code, stdout } = await run(line)
    return { code, printed: JSON.parse(stdout) }
  }
  writeFileSync(join(cwd, 'design.json'), JSON.stringify(DESIGN))
  writeFileSync(join(cwd, 'impossible.json'), JSON.stringify(IMPOSSIBLE))
  writeFileSync(join(cwd, 'pins.csv'), 'P;1,5;2;N\nQ;4;6,25;N\nR;9;1;M\n')
  writeFileSync(join(cwd, 'graph.txt'), 'a b 1\nb c 2\na c 4\n')
  const paused = await json('solve design.json --method plain --layouts 2 --max-trees 1 --json --db a.db')
  const { session } = paused.printed
  const resumed = await json(`resume ${session} --costs --json --out a.svg --mirrored --db a.db`)
  await run(`export ${session} --out a.csv --slack 2 --strip 0.5 --db a.db`)
  await run(`export ${session} --out a.json --layout 2 --db a.db`)
  return promised({
    paused,
    resumed,
    svg: readSvg(read('a.svg')),
    cutList: readCutList(read('a.csv')),
    exported: JSON.parse(read('a.json')),
    sessions: await json('sessions --json --db a.db'),
    searches: await json('searches --json --db a.db'),
    impossible: await json('solve impossible.json --method plain --json --db b.db'),
    imported: await json(
      'import pins.csv --columns id=1,x=2,y=3,net=4 --units in --decimal comma --y-axis up --max-degree 2 --min-spacing 0.1 --net N',
    ),
    trees: await run('trees graph.txt --limit 2'),
    refused: await run('solve missing.json --db b.db'),
  })
}

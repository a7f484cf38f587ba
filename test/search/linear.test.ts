// Small designs are proven by prices long before a linear programme is set up. Here the programmes are forced on
// from the start and local search is silenced, so that they alone must find every layout.
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest'
import { CHAIN, scatteredDesign } from '../../bench/search/designs.ts'
import { ColumnIndex } from '../../src/search/guided/linear/columnIndex.ts'
import { LINEAR } from '../../src/search/guided/linear/policy.ts'
import { RestrictedMaster } from '../../src/search/guided/linear/restrictedMaster.ts'
import { DualSimplex } from '../../src/search/simplex/dualSimplex.ts'
import { SparseVectors } from '../../src/search/simplex/sparse.ts'
import { Search, solve } from '../../src/search/search.ts'
import { shortestLengths } from './support/bruteForce.ts'
import { cornerDesign } from './support/cornerDesigns.ts'
import { expectHonest, expectProven, expectSolved, lengthsOf, near } from './support/expectations.ts'
import { mixedDesign } from './support/mixedDesigns.ts'
import { dice, randomDesign, seeds } from './support/randomDesigns.ts'
import { storedSearch } from './support/storedSearch.ts'

vi.mock('../../src/search/guided/primalHeuristics.ts', () => ({
  PrimalHeuristics: class {
    *begin() {}
    *fill() {}
    *learn() {}
    beside = (proof) => proof
  },
}))

const usual = { ...LINEAR }
beforeEach(() => {
  LINEAR.afterHandled = 0
})
afterEach(() => {
  Object.assign(LINEAR, usual)
  vi.restoreAllMocks()
})

const SOURCE_KINDS = ['maxHops', 'maxPathLength', 'maxBranchPins', 'maxDegree']
const FAMILIES = {
  'straight wires': randomDesign,
  'rules about sources': (seed) => randomDesign(seed, { kinds: SOURCE_KINDS, mostConstraints: 3 }),
  'routes, jumpers, sources and cables': mixedDesign,
  'coincident pins, and loads and limits at their edges': (seed) => cornerDesign(seed, 6),
}

/** Now and then it lies about each thing that it is asked. */
function lyingSolver(roll) {
  const junk = () => roll.pick([0, 1, -1, 0.5, 1e-9, 1e12, -1e300, NaN, Infinity, roll.int(-500, 500) / 100])
  const spoil = (values) => {
    const share = roll.pick([0, 0.1, 1])
    return values.map((value) => (roll.chance(share) ? junk() : value))
  }
  const honest = new DualSimplex()
  return {
    work: 0,
    load: (program) => honest.load({ ...program, weight: program.weight.map(() => 1) }),
    run: (limit, pivots) =>
      roll.pick([honest.run(limit, pivots), 'optimal', 'optimal', 'limit', 'unfinished']),
    probe: junk,
    solution() {
      const { values, duals, status, weight } = honest.solution()
      return { values: spoil(values), duals: spoil(duals), status: spoil(status), weight }
    },
  }
}

describe.each(Object.entries(FAMILIES))('linear programmes against brute force, with %s', (_, make) => {
  test('prove the cheapest layouts', () => {
    const solves = vi.spyOn(RestrictedMaster.prototype, 'solve')
    for (const seed of seeds(32)) expectProven(make(seed + 7e6), seed % 2 ? 1 : 4)
    expect(solves.mock.calls.length).toBeGreaterThan(30)
  })

  test('prove the same when the solver returns nonsense', () => {
    for (const seed of seeds(10)) {
      LINEAR.solver = () => lyingSolver(dice(seed))
      expectProven(make(seed + 8e6), seed % 2 ? 1 : 3)
    }
  })

  test('are honest at every pause, and end the same when saved, lost and rebuilt', () => {
    for (const seed of seeds(8)) {
      const roll = dice(seed)
      const design = make(seed + 9e6)
      const truth = shortestLengths(design, 5)
      const stored = storedSearch(design, { layouts: 2 })
      for (let pause = 0; !stored.search.finished || stored.search.progress().wanted < 5; pause++) {
        stored.search.run(roll.chance(0.3) ? { milliseconds: 0 } : { trees: roll.int(1, 2 + pause) })
        expectHonest(design, stored.search.report(), truth)
        if (roll.chance(0.2)) stored.search.want(5)
        if (roll.chance(0.7)) stored.save()
        if (roll.chance(0.5)) stored.reload()
      }
      expectSolved(design, stored.search.report(), truth)
    }
  })
})

const withSources = (design, count, change = {}) => ({
  ...design,
  ...change,
  pins: design.pins.map((pin, i) =>
    i < count ? { ...pin, source: true } : { ...pin, load: [1, 0.5, 2][i % 3] },
  ),
})
const CABLES = [
  { name: 'Thin', capacity: 2.5, price: 1 },
  { name: 'Thick', capacity: 5, price: 1.3 },
]

/** Large enough to need the kinds of cut that are listed, and small enough for prices. */
const LARGER = {
  chains: [(seed) => scatteredDesign(32, seed, CHAIN), ['comb']],
  branches: [
    (seed) =>
      scatteredDesign(12, seed, [{ kind: 'maxBranchPins', source: 'P1', max: 4 }, { kind: 'noCrossings' }]),
    ['rounded capacity'],
  ],
  strings: [
    (seed) =>
      withSources(
        scatteredDesign(11, seed, [
          { ...CHAIN[0], exceptSources: true },
          { kind: 'maxBranchPins', max: 3 },
        ]),
        2,
      ),
    ['boundary'],
  ],
  cables: [
    (seed) => withSources(scatteredDesign(9, seed, [{ kind: 'noCrossings' }]), 2, { cables: CABLES }),
    ['rounded capacity', 'zero-half'],
  ],
  hops: [(seed) => scatteredDesign(11, seed, [{ kind: 'maxHops', source: 'P1', max: 3 }]), ['depth']],
  boards: [
    (seed) => {
      const design = scatteredDesign(12, seed, [...CHAIN, { kind: 'minSpacing', distance: 1 }])
      return { ...design, jumperCost: 20, pins: design.pins.map((pin, i) => ({ ...pin, net: `N${i % 3}` })) }
    },
    ['detour', 'wires'],
  ],
}

function kindOf(row) {
  if (row.terms) return 'zero-half'
  if (row.depths) return 'depth'
  if (row.wires) return 'wires'
  if (row.less) return 'detour'
  if (row.sets.length > 1) return 'comb'
  return row.atLeast > 0 && row.table.some((value) => value < 0) ? 'rounded capacity' : 'boundary'
}

/** A layout's columns; nothing if the round lacks one of its wires. */
function indexOf(layout, columns) {
  const { wires, tail, firstOf, count } = columns
  const { netGroup } = wires
  const tree = wires.findAll(netGroup.within(layout))
  if (tree.length < netGroup.treeSize) return undefined
  const ends = tree.flatMap((wire) => [wires.from[wire], wires.to[wire]])
  const list = columns.ofTree(tree)
  expect(list).toHaveLength(tree.length)
  for (let end = firstOf[wires.count]; end < count; end++)
    if (ends.filter((pin) => pin === tail[end]).length === 1) list.push(end)
  return ColumnIndex.ofFew(columns, Int32Array.from(list).sort())
}

/** The cuts that a programme was given, which a layout must all meet. Returns those that could be checked. */
function expectMet(layout, rows, { columns, writer }) {
  const index = indexOf(layout, columns)
  if (!index) return []
  const entries = new SparseVectors()
  const broken = rows.filter((row) => {
    writer.write(row, index, entries.truncate())
    const sum = entries.value.subarray(0, entries.size).reduce((sum, value) => sum + value, 0)
    return !(sum >= (row.atLeast ?? -Infinity) && sum <= (row.atMost ?? Infinity))
  })
  expect(broken).toEqual([])
  return rows
}

test.each(Object.entries(LARGER))(
  'on %s, programmes rank as prices do, and no cut removes a layout',
  (_, [make, kinds]) => {
    const checked = new Set()
    for (const seed of seeds(2)) {
      const design = make(seed)
      LINEAR.afterHandled = Infinity
      const byPrices = new Search(design, { layouts: 4 })
      byPrices.run()
      LINEAR.afterHandled = 0
      const added = vi.spyOn(RestrictedMaster.prototype, 'addCuts')
      expect(lengthsOf(solve(design, { layouts: 4 }))).toEqual(near(lengthsOf(byPrices.report())))
      const { calls, contexts } = added.mock
      for (const master of new Set(contexts)) {
        const rows = calls.flatMap(([own], call) => (contexts[call] === master ? own : []))
        for (const layout of byPrices.merger.incumbents.entries)
          for (const row of expectMet(layout, rows, master)) checked.add(kindOf(row))
      }
      added.mockRestore()
    }
    expect([...checked]).toEqual(expect.arrayContaining(kinds))
  },
)

import { describe, expect, test } from 'vitest'
import { CHAIN, scatteredDesign } from '../../bench/search/designs.ts'
import { amongKeepOuts, farm } from '../../bench/search/largeDesigns.ts'
import { PLANTED } from '../../bench/search/planted.ts'
import { windFarm } from '../../bench/search/specialistDesigns.ts'
import { finish } from '../../src/board/steps.ts'
import { Inspector } from '../../src/constraints/inspector.ts'
import { Rulebook } from '../../src/constraints/rulebook.ts'
import { checkLayout } from '../../src/constraints/violations.ts'
import { NetGroup } from '../../src/search/core/netGroup.ts'
import { Random } from '../../src/search/core/random.ts'
import { shortlist } from '../../src/search/core/shortlist.ts'
import { DeepSearch } from '../../src/search/local/deepSearch.ts'
import { canDive, Diver } from '../../src/search/local/dive/diver.ts'
import { LocalSearch } from '../../src/search/local/localSearch.ts'
import { BranchPool } from '../../src/search/local/recombine/branchPool.ts'
import { Recombiner } from '../../src/search/local/recombine/recombiner.ts'
import { shareOut } from '../../src/search/local/starts/shares.ts'
import { solve } from '../../src/search/search.ts'
import { mixedDesign } from './support/mixedDesigns.ts'
import { designOf, seeds } from './support/randomDesigns.ts'

function searchOf(design) {
  const rules = new Rulebook(design)
  const nets = [...rules.board.netPins.keys()].filter((net) => rules.board.wireCount(net) > 0)
  const netGroup = new NetGroup(rules, new Inspector(rules), nets)
  const local = new LocalSearch(netGroup, finish(shortlist(netGroup)), 1, () => {})
  finish(local.construct())
  return local
}

const layoutOf = ({ draft }) => draft.netGroup.rules.routes.layout(draft.netGroup.onBoard(draft.wiring()))

describe.each(Object.entries(PLANTED))('%s', (_, generate) => {
  test('the planted layout is valid, and local search finds one within its budget of work', () => {
    for (const seed of seeds(6)) {
      const { design, layout } = generate(40 * (1 + (seed % 4)), seed)
      expect(checkLayout(design, layout), `seed ${seed}`).toEqual([])
      const local = searchOf(design)
      finish(local.improve(5e8, true))
      expect(checkLayout(design, layoutOf(local)), `seed ${seed}`).toEqual([])
    }
  })
})

test("a draft's running cost and faults agree with the inspector, whatever is done to it", () => {
  const verdicts = new Set()
  for (const seed of seeds(70)) {
    const local = searchOf(mixedDesign(seed, { pinCount: 6 + (seed % 20) }))
    const { netGroup } = local.draft
    const deep = new DeepSearch(local)
    for (let round = 0; round < 4 && netGroup.treeSize > 0; round++) {
      const wiring = local.draft.wiring()
      expect(netGroup.spans(wiring), `seed ${seed}`).toBe(true)
      expect(local.draft.cost, `seed ${seed}`).toBeCloseTo(netGroup.found(wiring).cost, 6)
      expect(local.isValid, `seed ${seed}`).toBe(netGroup.inspector.passes(netGroup.onBoard(wiring)))
      verdicts.add(local.isValid)
      finish(deep.round(round === 1 ? { from: wiring.from.slice(2), to: wiring.to.slice(2) } : undefined))
    }
  }
  expect(verdicts.size).toBe(2)
})

test('a first layout among keep-outs routes few more wires than it lays', () => {
  const local = searchOf(amongKeepOuts(300, 1, 'bent'))
  expect(local.isValid).toBe(true)
  expect(local.draft.pool.count).toBeLessThan(2 * 300)
})

test('the same design gives the same layouts on every run', () => {
  const [first, second] = [0, 1].map(() => {
    const local = searchOf(farm(60, 1))
    finish(local.improve(5e6))
    return layoutOf(local)
  })
  expect(first).toEqual(second)
})

test.each([
  ['a farm with cables', farm(14, 2)],
  ['a chain', scatteredDesign(70, 2, CHAIN)],
])('the deep search reaches the proven cost of %s', (_, design) => {
  const { status, lowerBound } = solve(design)
  const local = searchOf(design)
  const deep = new DeepSearch(local)
  while (local.cost > lowerBound * (1 + 1e-9) && local.work < 1e9) finish(deep.round())
  expect([status, local.cost]).toEqual(['optimal', expect.closeTo(lowerBound, 6)])
})

test.each([
  [20, 4, 2],
  [24, 4, 3],
  [24, 5, 4],
])('one dive takes a farm of %i turbines, %i a branch, to its proven cost', (turbines, capacity, seed) => {
  const design = windFarm(turbines, capacity, seed)
  const { lowerBound } = solve(design)
  const local = searchOf(design)
  const { draft, near, random } = local
  finish(local.improve(1e8, true))
  expect(local.cost).toBeGreaterThan(1.03 * lowerBound)
  const diver = new Diver(draft, new BranchPool(draft, random), near.of, random)
  finish(local.construct(finish(diver.dive()).wiring))
  expect(local.cost).toBeCloseTo(lowerBound, 6)
  expect(checkLayout(design, layoutOf(local))).toEqual([])
})

test('dives are for small branches of one cable', () => {
  const designs = [windFarm(24, 4, 1), windFarm(70, 25, 1), farm(24, 1), scatteredDesign(24, 1, CHAIN)]
  expect(designs.map((design) => canDive(searchOf(design).draft))).toEqual([true, false, false, false])
})

describe('two layouts that are each right on one side', () => {
  const places = { S: [0, 0], A: [1, 0], B: [2, 0], C: [-1, 0], D: [-2, 0] }
  const design = designOf(places, { kind: 'maxBranchPins', source: 'S', max: 2 })
  const rightOnly = { from: [0, 1, 0, 4], to: [1, 2, 4, 3] }
  const leftOnly = { from: [0, 2, 0, 3], to: [2, 1, 3, 4] }

  test('are recombined from their branches', () => {
    const local = searchOf(design)
    const recombiner = new Recombiner(local.draft, new Random(1))
    finish(local.adopt(rightOnly))
    recombiner.pool.collect([1, 2, 3, 4])
    finish(local.adopt(leftOnly))
    expect(local.cost).toBe(5)
    finish(local.adopt(finish(recombiner.combine([1, 2, 3, 4], 1e7))))
    expect(local.cost).toBe(4)
  })

  test('are grafted patch by patch', () => {
    const local = searchOf(design)
    finish(local.adopt(leftOnly))
    expect(finish(local.graft(rightOnly)).sort()).toEqual([1, 2, 3, 4])
    expect(local.cost).toBe(4)
  })
})

test('sources that are too small for their nearest pins pass the furthest on', () => {
  const sources = [0, 10, 20]
  const supply = {
    demand: Array(9).fill(1),
    capacity: [3, 3, 3],
    distance: (pin, i) => Math.hypot(pin - sources[i], 5),
  }
  expect([...finish(shareOut(supply))]).toEqual([0, 0, 0, 1, 1, 1, 2, 2, 2])
})

import { afterEach, describe, expect, test } from 'vitest'
import { CHAIN, designOf, scatteredDesign, scatteredPins } from '../../bench/search/designs.ts'
import { Inspector } from '../../src/constraints/inspector.ts'
import { Rulebook } from '../../src/constraints/rulebook.ts'
import { orderByKey } from '../../src/geometry/sortByKey.ts'
import { unpack } from '../../src/search/saving/codec.ts'
import { blossoms } from '../../src/search/guided/lagrangian/blossoms.ts'
import { FRONTIER_ROOM } from '../../src/search/guided/frontier.ts'
import { Improver, rewire } from '../../src/search/local/improver.ts'
import { severity } from '../../src/search/core/groupSearch.ts'
import { bySum } from '../../src/search/nets/bySum.ts'
import { NetGroup } from '../../src/search/core/netGroup.ts'
import { Search, solve } from '../../src/search/search.ts'
import { shortlist } from '../../src/search/core/shortlist.ts'
import { WireSet } from '../../src/search/core/wireSet.ts'
import { faultOf } from './support/bruteForce.ts'
import { lengthsOf, near } from './support/expectations.ts'
import { dice, seeds } from './support/randomDesigns.ts'
import { storedSearch } from './support/storedSearch.ts'

function drain(steps) {
  for (;;) {
    const { done, value } = steps.next()
    if (done) return value
  }
}

function regionOf(design) {
  const rules = new Rulebook(design)
  const { netPins } = rules.board
  const nets = [...netPins.keys()].filter((net) => netPins[net].length > 1)
  return new NetGroup(rules, new Inspector(rules), nets)
}

describe('with no room for cells', () => {
  const room = { ...FRONTIER_ROOM }
  afterEach(() => Object.assign(FRONTIER_ROOM, room))

  test('the search goes depth first, survives being rebuilt, and proves the same lengths', () => {
    const design = scatteredDesign(14, 1, [{ kind: 'maxHops', source: 'P1', max: 3 }])
    const roomy = solve(design, { layouts: 6 })
    Object.assign(FRONTIER_ROOM, { bytes: 0, cells: 0 })
    const stored = storedSearch(design, { layouts: 6 })
    let mostCells = 0
    while (!stored.search.finished) {
      stored.search.run({ trees: 150 })
      stored.save()
      mostCells = Math.max(mostCells, [...stored.blocks.keys()].filter((key) => key.includes('/cell')).length)
      stored.reload()
    }
    expect(lengthsOf(stored.search.report())).toEqual(near(lengthsOf(roomy)))
    expect(mostCells).toBeGreaterThan(1)
    expect(mostCells).toBeLessThan(60)
  })
})

test('asking for more layouts at any step loses none that a shorter list turned away', () => {
  const design = scatteredDesign(9, 2, [...CHAIN, { kind: 'minAngle', degrees: 60 }])
  const truth = lengthsOf(solve(design, { method: 'plain', layouts: 8 }))
  for (let steps = 0, finishedEarly = false; !finishedEarly; steps += 3) {
    const search = new Search(design, { layouts: 3 })
    for (let step = 0; step < steps; step++) search.run({ milliseconds: 0 })
    finishedEarly = search.finished
    search.want(8)
    search.run()
    expect(lengthsOf(search.report()), `after ${steps} steps`).toEqual(near(truth))
  }
})

test('no chain breaks a blossom', () => {
  const wires = drain(
    (function* (netGroup) {
      return yield* WireSet.of(netGroup, yield* shortlist(netGroup))
    })(regionOf(scatteredDesign(8, 1, CHAIN))),
  )
  // Two triangles of half wires, joined by three whole ones, meet every cap and still break a blossom.
  const share = new Float64Array(wires.count)
  for (const pair of ['01', '12', '02', '34', '45', '35']) share[wires.find(+pair[0], +pair[1])] = 0.5
  for (const pair of ['03', '14', '25']) share[wires.find(+pair[0], +pair[1])] = 1
  const cuts = blossoms(wires, share, 0.1)
  expect(cuts.map(({ wires: { length }, atMost }) => [length, atMost])).toEqual([
    [6, 4],
    [6, 4],
  ])
  const roll = dice(1)
  const used = Array.from({ length: 3000 }, () => {
    const order = roll.shuffle([0, 1, 2, 3, 4, 5, 6, 7])
    return order.slice(1).filter((pin, i) => cuts[0].wires.includes(wires.find(order[i], pin))).length
  })
  expect(Math.max(...used)).toBe(4)
})

describe('a crowded spot', () => {
  test('is named, where the rest of a large design would hide it', () => {
    const spot = [
      [0, 0],
      [1, 0],
      [1, 1],
      [0, 1],
    ].map(([x, y], i) => ({ id: `J${i + 1}`, x: x + 300, y: y + 40 }))
    const design = designOf(
      '',
      [...scatteredPins(80, 1), ...spot],
      [
        { kind: 'maxDegree', max: 3 },
        { kind: 'minSpacing', distance: 2 },
      ],
    )
    const report = solve(design)
    expect(report.status).toBe('infeasible')
    expect(report.reason).toMatch(/J1.*J2.*J3.*J4/)
  })
})

test('a checkpoint at any step holds no price on a wire that it lacks', () => {
  const pins = scatteredPins(60, 4)
  const required = { kind: 'required', wires: [['P1', 'P2']] }
  const search = new Search(designOf('', pins, [{ kind: 'minAngle', degrees: 100 }, required]))
  const sizes = new Set()
  for (let step = 0; step < 600 && !search.finished; step++) {
    search.run({ milliseconds: 0 })
    for (const { key, data } of search.checkpoint().put) {
      if (!key.endsWith('/root')) continue
      const { from, prices } = unpack(data)
      expect(Math.max(...prices.cuts.flatMap(({ wires }) => [...wires]))).toBeLessThan(from.length)
      sizes.add(from.length)
    }
  }
  expect(sizes.size).toBeGreaterThan(1)
})

test('one more layout is saved without the others', () => {
  const search = new Search(scatteredDesign(8, 1, []), { method: 'plain', layouts: 1000 })
  search.run({ trees: 500 })
  search.checkpoint()
  search.run({ trees: 1 })
  // Once for its net, and once for the board.
  expect(search.checkpoint().put.filter(({ key }) => key.includes('/layout'))).toHaveLength(2)
})

test('plain refuses nets that are too large together each time that it is run', () => {
  const pins = scatteredPins(1500, 1).map((pin, i) => ({ ...pin, net: i < 750 ? 'A' : 'B' }))
  const ring = [-9, 400].flatMap((x) => [-9, 400].map((y) => ({ id: `${x},${y}`, x, y, net: 'A' })))
  const search = new Search(designOf('', [...pins, ...ring], [{ kind: 'noCrossings' }]), { method: 'plain' })
  for (let run = 0; run < 2; run++) expect(() => search.run()).toThrow('at most 500,000 candidate wires')
})

test('saved blocks are refused by another design or method', () => {
  const design = scatteredDesign(6, 1, CHAIN)
  const { put: saved } = new Search(design).checkpoint()
  expect(() => new Search(scatteredDesign(6, 2, CHAIN), { saved })).toThrow('of another design')
  expect(() => new Search(design, { saved, method: 'plain' })).toThrow('by the guided method')
  expect(solve({ ...design, name: 'Renamed' }, { saved }).status).toBe('optimal')
})

test('a full grid is chained by its pitch alone, in several ways', () => {
  const pins = Array.from({ length: 900 }, (_, i) => ({
    id: `P${i}`,
    x: 2.54 * (i % 30),
    y: 2.54 * Math.floor(i / 30),
  }))
  const report = solve(designOf('', pins, CHAIN), { layouts: 4, trees: 3 })
  expect([report.status, ...lengthsOf(report)]).toEqual(['optimal', ...near(Array(4).fill(899 * 2.54))])
})

test('seven wires at a pin for two are further from valid than two clashes', () => {
  const star = { wires: [0, 1, 2, 3, 4, 5, 6], atMost: 2 }
  const clash = { wires: [0, 1], atMost: 1 }
  expect([severity([star]), severity([clash, clash])]).toEqual([5, 2])
})

test('local search alone reaches the proven length, and follows a moved pin', () => {
  const design = scatteredDesign(40, 3, [...CHAIN, { kind: 'minSpacing', distance: 1 }])
  const search = new Search(design)
  search.run()
  const improver = new Improver(design)
  let best
  while (!improver.finished && !(best?.length < search.progress().bestLength + 1e-6))
    best = improver.run(1) ?? best
  expect(faultOf(design, best)).toBeUndefined()
  expect(best.length).toBeCloseTo(search.progress().bestLength, 6)

  const moved = { ...design, pins: design.pins.map((pin, i) => (i === 7 ? { ...pin, x: -15, y: -15 } : pin)) }
  const { tree } = rewire(moved, search.hint(), Infinity)
  expect(faultOf(moved, tree)).toBeUndefined()
})

test('ranked lists merge into every combination, by ascending sum', () => {
  const lists = [[1, 4, 4], [2], [0, 1, 7, 9], [3, 3]]
  const choices = [...bySum(lists)]
  const sums = choices.map((choice) => choice.reduce((sum, entry, list) => sum + lists[list][entry], 0))
  expect(new Set(choices.map(String)).size).toBe(24)
  expect(sums).toEqual([...sums].sort((s, t) => s - t))
  expect(sums).toHaveLength(24)
})

test('the bucket sort is stable on clustered, tied and far-flung keys', () => {
  for (const seed of seeds(30)) {
    const roll = dice(seed)
    const keys = Float64Array.from({ length: roll.int(0, 600) }, () =>
      roll.pick([roll.int(-3, 3), 1 + roll.unit() * 1e-13, roll.unit() * 10 ** roll.int(-200, 9)]),
    )
    expect([...orderByKey(keys)]).toEqual([...keys.keys()].sort((a, b) => keys[a] - keys[b]))
  }
})

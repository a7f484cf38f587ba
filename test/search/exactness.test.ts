import { describe, expect, test } from 'vitest'
import { convertDesign, MILLIMETRES } from '../../src/design/units.ts'
import { Search, solve } from '../../src/search/search.ts'
import { shortestLengths } from './support/bruteForce.ts'
import { expectHonest, expectSolved, layoutKey, lengthsOf, near } from './support/expectations.ts'
import { mixedDesign } from './support/mixedDesigns.ts'
import { dice, randomDesign, seeds } from './support/randomDesigns.ts'
import { storedSearch } from './support/storedSearch.ts'

/** Few enough trees for `plain` to list them all. */
const tinyDesign = (seed) => randomDesign(seed, { pinCount: 3 + (seed % 4) })
const tinyMixedDesign = (seed) => mixedDesign(seed, { pinCount: 3 + (seed % 4) })
const FAMILIES = [
  { method: 'guided', wires: 'straight wires', make: randomDesign, share: 1 },
  { method: 'plain', wires: 'straight wires', make: tinyDesign, share: 1 },
  { method: 'guided', wires: 'routes, jumpers, sources and cables', make: mixedDesign, share: 0.4 },
  { method: 'plain', wires: 'routes, jumpers, sources and cables', make: tinyMixedDesign, share: 0.3 },
]

const LAYINGS = [{ jumperCost: 2 }, { routing: 'rightAngle' }, { routing: 'rightAngle', jumperCost: 5 }]

/** Nets of three pins, each of which overlaps its neighbours. */
function boardOfSixNets(seed) {
  const roll = dice(seed)
  const pins = Array.from({ length: 18 }, (_, i) => {
    const net = i % 6
    return {
      id: `P${i}`,
      x: 7 * (net % 3) + roll.int(0, 10),
      y: (net < 3 ? 0 : 7) + roll.int(0, 10),
      net: `N${net}`,
    }
  })
  const nets = () => roll.shuffle(pins.slice(0, 6).map(({ net }) => net)).slice(0, roll.int(2, 5))
  const constraints = [
    { kind: 'noCrossings', nets: nets() },
    { kind: 'minSpacing', distance: 0.7, nets: nets(), otherNets: nets() },
  ]
  return { format: 1, name: `Seed ${seed}`, units: 'mm', pins, constraints }
}

describe.each(FAMILIES)('$method against brute force, with $wires', ({ method, make, share }) => {
  const isMixed = share < 1

  test('finds the five shortest layouts, or proves that there are fewer', () => {
    const statuses = new Set()
    for (const seed of seeds(160 * share)) {
      const design = make(seed)
      const report = solve(design, { method, layouts: 5 })
      expectSolved(design, report, shortestLengths(design, 5))
      statuses.add(report.status)
    }
    expect(statuses).toEqual(new Set(['optimal', 'infeasible']))
  })

  test('finds the shortest layout when asked for only one', () => {
    for (const seed of seeds(80 * share)) {
      const design = make(seed + 1e6)
      expectSolved(design, solve(design, { method }), shortestLengths(design, 1))
    }
  })

  test('ranks the layouts of a board of six nets, some of which are coupled', () => {
    let wired = 0
    for (const seed of seeds(40 * share)) {
      const design = { ...boardOfSixNets(seed), ...(isMixed && LAYINGS[seed % LAYINGS.length]) }
      const truth = shortestLengths(design, 8)
      expectSolved(design, solve(design, { method, layouts: 8 }), truth)
      if (truth.length > 0) wired++
    }
    expect(wired).toBeGreaterThan(10 * share)
  })

  test('lists every layout exactly once', () => {
    for (const seed of seeds(40 * share)) {
      const design = (isMixed ? mixedDesign : randomDesign)(seed, { pinCount: 5, mostConstraints: 2 })
      const report = solve(design, { method, layouts: 200 })
      expectSolved(design, report, shortestLengths(design, 200))
      expect(report.exhausted, design.name).toBe(true)
    }
  })

  test('is honest at every pause, and ends the same when saved, lost and rebuilt at random', () => {
    for (const seed of seeds(60 * share)) {
      const roll = dice(seed)
      const design = make(seed + 2e6)
      const truth = shortestLengths(design, 4)
      const stored = storedSearch(design, { method, layouts: 4 })
      for (let pause = 0; !stored.search.finished; pause++) {
        stored.search.run(roll.chance(0.2) ? { milliseconds: 0 } : { trees: roll.int(1, 2 + pause) })
        const before = stored.search.report()
        expectHonest(design, before, truth)
        const fate = roll.pick(['go on', 'save', 'save and reload', 'save and reload', 'crash'])
        if (fate.startsWith('save')) stored.save()
        if (fate === 'save and reload' || fate === 'crash') stored.reload()
        if (fate === 'save and reload') {
          expect(stored.search.progress().treesExamined, design.name).toBe(before.treesExamined)
        }
      }
      expectSolved(design, stored.search.report(), truth)
    }
  })

  test('finds the next layouts when more are wanted later', () => {
    for (const seed of seeds(60 * share)) {
      const roll = dice(seed)
      const design = make(seed + 3e6)
      const truth = shortestLengths(design, 12)
      const stored = storedSearch(design, { method })
      for (const layouts of [2, 3, 7, 12]) {
        stored.search.run(roll.chance(0.3) ? { trees: roll.int(1, 5) } : {})
        expectHonest(design, stored.search.report(), truth)
        if (roll.chance(0.5)) stored.search.want(layouts)
        else {
          stored.save()
          stored.reload({ layouts })
        }
      }
      stored.search.run()
      expect(stored.search.report().wanted).toBe(12)
      expectSolved(design, stored.search.report(), truth)
    }
  })

  test('is not misled by a hint or an offer from another design', () => {
    for (const seed of seeds(30 * share)) {
      const design = make(seed + 4e6)
      const other = new Search({ ...design, constraints: design.constraints.slice(1) }, { layouts: 3 })
      other.run()
      const search = new Search(design, { method, layouts: 3, hint: other.hint() })
      for (const layout of other.report().layouts.reverse()) {
        search.offer(layout)
        search.run({ trees: 1 })
      }
      search.run()
      expectSolved(design, search.report(), shortestLengths(design, 3))
    }
  })
})

test('plain finds the same layouts in the same order, and as many trees, however often it is rebuilt', () => {
  for (const seed of seeds(60)) {
    const design = tinyDesign(seed)
    const options = { method: 'plain', layouts: 6 }
    const stored = storedSearch(design, options)
    for (let trees = 1; !stored.search.finished; trees++) {
      stored.search.run({ trees })
      stored.save()
      stored.reload()
    }
    const [broken, unbroken] = [stored.search.report(), solve(design, options)]
    expect(broken.layouts.map(layoutKey), design.name).toEqual(unbroken.layouts.map(layoutKey))
    expect(broken.treesExamined, design.name).toBe(unbroken.treesExamined)
  }
})

test('guided agrees with plain on designs too large for brute force', () => {
  let compared = 0
  for (const seed of seeds(60)) {
    const design = randomDesign(seed, { pinCount: 10 + (seed % 7), mostConstraints: 2 })
    const plain = solve(design, { method: 'plain', layouts: 3, trees: 2000 })
    if (plain.status !== 'optimal') continue
    expectSolved(design, solve(design, { layouts: 3 }), lengthsOf(plain))
    compared++
  }
  expect(compared).toBeGreaterThan(15)
})

describe('the answer does not change', () => {
  const mapped = (design, move) => ({
    ...design,
    pins: design.pins.map((pin) => {
      const [x, y] = move([pin.x, pin.y])
      return { ...pin, x, y }
    }),
    constraints: design.constraints.map((rule) =>
      rule.polygon ? { ...rule, polygon: rule.polygon.map(move) } : rule,
    ),
  })
  test.each([
    ['when the design is moved', (design) => mapped(design, ([x, y]) => [x + 1234.567, y - 0.1])],
    ['when it is turned by 90 degrees', (design) => mapped(design, ([x, y]) => [-y, x])],
    ['when it is mirrored', (design) => mapped(design, ([x, y]) => [-x, y])],
    ['when its pins are listed backwards', (design) => ({ ...design, pins: [...design.pins].reverse() })],
    ['in inches', (design) => convertDesign(design, 'in')],
    ['in mils', (design) => convertDesign(design, 'mil')],
    ['in metres', (design) => convertDesign(design, 'm')],
  ])('%s', (_, change) => {
    for (const seed of seeds(40)) {
      const design = randomDesign(seed + 5e6)
      const changed = change(design)
      const lengths = lengthsOf(solve(changed, { layouts: 3 })).map(
        (length) => length * MILLIMETRES[changed.units],
      )
      expect(lengths, design.name).toEqual(near(shortestLengths(design, 3)))
    }
  })
})

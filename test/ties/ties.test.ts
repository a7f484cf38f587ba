import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { complete } from '../../bench/trees/families.ts'
import { Rulebook } from '../../src/constraints/rulebook.ts'
import { checkLayout } from '../../src/constraints/violations.ts'
import { Net } from '../../src/ties/net.ts'
import { netTies } from '../../src/ties/netTies.ts'
import { tiedLayouts } from '../../src/ties/tiedLayouts.ts'
import { tieGraph } from '../../src/ties/tieGraph.ts'
import { TieWalk } from '../../src/ties/tieWalk.ts'
import { spanningTrees } from '../../src/trees/listing.ts'
import { bruteForce, forAll } from '../trees/graphs.ts'

const designOf = (pins, constraints = []) => ({ format: 1, name: 'Ties', units: 'mm', pins, constraints })
const grid = (columns, rows, offset = 0) =>
  Array.from({ length: columns * rows }, (_, i) => ({
    id: `P${i}`,
    x: offset + (i % columns) * 2.54,
    y: offset + Math.floor(i / columns) * 2.54,
  }))
const chain = { kind: 'maxDegree', max: 2 }
const nameOf = (wire) => wire.toSorted().join('-')
const namesOf = (wires) => wires.map(nameOf).sort()
const keyOf = (wires) => namesOf(wires).join()

function allTies(design, net = '', base) {
  const layouts = []
  let cursor
  do {
    const page = tiedLayouts(design, net, { cursor, base })
    layouts.push(...page.layouts)
    cursor = page.cursor
  } while (cursor !== undefined)
  return layouts
}

describe('a 5 x 5 grid', () => {
  test.each([0, 1e8 + 0.1])('has 557,568,000 ties at 2.54 mm, %d mm from the origin', (offset) => {
    const ties = netTies(designOf(grid(5, 5, offset), [chain]), '')
    expect(ties.shortest).toEqual({ exact: '557568000' })
    expect(ties.wirings).toEqual({ exact: String(25n ** 23n) })
    expect(ties.shortestLength).toBeCloseTo(24 * 2.54, 5)
    expect([ties.inEvery.length, ties.inSome.length]).toEqual([0, 40])
  })

  test('of which 4,324 are chains', () => {
    const layouts = allTies(designOf(grid(5, 5), [chain]))
    expect([layouts.length, new Set(layouts.map(({ wires }) => keyOf(wires))).size]).toEqual([4324, 4324])
  })
})

describe('on small random designs', () => {
  const pin = fc.nat(4).map((i) => `P${i}`)
  const wires = fc.uniqueArray(pin, { minLength: 2, maxLength: 2 }).map((wire) => [wire])
  const kind = (name, fields = {}) => fc.record({ kind: fc.constant(name), ...fields })
  const constraint = fc.oneof(
    kind('maxDegree', { max: fc.constantFrom(2, 3) }),
    kind('maxDegree', { max: fc.constant(1), pins: pin.map((id) => [id]) }),
    kind('minSpacing', { distance: fc.constantFrom(0, 1, 2) }),
    kind('minAngle', { degrees: fc.constantFrom(60, 100) }),
    kind('wireLength', { min: fc.constantFrom(0, 3), max: fc.constantFrom(4, 6) }),
    kind('pinClearance', { distance: fc.constant(0.5) }),
    kind('required', { wires }),
    kind('forbidden', { wires }),
    kind('maxHops', { source: pin, max: fc.constantFrom(2, 3) }),
    kind('maxBranchPins', { source: pin, max: fc.constantFrom(2, 3) }),
    kind('maxPathLength', { source: pin, max: fc.constantFrom(6, 8) }),
  )
  const spot = fc.tuple(fc.nat(2), fc.nat(2))
  const fixed = [
    { id: 'Q0', x: 1, y: -1, net: 'Q' },
    { id: 'Q1', x: 1, y: 1, net: 'Q' },
  ]
  const designs = fc
    .tuple(fc.array(spot, { minLength: 5, maxLength: 6 }), fc.array(constraint, { maxLength: 3 }))
    .map(([spots, constraints]) =>
      designOf(
        [...spots.map(([x, y], i) => ({ id: `P${i}`, x: 0.1 + x * 2.54, y: y * 2.54 })), ...fixed],
        constraints,
      ),
    )
  const trees = { 5: bruteForce(complete(5)), 6: bruteForce(complete(6)) }

  function byBruteForce(design) {
    const count = design.pins.length - fixed.length
    const { from, to } = complete(count)
    const rules = new Rulebook(design)
    const required = namesOf(design.constraints.flatMap((c) => (c.kind === 'required' ? c.wires : [])))
    const barred = from.map((a, edge) => !rules.allows(a, to[edge]))
    const names = from.map((a, edge) => `P${a}-P${to[edge]}`)
    const wirings = trees[count]
      .filter((tree) => !tree.some((edge) => barred[edge]))
      .filter((tree) => required.every((name) => tree.some((edge) => names[edge] === name)))
    const lengthOf = (tree) =>
      tree.reduce((sum, edge) => sum + rules.board.straightDistance(from[edge], to[edge]), 0)
    const least = Math.min(...wirings.map(lengthOf))
    const shortest = wirings.filter((tree) => lengthOf(tree) < least + 1e-9)
    return { wirings, least, shortest: shortest.map((tree) => tree.map((edge) => names[edge])) }
  }

  test('the counts and the common wires are those of brute force', () => {
    forAll(designs, (design) => {
      const { wirings, least, shortest } = byBruteForce(design)
      const ties = netTies(design, '')
      expect(ties.wirings).toEqual({ exact: String(wirings.length) })
      expect(ties.shortest).toEqual({ exact: String(shortest.length) })
      expect(ties.shortestLength ?? Infinity).toBeCloseTo(least, 9)
      const used = [...new Set(shortest.flat())].sort()
      const inEvery = (name) => shortest.every((tree) => tree.includes(name))
      expect(namesOf(ties.inEvery)).toEqual(used.filter(inEvery))
      expect(namesOf(ties.inSome)).toEqual(used.filter((name) => !inEvery(name)))
    })
  })

  test('on grids with holes, pruning loses no valid tie', () => {
    const holed = fc
      .tuple(
        fc.shuffledSubarray(grid(4, 3), { minLength: 9, maxLength: 11 }),
        fc.array(constraint, { minLength: 1, maxLength: 3 }),
      )
      .map(([pins, constraints]) =>
        designOf(
          pins.map((pin, i) => ({ ...pin, id: `P${i}` })),
          constraints,
        ),
      )
    forAll(
      holed,
      (design) => {
        const net = new Net(new Rulebook(design), '')
        const ties = tieGraph(net)
        const all = typeof ties === 'string' ? [] : [...spanningTrees(ties.wires, 'eppstein')]
        const valid = all
          .map(({ edges }) => edges.map((wire) => net.wire(ties.wires.from[wire], ties.wires.to[wire])))
          .filter((layout) => checkLayout(design, layout, 1).length === 0)
        expect(
          allTies(design)
            .map(({ wires }) => keyOf(wires))
            .sort(),
        ).toEqual(valid.map(keyOf).sort())
      },
      150,
    )
  })

  test('the pages hold exactly the ties that meet the constraints', () => {
    forAll(designs, (design) => {
      const valid = byBruteForce(design)
        .shortest.map((tree) => [...tree, 'Q0-Q1'].map((name) => name.split('-')))
        .filter((layout) => checkLayout(design, layout).length === 0)
      const star = design.pins.slice(1, -2).map(({ id }) => ['P0', id])
      const listed = allTies(design, '', [...star, ['Q0', 'Q1']])
      expect(listed.map(({ wires }) => keyOf(wires)).sort()).toEqual(valid.map(keyOf).sort())
    })
  })
})

test.each([[[chain]], [[{ kind: 'maxHops', source: 'P5', max: 3 }]]])(
  'a walk that is stopped and taken up after every step finds the same ties: %j',
  (constraints) => {
    const design = designOf(grid(4, 3), constraints)
    const net = new Net(new Rulebook(design), '')
    const ties = tieGraph(net)
    const found = []
    for (let walk = new TieWalk(net, ties, []); ; walk = new TieWalk(net, ties, [], walk.cursor)) {
      const wiring = walk.step()
      if (wiring) found.push(net.rules.routes.layout(wiring))
      if (walk.finished) break
    }
    expect(found.length).toBeGreaterThan(10)
    expect(found).toEqual(allTies(design))
  },
)

test.each([
  [10, chain],
  [12, { kind: 'maxHops', source: 'P77', max: 12 }],
  [5, { kind: 'maxBranchPins', source: 'P12', max: 6 }],
])('soon finds a valid tie among those of a grid of side %d: %j', (side, constraint) => {
  const design = designOf(grid(side, side), [constraint])
  const net = new Net(new Rulebook(design), '')
  const walk = new TieWalk(net, tieGraph(net), [])
  let wiring
  for (let steps = 0; steps < 2000 && !wiring; steps++) wiring = walk.step()
  expect(checkLayout(design, net.rules.routes.layout(wiring).wires)).toEqual([])
})

test('says why a net has no wiring', () => {
  const reason = (...constraints) => netTies(designOf(grid(3, 1), constraints), '').reason
  const required = (...wires) => ({ kind: 'required', wires: wires.map((wire) => wire.split('-')) })
  expect(reason({ kind: 'wireLength', max: 1 })).toBe('no allowed wires lead from P0 to P1')
  expect(reason(required('P0-P1', 'P1-P2', 'P0-P2'))).toBe(
    'required wire P0-P2 closes a loop of required wires',
  )
  expect(reason(required('P0-P2'), { kind: 'wireLength', max: 3 })).toMatch(/P0-P2 is barred/)
})

test('a lone pin has one wiring, without wires', () => {
  const design = designOf(grid(1, 1), [chain, { kind: 'noCrossings' }])
  expect(netTies(design, '')).toMatchObject({
    wirings: { exact: '1' },
    shortest: { exact: '1' },
    inEvery: [],
  })
  expect(allTies(design)).toEqual([{ length: 0, wires: [] }])
})

test('estimates a count that would take too long', () => {
  // The spanning trees of a grid, as a product over the eigenvalues of its Laplacian.
  const side = 64
  const terms = [...Array(side).keys()].map((k) => 2 - 2 * Math.cos((Math.PI * k) / side))
  const eigenvalues = terms.flatMap((a) => terms.map((b) => a + b)).slice(1)
  const log10 = eigenvalues.reduce((sum, value) => sum + Math.log10(value), -2 * Math.log10(side))
  expect(netTies(designOf(grid(side, side)), '').shortest.log10).toBeCloseTo(log10, 6)
})

test('refuses what it cannot use, and names the cause', () => {
  const design = designOf([
    ...grid(2, 2),
    ...grid(2, 1, 9).map((pin) => ({ ...pin, id: `Q${pin.id}`, net: 'Q' })),
  ])
  expect(() => netTies(design, 'R')).toThrow('there is no net "R"')
  expect(() => tiedLayouts(design, 'Q')).toThrow(/other nets need a layout/)
  expect(() => tiedLayouts(design, 'Q', { base: [['P0', 'P1']] })).toThrow(/base is not a layout/)
  for (const cursor of ['x', '1111', '00000']) {
    expect(() => tiedLayouts(designOf(grid(2, 2)), '', { cursor })).toThrow(/cursor/)
  }
  const heap = designOf(grid(700, 1).map((pin) => ({ ...pin, x: 0 })))
  expect(() => netTies(heap, '')).toThrow(/too many to show/)
})

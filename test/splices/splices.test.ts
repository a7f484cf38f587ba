import { afterEach, describe, expect, test, vi } from 'vitest'
import { scatteredDesign } from '../../bench/search/designs.ts'
import { checkLayout, parseDesign, proposeSplices, removeSplices, solve } from '../../src/index.ts'
import { costOf } from '../../src/routes/layouts.ts'
import { Occupancy } from '../../src/splices/occupancy.ts'
import { summaryOf } from '../../src/splices/summary.ts'
import { designOf, seeds } from '../search/support/randomDesigns.ts'
import { anyDesign, square } from './designs.ts'

const ROOT_3 = Math.sqrt(3)
const placesOf = ({ splices }) => splices.map(({ x, y }) => [x, y])
const optimumOf = (design) => costOf(solve(design).layouts[0])
const box = (left, top, right, bottom) => ({
  kind: 'keepOut',
  polygon: [
    [left, top],
    [right, top],
    [right, bottom],
    [left, bottom],
  ],
})

afterEach(() => vi.restoreAllMocks())

describe('known optima', () => {
  test('a square takes two splices, and nothing else changes', () => {
    const design = square()
    const proposal = proposeSplices(design)
    const splice = { x: expect.any(Number), y: expect.any(Number), splice: true, load: 0 }
    expect(proposal.design).toEqual({
      ...design,
      pins: [...design.pins, { id: 'SP1', ...splice }, { id: 'SP2', ...splice }],
    })
    expect(proposal.layout.length).toBeCloseTo(10 + 10 * ROOT_3, 4)
    expect(summaryOf(proposal)).toEqual([
      '2 splices save 2.679 mm (8.9%).',
      'With them: 27.321 mm.',
      'Without: 30 mm, proven shortest.',
    ])
  })

  test('four right-angle wires cross at one splice', () => {
    const cross = designOf({ N: [5, 0], E: [10, 5], S: [5, 10], W: [0, 5] })
    const proposal = proposeSplices({ ...cross, routing: 'rightAngle' })
    expect([placesOf(proposal), proposal.layout.length, proposal.saving]).toEqual([[[5, 5]], 20, 10])
  })

  test('wires that go round a wall join at its corner', () => {
    const design = designOf({ A: [0, 0], B: [10, 2], C: [10, -2] }, box(4, -20, 5, 5))
    const proposal = proposeSplices({
      ...design,
      routing: 'rightAngle',
      pins: [...design.pins, { id: 'D', x: 12, y: 5 }],
    })
    // From A over the wall to D, and down from that run through B to C.
    expect([placesOf(proposal), proposal.layout.length]).toEqual([[[10, 5]], 5 + 12 + 7])
  })

  test('a dearer cable draws the splice towards the source', () => {
    const design = designOf({ S: [0, 0], A: [20, 5], B: [20, -5] })
    design.pins[0].source = true
    design.cables = [
      { name: 'thin', capacity: 1, price: 1 },
      { name: 'thick', capacity: 2, price: Math.SQRT2 },
    ]
    // The two thin wires balance the thick one when they meet at a right angle.
    const [[x, y]] = placesOf(proposeSplices(design))
    expect(x).toBeCloseTo(15, 1)
    expect(y).toBeCloseTo(0, 2)
  })
})

describe('no splices', () => {
  const triangle = (...rules) => designOf({ A: [0, 0], B: [10, 4], C: [10, -4] }, ...rules)
  test.each([
    ['a daisy chain', square({ kind: 'maxDegree', max: 2 }), /allow fewer at a pin/],
    ['two pins', designOf({ A: [0, 0], B: [1, 1] }), /at least two wires/],
    ['pins in a row', designOf({ A: [0, 0], B: [1, 1], C: [3, 3] }), /No place was found/],
    ['pins in one place', designOf({ A: [1, 1], B: [1, 1], C: [1, 1] }), /No place was found/],
    ['a design with no layout', square({ kind: 'wireLength', max: 9 }), /this design has none/],
    ['a hop limit, which counts them', triangle({ kind: 'maxHops', source: 'A', max: 1 }), /No place/],
    [
      'a branch limit, which counts them',
      triangle({ kind: 'maxBranchPins', source: 'A', max: 2 }),
      /No place/,
    ],
    ['a required wire', triangle({ kind: 'required', wires: [['B', 'C']] }), /No place/],
  ])('for %s', (_, design, reason) => {
    expect(proposeSplices(design)).toMatchObject({
      design,
      splices: [],
      saving: 0,
      reason: expect.stringMatching(reason),
    })
  })

  test('but one where the limit leaves room', () => {
    expect(proposeSplices(triangle({ kind: 'maxBranchPins', source: 'A', max: 3 })).splices).toHaveLength(1)
  })
})

test('only the nets asked for get splices, under names that are free', () => {
  const net = (name, left) =>
    square().pins.map((pin) => ({ ...pin, id: name + pin.id, x: pin.x + left, net: name }))
  const design = { ...square(), pins: [...net('P', 0), ...net('Q', 20), { id: 'SP1', x: 40, y: 0 }] }
  const proposal = proposeSplices(design, { nets: ['Q'] })
  expect(proposal.splices.map(({ id, net }) => `${id} ${net}`)).toEqual(['SP2 Q', 'SP3 Q'])
  expect(removeSplices(proposal.design, ['P']).design).toEqual(proposal.design)
  expect(removeSplices(proposal.design).design).toEqual(design)
})

test.each([
  [{ minSaving: -1 }, 'minSaving must be a number, 0 or more, not -1'],
  [{ seconds: '2' }, 'seconds must be a number, 0 or more, not "2"'],
  [{ nets: ['GND'] }, 'there is no net "GND"'],
  [{ nets: 'GND' }, 'nets must be a list'],
])('the options %j are refused', (options, message) => {
  expect(() => proposeSplices(square(), options)).toThrow(message)
})

test('a layout that is given is beaten, and is not called proven', () => {
  const poor = { wires: ['AC', 'CB', 'BD'].map((wire) => [...wire]) }
  const proposal = proposeSplices(square(), { seconds: 0, known: poor })
  // Rewiring alone reaches 30, and that is not the splices' doing.
  expect(proposal.without).toMatchObject({ layout: { length: 30 }, proven: false })
  expect(summaryOf(proposal)[2]).toMatch(/not proven/)
  const known = solve(square()).layouts[0]
  expect(proposeSplices(square(), { seconds: 0, known, proven: true }).without.proven).toBe(true)
  const loop = { wires: ['AB', 'BC', 'CA'].map((wire) => [...wire]) }
  expect(proposeSplices(square(), { seconds: 0, known: loop }).reason).toMatch(/none was found in 0 s/)
})

test('a splice stays within a keep-in', () => {
  const corners = { A: [0, 0], B: [10, 0], C: [0, 10] }
  const hugging = (width) => ({
    kind: 'keepIn',
    polygon: [
      [-1, -1],
      [11, -1],
      [11, width],
      [width, width],
      [width, 11],
      [-1, 11],
    ],
  })
  // Left alone, it stands at (2.11, 2.11).
  expect(proposeSplices(designOf(corners, hugging(3))).splices).toHaveLength(1)
  const { design, splices, layout } = proposeSplices({ ...designOf(corners, hugging(1)), routing: 'bent' })
  expect(placesOf({ splices })).toEqual([[1, 1]])
  expect(checkLayout(design, layout)).toEqual([])
})

test('the clock has no say in the splices', () => {
  const design = scatteredDesign(12, 1, [{ kind: 'minAngle', degrees: 70 }])
  const usual = proposeSplices(design, { minSaving: 0.1 })
  let now = 0
  vi.spyOn(performance, 'now').mockImplementation(() => (now += 60_000))
  expect(usual.splices).not.toEqual([])
  expect(proposeSplices(design, { minSaving: 0.1 })).toEqual(usual)
  expect(proposeSplices(design, { seconds: 5 }).reason).toMatch(/none was found in 5 s/)
})

describe('a fault that the placing has missed', () => {
  /** A splice of P, Q and R would cross X-Y, which has `lone` pins nearer to it than those. The square is far off. */
  function proposalAmong(lone) {
    vi.spyOn(Occupancy.prototype, 'hasWayFor').mockReturnValue(true)
    const design = designOf(
      { P: [100, 0, 'T'], Q: [110, 4, 'T'], R: [110, -4, 'T'], X: [104, -1, 'U'], Y: [104, 1, 'U'] },
      { kind: 'noCrossings' },
    )
    const crowd = Array.from({ length: lone }, (_, i) => ({
      id: `L${i}`,
      x: 104,
      y: 2 + i / 200,
      net: `L${i}`,
    }))
    return proposeSplices({ ...design, pins: [...design.pins, ...crowd, ...square().pins] })
  }

  test.each([0, 3])('freezes the wires near it, past %i other pins, and the rest get splices', (lone) => {
    const { design, splices, layout, saving } = proposalAmong(lone)
    expect(splices.map(({ net }) => net)).toEqual([undefined, undefined])
    expect(saving).toBeCloseTo(20 - 10 * ROOT_3, 4)
    expect(checkLayout(design, layout)).toEqual([])
  })

  test('leaves no splices if freezing does not mend it', () => {
    expect(proposalAmong(260)).toMatchObject({ splices: [], reason: expect.stringMatching(/No place/) })
  })
})

test('a design never passes 20,000 pins', () => {
  const { pins } = scatteredDesign(30, 1, [])
  const lone = (count) =>
    Array.from({ length: count }, (_, i) => ({ id: `L${i}`, x: i, y: -9, net: `L${i}` }))
  const withRoomFor = (room) =>
    proposeSplices({ ...square(), pins: [...pins, ...lone(20_000 - pins.length - room)] })
  expect(withRoomFor(3).design.pins).toHaveLength(20_000)
  expect(withRoomFor(0).reason).toMatch(/at most 20,000 pins/)
})

test('splicing never makes a design dearer or invalid', () => {
  let spliced = 0
  for (const seed of seeds(50)) {
    const design = anyDesign(seed, 9)
    const minSaving = seed % 2 ? 0 : 0.1
    const proposal = proposeSplices(design, { minSaving })
    const { splices, layout, saving } = proposal
    const about = `seed ${seed}`
    expect(parseDesign(proposal.design), about).toEqual({ ...design, pins: [...design.pins, ...splices] })
    expect(splices.length > 0, about).toBe(proposal.reason === undefined)
    if (splices.length === 0) continue
    spliced++
    expect(checkLayout(proposal.design, layout), about).toEqual([])
    expect(saving, about).toBeCloseTo(optimumOf(design) - costOf(layout), 7)
    expect(saving, about).toBeGreaterThan(minSaving * splices.length)
    expect(optimumOf(proposal.design), about).toBeLessThan(costOf(layout) + 1e-7)
  }
  expect(spliced).toBeGreaterThan(10)
})

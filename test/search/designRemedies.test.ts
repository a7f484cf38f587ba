import { expect, test } from 'vitest'
import { parseDesign } from '../../src/design/schema.ts'
import { constraintCosts } from '../../src/diagnosis/costs.ts'
import { designRemedies } from '../../src/diagnosis/designRemedies.ts'
import { explain } from '../../src/diagnosis/explain.ts'
import { shortestLengths } from './support/bruteForce.ts'
import { mixedDesign } from './support/mixedDesigns.ts'
import { designOf, seeds } from './support/randomDesigns.ts'

/** More than any of these designs needs, so that no result depends on the machine's speed. */
const AMPLE = 600

const cheapest = (design, change) => shortestLengths({ ...design, ...change }, 1)[0]
const titles = (design) => designRemedies(design, AMPLE).map(({ title }) => title)
const allBut = (items, place) => items.filter((_, i) => i !== place)
// prettier-ignore
const area = (kind, left, top, right, bottom) => ({ kind, polygon: [[left, top], [right, top], [right, bottom], [left, bottom]] })
const withSources = (design, ...ids) => ({
  ...design,
  pins: design.pins.map((pin) => (ids.includes(pin.id) ? { ...pin, source: true } : pin)),
})

const pair = { A: [0, 0, 'a'], B: [10, 0, 'a'] }
const bolt = area('keepOut', 4, -1, 6, 1)
const crossed = { C: [20, 0, 'c'], D: [30, 10, 'c'], E: [30, 0, 'e'], F: [20, 10, 'e'] }

test('offers bends, jumpers, or both only where neither is enough', () => {
  expect(titles(designOf(pair, bolt))).toEqual(['Let wires bend'])
  expect(titles(designOf(crossed, { kind: 'noCrossings' }))).toEqual(['Allow jumpers'])
  expect(titles(designOf({ ...pair, over: [5, 0, 'lone'] }, { kind: 'pinClearance', distance: 1 }))).toEqual([
    'Let wires bend',
    'Allow jumpers',
  ])
  expect(titles(designOf({ ...pair, ...crossed }, bolt, { kind: 'noCrossings' }))).toEqual([
    'Let wires bend and allow jumpers',
  ])
  expect(titles(designOf(pair, bolt, { kind: 'wireLength', max: 10 }))).toEqual([])
})

test('moves a border past the pins that are just over it, and no further', () => {
  const pins = { T1: [0, 0], T2: [500, -0.004], T3: [1000.002, 1000.002], T4: [400, 500] }
  const site = { ...designOf(pins, area('keepIn', 0, 0, 1000, 1000)), units: 'm' }
  const [{ title, message, change }] = designRemedies(site, AMPLE)
  expect(title).toBe('Move the border')
  expect(message).toMatch(
    /^a layout exists with the border of the keep-in moved out by 0.00\d+ m at T2 and T3$/,
  )
  expect(cheapest(site, change)).toBeDefined()
  expect(titles(designOf({ ...pins, far: [500, -100] }, site.constraints[0]))).toEqual([])
  expect(titles(designOf({ A: [0, 0], B: [4.01, 0] }, bolt))).toEqual(['Move the border'])
})

test('makes sources of two pins that rules name', () => {
  const rules = ['S', 'T'].map((source) => ({ kind: 'maxPathLength', source, max: 5 }))
  const design = designOf({ S: [0, 0], A: [3, 0], B: [17, 0], T: [20, 0] }, ...rules)
  const [{ title, change }] = explain(design, AMPLE).designRemedies
  expect(title).toBe('Make both sources')
  expect(cheapest(design, change)).toBe(6)
})

const hub = withSources(
  designOf({ hub: [0, 0], N: [0, -1], E: [1, 0], W: [-1, 0] }, { kind: 'maxDegree', max: 2 }),
  'hub',
)
const thin = [{ name: 'thin', capacity: 1, price: 3 }]

test('names the cables as a cause, and frees a source from a daisy chain', () => {
  expect(explain({ ...hub, cables: thin }, AMPLE)).toMatchObject({
    message: `"at most 2 wires a pin" and the largest cable's capacity of 1 cannot be met together`,
    clash: [0],
    cables: true,
    remedies: [{ replacement: { max: 2, exceptSources: true } }, { replacement: { max: 3 } }, {}],
  })
  const tooThin = { ...hub, cables: [{ ...thin[0], capacity: 0.5 }] }
  expect(explain(tooThin, AMPLE)).toMatchObject({
    clash: [],
    cables: true,
    minimal: true,
    clashesRemain: false,
  })
})

test("gives a constraint's cost as a cost", () => {
  const [{ message }] = constraintCosts({ ...hub, cables: [{ ...thin[0], capacity: 9 }] }, AMPLE)
  expect(message).toBe('"at most 2 wires a pin" adds 1.243 to the cost')
})

test('with routes, jumpers, sources and cables, every claim is that of brute force', () => {
  let remedied = 0
  for (const seed of seeds(50)) {
    const design = mixedDesign(seed, {
      pinCount: 5,
      laying: seed % 2 ? { routing: 'straight', jumperCost: undefined } : {},
    })
    const { name, constraints } = design
    const whole = cheapest(design)
    const without = (index) => cheapest(design, { constraints: allBut(constraints, index) })
    const explanation = explain(design, AMPLE)
    expect(explanation === undefined, name).toBe(whole !== undefined)
    if (!explanation) {
      for (const { index, atLeast, atMost } of constraintCosts(design, AMPLE)) {
        const cost = expect.closeTo(Math.max(0, whole - (without(index) ?? Infinity)), 6)
        expect([atLeast, atMost], name).toEqual([cost, cost])
      }
      continue
    }
    const clash = explanation.clash.map((index) => constraints[index])
    const cables = explanation.cables && design.cables
    expect(cheapest(design, { constraints: clash, cables }), name).toBeUndefined()
    expect(explanation.minimal, name).toBe(true)
    for (const place of clash.keys())
      expect(cheapest(design, { constraints: allBut(clash, place), cables }), name).toBeDefined()
    if (cables) expect(cheapest(design, { constraints: clash, cables: undefined }), name).toBeDefined()
    if (explanation.clashesRemain)
      for (const index of constraints.keys()) expect(without(index), name).toBeUndefined()

    const changes = [
      ...explanation.designRemedies.map(({ change }) => change),
      ...explanation.remedies.map(({ index, replacement }) => ({
        constraints: constraints.with(index, replacement),
      })),
    ]
    for (const change of changes) expect(cheapest(parseDesign({ ...design, ...change })), name).toBeDefined()
    const wouldDo = design.routing === 'bent' ? { jumperCost: 1 } : { jumperCost: 1, routing: 'bent' }
    if (cheapest(design, wouldDo) !== undefined) expect(explanation.designRemedies, name).not.toEqual([])
    remedied += explanation.designRemedies.length
  }
  expect(remedied).toBeGreaterThan(3)
})

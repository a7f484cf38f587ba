import { describe, expect, test } from 'vitest'
import { InputError } from '../../src/board/inputError.ts'
import { fingerprint } from '../../src/design/fingerprint.ts'
import { parseDesign, parseDesignFile } from '../../src/design/schema.ts'
import { convertDesign } from '../../src/design/units.ts'
import { shortestLengths } from '../search/support/bruteForce.ts'
import { near } from '../search/support/expectations.ts'
import { mixedDesign } from '../search/support/mixedDesigns.ts'
import { designOf, seeds } from '../search/support/randomDesigns.ts'

const plain = designOf({ S: [0, 0], T: [9, 9], A: [4, 3] })
const withPins = (...changes) => ({ ...plain, pins: plain.pins.map((pin, i) => ({ ...pin, ...changes[i] })) })
const fed = withPins({ source: true }, { source: true })
const cable = { name: 'thin', capacity: 2, price: 1 }
const ring = (corners) => ({
  kind: 'keepOut',
  polygon: Array.from({ length: corners }, (_, i) => [50 + Math.cos(i), Math.sin(i)]),
})

describe('reading routes, sources and cables', () => {
  test('keeps every field', () => {
    for (const seed of seeds(60)) {
      const text = JSON.stringify(mixedDesign(seed))
      expect(parseDesign(JSON.parse(text))).toEqual(JSON.parse(text))
    }
  })

  // prettier-ignore
  test.each([
    [/^routing: .* found "curved"/, { ...plain, routing: 'curved' }],
    [/^jumperCost: .* found 0/, { ...plain, jumperCost: 0 }],
    [/^pins\[2\].load: .* found -1/, withPins({}, {}, { load: -1 })],
    [/^pins\[0\].source: .* found "yes"/, withPins({ source: 'yes' })],
    [/^cables\[0\].price: .* found 0/, { ...fed, cables: [{ ...cable, price: 0 }] }],
    [/^cables\[0\].capacity: .* found -2/, { ...fed, cables: [{ ...cable, capacity: -2 }] }],
    [/^cables\[1\].name: "thin" is already the name of cables\[0\]/, { ...fed, cables: [cable, cable] }],
    [/^cables: there are 101, and the limit is 100/, { ...fed, cables: Array(101).fill(cable) }],
    [/^constraints\[0\].wires\[1\]: "T" and "S" are both sources/, { ...fed, constraints: [{ kind: 'required', wires: [['A', 'S'], ['T', 'S']] }] }],
    [/^constraints\[0\].source: "A" is no source; .* is fed by S and T/, { ...fed, constraints: [{ kind: 'maxHops', source: 'A', max: 1 }] }],
    [/^constraints\[0\].source: .* no pin is marked as a source/, { ...plain, constraints: [{ kind: 'maxHops', max: 1 }] }],
    [/^constraints: .* have 20001 corners, and the limit .* is 20000/, { ...plain, routing: 'bent', constraints: [ring(10_000), ring(10_001)] }],
  ])('names the place and the cause: %s', (message, file) => {
    expect(() => parseDesign(file)).toThrow(InputError)
    expect(() => parseDesign(file)).toThrow(message)
  })

  test('counts no corners where wires are straight, or in a keep-out that is switched off', () => {
    const large = ring(20_001)
    expect(parseDesign({ ...plain, constraints: [large] }).constraints).toHaveLength(1)
    expect(
      parseDesign({ ...plain, routing: 'bent', constraints: [{ ...large, enabled: false }] }).routing,
    ).toBe('bent')
  })
})

// prettier-ignore
describe("the details of a file's chosen layout", () => {
  const design = { ...designOf({ S: [0, 0], A: [4, 3] }, { kind: 'noCrossings' }), routing: 'rightAngle', jumperCost: 5 }
  const read = (...details) => parseDesignFile({ ...design, chosen: { wires: [['S', 'A']], length: 1, cost: 1, details } }).chosen

  test.each([[[4, 0]], [[0, 3]]])('choose among the candidate routes: %j', (bend) => {
    expect(read({ bends: [bend] }).details).toEqual([{ length: 7, bends: [bend] }])
  })

  test.each([
    [[{ length: 1, bends: [[1e300, 2]], load: 9, cable: 'gold' }]],
    [[{ bends: [], jumper: true }]],
    [[{}, {}]],
    [[]],
  ])('are never copied: %j', (details) => {
    expect(read(...details)).toEqual({ length: 7, cost: 7, wires: [['S', 'A']], details: [{ length: 7, bends: [[4, 0]] }] })
  })
})

describe('the fingerprint', () => {
  test('is that of a design without these fields, while they are at their defaults', () => {
    const stated = { ...withPins({ source: false, load: 1 }), routing: 'straight', cables: [] }
    expect(fingerprint(stated)).toBe(fingerprint(plain))
  })

  test('changes with each of them', () => {
    const variants = [
      plain,
      fed,
      withPins({ source: true }),
      withPins({ load: 0 }),
      { ...plain, routing: 'bent' },
      { ...plain, routing: 'rightAngle' },
      { ...plain, jumperCost: 1 },
      { ...plain, cables: [cable] },
      { ...plain, cables: [{ ...cable, price: 2 }] },
      { ...plain, cables: [{ ...cable, capacity: 3 }] },
    ]
    expect(new Set(variants.map(fingerprint)).size).toBe(variants.length)
  })
})

test('in another unit, a cost in money stays, and one in length is converted', () => {
  for (const seed of seeds(30)) {
    const design = mixedDesign(seed, { pinCount: 4 })
    const scale = design.cables ? 1 : 25.4
    const costs = shortestLengths(convertDesign(design, 'in'), 3).map((cost) => cost * scale)
    expect(costs, design.name).toEqual(near(shortestLengths(design, 3)))
  }
})

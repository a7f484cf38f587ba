import { describe, expect, test } from 'vitest'
import { describeConstraint } from '../../src/constraints/kinds.ts'
import { checkLayout } from '../../src/constraints/violations.ts'
import { InputError } from '../../src/board/inputError.ts'
import { faultOf, lengthOf, referee } from '../search/support/bruteForce.ts'
import { designOf, dice, randomDesign, seeds } from '../search/support/randomDesigns.ts'

const wiresOf = (text) => text.split(' ').map((wire) => [...wire])
const messages = (design, wires) => checkLayout(design, wiresOf(wires)).map(({ message }) => message)

// A--B   The layout is AB BC CD, on a grid whose pitch no double holds exactly.
//    |
// D--C
const PITCH = 2.54
const horseshoe = (left) => ({
  A: [left, 0.1],
  B: [left + PITCH, 0.1],
  C: [left + PITCH, 0.1 + PITCH],
  D: [left, 0.1 + PITCH],
})

describe.each([0.3, 5000.7, 9e8 + 0.1])(
  'at x = %d, a value exactly at its limit passes, and one past it fails',
  (left) => {
    test.each([
      [{ kind: 'maxDegree', pins: ['B'] }, 'max', 2, 1, 'B has 2 wires, more than 1'],
      [
        { kind: 'minSpacing' },
        'distance',
        PITCH,
        2.541,
        'A-B and C-D are 2.54 mm apart, less than the 2.541 mm spacing',
      ],
      [{ kind: 'minAngle' }, 'degrees', 90, 90.001, 'leave B 90° apart, less than 90.001°'],
      [{ kind: 'pinClearance' }, 'distance', PITCH, 2.541, 'within the 2.541 mm clearance'],
      [{ kind: 'wireLength' }, 'min', PITCH, 2.541, 'A-B is 2.54 mm long, less than 2.541 mm'],
      [{ kind: 'wireLength' }, 'max', PITCH, 2.539, 'A-B is 2.54 mm long, more than 2.539 mm'],
      [{ kind: 'maxPathLength', source: 'A' }, 'max', 7.62, 7.619, 'D is 7.62 mm from A, more than 7.619 mm'],
      [{ kind: 'maxHops', source: 'A' }, 'max', 3, 2, 'D is 3 wires from A, more than 2 wires'],
      [{ kind: 'maxBranchPins', source: 'B' }, 'max', 2, 1, 'B-C feeds 2 pins, more than 1'],
    ])('%o %s', (constraint, field, atLimit, pastLimit, message) => {
      const judge = (value) =>
        messages(designOf(horseshoe(left), { ...constraint, [field]: value }), 'AB BC CD')
      expect(judge(atLimit)).toEqual([])
      expect(judge(pastLimit).join('\n')).toContain(message)
    })
  },
)

describe('wires in a line or of no length', () => {
  const row = { A: [0, 0], B: [1, 0], C: [2, 0] }

  test('wires with a common pin may continue each other, but not run along each other', () => {
    expect(messages(designOf(row, { kind: 'noCrossings' }), 'AB BC')).toEqual([])
    expect(messages(designOf(row, { kind: 'noCrossings' }), 'AB AC')).toEqual([
      'A-B and A-C run along each other',
    ])
  })

  test('a wire of no length makes no angle and runs along nothing', () => {
    const design = designOf(
      { ...row, B: [0, 0] },
      { kind: 'noCrossings' },
      { kind: 'minAngle', degrees: 180 },
    )
    expect(messages(design, 'AB BC')).toEqual([])
  })

  test('wires from two pins at one place touch', () => {
    const design = designOf({ ...row, D: [1, 0] }, { kind: 'noCrossings' })
    expect(messages(design, 'AB BD DC')).toEqual(['A-B and D-C touch'])
  })

  test('a pin alone in its net is an obstacle', () => {
    const design = designOf({ ...row, B: [1, 0, 'lone'] }, { kind: 'pinClearance', distance: 0.1 })
    expect(messages(design, 'AC')).toEqual(['A-C passes over B, within the 0.1 mm clearance'])
  })
})

test.each([
  [{}, 1],
  [{ enabled: false }, 0],
  [{ nets: ['a'] }, 0],
  [{ nets: ['a', 'b'] }, 1],
  [{ nets: ['a'], otherNets: ['b'] }, 1],
  [{ nets: ['b'], otherNets: ['a'] }, 1],
  [{ nets: ['a'], otherNets: ['c'] }, 0],
  [{ otherNets: ['b'] }, 1],
  [{ nets: [] }, 0],
])('a crossing of nets a and b, in the scope %o, makes %d violations', (scope, count) => {
  const pins = { A: [0, 0, 'a'], B: [2, 2, 'a'], C: [0, 2, 'b'], D: [2, 0, 'b'], E: [9, 9, 'c'] }
  expect(messages(designOf(pins, { kind: 'noCrossings', ...scope }), 'AB CD')).toHaveLength(count)
})

test.each([
  ['AB BC CA', 'wire C-A closes a loop'],
  ['AB CD', 'C is not joined to A in the unnamed net'],
])('the wires %s are refused as no layout', (wires, cause) => {
  expect(() => messages(designOf(horseshoe(0)), wires)).toThrow(
    new InputError(`the wires are not a layout: ${cause}`),
  )
})

test('a constraint is described with its name and scope', () => {
  const spacing = { kind: 'minSpacing', distance: 1, name: 'Quiet', nets: ['CLK'], otherNets: ['AIN', ''] }
  expect(describeConstraint(spacing, { units: 'mm', pins: [] })).toBe(
    "a spacing of 1 mm on CLK against AIN and the unnamed net ('Quiet')",
  )
})

test('a daisy chain speaks of sources only where there are some', () => {
  const chain = { kind: 'maxDegree', max: 2, exceptSources: true }
  const words = (source) =>
    describeConstraint(chain, { units: 'mm', pins: [{ id: 'A', x: 0, y: 0, source }] })
  expect(words(false)).toBe('at most 2 wires a pin')
  expect(words(true)).toBe('at most 2 wires a pin, except at sources')
})

test('random trees are judged as the brute force judges them, and no valid one breaks a reported limit', () => {
  const kindsBroken = new Set()
  for (const seed of seeds(300)) {
    const roll = dice(seed)
    const design = randomDesign(seed, { mostConstraints: 2 })
    const trees = Array.from({ length: 12 }, () => {
      const wires = referee(design)
        .nets.map(roll.shuffle)
        .flatMap((pins) => pins.slice(1).map((pin, i) => [pin, pins[roll.int(0, i)]]))
      const layout = { length: lengthOf(wires), wires: wires.map((wire) => wire.map(({ id }) => id)) }
      const violations = checkLayout(design, layout.wires)
      expect(violations.length > 0, design.name).toBe(faultOf(design, layout) !== undefined)
      return { ...layout, violations }
    })
    const valid = trees.filter(({ violations }) => violations.length === 0)
    for (const { kind, wires, atMost } of trees.flatMap(({ violations }) => violations)) {
      kindsBroken.add(kind)
      expect(wires.length, design.name).toBeGreaterThan(atMost)
      for (const tree of valid) {
        const shared = wires.filter(([a, b]) =>
          tree.wires.some((wire) => wire.includes(a) && wire.includes(b)),
        )
        expect(shared.length, design.name).toBeLessThanOrEqual(atMost)
      }
    }
  }
  expect(kindsBroken.size).toBe(12)
})

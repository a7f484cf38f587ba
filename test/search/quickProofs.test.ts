import { expect, test } from 'vitest'
import { Rulebook } from '../../src/constraints/rulebook.ts'
import { quickProof } from '../../src/search/quickProofs/quickProof.ts'
import { referee, shortestLengths } from './support/bruteForce.ts'
import { mixedDesign } from './support/mixedDesigns.ts'
import { designOf, randomDesign, seeds } from './support/randomDesigns.ts'

function reasonFor(design) {
  const proof = quickProof(new Rulebook(design))
  for (;;) {
    const { done, value } = proof.next()
    if (done) return value
  }
}

const square = { A: [0, 0], B: [10, 10], C: [10, 0], D: [0, 10] }
const row = (...places) => Object.fromEntries(places.map((x, i) => [`P${i + 1}`, [x, 0]]))
const required = (...wires) => ({ kind: 'required', wires: wires.map((wire) => [...wire]) })
const chain = { kind: 'maxDegree', max: 2 }
const spacing = { kind: 'minSpacing', distance: 1 }
// prettier-ignore
const wall = (x, name) => ({ kind: 'keepOut', name, polygon: [[x, -99], [x + 1, -99], [x + 1, 99], [x, 99]] })
// prettier-ignore
const site = { kind: 'keepIn', name: 'Site', polygon: [[0, -1], [10, -1], [10, 1], [0, 1]] }
/** With the first and last pins as sources, and these loads on the others. */
function fed({ pins, ...design }, loads = [], capacity) {
  const marked = pins.map((pin, i) =>
    i % (pins.length - 1) === 0 ? { ...pin, source: true } : { ...pin, load: loads[i - 1] },
  )
  return { ...design, pins: marked, cables: capacity && [{ name: 'thick', capacity, price: 1 }] }
}
const onePort = { kind: 'maxDegree', max: 1, pins: ['P1', 'P5'] }

test.each([
  ["P2 is 0.25 mm inside keep-out 'Bolt'", designOf(row(0, 4.25), wall(4, 'Bolt'))],
  [
    "2 pins are outside keep-in 'Site': P3 by 0.5 mm and P1 by 0.004 mm",
    { ...designOf(row(-0.004, 5, 10.5), site), routing: 'bent', jumperCost: 1 },
  ],
  [
    'P1 is 0.5 mm from P2, so no wire can leave it and keep the 1 mm clearance',
    { ...designOf(row(0, 0.5, 9), { kind: 'pinClearance', distance: 1 }), routing: 'bent' },
  ],
  [
    'no wire from P1 is allowed: each has no route round the obstacles',
    { ...designOf(row(0, 8, 9), wall(4), site), routing: 'rightAngle' },
  ],
  ["P3 draws 30, more than the largest cable's 25", fed(designOf(row(0, 1, 2, 3)), [25, 30], 25)],
  [
    "with at most 1 wire at P1 and P5, P1 and P5 have 2 branches, enough for 50 at the largest cable's 25, and the net draws 60",
    fed(designOf(row(0, 1, 2, 3, 4), onePort), [20, 20, 20], 25),
  ],
  [
    "with at most 1 wire at P1 and P5, P1 and P5 have 2 branches, enough for 2 pins at the largest cable's 25, and the net has 3",
    fed(designOf(row(0, 1, 2, 3, 4), onePort), [13, 13, 13], 25),
  ],
  [
    'with at most 1 pin on each branch from a source and at most 1 wire at P1 and P5, the sources P1 and P5 can feed 2 pins, and the net has 3',
    fed(designOf(row(0, 1, 2, 3, 4), onePort, { kind: 'maxBranchPins', max: 1 })),
  ],
  [
    'P2 is 4 mm from the nearest source, P3, in a straight line, more than the 3 mm of wire allowed',
    fed(designOf(row(0, 6, 10), { kind: 'maxPathLength', max: 3 })),
  ],
  [
    'required wire B-D links two sources through other required wires',
    fed(designOf(square, required('AB', 'BD'))),
  ],
  [
    "no wire from P3 is allowed: each crosses keep-out 'Heatsink'",
    designOf(row(0, 1, 9), wall(4, 'Heatsink')),
  ],
  [
    'no wire from P1 and P2 to the rest of the unnamed net is allowed: each is forbidden or is longer than 5 mm',
    designOf(
      row(0, 1, 6, 7, 8),
      { kind: 'forbidden', wires: [['P1', 'P3']] },
      { kind: 'forbidden', wires: [['P2', 'P3']] },
      { kind: 'wireLength', max: 5 },
    ),
  ],
  [
    'no wire from P1 is allowed: each is longer than 5 mm',
    designOf(row(0, 8, 12), wall(9), { kind: 'wireLength', max: 5 }),
  ],
  ['required wires A-B and C-D cross', designOf(square, required('AB', 'CD'), { kind: 'noCrossings' })],
  [
    'nets a and b cannot avoid each other: A, C, B and D alternate along their outer edge',
    designOf(
      { A: [0, 0, 'a'], B: [9, 0, 'a'], C: [4, 0, 'b'], D: [4, 9, 'b'], E: [4, 2, 'a'] },
      { kind: 'noCrossings' },
    ),
  ],
  ['required wire A-B crosses a keep-out', designOf(square, required('AB'), wall(4))],
  ['required wire C-A closes a loop of required wires', designOf(square, required('AB', 'BC', 'CA'))],
  ['3 required wires end at A, which can take 2', designOf(square, required('AB', 'AC', 'AD'), chain)],
  [
    'with at most 1 wire at A and B, the required wires fill A and B, and nothing can join them to the rest of the unnamed net',
    designOf(square, required('AB'), { kind: 'maxDegree', max: 1, pins: ['A', 'B'] }),
  ],
  [
    'along the required wires, C is 2 wires from A, more than 1 wire',
    designOf(square, required('AB', 'BC'), { kind: 'maxHops', source: 'A', max: 1 }),
  ],
  [
    'U1.2 and U1.3 are 0.8 mm apart, less than the 1 mm spacing',
    designOf({ 'U1.2': [0, 0, 'a'], 'U1.3': [0.8, 0, 'b'], J1: [-9, 0, 'a'], J2: [9, 0, 'b'] }, spacing),
  ],
  [
    'the unnamed net needs 3 wires, but with at most 1 wire a pin its pins have room for 2',
    designOf(square, { kind: 'maxDegree', max: 1 }),
  ],
  [
    'B is 14.142 mm from A in a straight line, more than the 14 mm of wire allowed',
    designOf(square, { kind: 'maxPathLength', source: 'A', max: 14 }),
  ],
  [
    'P4 is 3 mm from P1 in a straight line, too far for 2 wires of at most 1 mm',
    designOf(row(0, 1, 2, 3), { kind: 'maxHops', source: 'P1', max: 2 }, { kind: 'wireLength', max: 1 }),
  ],
  [
    'with at most 1 pin on each branch from A and at most 2 wires a pin, A can feed only 2 of the 3 other pins of its net',
    designOf(square, chain, { kind: 'maxBranchPins', source: 'A', max: 1 }),
  ],
  [
    'with at most 2 wires from P1 and at most 2 wires a pin, P1 can feed only 4 of the 5 other pins of its net',
    designOf(row(0, 1, 2, 3, 4, 5), chain, { kind: 'maxHops', source: 'P1', max: 2 }),
  ],
])('proves that %s', (reason, design) => {
  expect(reasonFor(design)).toBe(reason)
  expect(shortestLengths(design, 1)).toEqual([])
})

test('a chain can end at two close pairs of pins, but not at three', () => {
  expect(reasonFor(designOf(row(0, 0.5, 5, 10, 10.5), chain, spacing))).toBeUndefined()
  expect(reasonFor(designOf(row(0, 0.5, 5, 5.5, 10, 10.5), chain, spacing))).toMatch(/P1-P2, P3-P4 and P5-P6/)
})

test('a close pin that takes no wire proves nothing', () => {
  expect(reasonFor(designOf({ A: [0, 0], B: [9, 0], lone: [0, 0.1, 'lone'] }, spacing))).toBeUndefined()
})

test('is never wrong, and settles most small infeasible designs', () => {
  const infeasible = { proven: 0, missed: 0 }
  for (const seed of seeds(600)) {
    const design = randomDesign(seed)
    const reason = reasonFor(design)
    if (shortestLengths(design, 1).length > 0) expect(reason, design.name).toBeUndefined()
    else infeasible[reason ? 'proven' : 'missed']++
  }
  expect(infeasible.proven).toBeGreaterThan(infeasible.missed)
})

test('is never wrong with routes, jumpers, sources and cables, and settles most that are infeasible', () => {
  const infeasible = { proven: 0, missed: 0 }
  for (const seed of seeds(300)) {
    const design = mixedDesign(seed, { pinCount: 4 + (seed % 3) })
    const reason = reasonFor(design)
    if (shortestLengths(design, 1).length > 0) expect(reason, design.name).toBeUndefined()
    else infeasible[reason ? 'proven' : 'missed']++
  }
  expect(infeasible.proven).toBeGreaterThan(2 * infeasible.missed)
})

test('is never wrong about nets that must keep apart', () => {
  let interleaved = 0
  for (const seed of seeds(500)) {
    const design = randomDesign(seed, { kinds: ['noCrossings', 'minSpacing'], mostConstraints: 1 })
    const reason = reasonFor(design)
    if (reason) expect(shortestLengths(design, 1), design.name).toEqual([])
    if (reason?.includes('alternate')) interleaved++
  }
  expect(interleaved).toBeGreaterThan(20)
})

test('finds a cut in a larger design exactly when the allowed wires leave a net in parts', () => {
  for (const seed of seeds(60)) {
    const kinds = ['wireLength', 'keepOut', 'pinClearance', 'forbidden']
    const design = randomDesign(seed, { pinCount: 60, kinds })
    design.constraints.push({ kind: 'wireLength', max: [2, 5, 20, 40][seed % 4], enabled: seed % 3 > 0 })
    const { nets, allowsWire } = referee(design)
    const isCut = nets.some((pins) => {
      const reached = new Set([pins[0]])
      for (const a of reached) for (const b of pins) if (!reached.has(b) && allowsWire([a, b])) reached.add(b)
      return reached.size < pins.length
    })
    expect(reasonFor(design) !== undefined, design.name).toBe(isCut)
  }
})

import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { InputError } from '../../src/board/inputError.ts'
import { KINDS } from '../../src/constraints/kinds.ts'
import { TRADES } from '../../src/design/bench.ts'
import { addConstraint, limitPins, ruleWires, setField } from '../../src/design/edits/constraints.ts'
import { copiesOf } from '../../src/design/edits/copies.ts'
import { setCables, setJumperCost, setRouting, usualJumperCost } from '../../src/design/edits/laying.ts'
import { connectNetlist } from '../../src/design/edits/netlists.ts'
import { assignNet, countWires, disconnectPins, renameNet, styleNet } from '../../src/design/edits/nets.ts'
import { newConstraint } from '../../src/design/edits/newConstraint.ts'
import { otherBranchLimit, otherWireLimit } from '../../src/design/edits/otherLimits.ts'
import { addPins, deletePins, renamePin, rotatePins } from '../../src/design/edits/pins.ts'
import { renumberPins } from '../../src/design/edits/renumber.ts'
import {
  limitBranches,
  markSources,
  rivalSources,
  setLoads,
  unmarkSources,
} from '../../src/design/edits/sources.ts'
import { parseDesign } from '../../src/design/schema.ts'
import { newDesign } from '../../src/design/trades.ts'

const ids = (...names) => new Set(names)
const designOf = (sources, constraints = []) =>
  parseDesign({
    pins: [...'ABCDEF'].map((id, x) => ({
      id,
      x,
      y: x % 2,
      net: x < 4 ? 'N' : 'M',
      ...(sources.includes(id) && { source: true }),
    })),
    constraints,
  })

test('any run of edits leaves a design that can be read, and changes none in place', () => {
  const some = (d, n) => new Set(d.pins.filter((_, i) => (n >> (i % 8)) & 1).map(({ id }) => id))
  const one = (d, n) => d.pins[n % d.pins.length]
  const net = (n) => ['', 'N', 'M', 'A', 'P1'][n % 5]
  const kinds = Object.keys(KINDS)
  const near = (d, n) => ({ pin: one(d, n), centre: [1, 2], span: 50, gridStep: 2.54 })
  const field = (d, n, name, value) => {
    const at = n % d.constraints.length
    const applies =
      d.constraints.length > 0 &&
      (name === 'enabled' || KINDS[d.constraints[at].kind].fields.some((f) => f.name === name))
    return applies ? setField(d, at, name, value) : d
  }
  const mended = [
    (d, n) => deletePins(d, ids(one(d, n).id)).design,
    (d, n, m) => assignNet(d, some(d, n), net(m)).design,
    (d, n) => disconnectPins(d, some(d, n)).design,
    (d, n) =>
      addPins(
        d,
        copiesOf(
          d,
          d.pins.filter(({ id }) => some(d, n).has(id)),
          [1, 1],
        ),
      ),
    (d, n) => addPins(d, copiesOf(d, [{ id: 'A', x: 0, y: 0, net: net(n), source: true }], [1, 1])),
    (d, n, m) => limitPins(d, some(d, n), m % 3 || undefined),
    (d, n, m) => addConstraint(d, newConstraint(kinds[m % kinds.length], d, near(d, n))),
    (d, n) => rotatePins(d, some(d, n)),
    (d, n) => styleNet(d, one(d, n).net ?? '', { hidden: true }),
    (d, n) => markSources(d, ids(one(d, n).id)).design,
    (d, n) => unmarkSources(d, some(d, n)).design,
    (d, n, m) => limitBranches(d, some(d, n), m % 3 || undefined),
    (d, n, m) => setLoads(d, some(d, n), m / 4),
    (d, n) => renumberPins(d, [...some(d, n)].reverse()),
    (d) => setJumperCost(d, usualJumperCost(d)),
    (d, n) => field(d, n, 'enabled', false),
    (d, n, m) =>
      connectNetlist(d, [{ pins: [one(d, n).id, one(d, m).id], net: net(n + m) || undefined }]).design,
  ]
  const refusable = [
    (d, n, m) => renamePin(d, one(d, n).id, ['A', 'P1', 'U1.1', 'U1'][m % 4]),
    (d, n, m) => renameNet(d, one(d, n).net ?? '', net(m)),
    (d, n) => field(d, n, 'enabled', undefined),
    (d, n, m) => field(d, n, 'source', m % 3 ? one(d, m).id : undefined),
    (d, n, m) => {
      const [a, b] = [one(d, n), one(d, m)]
      return a !== b && a.net === b.net ? ruleWires(d, [[a.id, b.id]], 'required') : d
    },
    (d, n, m) =>
      setCables(
        d,
        [n, m].map((size) => ({ name: net(size), capacity: size % 7, price: 1 })),
      ),
  ]
  const edits = [...mended, ...refusable]
  const start = designOf('A', [
    {
      kind: 'required',
      wires: [
        ['A', 'B'],
        ['B', 'C'],
        ['E', 'F'],
      ],
    },
    { kind: 'maxHops', source: 'E', max: 2 },
    { kind: 'maxHops', source: 'C', max: 2, enabled: false },
    { kind: 'maxBranchPins', max: 3 },
    { kind: 'maxDegree', max: 1, pins: ['A', 'D'] },
    { kind: 'noCrossings', nets: ['N'], otherNets: ['M'] },
  ])
  const steps = fc.array(fc.tuple(fc.nat(edits.length - 1), fc.nat(255), fc.nat(255)), {
    maxLength: 16,
    size: 'max',
  })
  const property = fc.property(steps, (run) => {
    let now = start
    for (const [edit, n, m] of run) {
      if (now.pins.length === 0) return
      const [before, text] = [now, JSON.stringify(now)]
      try {
        now = edits[edit](now, n, m)
      } catch (error) {
        if (!(error instanceof InputError && edit >= mended.length)) throw error
      }
      expect(JSON.parse(JSON.stringify(now))).toEqual(parseDesign(now))
      expect(JSON.stringify(before)).toBe(text)
    }
  })
  fc.assert(property, { seed: 1, numRuns: 500 })
})

describe('a change to the pins is mended, with a note', () => {
  test('the last source takes the rules about every source with it', () => {
    const fed = designOf('A', [{ kind: 'maxBranchPins', max: 3 }])
    for (const { design, notes } of [unmarkSources(fed, ids('A')), deletePins(fed, ids('A'))]) {
      expect(design.constraints).toEqual([])
      expect(notes).toEqual([expect.stringContaining('as no source is left')])
    }
  })

  test('a pin that a rule counts from becomes a source when its net gets one', () => {
    const named = designOf('E', [{ kind: 'maxHops', source: 'A', max: 3 }])
    for (const { design, notes } of [markSources(named, ids('B')), assignNet(named, ids('E', 'F'), 'N')]) {
      expect(design.pins[0].source).toBe(true)
      expect(notes).toEqual([expect.stringContaining('A is now a source too')])
    }
  })

  test('a required wire goes when both its pins are sources', () => {
    const { design, notes } = markSources(
      designOf('A', [{ kind: 'required', wires: [['A', 'B']] }]),
      ids('B'),
    )
    expect(design.constraints).toEqual([])
    expect(notes).toEqual(['No wire joins two sources, so A-B can no longer be required.'])
  })
})

test('a change to one constraint is refused, with its cause', () => {
  const off = [{ kind: 'maxHops', max: 2, enabled: false }]
  expect(() => setField(designOf('', off), 0, 'enabled', undefined)).toThrow('No pin is a source yet.')
  expect(() => addConstraint(designOf('AB'), { kind: 'maxHops', source: 'C', max: 2 })).toThrow(
    'C is not a source: net N is fed by A and B.',
  )
  expect(() => ruleWires(designOf('AB'), [['A', 'B']], 'required')).toThrow('A and B are both sources')

  const area = { kind: 'keepOut', polygon: Array.from({ length: 20_001 }, (_, i) => [i, i % 2]) }
  expect(() => setRouting(addConstraint(designOf(''), area), 'bent')).toThrow('at most 20,000 corners')
  expect(() => addConstraint(setRouting(designOf(''), 'bent'), area)).toThrow('would make 20,001')
})

test('sources that share a limit on their branches share one rule', () => {
  const shared = limitBranches(designOf('AB'), ids('A', 'B'), 4)
  expect(shared.constraints).toEqual([{ kind: 'maxBranchPins', max: 4 }])
  const parted = limitBranches(shared, ids('B'), 6)
  expect(parted.constraints.map(({ source, max }) => source + max)).toEqual(['A4', 'B6'])
  expect(limitBranches(parted, ids('B'), 4)).toEqual(shared)
})

test('the lowest limit from elsewhere is named', () => {
  const design = designOf('A', [
    { kind: 'maxDegree', max: 2, exceptSources: true },
    { kind: 'maxDegree', max: 3, name: 'Bays' },
    { kind: 'maxDegree', max: 1, nets: ['M'] },
    { kind: 'maxBranchPins', max: 3, name: 'Rating' },
  ])
  const [source, pin] = design.pins
  expect(otherWireLimit(design, [source])).toEqual({ most: 3, by: '“Bays”', index: 1 })
  expect(otherWireLimit(design, [pin]).most).toBe(2)
  expect(otherBranchLimit(design, [source]).by).toBe('“Rating”')
  const cabled = setCables(design, [{ name: 'thin', capacity: 2.5, price: 1 }])
  expect(otherBranchLimit(cabled, [source])).toEqual({ most: 2, by: 'The largest cable' })
})

test('rules that name two pins of one net are offered both as sources', () => {
  const old = designOf(
    '',
    [...'ABE'].map((source) => ({ kind: 'maxBranchPins', source, max: 1 })),
  )
  expect(rivalSources(old)).toEqual([['A', 'B']])
  const { design, notes } = markSources(old, ids('A', 'B'))
  expect([rivalSources(design), notes, design.constraints]).toEqual([[], [], old.constraints])
  expect([countWires(old), countWires(design)]).toEqual([4, 3])
})

test('a pin keeps its source, load and splice in a copy and in another net', () => {
  const roles = { source: true, load: 2.5, splice: true }
  const design = parseDesign({ pins: [{ id: 'A', x: 0, y: 0, ...roles }] })
  expect(copiesOf(design, design.pins, [1, 0])).toEqual([{ id: 'A1', x: 1, y: 0, ...roles }])
  expect(assignNet(design, ids('A'), 'N').design.pins[0]).toMatchObject(roles)
})

test('each new design can be read, and its wires go round things', () => {
  for (const trade of [undefined, ...TRADES]) {
    const design = newDesign(trade)
    expect(parseDesign(design)).toEqual(design)
    expect([design.bench?.trade, design.routing]).toEqual([trade, trade === 'panel' ? 'rightAngle' : 'bent'])
  }
})

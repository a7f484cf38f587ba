import { createHash } from 'node:crypto'
import { describe, expect, test } from 'vitest'
import { fingerprint } from '../../src/design/fingerprint.ts'
import { InputError } from '../../src/board/inputError.ts'
import { parseDesign, parseDesignFile } from '../../src/design/schema.ts'
import { convertDesign, convertLength } from '../../src/design/units.ts'
import { formatBound, formatNumber, listNames } from '../../src/board/wording.ts'
import { designOf, randomDesign, seeds } from '../search/support/randomDesigns.ts'

const spacing = { kind: 'minSpacing', distance: 1, nets: ['CLK'] }
const design = designOf({ A: [0, 0, 'CLK'], B: [3, 4, 'CLK'], C: [2.54, -1] }, spacing)
const withPin = (pin) => ({ ...design, pins: [...design.pins, pin] })
const withConstraint = (constraint) => ({ ...design, constraints: [constraint] })

describe('reading a design', () => {
  test('keeps every field of every kind', () => {
    for (const seed of seeds(100)) {
      const text = JSON.stringify(randomDesign(seed))
      expect(parseDesign(JSON.parse(text))).toEqual(JSON.parse(text))
    }
  })

  test('needs only the pins', () => {
    expect(parseDesign({ pins: [] })).toEqual({
      format: 1,
      name: 'Untitled',
      units: 'mm',
      pins: [],
      constraints: [],
    })
  })

  test('measures a chosen layout again', () => {
    expect(parseDesignFile({ ...design, chosen: { wires: [['A', 'B']], length: 1 } }).chosen.length).toBe(5)
  })

  // prettier-ignore
  test.each([
    [/^the design: expected object/, null],
    [/^the design: unknown field "pinz"/, { ...design, pinz: [] }],
    [/^format: version 2 was written by a newer Spanwire/, { ...design, format: 2 }],
    [/^units: .* found "cm"/, { ...design, units: 'cm' }],
    [/^pins: there are 20001, and the limit is 20000/, { pins: Array(20_001) }],
    [/^constraints: there are 10001, and the limit is 10000/, { pins: [], constraints: Array(10_001) }],
    [/^pins\[3\].y: this field is missing/, withPin({ id: 'D', x: 0 })],
    [/^pins\[3\].x: expected number, but found "1"/, withPin({ id: 'D', x: '1', y: 0 })],
    [/^pins\[3\].x: .* found NaN/, withPin({ id: 'D', x: NaN, y: 0 })],
    [/^pins\[3\].x: .* found 2000000000/, withPin({ id: 'D', x: 2e9, y: 0 })],
    [/^pins\[3\].id: "A" is already the id of pins\[0\]/, withPin({ id: 'A', x: 0, y: 0 })],
    [/^constraints\[0\].kind: unknown kind "maxDegre"/, withConstraint({ kind: 'maxDegre' })],
    [/^constraints\[0\].kind: unknown kind "constructor"/, withConstraint({ kind: 'constructor' })],
    [/^constraints\[0\]: unknown field "nets"/, withConstraint({ kind: 'maxHops', source: 'A', max: 1, nets: [] })],
    [/^constraints\[0\].max: .* found 1.5/, withConstraint({ kind: 'maxDegree', max: 1.5 })],
    [/^constraints\[0\].distance: .* found -1/, withConstraint({ ...spacing, distance: -1 })],
    [/^constraints\[0\].degrees: .* found 181/, withConstraint({ kind: 'minAngle', degrees: 181 })],
    [/^constraints\[0\].polygon: .*3/, withConstraint({ kind: 'keepOut', polygon: [[0, 0], [1, 1]] })],
    [/^constraints\[0\].otherNets: there is no net "clk"/, withConstraint({ ...spacing, otherNets: ['clk'] })],
    [/^constraints\[0\].source: there is no pin "Z"/, withConstraint({ kind: 'maxHops', source: 'Z', max: 1, enabled: false })],
    [/^constraints\[0\].wires\[0\]: a wire cannot join "A" to itself/, withConstraint({ kind: 'required', wires: [['A', 'A']] })],
    [/^constraints\[0\].wires\[0\]: "A" and "C" are in different nets/, withConstraint({ kind: 'required', wires: [['A', 'C']] })],
  ])('names the place and the cause: %s', (message, file) => {
    expect(() => parseDesign(file)).toThrow(InputError)
    expect(() => parseDesign(file)).toThrow(message)
  })
})

describe('the fingerprint', () => {
  test('hashes a text that never changes, as saved searches are filed under it', () => {
    const text = String.raw`["mm",[["A",0,0,"CLK"],["B",3,4,"CLK"],["C",2.54,-1,""]],[["minSpacing",["[\"distance\",1]","[\"nets\",[\"CLK\"]]"]]]]`
    expect(fingerprint(design)).toBe(createHash('sha256').update(text).digest('hex'))
  })

  test('ignores names, looks and constraints that are switched off', () => {
    const constraints = [
      { kind: 'noCrossings', enabled: false },
      { name: 'Gap', enabled: true, ...spacing },
    ]
    expect(fingerprint({ ...design, name: 'Other', netStyles: [{ net: 'CLK' }], constraints })).toBe(
      fingerprint(design),
    )
  })

  test('changes with whatever can change the answer', () => {
    const variants = [
      design,
      { ...design, units: 'in' },
      withPin({ id: 'D', x: 0, y: 0 }),
      withPin({ id: 'D', x: 1e-9, y: 0 }),
      withPin({ id: 'D', x: 0, y: 0, net: 'CLK' }),
      withConstraint({ ...spacing, distance: 2 }),
      withConstraint({ ...spacing, kind: 'pinClearance' }),
      withConstraint({ ...spacing, otherNets: [] }),
      withConstraint({ ...spacing, enabled: false }),
    ]
    expect(new Set(variants.map(fingerprint)).size).toBe(variants.length)
  })
})

describe('units and wording', () => {
  test('tidy lengths stay tidy', () => {
    const lengths = [
      convertLength(7.62, 'mm', 'in'),
      convertLength(300, 'mil', 'mm'),
      convertLength(0.07, 'm', 'mm'),
    ]
    expect(lengths).toEqual([0.3, 7.62, 70])
  })

  test('converting a design changes its lengths, and not its counts or angles', () => {
    const fixed = [
      { kind: 'maxHops', source: 'A', max: 2 },
      { kind: 'minAngle', degrees: 60 },
    ]
    // prettier-ignore
    const scaled = (unit) => designOf({ A: [unit, 2 * unit] }, ...fixed,
      { kind: 'maxPathLength', source: 'A', max: 2 * unit },
      { kind: 'keepOut', polygon: [[0, 0], [unit, 0], [0, unit]] })
    expect(convertDesign(scaled(25.4), 'in')).toEqual({ ...scaled(1), units: 'in' })
  })

  test('numbers are short, and small ones keep their digits', () => {
    expect([2.5400001, 1200, 0.00012345].map(formatNumber)).toEqual(['2.54', '1200', '0.000123'])
  })

  test('a lower bound is never rounded up', () => {
    const bounds = [24.0869, 0.3 - 1e-16, 0.012399, 0.099999, 0].map((bound) => formatBound(bound, 'm'))
    expect(bounds).toEqual(['24.086 m', '0.3 m', '0.0123 m', '0.0999 m', '0 m'])
  })

  test('long lists are cut short', () => {
    expect(['A', 'AB', 'ABCD', 'ABCDEF'].map((names) => listNames([...names]))).toEqual([
      'A',
      'A and B',
      'A, B, C and D',
      'A, B, C and 3 more',
    ])
  })
})

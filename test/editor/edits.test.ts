import { describe, expect, test } from 'vitest'
import { limitPins, pinLimits, ruleWires, rulingOf } from '../../src/design/edits/constraints.ts'
import { copiesOf } from '../../src/design/edits/copies.ts'
import { snapped } from '../../src/design/edits/edit.ts'
import { assignNet, disconnectPins, nextNetName, renameNet, suggestNet } from '../../src/design/edits/nets.ts'
import { newConstraint } from '../../src/design/edits/newConstraint.ts'
import { dipPattern, gridPattern, rowPattern } from '../../src/design/edits/patterns.ts'
import { scalePhoto } from '../../src/design/edits/photo.ts'
import { deletePins, movePins, renamePin, rotatePins } from '../../src/design/edits/pins.ts'
import { borderOf, holdsMostPins } from '../../src/design/edits/outline.ts'
import { renumberPins } from '../../src/design/edits/renumber.ts'
import { carryWires, wireId } from '../../src/design/edits/wires.ts'
import { InputError } from '../../src/board/inputError.ts'
import { parseDesign } from '../../src/design/schema.ts'
import { strictlyInside } from '../../src/geometry/polygon.ts'

const design = parseDesign({
  pins: [
    { id: 'A', x: 0, y: 0, net: 'CLK' },
    { id: 'B', x: 5.08, y: 0, net: 'CLK' },
    { id: 'C', x: 5.08, y: 2.54, net: 'CLK' },
    { id: 'D', x: 9, y: 9, net: 'AIN' },
    { id: 'E', x: 0, y: 9, net: 'AIN' },
  ],
  constraints: [
    {
      kind: 'required',
      wires: [
        ['A', 'B'],
        ['B', 'C'],
      ],
    },
    { kind: 'maxHops', source: 'A', max: 2 },
    { kind: 'maxDegree', max: 1, pins: ['A', 'D'] },
    { kind: 'noCrossings', nets: ['CLK'], otherNets: ['AIN'] },
  ],
  netStyles: [{ net: 'CLK', color: '#112233' }],
})
const ids = (...names) => new Set(names)

describe('constraints follow their pins and nets', () => {
  test('deleting a pin says what it changed', () => {
    expect(deletePins(design, ids('A')).notes).toEqual([
      'The constraint “required wires A-B and B-C” no longer covers A-B.',
      'Removed the constraint “at most 2 wires from A”.',
      'The constraint “at most 1 wire at A and D” no longer covers A.',
    ])
  })

  test('a constraint whose scope is gone goes too, and never widens to everything', () => {
    const kinds = deletePins(design, ids('A', 'D', 'E')).design.constraints.map(({ kind }) => kind)
    expect(kinds).toEqual(['required'])
  })

  test('a pin that changes net takes its required wires away', () => {
    const { design: after, notes } = assignNet(design, ids('C'), 'AIN')
    expect(after.constraints[0]).toEqual({ kind: 'required', wires: [['A', 'B']] })
    expect(notes).toHaveLength(1)
  })

  test('new names reach every reference', () => {
    const after = renameNet(renamePin(design, 'A', 'Z'), 'CLK', 'TICK')
    expect(JSON.stringify(after)).toBe(
      JSON.stringify(design).replaceAll('"A"', '"Z"').replaceAll('CLK', 'TICK'),
    )
  })

  test('a name that is taken or empty is refused', () => {
    expect(() => renamePin(design, 'A', 'B')).toThrow('There is already a pin B.')
    expect(() => renamePin(design, 'A', '')).toThrow(InputError)
    expect(() => renameNet(design, 'CLK', 'AIN')).toThrow('There is already a net AIN.')
  })
})

describe('places', () => {
  test('carry no noise of binary fractions', () => {
    expect(snapped([7.7, -0.4], 2.54)).toEqual([7.62, 0])
    expect(movePins(design, ids('B'), [2.54, 0.1 + 0.2]).pins[1]).toMatchObject({ x: 7.62, y: 0.3 })
  })

  test('four quarter turns come back', () => {
    const turn = (d) => rotatePins(d, ids('A', 'B', 'C'))
    expect(turn(design).pins[1]).toMatchObject({ x: 0, y: 5.08 })
    expect(turn(turn(turn(turn(design))))).toEqual(design)
  })

  test('stay within the limits', () => {
    expect(snapped([5e9, -1e9], 7)).toEqual([1e9, -1e9])
    expect(() => movePins(design, ids('A'), [2e9, 0])).toThrow(InputError)
    expect(() => gridPattern([0, 0], [1e6, 1e6], 1)).toThrow('at most 20,000 pins')
  })

  test('rows and grids run from where the gesture began', () => {
    expect(rowPattern([0, 0], [-6.6, -8.8], 5).join(' ')).toBe('0,0 -3,-4 -6,-8')
    expect(gridPattern([2, 0], [0, 2], 2).flat().join(' ')).toBe('2,0 0,0 2,2 0,2')
  })

  test('a DIP is numbered anticlockwise, whichever way it lies', () => {
    const dip = (to) => dipPattern([0, 0], to, { pins: 4, pitch: 1, width: 3 }).join(' ')
    expect(dip([0, 0])).toBe('0,0 0,1 3,1 3,0')
    expect(dip([1, 0.2])).toBe('0,0 1,0 1,-3 0,-3')
    expect(dip([0, -2])).toBe('0,0 0,-1 0,-2 -3,-2 -3,-1 -3,0')
  })

  test('a photo is scaled about its first point', () => {
    const photo = { image: '', x: 0, y: 0, width: 10, height: 5 }
    expect(
      scalePhoto(
        photo,
        [
          [1, 1],
          [4, 5],
        ],
        10,
        [0, 0],
      ),
    ).toEqual({ image: '', x: -2, y: -2, width: 20, height: 10 })
  })
})

test('a copy of a package is the next package, and its loose pins stay loose', () => {
  const chip = parseDesign({
    pins: [
      { id: 'U1.1', x: 0, y: 0, net: 'GND' },
      { id: 'U1.2', x: 0, y: 1, net: 'U1.2' },
      { id: 'U2.1', x: 5, y: 0, net: 'GND' },
    ],
  })
  expect(copiesOf(chip, chip.pins.slice(0, 2), [1, 0])).toEqual([
    { id: 'U3.1', x: 1, y: 0, net: 'GND' },
    { id: 'U3.2', x: 1, y: 1, net: 'U3.2' },
  ])
})

test('a loose pin is offered the net that it is selected with, and other pins a new one', () => {
  const loose = disconnectPins(renameNet(design, 'AIN', 'N1'), ids('C')).design
  expect([suggestNet(loose, ids('C', 'D')), suggestNet(loose, ids('A', 'D'))]).toEqual(['N1', 'N2'])
})

test('a wire is required, forbidden or free, never two of them', () => {
  const forbidden = ruleWires(design, [['B', 'A']], 'forbidden')
  expect([rulingOf(forbidden, ['A', 'B']), rulingOf(forbidden, ['B', 'C'])]).toEqual([
    'forbidden',
    'required',
  ])
  expect(ruleWires(forbidden, [['A', 'B']], undefined).constraints).toHaveLength(design.constraints.length)
})

test("a pin's new limit replaces its old one", () => {
  expect(Object.fromEntries(pinLimits(limitPins(design, ids('A'), 3)))).toEqual({ A: 3, D: 1 })
})

test('wires follow a renamed pin, and leave with a deleted one', () => {
  const wires = [
    ['A', 'B'],
    ['B', 'C'],
  ]
  expect(carryWires(wires, design.pins, renamePin(design, 'A', 'Z').pins)).toEqual([
    ['Z', 'B'],
    ['B', 'C'],
  ])
  expect(carryWires(wires, design.pins, design.pins.slice(1))).toEqual([['B', 'C']])
  expect(wireId(['a', 'bc'])).not.toBe(wireId(['ab', 'c']))
})

test('a new keep-out lies in view, and covers no pin', () => {
  const pins = [-8, 0, 8].flatMap((x) => [-8, 0, 8].map((y) => ({ id: `${x} ${y}`, x, y })))
  const { polygon } = newConstraint('keepOut', { pins }, { centre: [0, 0], span: 40, gridStep: 1 })
  expect(pins.filter(({ x, y }) => strictlyInside([x, y], polygon, 0))).toEqual([])
  expect(Math.max(...polygon.flat().map(Math.abs))).toBeLessThan(20)
})

test('the net after D0 is D1', () => {
  const taken = new Set(['N1', 'D2'])
  const next = ['D0', 'D1', 'A09', 'Q[7]', 'GND', undefined].map((last) => nextNetName(taken, last))
  expect(next).toEqual(['D1', 'D3', 'A10', 'Q[8]', 'N2', 'N2'])
})

test('renumbering follows the wiring, spares sources, and takes wires and constraints along', () => {
  const string = parseDesign({
    pins: ['LED0', 'LED1', 'LED2', 'PSU'].map((id, x) => ({
      id,
      x,
      y: 0,
      ...(id === 'PSU' && { source: true }),
    })),
    constraints: [{ kind: 'maxDegree', max: 1, pins: ['LED0'] }],
  })
  const after = renumberPins(string, ['LED2', 'LED1', 'LED0'])
  expect(after.pins.map(({ id }) => id)).toEqual(['LED2', 'LED1', 'LED0', 'PSU'])
  expect(after.constraints[0].pins).toEqual(['LED2'])
  expect(carryWires([['PSU', 'LED2']], string.pins, after.pins)).toEqual([['PSU', 'LED0']])
  expect(renumberPins(after, ['LED0', 'LED1', 'LED2'])).toBe(after)
})

test('the border of an outline is pieced together from lines in any order, past its holes', () => {
  const line = (text) => text.split(' ').map((point) => point.split(',').map(Number))
  const hole = line('1,1 2,1 2,2 1,1')
  const sides = ['0,0 20,0', '0,10 20,10', '20,10.001 20,0', '0,0 0,10'].map(line)
  expect(borderOf([hole, ...sides])).toEqual(line('0,0 20,0 20,10.001 0,10'))
  const holds = (outline) => holdsMostPins(borderOf(outline), design.pins)
  expect([holds([hole, ...sides]), holds([hole, ...sides.slice(1)])]).toEqual([true, false])
  expect(borderOf(undefined)).toBeUndefined()
})

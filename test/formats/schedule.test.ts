import fc from 'fast-check'
import { expect, test } from 'vitest'
import { layoutOf } from '../../src/constraints/violations.ts'
import { withBench } from '../../src/design/bench.ts'
import { convertDesign } from '../../src/design/units.ts'
import { colorChoices, coloringOf } from '../../src/formats/coloring.ts'
import { cutWires, measurable, stockCounts, suggestStock } from '../../src/formats/cutting.ts'
import { keepNetColors, netColors } from '../../src/formats/netColors.ts'
import { scheduleOf } from '../../src/formats/schedule.ts'
import { designOf } from './support.ts'

const inRow = (ids, rest = {}) =>
  designOf(
    [...ids].map((id, i) => [id, 10 * i, 0]),
    rest,
  )
const scheduled = (design, wires) =>
  scheduleOf(
    design,
    layoutOf(
      design,
      wires.split(' ').map((ids) => [...ids]),
    ),
  )
const names = (wires) => wires.map(({ from, to }) => from + to).join(' ')
const marked = (design, marks) => ({
  ...design,
  pins: design.pins.map((pin) => ({ ...pin, ...marks[pin.id] })),
})

// A - S - B - C     T - D
const FED = marked(
  inRow('ASBCTD', {
    cables: [
      { name: 'thin', capacity: 1, price: 2 },
      { name: 'spare', capacity: 2, price: 9 },
      { name: 'thick', capacity: 4, price: 3 },
    ],
  }),
  { S: { source: true }, T: { source: true }, C: { load: 2.5 } },
)

test('wiring starts at the source, and takes short branches first', () => {
  const design = inRow('ABCDES', { constraints: [{ kind: 'maxHops', source: 'S', max: 9 }] })
  expect(names(scheduled(design, 'AB BC CD EB AS').wires)).toBe('SA AB BE BC CD')
})

test('each wire has its source, branch, place, load and cable, and they add up', () => {
  const { wires, branches, cables, pins } = scheduled(FED, 'DT CB AS BS')
  expect(
    wires.map(({ index, source, branch, place, load, cable }) => [index, source, branch, place, load, cable]),
  ).toEqual([
    [2, 'S', 1, 1, 1, 'thin'],
    [3, 'S', 2, 1, 3.5, 'thick'],
    [1, 'S', 2, 2, 2.5, 'thick'],
    [0, 'T', 3, 1, 1, 'thin'],
  ])
  expect(branches[1]).toMatchObject({ pins: ['B', 'C'], length: 20, load: 3.5, cost: 60 })
  expect(cables).toEqual([
    { name: 'thin', wires: 2, length: 20, cost: 40 },
    { name: 'thick', wires: 2, length: 20, cost: 60 },
  ])
  expect([pins.get('C'), pins.get('S')]).toEqual([{ branch: 2, number: 2 }, undefined])
})

test('a string with no source is numbered from its end, and a splice takes no number', () => {
  const { pins, fed } = scheduled(marked(inRow('ABXC'), { X: { splice: true } }), 'XC BA XB')
  expect([[...pins].map(([id, { number }]) => id + number), fed]).toEqual([['A1', 'B2', 'C3'], false])
})

test('the wires at a pin have different levels, and there are as many levels as the busiest pin has wires', () => {
  const property = fc.property(fc.array(fc.nat(), { minLength: 1, maxLength: 20 }), (parents) => {
    const ids = [...'ABCDEFGHIJKLMNOPQRSTU'].slice(0, parents.length + 1)
    const { wires, levels } = scheduled(
      inRow(ids),
      parents.map((n, i) => ids[i + 1] + ids[n % (i + 1)]).join(' '),
    )
    const atPins = ids.map((id) => wires.filter(({ from, to }) => from === id || to === id))
    for (const at of atPins) expect(new Set(at.map(({ level }) => level)).size).toBe(at.length)
    expect(levels).toBe(Math.max(...atPins.map((at) => at.length)))
    expect(new Set(wires.map(({ level }) => level)).size).toBe(levels)
  })
  fc.assert(property, { seed: 15 })
})

test('a chain is built level by level, from the shortest pre-cut wire that reaches', () => {
  const schedule = scheduled(
    designOf([
      ['A', 0, 0],
      ['B', 10, 0],
      ['C', 30, 0],
      ['D', 90, 0],
    ]),
    'AB BC CD',
  )
  const stock = [
    { length: 30, color: 'red' },
    { length: 20, color: 'blue' },
  ]
  const wires = cutWires(schedule, { slack: 4, strip: 3, byLevel: true, stock })
  expect(names(wires)).toBe('AB CD BC')
  expect(wires.map((wire) => wire.stock?.color)).toEqual(['blue', undefined, 'red'])
  expect(stockCounts(wires, stock)).toEqual([1, 1, 1])
  expect(suggestStock(wires, 'mm').map(({ length }) => length)).toEqual([20, 30, 70])
})

test.each([
  [24.01, 'mm', 25],
  [(0.1 + 0.2) * 10, 'mm', 3],
  [1.26, 'in', 1.3],
  [1210, 'mil', 1250],
  [3.141, 'm', 3.15],
  [969.149, 'm', 970],
])('%s %s is cut as %s', (length, units, cut) => expect(measurable(length, units)).toBe(cut))

test('bench settings change units with the design, and what is off is left out', () => {
  const design = inRow('AB')
  expect(withBench(design, { mirrored: false, slack: 0, stock: [] })).toBe(design)
  const set = withBench(design, { slack: 25.4, stock: [{ length: 50.8, color: 'red' }] })
  expect(convertDesign(set, 'in').bench).toEqual({ slack: 1, stock: [{ length: 2, color: 'red' }] })
  expect(withBench(set, { slack: 0, stock: [] })).toEqual(design)
})

test('colours tell cables or branches apart', () => {
  const schedule = scheduled(FED, 'DT CB AS BS')
  const alike = ({ wires }) => wires.map((color) => wires.indexOf(color))
  expect(colorChoices(FED, schedule)).toEqual(['net', 'branch', 'cable'])
  expect(coloringOf(FED, schedule).legend).toMatchObject([
    { name: 'thin', length: 20 },
    { name: 'thick', length: 20 },
  ])
  expect(alike(coloringOf(FED, schedule, 'cable'))).toEqual([0, 1, 0, 1])
  expect(alike(coloringOf(FED, schedule, 'branch'))).toEqual([0, 1, 2, 1])
  expect(alike(coloringOf(FED, schedule, 'net'))).toEqual([0, 0, 0, 0])
})

test('a net keeps its colour as others come and go, and a new one gets a free colour', () => {
  const withNets = (design, nets) =>
    keepNetColors(design, { ...design, pins: [...nets].map((net, i) => ({ id: `P${i}`, x: i, y: 0, net })) })
  const first = withNets(inRow(''), 'xyaabb')
  const added = withNets(first, 'xxaabb')
  const removed = withNets(added, 'xxbbcc')
  const [one, two, three] = [first, added, removed].map(netColors)
  expect(first.netStyles).toBeUndefined()
  expect([two.get('a'), two.get('b'), three.get('b'), three.get('x')]).toEqual([
    one.get('a'),
    one.get('b'),
    one.get('b'),
    two.get('x'),
  ])
  expect([new Set(two.values()).size, new Set(three.values()).size]).toEqual([3, 3])
})

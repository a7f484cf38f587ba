import { describe, expect, test } from 'vitest'
import { pinTest } from '../../renderer/commands/netlists.ts'
import { connectNetlist } from '../../src/design/edits/netlists.ts'
import { assignNet, isUnconnected, pinsByNet } from '../../src/design/edits/nets.ts'
import { parseDesign } from '../../src/design/schema.ts'
import { readCableTable } from '../../src/formats/read/cableTable.ts'
import { isNetlist, readNetlist } from '../../src/formats/read/netlist.ts'

const placed = parseDesign({
  pins: ['U1.1', 'U1.2', 'U1.3', 'U2.1', 'U2.2', 'U2.3'].map((id, x) => ({ id, x, y: 0, net: id })),
})
const connect = (text, design = placed) => connectNetlist(design, readNetlist(text, pinTest(design)))
const wired = ({ design }) =>
  [...pinsByNet(design)]
    .filter(([net, ids]) => !isUnconnected(net, ids))
    .map(([net, ids]) => `${net}: ${ids.join(' ')}`)

describe('a netlist', () => {
  test.each([
    'ref,pin,net\nU1,1,CLK\nU2,2,CLK\nU9,1,CLK\n',
    '# From the schematic\nNet name\tDesignator\tPad\r\nCLK\tu1\t1\r\nCLK\tU2\t2\r\nCLK\tU9\t1',
    'U9, 1, CLK\nU1, 1, CLK\nU2, 2, CLK',
    'pin;net\nU1-1;CLK\nU2:2;CLK\nU9.1;CLK',
    'from,to,net\nU1.1,U9.1,CLK\nU9.1,U2.2',
    `(export (version "E") (components (comp (ref "U1") (value "555")))
      (nets (net (code "1") (name "CLK") (node (ref "U1") (pin "1") (pintype "input")) (node (ref U2) (pin 2)) (node (ref U9) (pin 1)))
            (net (code "2") (name "unconnected-(U1-Pad3)") (node (ref "U1") (pin "3")))))`,
  ])('connects the pins that are placed, and lists the others: %j', (text) => {
    expect(isNetlist(text, pinTest(placed))).toBe(true)
    const connected = connect(text)
    expect(wired(connected)).toEqual(['CLK: U1.1 U2.2'])
    expect(connected).toMatchObject({ nets: 1, missing: ['U9.1'] })
  })

  test('of wires makes up names, and joins the nets that are there', () => {
    const powered = assignNet(placed, new Set(['U1.3', 'U1.2']), 'VCC').design
    expect(wired(connect('U1.1 U2.1\nU2.3 U1.3', powered))).toEqual(['N1: U1.1 U2.1', 'VCC: U1.2 U1.3 U2.3'])
    expect(wired(connect('pin,net\nU1.3,GND\nU2.3,GND', powered))).toEqual(['VCC: U1.2', 'GND: U1.3 U2.3'])
  })

  test('leaves the spare pins of its parts unconnected, where they were in the unnamed net', () => {
    const fresh = assignNet(placed, new Set(placed.pins.map(({ id }) => id)), '').design
    expect(wired(connect('from,to\nU1.1,U2.1', fresh))).toEqual(['N1: U1.1 U2.1'])
    const panel = { ...fresh, bench: { trade: 'panel' } }
    expect(wired(connect('from,to\nU1.1,U1.2', panel))).toEqual(['N1: U1.1 U1.2'])
  })

  test.each([
    ['ref,pin,net\nU1,1,A\nU1,1,B', 'line 3: U1.1 would be in two nets, A and B'],
    ['ref,pin,net\nU7,1,A', 'none of its pins, such as U7.1, is in this design'],
    ['from,to\nU1.1,U2.1\nU1.2', 'line 3: the pin to wire to is missing'],
    ['ref,pin,net\n', 'it lists no pins'],
    ['(export (nets (net (name A) (node (ref U1))))', 'line 1: a node needs both a ref and a pin'],
    ['(export (nets (net', 'cut short'],
    ['hello there', 'its first row should name the columns'],
  ])('that does not fit says why: %j', (text, cause) => {
    expect(() => connect(text)).toThrow(cause)
  })

  test.each([
    'id,x,y,net\nU1.1,0,0,A',
    'ref\tpin\tnet\tX (mm)\tY (mm)',
    'U1.1,5,7',
    '1 2\n3 4',
    '{"pins": []}',
    '',
  ])('is not a table of positions: %j', (text) => expect(isNetlist(text, pinTest(placed))).toBe(false))
})

describe('a pasted table of cables', () => {
  test.each([
    'thin\t4\t1.5\nthick\t10\t1250',
    'Price (€/m)\tCable type\tMass\tRating (A)\r\n1,5 €\tthin\t3\t4 A\r\n€1,250.00\tthick\t9\t10 A\r\n',
    'Kabel;Strom;Preis\nthin;4;1,5\nthick;10;1250',
  ])('is read: %j', (text) => {
    expect(readCableTable(text)).toEqual([
      { name: 'thin', capacity: 4, price: 1.5 },
      { name: 'thick', capacity: 10, price: 1250 },
    ])
  })

  test.each([
    ['a\t4\t1\nb\t0\t2', /line 2: the capacity is .0., and must be above 0/],
    ['a\t4\tcheap', /line 1: the price is .cheap., which is not a number/],
    ['a\t4\t1,250', /may mean 1250 or 1.25/],
    ['a\t4', /line 1: the price is missing/],
  ])('names its fault: %j', (text, cause) => {
    expect(() => readCableTable(text)).toThrow(cause)
  })
})

import fc from 'fast-check'
import { zipSync } from 'fflate'
import { describe, expect, test } from 'vitest'
import { LIMITS } from '../../src/board/limits.ts'
import { parseDesign } from '../../src/design/schema.ts'
import { JsonFile } from '../../src/formats/read/jsonValue.ts'
import { solve } from '../../src/search/search.ts'
import { area, box, geojson, point, windio } from './siteSupport.ts'
import {
  bytesOf,
  designOf,
  ipcNetlist,
  ipcRecord,
  kicadBoard,
  kicadFootprint,
  kicadPad,
  listed,
  pinsOf,
  read,
  tsplib,
  workbook,
} from './support.ts'

const parseJson = (text) => new JsonFile(text).value()

const many = (count, make) => Array.from({ length: count }, (_, i) => make(i))

/** A file of each format with so many pins. */
const FILES = {
  'a.json': (count) => JSON.stringify(designOf(many(count, (i) => [`P${i}`, i, 1.5]))),
  'a.csv': (count) => `id,x,y,net,max\n${many(count, (i) => `"P${i}",${i}mm,1.5,N,2\n`).join('')}`,
  'a.txt': (count) => many(count, (i) => `P${i} ${i} 1,5\n`).join(''),
  'a.xlsx': (count) => workbook({ Pins: [['x', 'y'], ...many(count, (i) => [i, 1.5])] }),
  'a.kicad_pcb': (count) =>
    kicadBoard(
      `${kicadFootprint('U1', '0 0 90', many(count, (i) => kicadPad(i, `${i} 1`)).join('\n'))} (gr_arc (start 0 0) (mid 1 1) (end 2 0) (layer "Edge.Cuts"))`,
    ),
  'a.ipc': (count) =>
    ipcNetlist([...many(count, (i) => ipcRecord('N', `U${i}`, '1', i, 1)), '389BOARD_EDGE X0Y0 X9*Y9 X0']),
  'a.geojson': (count) =>
    geojson([...many(count, (i) => point(`T${i}`, [i / 1e5, 1.5])), area({}, box(-1, 1, 1, 2))]),
  'a.yaml': (count) =>
    windio(
      many(count, Number),
      many(count, Number),
      'exclusions: {circle: {center: {x: 9, y: 0}, radius: 1}}',
    ),
  'ledmap.json': (count) => JSON.stringify({ width: 200, map: many(count, Number) }),
  'pixels.json': (count) => JSON.stringify(many(count, (i) => [i, 1.5])),
  'a.xmodel': (count) => `<custommodel name="a" CustomModel="${many(count, (i) => i + 1)}"/>`,
  'a.tsp': (count) => tsplib(many(count, (i) => `${i + 1} ${i} 1.5`)),
}

describe.each(Object.entries(FILES))('%s', (name, make) => {
  test('is recognised by its content, whatever its ending', async () => {
    expect(await read(name.replace(/\..*/, '.dat'), make(3))).toEqual(await read(name, make(3)))
    expect(await pinsOf(name, make(1))).toHaveLength(1)
  })

  test('is refused past the limit on pins', async () => {
    await expect(read(name, make(LIMITS.pins + 1))).rejects.toThrow(
      /((line|row) |\[)\d+.*more pins than the limit of 20000/,
    )
  })

  test('gives a sound design or a clear refusal, however it is damaged', async () => {
    const original = [...bytesOf(make(3))]
    const pieces = [
      '"',
      ',',
      ';',
      '\t',
      '\n',
      ' ',
      '(',
      ')',
      '{',
      '[',
      '\\',
      '#',
      '-',
      '1e999',
      '9',
      '.',
      'é',
      '\0',
      'x',
      '',
    ]
    const edit = fc.record({
      at: fc.nat(original.length),
      cut: fc.nat(12),
      paste: fc.oneof(fc.constantFrom(...pieces).map(bytesOf), fc.uint8Array({ maxLength: 2 })),
    })
    const survives = async (edits) => {
      const bytes = [...original]
      for (const { at, cut, paste } of edits) bytes.splice(at, cut, ...paste)
      const outcome = await read(name, Uint8Array.from(bytes)).catch((error) => error)
      if (outcome instanceof Error) expect(outcome.name, outcome.stack).toBe('InputError')
      else expect(parseDesign(outcome.design)).toEqual(outcome.design)
    }
    await fc.assert(fc.asyncProperty(fc.array(edit, { minLength: 1, maxLength: 4 }), survives), {
      seed: 6,
      numRuns: 300,
    })
  })
})

test.each(['a.json', 'a.xlsx', 'a.kicad_pcb', 'a.ipc', 'a.xmodel'])(
  '%s is refused wherever it is cut short',
  async (name) => {
    const whole = FILES[name](2)
    const bytes = bytesOf(typeof whole === 'string' ? whole.trimEnd() : whole)
    for (let length = 0; length < bytes.length; length++) {
      await expect(read(name, bytes.subarray(0, length))).rejects.toMatchObject({ name: 'InputError' })
    }
  },
)

test.each(
  [
    ['%PDF-1.7', 'a PDF document'],
    [Uint8Array.of(0xd0, 0xcf, 0x11, 0xe0, 0), 'save it as .xlsx or CSV'],
    [Uint8Array.of(1, 2, 0, 0, 5), 'not a text file'],
    ['(kicad_sch (version 1))', 'not a board'],
    ['<?xml version="1.0"?><eagle>', 'an EAGLE file'],
    ['G04 layer*\n%FSLAX46Y46*%', 'a Gerber or drill file'],
    ['0\nSECTION\n2\nHEADER', 'a DXF drawing'],
    [';LEADER: 12\n%\nG90\nX00100Y00200\nM30', 'a Gerber or drill file'],
    ['<?xml version="1.0"?>\n<kml xmlns="">', 'a KML map; export it as GeoJSON'],
    [Uint8Array.of(0, 0, 0x27, 0x0a, 0), 'a shapefile'],
    [zipSync({ 'doc.kml': new Uint8Array(1) }), 'a KMZ map'],
    [zipSync({ 'content.xml': new Uint8Array(1) }), 'an OpenDocument file'],
    ['{"type":"Topology","arcs":[]}', 'TopoJSON'],
    ['function (pixelCount) {\n}', 'a Pixelblaze map in JavaScript'],
    ['[{"x":1,"y":2}]', 'a JSON list of objects'],
    ['name,WKT\nT1,POINT (6.5 54.1)', 'a table of WKT geometries'],
    ['Reference,Value,Qty\nR1,100,2', 'a bill of materials'],
    ['(export (version "E"))', 'a netlist, which gives no positions'],
    ['ref,pin,net\n1,1,A\n2,2,A', 'a netlist, which gives no positions'],
    ['from,to\n1,2', 'Connect from a netlist'],
    [' \n', 'the file is empty'],
    [new Uint8Array(LIMITS.fileBytes + 1), 'larger than the limit of 100 MB'],
    ['(kicad_pcb' + '(a'.repeat(200), 'deeper than the limit of 200'],
    ['{"pins":' + '['.repeat(200), 'deeper than the limit of 200'],
    [`{"constraints":[${'{},'.repeat(10_001)}`, 'more constraints than the limit of 10000'],
    [`{"outline":[${'[],'.repeat(2_000_000)}`, 'more values than the limit'],
    [','.repeat(200_000), 'line 1: it is longer than the limit'],
  ].map(([content, message]) => ({ content, message })),
)('refuses with "$message"', async ({ content, message }) => {
  await expect(read('a.dat', content)).rejects.toThrow(message)
})

test.each(['id,x,y', 'id,x,y\nA,1,2'])('%j has one layout, with no wires', async (text) => {
  expect(solve((await read('a.csv', text)).design, { layouts: 2 }).layouts).toEqual([
    { length: 0, wires: [] },
  ])
})

describe('design files', () => {
  test.each([
    ['{\r\n  "pins": [\r\n    {"id": "A", "x": NaN}', 'line 3, column 22: expected a value, but found "NaN"'],
    [`{"${'k'.repeat(2000)}": 1}`, 'line 1, column 2: no field has so long a name'],
    ['{"pins": [],\n}', 'line 2, column 1: expected the name of a field'],
    ['{"pins": [], "p\\u0069ns": []}', 'line 1, column 14: the field "pins" is given twice'],
    ['{"name": "C:\\dir"}', 'line 1, column 13: a backslash'],
    ['{"pins": [{"id": "A", "x": 1e999, "y": 0}]}', 'pins[0].x'],
  ])('fault %# is named with its place', async (text, message) => {
    await expect(read('a.json', text)).rejects.toThrow(`a.json: ${message}`)
  })

  test('the syntax check agrees with JSON.parse', () => {
    const tokens = fc.constantFrom(
      ...'[ ] { } , : "a" "\\u00e9\\n" "\\u1" "\t" " 0 -1.5e3 01 1. - true nul \n'.split(' '),
    )
    const outcome = (parse, text, faultName) => {
      try {
        return { value: parse(text) }
      } catch (error) {
        expect(error.name).toBe(faultName)
        return 'refused'
      }
    }
    const texts = fc.oneof(
      fc.json(),
      fc.array(tokens, { maxLength: 5 }).map((parts) => parts.join('')),
    )
    const agrees = (text) =>
      void expect(outcome(parseJson, text, 'InputError')).toEqual(outcome(JSON.parse, text, 'SyntaxError'))
    fc.assert(fc.property(texts, agrees), { seed: 6, numRuns: 3000 })
  })

  test('a long file, which is built as it is read, gives a design of plain values', async () => {
    const id = '{'.repeat(3000)
    const design = designOf([[id, 0, 0], ...many(300, (i) => [`P${i}`, i, -0.5])], {
      constraints: [{ kind: 'forbidden', wires: [[id, 'P0']] }],
      outline: [many(900, (i) => [i, 1e-7])],
    })
    expect(structuredClone((await read('a.json', JSON.stringify(design))).design)).toEqual(design)
    await expect(read('a.json', JSON.stringify({ ...design, extra: 1 }))).rejects.toThrow('field "extra"')
  })

  test('a chosen layout that no longer fits is left out, with a warning', async () => {
    const design = designOf([
      ['A', 0, 0],
      ['B', 1, 0],
      ['C', 2, 0],
    ])
    const imported = await read('a.json', JSON.stringify({ ...design, chosen: { wires: [['A', 'B']] } }))
    expect(imported.chosen).toBeUndefined()
    expect(imported.warnings).toEqual([expect.stringContaining('C is not joined')])
  })
})

describe('TSPLIB', () => {
  test('keeps the name, the node numbers and unrounded coordinates', async () => {
    const imported = await read('a.tsp', tsplib([' 1  5.512e+02\t-3', '2 .5 4']))
    expect(imported.design.name).toBe('sample')
    expect(listed(imported)).toEqual([
      ['1', 551.2, -3],
      ['2', 0.5, 4],
    ])
  })

  test.each([
    [tsplib(['1 0 0'], 'DIMENSION: 2'), 'DIMENSION is 2, but the nodes listed number 1'],
    [tsplib(['1 0 0'], 'EDGE_WEIGHT_TYPE: GEO'), 'line 2: distances of type "GEO"'],
    [tsplib(['1 0 0 0']), "line 5: expected a node's number, x and y"],
    [tsplib(['1 NaN 0']), 'line 5: the coordinate "NaN"'],
    ['NAME: a\nDIMENSION: 3\n', 'no NODE_COORD_SECTION'],
  ])('refuses %j', async (text, message) => {
    await expect(read('a.tsp', text)).rejects.toThrow(message)
  })
})

describe('choosing nets', () => {
  const pins = [
    ['A', 0, 0, 'CLK'],
    ['B', 1, 0, 'CLK'],
    ['C', 0, 1, '/GND'],
    ['D', 1, 1, '/GND'],
  ]
  const constraints = [
    { kind: 'noCrossings', nets: ['CLK', '/GND'] },
    {
      kind: 'required',
      wires: [
        ['A', 'B'],
        ['C', 'D'],
      ],
    },
  ]
  const text = JSON.stringify({ ...designOf(pins, { constraints }), chosen: { wires: constraints[1].wires } })

  test('keeps the other pins as obstacles, and the design sound', async () => {
    const { design, chosen } = await read('a.json', text, { nets: ['CLK'] })
    expect(design.pins.map(({ net }) => net)).toEqual(['CLK', 'CLK', '/GND (C)', '/GND (D)'])
    expect(parseDesign(design).constraints).toEqual([
      { kind: 'noCrossings', nets: ['CLK'] },
      { kind: 'required', wires: [['A', 'B']] },
    ])
    expect(chosen).toEqual({ length: 1, wires: [['A', 'B']] })
  })

  test("keeps the chosen layout's routes", async () => {
    const design = designOf([['A', 0, 0, 'N'], ['B', 3, 4, 'N'], ...pins.slice(2)], {
      routing: 'rightAngle',
      constraints: [{ kind: 'minAngle', degrees: 1 }],
    })
    for (const bend of [
      [3, 0],
      [0, 4],
    ]) {
      const chosen = {
        wires: [
          ['C', 'D'],
          ['A', 'B'],
        ],
        details: [{}, { bends: [bend] }],
      }
      const imported = await read('a.json', JSON.stringify({ ...design, chosen }), { nets: ['N'] })
      expect(imported.chosen.details).toEqual([{ length: 7, bends: [bend] }])
    }
  })

  test('suggests the net that was meant', async () => {
    await expect(read('a.json', text, { nets: ['gnd'] })).rejects.toThrow(
      'there is no net "gnd"; did you mean "/GND"?',
    )
  })
})

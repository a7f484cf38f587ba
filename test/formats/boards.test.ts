import { describe, expect, test } from 'vitest'
import {
  ipcNetlist,
  ipcRecord,
  kicadBoard,
  kicadFootprint,
  kicadPad,
  listed,
  pinsOf,
  read,
} from './support.ts'

describe('KiCad boards', () => {
  const board = (items, version?) => read('a.kicad_pcb', kicadBoard(items, version))
  const edgeOf = async (shape) =>
    (await board(shape.replace(/\)$/, ' (layer "Edge.Cuts"))'))).design.outline[0]

  test.each([
    ['100 50 90', '2 0 90', 'F.Cu', 100, 48],
    ['100 50 -90', '2 1', 'F.Cu', 99, 52],
    ['100 50 30', '2 0', 'F.Cu', 101.732051, 49],
    ['100 50', '1 -2', 'B.Cu', 101, 48],
    ['100 50 180', '1 -2 180', 'B.Cu', 99, 52],
  ])('a footprint at %s with a pad at %s on %s has its pin at %d, %d', async (at, pad, layer, x, y) => {
    expect(listed(await board(kicadFootprint('U1', at, kicadPad(1, pad), layer)))).toEqual([
      ['U1.1', x, y, 'A'],
    ])
  })

  test('reads the references of KiCad 6, and nets by number, by name and with escapes', async () => {
    const pads = kicadPad(1, '0 0', '(net 2)') + kicadPad(2, '1 0', '(net 3 "a \\"(b)\\"{slash}~{CS}")')
    const items = `(net 2 "CLK") (footprint "R" locked (at 0 0) (fp_text value "1k") (fp_text reference "R1") ${pads})`
    expect(listed(await board(items, 20211014))).toEqual([
      ['R1.1', 0, 0, 'CLK'],
      ['R1.2', 1, 0, 'a "(b)"/~{CS}'],
    ])
  })

  test('pads that share a number stay apart, pads on no net are obstacles, and vias are no pins', async () => {
    const pads = [
      kicadPad(1, '0 0'),
      kicadPad(1, '1 0'),
      kicadPad(2, '2 0', ''),
      kicadPad(3, '3 0', '(net 0 "")'),
    ]
    const stencil = '(pad "" smd rect (at 4 0) (layers "F.Paste"))'
    const imported = await board(
      `${kicadFootprint('J1', '0 0', pads.join('') + stencil)} (via (at 5 5) (net 1))`,
    )
    expect(listed(imported)).toEqual([
      ['J1.1', 0, 0, 'A'],
      ['J1.1#2', 1, 0, 'A'],
      ['J1.2', 2, 0, 'N/C (J1.2)'],
      ['J1.3', 3, 0, 'N/C (J1.3)'],
    ])
    expect(imported.warnings[0]).toContain('no copper: 1 pad')
  })

  test.each([1, -1])('an arc of the outline passes through its middle (%d)', async (side) => {
    const points = await edgeOf(`(gr_arc (start 10 0) (mid -10 0) (end 0 ${10 * side}))`)
    expect([points[0], points.at(-1)]).toEqual([
      [10, 0],
      [0, 10 * side],
    ])
    expect(points).toContainEqual([0, -10 * side])
    for (const point of points) expect(Math.hypot(...point)).toBeCloseTo(10, 5)
  })

  test('the outline has the other shapes too, but only those on Edge.Cuts', async () => {
    expect(await edgeOf('(gr_rect (start 0 0) (end 2 1))')).toEqual([
      [0, 0],
      [2, 0],
      [2, 1],
      [0, 1],
      [0, 0],
    ])
    expect(await edgeOf('(gr_poly (pts (xy 0 0) (xy 2 0) (xy 0 1)))')).toEqual([
      [0, 0],
      [2, 0],
      [0, 1],
      [0, 0],
    ])
    expect(await edgeOf('(gr_circle (center 5 5) (end 7 5))')).toContainEqual([5, 3])
    expect(await edgeOf('(gr_curve (pts (xy 0 0) (xy 0 4) (xy 8 4) (xy 8 0)))')).toContainEqual([4, 3])
    const lines = ['Edge.Cuts', 'F.SilkS'].map(
      (layer) => `(fp_line (start 0 0) (end 2 0) (layer "${layer}"))`,
    )
    expect((await board(kicadFootprint('H1', '10 10 90', lines.join('')))).design.outline).toEqual([
      [
        [10, 10],
        [10, 8],
      ],
    ])
  })

  test('a rounded rectangle has round corners', async () => {
    const points = await edgeOf('(gr_rect (start 10 6) (end 0 0) (radius 2))')
    expect(points).toContainEqual([9.414214, 0.585786])
    expect(points).not.toContainEqual([10, 0])
    expect([points[0], points.at(-1)]).toEqual([
      [8, 0],
      [8, 0],
    ])
  })

  test('a transform scales, turns and moves a footprint, and one with no position is refused', async () => {
    const footprint = (position) =>
      `(footprint "P" ${position} (property "Reference" "J1") ${kicadPad(1, '2 1', '(net "7")')})`
    const imported = await board(
      footprint('(transform (translate 100 50) (rotate 90) (scale 2 3))'),
      20260616,
    )
    expect([listed(imported), imported.warnings]).toEqual([[['J1.1', 103, 46, '7']], []])
    await expect(board(footprint(''))).rejects.toThrow('line 2: this footprint has no (at ...)')
    await expect(board(footprint('(transform (rotate 0))'))).rejects.toThrow('has no (translate ...)')
    expect((await board(footprint('(at 0 0)'), 20260206)).warnings).toEqual([])
    expect((await board(footprint('(at 0 0)'), 20300101)).warnings[0]).toContain('newer than any')
  })

  test('zones that bar tracks are offered as keep-outs', async () => {
    const zone = (rules) => `(zone (name "Aerial") ${rules} (polygon (pts (xy 0 0) (xy 4 0) (xy 0 3))))`
    const barring = zone('(keepout (tracks not_allowed) (vias allowed))')
    const items =
      zone('') +
      zone('(keepout (tracks allowed))') +
      kicadFootprint('U1', '10 20', barring + kicadPad(1, '9 9'))
    const polygon = [
      [0, 0],
      [4, 0],
      [0, 3],
    ]
    expect((await board(items)).design.constraints).toEqual([
      { kind: 'keepOut', name: 'Aerial', polygon, enabled: false },
    ])
    // Since footprints have transforms, their zones are in their own coordinates.
    const layers = [{ name: 'Zones', use: 'keepOut' }]
    expect((await read('a.kicad_pcb', kicadBoard(items, 20260616), { layers })).design.constraints).toEqual([
      { kind: 'keepOut', name: 'Aerial', polygon: polygon.map(([x, y]) => [x + 10, y + 20]) },
    ])
  })

  test('a faulty number names its line', async () => {
    await expect(board(kicadFootprint('U1', '0 0', `\n${kicadPad(1, '1 nan')}`))).rejects.toThrow(
      'line 3: expected a number in (at ...), but found "nan"',
    )
  })
})

describe('IPC-D-356 netlists', () => {
  const pins = (records, units?) => pinsOf('a.ipc', ipcNetlist(records, units))

  test.each([
    ['CUST 0', 34000, 86.36],
    ['CUST', 34000, 86.36],
    ['CUST 2', -34000, -86.36],
    ['CUST 1', 16000, 16],
    ['SI', 16000, 16],
  ])('in %s, %d is %d mm, and Y runs up', async (units, steps, length) => {
    expect(await pins([ipcRecord('N', 'U1', '1', steps, steps)], units)).toEqual([
      ['U1.1', length, -length, 'N'],
    ])
  })

  test('reads blank-padded numbers, long references and long net names', async () => {
    const records = [
      'P  NNAME1 A_NAME_OF_MORE_THAN_14',
      'P  NNAMEm0000  ANOTHER_LONG_NAME',
      'C  NNAMEm0001 A_LONG_NAME_IN_A_COMMENT',
      '327NNAME1           C1    --          A01X   1000Y  -2000X1575Y 630R270',
      ipcRecord('m0000', 'CONNECTOR1', '2', 0, 0),
      ipcRecord('1', 'R1', '1', 0, 0),
      ipcRecord('m0001', 'R1', '2', 0, 0),
    ]
    expect(await pins(records, 'CUST 1')).toEqual([
      ['C1.-', 1, 2, 'A_NAME_OF_MORE_THAN_14'],
      ['CONNECTOR1.2', 0, 0, 'ANOTHER_LONG_NAME'],
      ['R1.1', 0, 0, '1'],
      ['R1.2', 0, 0, 'A_LONG_NAME_IN_A_COMMENT'],
    ])
  })

  test('names cut to the same text stay apart, N/C and holes are obstacles, and vias are no pins', async () => {
    const records = [
      ['N', 'LONGRE', '1'],
      ['N', 'LONGRE', '1'],
      ['N/C', 'U1', '1'],
      ['', 'U1', '2'],
      ['N', 'VIA', ''],
    ].map(([net, part, pad]) => ipcRecord(net, part, pad, 0, 0))
    const found = await pins([
      ...records,
      ipcRecord('N', 'H1', '', 0, 0, '367'),
      ipcRecord('N', '', '', 0, 0, '307'),
      '379N A B',
    ])
    expect(found.map(([id, , , net]) => `${id} ${net}`)).toEqual([
      'LONGRE.1 N',
      'LONGRE.1#2 N',
      'U1.1 N/C (U1.1)',
      'U1.2 N/C (U1.2)',
      'H1 N/C (H1)',
    ])
  })

  test.each(['X150Y150 ', 'X150 ', ''])("the board's edge is the outline, after the pen %j", async (pen) => {
    const { design } = await read(
      'a.ipc',
      ipcNetlist([`389BOARD_EDGE         ${pen}X0Y0 X2000 Y1000`, '089 X0 Y0'], 'SI'),
    )
    expect(design.outline).toEqual([
      [
        [0, 0],
        [2, 0],
        [2, -1],
        [0, -1],
        [0, 0],
      ],
    ])
  })

  test('a netlist that states no unit is read in inches, with a warning, or as the user says', async () => {
    const text = `${ipcRecord('N', 'U1', '1', 1000, 0)}\n999`
    expect(await read('a.txt', text)).toMatchObject({
      design: { pins: [{ x: 2.54 }] },
      warnings: [expect.stringContaining('no UNITS')],
    })
    expect((await pinsOf('a.txt', text, { units: 'mm' }))[0][1]).toBe(1)
  })

  test.each([
    [ipcRecord('N', 'U1', '1', 1, 1).slice(0, 54), 'line 3: expected a position'],
    ['555 what', 'line 3: "555 what" is not a record'],
    ['P  UNITS CUST 7', 'line 3: the unit "CUST 7"'],
  ])('refuses %j', async (record, message) => {
    await expect(pins([record])).rejects.toThrow(message)
  })
})

test('nets whose names differ only in an escape, or past the end of their field, stay apart', async () => {
  const pads = ['/A/B', '/A{slash}B', '/A/B'].map((net, i) => kicadPad(i, `${i} 0`, `(net 1 "${net}")`))
  const board = await pinsOf('b.kicad_pcb', kicadBoard(kicadFootprint('U1', '0 0', pads.join(' '))))
  expect(board.map((pin) => pin[3])).toEqual(['/A/B', '/A/B#2', '/A/B'])
  const nets = ['SENSOR_SUPPLY_A', 'SENSOR_SUPPLY_B']
  const netlist = await pinsOf('b.ipc', ipcNetlist(nets.map((net, i) => ipcRecord(net, 'U1', `${i}`, i, 0))))
  expect(netlist.map((pin) => pin[3])).toEqual(nets)
})

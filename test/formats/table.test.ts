import { describe, expect, test } from 'vitest'
import { previewImport } from '../../src/formats/import.ts'
import { bytesOf, listed, pinsOf, read } from './support.ts'

const CLEAN = 'id,x,y,net\nRé1,0,0,Größe\nB,1.5,-2,Größe\n'
const PINS = [
  ['Ré1', 0, 0, 'Größe'],
  ['B', 1.5, -2, 'Größe'],
]
const utf16 = (text) => Buffer.from(text, 'utf16le')
const table = (text, options?) => read('pins.csv', text, options)
const pins = (text, options?) => pinsOf('pins.csv', text, options)
const warningsOf = async (text, options?) => (await table(text, options)).warnings.join('\n')

describe('a table as people save it', () => {
  test.each(
    Object.entries({
      'a byte-order mark': `\ufeff${CLEAN}`,
      'UTF-16': utf16(`\ufeff${CLEAN}`),
      'big-endian UTF-16': utf16(`\ufeff${CLEAN}`).swap16(),
      'UTF-16 without a mark': utf16(CLEAN),
      'a Windows code page': Buffer.from(CLEAN, 'latin1'),
      'decomposed accents in one row': CLEAN.replace('ö', 'o\u0308'),
      'Windows line ends': CLEAN.replaceAll('\n', '\r\n'),
      'old Mac line ends': CLEAN.replaceAll('\n', '\r'),
      'mixed line ends': CLEAN.replace('\n', '\r\n').replace('e\nB', 'e\rB'),
      'semicolons and decimal commas': CLEAN.replaceAll(',', ';').replace('.', ','),
      'quoted decimal commas': CLEAN.replace('1.5', '"1,5"'),
      "Excel's separator line": `sep=;\n${CLEAN.replaceAll(',', ';')}`,
      tabs: CLEAN.replaceAll(',', '\t'),
      'runs of spaces': CLEAN.replaceAll(',', '   '),
      'stray spaces round quotes': CLEAN.replace(/[^,\n]+/g, ' "$&"\xa0'),
      'empty rows': CLEAN.replaceAll('\n', '\n\n,,,\n  \n'),
      'a separator after each pin': CLEAN.replaceAll('e\n', 'e,\n'),
      'a title': `Board 7, revision 2,,\n\n${CLEAN}`,
      'a comment': `${CLEAN}# 2 pins, 1 net\n`,
      'many comments that end in blanks': '// a note \n'.repeat(60) + CLEAN,
      'other names in another order': 'NET NAME,Pos Y,Pin,x_mm\nGröße,0,Ré1,0\nGröße,-2,B,1.5',
      'no header': CLEAN.slice(CLEAN.indexOf('\n')),
      'a title and no header': CLEAN.replace('id,x,y,net', 'Pins'),
      'a header given twice': CLEAN.replace('B,', 'id,x,y,net\nB,'),
      'a row of units': CLEAN.replace('\n', '\n,mm,mm,\n'),
      'a total': `${CLEAN}Total,1.5,-2,\n`,
      'a typographic minus and an exponent': CLEAN.replace('1.5,-2', '15E-1,−2'),
      Markdown: '| id | x | y | net |\n|---|---|---|---|\n| Ré1 | 0 | 0 | Größe |\n| B | 1.5 | -2 | Größe |',
    }),
  )('reads the same with %s', async (_, content) => {
    expect(await pins(content)).toEqual(PINS)
  })

  test.each([
    ['windows-1251', [0xc7, 0xe5, 0xec, 0xeb, 0xff], 'Земля'],
    ['windows-1250', [0x5a, 0x69, 0x65, 0x6d, 0xb9, 0x20, 0xa3, 0xf3, 0x64, 0x9f], 'Ziemą Łódź'],
    ['windows-1252', [0x43, 0x9c, 0x75, 0x72, 0x20, 0x80], 'Cœur €'],
  ])('takes text for %s, and says so', async (encoding, name, id) => {
    const imported = await table(Buffer.concat([Buffer.from(name), Buffer.from(',1,2\n')]))
    expect(listed(imported)).toEqual([[id, 1, 2]])
    expect(imported.warnings[0]).toMatch(new RegExp(`^line 1.*${encoding}.*--encoding`))
  })

  test('obeys a chosen code page, and refuses a mix of two encodings', async () => {
    expect(
      await pins(Buffer.from([0xd9, 0xec, ...Buffer.from(',1,2')]), { encoding: 'windows-1253' }),
    ).toEqual([['Ωμ', 1, 2]])
    const mixed = Buffer.concat([Buffer.from(CLEAN), Buffer.from('é,3,4,Größe'.slice(0, 6), 'latin1')])
    await expect(table(mixed)).rejects.toThrow('line 4, column 1: this character is not UTF-8')
  })

  test('names every row and column that it leaves out', async () => {
    const warnings = await warningsOf('My board\nid,x,y,colour,\nA,1,1,red,spare\n## B,2,2\nC,3,3\nTotal,4,4')
    for (const part of ['line 1 "My board"', 'line 4 "## B 2 2"', 'line 6 "Total 4 4"', '"colour" and 5']) {
      expect(warnings).toContain(part)
    }
  })
})

describe('numbers', () => {
  test.each([
    ['A;0;0\nB;1,5;2', [0, 0, 1.5, 2]],
    ['1,5;2,5\n3;4', [1.5, 2.5, 3, 4]],
    ['1,5 2,5\n3,5 4,5', [1.5, 2.5, 3.5, 4.5]],
    ['A;1,234;0', [1.234, 0]],
    ['A,1.234,0', [1.234, 0]],
    ['A\t1,234\t0,5', [1.234, 0.5]],
    ['A;1.234;2.54', [1.234, 2.54]],
    ['A;1.234;2.540,5', [1234, 2540.5]],
    ['A,"1,234","2,540.5"', [1234, 2540.5]],
    ["A;1\u202f234,5;1'000", [1234.5, 1000]],
  ])('%j is %j', async (text, coordinates) => {
    expect((await pins(text)).flatMap(([, x, y]) => [x, y])).toEqual(coordinates)
  })

  test.each(['A\t1,234\t0', 'A;1.234;0', 'A;1.234;0,5', 'A,"1,234",0.5'])(
    '%j is ambiguous until the mark is chosen',
    async (text) => {
      await expect(table(text)).rejects.toThrow(/line 1: x is .*may mean .*--decimal/)
      const mark = text.includes('1,234') ? 'point' : 'comma'
      expect((await pins(text, { decimal: mark }))[0][1]).toBe(1234)
    },
  )

  test.each(['', 'NaN', '1e999', 'Infinity', '0x10', '12abc', '1.2.3', '1e10', '#DIV/0!'])(
    'a coordinate %j is an error that names its row',
    async (x) => {
      await expect(table(`id,x,y\nA,0,0\n\nB,${x},1`)).rejects.toThrow(/^pins.csv: line 4: /)
      await expect(table(`A,${x},1\nB,0,0\nC,1,1`)).rejects.toThrow(/^pins.csv: line 1: /)
      await expect(table(`LED 1\t5\t6\nLED 2\t${x}\t7`)).rejects.toThrow(/^pins.csv: line 2: /)
    },
  )

  test.each([
    'id,x,y\nA,0,0\nB,1,5,2',
    'id,x,y,net\nA,0,0,N\nB,1,5,2,',
    'A,0,0\nC,1,1\nB,1,5,2',
    'id x y\nA 0 0\nLED 1 5 2',
    'id x y z\nA 0 0 0\nB 5 2',
    'id;x;y\nA;0;0\nB;1;5;2',
    '\nx\ty\n1\t1.5\t2.5',
  ])('the slipped cells of %j are an error', async (text) => {
    await expect(table(text)).rejects.toThrow(/line 3: it has \d cells/)
  })
})

describe('units', () => {
  test.each([
    ['x (in),y (in)\n1,2', 'in', 1, 2],
    ['x [cm],y [cm]\n1.1,2', 'mm', 11, 20],
    ['x,y\n25.4mm,100 mil', 'mm', 25.4, 2.54],
    ['Units used: mil\nx,y\n1,2', 'mil', 1, 2],
    ['x,y,unit\n1,2,m', 'm', 1, 2],
    ['x_nm,y_nm\n1000000,2540000', 'mm', 1, 2.54],
    ['UUNITS = INCHES\nA 1 2', 'in', 1, 2],
    ['Units,inch\nx,y\n1,2', 'in', 1, 2],
    ['All dimensions in mm\nx,y\n1,2', 'mm', 1, 2],
    ['x,y\n# units: in\n1,2', 'in', 1, 2],
  ])('%j states its own', async (text, units, x, y) => {
    expect((await table(text, { units: 'mil' })).design).toMatchObject({ units, pins: [{ x, y }] })
  })

  test.each([
    ['Power unit in rack 3\nx,y\n1,2', 'states no unit'],
    ['Control unit M board\nx,y\n1,2', 'states no unit'],
    ['Pin positions in M board\nx,y\n1,2', 'states no unit'],
    ['x,y,unit\n1,2,M\n3,4,K\n5,6,L', 'column "unit" is not used'],
    ['x (0.1 in),y (0.1 in)\n1,2', '"x (0.1 in)" hold no known unit'],
  ])('%j states none', async (text, warning) => {
    expect((await table(text)).design.units).toBe('mm')
    expect(await warningsOf(text)).toContain(warning)
  })

  test.each([
    ['## Unit = mm\nx,y\n1,2\n## Unit = inches\n3,4', 'line 4: this states another unit than line 1'],
    ['x,y,unit\n1,2,mm\n3,4,mm\n5,6,px', 'line 4: "px" is not a known unit'],
  ])('%j is refused', async (text, message) => {
    await expect(table(text)).rejects.toThrow(message)
  })

  test("the user's unit is for numbers that state none", async () => {
    expect((await table('A,1,2', { units: 'in' })).design.units).toBe('in')
    expect(await warningsOf('A,1,2')).toContain('read as mm')
    expect(await pins('A,25.4mm,2', { units: 'in' })).toEqual([['A', 1, 2]])
    expect(await warningsOf('A,25.4mm,2')).toContain('line 1: a coordinate without a unit')
  })
})

describe('columns', () => {
  test.each([
    ['3,4', ['P1', 3, 4]],
    ['7,3,4', ['7', 3, 4]],
    ['3.5,4,0', ['P1', 3.5, 4]],
    ['3,4,A', ['A', 3, 4]],
    ['#1,3,4', ['#1', 3, 4]],
    ['X,3,4,Y', ['X', 3, 4, 'Y']],
    ['# x y\n3 4', ['P1', 3, 4]],
    ['Ref,Pin,X,Y\nU1,14,3,4', ['U1.14', 3, 4]],
    ['Name;Rechts;Hoch\nA;3;4', ['A', 3, 4]],
    ['Turbine,Easting,Northing\nT1,3,4', ['T1', 3, -4]],
    ['id,x,y\n"a ""b"",\nc",3,4', ['a "b",\nc', 3, 4]],
  ])('%j is the pin %j', async (text, pin) => {
    expect(await pins(text)).toEqual([pin])
  })

  test.each([
    ['id,x,z,max\nA,1,2,3', 'no column of y'],
    ['id,x,y,x\nA,1,2,3', 'columns 2 and 4 could each be x'],
    ['Dear reader,\nthis is a letter.', 'no column of x or y'],
    ['id,x,y\n"A,1,2\nB,3,4', 'line 2: a quotation mark is opened and never closed'],
    ['x,y,net,note\n1,2,N,a\nx,y,note,net\n3,4,b,N', 'line 3: this header differs from that at line 1'],
    ['id,x,y,max\nA,1,2,1.5', 'line 2: the wire limit is "1.5"'],
  ])('%j is refused', async (text, message) => {
    await expect(table(text)).rejects.toThrow(message)
  })

  test('a failed reading still shows its rows, and choosing the columns mends it', async () => {
    const bytes = bytesOf('a,b,c,d\n1,2,K,N\n')
    expect(await previewImport('t.csv', bytes)).toMatchObject({
      error: expect.stringMatching(/choose the columns$/),
      table: { header: ['a', 'b', 'c', 'd'], rows: [['1', '2', 'K', 'N']] },
    })
    const { imported } = await previewImport('t.csv', bytes, { columns: { id: 2, x: 1, y: 0, net: 3 } })
    expect(listed(imported)).toEqual([['K', 2, 1, 'N']])
    expect(await pins('id,x,y,net\nA,1,2,N', { columns: { net: null } })).toEqual([['A', 1, 2]])
  })

  test('wire limits become constraints', async () => {
    const { design } = await table('id,x,y,Max wires\nA,0,0,2\nB,1,0,\nA,2,0,1\nD,3,0,2')
    expect(design.constraints).toEqual([
      { kind: 'maxDegree', max: 1, pins: ['A#2'] },
      { kind: 'maxDegree', max: 2, pins: ['A', 'D'] },
    ])
  })

  test('pins without a net are never wired together, and nets that look alike are pointed out', async () => {
    const text = 'id,x,y,net\nA,0,0,GND\nB,1,0,\nC,2,0,\nD,3,0,n/c\nE,4,0,Gnd'
    expect((await pins(text)).map((pin) => pin[3])).toEqual(['GND', 'N/C (B)', 'N/C (C)', 'N/C (D)', 'Gnd'])
    expect(await warningsOf(text)).toContain('"Gnd" at line 6 is not "GND"')
    expect(await warningsOf('x,y,net\n0,0,NC\n1,0,NC\n2,0,-')).toContain('like any other net: "NC" and "-"')
  })

  test('a guess at the columns is always told', async () => {
    expect(await warningsOf('A,1,2')).toContain(
      'line 1: there is no header, so id is column 1, x is column 2',
    )
    expect(await warningsOf('A,one,two\nB,1,2')).toContain('line 1: this is taken for a header')
    expect(await warningsOf('x,y,Degree\n1,2,3')).toContain(`"Degree" is read as each pin's wire limit`)
  })

  test('a header alone is a design without pins', async () => {
    expect(await pins('id,x,y\n')).toEqual([])
  })
})

describe('centroid files', () => {
  test('keep x on both sides of the board, and turn Y over', async () => {
    const text = 'Designator,Ref X,Ref Y,Mid X,Mid Y,Layer\nR1,0,0,-10mm,5mm,Bottom\nR2,0,0,10mm,5mm,Top'
    expect(await pins(text)).toEqual([
      ['R1', -10, -5],
      ['R2', 10, -5],
    ])
    expect((await pins(text, { yAxis: 'down' }))[0]).toEqual(['R1', -10, 5])
  })

  test("EAGLE's have no header, so the way that Y runs is asked for", async () => {
    const text = 'C1 10.16 20.32  90 100n C0805\nIC1 20.00 12.70   0  SO08\nR1 30.48  5.08 180 10k 1% R0805'
    expect(await warningsOf(text)).toContain('--y-axis up')
    expect(await warningsOf('Ref,X,Y,Rot\nR1,1,2,90')).toContain('--y-axis up')
    expect(await warningsOf('R1,1,2,top\nR2,3,4,bottom')).toContain('--y-axis up')
    expect(await pins(text, { yAxis: 'up' })).toEqual([
      ['C1', 10.16, -20.32],
      ['IC1', 20, -12.7],
      ['R1', 30.48, -5.08],
    ])
    expect(await warningsOf(text, { yAxis: 'down' })).not.toContain('--y-axis')
    for (const other of ['A,1,2\nB,3,4', 'A,1,2,GND\nB,3,4,GND', 'A,1,2,2\nB,3,4,1'])
      expect(await warningsOf(other)).not.toContain('--y-axis')
  })

  test("KiCad's may leave a value empty", async () => {
    const text =
      '## Unit = inches, Angle = deg.\n# Ref Val Package PosX PosY Rot Side\nR1 10 0603 1 -2 90 top\nH1  Hole 3 -4 0 bottom\n## End'
    const imported = await read('board.pos', text)
    expect(listed(imported)).toEqual([
      ['R1', 1, 2],
      ['H1', 3, 4],
    ])
    expect(imported.design.units).toBe('in')
  })

  test("Altium's text form has spaces in its column names", async () => {
    const text =
      'Designator Footprint Mid X Mid Y Ref X Ref Y TB Rotation Comment\nC1 0603 10mil 20mil 1mil 2mil T 90 "1 uF"'
    expect(await pins(text)).toEqual([['C1', 10, -20]])
  })
})

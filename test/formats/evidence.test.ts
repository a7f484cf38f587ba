// Tables whose reading rests on their values, or on names that may mean something else.
import iconv from 'iconv-lite'
import { describe, expect, test } from 'vitest'
import { listed, pinsOf, read } from './support.ts'

const table = (text, options?) => read('pins.txt', text, options)
const pins = (text, options?) => pinsOf('pins.txt', text, options)
const TWO = [
  ['J1', 10, -20],
  ['J2', 13, -24],
]

describe('placement files', () => {
  const ALTIUM = 'Designator Comment Layer Center-X(mm) Center-Y(mm) Rotation Description\n'
  const QUOTED = '"Designator","Comment","Layer","Center-X(mm)","Center-Y(mm)","Rotation","Description"\n'
  const PROTEL = 'Designator Footprint Mid X Mid Y Ref X Ref Y TB Rotation Comment\n'

  test.each(
    Object.entries({
      'an empty last cell': `${ALTIUM}J1 A Top 10 20 0 ""\nJ2 B Top 13 24 0 ""`,
      'an inch mark before a space': `${ALTIUM}J1 A Top 10 20 0 "Row 0.1" pitch, 2 ways"\nJ2 B Top 13 24 0 "b"`,
      'an inch mark at the end of a cell': `${ALTIUM}J1 "0.1"" Top 10 20 0 "a"\nJ2 B Top 13 24 0 "1/4""`,
      'inch marks between commas': `${QUOTED}"J1","0.1"","Top","10","20","0","0.1" row, 2"\n"J2","B","Top","13","24","0","2", red"`,
      'a comment with a space, and none': `${PROTEL}J1 H2 10mm 20mm 1mm 2mm T 0 100 nF\nJ2 H2 13mm 24mm 1mm 2mm T 90`,
      'a footprint with a space': `${PROTEL}J1 SOT 23 10mm 20mm 1mm 2mm T 0 a\nJ2 H2 13mm 24mm 1mm 2mm T 90 b`,
      'an unquoted comma in a value': 'Ref,Val,PosX,PosY,Rot,Side\nJ1,red, big,10,20,0,top\nJ2,b,13,24,0,top',
      'exclamation marks':
        'UUNITS = MM\n# refdes ! symbol_x ! symbol_y ! rotation ! mirror\nJ1 ! 10 ! 20 ! 0 !\nJ2 ! 13 ! 24 ! 90 ! m',
    }),
  )('are read with %s', async (_, text) => {
    const imported = await table(text)
    expect(listed(imported)).toEqual(TWO)
    expect(imported.design).toMatchObject({
      constraints: [],
      bench: { trade: 'board' },
      frame: { yUp: true },
    })
  })

  test.each([
    [
      `${PROTEL}J1 SOT 23 10mm 20mm 1mm 2mm T 0\nJ2 H2 13mm 24mm 1mm 2mm T 90 b\nJ3 H2 1mm 2mm 1mm 2mm T 0 c`,
      'line 2: its cells are not in the columns',
    ],
    ['id,x,y,note\nA,0,0,a\nB,1,5,2,b', 'line 3: it has 5 cells'],
  ])('%j could be read two ways, and is refused', async (text, message) => {
    await expect(table(text)).rejects.toThrow(message)
  })

  test.each([
    'C1 10 20 C0603 90\nC2 13 24 C0805 0',
    'C1!10!20!0!m!C0603\nC2!13!24!90!!C0603',
    'id,x,y,degree\nA,1,2,90\nB,2,3,0',
  ])('a rotation is no wire limit, nor a package a net, in %j', async (text) => {
    const { design } = await table(text)
    expect([design.constraints, design.pins.filter(({ net }) => net)]).toEqual([[], []])
  })
})

describe('without a header', () => {
  test.each([
    ['1 30 40\n3 35 40\n2 90 10', ['1', 30, 40]],
    ['10 3.5 4.5\n20 5.5 6.5', ['10', 3.5, 4.5]],
    ['450000 5900000 1\n450400 5900300 1', ['P1', 450000, -5900000]],
    ['101 450000 5900000\n205 450400 5900300', ['101', 450000, -5900000]],
    ['0 0 0\n0 5 0\n5 5 0', ['P1', 0, 0]],
    ['A 1 2 GND 2\nB 3 4 GND 1', ['A', 1, 2, 'GND']],
  ])('%j begins with the pin %j', async (text, pin) => {
    expect((await pins(text))[0]).toEqual(pin)
  })

  test.each(['100 200 1\n350 640 1\n900 410 1', '0 0 0\n1 0 0\n2 0 0', 'U1 1 10.5 20.5\nU1 2 13.5 20.5'])(
    '%j does not show which numbers are x and y',
    async (text) => {
      await expect(table(text)).rejects.toThrow(/which columns are x and y; choose the columns/)
    },
  )

  test('numbers that look like degrees get a warning, and can be chosen as such', async () => {
    const text = '54.1, 6.5\n54.11, 6.5'
    expect((await table(text)).warnings.join()).toMatch(/look like degrees.*latitude=1,longitude=2/)
    expect((await table(`X,Y\n${text}`)).warnings.join()).toContain('longitude=1')
    expect((await table('54.1, 6.5\n64.1, 6.5')).warnings.join()).not.toContain('degrees')
    const { design } = await table(text, { columns: { latitude: 0, longitude: 1 } })
    expect(design.pins[0].y - design.pins[1].y).toBeCloseTo(1113.07, 1)
  })
})

test.each([
  ['led_id,x,y\n0,1,2\n1,3,4', ['0', '1']],
  ['Turbine ID,Easting (m),Northing (m)\n101,1,2\n205,3,4', ['101', '205']],
  ['Socket,x,y\n7,1,2\n9,3,4', ['7', '9']],
  ['farm_id,x,y,case_id\n3,1,2,31\n3,3,4,32', ['31', '32']],
  ['z,x,y\n1,1,2\n2,3,4', ['P1', 'P2']],
])('the ids of %j are %j', async (text, ids) => {
  expect((await pins(text)).map(([id]) => id)).toEqual(ids)
})

test.each([
  ['# Unit:     in\nx,y\n1,2', 'in', 2],
  ['# X,Y in mils.  rotation in degrees.\nJ1,1,2', 'mil', 2],
  ['Name,UTM X,UTM Y\nA,1,2', 'm', -2],
  ['WTG_Easting_m,WTG_Northing_m\n1,2', 'm', -2],
  ['Units: nm\nx,y\n450000,5900000', 'mm', 5.9],
  ['x,y\n450000,5900000', 'm', -5900000],
  ['x_nm,y_nm\n450000,5900000', 'mm', 5.9],
])('%j is in %s', async (text, units, y) => {
  expect((await table(text)).design).toMatchObject({ units, pins: [{ y }] })
})

describe('loads and sources', () => {
  const sourcesOf = async (text, options?) =>
    (await table(text, options)).design.pins.filter(({ source }) => source).map(({ id }) => id)

  test.each([
    ['id,x,y,source\nA,0,0,yes\nB,1,0,\nC,2,0,FALSE', ['A']],
    ['id,x,y,Type\nA,0,0,WTG\nB,1,0,Offshore substation\nC,2,0,OSS', ['B', 'C']],
    ['id,x,y,substation_id\nA,0,0,A\nB,1,0,A', ['A']],
    ['id,x,y,source\nA,0,0,survey\nB,1,0,map', []],
    ['id,x,y,type\nA,0,0,1\nB,1,0,0', []],
    ['Ref,Mid X,Mid Y,Type\nU1,0,0,Controller\nU2,1,0,Memory', []],
  ])('the sources of %j are %j', async (text, sources) => {
    expect(await sourcesOf(text)).toEqual(sources)
  })

  test('any column can be chosen for them', async () => {
    const { design } = await table('id;x;y;a;b\nA;0;0;1;\nB;1;0;0;2,5', { columns: { source: 3, load: 4 } })
    expect(design.pins).toEqual([
      { id: 'A', x: 0, y: 0, source: true },
      { id: 'B', x: 1, y: 0, load: 2.5 },
    ])
    expect((await table('x,y,Load (A)\n0,0,0')).design.pins[0].load).toBe(0)
  })

  test.each([
    ['x,y,load\n0,0,1\n1,0,-2', 'line 3: the load is -2, but must be from 0'],
    ['x,y,load\n0,0,1\n1,0,much', 'line 3: the load is "much", which is not a number'],
    ['x,y,source\n0,0,yes\n1,0,maybe', 'line 3: "maybe" does not say whether the pin is a source'],
  ])('%j is refused', async (text, message) => {
    await expect(table(text)).rejects.toThrow(message)
  })
})

test.each([
  ['gbk', '地线', '信号'],
  ['gbk', '电源', '时钟'],
  ['euc-kr', '전원', '접지'],
  ['euc-kr', '클럭', '램프'],
  ['big5', '電源', '時鐘'],
  ['shift_jis', '電源', 'クロック'],
  ['windows-1251', 'ШИНА', 'питание'],
  ['windows-1252', 'Größe', 'Ré'],
])('takes text for %s: %s and %s', async (encoding, first, second) => {
  const imported = await table(iconv.encode(`id,x,y,net\nA,0,0,${first}\nB,1,0,${second}\n`, encoding))
  expect(imported.design.pins.map(({ net }) => net)).toEqual([first, second])
  expect(imported.warnings[0]).toContain(`read as ${encoding}`)
})

test('where two code pages fit, the warning shows both', async () => {
  const { warnings } = await table(iconv.encode('id,x,y\n클럭,0,0\n', 'euc-kr'))
  expect(warnings[0]).toContain('클럭')
})

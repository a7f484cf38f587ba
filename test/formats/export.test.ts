import { describe, expect, test } from 'vitest'
import { exportLayout } from '../../src/formats/export.ts'
import { exportFormatOf } from '../../src/formats/exportFormats.ts'
import { LONE_PIN_COLOR, NET_PALETTE, netColors } from '../../src/formats/netColors.ts'
import { terminalText } from '../../src/formats/terminalText.ts'
import { designOf, pinsOf, read, write } from './support.ts'
import { elementsOf } from './svgElements.ts'

const TRIANGLE = designOf([
  ['A', 0, 0],
  ['B', 3, 4],
  ['C', 3, 0],
])
const NAMES = ['+5V', '-12V', '=1+1', '<b>', '@x', "'=y", '007', '1.10', 'a,"b"', ']]>&amp;']
const AWKWARD = designOf(
  NAMES.map((id, i) => [id, -3, 10 * i, '=N']),
  { name: '</title><script>' },
)

describe.each(['svg', 'png', 'pdf', 'csv', 'dxf', 'json'])('%s', (format) => {
  test('refuses wires that break a constraint or are no layout', async () => {
    const design = { ...TRIANGLE, constraints: [{ kind: 'wireLength', max: 4.5 }] }
    await expect(write(format, design)).rejects.toThrow(/not valid.*A-B/)
    await expect(write(format, TRIANGLE, { wires: [['A', 'B']] })).rejects.toThrow('not a layout')
  })

  test.each([
    ['no pins', []],
    [
      'coincident pins',
      [
        ['A', 5, 5],
        ['B', 5, 5],
      ],
    ],
    [
      'the widest design',
      [
        ['A', -1e9, 0],
        ['B', 1e9, 0],
        ['C', 1e9, 1e-6],
      ],
    ],
  ])('writes %s', async (_, pins) => {
    const { text } = await write(format, designOf(pins))
    expect(text).toMatch(
      { svg: /<\/svg>/, png: /^.PNG/, pdf: /%%EOF/, csv: /^net,/, dxf: /EOF\n$/, json: /"chosen"/ }[format],
    )
    expect(text).not.toMatch(/\bNaN\b|Infinity/)
  })
})

test.each([
  [{ rank: 1 }, 'Proven shortest'],
  [{ rank: 2, lowerBound: 7 }, 'Not the shortest: proven number 2 in order of length'],
  [{ lowerBound: 7 }, 'Valid but not proven shortest: within 28.58% of it'],
  [{}, 'Valid but not proven shortest'],
])('the standing %j is stated as "%s"', async (standing, words) => {
  for (const format of ['svg', 'csv', 'dxf', 'json'])
    expect((await write(format, TRIANGLE, { standing })).text).toContain(words)
})

test('the ending picks the format, and only JSON can do without a layout', async () => {
  expect(exportFormatOf('a.b/Board.PDF')).toBe('pdf')
  expect(() => exportFormatOf('board.jpg')).toThrow('.pdf, .csv, .svg, .png, .dxf, .json')
  const subject = { design: TRIANGLE, standing: {} }
  await expect(exportLayout('svg', subject, {}, {})).rejects.toThrow('no valid layout')
  expect((await read('a.json', (await exportLayout('json', subject, {}, {})).bytes)).design).toEqual(TRIANGLE)
})

test('JSON opens again as the same design with the same layout', async () => {
  const design = {
    ...AWKWARD,
    units: 'mil',
    constraints: [{ kind: 'maxDegree', max: 1, name: 'Off', enabled: false }],
    netStyles: [{ net: '=N', color: '#123456' }],
    outline: [
      [
        [0.1 + 0.2, 1e-7],
        [1, 1],
      ],
    ],
    photo: { image: 'data:image/png;base64,AAAA', x: 0, y: 0, width: 1, height: 1 },
  }
  const wires = NAMES.slice(1).map((id, i) => [id, NAMES[i]])
  expect(await read('a.json', (await write('json', design, { wires })).bytes)).toEqual({
    design,
    chosen: { length: 90, wires },
    format: 'design',
    warnings: [],
  })
})

describe('the cut list', () => {
  test('runs along a chain, with slack once and strip twice', async () => {
    const { bytes, text } = await write('csv', TRIANGLE, {
      wires: [
        ['C', 'B'],
        ['B', 'A'],
      ],
      slack: 10,
      strip: 0.25,
    })
    expect([...bytes.subarray(0, 3)]).toEqual([0xef, 0xbb, 0xbf])
    expect(text).toBe(
      'net,from,to,length,cut length,unit,layout\r\n,A,B,5,15.5,mm,Proven shortest\r\n,B,C,4,14.5,mm,Proven shortest\r\n',
    )
    expect((await write('csv', TRIANGLE, { slack: 0.5, decimal: 'comma' })).text).toContain(';A;B;5;5,5;mm;')
    for (const strip of [-1, 1e308])
      await expect(write('csv', TRIANGLE, { strip })).rejects.toThrow('must be from 0 to')
  })

  test('marks names that a spreadsheet would run or rewrite, and they read back as they were', async () => {
    const { text } = await write('csv', AWKWARD)
    for (const field of ["'=N,'+5V,'-12V,", ",'=1+1,<b>,", ",'@x,''=y,", ",'007,'1.10,", ',"a,""b""",'])
      expect(text).toContain(field)
    const pins = await pinsOf('a.csv', text, { columns: { id: 1, x: 3, y: 4 } })
    expect(pins).toEqual(NAMES.slice(0, -1).map((id) => [id, 10, 10, '=N']))
    expect(await pinsOf('a.csv', 'id,x,y\n+5V,-3,0\n=1+1,0,0')).toEqual([
      ['+5V', -3, 0],
      ['=1+1', 0, 0],
    ])
  })
})

describe('drawings', () => {
  test('names stay text in SVG', async () => {
    const elements = elementsOf((await write('svg', AWKWARD)).text)
    expect(elements.filter(({ name }) => name === 'text').map(({ text }) => text)).toEqual(
      expect.arrayContaining([...NAMES, AWKWARD.name]),
    )
    expect(elements.map(({ name }) => name)).not.toContain('script')
  })

  test.each([false, true])('wires are to scale (mirrored: %s)', async (mirrored) => {
    const { text } = await write('svg', TRIANGLE, { mirrored })
    const [root, ...elements] = elementsOf(text)
    const { x1, y1, x2, y2 } = elements.find((element) => element['data-to'] === 'B')
    expect((x2 - x1) / root['data-per-unit']).toBeCloseTo(mirrored ? -3 : 3)
    expect((y2 - y1) / root['data-per-unit']).toBeCloseTo(4)
    expect(text.includes('MIRRORED')).toBe(mirrored)
  })

  test('a character that cannot be drawn gets a warning, and Greek and Cyrillic get none', async () => {
    const named = (id) =>
      designOf([
        [id, 0, 0],
        ['B', 9, 0],
      ])
    expect((await write('pdf', named('é Ω Ж'))).warnings).toEqual([])
    expect((await write('pdf', named('漢'))).warnings).toEqual([expect.stringContaining('U+6F22')])
    const { text, warnings } = await write('svg', named('漢\x1b\ud800'))
    expect(elementsOf(text).map((element) => element.text)).toContain('漢\ufffd\ufffd')
    expect(warnings).toEqual([expect.stringContaining('U+001B')])
  })

  test('a wire is broken round a pin that it passes, and the wire of that pin is not', async () => {
    const design = designOf([
      ['A', 0, 0, 'N'],
      ['B', 0, 10, 'N'],
      ['C', 0, 5, 'M'],
      ['D', 5, 5, 'M'],
    ])
    const elements = elementsOf((await write('svg', design)).text)
    const [from, to] = ['wires-apart', 'pins'].map((id) => elements.findIndex((element) => element.id === id))
    const { cx, cy, r } = elements.find((element) => element['data-id'] === 'C')
    const [above, below, ...others] = elements.slice(from + 1, to)
    expect([cy - above.y2 > r, below.y1 - cy > r, others]).toEqual([true, true, []])
    const wires = elements.filter((element) => element['data-from'])
    expect(wires).toMatchObject([
      { y1: above.y1, y2: below.y2, 'stroke-opacity': '0' },
      { x1: cx, y1: cy },
    ])
    expect(wires[1]['stroke-opacity']).toBeUndefined()
  })

  test("labels stay in their pins' rows along a column that wires pass on both sides", async () => {
    const column = Array.from({ length: 30 }, (_, i) => [`U1.${i}`, 0, 2.54 * i, `N${i}`])
    const beside = [-2, 2].flatMap((x) => [-5, 80].map((y) => [`${x},${y}`, x, y, `S${x}`]))
    const elements = elementsOf((await write('svg', designOf([...column, ...beside]))).text)
    for (const [id] of column.slice(1, -1)) {
      const label = elements.find(({ name, text }) => name === 'text' && text === id)
      const { cy } = elements.find((element) => element['data-id'] === id)
      expect(label.y - label['font-size'] / 3).toBeCloseTo(Number(cy), 1)
    }
  })

  test('a PDF enlarges a board whose labels are small at true size', async () => {
    const pagesAt = async (pitch) => {
      const { text } = await write('pdf', designOf([0, 1, 2].map((i) => [`P${i}`, 0, pitch * i])))
      return text.match(/\/Type \/Page\n/g).length
    }
    expect([await pagesAt(20), await pagesAt(2.54)]).toEqual([2, 3])
  })

  test('every pin of a dense grid is labelled, and a heap of pins gets a warning', async () => {
    const grid = Array.from({ length: 400 }, (_, i) => [
      `U${i >> 4}.${i % 16}`,
      2.54 * (i % 20),
      2.54 * Math.floor(i / 20),
    ])
    const { text, warnings } = await write('svg', designOf(grid))
    expect(warnings).toEqual([])
    expect(elementsOf(text).filter(({ name, text }) => name === 'text' && /^U\d/.test(text))).toHaveLength(
      400,
    )
    const heap = designOf(grid.slice(0, 30).map(([id]) => [id, 0, 0]))
    expect((await write('svg', heap)).warnings).toEqual([expect.stringMatching(/no room to label \d+ pins/)])
  })
})

test("nets take the user's colour or the palette's, which stands out on light and dark", () => {
  const design = designOf(
    [...'aabbc'].map((net, i) => [`P${i}`, i, 0, net]),
    { netStyles: [{ net: 'a', color: '#000000' }] },
  )
  expect([...netColors(design).values()]).toEqual(['#000000', NET_PALETTE[1], LONE_PIN_COLOR])
  const luminance = (color) =>
    [0.2126, 0.7152, 0.0722].reduce(
      (sum, weight, i) =>
        sum + weight * ((parseInt(color.substr(1 + 2 * i, 2), 16) / 255 + 0.055) / 1.055) ** 2.4,
      0.05,
    )
  for (const color of [...NET_PALETTE, LONE_PIN_COLOR]) {
    expect(luminance('#fafaf8') / luminance(color), color).toBeGreaterThan(3)
    expect(luminance(color) / luminance('#1b1e24'), color).toBeGreaterThan(3)
  }
})

test('a terminal is shown control codes, not sent them', () => {
  expect(terminalText('é\x1b[2J\r\n\x9b\u202e')).toBe('é\\u001b[2J\\r\\n\\u009b\\u202e')
})

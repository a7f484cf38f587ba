// Each export is read by a program that shares no code with its writer.
// Needs Chromium, and Debian's poppler-utils, python3-ezdxf and python3-openpyxl.
import { execFileSync } from 'node:child_process'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { launchChromium } from '../../e2e/harness/chromium.ts'
import { convertDesign } from '../../src/design/units.ts'
import { designOf, pinsOf, write } from '../formats/support.ts'

const [RED, BLUE] = ['#ff0000', '#0000ff']
const DESIGN = designOf(
  [
    ['+5V', -3, 0, '/A:1'],
    ['Ωμέγα', 27, 40, '/A:1'],
    ['Земля', 27, 52, '/A:1'],
    ['=1+1', 50, 0, '/a:1'],
    ['<b>é', 70, 21, '/a:1'],
    ['H1', 70, 50, 'alone'],
  ],
  {
    constraints: [
      {
        kind: 'keepOut',
        name: 'Fan',
        polygon: [
          [40, 30],
          [60, 30],
          [50, 45],
        ],
      },
    ],
    netStyles: [
      { net: '/A:1', color: RED },
      { net: '/a:1', color: BLUE },
    ],
    outline: [
      [
        [-10, -10],
        [80, -10],
        [80, 60],
        [-10, 60],
        [-10, -10],
      ],
    ],
  },
)
const IDS = DESIGN.pins.map(({ id }) => id)
const LENGTHS = [50, 12, 29]

const near = (values, digits = 3) => values.map((value) => expect.closeTo(value, digits))
const run = (program, args, input?) =>
  execFileSync(program, args, { input, maxBuffer: 2 ** 28, env: { ...process.env, PYTHONUTF8: '1' } })
const python = (script, input?) => run('/usr/bin/python3', ['-c', `import io, json, sys\n${script}`], input)

describe('a browser', () => {
  let browser, page
  beforeAll(async () => {
    browser = await launchChromium()
    page = await browser.newPage()
  })
  afterAll(() => browser.close())
  const dataUrl = (type, bytes) => `data:${type};base64,${Buffer.from(bytes).toString('base64')}`

  test('shows the SVG at its stated scale, with each label whole and apart', async () => {
    await page.goto(dataUrl('image/svg+xml', (await write('svg', DESIGN)).bytes))
    const { lengths, labels, text, width } = await page.evaluate(() => {
      const root = document.documentElement
      const pixelsPerUnit = (Number(root.dataset.perUnit) * 96) / 25.4
      return {
        lengths: [...root.querySelectorAll('#wires line')].map(
          (wire) => (wire.getTotalLength() * wire.getScreenCTM().a) / pixelsPerUnit,
        ),
        labels: [...root.querySelectorAll('#labels text')].map((label) => [
          label.textContent,
          label.getBoundingClientRect().toJSON(),
        ]),
        text: root.querySelector('#heading').textContent,
        width: root.getBoundingClientRect().width,
      }
    })
    expect(lengths).toEqual(near(LENGTHS, 2))
    expect(labels.map(([id]) => id).sort()).toEqual(IDS.toSorted())
    for (const [, box] of labels) expect(box.left > 0 && box.right < width && box.height > 8).toBe(true)
    expect(text).toMatch(/Proven shortest.*91 mm/)
  })

  test('finds the wires of the PNG where the SVG has them', async () => {
    await page.goto(dataUrl('image/svg+xml', (await write('svg', DESIGN, { mirrored: true })).bytes))
    const colors = await page.evaluate(
      async (url) => {
        const image = Object.assign(new Image(), { src: url })
        await image.decode()
        const context = new OffscreenCanvas(image.width, image.height).getContext('2d')
        context.drawImage(image, 0, 0)
        const zoom = image.width / document.documentElement.viewBox.baseVal.width
        return [...document.querySelectorAll('#wires line')].map((wire) => {
          const { x, y } = wire.getPointAtLength(wire.getTotalLength() / 2)
          return context.getImageData(x * zoom, y * zoom, 1, 1).data.join()
        })
      },
      dataUrl('image/png', (await write('png', DESIGN, { mirrored: true })).bytes),
    )
    expect(colors).toEqual(['255,0,0,255', '255,0,0,255', '0,0,255,255'])
  })
})

describe('poppler', () => {
  const pagesOf = (bytes) =>
    run('pdftotext', ['-layout', '-', '-'], bytes).toString().split('\f').slice(0, -1)

  /** The paths of a page, in millimetres of paper. */
  function pathsOf(bytes, page) {
    const svg = run(
      'pdftocairo',
      ['-svg', '-noshrink', '-nocenter', '-f', `${page}`, '-l', `${page}`, '-', '-'],
      bytes,
    ).toString()
    return [...svg.matchAll(/<path ([^>]*) d="([^"]*)" transform="matrix\(([^)]*)\)"/g)].map(
      ([, style, data, matrix]) => {
        const [scaleX, , , scaleY, left, top] = matrix.split(',').map((value) => (Number(value) * 25.4) / 72)
        const points = [...data.matchAll(/[ML] (\S+) (\S+)/g)].map(([, x, y]) => [
          left + x * scaleX,
          top + y * scaleY,
        ])
        return { style: style.replaceAll(' ', ''), points }
      },
    )
  }
  const isWire = ({ style, points }) =>
    /stroke[=:]"?rgb\((100%,0%,0%|0%,0%,100%)\)/.test(style) &&
    /stroke-width[=:]"?0\.6/.test(style) &&
    points.length === 2

  test.each([
    ['mm', false],
    ['in', true],
  ])('measures the wires and the scale check at true size (%s, mirrored: %s)', async (units, mirrored) => {
    const { bytes } = await write('pdf', convertDesign(DESIGN, units), { mirrored })
    const paths = pathsOf(bytes, 1)
    const steps = paths.filter(isWire).flatMap(({ points: [a, b] }) => [b[0] - a[0], b[1] - a[1]])
    expect(steps).toEqual(near([mirrored ? -30 : 30, 40, 0, 12, mirrored ? -20 : 20, 21], 1))
    const bar = paths
      .filter(({ style }) => /stroke-width[=:]"?0\.09/.test(style))
      .flatMap(({ points }) => points.map(([x]) => x))
    expect(Math.max(...bar) - Math.min(...bar)).toBeCloseTo(units === 'mm' ? 100 : 101.6, 1)
    expect(pagesOf(bytes)[0]).toContain(units === 'mm' ? 'must be 100 mm' : 'must be 4 in')
  })

  test('reads the labels, and then the wire list', async () => {
    const { bytes, warnings } = await write('pdf', DESIGN, { slack: 5, strip: 1, paper: 'letter' })
    const [drawing, list, ...more] = pagesOf(bytes)
    for (const words of [...IDS, 'Proven shortest', 'Scale 1:1', 'Fan']) expect(drawing).toContain(words)
    expect(list).toMatch(
      /1 +\/A:1 +\+5V +Ωμέγα +50.00 +57\s+2 .*Земля +12.00 +19\s+3 .*<b>é +29.00 +36\s+Total +91.00 +112/,
    )
    expect([more, warnings]).toEqual([[], []])
    expect(run('pdfinfo', ['-'], bytes).toString()).toContain('(letter)')
  })

  test('finds that tiles, laid cross on cross, make the true size', async () => {
    const wide = designOf([
      ['West', 0, 0, 'N'],
      ['East', 300, 180, 'N'],
    ])
    const { bytes } = await write('pdf', wide)
    expect(pagesOf(bytes).map((page) => /column \d of \d|Wire list/.exec(page)[0])).toEqual([
      'column 1 of 2',
      'column 2 of 2',
      'Wire list',
    ])
    const [west, east] = ['West', 'East'].map((id, i) => {
      const words = run(
        'pdftotext',
        ['-bbox', '-f', `${i + 1}`, '-l', `${i + 1}`, '-', '-'],
        bytes,
      ).toString()
      expect(words).toContain(`>${id}<`)
      const paths = pathsOf(bytes, i + 1)
      const cross = paths.find(
        ({ points }) => points.length === 2 && Math.abs(points[1][0] - points[0][0] - 6) < 0.01,
      ).points[0]
      const end = paths.findLast(({ style }) => /stroke-width[=:]"?0\.6/.test(style)).points[i]
      return [end[0] - cross[0], end[1] - cross[1]]
    })
    expect([east[0] - west[0], east[1] - west[1]]).toEqual(near([300, 180], 1))
  })

  test('finds a map before many tiles, and an enlargement after a dense board', async () => {
    const large = pagesOf(
      (
        await write(
          'pdf',
          designOf([
            ['West', 0, 0],
            ['East', 900, 700],
          ]),
        )
      ).bytes,
    )
    expect(large[0]).toMatch(/not true size[^]*pages 2 to \d+, .*Empty tiles are left out/)
    const tiles = large.slice(1, -1)
    const [, rows, columns] = /Row 1 of (\d), column 1 of (\d)/.exec(tiles[0])
    expect(tiles.length).toBeLessThan(rows * columns)
    expect([tiles[0].includes('West'), tiles.at(-1).includes('East')]).toEqual([true, true])
    const dense = Array.from({ length: 64 }, (_, i) => [`U1.${i}`, (i % 8) / 2, (i >> 3) / 2])
    const { bytes, warnings } = await write('pdf', designOf(dense))
    expect(
      pagesOf(bytes)
        .slice(0, 3)
        .map((page) => /Scale \d+:1|Wire list/.exec(page)[0]),
    ).toEqual(['Scale 1:1', 'Scale 20:1', 'Wire list'])
    expect(warnings).toEqual([])
  })

  test('is told when a field is too large for true size', async () => {
    const { bytes, warnings } = await write('pdf', { ...DESIGN, units: 'm' })
    expect(pagesOf(bytes)[0]).toMatch(/Scale 1:\d+, not true size/)
    expect(warnings).toEqual([expect.stringContaining('fitted to one')])
  })
})

describe('ezdxf', () => {
  const readDxf = async (design, options?) =>
    JSON.parse(
      python(
        `import ezdxf
doc = ezdxf.read(sys.stdin)
audit = doc.audit()
space = doc.modelspace()
print(json.dumps({
  'faults': [fault.message for fault in audit.errors + audit.fixes],
  'units': doc.units,
  'colors': {layer.dxf.name: layer.rgb for layer in doc.layers},
  'lines': [[e.dxf.layer, *e.dxf.start.vec2, *e.dxf.end.vec2] for e in space.query('LINE')],
  'lengths': [e.dxf.start.distance(e.dxf.end) for e in space.query('LINE')],
  'polylines': [[e.dxf.layer, len(e), e.closed] for e in space.query('LWPOLYLINE')],
  'jumpers': len(space.query('*[linetype=="JUMPER"]')),
  'pins': len(space.query('CIRCLE')),
  'texts': [e.plain_text() for e in space.query('TEXT')],
}))`,
        (await write('dxf', design, options)).bytes,
      ),
    )

  test('finds a sound file with a layer for each net', async () => {
    expect(await readDxf(DESIGN)).toMatchObject({
      faults: [],
      colors: { _A_1: [255, 0, 0], '_a_1 2': [0, 0, 255] },
      lines: [
        ['_A_1', -3, 0, 27, -40],
        ['_A_1', 27, -40, 27, -52],
        ['_a_1 2', 50, 0, 70, -21],
      ],
      polylines: [
        ['Outline', 5, false],
        ['Keep-outs', 3, true],
      ],
      pins: 6,
      texts: [...IDS, 'Test', 'Proven shortest. Length 91 mm, 3 wires'],
    })
    expect((await readDxf(DESIGN, { mirrored: true })).lines[0]).toEqual(['_A_1', 3, 0, -27, -40])
  })

  test.each([
    ['mm', 4, 1],
    ['in', 1, 25.4],
    ['mil', 9, 0.0254],
    ['m', 6, 1000],
  ])('measures the wires in %s', async (unit, code, millimetres) => {
    const { units, lengths } = await readDxf(convertDesign(DESIGN, unit))
    expect(units).toBe(code)
    expect(lengths.map((length) => length * millimetres)).toEqual(near(LENGTHS))
  })

  test('finds a bent wire as one polyline, and a jumper by its line type', async () => {
    const design = designOf(
      [
        ['A', 0, 0, 'N'],
        ['B', 10, 10, 'N'],
        ['C', -5, 5, 'M'],
        ['D', 15, 5, 'M'],
      ],
      {
        routing: 'rightAngle',
        jumperCost: 1,
        constraints: [{ kind: 'noCrossings' }],
      },
    )
    expect(await readDxf(design)).toMatchObject({
      faults: [],
      lengths: [20],
      polylines: [['N', 3, false]],
      jumpers: 1,
    })
  })

  test('finds no entity or control code that a name tried to bring in', async () => {
    const injection = 'A\n0\nLINE\r\n8\n0'
    const found = await readDxf(
      designOf(
        [
          [injection, 0, 0, injection],
          ['2^J%%d', 1, 0, injection],
        ],
        { name: injection },
      ),
    )
    expect(found).toMatchObject({
      faults: [],
      lengths: [1],
      texts: ['A 0 LINE 8 0', '2^J%\u200b%d', 'A 0 LINE 8 0', expect.any(String)],
    })
  })
})

test("Python's csv module reads the cut list", async () => {
  const script =
    "import csv\nprint(json.dumps(list(csv.DictReader(io.TextIOWrapper(sys.stdin.buffer, 'utf-8-sig', newline='')))))"
  const rows = JSON.parse(python(script, (await write('csv', DESIGN, { slack: 5 })).bytes))
  expect(
    rows.map((row) => [row.from, row.to, Number(row.length), Number(row['cut length']), row.unit]),
  ).toEqual([
    ["'+5V", 'Ωμέγα', 50, 55, 'mm'],
    ['Ωμέγα', 'Земля', 12, 17, 'mm'],
    ["'=1+1", '<b>é', 29, 34, 'mm'],
  ])
})

test('a workbook written by openpyxl is read', async () => {
  const bytes = python(`import openpyxl
book = openpyxl.Workbook()
sheet = book.create_sheet('Pins')
for row in [['Board 7'], [], ['Net', 'Name', 'X (mm)', 'Y (mm)'], ['+5V', 'Ré1', -3, 0.1], [None, 12, 2.54, '1,5']]:
    sheet.append(row)
sheet.merge_cells('A4:A5')
book.save(sys.stdout.buffer)`)
  expect(await pinsOf('a.xlsx', bytes)).toEqual([
    ['Ré1', -3, 0.1, '+5V'],
    ['12', 2.54, 1.5, '+5V'],
  ])
})

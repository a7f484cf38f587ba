import { expect, test } from 'vitest'
import { loadExportAssets } from '../../main/service/exportAssets.ts'
import { previewExport } from '../../src/formats/preview.ts'
import { chained, designOf, read, write } from './support.ts'
import { elementsOf } from './svgElements.ts'

// A-B goes round a keep-out, 5 + 4 + 5 long, and C-D crosses it.
const ROUTED = designOf(
  [
    ['A', 0, 0, 'N'],
    ['B', 12, 0, 'N'],
    ['C', 1, -9, 'M'],
    ['D', 1, 9, 'M'],
  ],
  {
    routing: 'bent',
    jumperCost: 7,
    constraints: [
      { kind: 'noCrossings' },
      {
        kind: 'keepOut',
        polygon: [
          [4, -8],
          [8, -8],
          [8, 3],
          [4, 3],
        ],
      },
      {
        kind: 'keepIn',
        polygon: [
          [-9, -10],
          [20, -10],
          [20, 10],
          [-9, 10],
        ],
      },
    ],
  },
)

const FED = {
  ...designOf([], {
    cables: [
      { name: '=thin', capacity: 1, price: 2 },
      { name: '<thick>', capacity: 5, price: 3 },
    ],
  }),
  pins: [
    { id: 'S', x: 0, y: -100, source: true },
    { id: 'X', x: 30, y: -100, splice: true, load: 0 },
    { id: 'A', x: 30, y: -140 },
    { id: 'B', x: 50, y: -100 },
    { id: 'C', x: -10, y: -100 },
  ],
}
const FEEDS = ['SX', 'XA', 'XB', 'SC'].map((ids) => [...ids])

const rowsOf = async (...args) => (await write(...args)).text.trimEnd().split('\r\n')
const wordsOf = (svg) =>
  elementsOf(svg)
    .filter(({ name }) => name === 'text')
    .map(({ text }) => text)
const preview = (design, wires = chained(design), options = {}) =>
  previewExport(
    'pdf',
    { design, layout: { length: 0, wires }, standing: { rank: 1 } },
    options,
    0,
    loadExportAssets(),
  )

test('a bent wire is one row of the cut list, at its whole length', async () => {
  const [head, bent, straight, ...more] = await rowsOf('csv', ROUTED, { slack: 1 })
  expect([head, more]).toEqual(['net,from,to,length,cut length,unit,layout,bends,jumper,cost', []])
  expect(bent).toMatch(/^N,A,B,14,15,mm,Proven cheapest over these routes,2,(no,14|yes,21)$/)
  expect([bent, straight].filter((row) => row.includes(',yes,'))).toHaveLength(1)
})

test('a drawing shows the route, the keep-in and the cost, and a jumper is dashed', async () => {
  const { text } = await write('svg', ROUTED)
  const elements = elementsOf(text)
  const bent = elements.find((element) => element['data-from'] === 'A')
  expect([bent.name, bent.points.split(' ').length, bent['data-length']]).toEqual(['polyline', 4, '14'])
  expect(elements.filter((element) => element['data-jumper'])).toHaveLength(1)
  expect(text).toMatch(/<g id="jumpers">[^g]*stroke-dasharray/)
  expect(text).toMatch(/<g id="keep-ins">\n<polygon/)
  expect(text).toMatch(/Cost 39 mm.*Length 32 mm.*1 jumper/)
})

test('the bound of a priced layout is compared with its cost', async () => {
  const { text } = await write('csv', ROUTED, { standing: { lowerBound: 30 } })
  expect(text).toContain('Valid but not proven cheapest: within 30% of it over these routes')
})

test('JSON keeps the cost and the details', async () => {
  const { text, bytes } = await write('json', ROUTED)
  const { standing, ...chosen } = JSON.parse(text).chosen
  expect([standing, chosen.cost, chosen.details[0].bends]).toEqual([
    'Proven cheapest over these routes',
    39,
    [
      [4, 3],
      [8, 3],
    ],
  ])
  expect((await read('a.json', bytes)).chosen).toEqual(chosen)
})

test('the schedule and its totals follow the released columns', async () => {
  const rows = await rowsOf('csv', FED, { wires: FEEDS, standing: {} })
  expect(rows.map((row) => row.split(',').toSpliced(3, 4).join())).toEqual([
    'net,from,to,source,branch,place,load,cable,cost,branch total length,branch total load,cable total length,cable total cost',
    ",S,C,S,1,1,1,'=thin,20,10,1,70,140",
    ',S,X,S,2,1,2,<thick>,90,90,2,30,90',
    ",X,A,S,2,2,1,'=thin,80,90,2,70,140",
    ",X,B,S,2,3,1,'=thin,40,90,2,70,140",
  ])
})

test('the pages mark sources, count splices, and total the cables and branches', async () => {
  const { sheets, pages } = await preview(FED, FEEDS)
  const [drawing, list] = [sheets[0], sheets[pages - 1]].map((sheet) => wordsOf(sheet).join('|'))
  expect(drawing).toMatch(/with the splices where they stand.*1 splice.*\|Source\|Splice\|1\|/)
  expect(list).toContain('|=thin|3|70.00|70|140.00|<thick>|1|30.00|30|90.00|Total|4|100.00|100|230.00|')
  expect(list).toContain('|1|S|C|1|1|10.00|20.00|2|S|X|2|2|90.00|210.00|')
})

test('the pages round as the window does, and a site is not called out of scale', async () => {
  const design = designOf(
    [
      ['A', 0, 0],
      ['B', 1000, 1000],
      ['C', 2000, 2000],
    ],
    { units: 'm', bench: { trade: 'site' }, frame: { yUp: true } },
  )
  const [drawing, list] = Object.values((await preview(design)).sheets).map((sheet) =>
    wordsOf(sheet).join('|'),
  )
  expect(drawing).toMatch(/North is up +· +Scale 1:[\d,]+\|.*Length 2,828.43 m/)
  expect(list).toContain('|B|C|1,414.21|1,415|Total|2,828.43|2,830|')
})

test("a string's number stands on its lead, away from those of its pixels", async () => {
  const pins = [0, 100, 140, -100, -140].map((x, i) => ({ id: 'SABCD'[i], x, y: 0, source: i === 0 }))
  const wires = ['SA', 'AB', 'SC', 'CD'].map((ids) => [...ids])
  const { text } = await write('svg', { ...designOf([], { bench: { trade: 'led' } }), pins }, { wires })
  const xsIn = (id) =>
    [...new RegExp(`<g id="${id}">[^]*?</g>`).exec(text)[0].matchAll(/cx="([^"]+)"/g)].map(([, x]) =>
      Number(x),
    )
  const [source, first] = xsIn('pins')
  const halfLead = expect.closeTo((first - source) / 2, 1)
  expect(xsIn('branches').map((x) => Math.abs(x - source))).toEqual([halfLead, halfLead])
})

test('an LED string is numbered on paper and in its pin list, with Y as the file had it', async () => {
  const design = { ...FED, bench: { trade: 'led' }, frame: { yUp: true } }
  const { text } = await write('svg', design, { wires: FEEDS })
  const layer = (id) => new RegExp(`<g id="${id}">[^]*?</g>`).exec(text)[0]
  expect(wordsOf(layer('labels')).sort()).toEqual(['1', '1', '2', 'S', 'X'])
  expect(layer('directions').match(/<polygon/g)).toHaveLength(4)
  expect(await rowsOf('pins', design, { wires: FEEDS })).toEqual([
    'string,number,id,x,y,unit,net,source',
    '1,1,C,-10,100,mm,,S',
    '2,1,A,30,140,mm,,S',
    '2,2,B,50,100,mm,,S',
  ])
})

test("the design's bench settings are the defaults, and options override them", async () => {
  const stock = [{ length: 20, color: 'red' }]
  const bench = { trade: 'board', mirrored: true, slack: 2, strip: 1, byLevel: true, stock }
  const design = designOf(
    [0, 10, 30, 40].map((x, i) => [`U1.${i}`, x, 0]),
    { bench },
  )
  expect((await rowsOf('csv', design)).map((row) => row.replace(',mm,Proven shortest', '')).slice(1)).toEqual(
    [',U1.0,U1.1,10,14,1,20,red', ',U1.2,U1.3,10,14,1,20,red', ',U1.1,U1.2,20,24,2,,'],
  )
  expect((await rowsOf('csv', design, { slack: 0 }))[1]).toContain(',10,12,')
  expect((await write('svg', design)).text).toMatch(/data-part="U1"[^]*MIRRORED/)
  expect((await write('svg', design, { mirrored: false })).text).not.toContain('MIRRORED')
})

test('DXF names its code page, and has a layer for each cable', async () => {
  const { text } = await write('dxf', FED, { wires: FEEDS })
  expect(text).toContain('$DWGCODEPAGE\n3\nANSI_1252\n')
  for (const layer of ['_thin', '_thick_', 'Sources', 'Splices']) expect(text).toContain(`\n8\n${layer}\n`)
})

test('tiles with no pin or wire are left out, and the preview counts the pages that are written', async () => {
  const design = designOf([
    ['A', 0, 0],
    ['B', 900, 0],
    ['C', 900, 700],
  ])
  const { pages, sheets } = await preview(design)
  const tiles = Object.values(sheets).flatMap((sheet) => [
    ...sheet.matchAll(/Row (\d) of (\d), column (\d) of (\d)/g),
  ])
  const [, , rows, , columns] = tiles[0]
  expect(tiles).toHaveLength(Number(rows) + Number(columns) - 1)
  expect(tiles.every(([, row, , column]) => row === '1' || column === columns)).toBe(true)
  expect((await write('pdf', design)).text.match(/\/Type \/Page\n/g)).toHaveLength(pages)
})

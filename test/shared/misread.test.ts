// Files like those that earlier versions misread, and sites saved by other tools.
import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { kinds, shortest } from '../formats/siteSupport.ts'
import { listed, read } from '../formats/support.ts'

const bytesIn = (path) => readFileSync(new URL(`../../../shared/files/${path}`, import.meta.url))
const open = (path, options?) => read(path, bytesIn(path), options)
const misread = (name) => open(`misread/${name}`)

test.each([
  ['allegro-place-bang.txt', 3, 10, 'mm'],
  ['allegro-place-bang-mirrored.txt', 3, 10, 'mm'],
  ['altium-empty-description.txt', 2, 5, 'mm'],
  ['altium-inch-mark.csv', 2, 5, 'mm'],
  ['altium-inch-mark.txt', 2, 5, 'mm'],
  ['last-cell-empty.txt', 2, 5, 'mm'],
  ['protel-comment-with-space.txt', 2, 500, 'mil'],
  ['protel-empty-comment.txt', 2, 500, 'mil'],
  ['unit-in-mils-comment.xy', 2, 500, 'mil'],
  ['unit-after-spaces.csv', 2, 5, 'in'],
  ['turbines-x-y-flag.txt', 4, 1500, 'm'],
  ['easting-northing.csv', 2, 500, 'm'],
  ['utm-x-y.csv', 2, 500, 'm'],
  ['latlon-comment-header.txt', 3, 2094, 'm'],
])('%s has %d pins of one net, with %d %s between them', async (name, count, length, units) => {
  const imported = await misread(name)
  const { pins, constraints } = imported.design
  expect([pins.length, imported.design.units, constraints, pins.filter(({ net }) => net)]).toEqual([
    count,
    units,
    [],
    [],
  ])
  expect(shortest(imported) / length).toBeCloseTo(1, 3)
  if (units === 'm') expect([imported.design.frame.yUp, pins[1].y < pins[0].y]).toEqual([true, true])
})

test.each([
  ['kicad-nightly-transform.kicad_pcb', ([, x, y]) => `${x} ${y}`, ['100 48', '130 88']],
  ['allegro-nname-comment.ipc', (pin) => pin[3], ['SENSOR_CLOCK_RETURN_LINE', 'SENSOR_CLOCK_RETURN_LINE']],
  ['led-ids.csv', ([id]) => id, ['0', '1', '2']],
  ['turbine-ids.csv', ([id]) => id, ['101', '205']],
  ['gbk.csv', (pin) => pin[3], ['时钟', '时钟', '电源', '电源']],
])('%s has the right pins', async (name, part, parts) => {
  expect(listed(await misread(name)).map(part)).toEqual(parts)
})

test.each([
  ['points.geojson', 'geojson', 1],
  ['windio.yaml', 'windio', 3],
  ['ledmap.json', 'wled', 3],
  ['pixel-map.json', 'pixelblaze', 3],
])('%s is read as %s', async (name, format, count) => {
  expect(await misread(name)).toMatchObject({ format, design: { pins: { length: count } } })
})

test('degrees without a header get a warning, and a drill file is named', async () => {
  const rows = bytesIn('misread/latlon-comment-header.txt').toString().replace(/.*\n/, '')
  expect((await read('a.txt', rows)).warnings.join()).toContain('look like degrees')
  await expect(misread('allegro-drill.drl')).rejects.toThrow('drill file')
})

test('Dudgeon has its true length, and north is up', async () => {
  const imported = await open('sites/dudgeon_array.csv')
  const [substation, southWest] = imported.design.pins
  expect([imported.design.pins.length, southWest.x < substation.x, southWest.y > substation.y]).toEqual([
    68,
    true,
    true,
  ])
  expect(Math.abs(shortest(imported) / 58072 - 1)).toBeLessThan(0.001)
})

test("the IEA's 740 MW plant has a source, and its site adds a keep-in", async () => {
  const farm = await open('sites/windio-740/ROWP_Regular.yaml')
  expect([farm.design.pins.length, farm.design.pins.filter(({ source }) => source).length]).toEqual([75, 1])
  expect(shortest(farm)).toBeCloseTo(123650.489, 2)
  expect(kinds(await open('sites/windio-740/Site.yaml', { into: farm.design }))).toEqual(['keepIn'])
  await expect(open('sites/windio-740/ROWP_Regular_System.yaml')).rejects.toThrow(
    '"ROWP_Regular.yaml" and "Site.yaml"',
  )
})

test('turbines that stand on the boundary can be wired inside it', async () => {
  const { design: into } = await open('sites/windio-2/IEA37_case_study_3_wind_farm.yaml')
  const both = await open('sites/windio-2/IEA37_case_study_3_energy_site.yaml', { into })
  expect(kinds(both)).toEqual(['keepIn'])
  expect(shortest({ design: { ...both.design, routing: 'bent' } })).toBeGreaterThanOrEqual(
    shortest({ design: into }),
  )
})

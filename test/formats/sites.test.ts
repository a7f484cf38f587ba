import { describe, expect, test } from 'vitest'
import { stringify } from 'yaml'
import { parseYaml } from '../../src/formats/read/site/yamlValue.ts'
import { apart, area, box, geojson, kinds, point, windio } from './siteSupport.ts'
import { listed, read } from './support.ts'

const table = (text, options?) => read('site.csv', text, options)
const map = (features, options?, rest?) => read('site.geojson', geojson(features, rest), options)
const plant = (text, options?) => read('farm.yaml', text, options)

describe('tables in degrees', () => {
  test.each(
    Object.entries({
      decimals: 'id,lat,lon\nA,54.1,-6.5\nB,54.125,-6.45',
      'decimal commas': 'id;Breitengrad;Längengrad\nA;54,100;-6,5\nB;54,125;-6,45',
      'longitude first, under long names': 'Name,WGS84 Longitude,WGS84 Latitude\nA,-6.5,54.1\nB,-6.45,54.125',
      'degrees and minutes': "id,Latitude,Longitude\nA,54°06.000'N,006°30.000'W\nB,54° 07.5′ N,6° 27′ W",
      seconds: `id,lat,lon\nA,54°06'00"N,6°30'00"W\nB,54d07m30sN,-6:27:00`,
      'the hemisphere first': 'id,lat,lon\nA,N 54 06.0,W 6 30.0\nB,n54.125,w6.45',
      'the hemisphere apart': 'id,lat,N/S,lon,E/W\nA,54.1,N,6.5,W\nB,54.125,N,6.45,W',
      'the minutes apart': 'id,Lat deg,Lat min,Lon deg,Lon min\nA,54,6,-6,30\nB,54,7.5,-6,27',
      'no header': "A\t6°30.0'W\t54°06.0'N\nB\t6°27.0'W\t54°07.5'N",
      'longitudes up to 360': 'id,ylat,xlong\nA,54.1,353.5\nB,54.125,353.55',
      'an x and a y in no unit': 'id,x,y,lat,lon\nA,0,0,54.1,-6.5\nB,1,1,54.125,-6.45',
    }),
  )('read the same with %s', async (_, text) => {
    const imported = await table(text)
    const [a, b] = imported.design.pins
    expect([a.id, b.id, b.x > a.x, b.y < a.y]).toEqual(['A', 'B', true, true])
    expect(apart(imported)).toBeCloseTo(4293.5, 0)
    expect(imported.design).toMatchObject({ units: 'm', bench: { trade: 'site' }, frame: { yUp: true } })
  })

  // A degree on WGS 84: along the equator, along a meridian from it, and beside the pole.
  test.each([
    ['0,0\n0,1', 111_319.5],
    ['0,179.5\n0,-179.5', 111_319.5],
    ['0,20\n1,20', 110_574.4],
    ['-89,20\n-90,20', 111_693.9],
    ['0,0\n0,5', 556_597.5],
  ])('%j are %d m apart, within 0.1%%', async (rows, length) => {
    expect(Math.abs(apart(await table(`lat,lon\n${rows}`)) / length - 1)).toBeLessThan(0.001)
  })

  test.each([
    ['54,6\n91,6', 'line 3: the latitude 91 is past 90 degrees'],
    ['54,6\n54,', 'line 3: the longitude is empty'],
    ['54,6\n54 61.0,6', 'line 3: the latitude is "54 61.0", which is not an angle'],
    ['54,6.5-', 'line 2: the longitude is "6.5-", which is not an angle'],
    ['6.5E,54.1N', 'the columns may be swapped'],
    ['54,6\n0,0\n54.1,6', /line 3: the site is too wide for one projection.*latitude 0, longitude 0/],
    ['0,0\n0,6', 'too wide for one projection'],
    ['0,0\n0,180', 'too wide for one projection'],
  ])('%j is refused', async (rows, message) => {
    await expect(table(`lat,lon\n${rows}`)).rejects.toThrow(message)
  })
})

describe('a coordinate system', () => {
  const UTM = 'Easting,Northing\n500000,6000000\n500300,6000400'

  test.each(['EPSG:32631', 'utm 31n', '32631', '+proj=utm +zone=31 +datum=WGS84 +units=m'])(
    '%s keeps the coordinates, and is remembered',
    async (crs) => {
      const imported = await table(UTM, { crs })
      expect(listed(imported)[0]).toEqual(['P1', 500000, -6000000])
      expect(imported.design.frame.projection).toBe('+proj=utm +zone=31 +datum=WGS84 +units=m')
    },
  )

  test('is replaced if its lengths are not true', async () => {
    // At 60 degrees north, Web Mercator doubles lengths.
    const mercator = await table('x,y\n0,8399738\n1000,8399738', { crs: 'EPSG:3857' })
    expect(apart(mercator)).toBeCloseTo(501.26, 1)
    const crs = '+proj=tmerc +lat_0=40 +lon_0=-100 +datum=WGS84 +units=ft'
    expect(apart(await table('x,y\n0,0\n1000,0', { crs }))).toBeCloseTo(304.8, 2)
    expect(apart(await table('x (ft),y (ft)\n0,0\n1000,0', { crs }))).toBeCloseTo(304.8, 2)
  })

  test.each(['EPSG:99999', 'UTM 61N', 'nonsense', '+proj=none'])('%s is refused', async (crs) => {
    await expect(table(UTM, { crs })).rejects.toThrow('is not known')
  })
})

describe('GeoJSON', () => {
  const TURBINES = [point('T1', [6.5, 54.1]), point('T2', [6.52, 54.11, 90]), point('T3', [6.5, 54.11])]
  const LEASE = box(6.49, 54.09, 6.53, 54.12)
  const WRECK = box(6.505, 54.102, 6.508, 54.104)

  test('points are pins or sources, and polygons are judged by where the pins lie', async () => {
    const features = [
      ...TURBINES,
      point('S', [6.51, 54.1], { power: 'substation' }),
      area({ name: 'Lease' }, LEASE),
      area({}, WRECK),
    ]
    const imported = await map(features)
    expect(imported.design.pins.map(({ id, source }) => source ?? id)).toEqual(['T1', 'T2', 'T3', true])
    expect(imported.layers).toEqual([
      { name: 'Points', kind: 'points', count: 3, use: 'pins' },
      { name: 'substation', kind: 'points', count: 1, use: 'sources' },
      { name: 'Lease', kind: 'areas', count: 1, use: 'keepIn' },
      { name: 'Area 2', kind: 'areas', count: 1, use: 'keepOut' },
    ])
    expect(kinds(imported)).toEqual(['keepIn', 'keepOut'])
    const layers = [
      { name: 'lease', use: 'outline' },
      { name: 'substation', use: 'none' },
    ]
    const chosen = await map(features, { layers })
    expect([kinds(chosen), chosen.design.pins.length, chosen.design.outline[0].length]).toEqual([
      ['keepOut'],
      3,
      5,
    ])
    await expect(map(features, { layers: [{ name: 'Lease', use: 'pins' }] })).rejects.toThrow(
      'it holds areas',
    )
  })

  test("a keep-in's holes are keep-outs, and one in several parts is only drawn", async () => {
    expect(kinds(await map([...TURBINES, area({}, LEASE, WRECK)]))).toEqual(['keepIn', 'keepOut'])
    const parts = [[box(6.49, 54.09, 6.51, 54.12)], [box(6.515, 54.09, 6.53, 54.12)]]
    const split = await map([
      ...TURBINES,
      { type: 'Feature', properties: {}, geometry: { type: 'MultiPolygon', coordinates: parts } },
    ])
    expect([kinds(split), split.design.outline.length]).toEqual([[], 2])
    expect(split.warnings.join()).toContain('wires must pass between its 2 parts')
  })

  test('ids come from the field that tells the points apart', async () => {
    const features = [7, 8].map((id) => ({ ...point('Farm', [6.5, id]), id }))
    expect(listed(await map(features)).map(([id]) => id)).toEqual(['7', '8'])
  })

  test('properties are heeded in any case, among any number of others', async () => {
    const others = Object.fromEntries(Array.from({ length: 400 }, (_, i) => [`field${i}`, i]))
    const properties = { ...others, name: undefined, 'Turbine-ID': 'A7', ASSET_TYPE: 'OSS', Load: 2 }
    const { design } = await map([point('', [6.5, 54], properties)])
    expect(design.pins).toMatchObject([{ id: 'A7', source: true, load: 2 }])
  })

  test('a projected file states its system, or is given one', async () => {
    const features = [point('A', [500000, 6000000]), point('B', [500300, 6000400])]
    const crs = { type: 'name', properties: { name: 'urn:ogc:def:crs:EPSG::25832' } }
    expect(apart(await map(features, {}, { crs }))).toBe(500)
    expect(apart(await map(features, { crs: 'UTM 32N' }))).toBe(500)
    await expect(map(features)).rejects.toThrow(/features\[0\]: the latitude 6000000 is past 90.*--crs/)
  })

  test('a feature without a position is never at 0, 0', async () => {
    const imported = await map([TURBINES[0], { type: 'Feature', properties: {}, geometry: null }])
    expect([imported.design.pins.length, imported.warnings]).toEqual([
      1,
      ['left out for having no geometry: features[1]'],
    ])
  })

  test.each([
    [point('A', [6.5]), 'features[0].geometry.coordinates: expected a number, but found nothing'],
    [point('A', ['6.5', '54']), 'expected a number, but found the text "6.5"'],
    [point('A', [54, 120]), 'the latitude 120 is past 90 degrees; longitude and latitude may be swapped'],
    [point('A', [1, 2], { load: -1 }), 'features[0].properties.load: the load is -1'],
    [{ type: 'Circle' }, 'features[0].type: expected a type of GeoJSON'],
    [
      area({}, [
        [0, 0],
        [1, 1],
        [0, 0],
      ]),
      'a polygon needs three corners',
    ],
  ])('fault %# is named with its place', async (feature, message) => {
    await expect(map([feature])).rejects.toThrow(message)
  })
})

describe('windIO', () => {
  const FIRST = `layouts:
  initial:
    coordinates: {x: [0, 3.0e+2], y: [0, 400]}
  later:
    coordinates: {x: [1], y: [1]}
electrical_substations:
  coordinates: {x: [9], y: [8]}
turbines: !include ../parts/Turbine.yaml
`
  const SECOND = windio(
    [0, 300],
    [0, 400],
    'electrical_substations:\n  - electrical_substation:\n      coordinates: {x: [9], y: [8]}\n',
  )
  const cables = (table) =>
    `${SECOND}electrical_collection_array:\n  edges: [[0, 1, 0], [0, -1, 1]]\n  cables: ${table}\n`

  test.each(
    Object.entries({
      'version 1': FIRST,
      'version 2': SECOND,
      'a system': `wind_farm:\n${SECOND.replace(/^/gm, '  ')}\nsite: !include Site.yaml`,
      aliases: `xs: &xs [0, 300]\nbase: &base {y: [0, 400]}\n${SECOND.replace(/x: \[0.*\n.*/, 'x: *xs\n      <<: *base')}`,
      'old Mac line ends': SECOND.replaceAll('\n', '\r'),
      JSON: '{"layouts":{"coordinates":{"x":[0,300],"y":[0,400]}},"electrical_substations":{"coordinates":{"x":9,"y":8}}}',
    }),
  )('reads %s', async (_, text) => {
    expect((await plant(text)).design.pins).toEqual([
      { id: 'T1', x: 0, y: 0 },
      { id: 'T2', x: 300, y: -400 },
      { id: 'S1', x: 9, y: -8, source: true },
    ])
  })

  test('names what it leaves out, and the files to add', async () => {
    expect((await plant(FIRST)).warnings.join()).toMatch(/"Turbine.yaml".*"Layout 2" is left out/)
    expect((await plant(`${SECOND}boundaries: !include Edge.yaml`)).warnings[0]).toContain('add "Edge.yaml"')
    await expect(plant('site: !include A.yaml\nwind_farm: !include B.yaml')).rejects.toThrow(
      /never followed.*"B.yaml" and "A.yaml"/,
    )
  })

  test('cables are taken only with a cost, and a capacity that counts turbines', async () => {
    const known = await plant(
      cables('{cable_type: [0, big], cross_section: [95, 240], capacity: [1, 2], cost: [5, 7]}'),
    )
    expect(known.design.cables).toEqual([
      { name: '95 mm²', capacity: 1, price: 5 },
      { name: 'big', capacity: 2, price: 7 },
    ])
    for (const table of ['{capacity: [300, 480], cost: [5, 7]}', '{turbines_supplied: [3, 5]}']) {
      const { design, warnings } = await plant(cables(table))
      expect([design.cables, warnings[0]]).toEqual([
        undefined,
        expect.stringContaining('the cables are left out'),
      ])
    }
  })

  test("the file's own edges are the layout only if the user says so", async () => {
    expect((await plant(cables('{}'))).chosen).toBeUndefined()
    const { chosen } = await plant(cables('{}'), { layers: [{ name: 'Wires', use: 'layout' }] })
    expect(chosen.length).toBeCloseTo(500 + Math.hypot(9, 8))
  })

  test('a circle holds the pins on its edge, and a boundary those that it misses by rounding', async () => {
    const circle = await plant(
      windio([1300, 0], [0, 1300], 'boundaries: {circle: {center: {x: 0, y: 0}, radius: 1300}}'),
    )
    expect([kinds(circle), circle.warnings]).toEqual([['keepIn'], []])
    const square = (x) =>
      plant(
        windio([500, x], [500, 500], 'boundaries: {polygons: [{x: [0, 999, 999, 0], y: [0, 0, 999, 999]}]}'),
      )
    expect((await square(999.04)).design.constraints[0].polygon).toContainEqual([999.04, -500])
    const outside = await square(1200)
    expect([kinds(outside), outside.warnings[0]]).toEqual([
      ['keepIn off'],
      expect.stringContaining('"T2" outside'),
    ])
  })

  test.each(['Electrical Substations', 'electrical_substation'])('%s is named as misspelt', async (name) => {
    const { design, warnings } = await plant(SECOND.replace('electrical_substations', name))
    expect([design.pins.length, warnings]).toEqual([2, [expect.stringContaining(`"${name}" is not how`)]])
  })

  test.each(['flow', 'block'] as const)('a long file in %s style is read whole', (collectionStyle) => {
    const first = { text: 'it\'s "so"', lines: 'a\nb' }
    const items = Array.from({ length: 500 }, (_, i) => [`field number ${i}`, [i, { first }, `#${i}`]])
    const value = { map: Object.fromEntries(items), list: items }
    const text = stringify(value, { collectionStyle })
    expect(parseYaml(text).value).toEqual(value)
    expect(() => parseYaml(text.replace('number 499', 'number 1'))).toThrow('is given twice')
    expect(() => parseYaml(text.replace('"#250"', '"#250" 1'))).toThrow('not valid YAML')
  })

  test('aliases that would make a billion values cost nothing', async () => {
    const levels = Array.from({ length: 30 }, (_, i) => `a${i + 1}: &a${i + 1} [*a${i}, *a${i}]`)
    const bomb = `a0: &a0 [1]\n${levels.join('\n')}\n`
    expect((await plant(bomb + SECOND)).design.pins).toHaveLength(3)
    await expect(plant(`${bomb}layouts: {coordinates: {x: *a30, y: *a30}}`)).rejects.toThrow(
      'x[0]: expected a number, but found a list',
    )
  })

  test.each([
    [windio([0, 1], [0]), 'layouts[0].coordinates: there are 2 values of x, but 1 of y'],
    [windio([0, '.nan'], [0, 1]), 'layouts[0].coordinates.x[1]: expected a number, but found NaN'],
    [windio([0, '~'], [0, 1]), 'x[1]: expected a number, but found nothing'],
    [windio([0], [0], '    turbine_identifiers: [a, b]'), 'there are 2 names, but 1 turbines'],
    [windio([0], [0], 'name: Again'), 'line 6, column 1: the field "name" is given twice'],
    [windio([0], [0], '---\nlayouts: []'), 'a second document'],
    ['layouts: &a [*a]', 'the alias "a" has no anchor'],
    ['layouts:\n  - coordinates: {x: [1', 'line 2'],
    [`layouts: ${'['.repeat(300)}`, 'deeper than the limit of 200'],
    [`layouts: >\n${' a\n'.repeat(200_001)}`, 'the limit of 200000 lines of text'],
    [`layouts: "${'\\n'.repeat(500_000)}"`, 'characters of text with escapes'],
    [`a: &a [${'1,'.repeat(999)}]\nb: [${'{<<: *a},'.repeat(101)}]`, 'aliases merge more fields'],
    ['wind_resource: {}', "windIO's turbine or wind data"],
    ['on: push', 'YAML, but not a windIO plant'],
  ])('fault %# is refused', async (text, message) => {
    await expect(plant(text)).rejects.toThrow(message)
  })
})

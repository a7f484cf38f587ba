import { describe, expect, test } from 'vitest'
import { parse } from 'yaml'
import { convertDesign } from '../../src/design/units.ts'
import { FARM, FARM_WIRES as wires } from './siteSupport.ts'
import { read, write } from './support.ts'

describe.each(['m', 'in'])('a farm in %s', (units) => {
  const design = convertDesign(FARM, units)

  test('reads back the same from GeoJSON', async () => {
    const back = await read('a.geojson', (await write('geojson', design, { wires })).bytes)
    const byId = ({ pins }) => Object.fromEntries(pins.map((pin) => [pin.id, pin]))
    expect({ ...back.design, pins: byId(back.design) }).toMatchObject({
      ...FARM,
      pins: byId(FARM),
      constraints: FARM.constraints.map((rule) => ({
        ...rule,
        polygon: expect.arrayContaining(rule.polygon),
      })),
    })
    expect([back.chosen.wires.toSorted(), back.warnings]).toEqual([wires.toSorted(), []])
  })

  test('reads back the same from windIO', async () => {
    const { bytes, warnings } = await write('windio', design, { wires })
    const back = await read('a.yaml', bytes)
    expect(back.design).toMatchObject({ name: FARM.name, frame: FARM.frame, cables: FARM.cables })
    const places = ({ pins }) =>
      pins.map(({ id, x, y, source }) => [id, x.toFixed(6), y.toFixed(6), source]).sort()
    expect(places(back.design)).toEqual(places(FARM))
    expect(back.chosen.wires.toSorted()).toEqual(wires.toSorted())
    expect(warnings.join()).toMatch(/bends are left out.*no field for a turbine's load/)
  })
})

test('GeoJSON gives each wire its route, cable and load, in longitude and latitude', async () => {
  const { features } = JSON.parse((await write('geojson', FARM, { wires })).text)
  // The zone's central meridian is 3 degrees east.
  expect(features[0].geometry.coordinates).toEqual([3, expect.closeTo(54.148, 3)])
  const feeder = features.find(({ properties }) => properties.to === '=1+1')
  expect(feeder.properties).toMatchObject({ from: 'OSS: "A" #1', load: 3.5, cable: '240 mm2' })
  expect(feeder.geometry.coordinates).toHaveLength(4)
  for (const { geometry } of features.filter(({ geometry }) => geometry.type === 'Polygon')) {
    const [ring] = geometry.coordinates
    const area = ring.slice(1).reduce((sum, [x, y], i) => sum + (ring[i][0] - x) * (ring[i][1] + y), 0)
    expect([ring.at(-1), area > 0]).toEqual([ring[0], true])
  }
})

test.each(['1.1', '1.2'])('windIO keeps names as text in YAML %s', async (version) => {
  const { text } = await write('windio', FARM, { wires })
  const farm = parse(text, { version })
  expect(farm.layouts[0].turbine_identifiers).toEqual(['=1+1', 'no', '007\n\u2028<b>'])
  expect(farm.electrical_collection_array).toEqual({
    edges: [
      [-2, 0, '240 mm2'],
      [0, 1, '95 mm2'],
      [-1, 2, '95 mm2'],
    ],
    cables: {
      cable_type: ['95 mm2', '240 mm2'],
      cross_section: [95, 240],
      capacity: [2.5, 6],
      cost: [127, 254],
    },
  })
  expect(text).toContain('[-2, 0, "240 mm2"] # load 3.5')
})

test('what a format cannot hold is refused', async () => {
  await expect(write('geojson', { ...FARM, frame: {} }, { wires })).rejects.toThrow('not placed on the Earth')
  const pins = FARM.pins.map((pin) => (pin.id === 'no' ? { ...pin, splice: true } : pin))
  await expect(write('windio', { ...FARM, pins }, { wires })).rejects.toThrow('no would become turbines')
})

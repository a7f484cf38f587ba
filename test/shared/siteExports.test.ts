// The site and LED exports, read by programs that share no code with their writers.
// Needs Debian's gdal-bin, python3-jsonschema and python3-yaml.
import { execFileSync } from 'node:child_process'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { expect, test } from 'vitest'
import { FARM, FARM_WIRES as wires } from '../formats/siteSupport.ts'
import { designOf, listed, read, write } from '../formats/support.ts'
import { scratchFolder } from '../platform/support/scratch.ts'

const python = (program, input, ...args) =>
  JSON.parse(execFileSync('/usr/bin/python3', ['-c', program, ...args], { input, encoding: 'utf8' }))

test('GDAL reads the GeoJSON, and projects it back to the same places', async () => {
  const path = join(scratchFolder(), 'farm.geojson')
  writeFileSync(path, (await write('geojson', FARM, { wires })).bytes)
  const summary = execFileSync('ogrinfo', ['-ro', '-al', '-so', path], { encoding: 'utf8' })
  for (const part of ['Feature Count: 10', 'WGS 84', 'cable: String', 'load: Real'])
    expect(summary).toContain(part)

  const projected = execFileSync('ogr2ogr', ['-f', 'GeoJSON', '-t_srs', 'EPSG:32631', '/vsistdout/', path])
  const back = listed(await read('utm.geojson', projected)).map(([id, x, y]) => [
    id,
    x.toFixed(3),
    y.toFixed(3),
  ])
  expect(back.sort()).toEqual(FARM.pins.map(({ id, x, y }) => [id, x.toFixed(3), y.toFixed(3)]).sort())
})

// The schema's part for coordinates is in a file of its own, which asks for lists x and y.
const VALIDATE = `
import json, sys, jsonschema, yaml
text = open(sys.argv[1]).read().replace('./common.yaml#/definitions/coordinates', '#/definitions/xy')
schema = yaml.safe_load(text)
del schema['$id']
numbers = {'type': 'array', 'items': {'type': 'number'}}
schema['definitions']['xy'] = {'type': 'object', 'required': ['x', 'y'], 'properties': {'x': numbers, 'y': numbers}}
farm = yaml.safe_load(sys.stdin.buffer)
jsonschema.Draft7Validator(schema).validate(farm)
print(json.dumps(farm))`

test.each([
  ['with cables', FARM, wires],
  [
    'without',
    designOf([
      ['A', 1e-4, 0],
      ['B', 3, 4],
    ]),
    undefined,
  ],
])('windIO %s passes its schema', async (_, design, wires) => {
  const schema = fileURLToPath(
    new URL('../../../shared/files/sites/windio-2/schema_wind_farm.yaml', import.meta.url),
  )
  const farm = python(VALIDATE, (await write('windio', design, { wires })).bytes, schema)
  const turbines = design.pins.filter(({ source }) => !source).map(({ id }) => id)
  expect([farm.name, farm.layouts[0].turbine_identifiers]).toEqual([design.name, turbines])
})

test('Python reads the xLights model as XML', async () => {
  const design = designOf(
    [
      ['A', 0, 0],
      ['B', 10, 10],
    ],
    { name: '<Étoile> & "co"\n' },
  )
  const program =
    'import json, sys, xml.etree.ElementTree as E; print(json.dumps(E.parse(sys.stdin.buffer).getroot().attrib))'
  expect(python(program, (await write('xmodel', design)).bytes)).toMatchObject({
    name: design.name,
    CustomModel: '1,;,2',
  })
})

test.each([
  ['wled', { width: 2, height: 2, map: [0, -1, -1, 1] }],
  [
    'pixelblaze',
    [
      [0, 0],
      [10, 10],
    ],
  ],
])('Python reads the %s map as JSON', async (format, map) => {
  const design = designOf(
    [
      ['A', 0, 0],
      ['B', 10, 10],
    ],
    { name: '"Étoile"\n' },
  )
  const program = 'import json, sys; print(json.dumps(json.load(sys.stdin.buffer)))'
  expect(python(program, (await write(format, design)).bytes)).toMatchObject(map)
})

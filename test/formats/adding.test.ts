// A file that is added to a design, or that starts one in the window.
import { expect, test } from 'vitest'
import { newDesign } from '../../src/design/trades.ts'
import { convertDesign } from '../../src/design/units.ts'
import { apart, area, box, geojson, kinds, point } from './siteSupport.ts'
import { designOf, listed, read } from './support.ts'

const designIn = async (text, options?) => (await read('first.csv', text, options)).design
const add = (into, text, options = {}) => read('second.txt', text, { into, ...options })
const DEGREES = 'id,lat,lon\nA,54.1,3\nB,54.11,3'
/** On the zone's central meridian, 1 km north of A. */
const UTM = 'id,Easting,Northing\nS,500000,5995647.6'

test.each(['m', 'in'])("a second site joins the first's projection, in %s", async (units) => {
  const into = convertDesign(await designIn(DEGREES), units)
  const features = [point('A', [3, 54.1], { type: 'OSS' }), area({}, box(2.9, 54, 3.1, 54.2))]
  const both = await add(into, geojson(features))
  expect(both.design).toMatchObject({ units, frame: into.frame, name: 'first' })
  expect(both.design.pins[2]).toEqual({ ...into.pins[0], id: 'A#2', source: true })
  expect(kinds(both)).toEqual(['keepIn'])
})

test('a table in UTM joins a site in degrees, in either order, once its zone is given', async () => {
  const [degrees, utm] = [await designIn(DEGREES), await designIn(UTM)]
  expect(apart(await add(degrees, UTM, { crs: 'UTM 31N' }), 0, 2)).toBeCloseTo(1000, -1)
  const other = await add(utm, DEGREES, { crs: 'UTM 31N' })
  expect([listed(other)[0], apart(other)]).toEqual([['S', 500000, -5995647.6], expect.closeTo(1000, -1)])
  expect((await add(degrees, UTM)).warnings.join()).toContain('lies far from the design')
  await expect(add(utm, DEGREES)).rejects.toThrow('the design is not; give the coordinate system')
  await expect(add(degrees, 'lat,lon\n54,30')).rejects.toThrow('too wide for one projection')
})

test("a plain table takes the design's unit and its way of Y, and its pins count on", async () => {
  const into = designOf([['P1', 0, 0]], { units: 'in', frame: { yUp: true } })
  const both = await add(into, 'x,y\n1,2\n')
  expect([listed(both)[1], both.warnings]).toEqual([['P2', 1, -2], []])
  expect(listed(await add(into, 'x (mm),y (mm)\n25.4,0'))[1]).toEqual(['P2', 1, 0])
})

test('renamed pins keep their limits, and pins on no net stay unwired', async () => {
  const text = 'id,x,y,net,max wires\nA,0,0,N,1\nH,1,0,,'
  const { design } = await add(await designIn(text), text)
  expect(design.pins.map(({ net }) => net)).toEqual(['N', 'N/C (H)', 'N', 'N/C (H#2)'])
  expect(design.constraints.map(({ pins }) => pins)).toEqual([['A'], ['A#2']])
})

test("an empty design keeps its rules, and takes the file's name and frame", async () => {
  const { design } = await add(newDesign('site'), DEGREES)
  expect(design).toMatchObject({ name: 'second', routing: 'bent', constraints: [{ kind: 'noCrossings' }] })
  expect(design.frame).toEqual((await designIn(DEGREES)).frame)
})

test('only the window starts a site with bends, and LEDs as a chain', async () => {
  const tradeDefaults = true
  expect((await designIn(DEGREES)).routing).toBeUndefined()
  expect((await designIn(DEGREES, { tradeDefaults })).routing).toBe('bent')
  expect((await designIn('[[0,0]]', { tradeDefaults })).constraints).toMatchObject([
    { kind: 'maxDegree', max: 2 },
  ])
  const saved = JSON.stringify(await designIn(DEGREES))
  for (const text of [saved, 'x,y\n1,2'])
    expect(await designIn(text, { tradeDefaults })).toEqual(await designIn(text))
})

// windIO's plant files, versions 1 and 2: a wind farm, a site, or a system of both. Metres, east and north.
import { InputError } from '../../../board/inputError.ts'
import { LIMITS } from '../../../board/limits.ts'
import { listNames } from '../../../board/wording.ts'
import type { Point } from '../../../design/types.ts'
import { type Area, type Content, looksLikeDegrees, openRing } from '../content.ts'
import { thisIs } from '../foreign.ts'
import { type Fields, fieldsIn, isFields, listIn, numberIn, textIn } from '../parsed.ts'
import { tooManyPins, UniqueNames } from '../pinList.ts'
import { fault, quote, type Reading } from '../reading.ts'
import { keyOf } from '../vocabulary.ts'
import { type PointLayer, Site } from './site.ts'
import { readCollectionArray } from './windioCables.ts'
import { OWN_MARK, substationNames } from './windioNotes.ts'
import { Included, parseYaml } from './yamlValue.ts'

const CIRCLE_SIDES = 72
const MOST_ITEMS = LIMITS.constraints
const PARTS = ['layouts', 'electrical_substations', 'boundaries', 'exclusions', 'wind_farm', 'site']

type Placed = [value: unknown, place: string]

const stemOf = (name: string): string => keyOf(name).replace(/s$/, '')

class PlantReader {
  readonly site = new Site()
  /** The files that hold parts which wiring needs. */
  readonly wanted: string[] = []
  crs: string | undefined
  private readonly names = new UniqueNames(['Wires'])
  private readonly reading: Reading
  private readonly ownNames: string[]
  private readonly spellings = new Map<Fields, Map<string, string>>()
  private items = 0

  constructor(text: string, reading: Reading) {
    this.reading = reading
    this.site.isOwn = text.includes(OWN_MARK)
    this.ownNames = this.site.isOwn ? substationNames(text) : []
  }

  /** A file, or one of a system's two parts. Each of several farms is a net. */
  read(root: Placed, isNested = false): void {
    const parts = this.each(root)
    for (const [i, part] of parts.entries()) {
      const { name } = fieldsIn(...part)
      this.site.name ??= textIn(name) || undefined
      this.farm(part, parts.length > 1 ? textIn(name) || `Farm ${i + 1}` : '')
      this.areas(this.field(part, 'boundaries'), 'Boundary', 'keepIn')
      this.areas(this.field(part, 'exclusions'), 'Exclusions', 'keepOut')
      if (!isNested) for (const name of ['wind_farm', 'site']) this.read(this.field(part, name), true)
    }
  }

  private present([value, place]: Placed): Placed {
    if (!(value instanceof Included)) return [value ?? undefined, place]
    this.wanted.push(value.file)
    return [undefined, place]
  }

  private field([value, place]: Placed, name: string): Placed {
    const at = place ? `${place}.${name}` : name
    if (value === undefined) return [undefined, at]
    const fields = fieldsIn(value, place)
    if (!fields[name]) this.reportMisspelt(fields, name, at)
    return this.present([fields[name], at])
  }

  /** windIO has many fields that wiring passes over, so a misspelt one would be lost without a word. */
  private reportMisspelt(fields: Fields, name: string, place: string): void {
    if (!this.spellings.has(fields))
      this.spellings.set(fields, new Map(Object.keys(fields).map((key) => [stemOf(key), key])))
    const written = this.spellings.get(fields)!.get(stemOf(name)) ?? name
    if (written !== name)
      this.reading.warn(`${place}: ${quote(written)} is not how windIO spells this field, so it is left out`)
  }

  /** Many fields hold one thing or a list of them. */
  private each([value, place]: Placed): Placed[] {
    const items: Placed[] = Array.isArray(value)
      ? value.map((item, i) => [item, `${place}[${i}]`])
      : [[value, place]]
    this.items += items.length
    if (this.items > MOST_ITEMS)
      throw fault(place, `there are more layouts and areas than the limit of ${MOST_ITEMS}`)
    return items.map((item) => this.present(item)).filter(([item]) => item !== undefined)
  }

  private coordinates([value, place]: Placed): Point[] {
    if (value === undefined) return []
    const fields = fieldsIn(value, place)
    const { x, y, crs } = fields
    if (!crs) this.reportMisspelt(fields, 'crs', `${place}.crs`)
    if (textIn(crs) && (this.crs ??= textIn(crs)) !== textIn(crs))
      throw fault(`${place}.crs`, `this differs from the file's first coordinate system, ${quote(this.crs)}`)
    const [xs, ys] = [x, y].map((axis, i) =>
      typeof axis === 'number' ? [axis] : listIn(axis, `${place}.${'xy'[i]}`),
    )
    if (xs.length !== ys.length)
      throw fault(place, `there are ${xs.length} values of x, but ${ys.length} of y`)
    return xs.map((east, i) =>
      this.site.point(numberIn(east, `${place}.x[${i}]`), numberIn(ys[i], `${place}.y[${i}]`), place),
    )
  }

  private pins(owner: Placed, net: string, idOf: (i: number) => string): PointLayer['pins'] {
    const coordinates = this.field(owner, 'coordinates')
    if (!('coordinates' in fieldsIn(...owner))) throw fault(coordinates[1], 'this field is missing')
    const points = this.coordinates(coordinates)
    if (points.length > LIMITS.pins) throw tooManyPins(coordinates[1])
    return points.map(([x, y], i) => ({
      pin: { id: idOf(i), x, y, net },
      place: `${coordinates[1]}.x[${i}]`,
    }))
  }

  /** Version 1 keeps layouts under their names, and version 2 has one, or a list. */
  private layouts(farm: Placed): Placed[] {
    const layouts = this.field(farm, 'layouts')
    const [value] = layouts
    if (!isFields(value) || 'coordinates' in value) return this.each(layouts)
    return Object.keys(value).flatMap((name) => this.each(this.field(layouts, name)))
  }

  private farm(farm: Placed, net: string): void {
    const prefix = net && `${net} `
    const layers = this.layouts(farm).map((layout, number): PointLayer => {
      const [given, place] = this.field(layout, 'turbine_identifiers')
      const ids = given === undefined ? undefined : listIn(given, place).map(textIn)
      const pins = this.pins(layout, net, (i) => ids?.[i] || `${prefix}T${i + 1}`)
      if (ids && ids.length !== pins.length)
        throw fault(place, `there are ${ids.length} names, but ${pins.length} turbines`)
      const name = this.names.claim(number === 0 ? `${prefix}Turbines` : `${prefix}Layout ${number + 1}`)
      return { name, pins, use: number === 0 ? 'pins' : 'none' }
    })
    const substations: PointLayer['pins'] = []
    for (const item of this.each(this.field(farm, 'electrical_substations'))) {
      const owner =
        'electrical_substation' in fieldsIn(...item) ? this.field(item, 'electrical_substation') : item
      const idOf = (i: number): string =>
        this.ownNames[substations.length + i] ?? `${prefix}S${substations.length + i + 1}`
      if (owner[0] !== undefined) substations.push(...this.pins(owner, net, idOf))
    }
    this.site.pointLayers.push(...layers, {
      name: this.names.claim(`${prefix}Substations`),
      pins: substations,
      use: 'sources',
    })

    const [array, place] = this.field(farm, 'electrical_collection_array')
    const nodes = [...(layers[0]?.pins ?? []), ...substations].map(({ pin }) => pin.id)
    if (array !== undefined)
      readCollectionArray(fieldsIn(array, place), place, nodes, this.site, this.reading)
  }

  /** The polygon is drawn round the circle, so that it holds all that the circle does. */
  private circle(circle: Placed): Point[] {
    const [centre] = this.coordinates(this.field(circle, 'center'))
    const radius = numberIn(...this.field(circle, 'radius')) / Math.cos(Math.PI / CIRCLE_SIDES)
    if (!centre || radius <= 0) throw fault(circle[1], 'a circle needs a center, and a radius above 0')
    return Array.from({ length: CIRCLE_SIDES }, (_, i) => {
      const turn = (2 * Math.PI * i) / CIRCLE_SIDES
      return this.site.point(
        centre[0] + radius * Math.cos(turn),
        radius * Math.sin(turn) - centre[1],
        circle[1],
      )
    })
  }

  private areas(owner: Placed, name: string, use: 'keepIn' | 'keepOut'): void {
    const polygons = this.each(this.field(owner, 'polygons')).map((polygon) => {
      const corners = openRing(this.coordinates(polygon))
      if (corners.length < 3) throw fault(polygon[1], 'a polygon needs three corners or more')
      return corners
    })
    const circles = this.each(this.field(owner, 'circle')).map((circle) => this.circle(circle))
    const areas = [...polygons, ...circles].map((corners): Area => ({
      corners,
      holes: [],
      ...(use === 'keepIn' && { name }),
    }))
    if (areas.length > 0) this.site.areaLayers.push({ name: this.names.claim(name), areas, use })
  }
}

function refuseOtherYaml(value: unknown): void {
  const [first] = [value].flat()
  const fields: Fields = isFields(first) ? first : {}
  if (PARTS.some((part) => part in fields)) return
  const isData = ['wind_resource', 'performance', 'components', 'hub_height'].some((part) => part in fields)
  const kind = isData ? "windIO's turbine or wind data, which places nothing" : 'YAML, but not a windIO plant'
  throw thisIs(`${kind}; open the file that has the farm's "layouts", or the site's "boundaries"`)
}

export async function readWindIo(text: string, reading: Reading): Promise<Content> {
  const { value, included } = parseYaml(text)
  refuseOtherYaml(value)
  const plant = new PlantReader(text, reading)
  plant.read([value, ''])
  const { site, wanted, crs } = plant
  const names = (files: string[]): string =>
    listNames([...new Set(files)].map((file) => quote(file.replace(/^.*[\\/]/, ''))))
  if (wanted.length > 0) {
    const isEmpty = site.areaLayers.length === 0 && site.pointLayers.every(({ pins }) => pins.length === 0)
    const cause = '!include is never followed'
    if (isEmpty)
      throw new InputError(
        `${cause}, and this windIO file holds nothing else; open one of ${names(wanted)}, and add any other to it (--add)`,
      )
    reading.warn(`${cause}; add ${names(wanted)} to the design yourself (--add)`)
  }
  const others = included.filter((file) => !wanted.includes(file))
  if (others.length > 0) reading.warn(`!include is never followed, but wiring does not need ${names(others)}`)

  const points = site.pointLayers.flatMap(({ pins }) => pins.map(({ pin }): Point => [pin.x, pin.y]))
  if (!crs && !reading.options.crs && looksLikeDegrees(points))
    reading.warn(
      'the coordinates look like degrees, but are read as metres; if they are degrees, give the coordinate system EPSG:4326 (--crs)',
    )
  return site.finish({ crs, isMeasured: true }, reading)
}

// The geometries of a GeoJSON file, each with the properties of its feature.
import { LIMITS } from '../../../board/limits.ts'
import type { Point } from '../../../design/types.ts'
import { type Area, openRing } from '../content.ts'
import { expected, type Fields, fieldsIn, isFields, listIn, textIn } from '../parsed.ts'
import { tooManyPins } from '../pinList.ts'
import { fault } from '../reading.ts'
import { KIND_FIELD } from '../vocabulary.ts'
import { Site } from './site.ts'

/** The likeliest first. */
export const ID_FIELDS = [
  /^id$/,
  /^name$/,
  /^(?:label|ref|title)$/,
  /^(?:turbine|wtg|pin|point)(?:id|name|no|number)?$/,
]

const PROPERTIES = [...ID_FIELDS, KIND_FIELD, /^(?:nets?|load|source|splice|from|to)$/]
const MEMBERS =
  'features|geometry|geometries|coordinates|properties|crs|code|spanwire|projection|routing|jumperCost|cables|capacity|price'

/** The names that are read, a property's in any case and with any punctuation. No other field is built. */
export const HEEDED = new RegExp(
  [`^(?:${MEMBERS})$`, ...PROPERTIES.map(({ source }) => source.replace(/[a-z^]/g, '(?:$&[\\W_]*)'))].join(
    '|',
  ),
  'i',
)

export interface Feature {
  place: string
  /** Under their names in lower case, without punctuation. */
  properties: Map<string, unknown>
  id: string
}

/** The values of the properties with such a name. */
export function property({ properties }: Feature, name: RegExp): string[] {
  const values: string[] = []
  for (const [key, value] of properties) if (name.test(key)) values.push(textIn(value))
  return values.filter(Boolean)
}

export class FeatureReader {
  readonly site = new Site()
  readonly points: { feature: Feature; at: Point }[] = []
  readonly areas: { feature: Feature; area: Area }[] = []
  /** The places of features that are nowhere. */
  readonly unplaced: string[] = []

  read(value: unknown, place: string, feature: Feature = { place, properties: new Map(), id: '' }): void {
    const object = fieldsIn(value, place || 'the file')
    const at = (field: string): string => (place ? `${place}.${field}` : field)
    const each = (field: string, use: (item: unknown, place: string) => void): void => {
      const list = at(field)
      let i = 0
      for (const item of listIn(object[field], list)) use(item, `${list}[${i++}]`)
    }
    const type = textIn(object.type)
    if (type === 'FeatureCollection') each('features', (item, place) => this.read(item, place))
    else if (type === 'GeometryCollection')
      each('geometries', (item, place) => this.read(item, place, feature))
    else if (type === 'Feature') this.feature(object, place || 'the feature', at('geometry'))
    else if (!/^(?:Multi)?(?:Point|LineString|Polygon)$/.test(type))
      throw expected('a type of GeoJSON, such as "FeatureCollection" or "Point"', object.type, at('type'))
    else if (!type.startsWith('Multi')) this.geometry(type, object.coordinates, at('coordinates'), feature)
    else each('coordinates', (item, place) => this.geometry(type.slice('Multi'.length), item, place, feature))
  }

  private feature({ id, properties, geometry }: Fields, place: string, geometryPlace: string): void {
    if (geometry === null) return void this.unplaced.push(place)
    const fields = isFields(properties) ? properties : {}
    const named = new Map<string, unknown>()
    for (const name in fields) named.set(name.toLowerCase().replace(/[\W_]/g, ''), fields[name])
    this.read(geometry, geometryPlace, { place, properties: named, id: textIn(id) })
  }

  private position(value: unknown, place: string): Point {
    const [east, north] = listIn(value, place)
    return this.site.point(east, north, place)
  }

  private path(value: unknown, place: string): Point[] {
    return listIn(value, place).map((position, i) => this.position(position, `${place}[${i}]`))
  }

  private geometry(type: string, coordinates: unknown, place: string, feature: Feature): void {
    if (type === 'Point') {
      if (this.points.push({ feature, at: this.position(coordinates, place) }) > LIMITS.pins)
        throw tooManyPins(place)
    } else if (type === 'LineString') {
      const from = textIn(feature.properties.get('from'))
      const to = textIn(feature.properties.get('to'))
      if (!from || !to) {
        if (listIn(coordinates, place).length > 0) this.site.lines.push(this.path(coordinates, place))
      } else if (this.site.wires.push([from, to]) > LIMITS.pins)
        throw fault(place, `there are more wires than the limit of ${LIMITS.pins}`)
    } else {
      const rings = listIn(coordinates, place).map((ring, i) => openRing(this.path(ring, `${place}[${i}]`)))
      if (rings.length === 0 || rings.some((ring) => ring.length < 3))
        throw fault(place, 'a polygon needs three corners or more')
      const nets = feature.properties.get('nets')
      const [name] = property(feature, /^(?:name|label|title)$/)
      const area = {
        name,
        corners: rings[0],
        holes: rings.slice(1),
        nets: Array.isArray(nets) ? nets.map(textIn) : undefined,
      }
      this.areas.push({ feature, area })
    }
  }
}

// GeoJSON (RFC 7946): longitude, then latitude. The `crs` member of its 2008 form is heeded, as GDAL still writes it.
import { listNames } from '../../../board/wording.ts'
import { parseDesign } from '../../../design/schema.ts'
import type { Pin, Point } from '../../../design/types.ts'
import type { Content } from '../content.ts'
import type { JsonFile } from '../jsonValue.ts'
import { type Fields, isFields, numberIn, textIn } from '../parsed.ts'
import { checkLoad, UniqueNames } from '../pinList.ts'
import { quote, type Reading } from '../reading.ts'
import { areaUseNamed, flagOf, KIND_FIELD, namesASource } from '../vocabulary.ts'
import { type Feature, FeatureReader, HEEDED, ID_FIELDS, property } from './features.ts'
import type { Site } from './site.ts'

/** More layers than this would be no help in the preview. */
const MOST_LAYERS = 12
const MOST_KINDS = 8

function kindOf(feature: Feature, isTelling: (kind: string) => unknown): string | undefined {
  const kinds = property(feature, KIND_FIELD).slice(0, MOST_KINDS)
  return kinds.find(isTelling) ?? kinds[0]
}

/** The items under their names; or, if those are too many, under the coarser names. */
function grouped<Item>(items: Item[], ...namers: ((item: Item) => string)[]): Map<string, Item[]> {
  const groups = new Map<string, Item[]>()
  for (const item of items) {
    const name = namers[0](item)
    if (!groups.has(name)) groups.set(name, [])
    groups.get(name)!.push(item)
  }
  return groups.size > MOST_LAYERS && namers.length > 1 ? grouped(items, ...namers.slice(1)) : groups
}

/** The first field that tells all the points apart, or else the first that any has. */
function idsOf(features: Feature[]): string[] {
  const columns = ID_FIELDS.map((name) => features.map((feature) => property(feature, name)[0] ?? ''))
  const candidates = [...columns, features.map(({ id }) => id)].filter((ids) => ids.some(Boolean))
  const isWhole = (ids: string[]): boolean => !ids.includes('') && new Set(ids).size === ids.length
  return candidates.find(isWhole) ?? candidates[0] ?? features.map(() => '')
}

function pinOf({ properties, place }: Feature, id: string, [x, y]: Point): Pin {
  const load = properties.get('load') ?? undefined
  const at = `${place}.properties.load`
  return {
    id,
    x,
    y,
    net: textIn(properties.get('net')),
    load: load === undefined ? undefined : checkLoad(numberIn(load, at), at),
    splice: properties.get('splice') === true,
  }
}

function addLayers({ site, points, areas }: FeatureReader): void {
  const names = new UniqueNames(['Lines', 'Wires'])
  const ids = idsOf(points.map(({ feature }) => feature))
  const pins = points.map(({ feature, at }, i) => {
    const kind = kindOf(feature, namesASource)
    const flag = feature.properties.get('source') ?? ''
    const isSource = namesASource(kind ?? '') || (typeof flag !== 'object' && flagOf(String(flag)) === true)
    const broadly = isSource ? 'Sources' : 'Points'
    const name = kind && namesASource(kind) === isSource ? kind : broadly
    return { pin: pinOf(feature, ids[i], at), place: feature.place || 'the point', isSource, name, broadly }
  })
  for (const [name, group] of grouped(
    pins,
    ({ name }) => name,
    ({ broadly }) => broadly,
  ))
    site.pointLayers.push({
      name: names.claim(name),
      use: group[0].isSource ? 'sources' : 'pins',
      pins: group,
    })

  const numbers = new Map(
    [...new Set(areas.map(({ feature }) => feature))].map((feature, i) => [feature, i + 1]),
  )
  const described = areas.map(({ feature, area }) => {
    const kind = kindOf(feature, areaUseNamed)
    return {
      area,
      kind,
      number: numbers.get(feature),
      use: areaUseNamed(kind ?? '') ?? areaUseNamed(area.name ?? ''),
    }
  })
  type Described = (typeof described)[number]
  // Each keep-in is a rule of its own, while keep-outs of one kind go together.
  const finely = ({ area, kind, use, number }: Described): string =>
    (use === 'keepIn' ? undefined : kind) ?? area.name ?? `Area ${number}`
  const byKind = ({ kind, use }: Described): string => kind ?? use ?? 'Areas'
  for (const [name, group] of grouped(described, finely, byKind, ({ use }) => use ?? 'Areas')) {
    const use = group.every(({ use }) => use === group[0].use) ? group[0].use : undefined
    site.areaLayers.push({ name: names.claim(name), areas: group.map(({ area }) => area), use })
  }
}

/** What Spanwire's own export adds, in a member that other programs pass over. */
function readOwnMember(member: unknown, site: Site): string | undefined {
  if (!isFields(member)) return undefined
  const { projection, routing, jumperCost, cables } = member
  const checked = parseDesign({ pins: [], routing, jumperCost, cables, frame: { projection } })
  site.isOwn = true
  site.laying = {
    routing: checked.routing ?? 'straight',
    ...(checked.jumperCost && { jumperCost: checked.jumperCost }),
    ...(checked.cables && { cables: checked.cables }),
  }
  return checked.frame?.projection
}

export async function readGeoJson(json: JsonFile, reading: Reading): Promise<Content> {
  const value = json.value(HEEDED)
  const reader = new FeatureReader()
  reader.read(value, '')
  const { site, unplaced } = reader
  const { name, crs, spanwire } = value as Fields
  if (unplaced.length > 0) reading.warn(`left out for having no geometry: ${listNames(unplaced)}`)
  addLayers(reader)
  site.name = textIn(name)
  const preferred = readOwnMember(spanwire, site)

  const { name: crsName, code } = Object(Object(crs).properties)
  const stated = textIn(crsName ?? code)
  // Numbers this large are not degrees, whatever the standard says.
  const isProjected = site.reach > 360
  if (isProjected) reading.findings.takesCrs = true
  const asked = isProjected ? reading.options.crs : undefined
  if (asked && stated)
    reading.warn(`the file's coordinate system, ${quote(stated)}, is replaced by ${quote(asked)}`)
  return site.finish({ crs: asked ?? (stated || 'EPSG:4326'), preferred }, reading)
}

// Brings a site into a frame in which lengths are true: metres on a projection, with y the northing negated.
import { formatNumber } from '../../../board/wording.ts'
import type { Point } from '../../../design/types.ts'
import { MILLIMETRES } from '../../../design/units.ts'
import { type Content, inUnits, mapPoints, pointsOf } from '../content.ts'
import { fault, quote, type Reading } from '../reading.ts'
import { chordFrom, MOST_DISTORTION, Projection } from './projection.ts'

export { WGS84 } from './projection.ts'

export interface Whereabouts {
  /** The coordinate system that the file states. */
  crs?: string
  /** Its numbers are lengths in the design's unit, and not in that of the coordinate system. */
  isMeasured?: boolean
  /** The projection to end in, if its lengths are true there. */
  preferred?: string
  /** Where the file has a pin. */
  placeOf?(pin: number): string
}

/** Between a design's Y and a map's. */
const flipped = ([x, y]: Point): Point => [x, 0 - y]
const toMillimetre = (metres: number): number => Math.round(metres * 1000) / 1000 + 0

function checkPlace([longitude, latitude]: Point, place: () => string): void {
  if (Number.isNaN(longitude + latitude))
    throw fault(place(), 'this position is outside its coordinate system')
  const hint =
    Math.max(Math.abs(longitude), Math.abs(latitude)) > 360
      ? 'if these are metres, give their coordinate system (--crs)'
      : 'longitude and latitude may be swapped'
  if (Math.abs(latitude) > 90) throw fault(place(), `the latitude ${latitude} is past 90 degrees; ${hint}`)
  if (longitude < -180 || longitude > 360)
    throw fault(place(), `the longitude ${longitude} is past 180 degrees`)
}

/** Names the point that is furthest from the rest, which is often a mistyped or missing one. */
function tooWide(places: Point[], placeOf: (i: number) => string): Error {
  const median = (axis: number): number =>
    new Float64Array(places.map((place) => place[axis])).sort()[(places.length - 1) >> 1]
  const middle: Point = [median(0), median(1)]
  const distances = places.map(chordFrom(middle))
  const far = distances.indexOf(distances.reduce((a, b) => Math.max(a, b)))
  const [longitude, latitude] = places[far].map(formatNumber)
  return fault(
    placeOf(far),
    `the site is too wide for one projection to keep lengths within 0.1%: latitude ${latitude}, longitude ${longitude} is over ${Math.floor(distances[far] / 1000)} km from its middle; mend that position, or wire the site in parts`,
  )
}

/** The content as it is, if its own projection is true to scale; else in one that is. */
export function locate(content: Content, where: Whereabouts, reading: Reading): Content {
  const { design } = content
  const crs = where.crs ?? reading.options.crs
  if (where.crs === undefined) reading.findings.takesCrs = true
  if (crs === undefined) return content
  const source = new Projection(crs)
  const isScaled = where.isMeasured && !source.isDegrees
  const scale = isScaled ? MILLIMETRES[design.units] / 1000 / source.metresPerUnit : 1
  const given = pointsOf(content).map(([x, y]) => flipped([x * scale, y * scale]))
  if (given.length === 0) return content
  const placeOf = (i: number): string =>
    i < design.pins.length ? (where.placeOf?.(i) ?? `pin ${quote(design.pins[i].id)}`) : 'an area or line'
  const framed = (placed: Content, { definition }: Projection): Content => ({
    ...placed,
    design: { ...placed.design, frame: { yUp: true, projection: definition } },
  })

  const preferred = reading.options.into?.frame?.projection ?? where.preferred
  const mayStay =
    !source.isDegrees && source.metresPerUnit === 1 && (preferred ?? source.definition) === source.definition
  if (mayStay && source.distortion(given) <= MOST_DISTORTION) return framed(content, source)

  const places = given.map((point) => source.toDegrees(point))
  places.forEach((place, i) => checkPlace(place, () => placeOf(i)))
  for (const target of [...(preferred ? [new Projection(preferred)] : []), Projection.around(places)]) {
    const points = places.map((place) => target.fromDegrees(place))
    if (target.distortion(points) > MOST_DISTORTION) continue
    if (!source.isDegrees && !preferred)
      reading.warn(`lengths in ${quote(crs)} are not true metres here, so the site is projected afresh`)
    let next = 0
    // Only the positions are replaced, so every other length must first be in metres too.
    const inMetres = inUnits(content, 'm')
    return framed(
      mapPoints(inMetres, () => flipped(points[next++]).map(toMillimetre) as Point),
      target,
    )
  }
  throw tooWide(places, placeOf)
}

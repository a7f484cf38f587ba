// Coordinate systems, by way of proj4. Points here are as maps have them: east, then north.
import proj4 from 'proj4'
import { InputError } from '../../../board/inputError.ts'
import { LONGEST_PROJECTION } from '../../../design/frame.ts'
import type { Point } from '../../../design/types.ts'
import { boxAround } from '../../../geometry/box.ts'
import { quote } from '../reading.ts'

export const WGS84 = 'EPSG:4326'
/** A length in a projection is within this share of the true one. */
export const MOST_DISTORTION = 0.001
/** Further than this, in metres, the shortest way is not a straight line on any flat map. */
const WIDEST_SITE = 2e6
const EQUATORIAL_RADIUS = 6_378_137
const ECCENTRICITY_SQUARED = 0.00669437999014

const GRS80 = '+ellps=GRS80 +towgs84=0,0,0'
/** Runs of EPSG codes that are UTM zones: the first and last code, the code of zone 0, and the datum. */
const UTM_CODES: [first: number, last: number, base: number, datum: string][] = [
  [32601, 32660, 32600, '+datum=WGS84'],
  [32701, 32760, 32700, '+south +datum=WGS84'],
  [25828, 25838, 25800, GRS80],
  [26901, 26923, 26900, GRS80],
  [28348, 28358, 28300, `+south ${GRS80}`],
  [23028, 23038, 23000, '+ellps=intl +towgs84=-87,-98,-121'],
]

/** A PROJ string or a code that proj4 knows, for a name such as "urn:ogc:def:crs:EPSG::32631" or "UTM 31N". */
function definitionOf(name: string): string {
  if (/^(?:\S*CRS:?84|WGS ?84)$/i.test(name)) return WGS84
  const [, zone, half] = /^UTM\s*(?:zone\s*)?(\d\d?)\s*([NS])$/i.exec(name) ?? []
  const epsg = /^(?:\S*EPSG[:/\s]+(?:[\d.]+[:/])?)?(\d{4,6})$/i.exec(name)?.[1]
  const code = zone ? (/S/i.test(half) ? 32700 : 32600) + Number(zone) : Number(epsg)
  if (Number.isNaN(code)) return name
  const utm = UTM_CODES.find(([first, last]) => code >= first && code <= last)
  if (utm) return `+proj=utm +zone=${code - utm[2]} ${utm[3]} +units=m`
  // ETRS89 is within a metre of WGS 84.
  return code === 4258 ? WGS84 : `EPSG:${code}`
}

function inSpace([longitude, latitude]: Point): number[] {
  const lambda = (longitude * Math.PI) / 180
  const phi = (latitude * Math.PI) / 180
  const radius = EQUATORIAL_RADIUS / Math.sqrt(1 - ECCENTRICITY_SQUARED * Math.sin(phi) ** 2)
  const fromAxis = radius * Math.cos(phi)
  const height = radius * (1 - ECCENTRICITY_SQUARED) * Math.sin(phi)
  return [fromAxis * Math.cos(lambda), fromAxis * Math.sin(lambda), height]
}

/** In metres, through the Earth: for places close together, the distance over it. */
export function chordFrom(from: Point): (to: Point) => number {
  const a = inSpace(from)
  return (to) => {
    const b = inSpace(to)
    return Math.sqrt((a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2 + (a[2] - b[2]) ** 2)
  }
}

export class Projection {
  readonly definition: string
  readonly isDegrees: boolean
  readonly metresPerUnit: number
  private readonly converter: proj4.Converter

  /** Throws an `InputError` if the system is not known. */
  constructor(name: string) {
    this.definition = definitionOf(name.trim())
    try {
      if (name.length > LONGEST_PROJECTION) throw new RangeError()
      const system = new proj4.Proj(this.definition)
      this.converter = proj4(WGS84, system)
      this.isDegrees = system.names.includes('longlat')
      this.metresPerUnit = (system as { to_meter?: number }).to_meter ?? 1
    } catch {
      throw new InputError(
        `the coordinate system ${quote(name)} is not known; give a UTM zone, such as "UTM 31N", or a PROJ string (--crs)`,
      )
    }
  }

  /** A transverse Mercator projection that is true to scale in the middle of these places. */
  static around(places: Point[]): Projection {
    // Longitudes are counted from the first place, as a site may straddle the 180th meridian.
    const wrap = (degrees: number): number => degrees - 360 * Math.round(degrees / 360)
    const [[first]] = places
    const box = boxAround(places.map(([longitude, latitude]) => [wrap(longitude - first), latitude]))
    const [longitude, latitude] = [wrap(first + (box.minX + box.maxX) / 2), (box.minY + box.maxY) / 2].map(
      (degrees) => Number(degrees.toFixed(3)),
    )
    return new Projection(
      `+proj=tmerc +lat_0=${latitude} +lon_0=${longitude} +k=1 +x_0=0 +y_0=0 +datum=WGS84 +units=m`,
    )
  }

  fromDegrees(place: Point): Point {
    return this.convert('forward', place)
  }

  toDegrees(point: Point): Point {
    return this.definition === WGS84 ? point : this.convert('inverse', point)
  }

  /**
   * The largest share by which a length among these points differs from the true one, or Infinity. A projection's
   * scale changes smoothly, so it is sampled at the corners, sides and middle of their box.
   */
  distortion(points: Point[]): number {
    const { minX, minY, maxX, maxY } = boxAround(points)
    if (
      !(Math.hypot(maxX - minX, maxY - minY) <= WIDEST_SITE) ||
      !points.every(([x, y]) => Number.isFinite(x + y))
    )
      return Infinity
    const step = 10
    const shares = [minX, (minX + maxX) / 2, maxX].flatMap((x) =>
      [minY, (minY + maxY) / 2, maxY].flatMap((y) => {
        const [here, east, north] = [
          this.toDegrees([x, y]),
          this.toDegrees([x + step, y]),
          this.toDegrees([x, y + step]),
        ]
        return [east, north].map((there) => Math.abs(step / chordFrom(here)(there) - 1))
      }),
    )
    return shares.every(Number.isFinite) ? Math.max(...shares) : Infinity
  }

  /** NaN where the projection does not reach. */
  private convert(way: 'forward' | 'inverse', point: Point): Point {
    try {
      const [x, y] = this.converter[way](point)
      return [x, y]
    } catch {
      return [NaN, NaN]
    }
  }
}

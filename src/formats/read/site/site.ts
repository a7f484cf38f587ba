// What GeoJSON and windIO have in common: layers of points, areas and lines, and perhaps the cables as laid.
import { plural } from '../../../board/wording.ts'
import { emptyDesign } from '../../../design/schema.ts'
import type { Laying } from '../../../board/types.ts'
import type { Design, Pin, Point, Wire } from '../../../design/types.ts'
import type { LayerUse } from '../../importTypes.ts'
import type { AreaLayer, Content } from '../content.ts'
import { Outline } from '../outline.ts'
import { checkCoordinate, PinList } from '../pinList.ts'
import { fault, quote, type Reading } from '../reading.ts'
import { numberIn } from '../parsed.ts'
import type { Whereabouts } from './locate.ts'

/** Few enough to project in a moment. */
const MOST_POINTS = 100_000

export interface PointLayer {
  name: string
  use: LayerUse<'points'>
  /** An empty id is filled in. */
  pins: { pin: Pin; place: string }[]
}

/** A site in its file's own coordinates, but with Y turned over. */
export class Site {
  name: string | undefined
  laying: Laying = {}
  readonly pointLayers: PointLayer[] = []
  readonly areaLayers: AreaLayer[] = []
  readonly lines: Point[][] = []
  readonly wires: Wire[] = []
  /** Spanwire wrote the file, so its wires are a layout that the user chose. */
  isOwn = false
  /** The largest size of any coordinate. */
  reach = 0
  edgesRead = 0
  private points = 0

  point(east: unknown, north: unknown, place: string): Point {
    if (++this.points > MOST_POINTS)
      throw fault(
        place,
        `there are more positions than the limit of ${MOST_POINTS}; simplify the areas and lines`,
      )
    const x = checkCoordinate(numberIn(east, place), place)
    const y = checkCoordinate(numberIn(north, place), place)
    this.reach = Math.max(this.reach, Math.abs(x), Math.abs(y))
    return [x, 0 - y]
  }

  async finish(where: Whereabouts, reading: Reading): Promise<Content> {
    const list = new PinList()
    const places: string[] = []
    for (const { name, pins, use: usual } of this.pointLayers.filter(({ pins }) => pins.length > 0)) {
      const use = reading.layer(name, 'points', pins.length, usual)
      if (use === 'none' && usual === 'none')
        reading.warn(`${quote(name)} is left out; choose what it becomes to add it (--use)`)
      for (const { pin, place } of use === 'none' ? [] : pins) {
        list.add(place, { ...pin, id: pin.id || reading.numbered(list.count), source: use === 'sources' })
        places.push(place)
      }
    }
    const outline = new Outline()
    if (this.lines.length > 0 && reading.layer('Lines', 'lines', this.lines.length, 'outline') === 'outline')
      for (const line of this.lines) outline.add('a line', [line])

    const design: Design = {
      ...emptyDesign(this.name || reading.name),
      units: reading.units('m'),
      ...this.laying,
      pins: list.finish(reading),
      ...outline.finish(reading),
      bench: { trade: 'site' },
      frame: { yUp: true },
    }
    const content = { design, areaLayers: this.areaLayers, chosen: this.chosen(reading) }
    if (where.crs === undefined) reading.findings.takesCrs = true
    if ((where.crs ?? reading.options.crs) === undefined) return content
    return (await import('./locate.ts')).locate(content, { ...where, placeOf: (pin) => places[pin] }, reading)
  }

  private chosen(reading: Reading): Content['chosen'] {
    const { wires, isOwn } = this
    if (wires.length === 0) return undefined
    if (reading.layer('Wires', 'wires', wires.length, isOwn ? 'layout' : 'none') === 'layout')
      return { wires }
    if (!isOwn)
      reading.warn(
        `the file's ${plural(wires.length, 'wire')} will be laid afresh, unless kept as the layout (--use Wires=layout)`,
      )
    return undefined
  }
}

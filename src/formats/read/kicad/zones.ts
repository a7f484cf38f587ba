import type { Point } from '../../../design/types.ts'
import { type Area, openRing } from '../content.ts'
import { checkCoordinate } from '../pinList.ts'
import { fault } from '../reading.ts'
import { child, type List } from './sexpr.ts'
import { cornerRuns } from './shapes.ts'

export const ZONE_PARTS = ['zone', 'name', 'keepout', 'tracks', 'polygon']

/** With their holes, and the points along their arcs. */
const MOST_CORNERS = 400_000

/** The rule areas that bar tracks. */
export class KeepOuts {
  readonly areas: Area[] = []
  private corners = 0

  /** A zone's first polygon is its edge, and any others are holes. */
  add(zone: List, place: (point: Point) => Point): void {
    const rules = child(zone, 'keepout')
    if (!rules || child(rules, 'tracks')?.atoms[0] !== 'not_allowed') return
    const [corners, ...holes] = zone.lists
      .filter(({ name }) => name === 'polygon')
      .map((polygon) => this.ring(polygon, place, `line ${zone.line}`))
      .filter((ring) => ring.length > 2)
    if (corners) this.areas.push({ name: child(zone, 'name')?.atoms[0], corners, holes })
  }

  private ring(polygon: List, place: (point: Point) => Point, line: string): Point[] {
    const ring: Point[] = []
    for (const run of cornerRuns(polygon)) {
      if ((this.corners += run.length) > MOST_CORNERS)
        throw fault(line, `the keep-out zones have more corners than the limit of ${MOST_CORNERS}`)
      for (const [x, y] of run.map(place)) ring.push([checkCoordinate(x, line), checkCoordinate(y, line)])
    }
    return openRing(ring)
  }
}

import type { Point } from '../../../design/types.ts'
import { type Area, openRing } from '../content.ts'
import { checkCoordinate } from '../pinList.ts'
import { child, type List } from './sexpr.ts'
import { cornerRuns } from './shapes.ts'

export const ZONE_PARTS = ['zone', 'name', 'keepout', 'tracks', 'polygon']

/** The area of a rule area that bars tracks. Its first polygon is its edge, and any others are holes. */
export function keepOutIn(zone: List, place: (point: Point) => Point): Area | undefined {
  const rules = child(zone, 'keepout')
  if (!rules || child(rules, 'tracks')?.atoms[0] !== 'not_allowed') return undefined
  const checked = (point: Point): Point =>
    place(point).map((value) => checkCoordinate(value, `line ${zone.line}`)) as Point
  const [corners, ...holes] = zone.lists
    .filter(({ name }) => name === 'polygon')
    .map((polygon) => openRing([...cornerRuns(polygon)].flat().map(checked)))
    .filter((ring) => ring.length > 2)
  return corners && { name: child(zone, 'name')?.atoms[0], corners, holes }
}

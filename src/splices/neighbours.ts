import Delaunator from 'delaunator'
import { PointIndex } from '../geometry/pointIndex.ts'
import type { Spot } from './junction.ts'

/**
 * For each place, the others that a short tree might join it to: its nearest, nearest first, and then its other
 * neighbours in the Delaunay triangulation, which reach across the gaps between clusters.
 */
export function neighboursOf<Place extends Spot>(places: Place[], nearest: number): Place[][] {
  const index = new PointIndex(
    places.map(({ x }) => x),
    places.map(({ y }) => y),
  )
  const near = places.map((_, i) => new Set(index.nearest(i, nearest)))
  const [origin] = places
  const { triangles } = new Delaunator(
    Float64Array.from(places.flatMap(({ x, y }) => [x - origin.x, y - origin.y])),
  )
  triangles.forEach((corner, i) => {
    const next = triangles[i % 3 === 2 ? i - 2 : i + 1]
    near[corner].add(next)
    near[next].add(corner)
  })
  return near.map((others) => [...others].map((i) => places[i]))
}

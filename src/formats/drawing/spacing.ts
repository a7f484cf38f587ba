import Flatbush from 'flatbush'
import type { Point } from '../../design/types.ts'

/** From each point to the nearest other place that has one; Infinity if there is none. */
export function nearestDistances(points: Point[]): number[] {
  const places = new Map(points.map((point) => [String(point), point]))
  if (places.size < 2) return points.map(() => Infinity)
  const distinct = [...places.values()]
  const index = new Flatbush(distinct.length)
  for (const [x, y] of distinct) index.add(x, y)
  index.finish()
  return points.map(([x, y]) =>
    Math.max(...index.neighbors(x, y, 2).map((i) => Math.hypot(distinct[i][0] - x, distinct[i][1] - y))),
  )
}

export function quantile(values: number[], share: number): number {
  return Float64Array.from(values).sort()[Math.floor(share * values.length)] ?? Infinity
}

export function clamp(value: number, least: number, most: number): number {
  return Math.min(most, Math.max(least, value))
}

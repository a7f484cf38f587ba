import type { Point } from './segments.ts'

export interface Box {
  minX: number
  minY: number
  maxX: number
  maxY: number
}

/** Whether two boxes are more than `reach` apart along an axis. */
export function boxesApart(p: Box, q: Box, reach = 0): boolean {
  return (
    p.minX - q.maxX > reach || q.minX - p.maxX > reach || p.minY - q.maxY > reach || q.minY - p.maxY > reach
  )
}

/** The least box round the points; for none, a box with its minima above its maxima. */
export function boxAround(points: Iterable<Point>): Box {
  const box = { minX: Infinity, minY: Infinity, maxX: -Infinity, maxY: -Infinity }
  for (const [x, y] of points) {
    box.minX = Math.min(box.minX, x)
    box.minY = Math.min(box.minY, y)
    box.maxX = Math.max(box.maxX, x)
    box.maxY = Math.max(box.maxY, y)
  }
  return box
}

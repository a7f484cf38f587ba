import Flatbush from 'flatbush'
import { pointToSegment } from './segments.ts'

/** A spatial index over at least one point. */
export class PointIndex {
  private readonly tree: Flatbush
  private readonly x: ArrayLike<number>
  private readonly y: ArrayLike<number>
  /** A few times the usual distance between neighbours. */
  private readonly stride: number

  constructor(x: ArrayLike<number>, y: ArrayLike<number>) {
    this.x = x
    this.y = y
    this.tree = new Flatbush(x.length, 8)
    for (let i = 0; i < x.length; i++) this.tree.add(x[i], y[i], x[i], y[i])
    this.tree.finish()
    const { minX, minY, maxX, maxY } = this.tree
    this.stride = (2 * (maxX - minX + maxY - minY)) / Math.sqrt(x.length) || 1
  }

  /** Up to `count` other points, nearest first. */
  nearest(point: number, count: number, within = Infinity): number[] {
    return this.tree.neighbors(this.x[point], this.y[point], count, within, (other) => other !== point)
  }

  /** Up to `count` points, nearest to a place first. */
  nearestTo(x: number, y: number, count: number): number[] {
    return this.tree.neighbors(x, y, count)
  }

  /** Whether another point is within `reach` of this one along both axes. */
  hasNeighbour(point: number, reach: number): boolean {
    const [x, y] = [this.x[point], this.y[point]]
    return this.tree.search(x - reach, y - reach, x + reach, y + reach).length > 1
  }

  /** A point other than `a` and `b` that is less than `distance` from a polyline, given as x, y, x, y; or -1. */
  nearPath(path: Float64Array, distance: number, a: number, b: number): number {
    const { x, y } = this
    for (let i = 2; i < path.length; i += 2) {
      const fromX = path[i - 2]
      const fromY = path[i - 1]
      const dx = path[i] - fromX
      const dy = path[i + 1] - fromY
      // A long diagonal's box holds most of the points, so it is searched piece by piece.
      const pieces = Math.max(1, Math.min(1000, Math.ceil((Math.abs(dx) + Math.abs(dy)) / this.stride)))
      const reachX = Math.abs(dx) / pieces / 2 + distance + this.stride * 1e-3
      const reachY = Math.abs(dy) / pieces / 2 + distance + this.stride * 1e-3
      for (let piece = 0.5; piece < pieces; piece++) {
        const midX = fromX + (dx * piece) / pieces
        const midY = fromY + (dy * piece) / pieces
        for (const p of this.tree.search(midX - reachX, midY - reachY, midX + reachX, midY + reachY)) {
          if (p === a || p === b) continue
          if (pointToSegment(x[p], y[p], fromX, fromY, path[i], path[i + 1]) < distance) return p
        }
      }
    }
    return -1
  }
}

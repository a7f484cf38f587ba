import Flatbush from 'flatbush'

/** A spatial index over at least one point. */
export class PointIndex {
  private readonly tree: Flatbush
  private readonly x: ArrayLike<number>
  private readonly y: ArrayLike<number>

  constructor(x: ArrayLike<number>, y: ArrayLike<number>) {
    this.x = x
    this.y = y
    this.tree = new Flatbush(x.length, 8)
    for (let i = 0; i < x.length; i++) this.tree.add(x[i], y[i], x[i], y[i])
    this.tree.finish()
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
}

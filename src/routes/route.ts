import type { Board } from '../board/board.ts'
import type { Box } from '../geometry/box.ts'
import { along, distance, type Point } from '../geometry/segments.ts'

/** One way to lay the wire between two pins: a polyline, with the box round it. */
export class Route implements Box {
  /** The board's numbers of its pins, the lower first. */
  a = -1
  b = -1
  /** Its place among the ways to lay this wire. */
  form = 0
  jumper = false
  length = 0
  /** X and Y of pin `a`, of each bend, and of pin `b`. */
  readonly points: Float64Array
  minX = 0
  minY = 0
  maxX = 0
  maxY = 0

  constructor(bends: Point[] = []) {
    this.points = new Float64Array(2 * bends.length + 4)
    bends.forEach((bend, i) => this.points.set(bend, 2 * i + 2))
  }

  /** Ties its ends to two pins. It allocates nothing, so one straight route can stand for wire after wire. */
  between({ x, y }: Board, a: number, b: number): this {
    const { points } = this
    const last = points.length - 2
    this.a = a
    this.b = b
    let fromX = (points[0] = x[a])
    let fromY = (points[1] = y[a])
    points[last] = x[b]
    points[last + 1] = y[b]
    let length = 0
    let minX = fromX
    let maxX = fromX
    let minY = fromY
    let maxY = fromY
    for (let i = 2; i <= last; i += 2) {
      const dx = points[i] - fromX
      const dy = points[i + 1] - fromY
      fromX = points[i]
      fromY = points[i + 1]
      length += Math.sqrt(dx * dx + dy * dy)
      if (fromX < minX) minX = fromX
      if (fromX > maxX) maxX = fromX
      if (fromY < minY) minY = fromY
      if (fromY > maxY) maxY = fromY
    }
    this.length = length
    this.minX = minX
    this.maxX = maxX
    this.minY = minY
    this.maxY = maxY
    return this
  }

  /** As `between`, for a route with no bends. The search calls it for most of its tests of two wires. */
  straightBetween({ x, y }: Board, a: number, b: number): this {
    const { points } = this
    const ax = (points[0] = x[a])
    const ay = (points[1] = y[a])
    const bx = (points[2] = x[b])
    const by = (points[3] = y[b])
    this.a = a
    this.b = b
    this.length = distance(bx - ax, by - ay)
    this.minX = ax < bx ? ax : bx
    this.maxX = ax < bx ? bx : ax
    this.minY = ay < by ? ay : by
    this.maxY = ay < by ? by : ay
    return this
  }

  get isBent(): boolean {
    return this.points.length > 4
  }

  /** The pin that it has in common with another wire, or -1. */
  commonPin({ a, b }: Route): number {
    return this.a === a || this.a === b ? this.a : this.b === a || this.b === b ? this.b : -1
  }

  /** Where in `points` the run that leaves `pin` ends. */
  afterPin(pin: number): number {
    return pin === this.a ? 2 : this.points.length - 4
  }

  /** Its ends and bends, from one of its pins to the other. */
  path(from = this.a): Point[] {
    const { points } = this
    const path = Array.from({ length: points.length / 2 }, (_, i): Point => [
      points[2 * i],
      points[2 * i + 1],
    ])
    return from === this.a ? path : path.reverse()
  }

  middle(): Point {
    return pointAlong(this.path(), 0.5)
  }
}

/** The point at this share of a path's length. */
export function pointAlong(path: Point[], share: number): Point {
  const runs = path.slice(1).map(([x, y], i) => Math.hypot(x - path[i][0], y - path[i][1]))
  let left = share * runs.reduce((sum, run) => sum + run, 0)
  for (const [i, run] of runs.entries()) {
    if (left <= run && run > 0) return along(path[i], path[i + 1], left / run)
    left -= run
  }
  return path.at(-1)!
}

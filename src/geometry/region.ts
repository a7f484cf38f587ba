import { type Box, boxAround } from './box.ts'
import { BoxTree } from './boxTree.ts'
import { emptyBoxes } from './closePairs.ts'
import { along, crossingShare, nearestShare, type Point, pointToSegment, segmentGap } from './segments.ts'
import { sortStart } from './sortByKey.ts'

// Places along a line where it meets the outline, and where it passes through. They are shared so as to allocate nothing.
const cuts: number[] = []
const passes: number[] = []

/** The open area on one side of a polygon, by the even-odd rule. Points within `tolerance` of its edge are not in it. */
export class Region {
  readonly box: Box
  readonly isOutside: boolean
  /** The corners, none twice in a row, and then the first again. Edge `i` runs from corner `i` to the next. */
  readonly x: number[] = []
  readonly y: number[] = []
  private readonly tolerance: number
  private index?: BoxTree
  private simple?: boolean
  /** 1 if the area lies on the side of each edge that Y is of X, or else -1. */
  private readonly sense: number

  constructor(polygon: Point[], side: 'inside' | 'outside', tolerance: number) {
    this.box = boxAround(polygon)
    this.isOutside = side === 'outside'
    this.tolerance = tolerance
    const { x, y } = this
    for (const corner of polygon.concat(polygon.slice(0, 1))) {
      if (x.length > 0 && corner[0] === x[x.length - 1] && corner[1] === y[y.length - 1]) continue
      x.push(corner[0])
      y.push(corner[1])
    }
    let area = 0
    for (let i = 1; i < this.corners; i++)
      area += (x[i] - x[0]) * (y[i + 1] - y[0]) - (x[i + 1] - x[0]) * (y[i] - y[0])
    this.sense = area > 0 === this.isOutside ? -1 : 1
  }

  get corners(): number {
    return this.x.length - 1
  }

  /** Whether the outline never meets itself. */
  get isSimple(): boolean {
    return (this.simple ??= this.corners >= 3 && !this.meetsItself())
  }

  /** A corner next to corner `i`. If `isSimple`, the area lies from neighbour 1 round to neighbour -1, turning as X to Y. */
  neighbour(i: number, way: number): number {
    return (i + way * this.sense + this.corners) % this.corners
  }

  /** The first edge that segment AB crosses, and where: from 0 at A to 1 at B. */
  firstCrossed(ax: number, ay: number, bx: number, by: number): { edge: number; share: number } | undefined {
    const { x, y, edges } = this
    let first
    for (let at = -1; (at = edges.next(at, ax, ay, bx, by, 0)) >= 0;) {
      const edge = edges.item(at)
      const share = crossingShare(ax, ay, bx, by, x[edge], y[edge], x[edge + 1], y[edge + 1])
      if (share >= 0 && (!first || share < first.share)) first = { edge, share }
    }
    return first
  }

  holds(px: number, py: number, tolerance = this.tolerance): boolean {
    const { x, y, edges } = this
    const beyond = Math.max(px, this.box.maxX)
    const margin = 2 * tolerance
    let inside = false
    for (let at = -1; (at = edges.next(at, px, py, beyond, py, margin)) >= 0;) {
      const i = edges.item(at)
      if (pointToSegment(px, py, x[i], y[i], x[i + 1], y[i + 1]) <= tolerance) return false
      if (y[i] > py !== y[i + 1] > py && px - x[i] < ((py - y[i]) * (x[i + 1] - x[i])) / (y[i + 1] - y[i]))
        inside = !inside
    }
    return inside !== this.isOutside
  }

  /** Where segment AB is in the area, from 0 at A to 1 at B; -1 if nowhere. */
  entry(ax: number, ay: number, bx: number, by: number): number {
    // A bend may lie much further out than any pin, where coordinates are coarser.
    const extent = Math.max(Math.abs(ax), Math.abs(ay), Math.abs(bx), Math.abs(by))
    const tolerance = Math.max(this.tolerance, 4 * Number.EPSILON * extent)
    // Each piece between two cuts is wholly in, out or on the edge, so its midpoint speaks for it.
    const count = this.cut(ax, ay, bx, by, tolerance)
    for (let i = 1; i < count; i++) {
      const middle = (cuts[i - 1] + cuts[i]) / 2
      if (cuts[i - 1] < cuts[i] && this.holds(ax + middle * (bx - ax), ay + middle * (by - ay), tolerance))
        return middle
    }
    return -1
  }

  /** Visits the open stretches of a whole line that are in the area. It runs along X (axis 0) or Y, at `offset` on the other. */
  visitStretches(axis: number, offset: number, visit: (start: number, end: number) => void): void {
    const { edges, tolerance, box } = this
    const alongs = axis === 0 ? this.x : this.y
    const offsets = axis === 0 ? this.y : this.x
    const ax = axis === 0 ? box.minX : offset
    const ay = axis === 0 ? offset : box.minY
    const bx = axis === 0 ? box.maxX : offset
    const by = axis === 0 ? offset : box.maxY
    let count = 0
    let passed = 0
    cuts[count++] = -Infinity
    passes[passed++] = -Infinity
    for (let at = -1; (at = edges.next(at, ax, ay, bx, by, tolerance)) >= 0;) {
      const i = edges.item(at)
      const before = offsets[i] - offset
      const after = offsets[i + 1] - offset
      const place = alongs[i] + (alongs[i + 1] - alongs[i]) * (before / (before - after))
      if (before > 0 !== after > 0) passes[passed++] = place
      if (Math.abs(before) <= tolerance) cuts[count++] = alongs[i]
      else if (Math.abs(after) > tolerance) cuts[count++] = place
    }
    cuts[count++] = Infinity
    sortStart(cuts, count)
    sortStart(passes, passed)
    for (let i = 1, behind = 1; i < count; i++) {
      const start = cuts[i - 1] + tolerance
      const end = cuts[i] - tolerance
      const middle = (start + end) / 2
      if (!Number.isFinite(middle)) {
        if (this.isOutside) visit(start, end)
        continue
      }
      while (behind < passed && passes[behind] < middle) behind++
      if (start >= end || (behind % 2 === 0) === this.isOutside) continue
      if (!(axis === 0 ? this.isOnEdge(middle, offset) : this.isOnEdge(offset, middle))) visit(start, end)
    }
  }

  /** Whether a polyline, given as x, y, x, y, enters the area. */
  meets(path: Float64Array): boolean {
    for (let i = 2; i < path.length; i += 2)
      if (this.entry(path[i - 2], path[i - 1], path[i], path[i + 1]) >= 0) return true
    return false
  }

  /** A point of a polyline that is in the area, if there is one. */
  pointOn(path: Point[]): Point | undefined {
    for (let i = 1; i < path.length; i++) {
      const share = this.entry(...path[i - 1], ...path[i])
      if (share >= 0) return along(path[i - 1], path[i], share)
    }
    return undefined
  }

  private get edges(): BoxTree {
    if (this.index) return this.index
    const { x, y } = this
    const boxes = emptyBoxes(this.corners)
    for (let i = 0; i < this.corners; i++) {
      boxes.minX[i] = Math.min(x[i], x[i + 1])
      boxes.maxX[i] = Math.max(x[i], x[i + 1])
      boxes.minY[i] = Math.min(y[i], y[i + 1])
      boxes.maxY[i] = Math.max(y[i], y[i + 1])
    }
    return (this.index = new BoxTree(boxes))
  }

  private isOnEdge(px: number, py: number): boolean {
    const { x, y, edges, tolerance } = this
    for (let at = -1; (at = edges.next(at, px, py, px, py, 2 * tolerance)) >= 0;) {
      const i = edges.item(at)
      if (pointToSegment(px, py, x[i], y[i], x[i + 1], y[i + 1]) <= tolerance) return true
    }
    return false
  }

  /** Fills `cuts` with a segment's ends and the places where it meets the outline, in order, and counts them. */
  private cut(ax: number, ay: number, bx: number, by: number, tolerance: number): number {
    const { x, y, edges } = this
    let count = 0
    cuts[count++] = 0
    for (let at = -1; (at = edges.next(at, ax, ay, bx, by, 2 * tolerance)) >= 0;) {
      const i = edges.item(at)
      const crossing = crossingShare(ax, ay, bx, by, x[i], y[i], x[i + 1], y[i + 1])
      if (crossing >= 0) cuts[count++] = crossing
      if (pointToSegment(x[i], y[i], ax, ay, bx, by) <= tolerance)
        cuts[count++] = nearestShare(x[i], y[i], ax, ay, bx, by)
    }
    cuts[count++] = 1
    sortStart(cuts, count)
    return count
  }

  private meetsItself(): boolean {
    const { x, y, edges, corners } = this
    const near = 4 * this.tolerance
    for (let i = 0; i < corners; i++) {
      const after = (i + 2) % corners
      // In a triangle all edges are neighbours, so only this tells that it is flat.
      if (pointToSegment(x[after], y[after], x[i], y[i], x[i + 1], y[i + 1]) <= near) return true
      for (let at = -1; (at = edges.next(at, x[i], y[i], x[i + 1], y[i + 1], near)) >= 0;) {
        const j = edges.item(at)
        if (j <= i + 1 || j - i === corners - 1) continue
        if (segmentGap(x[i], y[i], x[i + 1], y[i + 1], x[j], y[j], x[j + 1], y[j + 1]) <= near) return true
      }
    }
    return false
  }
}

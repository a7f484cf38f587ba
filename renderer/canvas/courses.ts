import { eachInSteps, type Steps } from '../../src/board/steps.ts'
import type { Point, Routing } from '../../src/design/types.ts'
import type { Box } from '../../src/geometry/box.ts'
import type { Places, Strand } from './strands.ts'

/** Two pins have moved alike if their moves differ by no more than this share of the way between them. */
const MOST_DRIFT = 1e-6

/**
 * The ends and bends of each strand. A drag needs them anew for each frame, so they are flat arrays, which are
 * quick to copy and leave the garbage collector nothing to trace.
 */
export class Courses {
  readonly x: Float64Array
  readonly y: Float64Array
  /** A wire's points are those from its start to the next wire's. */
  readonly starts: Int32Array
  /** The two pins of each wire in turn. */
  private readonly ends: Int32Array

  private constructor(ends: Int32Array, room: number) {
    this.ends = ends
    this.x = new Float64Array(room)
    this.y = new Float64Array(room)
    this.starts = new Int32Array(ends.length / 2 + 1)
  }

  /** As they were routed. */
  static *of(strands: Strand[]): Steps<Courses> {
    let room = 0
    yield* eachInSteps(strands, ({ bends }) => (room += bends.length + 2))
    const courses = new Courses(new Int32Array(2 * strands.length), room)
    const { x, y, starts, ends } = courses
    let next = 0
    const add = (pointX: number, pointY: number): void => {
      x[next] = pointX
      y[next++] = pointY
    }
    yield* eachInSteps(strands, ({ a, b, bends, routedOn }, wire) => {
      ends[2 * wire] = a
      ends[2 * wire + 1] = b
      add(routedOn.x[a], routedOn.y[a])
      for (const bend of bends) add(bend[0], bend[1])
      add(routedOn.x[b], routedOn.y[b])
      starts[wire + 1] = next
    })
    return courses
  }

  /** Pulled along by their pins, until new routes have been found. One whose pins move alike keeps its shape. */
  pulledTo({ x: pinX, y: pinY }: Places, routing?: Routing): Courses {
    const { x, y, starts, ends } = this
    const count = ends.length / 2
    // A straight wire may gain a bend.
    const pulled = new Courses(ends, starts[count] + count)
    const { x: newX, y: newY, starts: newStarts } = pulled
    const askew: number[] = []
    let next = 0
    for (let wire = 0; wire < count; wire++) {
      const first = starts[wire]
      const last = starts[wire + 1] - 1
      const a = ends[2 * wire]
      const b = ends[2 * wire + 1]
      const dx = pinX[a] - x[first]
      const dy = pinY[a] - y[first]
      const drift = Math.abs(pinX[b] - x[last] - dx) + Math.abs(pinY[b] - y[last] - dy)
      const isCarried = drift <= MOST_DRIFT * (Math.abs(x[last] - x[first]) + Math.abs(y[last] - y[first]))
      newX[next] = pinX[a]
      newY[next++] = pinY[a]
      for (let i = first + 1; i < last; i++) {
        newX[next] = isCarried ? x[i] + dx : x[i]
        newY[next++] = isCarried ? y[i] + dy : y[i]
      }
      if (!isCarried && routing === 'rightAngle') {
        if (last > first + 1) askew.push(wire)
        else {
          newX[next] = pinX[b]
          newY[next++] = pinY[a]
        }
      }
      newX[next] = pinX[b]
      newY[next++] = pinY[b]
      newStarts[wire + 1] = next
    }
    for (const wire of askew) pulled.squareUp(wire, this)
    return pulled
  }

  path(wire: number): Point[] {
    const path: Point[] = []
    for (let i = this.starts[wire]; i < this.starts[wire + 1]; i++) path.push([this.x[i], this.y[i]])
    return path
  }

  /** Whether the box round any piece of a wire meets `box`. */
  reaches(wire: number, { minX, minY, maxX, maxY }: Box): boolean {
    const { x, y, starts } = this
    for (let i = starts[wire] + 1; i < starts[wire + 1]; i++) {
      const isOutside =
        (x[i - 1] < minX && x[i] < minX) ||
        (x[i - 1] > maxX && x[i] > maxX) ||
        (y[i - 1] < minY && y[i] < minY) ||
        (y[i - 1] > maxY && y[i] > maxY)
      if (!isOutside) return true
    }
    return false
  }

  /** Moves the bends next to the ends, so that the first and the last run are level or upright as `before`. */
  private squareUp(wire: number, before: Courses): void {
    const align = (end: number, endBefore: number, inwards: number): void => {
      const axis = before.x[endBefore] === before.x[endBefore + inwards] ? this.x : this.y
      axis[end + inwards] = axis[end]
    }
    align(this.starts[wire], before.starts[wire], 1)
    align(this.starts[wire + 1] - 1, before.starts[wire + 1] - 1, -1)
  }
}

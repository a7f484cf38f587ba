import type { End } from './obstacles.ts'
import type { Terrain } from './terrain.ts'

const MOST_WALLS_KEPT = 2_000_000

/** The first place in a sorted list whose value is at least `value`. */
export function firstFrom(values: Float64Array, value: number): number {
  let low = 0
  for (let high = values.length; low < high;) {
    const middle = (low + high) >> 1
    if (values[middle] < value) low = middle + 1
    else high = middle
  }
  return low
}

/** The level (axis 0) or upright (axis 1) lines that right-angle routes may run on. */
export class GridLines {
  private readonly terrain: Terrain
  private readonly axis: number
  /** Where each lies on the other axis, in order. */
  private readonly offsets: Float64Array
  /** How many corners and sides of squares lie on each. */
  private readonly marks: number[] = []
  private readonly room: Float64Array
  private readonly walls = new Map<number, number[]>()
  private wallsKept = 0
  /** Lines that only rounding parts are one. */
  private readonly blur: number

  constructor(terrain: Terrain, axis: number) {
    const { board, regions, clearances } = (this.terrain = terrain)
    this.axis = axis
    this.blur = board.tolerance / 2
    const all = regions.flatMap(({ x, y }) => (axis === 0 ? y : x))
    for (const radius of clearances)
      for (const offset of axis === 0 ? board.y : board.x) all.push(offset - radius, offset + radius)
    const offsets: number[] = []
    for (const offset of Float64Array.from(all).sort()) {
      if (offset - offsets[offsets.length - 1] <= this.blur) this.marks[offsets.length - 1]++
      else this.marks[offsets.push(offset) - 1] = 1
    }
    this.offsets = Float64Array.from(offsets)
    this.room = new Float64Array(offsets.length + 2)
    terrain.meter.work += 4 * all.length
  }

  /** One wire's lines: those through its ends too, and not those of its own pins' squares. They hold until the next call. */
  between(from: End, to: End): Float64Array {
    const { offsets, marks, room, blur, terrain } = this
    const offsetOf = ({ x, y }: End): number => (this.axis === 0 ? y : x)
    const own = [from, to]
      .filter(({ pin }) => pin >= 0)
      .flatMap((end) => terrain.clearances.flatMap((r) => [offsetOf(end) - r, offsetOf(end) + r]))
      .map((offset) => firstFrom(offsets, offset - blur))
    const unused = own.filter((line) => marks[line] === own.filter((other) => other === line).length)
    room.set(offsets)
    let count = offsets.length
    for (const line of [...new Set(unused)].sort((p, q) => q - p)) room.copyWithin(line, line + 1, count--)
    for (const offset of [offsetOf(to), offsetOf(from)]) {
      const line = firstFrom(room.subarray(0, count), offset - blur)
      if (line === count || room[line] > offset + blur) room.copyWithin(line + 1, line, count++)
      room[line] = offset
    }
    terrain.meter.work += 20 + count / 100
    return room.subarray(0, count)
  }

  /** As `Terrain.wallsOn`. */
  wallsAt(offset: number): number[] {
    let walls = this.walls.get(offset)
    if (walls) return walls
    if (this.wallsKept > MOST_WALLS_KEPT) {
      this.walls.clear()
      this.wallsKept = 0
    }
    this.walls.set(offset, (walls = this.terrain.wallsOn(this.axis, offset)))
    this.wallsKept += 10 + walls.length
    return walls
  }
}

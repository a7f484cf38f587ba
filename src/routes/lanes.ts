import type { GridLines } from './gridLines.ts'
import type { Terrain } from './terrain.ts'

/** One wire's grid. Each pair holds the level lines, and then the upright ones. */
export interface Grid {
  terrain: Terrain
  lines: GridLines[]
  offsets: Float64Array[]
}

export interface Lane {
  /** 0 if level, 1 if upright. */
  axis: number
  line: number
  low: number
  high: number
  /** The ways onto it, none of which is as good as another everywhere. */
  entries: Entry[]
  /** Another lane of the same line. */
  other: Lane | undefined
}

/** A way from the origin that turns onto a lane. */
export interface Entry {
  lane: Lane
  /** Where along the lane, and the line that crosses there. */
  at: number
  crossing: number
  length: number
  bends: number
  outdone: boolean
}

/** The lanes that one search has met. */
export class Lanes {
  private readonly grid: Grid
  /** The wire's own, which are no obstacle to it. */
  private readonly pins: number[]
  private readonly ofLine: (Lane | undefined)[][]

  constructor(grid: Grid, pins: number[]) {
    this.grid = grid
    this.pins = pins
    this.ofLine = grid.offsets.map(({ length }) => new Array(length))
  }

  /** The lane of a line that holds a free point, if the search has met it. */
  known(axis: number, line: number, at: number): Lane | undefined {
    const first = this.ofLine[axis][line]
    if (!first || (first.low <= at && at <= first.high)) return first
    for (let before = first, lane = first.other; lane; before = lane, lane = lane.other) {
      if (at < lane.low || at > lane.high) continue
      // It goes to the front, since the next walk is likely to pass close by.
      before.other = lane.other
      lane.other = first
      return (this.ofLine[axis][line] = lane)
    }
    return undefined
  }

  at(axis: number, line: number, at: number): Lane {
    const known = this.known(axis, line, at)
    if (known) return known
    const other = this.ofLine[axis][line]
    const walls = this.grid.lines[axis].wallsAt(this.grid.offsets[axis][line])
    let low = -Infinity
    let high = Infinity
    for (let i = 0; i < walls.length; i += 3) {
      if (walls[i + 2] === this.pins[0] || walls[i + 2] === this.pins[1]) continue
      if (walls[i] < at) low = Math.max(low, Math.min(at, walls[i + 1]))
      if (walls[i + 1] > at) high = Math.min(high, Math.max(at, walls[i]))
    }
    this.grid.terrain.meter.work += 2 + walls.length / 20
    return (this.ofLine[axis][line] = { axis, line, low, high, entries: [], other })
  }
}

import type { Board } from '../board/board.ts'
import { type Box, boxAround } from '../geometry/box.ts'
import { BoxTree } from '../geometry/boxTree.ts'
import { emptyBoxes } from '../geometry/closePairs.ts'
import type { Region } from '../geometry/region.ts'
import { type Point, pointToSegment } from '../geometry/segments.ts'
import { type End, type Obstacle, PinField } from './obstacles.ts'

/** What is in a run's way, if not a pin, which is given by its number. */
export const NOTHING = -1
export const REGION = -2

/** Counts work, in units of about 50 ns. */
export interface Meter {
  work: number
}

interface Crossing {
  region: Region
  edge: number
  share: number
}

/** The obstacles that one kind of wire must avoid. It asks them just what the rules on wires ask. */
export class Terrain {
  readonly board: Board
  readonly meter: Meter
  readonly regions: Region[]
  /** Each clearance once, the widest first. */
  readonly clearances: number[]
  /** The widest, or 0. */
  readonly clearance: number
  private readonly keepIns: Region[]
  private readonly keepOuts: Region[]
  private readonly places: BoxTree
  private readonly pins?: PinField
  private bounds?: Box

  constructor(board: Board, obstacles: Obstacle[], meter: Meter) {
    this.board = board
    this.meter = meter
    this.regions = obstacles.flatMap((obstacle) => ('region' in obstacle ? obstacle.region : []))
    const clearances = obstacles.flatMap((obstacle) => ('clearance' in obstacle ? obstacle.clearance : []))
    this.clearances = [...new Set(clearances)].sort((p, q) => q - p)
    this.clearance = this.clearances.at(0) ?? 0
    if (this.clearance > 0) this.pins = PinField.of(board)
    this.keepIns = this.regions.filter((region) => region.isOutside)
    this.keepOuts = this.regions.filter((region) => !region.isOutside)
    const boxes = emptyBoxes(this.keepOuts.length)
    for (const side of ['minX', 'minY', 'maxX', 'maxY'] as const)
      this.keepOuts.forEach(({ box }, i) => (boxes[side][i] = box[side]))
    this.places = new BoxTree(boxes)
    meter.work += 20 * obstacles.length
  }

  /** It holds every pin and every place where a route can bend. */
  get box(): Box {
    if (this.bounds) return this.bounds
    const { board, clearance } = this
    const diagonal = (box: Box, margin: number): Point[] => [
      [box.minX - margin, box.minY - margin],
      [box.maxX + margin, box.maxY + margin],
    ]
    const pins = diagonal(boxAround(board.ids.map((_, pin) => board.point(pin))), clearance)
    return (this.bounds = boxAround([...pins, ...this.regions.flatMap(({ box }) => diagonal(box, 0))]))
  }

  /** Something in the way of run PQ of a wire between pins `a` and `b`. `spared` is known not to be. */
  blocker(px: number, py: number, qx: number, qy: number, a: number, b: number, spared?: Region): number {
    const { places, keepOuts, keepIns, meter, pins } = this
    meter.work += pins ? 12 : 5
    const pin = pins ? pins.nearRun(px, py, qx, qy, this.clearance, a, b) : NOTHING
    if (pin >= 0) return pin
    for (let at = -1; (at = places.next(at, px, py, qx, qy, this.board.tolerance)) >= 0;) {
      if (keepOuts[places.item(at)] === spared) continue
      meter.work += 8
      if (keepOuts[places.item(at)].entry(px, py, qx, qy) >= 0) return REGION
    }
    for (let i = 0; i < keepIns.length; i++) {
      if (keepIns[i] === spared) continue
      meter.work += 8
      if (keepIns[i].entry(px, py, qx, qy) >= 0) return REGION
    }
    return NOTHING
  }

  /** The first edge of a simple polygon that run PQ crosses. */
  firstCrossed(px: number, py: number, qx: number, qy: number): Crossing | undefined {
    const { places, keepOuts } = this
    const near = [...this.keepIns]
    for (let at = -1; (at = places.next(at, px, py, qx, qy, 0)) >= 0;) near.push(keepOuts[places.item(at)])
    this.meter.work += 20 + 8 * near.length
    let first: Crossing | undefined
    for (const region of near) {
      const crossed = region.isSimple && region.firstCrossed(px, py, qx, qy)
      if (crossed && (!first || crossed.share < first.share))
        first = { region, edge: crossed.edge, share: crossed.share }
    }
    return first
  }

  /** The same polygons, with no clearances. */
  withoutPins(): Terrain {
    const obstacles = this.regions.map((region) => ({ region }))
    return new Terrain(this.board, obstacles, this.meter)
  }

  isInWay(pin: number, px: number, py: number, qx: number, qy: number): boolean {
    const { x, y, tolerance } = this.board
    return pin >= 0 && pointToSegment(x[pin], y[pin], px, py, qx, qy) < this.clearance - tolerance
  }

  allows(from: End, bends: Point[], to: End): boolean {
    let { x, y } = from
    for (const bend of bends) {
      if (this.blocker(x, y, bend[0], bend[1], from.pin, to.pin) !== NOTHING) return false
      ;[x, y] = bend
    }
    return this.blocker(x, y, to.x, to.y, from.pin, to.pin) === NOTHING
  }

  /** Whether either end is itself in an obstacle. */
  buries(from: End, to: End): boolean {
    return [from, to].some(({ x, y }) => this.blocker(x, y, x, y, from.pin, to.pin) !== NOTHING)
  }

  /**
   * The open stretches that obstacles cover of a whole line, level (axis 0) or upright (axis 1), which lies at
   * `offset` on the other axis. Each is its start, its end, and its pin or `REGION`.
   */
  wallsOn(axis: number, offset: number): number[] {
    const { board, places, pins } = this
    const { tolerance } = board
    const [px, py, qx, qy] =
      axis === 0 ? [-Infinity, offset, Infinity, offset] : [offset, -Infinity, offset, Infinity]
    const walls: number[] = []
    const near = places.within(px - tolerance, py - tolerance, qx + tolerance, qy + tolerance)
    const add = (start: number, end: number): void => void walls.push(start, end, REGION)
    for (const i of near) this.keepOuts[i].visitStretches(axis, offset, add)
    for (const region of this.keepIns) region.visitStretches(axis, offset, add)
    const radius = this.clearance - tolerance
    const [alongs, offsets] = axis === 0 ? [board.x, board.y] : [board.y, board.x]
    for (const pin of pins?.tree.within(px - radius, py - radius, qx + radius, qy + radius) ?? []) {
      const off = Math.abs(offsets[pin] - offset)
      const half = Math.sqrt((radius - off) * (radius + off))
      if (off < radius) walls.push(alongs[pin] - half, alongs[pin] + half, pin)
    }
    this.meter.work += 20 + 2 * walls.length
    return walls
  }
}

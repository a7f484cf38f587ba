import { type BoxTree, pointTree } from '../geometry/boxTree.ts'
import type { Region } from '../geometry/region.ts'
import { distance } from '../geometry/segments.ts'
import type { Horizon } from './horizon.ts'
import type { End } from './obstacles.ts'
import { NOTHING, REGION, type Terrain } from './terrain.ts'
import { DOUBT, Turn } from './turn.ts'

const SLANT = Math.tan(Math.PI / 8)
const OCTAGON = [1, -1].flatMap((u) =>
  [1, -1].flatMap((v) => [
    [u, v * SLANT],
    [u * SLANT, v],
  ]),
)
const MOST_SIGHTS_KEPT = 2 ** 21

/** The places where a bent route may bend, and which of them see each other. */
export class Corners {
  readonly terrain: Terrain
  readonly x: Float64Array
  readonly y: Float64Array
  /** The pin whose octagon each belongs to, or `REGION`. */
  readonly owner: Int32Array
  /**
   * Among simple polygons alone, the best route is the shortest of all curves, so it is taut: it bends only round
   * a jutting corner, on runs that graze it. Circles and crossing edges have no corners just where a taut curve
   * would bend, so there any corner may be the best stand-in.
   */
  readonly areTaut: boolean
  private readonly tree: BoxTree
  /** For each corner of a polygon, which come first: its region, and its number there. */
  private readonly regionOf: Region[] = []
  private readonly numberOf: number[] = []
  /** If `areTaut`, the unit vectors along both edges of each corner. The region lies from the first round to the second. */
  private readonly edges: number[] = []
  /** Pairs of a tag and a blocker. One test takes another's slot, which only costs time. */
  private sights?: Int32Array
  private readonly slots: number

  constructor(terrain: Terrain) {
    const { board, regions, clearances, clearance } = (this.terrain = terrain)
    this.areTaut = clearance === 0 && regions.every((region) => region.isSimple)
    const [x, y, owner]: number[][] = [[], [], []]
    for (const region of regions) {
      for (let i = 0; i < region.corners; i++) {
        if (this.areTaut && !this.noteIfJutting(region, i)) continue
        this.regionOf.push(region)
        this.numberOf.push(i)
        x.push(region.x[i])
        y.push(region.y[i])
        owner.push(REGION)
      }
    }
    for (const radius of clearances) {
      // A much smaller octagon lies within its own pin's widest clearance.
      if (radius * Math.hypot(1, SLANT) < clearance - 2 * board.tolerance) break
      for (let pin = 0; pin < board.pinCount; pin++) {
        for (const [u, v] of OCTAGON) {
          x.push(board.x[pin] + radius * u)
          y.push(board.y[pin] + radius * v)
          owner.push(pin)
        }
      }
    }
    this.x = Float64Array.from(x)
    this.y = Float64Array.from(y)
    this.owner = Int32Array.from(owner)
    this.tree = pointTree(this.x, this.y)
    this.slots = Math.min(MOST_SIGHTS_KEPT, 2 ** Math.ceil(Math.log2((x.length + 1) ** 2)))
    terrain.meter.work += 20 * x.length
  }

  get count(): number {
    return this.x.length
  }

  /** The corners that a route of at most this length can use. They lie in an ellipse round its ends. */
  inReach(from: End, to: End, length: number): number[] {
    const { x, y, owner } = this
    const [dx, dy] = [to.x - from.x, to.y - from.y]
    const [midX, midY] = [from.x + dx / 2, from.y + dy / 2]
    const margin = 2 * this.terrain.board.tolerance
    const halfX = Math.sqrt(length * length - dy * dy) / 2 + margin
    const halfY = Math.sqrt(length * length - dx * dx) / 2 + margin
    const near = this.tree.within(midX - halfX, midY - halfY, midX + halfX, midY + halfY)
    this.terrain.meter.work += 10 + near.length / 2
    return near.filter(
      (i) =>
        owner[i] !== from.pin &&
        owner[i] !== to.pin &&
        distance(x[i] - from.x, y[i] - from.y) + distance(x[i] - to.x, y[i] - to.y) <= length &&
        this.blocker(i, i, from.pin, to.pin) === NOTHING,
    )
  }

  /** Whether a line through a corner has both its edges on one side. In doubt, it does. */
  grazes(corner: number, dx: number, dy: number): boolean {
    const { edges } = this
    const first = dx * edges[4 * corner + 1] - dy * edges[4 * corner]
    const second = dx * edges[4 * corner + 3] - dy * edges[4 * corner + 2]
    if (first * second >= 0) return true
    const doubt = 4 * this.terrain.board.tolerance + DOUBT * (Math.abs(dx) + Math.abs(dy))
    return Math.min(Math.abs(first), Math.abs(second)) <= doubt
  }

  /** Where a taut route can go on from a corner that it reaches by the run D, unless its side is in doubt. */
  turnAt(corner: number, dx: number, dy: number): Turn | undefined {
    const { edges } = this
    const run = distance(dx, dy)
    const ux = edges[4 * corner]
    const uy = edges[4 * corner + 1]
    const vx = edges[4 * corner + 2]
    const vy = edges[4 * corner + 3]
    // The second factors point into the region, be the corner nearly flat or a spike.
    const aside = (dx * (uy + vy + ux - vx) - dy * (ux + vx - uy + vy)) / run
    const { tolerance } = this.terrain.board
    if (Math.abs(aside) < 100 * (DOUBT + tolerance / run)) return undefined
    return aside > 0
      ? new Turn(dx / run, dy / run, run, ux, uy, 1, tolerance)
      : new Turn(dx / run, dy / run, run, vx, vy, -1, tolerance)
  }

  /** Hides the directions that lead from a polygon's corner straight into its region. */
  shadeInside(corner: number, horizon: Horizon): void {
    const region = this.regionOf[corner]
    if (!region.isSimple) return
    const { x, y } = region
    const i = this.numberOf[corner]
    const [first, last] = [region.neighbour(i, 1), region.neighbour(i, -1)]
    horizon.shadeCorner(x[first] - x[i], y[first] - y[i], x[last] - x[i], y[last] - y[i])
  }

  /** As `Terrain.blocker`, from one corner to another. What is kept holds for every wire. */
  blocker(from: number, to: number, a: number, b: number): number {
    const { x, y, terrain, slots } = this
    const sights = (this.sights ??= new Int32Array(2 * slots))
    const key = from === to ? from : (to + 1) * x.length + from
    const slot = 2 * (key & (slots - 1))
    const tag = Math.floor(key / slots) + 1
    const known = sights[slot + 1]
    if (sights[slot] === tag && (known < 0 || (known !== a && known !== b))) return known
    // No region is in the way of its own corners and edges.
    const { regionOf } = this
    const region = Math.max(from, to) < regionOf.length ? regionOf[from] : undefined
    const isOwn = region && region === regionOf[to] && Math.abs(this.numberOf[from] - this.numberOf[to]) <= 1
    const found = terrain.blocker(x[from], y[from], x[to], y[to], a, b, isOwn ? region : undefined)
    sights[slot] = tag
    sights[slot + 1] = found
    if (found !== NOTHING) return found
    if (terrain.isInWay(a, x[from], y[from], x[to], y[to])) sights[slot + 1] = a
    else if (terrain.isInWay(b, x[from], y[from], x[to], y[to])) sights[slot + 1] = b
    return NOTHING
  }

  /** Notes a corner's edges if the region's angle there is under half a turn. */
  private noteIfJutting(region: Region, i: number): boolean {
    const { x, y } = region
    const first = region.neighbour(i, 1)
    const last = region.neighbour(i, -1)
    const u = distance(x[first] - x[i], y[first] - y[i])
    const v = distance(x[last] - x[i], y[last] - y[i])
    const ux = (x[first] - x[i]) / u
    const uy = (y[first] - y[i]) / u
    const vx = (x[last] - x[i]) / v
    const vy = (y[last] - y[i]) / v
    if (ux * vy - uy * vx <= 0) return false
    this.edges.push(ux, uy, vx, vy)
    return true
  }
}

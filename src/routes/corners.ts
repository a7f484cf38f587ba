import { type BoxTree, pointTree } from '../geometry/boxTree.ts'
import type { Region } from '../geometry/region.ts'
import type { End } from './obstacles.ts'
import { NOTHING, REGION, type Terrain } from './terrain.ts'

const SLANT = Math.tan(Math.PI / 8)
const OCTAGON = [1, -1].flatMap((u) =>
  [1, -1].flatMap((v) => [
    [u, v * SLANT],
    [u * SLANT, v],
  ]),
)
const MOST_SIGHTS_KEPT = 2 ** 21
/** A corner that turns by less than this many radians is part of a curve. */
const BLUNT = 0.1
/** A line that misses grazing a corner by this many radians is still tested. */
const DOUBT = 1e-6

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
  /** If `areTaut`, the unit vectors along both edges of each corner. */
  private readonly edges: number[] = []
  /** Pairs of a tag and a blocker. One test takes another's slot, which only costs time. */
  private sights?: Int32Array
  private readonly slots: number
  private readonly partners = new Map<number, number[]>()

  constructor(terrain: Terrain) {
    const { board, regions, clearances, clearance } = (this.terrain = terrain)
    this.areTaut = clearance === 0 && regions.every((region) => region.isSimple)
    const [x, y, owner]: number[][] = [[], [], []]
    for (const region of regions) {
      for (const i of this.areTaut ? this.jutting(region) : region.x.slice(1).keys()) {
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

  /** For a corner of a curve, the few others that a taut route can run to. Without this, a curve costs the square of its corners. */
  partnersOf(corner: number): number[] | undefined {
    const { x, y, edges, terrain } = this
    if (!this.areTaut || corner < 0) return undefined
    const [ux, uy, vx, vy] = edges.slice(4 * corner, 4 * corner + 4)
    if (ux * vx + uy * vy > -Math.cos(BLUNT)) return undefined
    let found = this.partners.get(corner)
    if (found) return found
    // The lines that graze it are at most this steep to its first edge, so they fill a thin double wedge.
    const slope = 1.01 * Math.abs(ux * vy - uy * vx) + 2 * DOUBT
    const near = this.tree.select((minX, minY, maxX, maxY) => {
      const [halfX, halfY] = [(maxX - minX) / 2, (maxY - minY) / 2]
      const [dx, dy] = [minX - x[corner] + halfX, minY - y[corner] + halfY]
      const aside = Math.abs(ux * dy - uy * dx) - Math.abs(ux) * halfY - Math.abs(uy) * halfX
      return aside <= slope * (distance(dx, dy) + halfX + halfY) + 8 * terrain.board.tolerance
    })
    terrain.meter.work += 40 + near.length
    const grazed = (at: number, other: number): boolean => this.grazes(at, x[other] - x[at], y[other] - y[at])
    found = near.filter((other) => grazed(corner, other) && grazed(other, corner))
    this.partners.set(corner, found)
    return found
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
    const found = terrain.blocker(x[from], y[from], x[to], y[to], a, b)
    sights[slot] = tag
    sights[slot + 1] = found
    if (found !== NOTHING) return found
    if (terrain.isInWay(a, x[from], y[from], x[to], y[to])) sights[slot + 1] = a
    else if (terrain.isInWay(b, x[from], y[from], x[to], y[to])) sights[slot + 1] = b
    return NOTHING
  }

  /** The corners at which a region's angle is under half a turn. It notes their edges. */
  private jutting({ x, y, corners, isOutside }: Region): number[] {
    let area = 0
    for (let i = 1; i < corners; i++)
      area += (x[i] - x[0]) * (y[i + 1] - y[0]) - (x[i + 1] - x[0]) * (y[i] - y[0])
    const sense = Math.sign(area) * (isOutside ? -1 : 1)
    const found: number[] = []
    for (let i = 0; i < corners; i++) {
      const [[ux, uy], [vx, vy]] = [(i || corners) - 1, i + 1].map((j) => {
        const length = distance(x[j] - x[i], y[j] - y[i])
        return [(x[j] - x[i]) / length, (y[j] - y[i]) / length]
      })
      if (sense * (vx * uy - vy * ux) <= 0) continue
      found.push(i)
      this.edges.push(ux, uy, vx, vy)
    }
    return found
  }
}

/** `Math.hypot` is many times slower. */
export function distance(dx: number, dy: number): number {
  return Math.sqrt(dx * dx + dy * dy)
}

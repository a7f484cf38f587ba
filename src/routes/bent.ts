import { distance, type Point } from '../geometry/segments.ts'
import { BentSearch } from './bentSearch.ts'
import { Corners } from './corners.ts'
import { Horizon } from './horizon.ts'
import type { End } from './obstacles.ts'
import { outermost } from './outermost.ts'
import { Pockets } from './pockets.ts'
import { NOTHING, type Terrain } from './terrain.ts'

/** From this many corners of polygons, it pays to look for a taut route first. */
const MANY_CORNERS = 100
/** An end that reaches no more corners than this is found to be shut in before the whole board is searched. */
const SMALL_POCKET = 60

/** Finds bent routes by A* among the corners in an ellipse round the two ends, which widens until it holds one. */
export class BentFinder {
  private readonly terrain: Terrain
  private readonly corners: Corners
  private readonly pockets: Pockets
  private readonly horizon: Horizon
  /** That of the polygons alone, if there are clearances too. */
  private readonly taut?: BentFinder

  constructor(terrain: Terrain) {
    const { board, regions, clearance } = (this.terrain = terrain)
    this.corners = new Corners(terrain)
    this.pockets = new Pockets(this.corners)
    this.horizon = new Horizon(board.tolerance)
    const isIntricate = regions.some(({ corners }) => corners >= MANY_CORNERS)
    if (clearance > 0 && isIntricate && regions.every((region) => region.isSimple))
      this.taut = new BentFinder(terrain.withoutPins())
  }

  /** For ends that do not see each other. */
  find(from: End, to: End): Point[][] {
    const { terrain, taut } = this
    if (taut && taut.terrain.blocker(from.x, from.y, to.x, to.y, -1, -1) !== NOTHING) {
      // No curve round the polygons is shorter than these, so they are the answer unless a pin is in their way.
      const routes = taut.find(from, to)
      if (routes.every((bends) => terrain.allows(from, bends, to))) return routes
    }
    return this.search(from, to)
  }

  private search(from: End, to: End): Point[][] {
    const { terrain, corners, pockets, horizon } = this
    const { box, meter, clearance, board } = terrain
    const span = distance(to.x - from.x, to.y - from.y)
    const across = distance(box.maxX - box.minX, box.maxY - box.minY)
    const began = meter.work
    let detour = Math.max(clearance > 0 ? Math.min(clearance / 2, span / 4) : span / 4, across * 1e-6)
    for (let isProbed = false; !pockets.part(from, to); detour *= 3) {
      const limit = detour > 2 * across ? Infinity : span + detour
      const search = new BentSearch(corners, horizon, from, to, limit)
      search.advance()
      const start = search.found
      if (start) return outermost({ start, after: ({ next }) => next }, to, board.tolerance)
      const spent = meter.work - began
      let isHopeless = limit === Infinity
      if (!isHopeless && !isProbed && spent > 40 * corners.count + 20_000) {
        isProbed = true
        const reverse = new BentSearch(corners, horizon, to, from, Infinity)
        isHopeless = reverse.advance(SMALL_POCKET) && !reverse.found
      }
      if (!isHopeless) continue
      pockets.explore(from, to, 4 * (meter.work - began))
      break
    }
    return []
  }
}

/** No bent route is longer whose ends are at most `span` apart. */
export function longestBent({ regions, clearances, board, box }: Terrain, span: number): number {
  if (clearances.length === 0 && regions.every((region) => region.isSimple)) {
    // It is the shortest of all curves, and one curve follows the straight line and goes round what it meets.
    let outlines = 0
    for (const { x, y, corners } of regions)
      for (let i = 0; i < corners; i++) outlines += distance(x[i + 1] - x[i], y[i + 1] - y[i])
    return span + outlines
  }
  // It bends at no corner twice.
  const bends = regions.reduce((sum, { corners }) => sum + corners, 8 * clearances.length * board.pinCount)
  return (bends + 1) * distance(box.maxX - box.minX, box.maxY - box.minY)
}

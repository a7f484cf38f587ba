import type { Board } from '../board/board.ts'
import type { Routing } from '../board/types.ts'
import type { Point } from '../geometry/segments.ts'
import { BentFinder, longestBent } from './bent.ts'
import type { End, Obstacle } from './obstacles.ts'
import { ells, longestRightAngle, RightAngleFinder } from './rightAngle.ts'
import { type Meter, Terrain } from './terrain.ts'

/** A finder can hold many megabytes, and each net may have obstacles of its own. */
const MOST_FINDERS_KEPT = 16

/**
 * Finds the candidate routes of one routing. Each is given by its bends, from the lower pin `a` to pin `b`.
 * Nothing is built until a wire needs it, and no answer depends on what was asked before.
 */
export class Router implements Meter {
  /** The work done so far, in units of about 50 ns. */
  work = 0
  private readonly isBent: boolean
  private readonly board: Board
  private readonly obstacles: Obstacle[]
  /** For each net, that of its wires and then that of its jumpers. */
  private readonly terrainOf: (Terrain | undefined)[] = []
  /** Nets with the same obstacles share one. */
  private readonly terrains = new Map<string, Terrain>()
  private readonly finders = new Map<Terrain, BentFinder | RightAngleFinder>()

  constructor(routing: Exclude<Routing, 'straight'>, board: Board, obstacles: Obstacle[]) {
    this.isBent = routing === 'bent'
    this.board = board
    this.obstacles = obstacles
  }

  /** The shortest routes with the fewest bends: the leftmost and the rightmost, or just one, or none. */
  find(a: number, b: number, jumper: boolean): Point[][] {
    return this.findBetween(this.end(a), this.end(b), this.board.netOf[a], jumper)
  }

  findBetween(from: End, to: End, net: number, jumper: boolean): Point[][] {
    const direct = this.directBetween(from, to)
    this.work += 20
    if (this.obstacles.length === 0) return direct
    const terrain = this.terrain(net, jumper)
    const free = direct.filter((bends) => terrain.allows(from, bends, to))
    return free.length > 0 || terrain.buries(from, to) ? free : this.finder(terrain).find(from, to)
  }

  /** The routes that the pair would have with nothing in the way. */
  direct(a: number, b: number): Point[][] {
    return this.directBetween(this.end(a), this.end(b))
  }

  /** No route in this net is longer. */
  longest(net: number): number {
    const span = this.board.across(net) * (this.isBent ? 1 : Math.SQRT2)
    // The bounds grow with the obstacles, so that of a wire holds for a jumper too.
    const terrain = this.terrain(net, false)
    if (terrain.regions.length + terrain.clearances.length === 0) return span
    return this.isBent ? longestBent(terrain, span) : longestRightAngle(terrain)
  }

  private end(pin: number): End {
    return { x: this.board.x[pin], y: this.board.y[pin], pin }
  }

  private directBetween(from: End, to: End): Point[][] {
    return this.isBent ? [[]] : ells(from, to, this.board.tolerance)
  }

  private terrain(net: number, jumper: boolean): Terrain {
    const place = 2 * net + Number(jumper)
    let terrain = this.terrainOf[place]
    if (terrain) return terrain
    const own: Obstacle[] = []
    const names = new Set<string>()
    this.obstacles.forEach((obstacle, i) => {
      if (obstacle.nets?.includes(net) === false || (jumper && 'clearance' in obstacle)) return
      own.push(obstacle)
      if ('clearance' in obstacle) names.add(`r${obstacle.clearance}`)
      else if (obstacle.nets) names.add(`${i}`)
    })
    this.work += this.obstacles.length
    const key = [...names].join()
    terrain = this.terrains.get(key) ?? new Terrain(this.board, own, this)
    this.terrains.set(key, terrain)
    return (this.terrainOf[place] = terrain)
  }

  private finder(terrain: Terrain): BentFinder | RightAngleFinder {
    let finder = this.finders.get(terrain)
    if (finder) return finder
    if (this.finders.size >= MOST_FINDERS_KEPT) this.finders.delete(this.finders.keys().next().value!)
    finder = this.isBent ? new BentFinder(terrain) : new RightAngleFinder(terrain)
    this.finders.set(terrain, finder)
    return finder
  }
}

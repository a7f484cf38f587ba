import type { Region } from '../geometry/region.ts'
import { distance, pointToSegment } from '../geometry/segments.ts'

/** How many sectors a whole turn is split into. It is a power of two. */
const SECTORS = 256
/** A shadow must overlap a sector by this share of it on both sides, so that no rounding can matter. */
const OVERLAP = 0.02
/** How far an outline is followed each way from the edge that blocked a run. */
const MOST_EDGES = 48

/** A stand-in for the angle, in sectors. It rises from X towards Y. */
function bearing(dx: number, dy: number): number {
  const share = dx / (Math.abs(dx) + Math.abs(dy))
  return (SECTORS / 4) * (dy < 0 ? 1 + share : 3 - share)
}

/**
 * What is known to be out of sight from one point. It may miss a hidden place, and never hides a visible one.
 * Places are given relative to the point.
 */
export class Horizon {
  /** In each sector, every run that is longer than this is blocked. */
  private readonly depth = new Float64Array(SECTORS).fill(Infinity)
  private isClear = true
  /** Shadows are cast only by what is at least this large and this far, and so well clear of the tolerance. */
  private readonly least: number
  private x = 0
  private y = 0

  constructor(tolerance: number) {
    this.least = 1e5 * tolerance
  }

  moveTo(x: number, y: number): void {
    this.x = x
    this.y = y
    if (!this.isClear) this.depth.fill(Infinity)
    this.isClear = true
  }

  hides(dx: number, dy: number, run: number): boolean {
    return !this.isClear && run > this.depth[bearing(dx, dy) & (SECTORS - 1)]
  }

  hidesDisc(dx: number, dy: number, away: number, radius: number): boolean {
    if (this.isClear || away <= radius) return false
    const tangent = Math.sqrt(away * away - radius * radius)
    const last = bearing(dx * tangent - dy * radius, dy * tangent + dx * radius) & (SECTORS - 1)
    for (let sector = bearing(dx * tangent + dy * radius, dy * tangent - dx * radius); ; sector++) {
      sector &= SECTORS - 1
      if (away - radius <= this.depth[sector]) return false
      if (sector === last) return true
    }
  }

  /** A pin's clearance, by the pin's place on the board. */
  shadeDisc(x: number, y: number, radius: number): void {
    const dx = x - this.x
    const dy = y - this.y
    const away = distance(dx, dy)
    if (away <= radius || radius < this.least) return
    const tangent = Math.sqrt(away * away - radius * radius)
    const first = bearing(dx * tangent + dy * radius, dy * tangent - dx * radius)
    const last = bearing(dx * tangent - dy * radius, dy * tangent + dx * radius)
    this.shade(first, last < first - 1 ? last + SECTORS : last, away)
  }

  /** The inside of the corner that the point is, from edge U round to edge V. */
  shadeCorner(ux: number, uy: number, vx: number, vy: number): void {
    if (Math.min(distance(ux, uy), distance(vx, vy)) < this.least) return
    const first = bearing(ux, uy)
    const last = bearing(vx, vy)
    this.shade(first, last < first - OVERLAP ? last + SECTORS : last, this.least)
  }

  /** A simple outline near one of its edges. A run that has one stretch of it pass right across enters the region. */
  shadeOutline({ x, y, corners }: Region, edge: number): void {
    const { least } = this
    const start = bearing(x[edge] - this.x, y[edge] - this.y)
    const near = distance(x[edge] - this.x, y[edge] - this.y)
    let low = start
    let high = start
    let depth = near
    for (let step = 1; step >= -1; step -= 2) {
      for (let k = 0, i = edge, angle = start; k < Math.min(MOST_EDGES, corners - 1); k++) {
        const j = (i + step + corners) % corners
        const dx = x[j] - this.x
        const dy = y[j] - this.y
        const away = distance(dx, dy)
        // Shadows that start much further off hide little, and would put back those still to be cast.
        if (k > 0 && away > 2 * depth) break
        if (pointToSegment(this.x, this.y, x[i], y[i], x[j], y[j]) < least + 1e-6 * away) break
        const next = bearing(dx, dy)
        angle = next + SECTORS * Math.round((angle - next) / SECTORS)
        depth = Math.max(depth, away)
        if (angle > high) this.shade(Math.max(low, high - 1 - 2 * OVERLAP), (high = angle), depth + least)
        else if (angle < low) this.shade(angle, Math.min(high, low + 1 + 2 * OVERLAP), depth + least)
        low = Math.min(low, angle)
        i = j
      }
    }
  }

  private shade(first: number, last: number, beyond: number): void {
    const { depth } = this
    for (let sector = Math.ceil(first + OVERLAP); sector + 1 + OVERLAP <= last; sector++)
      if (beyond < depth[sector & (SECTORS - 1)]) depth[sector & (SECTORS - 1)] = beyond
    this.isClear = false
  }
}

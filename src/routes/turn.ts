/** A line that misses grazing a corner by this many radians is still tested. */
export const DOUBT = 1e-6

/**
 * The directions in which a taut route can leave a corner: from straight on, round to the corner's edge.
 * If it bent the other way, cutting the bend would shorten it.
 */
export class Turn {
  /** Two unit vectors, each square to one side of the wedge and pointing out of it. */
  private readonly ax: number
  private readonly ay: number
  private readonly bx: number
  private readonly by: number
  private readonly slope: number
  private readonly margin: number

  /** D is the unit vector of a run this long, and E that of the edge. `side` is the sign of the turn from D to E. */
  constructor(dx: number, dy: number, run: number, ex: number, ey: number, side: number, tolerance: number) {
    this.ax = side * dy
    this.ay = -side * dx
    this.bx = -side * ey
    this.by = side * ex
    this.margin = 8 * tolerance
    this.slope = 2 * DOUBT + this.margin / run
  }

  /** Whether it misses a disc, whose centre is given from the corner. In doubt, it does not. */
  misses(dx: number, dy: number, away: number, radius: number): boolean {
    const out = Math.max(this.ax * dx + this.ay * dy, this.bx * dx + this.by * dy)
    return out > radius + this.slope * (away + radius) + this.margin
  }
}

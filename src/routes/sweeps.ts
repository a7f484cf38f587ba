/** The smallest block has 2 ** this many lines, and each larger one as many of the next smaller. */
export const BLOCK_BITS = 3
const MOST_KEPT = 4

/** A walk that crossed a whole block of lines. Each lane that it met has an entry that is at least as good. */
export interface Sweep {
  /** Where the walk's own line lies, and the stretch round it that all those lanes cover. */
  offset: number
  low: number
  high: number
  /** Of the way onto the block's first line. */
  length: number
  bends: number
  earlier: Sweep | undefined
}

/** Lets a walk skip the blocks of lines where a parallel one did as well. Without it, a curve costs the square of its corners. */
export class Sweeps {
  private readonly latest = new Map<number, Sweep>()
  private readonly tolerance: number

  constructor(tolerance: number) {
    this.tolerance = tolerance
  }

  /** A sweep from whose line each lane of the block leads to this walk's line at no greater cost. */
  outdoing(block: number, offset: number, length: number, bends: number): Sweep | undefined {
    for (let sweep = this.latest.get(block); sweep; sweep = sweep.earlier) {
      if (offset < sweep.low || offset > sweep.high) continue
      const spare = length - sweep.length - Math.abs(offset - sweep.offset)
      if (spare > 2 * this.tolerance || (spare >= -this.tolerance / 4 && sweep.bends <= bends)) return sweep
    }
    return undefined
  }

  add(block: number, offset: number, low: number, high: number, length: number, bends: number): void {
    let sweep: Sweep | undefined = { offset, low, high, length, bends, earlier: this.latest.get(block) }
    this.latest.set(block, sweep)
    for (let kept = 1; sweep && kept < MOST_KEPT; kept++) sweep = sweep.earlier
    if (sweep) sweep.earlier = undefined
  }
}

// The long-step ratio test of the dual simplex method, with Harris's tolerance. The duals move on past a
// variable's breakpoint, and the variable flips to its other bound, for as long as the objective still rises.

/** A smaller pivot would lose too much accuracy. */
const LEAST_PIVOT = 1e-7

export class RatioTest {
  /** The variables to flip are the first `flips` of these. */
  readonly variable: Int32Array
  flips = 0
  /** If no variable enters: the objective rises at this rate for ever, from this step on. */
  slope = 0
  step = 0
  private count = 0
  private readonly rate: Float64Array
  private readonly room: Float64Array
  private readonly range: Float64Array

  constructor(variables: number) {
    this.variable = new Int32Array(variables)
    this.rate = new Float64Array(variables)
    this.room = new Float64Array(variables)
    this.range = new Float64Array(variables)
  }

  /** Finds the variables whose reduced costs near 0 as the duals move: how fast, from how far, and their ranges. */
  collect(
    sign: number,
    direction: Int8Array,
    pivotRow: Float64Array,
    reduced: Float64Array,
    lower: Float64Array,
    upper: Float64Array,
  ): void {
    const { variable, rate, room, range } = this
    let count = 0
    // Without a branch, as half of them qualify at random.
    for (let v = 0; v < pivotRow.length; v++) {
      variable[count] = v
      count += +(sign * direction[v] * pivotRow[v] > LEAST_PIVOT)
    }
    for (let k = 0; k < count; k++) {
      const v = variable[k]
      rate[k] = Math.abs(pivotRow[v])
      room[k] = direction[v] * reduced[v]
      range[k] = upper[v] - lower[v]
    }
    this.count = count
  }

  /** The variable that enters, or -1. The objective first rises at `slope`. */
  choose(slope: number, tolerance: number, leastSlope: number): number {
    const { rate, room, range } = this
    const end = this.nearest(slope, tolerance)
    let [passed, fallback, fallbackFlips] = [0, -1, 0]
    this.step = 0
    while (passed < end) {
      const first = passed
      this.step = this.firstStep(first, end, tolerance)
      passed = this.gather(first, end, this.step)
      let best = first
      for (let k = first; k < passed; k++) {
        slope -= rate[k] * range[k]
        if (rate[k] > rate[best] || (rate[k] === rate[best] && room[k] < room[best])) best = k
      }
      // A shorter step is better than a far smaller pivot.
      if (fallback < 0 || rate[best] > 0.01 * Math.min(1, rate[fallback]))
        [fallback, fallbackFlips] = [best, first]
      if (slope > leastSlope) continue
      this.flips = fallbackFlips
      return this.variable[fallback]
    }
    this.slope = slope
    return -1
  }

  /** Brings enough of the nearest breakpoints to the front to use the slope up, and returns how many. */
  private nearest(slope: number, tolerance: number): number {
    const { count, rate, range } = this
    let passed = 0
    while (passed < count && slope > 0) {
      const first = passed
      passed = this.gather(first, count, 4 * this.firstStep(first, count, tolerance))
      for (let k = first; k < passed; k++) slope -= rate[k] * range[k]
    }
    return passed
  }

  private firstStep(first: number, end: number, tolerance: number): number {
    const { rate, room } = this
    let step = Infinity
    for (let k = first; k < end; k++) {
      const most = Math.max(0, room[k]) + tolerance
      if (most < step * rate[k]) step = most / rate[k]
    }
    return step * (1 + 1e-14)
  }

  /** Moves the breakpoints up to `step` to `first` and after, and returns where they end. */
  private gather(first: number, end: number, step: number): number {
    const { variable, rate, room, range } = this
    for (let k = first; k < end; k++) {
      if (room[k] > step * rate[k]) continue
      const v = variable[k]
      const a = rate[k]
      const d = room[k]
      const r = range[k]
      variable[k] = variable[first]
      rate[k] = rate[first]
      room[k] = room[first]
      range[k] = range[first]
      variable[first] = v
      rate[first] = a
      room[first] = d
      range[first++] = r
    }
    return first
  }
}

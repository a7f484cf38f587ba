// The revised dual simplex method with steepest-edge pricing (Forrest and Goldfarb 1992). Every variable has
// two finite bounds, so any basis is made dual feasible by flips, and there is no first phase.
// It is ours so that it can stop after any pivot, and needs no loading: docs/bounds.md has the reasons.
import { BasisFactors, MOST_UPDATES } from './basisFactors.ts'
import {
  AT_LOWER,
  AT_UPPER,
  BASIC,
  type LinearProgram,
  type LinearSolver,
  type Outcome,
  type Solution,
} from './linearSolver.ts'
import { RatioTest } from './ratioTest.ts'
import { SparseVectors } from './sparse.ts'

const FEASIBLE_WITHIN = 1e-7

export class DualSimplex implements LinearSolver {
  private ownWork = 0
  private program!: LinearProgram
  private lower!: Float64Array
  private upper!: Float64Array
  /** The columns of all variables. A row's own is -1 in that row, so that each row sums to 0. */
  private readonly columns = new SparseVectors()
  private readonly factors = new BasisFactors()
  private ratioTest = new RatioTest(0)
  /** By variable. A basic one has a value of 0 here, and none that is basic or fixed has a direction to move in. */
  private value!: Float64Array
  private reduced!: Float64Array
  private direction!: Int8Array
  private pivotRow!: Float64Array
  /** By place in the basis. */
  private head!: Int32Array
  private basic!: Float64Array
  private weight!: Float64Array
  private inverseRow!: Float64Array
  private entering!: Float64Array
  /** What the flips take from each basic variable, and what updates the weights. */
  private flipped!: Float64Array
  private edges!: Float64Array
  private objective = 0
  /** With no solution, the duals may go this far along `inverseRow`, which takes the objective past its limit. */
  private rayStep = 0
  private isStale = false

  get work(): number {
    return this.ownWork + this.factors.work
  }

  load(program: LinearProgram): void {
    const { rows, cost, lower, upper, status } = (this.program = program)
    const columns = this.columns.transpose(rows, cost.length)
    for (let row = 0; row < rows.count; row++) {
      columns.push(row, -1)
      columns.close()
    }
    if (this.ratioTest.variable.length < columns.count) this.ratioTest = new RatioTest(2 * columns.count)
    this.lower = lower
    this.upper = upper
    this.value = lower.map((least, v) => (status[v] === AT_UPPER ? upper[v] : least))
    this.reduced = new Float64Array(columns.count)
    this.direction = new Int8Array(columns.count)
    this.pivotRow = new Float64Array(columns.count)
    ;[this.basic, this.weight, this.inverseRow, this.entering, this.flipped, this.edges] = [
      0, 0, 0, 0, 0, 0,
    ].map(() => new Float64Array(rows.count))
    this.ownWork += 6 * rows.size
    this.factor(
      [...status.keys()].filter((v) => status[v] === BASIC),
      program.weight,
    )
  }

  run(limit: number, pivots: number): Outcome {
    const { factors } = this
    for (let pivot = 0; pivot < pivots; pivot++) {
      // Half of the updates are kept for probes.
      const isSlow =
        factors.updates >= MOST_UPDATES / 2 || (factors.updates > 30 && factors.growth > 2 * factors.size)
      if (this.isStale || isSlow) this.factor([...this.head], this.weightsByVariable())
      const outcome = this.pivot(limit)
      if (outcome !== 'unfinished') return outcome
    }
    return 'unfinished'
  }

  solution(): Solution {
    const { head, upper, lower, inverseRow, rayStep } = this
    const values = this.value.slice()
    const status = Uint8Array.from(values, (value, v) =>
      value === upper[v] && value > lower[v] ? AT_UPPER : AT_LOWER,
    )
    head.forEach((v, place) => {
      values[v] = this.basic[place]
      status[v] = BASIC
    })
    const duals = this.duals().map((dual, row) => dual + rayStep * inverseRow[row])
    return { values, status, duals, weight: this.weightsByVariable() }
  }

  probe(lower: Float64Array, upper: Float64Array, limit: number, pivots: number): number {
    const { value, reduced, direction, head, basic, weight, objective, isStale, factors } = this
    const { updates } = factors
    const kept = {
      value,
      reduced,
      direction,
      head,
      basic,
      weight,
      objective,
      isStale,
      rayStep: 0,
      lower: this.lower,
      upper: this.upper,
    }
    Object.assign(this, {
      lower,
      upper,
      value: value.slice(),
      reduced: reduced.slice(),
      direction: direction.slice(),
    })
    Object.assign(this, { head: head.slice(), basic: basic.slice(), weight: weight.slice() })
    this.placeVariables()
    let outcome: Outcome = 'unfinished'
    for (
      let pivot = 0;
      pivot < Math.min(pivots, MOST_UPDATES / 2) && outcome === 'unfinished' && !this.isStale;
      pivot++
    )
      outcome = this.pivot(limit)
    const reached = outcome === 'limit' ? Math.max(limit, this.objective) : this.objective
    Object.assign(this, kept)
    factors.undo(updates)
    return reached
  }

  private weightsByVariable(): Float64Array {
    const weights = new Float64Array(this.value.length).fill(1)
    this.head.forEach((v, place) => (weights[v] = this.weight[place]))
    return weights
  }

  private duals(): Float64Array {
    const { cost } = this.program
    const duals = Float64Array.from(this.head, (v) => (v < cost.length ? cost[v] : 0))
    this.factors.solveTransposed(duals)
    return duals
  }

  private factor(variables: number[], weights: Float64Array): void {
    const { columns, reduced } = this
    const { cost } = this.program
    this.head = this.factors.factor(columns, variables, cost.length)
    this.head.forEach((v, place) => (this.weight[place] = weights[v] || this.computeInverseRow(place)))
    const duals = this.duals()
    for (let v = 0; v < reduced.length; v++)
      reduced[v] = (v < cost.length ? cost[v] : 0) - columns.dot(duals, v)
    this.ownWork += 2 * columns.size
    this.isStale = false
    this.placeVariables()
  }

  /** Puts each variable that is not basic at the bound that its reduced cost asks for, and solves for the rest. */
  private placeVariables(): void {
    const { value, reduced, direction, lower, upper, head, columns } = this
    const doubt = 50 * this.program.tolerance
    const basic = this.basic.fill(0)
    direction.fill(1)
    for (const v of head) value[v] = reduced[v] = direction[v] = 0
    this.objective = this.rayStep = 0
    for (let v = 0; v < value.length; v++) {
      if (direction[v] === 0) continue
      const atUpper = Math.abs(reduced[v]) > doubt ? reduced[v] < 0 : value[v] === upper[v]
      value[v] = atUpper ? upper[v] : lower[v]
      direction[v] = lower[v] === upper[v] ? 0 : atUpper ? -1 : 1
      if (direction[v] * reduced[v] < 0) reduced[v] = 0
      if (value[v] === 0) continue
      columns.addTo(basic, v, -value[v])
      this.objective += reduced[v] * value[v]
    }
    this.factors.solve(this.entering.fill(0), basic, this.edges.fill(0))
    this.ownWork += 10 * value.length + this.factors.size
  }

  /** The place of the variable that is furthest outside its bounds, by the steepest edge; or -1. */
  private leavingPlace(): number {
    const { head, basic, weight, lower, upper } = this
    let chosen = -1
    let best = 0
    for (let place = 0; place < head.length; place++) {
      const under = lower[head[place]] - basic[place]
      const over = basic[place] - upper[head[place]]
      // Written without a choice between the two, which could not be foreseen.
      const outside = 0.5 * (under + Math.abs(under) + over + Math.abs(over))
      if (outside * outside <= best * weight[place] + FEASIBLE_WITHIN ** 2) continue
      best = (outside * outside) / weight[place]
      chosen = place
    }
    return chosen
  }

  private pivot(limit: number): Outcome {
    const { head, basic, lower, upper, reduced, direction, pivotRow, ratioTest, factors } = this
    this.rayStep = 0
    if (this.objective > limit) return 'limit'
    const place = this.leavingPlace()
    if (place < 0) return 'optimal'
    const leaving = head[place]
    const sign = basic[place] < lower[leaving] ? -1 : 1
    const bound = sign < 0 ? lower[leaving] : upper[leaving]
    this.computePivotRow(place)
    ratioTest.collect(sign, direction, pivotRow, reduced, lower, upper)
    const variable = ratioTest.choose(
      Math.abs(basic[place] - bound),
      this.program.tolerance,
      FEASIBLE_WITHIN / 2,
    )
    if (variable < 0) {
      this.rayStep = sign * (ratioTest.step + (1.5 * (limit - this.objective) + 1) / ratioTest.slope)
      return 'limit'
    }
    const entering = this.entering.fill(0)
    this.columns.addTo(entering, variable, 1)
    const flipped = this.flipped.fill(0)
    for (let k = 0; k < ratioTest.flips; k++) {
      const v = ratioTest.variable[k]
      this.columns.addTo(flipped, v, direction[v] * (upper[v] - lower[v]))
    }
    this.edges.set(this.inverseRow)
    factors.solve(entering, flipped, this.edges)
    // The pivot is known from its row and from its column. If the two differ, rounding has built up.
    this.isStale = !(Math.abs(entering[place] - pivotRow[variable]) <= 1e-6 * Math.abs(entering[place]))
    if (this.isStale) return 'unfinished'
    this.flip()
    this.exchange(place, variable, bound, -sign)
    this.ownWork += 5 * pivotRow.length + 25 * head.length + 3 * (factors.size + factors.growth)
    return 'unfinished'
  }

  /** Returns its squared length, which is the place's steepest-edge weight. */
  private computeInverseRow(place: number): number {
    const inverseRow = this.inverseRow.fill(0)
    inverseRow[place] = 1
    this.factors.solveTransposed(inverseRow, place)
    let weight = 0
    for (let row = 0; row < inverseRow.length; row++) weight += inverseRow[row] * inverseRow[row]
    return weight
  }

  private computePivotRow(place: number): void {
    const { rows, cost } = this.program
    const { inverseRow } = this
    const pivotRow = this.pivotRow.fill(0)
    this.weight[place] = this.computeInverseRow(place)
    for (let row = 0; row < inverseRow.length; row++) {
      const factor = inverseRow[row]
      if (Math.abs(factor) < 1e-12) continue
      rows.addTo(pivotRow, row, factor)
      pivotRow[cost.length + row] = -factor
      this.ownWork += rows.start[row + 1] - rows.start[row]
    }
  }

  private flip(): void {
    const { value, direction, lower, upper, ratioTest } = this
    for (let k = 0; k < ratioTest.flips; k++) {
      const v = ratioTest.variable[k]
      value[v] = direction[v] > 0 ? upper[v] : lower[v]
      direction[v] *= -1
    }
  }

  /** `variable` takes a place in the basis, whose holder goes to `bound`, free to move in direction `away`. */
  private exchange(place: number, variable: number, bound: number, away: number): void {
    const { head, basic, weight, value, reduced, direction, pivotRow, entering, flipped, edges, factors } =
      this
    const leaving = head[place]
    const pivot = entering[place]
    const primalStep = (basic[place] - flipped[place] - bound) / pivot
    const dualStep = direction[variable] * reduced[variable] > 0 ? reduced[variable] / pivotRow[variable] : 0
    const own = weight[place]
    const inverse = 1 / pivot
    for (let i = 0; i < basic.length; i++) {
      const ratio = entering[i] * inverse
      basic[i] -= flipped[i] + primalStep * entering[i]
      const next = weight[i] + ratio * (ratio * own - 2 * edges[i])
      weight[i] = next > 1e-4 ? next : 1e-4
    }
    weight[place] = Math.max(1e-4, own / (pivot * pivot))
    basic[place] = value[variable] + primalStep
    head[place] = variable
    value[variable] = direction[variable] = 0
    value[leaving] = bound
    direction[leaving] = this.lower[leaving] === this.upper[leaving] ? 0 : away
    let objective = 0
    for (let v = 0; v < reduced.length; v++) objective += (reduced[v] -= dualStep * pivotRow[v]) * value[v]
    reduced[variable] = 0
    this.objective = objective
    factors.replace(place)
  }
}

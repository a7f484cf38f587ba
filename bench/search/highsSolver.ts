// HiGHS in the place of the search's own solver of linear programmes.
import type loadHighs from 'highs'
import {
  AT_LOWER,
  AT_UPPER,
  BASIC,
  type LinearProgram,
  type LinearSolver,
  type Outcome,
  type Solution,
} from '../../src/search/simplex/linearSolver.ts'

export type Highs = Awaited<ReturnType<typeof loadHighs>>
type Model = ReturnType<Highs['createModel']>

const NO_PIVOT_LIMIT = 1e9
/** How far the prices go along the ray of a programme with no solution. */
const RAY_STEP = 1e4

/** It solves each programme in one call, and so is spared the stops that a pause would need. */
export class HighsSolver implements LinearSolver {
  work = 0
  private readonly highs: Highs
  private model?: Model
  private program!: LinearProgram
  private solved?: ReturnType<Model['getBasis']>

  constructor(highs: Highs) {
    this.highs = highs
  }

  load(program: LinearProgram): void {
    const { rows, cost, lower, upper, status, tolerance } = (this.program = program)
    const { basisStatus } = this.highs.constants
    const [numCols, numRows] = [cost.length, rows.count]
    this.dispose()
    this.model = this.highs.createModel({
      numCols,
      numRows,
      colCost: cost,
      colLower: lower.slice(0, numCols),
      colUpper: upper.slice(0, numCols),
      rowLower: lower.slice(numCols),
      rowUpper: upper.slice(numCols),
      matrix: {
        format: 'csr',
        numRows,
        numCols,
        starts: rows.start.slice(0, numRows + 1),
        indices: rows.index.slice(0, rows.size),
        values: rows.value.slice(0, rows.size),
      },
    })
    this.model.options.set({
      output_flag: false,
      presolve: 'off',
      dual_feasibility_tolerance: Math.max(1e-10, tolerance),
    })
    const basis = Int32Array.from(status, (own) =>
      own === BASIC ? basisStatus.basic : own === AT_UPPER ? basisStatus.upper : basisStatus.lower,
    )
    this.model.setBasis({ colStatus: basis.slice(0, numCols), rowStatus: basis.slice(numCols) })
  }

  run(limit: number): Outcome {
    const outcome = this.solve(limit, NO_PIVOT_LIMIT)
    this.solved = this.model!.getBasis()
    return outcome
  }

  solution(): Solution {
    const model = this.model!
    const { basisStatus, modelStatus } = this.highs.constants
    const { colValue, rowValue, rowDual } = model.getSolution()
    const { colStatus, rowStatus } = this.solved!
    const ray = model.getModelStatus() === modelStatus.infeasible ? model.getDualRay() : undefined
    const status = Uint8Array.from([...colStatus, ...rowStatus], (own) =>
      own === basisStatus.basic ? BASIC : own === basisStatus.upper ? AT_UPPER : AT_LOWER,
    )
    return {
      values: Float64Array.from([...colValue, ...rowValue]),
      duals: Float64Array.from(rowDual, (dual, row) => dual + RAY_STEP * (ray?.values[row] ?? 0)),
      status,
      weight: new Float64Array(status.length),
    }
  }

  probe(lower: Float64Array, upper: Float64Array, limit: number, pivots: number): number {
    const model = this.model!
    const { program } = this
    const columns = program.cost.length
    const changed = [...lower.keys()].filter(
      (v) => lower[v] !== program.lower[v] || upper[v] !== program.upper[v],
    )
    const bound = (least: Float64Array, most: Float64Array): void => {
      for (const v of changed) {
        if (v < columns) model.changeColBounds(v, least[v], most[v])
        else model.changeRowBounds(v - columns, least[v], most[v])
      }
    }
    bound(lower, upper)
    const cost = this.solve(limit, pivots) === 'limit' ? limit : model.getObjectiveValue()
    bound(program.lower, program.upper)
    model.setBasis(this.solved)
    return cost
  }

  dispose(): void {
    this.model?.dispose()
    this.model = undefined
  }

  private solve(limit: number, pivots: number): Outcome {
    const model = this.model!
    const { modelStatus } = this.highs.constants
    const began = performance.now()
    model.options.set({ objective_bound: limit, simplex_iteration_limit: pivots })
    model.run()
    this.work += 1e6 * (performance.now() - began)
    const status = model.getModelStatus()
    if (status === modelStatus.optimal) return 'optimal'
    return status === modelStatus.iterationLimit ? 'unfinished' : 'limit'
  }
}

import loadHighs from 'highs'
import { Rulebook } from '../../src/constraints/rulebook.ts'
import { checkLayout } from '../../src/constraints/violations.ts'
import type { Design } from '../../src/design/types.ts'
import { costOf } from '../../src/routes/layouts.ts'
import { timed } from '../harness.ts'
import { ArcModel, wiringOf } from './arcModel.ts'
import type { PeerNews, PeerResult } from './highs.ts'
import type { Programme, Rows } from './programme.ts'

const highs = await loadHighs()
const { callbackType, modelStatus, variableType } = highs.constants

type Model = ReturnType<typeof highs.createModel>

function modelWithColumns({ costs, isChoice }: Programme): Model {
  const model = highs.createModel()
  model.options.set({ output_flag: false, mip_rel_gap: 1e-9 })
  model.addVars(
    new Float64Array(costs.length),
    Float64Array.from(isChoice, (choice) => (choice ? 1 : Infinity)),
  )
  const all = { kind: 'range', from: 0, to: costs.length - 1 } as const
  model.changeColsCost(all, costs)
  model.changeColsIntegrality(
    all,
    isChoice.map((choice) => (choice ? variableType.integer : variableType.continuous)),
  )
  return model
}

function addRows(
  model: Model,
  numCols: number,
  { count, lower, upper, starts, columns, factors }: Rows,
): void {
  model.addRows({
    lower: Float64Array.from(lower),
    upper: Float64Array.from(upper),
    matrix: {
      format: 'csr',
      numRows: count,
      numCols,
      starts: Int32Array.from(starts),
      indices: Int32Array.from(columns),
      values: Float64Array.from(factors),
    },
  })
}

/** Solves, adds the rows that the solution breaks, and solves again until it breaks none. */
export function solveByCuts(design: Design, seconds: number, tell?: (news: PeerNews) => void): PeerResult {
  const rules = new Rulebook(design)
  const arcs = new ArcModel(rules)
  const model = modelWithColumns(arcs.programme)
  const result: PeerResult = { status: 'unknown', lowerBound: 0, milliseconds: 0 }

  /** Keeps a solution's cost if it is a valid layout, and returns the rows that it breaks. */
  const judge = (values: ArrayLike<number>): Rows => {
    const chosen = arcs.chosenBy(values)
    const cuts = arcs.cutsFor(chosen)
    if (cuts.count > 0) return cuts
    const layout = rules.routes.layout(wiringOf(chosen))
    const [violation] = checkLayout(design, layout)
    if (violation) throw new Error(`${design.name}: in the layout from HiGHS, ${violation.message}`)
    result.status = 'feasible'
    result.bestCost = Math.min(result.bestCost ?? Infinity, costOf(layout))
    return cuts
  }

  /** The thread may be ended at any moment, so each gain is told at once. */
  const runSolver = (): void => {
    let began = performance.now() - result.milliseconds
    const report = (solving: boolean): void => {
      result.milliseconds = performance.now() - began
      tell?.({ result, solving })
    }
    model.zeroAllClocks()
    model.options.set('time_limit', seconds - result.milliseconds / 1000)
    report(true)
    model.run({
      [callbackType.mipImprovingSolution]({ data }) {
        report(false)
        began += timed(() => judge(data.mip_solution!)).milliseconds
        report(true)
      },
      [callbackType.mipInterrupt]({ data: { mip_dual_bound: bound = 0 } }) {
        if (!Number.isFinite(bound) || bound <= result.lowerBound) return
        result.lowerBound = bound
        report(true)
      },
    })
    report(false)
  }

  try {
    for (let rows = arcs.programme.rows; rows.count > 0 && result.milliseconds < seconds * 1000;) {
      addRows(model, arcs.programme.costs.length, rows)
      runSolver()
      const status = model.getModelStatus()
      if (status === modelStatus.infeasible) {
        result.status = 'infeasible'
        break
      }
      // Each round's programme lacks only rows, so its bound holds for the whole problem.
      const bound = Number(model.info.get('mip_dual_bound'))
      if (Number.isFinite(bound)) result.lowerBound = Math.max(result.lowerBound, bound)
      if (status === modelStatus.timeLimit) break
      if (status !== modelStatus.optimal) throw new Error(`${design.name}: HiGHS ended with status ${status}`)
      rows = judge(model.getSolution().colValue)
      if (result.bestCost! <= result.lowerBound * (1 + 1e-9) + 2e-6) {
        result.status = 'optimal'
        break
      }
      if (rows.count === 0) throw new Error(`${design.name}: the model for HiGHS misprices a layout`)
    }
    model.dispose()
  } catch (error) {
    // WebAssembly's own error, as when its memory is full.
    if (!(error instanceof Error && error.name === 'RuntimeError')) throw error
    result.failure = error.message
  }
  tell?.({ result, solving: false })
  return result
}

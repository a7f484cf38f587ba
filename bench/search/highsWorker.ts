import { parentPort, workerData } from 'node:worker_threads'
import loadHighs from 'highs'
import { Rulebook } from '../../src/constraints/rulebook.ts'
import { checkLayout } from '../../src/constraints/violations.ts'
import type { Design } from '../../src/design/types.ts'
import { timed } from '../harness.ts'
import { ArcModel, type Row } from './arcModel.ts'
import { CHAIN, designOf, scatteredPins } from './designs.ts'
import type { PeerResult } from './highs.ts'

const highs = await loadHighs()

/** Solves, adds the rows that the solution breaks, and solves again until it breaks none. */
function solve(design: Design, seconds: number): PeerResult {
  const rules = new Rulebook(design)
  const arcs = new ArcModel(rules)
  const { modelStatus, variableType } = highs.constants
  const model = highs.createModel()
  const addRows = (rows: Row[]): void => {
    let start = 0
    model.addRows({
      lower: Float64Array.from(rows, ({ lower }) => lower),
      upper: Float64Array.from(rows, ({ upper }) => upper),
      matrix: {
        format: 'csr',
        numRows: rows.length,
        numCols: arcs.columnCount,
        starts: Int32Array.from([0, ...rows.map(({ terms }) => (start += terms.length))]),
        indices: Int32Array.from(rows.flatMap(({ terms }) => terms.map(([column]) => column))),
        values: Float64Array.from(rows.flatMap(({ terms }) => terms.map(([, factor]) => factor))),
      },
    })
  }
  try {
    model.options.set({ output_flag: false, mip_rel_gap: 1e-9 })
    const upper = new Float64Array(arcs.columnCount).fill(Infinity).fill(1, 0, arcs.arcLengths.length)
    model.addVars(new Float64Array(arcs.columnCount), upper)
    arcs.arcLengths.forEach((length, arc) => {
      model.changeColCost(arc, length)
      model.changeColIntegrality(arc, variableType.integer)
    })
    let milliseconds = 0
    let rows = arcs.rows
    while (milliseconds < seconds * 1000) {
      addRows(rows)
      model.zeroAllClocks()
      model.options.set('time_limit', seconds - milliseconds / 1000)
      milliseconds += timed(() => model.run()).milliseconds
      const status = model.getModelStatus()
      if (status === modelStatus.infeasible) return { status: 'infeasible', milliseconds }
      if (status === modelStatus.timeLimit) break
      if (status !== modelStatus.optimal) throw new Error(`${design.name}: HiGHS ended with status ${status}`)
      const { colValue } = model.getSolution()
      const chosen = [...arcs.wires.keys()].filter(
        (wire) => colValue[2 * wire] + colValue[2 * wire + 1] > 0.5,
      )
      rows = arcs.cutsFor(chosen)
      if (rows.length > 0) continue
      const ends = (end: number): number[] => chosen.map((wire) => arcs.wires[wire][end])
      const { length, wires } = rules.routes.layout({ from: ends(0), to: ends(1) })
      const [violation] = checkLayout(design, wires)
      if (violation) throw new Error(`${design.name}: in the layout from HiGHS, ${violation.message}`)
      return { status: 'optimal', length, milliseconds }
    }
    return { status: 'unknown', milliseconds }
  } finally {
    model.dispose()
  }
}

// The solver's code is compiled as it first runs, which should not count against it.
solve(designOf('warm-up', scatteredPins(25, 0), CHAIN), 5)
parentPort!.postMessage(solve(workerData.design, workerData.seconds))

// The search's own dual simplex against HiGHS, on the very programmes that the search sets, from the same bases.
import loadHighs from 'highs'
import type { Design } from '../src/design/types.ts'
import { LINEAR } from '../src/search/guided/linear/policy.ts'
import { DualSimplex } from '../src/search/guided/linear/simplex/dualSimplex.ts'
import { AT_UPPER, BASIC, type LinearProgram } from '../src/search/guided/linear/simplex/linearSolver.ts'
import { SparseVectors } from '../src/search/guided/linear/simplex/sparse.ts'
import { Search } from '../src/search/search.ts'
import { duration, paragraph, type Section, table } from './harness.ts'
import { scatteredDesign } from './search/designs.ts'

type Highs = Awaited<ReturnType<typeof loadHighs>>

interface Solved {
  cost: number
  pivots: number
  milliseconds: number
}

const processorTime = (): number => process.cpuUsage().user / 1000

/** The first programmes of a design's search. */
export function programmesOf(design: Design, most: number): LinearProgram[] {
  const programmes: LinearProgram[] = []
  const usual = LINEAR.solver
  LINEAR.solver = () =>
    new (class extends DualSimplex {
      override load(program: LinearProgram): void {
        const columns = new SparseVectors().transpose(program.rows, program.cost.length)
        programmes.push({ ...program, rows: new SparseVectors().transpose(columns, program.rows.count) })
        super.load(program)
      }
    })()
  const search = new Search(design)
  while (!search.finished && programmes.length < most) search.run({ milliseconds: 10 })
  LINEAR.solver = usual
  return programmes
}

export function solveOwn(program: LinearProgram): Solved {
  const began = processorTime()
  const solver = new DualSimplex()
  solver.load(program)
  let [outcome, pivots] = [solver.run(1e9, 1), 0]
  for (; outcome === 'unfinished'; pivots++) outcome = solver.run(1e9, 1)
  const { values } = solver.solution()
  const cost =
    outcome === 'optimal' ? program.cost.reduce((sum, own, j) => sum + own * values[j], 0) : Infinity
  return { cost, pivots, milliseconds: processorTime() - began }
}

export function solveByHighs(highs: Highs, { rows, cost, lower, upper, status }: LinearProgram): Solved {
  const began = processorTime()
  const [numCols, numRows] = [cost.length, rows.count]
  const model = highs.createModel({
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
  model.options.set({ output_flag: false, presolve: 'off' })
  const { basisStatus, modelStatus } = highs.constants
  const basis = Int32Array.from(status, (own) =>
    own === BASIC ? basisStatus.basic : own === AT_UPPER ? basisStatus.upper : basisStatus.lower,
  )
  model.setBasis({ colStatus: basis.slice(0, numCols), rowStatus: basis.slice(numCols) })
  model.run()
  model.getSolution()
  const solved = {
    cost: model.getModelStatus() === modelStatus.optimal ? model.getObjectiveValue() : Infinity,
    pivots: Number(model.info.get('simplex_iteration_count')),
    milliseconds: processorTime() - began,
  }
  model.dispose()
  return solved
}

export default {
  title: 'Linear programmes, against HiGHS',
  async run({ quick, seed }) {
    const highs = await loadHighs()
    const designs = {
      '80 pins, 8 a branch, no crossings': scatteredDesign(80, seed, [
        { kind: 'maxBranchPins', source: 'P1', max: 8 },
        { kind: 'noCrossings' },
      ]),
      '60 pins within 5 hops': scatteredDesign(60, seed, [{ kind: 'maxHops', source: 'P1', max: 5 }]),
      'A chain of 500 pins': scatteredDesign(500, seed, [{ kind: 'maxDegree', max: 2 }]),
    }
    paragraph(
      'Processor time to load, solve and read the first programmes of each search, with both solvers warm. Their costs must agree.',
    )
    const row = table('Design', 'Programmes', 'Spanwire', 'Pivots', 'HiGHS', 'Pivots', 'Times faster')
    for (const [name, design] of Object.entries(designs)) {
      const programmes = programmesOf(design, quick ? 5 : 60)
      for (const program of programmes.slice(0, 10)) solveByHighs(highs, program)
      const both = [programmes.map(solveOwn), programmes.map((program) => solveByHighs(highs, program))]
      both[0].forEach(({ cost }, i) => {
        if (Math.abs(cost - both[1][i].cost) > 1e-6 * Math.min(cost, both[1][i].cost))
          throw new Error(`${name}: programme ${i + 1} costs ${cost}, but ${both[1][i].cost} by HiGHS`)
      })
      const total = (side: number, key: keyof Solved): number =>
        both[side].reduce((sum, solved) => sum + solved[key], 0)
      const [own, peer] = [total(0, 'milliseconds'), total(1, 'milliseconds')]
      row(
        name,
        programmes.length,
        duration(own),
        total(0, 'pivots'),
        duration(peer),
        total(1, 'pivots'),
        peer / own,
      )
    }
  },
} satisfies Section

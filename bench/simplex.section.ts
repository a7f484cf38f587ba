// The search's own dual simplex against HiGHS: within whole searches, and on single programmes from the same bases.
import loadHighs from 'highs'
import type { Design } from '../src/design/types.ts'
import { LINEAR } from '../src/search/guided/linear/policy.ts'
import { Search } from '../src/search/search.ts'
import { DualSimplex } from '../src/search/simplex/dualSimplex.ts'
import type { LinearProgram, LinearSolver } from '../src/search/simplex/linearSolver.ts'
import { SparseVectors } from '../src/search/simplex/sparse.ts'
import { duration, paragraph, type Section, table } from './harness.ts'
import { scatteredDesign } from './search/designs.ts'
import { type Highs, HighsSolver } from './search/highsSolver.ts'
import { longChain, windFarm } from './search/specialistDesigns.ts'

interface Solved {
  cost: number
  milliseconds: number
}

const MOST_MILLISECONDS = 20_000
const processorTime = (): number => process.cpuUsage().user / 1000
const totalTime = (list: Solved[]): number => list.reduce((sum, { milliseconds }) => sum + milliseconds, 0)
const withinHops = (pins: number, max: number, seed: number): Design =>
  scatteredDesign(pins, seed, [{ kind: 'maxHops', source: 'P1', max }])

function searchWith(design: Design, solver: () => LinearSolver, isEnough: () => boolean): Search {
  const usual = LINEAR.solver
  LINEAR.solver = solver
  const search = new Search(design)
  while (!search.finished && !isEnough()) search.run({ milliseconds: 10 })
  LINEAR.solver = usual
  return search
}

/** The cost is NaN where the time runs out. */
function prove(design: Design, solver: LinearSolver): Solved {
  const began = processorTime()
  const spent = (): number => processorTime() - began
  const search = searchWith(
    design,
    () => solver,
    () => spent() > MOST_MILLISECONDS,
  )
  return { cost: search.finished ? search.progress().lowerBound : NaN, milliseconds: spent() }
}

function firstProgrammes(design: Design, most: number): LinearProgram[] {
  const programmes: LinearProgram[] = []
  class Recorder extends DualSimplex {
    override load(program: LinearProgram): void {
      const columns = new SparseVectors().transpose(program.rows, program.cost.length)
      programmes.push({ ...program, rows: new SparseVectors().transpose(columns, program.rows.count) })
      super.load(program)
    }
  }
  searchWith(
    design,
    () => new Recorder(),
    () => programmes.length >= most,
  )
  return programmes
}

export function solveProgramme(solver: LinearSolver, program: LinearProgram): Solved {
  const began = processorTime()
  solver.load(program)
  const outcome = solver.run(1e9, 1e6)
  const { values } = solver.solution()
  const cost =
    outcome === 'optimal' ? program.cost.reduce((sum, own, j) => sum + own * values[j], 0) : Infinity
  return { cost, milliseconds: processorTime() - began }
}

/** The solvers take turns, so that a busy machine slows both alike. Their costs must agree. */
function compare<Task>(
  highs: Highs,
  tasks: Task[],
  solve: (task: Task, solver: LinearSolver) => Solved,
): (string | number)[] {
  const peer = new HighsSolver(highs)
  const pairs = tasks.map((task) => [solve(task, new DualSimplex()), solve(task, peer)])
  peer.dispose()
  for (const [{ cost }, other] of pairs)
    if (Math.abs(cost - other.cost) > 1e-6 * Math.min(cost, other.cost))
      throw new Error(`A cost is ${cost}, but ${other.cost} by HiGHS`)
  const [own, others] = [0, 1].map((side) => pairs.map((pair) => pair[side]))
  const time = (list: Solved[]): string =>
    (list.some(({ cost }) => Number.isNaN(cost)) ? 'over ' : '') + duration(totalTime(list))
  return [tasks.length, time(own), time(others), totalTime(others) / totalTime(own)]
}

export default {
  title: 'Linear programmes, against HiGHS',
  async run({ quick, seed }) {
    const highs = await loadHighs()
    const kinds = {
      'A farm of 50, 6 a branch': (own: number) => windFarm(50, 6, own),
      '40 pins within 4 hops': (own: number) => withinHops(40, 4, own),
      'A chain of 250 pins': (own: number) => longChain(250, own),
    }
    // Warms both solvers.
    compare(highs, [withinHops(30, 4, seed)], prove)

    paragraph('Processor time to a proof, on one thread, with each solver in the same search.')
    let row = table('Design', 'Seeds', 'Spanwire', 'HiGHS', 'Times faster')
    const seeds = Array.from({ length: quick ? 1 : 8 }, (_, i) => 8 * (seed - 1) + i + 1)
    for (const [name, make] of Object.entries(kinds).slice(0, quick ? 1 : undefined))
      row(name, ...compare(highs, seeds.map(make), prove))

    paragraph("Processor time to load, solve and read a search's first programmes, each from the same basis.")
    row = table('Design', 'Programmes', 'Spanwire', 'HiGHS', 'Times faster')
    const large = {
      'A farm of 110, 10 a branch': windFarm(110, 10, seed),
      '60 pins within 5 hops': withinHops(60, 5, seed),
      'A chain of 500 pins': longChain(500, seed),
    }
    for (const [name, design] of Object.entries(large))
      row(
        name,
        ...compare(highs, firstProgrammes(design, quick ? 5 : 60), (program, solver) =>
          solveProgramme(solver, program),
        ),
      )
  },
} satisfies Section

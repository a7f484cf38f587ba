import loadHighs from 'highs'
import { expect, test } from 'vitest'
import { HighsSolver } from '../../bench/search/highsSolver.ts'
import { solveProgramme } from '../../bench/simplex.section.ts'
import { DualSimplex } from '../../src/search/simplex/dualSimplex.ts'
import { BASIC } from '../../src/search/simplex/linearSolver.ts'
import { SparseVectors } from '../../src/search/simplex/sparse.ts'
import { dice, seeds } from './support/randomDesigns.ts'

/** Its rows are built round a point, so most have a solution. Small whole numbers make it degenerate. */
function randomProgram(seed) {
  const roll = dice(seed)
  const [height, width] = seed % 10 ? [roll.int(1, 20), roll.int(1, 30)] : [150, 300]
  const point = Array.from({ length: width }, () => roll.int(0, 2) / 2)
  const rows = new SparseVectors()
  const [lower, upper] = [point.map(() => 0), point.map(() => 1)]
  for (let row = 0; row < height; row++) {
    for (let column = 0; column < width; column++)
      if (roll.chance(8 / (width + 8))) rows.push(column, roll.pick([1, 1, -1, 2]))
    rows.close()
    const sum = rows.dot(point, row) + (roll.chance(0.3 / height) ? 20 : 0)
    lower.push(sum - roll.pick([0, 0, 1, 50]))
    upper.push(sum + roll.pick([0, 1, 50]))
  }
  return {
    rows,
    cost: Float64Array.from(point, () => roll.int(-2, 9)),
    lower: Float64Array.from(lower),
    upper: Float64Array.from(upper),
    status: Uint8Array.from(lower, (_, variable) => (variable < width ? 0 : BASIC)),
    weight: new Float64Array(lower.length),
    tolerance: 1e-9,
  }
}

const solveOwn = (program) => solveProgramme(new DualSimplex(), program)

test('the dual simplex agrees with HiGHS, from a slack basis and from a senseless one', async () => {
  const highs = new HighsSolver(await loadHighs())
  const kinds = new Set()
  for (const seed of seeds(80)) {
    const program = randomProgram(seed)
    const { cost } = solveProgramme(highs, program)
    const roll = dice(seed)
    for (const status of [program.status, program.status.map(() => roll.int(0, 2))])
      expect(solveOwn({ ...program, status }).cost, `seed ${seed}`).toBeCloseTo(cost, 6)
    kinds.add(cost < Infinity)
  }
  expect(kinds.size).toBe(2)
})

test('a probe reaches the narrower optimum, and leaves the solver as it was', () => {
  for (const seed of seeds(40)) {
    const program = randomProgram(10 * seed + 1)
    const solver = new DualSimplex()
    solver.load(program)
    if (solver.run(1e6, 1000) !== 'optimal') continue
    const before = solver.solution()
    const upper = program.upper.map((most, variable) =>
      variable < 3 && variable < program.cost.length ? 0 : most,
    )
    const narrower = solveOwn({ ...program, upper }).cost
    expect(Math.min(1e6, solver.probe(program.lower, upper, 1e6, 100))).toBeCloseTo(
      Math.min(1e6, narrower),
      6,
    )
    expect(solver.solution()).toEqual(before)
  }
})

// Designs of the kinds that specialist solvers are built for, which no tuning has seen.
import type { Constraint, Design, Pin } from '../../src/design/types.ts'
import { seededRandom } from '../harness.ts'
import type { Case } from './cases.ts'
import { CHAIN, designOf, scatteredDesign } from './designs.ts'
import { board, prop } from './planted.ts'

const UNCROSSED: Constraint = { kind: 'noCrossings' }
const CABLES = [
  { name: 'small', capacity: 3, price: 1 },
  { name: 'medium', capacity: 6, price: 1.4 },
  { name: 'large', capacity: 9, price: 1.9 },
]

/** Turbines in slanted rows, each a little out of line, round a substation that stands between two rows. */
function site(turbines: number, seed: number): Pin[] {
  const random = seededRandom(seed * 100_003 + turbines)
  const across = Math.ceil(Math.sqrt(turbines) * (0.8 + 0.6 * random()))
  const slant = 400 * random()
  const at = (column: number, row: number): Pick<Pin, 'x' | 'y'> => ({
    x: 700 * column + slant * row + 120 * random(),
    y: 950 * row + 120 * random(),
  })
  return [
    { id: 'S', source: true, ...at(across * random(), Math.floor((turbines / across) * random()) + 0.5) },
    ...Array.from({ length: turbines }, (_, i) => ({
      id: `T${i + 1}`,
      ...at(i % across, Math.floor(i / across)),
    })),
  ]
}

export function windFarm(turbines: number, capacity: number, seed: number): Design {
  const constraints: Constraint[] = [{ kind: 'maxBranchPins', max: capacity }, UNCROSSED]
  return { ...designOf(`farm, ${capacity} a branch`, site(turbines, seed), constraints), units: 'm' }
}

export function jumperBoard(pins: number, routing: Design['routing'], seed: number): Design {
  return { ...board(pins, seed).design, name: `board with jumpers, ${routing}`, routing }
}

export function longChain(pins: number, seed: number): Design {
  return { ...scatteredDesign(pins, seed, CHAIN), name: 'chain' }
}

/** Each has the gap that is asked of the published designs of its kind, or else a proof, as its target. */
export function freshCases(seed: number, seconds: number): Case[] {
  const cabled: Design = {
    ...designOf('farm, three cables', site(60, seed), [UNCROSSED]),
    units: 'm',
    cables: CABLES,
  }
  const hops = scatteredDesign(40, seed, [{ kind: 'maxHops', source: 'P1', max: 5 }])
  return [
    { design: windFarm(70, 7, seed), maxGap: 0.01 },
    { design: cabled, maxGap: 0.02 },
    { design: { ...hops, name: '5 hops' } },
    { design: jumperBoard(96, 'straight', seed) },
    { design: jumperBoard(96, 'bent', seed), maxGap: 0.03 },
    { design: prop(400, seed).design, maxGap: 0.03 },
    { design: longChain(300, seed) },
  ].map((entry) => ({ ...entry, seconds }))
}

/** The cases that limit a branch's pins and ask for a gap, with a limit that is up to three higher or lower. */
export function withOtherCapacities(cases: Case[], seed: number, seconds: number): Case[] {
  const random = seededRandom(seed)
  return cases.flatMap(({ design, maxGap = 0 }) => {
    const limit = design.constraints.find((constraint) => constraint.kind === 'maxBranchPins')
    if (!limit || maxGap <= 1e-9) return []
    const max = Math.max(2, limit.max + [-3, -2, -1, 1, 2, 3][Math.floor(6 * random())])
    const constraints = design.constraints.map((other) => (other === limit ? { ...limit, max } : other))
    const name = `${design.name}, ${max} a branch for ${limit.max}`
    return { design: { ...design, name, constraints }, maxGap, seconds }
  })
}

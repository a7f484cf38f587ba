import { LIMITS } from '../board/limits.ts'
import { isEnabled } from '../constraints/kinds.ts'
import type { Rulebook } from '../constraints/rulebook.ts'
import type { Design } from '../design/types.ts'
import { Random } from '../search/core/random.ts'
import { anneal } from './annealing.ts'
import { descend, prune, sweep } from './descent.ts'
import { Forest, type NetTerms } from './forest.ts'
import type { LaidWire } from './joints.ts'
import { Moves } from './moves.ts'
import { Referee } from './referee.ts'
import { Ruler } from './ruler.ts'

/** Work, in units of about 50 ns, is counted and not timed, so that one layout always gets the same splices. */
const WORK_A_PIN = 5000
/** A small design can afford more for each pin, and rules and detours make each move dearer. */
const SMALL_DESIGN = { work: 6e6, mostRounds: 6 }
const WITH_RULES = 4
/** No splice is made for less than this share of a usual wire's cost. */
const LEAST_CHARGE = 1e-4
const OBSTACLES = ['keepOut', 'keepIn', 'pinClearance']

export interface Brief {
  design: Design
  rules: Rulebook
  /** The nets that may get splices, each with the most wires at one. */
  caps: Map<number, number>
  minSaving: number
  /** Only the nearest gains are taken, with no annealing. */
  settling?: boolean
  /** Pins whose wires to other pins stay as they are. */
  frozen?: Set<number>
}

/** Something besides the pins' places decides which layout is best. */
export function hasRules({ constraints, cables }: Design): boolean {
  return constraints.some(isEnabled) || !!cables?.length
}

/** The median of the lengths that are not zero. */
function usualLength(wires: LaidWire[]): number {
  const lengths = Float64Array.from(wires, ({ length }) => length).filter((length) => length > 0)
  return lengths.sort()[lengths.length >> 1] ?? 1
}

function termsFor({ design, rules, caps, minSaving, frozen }: Brief, net: number, usual: number): NetTerms {
  const { board, routes, required } = rules
  const hasObstacles =
    caps.has(net) && design.constraints.some((rule) => isEnabled(rule) && OBSTACLES.includes(rule.kind))
  return {
    net,
    ruler: new Ruler(routes, net, hasObstacles, usual),
    spliceCap: caps.get(net) ?? 0,
    charge: Math.max(minSaving, LEAST_CHARGE * usual * routes.cables.leastPrice),
    isFixed: (a, b) => frozen?.has(a) || frozen?.has(b) || required.has(board.wireKey(a, b)),
  }
}

/** Adds, moves and removes the splices of a valid wiring, which is given and returned net by net. */
export function placeSplices(
  brief: Brief,
  wiring: LaidWire[][],
  report: (share: number) => void,
): LaidWire[][] {
  const { design, rules, caps } = brief
  const referee = new Referee(design, rules, [...caps.keys()], usualLength(wiring.flat()))
  const forests = wiring.map(
    (wires, net) => new Forest(rules, termsFor(brief, net, usualLength(wires)), wires),
  )
  for (const forest of forests) referee.enter(forest)
  const open = [...caps.keys()].map((net) => forests[net])
  const allPins = open.reduce((sum, { pins }) => sum + pins.length, 0)
  const work = WORK_A_PIN * (hasRules(design) ? WITH_RULES : 1)
  const affordable = Math.max(1, Math.floor(SMALL_DESIGN.work / WORK_A_PIN / allPins))
  const rounds = brief.settling ? 0 : Math.min(SMALL_DESIGN.mostRounds, affordable)
  let room = open.reduce((left, { splices }) => left - splices, LIMITS.pins - design.pins.length)
  let done = 0
  for (const forest of open) {
    const size = forest.pins.length
    const had = forest.splices
    const effort = {
      rounds: Math.min(rounds, size - 2),
      work: work * size,
      room: had + Math.ceil((room * size) / (allPins - done)),
    }
    const best = spliceNet(brief, referee, forest, effort, (share) => report((done + share * size) / allPins))
    forests[forest.terms.net] = best
    room -= best.splices - had
    done += size
  }
  return forests.map((forest) => forest.links())
}

/** Anneals one net several times, each from the best so far. `work` is for each time. */
function spliceNet(
  { rules, minSaving }: Brief,
  referee: Referee,
  forest: Forest,
  { rounds, work, room }: { rounds: number; work: number; room: number },
  report: (share: number) => void,
): Forest {
  const usual = usualLength(forest.links()) * rules.routes.cables.leastPrice
  // Well above the rounding of the running cost, so that every descent ends.
  const leastGain = Math.max(1e-8 * usual, 1e-11 * forest.cost)
  const random = new Random(forest.pins.length)
  let moves = new Moves(forest, referee, room)
  // Where there is no room for all, those that save most come first.
  if (room < forest.pins.length / 2)
    for (let gain = usual; gain > usual / 100; gain /= 2) sweep(moves, gain, moves.work + work)
  descend(moves, leastGain, work)
  for (let round = 0; round < rounds; round++) {
    const best = { cost: forest.cost, wires: forest.links() }
    anneal(moves, work, random, (share) => report((round + share) / rounds))
    descend(moves, leastGain, work)
    if (forest.cost < best.cost - leastGain) continue
    referee.leave(forest)
    forest = new Forest(rules, forest.terms, best.wires)
    referee.enter(forest)
    moves = new Moves(forest, referee, room)
  }
  if (minSaving > 0) prune(moves, leastGain)
  return forest
}

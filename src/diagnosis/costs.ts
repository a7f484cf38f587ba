import { isEnabled } from '../constraints/kinds.ts'
import { formatCost } from '../design/claims.ts'
import type { Design } from '../design/types.ts'
import { isPriced } from '../routes/layouts.ts'
import { Deadline } from './deadline.ts'
import { quoted } from './quoted.ts'
import { shapesRoutes } from './trials.ts'
import type { ConstraintCost } from './types.ts'
import { Search } from '../search/search.ts'

/** The cheapest layout's cost lies between these. */
interface Bracket {
  lower: number
  upper: number
}

/** A search with some constraints switched off. It starts at its first turn. */
interface Job {
  without: number[]
  search?: Search
}

const TURN_MILLISECONDS = 50
/** Bounds the memory: only this many searches take turns at once. */
const MOST_OPEN = 12
/** Sums of the same lengths in another order differ by this share at most. */
const ROUNDING = 1e-11

/**
 * How much each enabled constraint adds: the cheapest layout's cost, less that of the cheapest without it,
 * or 0 if that is dearer. Takes about `seconds` at most; a cost whose searches are not finished by then is given as a range.
 */
export function constraintCosts(design: Design, seconds: number): ConstraintCost[] {
  const enabled = [...design.constraints.keys()].filter((index) => isEnabled(design.constraints[index]))
  if (enabled.length === 0) return []
  const deadline = new Deadline(seconds * 1000)
  const whole = new Search(design)
  whole.run({ milliseconds: deadline.left / 3 })

  const without = design.constraints.map((): Bracket => ({ lower: 0, upper: Infinity }))
  // Large groups go first: if a whole group costs nothing, so does each of its constraints.
  // That does not hold of obstacles that wires bend round, so each of those is searched alone.
  const isAlone = (index: number): boolean => shapesRoutes(design, design.constraints[index])
  const groups = [
    enabled.filter((index) => !isAlone(index)),
    ...enabled.filter(isAlone).map((index) => [index]),
  ]
  const waiting: Job[] = groups.filter(({ length }) => length > 0).map((without) => ({ without }))
  const open: Job[] = []
  const isWorthMore = (): boolean =>
    whole.progress().status !== 'infeasible' && (!whole.finished || open.length + waiting.length > 0)
  while (!deadline.passed && isWorthMore()) {
    if (!whole.finished) whole.run({ milliseconds: deadline.atMost(TURN_MILLISECONDS).left })
    open.push(...waiting.splice(0, MOST_OPEN - open.length))
    const { upper } = bracketOf(whole)
    for (const job of open.splice(0)) {
      if (deadline.passed) break
      const search = (job.search ??= searchWithout(design, job.without, whole))
      search.run({ milliseconds: deadline.atMost(TURN_MILLISECONDS).left })
      const found = bracketOf(search)
      // Switching off more can only cheapen the layout, so a group's lower bound holds for each member.
      for (const index of job.without) without[index].lower = Math.max(without[index].lower, found.lower)
      if (job.without.length === 1) without[job.without[0]].upper = found.upper
      if (found.lower >= upper * (1 - ROUNDING)) continue
      // A group that has no bound yet is still setting up.
      if (job.without.length > 1 && (found.lower > 0 || search.finished)) waiting.push(...split(job.without))
      else if (!search.finished) open.push(job)
    }
  }
  return enabled.map((index) => {
    const name = quoted(design.constraints[index], design)
    if (whole.progress().status === 'infeasible') {
      return {
        index,
        atLeast: 0,
        proven: false,
        message: `${name} has no cost to measure, as no layout exists`,
      }
    }
    const range = difference(bracketOf(whole), without[index])
    return { index, ...range, message: `${name} ${describeCost(range, design)}` }
  })
}

function bracketOf(search: Search): Bracket {
  const { status, lowerBound, bestLength = Infinity, bestCost = bestLength } = search.progress()
  return { lower: status === 'optimal' || status === 'infeasible' ? bestCost : lowerBound, upper: bestCost }
}

function searchWithout(design: Design, indexes: number[], whole: Search): Search {
  const off = new Set(indexes)
  const constraints = design.constraints.filter((_, index) => !off.has(index))
  const search = new Search({ ...design, constraints })
  const [best] = whole.report().layouts
  if (best) search.offer(best)
  return search
}

function split(group: number[]): Job[] {
  const size = group.length <= MOST_OPEN ? 1 : Math.ceil(group.length / 4)
  return Array.from({ length: Math.ceil(group.length / size) }, (_, i) => ({
    without: group.slice(i * size, (i + 1) * size),
  }))
}

type Range = Pick<ConstraintCost, 'atLeast' | 'atMost' | 'proven'>

function difference(whole: Bracket, without: Bracket): Range {
  const excess = (longer: number, shorter: number): number =>
    longer * (1 - ROUNDING) > shorter ? longer - shorter : 0
  const atLeast = excess(whole.lower, without.upper)
  if (whole.upper === Infinity) return { atLeast, proven: false }
  const atMost = excess(whole.upper, without.lower)
  const proven = atMost - atLeast <= ROUNDING * whole.upper
  return { atLeast: proven ? atMost : atLeast, atMost, proven }
}

function describeCost({ atLeast, atMost, proven }: Range, design: Design): string {
  const adds = (amount: string): string => `adds ${amount}${isPriced(design) ? ' to the cost' : ''}`
  const least = formatCost(atLeast, design)
  if (proven) return adds(atLeast > 0 ? least : isPriced(design) ? 'nothing' : 'no wire')
  if (atMost === undefined)
    return atLeast > 0 ? adds(`at least ${least}`) : 'has a cost that is not known yet'
  const most = formatCost(atMost, design)
  return adds(atLeast > 0 ? `between ${least} and ${most}` : `at most ${most}`)
}

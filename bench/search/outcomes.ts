// Where a solver stands on a design, be it Spanwire or its peer: in words, against a target, and against the other.
import type { SearchProgress } from '../../src/search/types.ts'
import { duration, figure } from '../harness.ts'
import type { Case } from './cases.ts'
import { drive, type Run } from './drive.ts'
import { type PeerResult, solveWithHighs } from './highs.ts'

type Standing = Pick<SearchProgress, 'status' | 'lowerBound' | 'bestLength' | 'bestCost'>

export const isProven = ({ status }: { status?: string }): boolean =>
  status === 'optimal' || status === 'infeasible'
export const percent = (share: number): string => `${figure(100 * share)}%`

/** Infinite with no layout. */
export const bestCostOf = ({ bestCost, bestLength }: Standing): number => bestCost ?? bestLength ?? Infinity
const boundOf = ({ status, lowerBound }: Standing): number =>
  status === 'infeasible' ? Infinity : lowerBound
const gapOf = (standing: Standing): number => bestCostOf(standing) / standing.lowerBound - 1

export function costText(cost: number): string {
  return cost < Infinity
    ? cost.toLocaleString('en', { minimumFractionDigits: 2, maximumFractionDigits: 2 })
    : 'none'
}

export function outcome(run: Run | PeerResult): string {
  const time = duration(run.milliseconds)
  if (isProven(run)) return `proof in ${time}`
  const bound = run.lowerBound > 0 ? `bound ${costText(run.lowerBound)}` : 'no bound'
  const withLayout = run.lowerBound > 0 ? `gap ${percent(gapOf(run))}` : bound
  const reached = bestCostOf(run) < Infinity ? withLayout : `no layout, ${bound}`
  return `${reached} after ${time}${'failure' in run ? `, then it failed: ${run.failure}` : ''}`
}

export function targetText({ atMost, maxGap = 0, seconds }: Case): string {
  const gap = maxGap > 1e-9 ? `gap ${percent(maxGap)}` : 'proof'
  return `${atMost === undefined ? '' : `${costText(atMost)}, `}${gap} in ${seconds} s`
}

function meets({ atMost = Infinity, maxGap }: Case, standing: Standing): boolean {
  if (maxGap === undefined) return isProven(standing)
  return bestCostOf(standing) <= atMost && gapOf(standing) <= maxGap
}

/** Throws unless some cost lies both between a solver's bound and its best, and between `least` and `most`. */
function checkAgainst(
  who: string,
  standing: Standing,
  source: string,
  least: number,
  most: number,
  rounding = 2e-6,
): void {
  const [bound, best] = [boundOf(standing), bestCostOf(standing)]
  const isBelow = (low: number, high: number): boolean => low <= high * (1 + 1e-8) + rounding
  if (isBelow(bound, most) && isBelow(least, best)) return
  throw new Error(`${who} has ${bound} to ${best}, but ${source} has ${least} to ${most}`)
}

function checkExpected(solver: string, standing: Standing, entry: Case): void {
  const { design, costs: [cost = Infinity] = [], upperBound = Infinity } = entry
  const who = `${design.name}: ${solver}`
  if (isProven(entry)) checkAgainst(who, standing, 'expected.json', cost, cost)
  // Upper bounds are given to three decimals.
  else checkAgainst(who, standing, 'expected.json', 0, upperBound, 1e-3)
}

export interface Attempt extends Run {
  /** The milliseconds until the first valid layout, and until the target; infinite if that never came. */
  firstLayout: number
  reached: number
}

/** Searches until the target is reached, or else to the time limit. Throws if that contradicts a known answer. */
export async function attempt(entry: Case, toTheLimit = false): Promise<Attempt> {
  let [firstLayout, reached] = [Infinity, Infinity]
  const run = await drive(entry.design, {
    seconds: entry.seconds,
    until(progress, milliseconds) {
      if (bestCostOf(progress) < Infinity) firstLayout = Math.min(firstLayout, milliseconds)
      if (meets(entry, progress)) reached = Math.min(reached, milliseconds)
      return reached < Infinity && !toTheLimit
    },
  })
  checkExpected('the search', run, entry)
  return { ...run, firstLayout, reached }
}

/** Gives HiGHS the same design. Throws if it contradicts the search or a known answer. */
export async function peerAttempt(entry: Case, run: Run, seconds: number): Promise<PeerResult> {
  const peer = await solveWithHighs(entry.design, seconds)
  checkExpected('HiGHS', peer, entry)
  checkAgainst(`${entry.design.name}: the search`, run, 'HiGHS', boundOf(peer), bestCostOf(peer))
  return peer
}

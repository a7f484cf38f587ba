// The result of `solve` and `resume`, for people and for programs.
import type { SearchState } from '../../src/api.ts'
import type { Design, Layout, Unit } from '../../src/design/types.ts'
import { formatBound, formatLength, plural } from '../../src/board/wording.ts'
import { wireOrder } from '../../src/formats/wireOrder.ts'
import type { ConstraintCost, Explanation } from '../../src/diagnosis/types.ts'
import type { JudgedTree, SearchProgress } from '../../src/search/types.ts'

export interface Outcome {
  session: string
  /** Unless it is the default. */
  database?: string
  design: Design
  state: SearchState
  explanation?: Explanation
  costs?: ConstraintCost[]
}

const MOST_WIRES_SHOWN = 200
const MOST_VIOLATIONS_SHOWN = 10

/** Programs rely on these fields, so each is named here and none is passed through. */
export function outcomeJson({ session, design, state, explanation, costs }: Outcome): object {
  const { method, status, lowerBound, treesExamined, seconds, proven, exhausted, reason, closest } = state
  return {
    session,
    name: design.name,
    units: design.units,
    method,
    status,
    lowerBound,
    treesExamined,
    seconds: Number(seconds.toFixed(6)),
    proven,
    exhausted,
    layouts: state.layouts.map(({ length, cost, wires, details }) => ({ length, cost, wires, details })),
    reason,
    explanation: explanation && {
      message: explanation.message,
      clash: explanation.clash,
      minimal: explanation.minimal,
      remedies: explanation.remedies.map(({ index, replacement, message }) => ({
        index,
        replacement,
        message,
      })),
    },
    closest: closest && {
      valid: false,
      length: closest.length,
      wires: closest.wires,
      violations: closest.violations.map(({ kind, message, wires, at, limit, actual }) => {
        return { kind, message, wires, at, limit, actual }
      }),
    },
    costs: costs?.map(({ index, atLeast, atMost, proven, message }) => ({
      index,
      atLeast,
      atMost,
      proven,
      message,
    })),
  }
}

export function progressLine(
  { bestLength, lowerBound, treesExamined }: SearchProgress,
  seconds: number,
  units: Unit,
): string {
  const best = bestLength === undefined ? 'no valid layout yet' : `best ${formatLength(bestLength, units)}`
  const effort = `${seconds.toFixed(0)} s, ${plural(treesExamined, 'tree')}`
  return `${effort}: ${best}, bound ${formatBound(lowerBound, units)} (Ctrl-C pauses)`
}

function verdict({ status, layouts, proven, wanted, lowerBound, reason }: SearchState, units: Unit): string {
  if (status === 'infeasible') return `No wiring can meet these constraints: ${reason}`
  const bound = `none is shorter than ${formatBound(lowerBound, units)}`
  if (status === 'unknown') return `Paused with no valid layout yet; ${bound}`
  const length = formatLength(layouts[0].length, units)
  if (status === 'optimal') return `Shortest possible: ${length}`
  if (proven > 0) return `Shortest possible: ${length}; paused with ${proven} of ${wanted} layouts proven`
  // Rounded up, so that the claim stays true.
  const gap = lowerBound > 0 ? `, within ${Math.ceil((layouts[0].length / lowerBound - 1) * 1e4) / 100}%` : ''
  return `Paused at ${length}, not proven shortest${gap}; ${bound}`
}

function rankingLines({ layouts, proven, exhausted, wanted }: SearchState, units: Unit): string[] {
  if (wanted === 1 || layouts.length === 0) return []
  const rows = layouts.map(({ length }, i) => {
    return `${String(i + 1).padStart(4)}. ${formatLength(length, units)}${i < proven ? '' : ' (rank not proven)'}`
  })
  return ['', 'Layouts:', ...rows, ...(exhausted ? ['  There are no others.'] : [])]
}

/** Wires that follow on from each other share a line. */
function wireLines(design: Design, { wires }: Layout): string[] {
  if (wires.length === 0) return []
  if (wires.length > MOST_WIRES_SHOWN)
    return ['', `It has ${plural(wires.length, 'wire')}: list them with --out FILE.csv.`]
  const runs: string[] = []
  let end: string | undefined
  for (const { net, from, to } of wireOrder(design, wires)) {
    if (from !== end) runs.push(`  ${net && `${net}: `}${from}`)
    runs[runs.length - 1] += ` - ${to}`
    end = to
  }
  return ['', 'Wires:', ...runs]
}

function closestLines({ length, violations }: JudgedTree, units: Unit): string[] {
  const shown = violations.slice(0, MOST_VIOLATIONS_SHOWN).map(({ message }) => `  ${message}`)
  const more = violations.length - shown.length
  const heading = `The closest tree, of ${formatLength(length, units)}, is NOT VALID:`
  return ['', heading, ...shown, ...(more > 0 ? [`  and ${more} more`] : [])]
}

/** A path as it can be pasted into this system's shell. */
function shellWord(path: string): string {
  if (process.platform === 'win32') return `"${path}"`
  return /^[\w./-]+$/.test(path) ? path : `'${path.replaceAll("'", "'\\''")}'`
}

export function outcomeLines({ session, database, design, state, explanation, costs }: Outcome): string[] {
  const { name, pins, units } = design
  const isPaused = state.status === 'feasible' || state.status === 'unknown'
  const resume = `spanwire resume ${session}${database ? ` --db ${shellWord(database)}` : ''}`
  const indented = ({ message }: { message: string }): string => `  ${message}`
  return [
    verdict(state, units),
    `${name}: ${plural(pins.length, 'pin')}, ${plural(state.treesExamined, 'tree')} examined in ${state.seconds.toFixed(2)} s`,
    isPaused ? `Session ${session}; to go on: ${resume}` : `Session ${session}`,
    ...(explanation ? ['', explanation.message, ...explanation.remedies.map(indented)] : []),
    ...rankingLines(state, units),
    ...(state.layouts.length > 0 ? wireLines(design, state.layouts[0]) : []),
    ...(state.closest ? closestLines(state.closest, units) : []),
    ...(costs?.length ? ['', 'What each constraint costs:', ...costs.map(indented)] : []),
  ]
}

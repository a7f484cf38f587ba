// The result of `solve` and `resume`, for people.
import type { SearchState } from '../../src/api.ts'
import { capitalize, formatLength, formatNumber, plural } from '../../src/board/wording.ts'
import { describeMeasures, formatCostBound, proofNotes, termsOf } from '../../src/design/claims.ts'
import type { Design, Layout } from '../../src/design/types.ts'
import { type Schedule, scheduleOf } from '../../src/formats/schedule.ts'
import { costOf } from '../../src/routes/layouts.ts'
import type { ConstraintCost, DesignRemedy, Explanation } from '../../src/diagnosis/types.ts'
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

export function progressLine(
  { bestLength: length, bestCost: cost, lowerBound, treesExamined }: SearchProgress,
  seconds: number,
  design: Design,
): string {
  const best =
    length === undefined ? 'no valid layout yet' : `best ${describeMeasures({ length, cost }, design)}`
  const effort = `${seconds.toFixed(0)} s, ${plural(treesExamined, 'wiring')} tried`
  return `${effort}: ${best}, bound ${formatCostBound(lowerBound, design)} (Ctrl-C pauses)`
}

function verdict(
  { status, layouts, proven, wanted, lowerBound, reason }: SearchState,
  design: Design,
): string {
  if (status === 'infeasible') return `No wiring can meet these constraints: ${reason}`
  const { best, better } = termsOf(design)
  const bound = `none is ${better} than ${formatCostBound(lowerBound, design)}`
  if (status === 'unknown') return `Paused with no valid layout yet; ${bound}`
  const measures = describeMeasures(layouts[0], design)
  const claim = `${capitalize(best)} possible: ${measures}`
  if (status === 'optimal') return claim
  if (proven > 0) return `${claim}; paused with ${proven} of ${wanted} layouts proven`
  // Rounded up, so that the claim stays true.
  const gap =
    lowerBound > 0 ? `, within ${Math.ceil((costOf(layouts[0]) / lowerBound - 1) * 1e4) / 100}%` : ''
  return `Paused at ${measures}, not proven ${best}${gap}; ${bound}`
}

function rankingLines({ layouts, proven, exhausted, wanted }: SearchState, design: Design): string[] {
  if (wanted === 1 || layouts.length === 0) return []
  const rows = layouts.map((layout, i) => {
    return `${String(i + 1).padStart(4)}. ${describeMeasures(layout, design)}${i < proven ? '' : ' (rank not proven)'}`
  })
  return ['', 'Layouts:', ...rows, ...(exhausted ? ['  There are no others.'] : [])]
}

/** Wires that follow on from each other share a line. */
function wireLines({ wires }: Schedule): string[] {
  if (wires.length === 0) return []
  if (wires.length > MOST_WIRES_SHOWN)
    return ['', `It has ${plural(wires.length, 'wire')}: list them with --out FILE.csv.`]
  const runs: string[] = []
  let end: string | undefined
  for (const { net, from, to, jumper } of wires) {
    if (from !== end) runs.push(`  ${net && `${net}: `}${from}`)
    runs[runs.length - 1] += ` ${jumper ? '~' : '-'} ${to}`
    end = to
  }
  return ['', wires.some(({ jumper }) => jumper) ? 'Wires (~ is a jumper):' : 'Wires:', ...runs]
}

function layoutLines(design: Design, layout: Layout): string[] {
  const schedule = scheduleOf(design, layout)
  const cables = schedule.cables.map(
    ({ name, wires, length, cost }) =>
      `  ${name}: ${formatLength(length, design.units)} in ${plural(wires, 'wire')}, cost ${formatNumber(cost)}`,
  )
  return [...(cables.length > 0 ? ['', 'Cables:', ...cables] : []), ...wireLines(schedule)]
}

/** With the options of `solve` that make the change, if they can. */
function designRemedyLine({ message, change: { routing, jumperCost, ...rest } }: DesignRemedy): string {
  const options = [routing && `--routing ${routing}`, jumperCost && `--jumper-cost ${jumperCost}`]
  return `  ${message}${Object.keys(rest).length > 0 ? '' : ` (${options.filter(Boolean).join(' ')})`}`
}

function closestLines({ length, violations }: JudgedTree, { units }: Design): string[] {
  const shown = violations.slice(0, MOST_VIOLATIONS_SHOWN).map(({ message }) => `  ${message}`)
  const more = violations.length - shown.length
  const heading = `The closest wiring, of ${formatLength(length, units)}, is NOT VALID:`
  return ['', heading, ...shown, ...(more > 0 ? [`  and ${more} more`] : [])]
}

/** A path as it can be pasted into this system's shell. */
function shellWord(path: string): string {
  if (process.platform === 'win32') return `"${path}"`
  return /^[\w./-]+$/.test(path) ? path : `'${path.replaceAll("'", "'\\''")}'`
}

export function outcomeLines({ session, database, design, state, explanation, costs }: Outcome): string[] {
  const { name, pins } = design
  const isPaused = state.status === 'feasible' || state.status === 'unknown'
  const resume = `spanwire resume ${session}${database ? ` --db ${shellWord(database)}` : ''}`
  const indented = ({ message }: { message: string }): string => `  ${message}`
  return [
    verdict(state, design),
    ...proofNotes(design),
    `${name}: ${plural(pins.length, 'pin')}, ${plural(state.treesExamined, 'wiring')} tried in ${state.seconds.toFixed(2)} s`,
    isPaused ? `Session ${session}; to go on: ${resume}` : `Session ${session}`,
    ...(explanation
      ? [
          '',
          explanation.message,
          ...explanation.designRemedies.map(designRemedyLine),
          ...explanation.remedies.map(indented),
        ]
      : []),
    ...rankingLines(state, design),
    ...(state.layouts.length > 0 ? layoutLines(design, state.layouts[0]) : []),
    ...(state.closest ? closestLines(state.closest, design) : []),
    ...(costs?.length ? ['', 'What each constraint costs:', ...costs.map(indented)] : []),
  ]
}

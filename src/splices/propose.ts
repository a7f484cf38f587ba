// Splices are placed by a heuristic, so nothing here claims that they stand best. What is claimed is that the
// layout is valid, which the inspector judges afresh, that it costs less than the best known without them, and
// what `Audit` proves of each splice.
import { InputError } from '../board/inputError.ts'
import { LIMITS } from '../board/limits.ts'
import { formatNumber } from '../board/wording.ts'
import { Rulebook } from '../constraints/rulebook.ts'
import { formatCost } from '../design/claims.ts'
import type { Design } from '../design/types.ts'
import { costOf } from '../routes/layouts.ts'
import { bestLayout, ifValid } from './bestLayout.ts'
import { Outcomes } from './outcomes.ts'
import type { Baseline, SpliceOptions, SpliceProgress, SpliceProposal } from './types.ts'

const REPORT_MILLISECONDS = 100

/** The work that the search without splices gets by default, in seconds of a usual processor. */
const searchSeconds = ({ pins }: Design): number => Math.max(5, Math.round(pins.length / 1000))

function checkOptions({ board }: Rulebook, { minSaving, seconds, nets = [] }: SpliceOptions): void {
  for (const [name, value = 0] of Object.entries({ minSaving, seconds }))
    if (!Number.isFinite(value) || value < 0)
      throw new InputError(
        `${name} must be a number, 0 or more, not ${typeof value === 'string' ? `"${value}"` : value}`,
      )
  if (!Array.isArray(nets)) throw new InputError('nets must be a list of names')
  const missing = nets.find((net) => board.nets([net]).length === 0)
  if (missing !== undefined) throw new InputError(`there is no net ${JSON.stringify(missing)}`)
}

/** The most wires at a new splice of each net: the rules that bear on a pin which no constraint names. */
function spliceCaps(design: Design, { board }: Rulebook, nets: number[]): Map<number, number> {
  const probes = nets.map((net, i) => ({ ...design.pins[board.netPins[net][0]], id: `${i}`, source: false }))
  const constraints = design.constraints.filter((rule) => rule.kind === 'maxDegree' && !rule.pins)
  const { degreeCap } = new Rulebook({ units: design.units, pins: probes, constraints })
  return new Map(nets.map((net, i): [number, number] => [net, degreeCap[i]]).filter(([, cap]) => cap >= 3))
}

function throttled(listener?: (progress: SpliceProgress) => void): (progress: SpliceProgress) => void {
  let last = { stage: '', time: 0 }
  return (progress) => {
    if (!listener || (progress.stage === last.stage && performance.now() < last.time + REPORT_MILLISECONDS))
      return
    last = { stage: progress.stage, time: performance.now() }
    listener(progress)
  }
}

/** Proposes junctions that make a design's wiring cheaper. Splices that it has already are pins like any other. */
export function proposeSplices(
  design: Design,
  options: SpliceOptions = {},
  onProgress?: (progress: SpliceProgress) => void,
): SpliceProposal {
  const rules = new Rulebook(design)
  checkOptions(rules, options)
  const { board } = rules
  const { minSaving = 0, seconds = searchSeconds(design), known } = options
  const report = throttled(onProgress)
  const none = (reason: string, without?: Baseline): SpliceProposal => ({
    design,
    splices: [],
    ...(without && { without }),
    saving: 0,
    reason,
  })

  const named = options.nets ? board.nets(options.nets) : [...board.netNames.keys()]
  const nets = named.filter((net) => board.wireCount(net) >= 2)
  if (nets.length === 0) return none('A splice needs a net with at least two wires.')
  const caps = spliceCaps(design, rules, nets)
  if (caps.size === 0)
    return none('A splice joins three wires or more, and the constraints allow fewer at a pin.')
  if (design.pins.length >= LIMITS.pins)
    return none(`A design holds at most ${LIMITS.pins.toLocaleString('en')} pins, and splices are pins.`)

  // Only a limit that is asked for is timed, since the clock makes runs differ.
  const deadline = performance.now() + 1000 * (options.seconds ?? Infinity)
  const settled = options.proven && known && ifValid(design, known)
  const found = settled
    ? { layout: settled, proven: true }
    : bestLayout(design, { known, work: seconds, deadline }, (work) =>
        report({ stage: 'searching', share: work / seconds }),
      )
  if (!found.layout) {
    const limit = options.seconds === undefined ? 'a short search' : `${formatNumber(seconds)} s`
    const why = found.proven ? 'this design has none' : `none was found in ${limit}`
    return none(`Splices are added to a valid layout, and ${why}.`)
  }
  const outcomes = new Outcomes({ design, rules, caps, minSaving }, report)
  const spliced = outcomes.best(found.layout, minSaving > 0 ? seconds : seconds / 2)
  const layout = spliced && !found.proven ? outcomes.withoutSplices(spliced, found.layout) : found.layout
  const without = { layout, proven: found.proven }
  const saving = spliced ? costOf(layout) - costOf(spliced.layout) : 0
  if (spliced && saving > 0 && saving >= minSaving * spliced.splices.length) {
    const { unproven, ...outcome } = spliced
    // What a lone splice saves is the whole saving.
    const open = found.proven && outcome.splices.length === 1 ? [] : unproven
    return { ...outcome, without, saving, each: { minSaving, unproven: open.map(({ id }) => id) } }
  }
  const worth = minSaving > 0 ? formatCost(minSaving, design) : 'anything'
  return none(`No place was found where a splice saves ${worth}.`, without)
}

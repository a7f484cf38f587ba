// Ways out that keep every constraint: bends, jumpers, more sources, or a border moved by a hair.
import { InputError } from '../board/inputError.ts'
import { capitalize, listNames } from '../board/wording.ts'
import { isEnabled } from '../constraints/kinds.ts'
import { formatCost } from '../design/claims.ts'
import { setRouting, usualJumperCost } from '../design/edits/laying.ts'
import { markSources, rivalSources } from '../design/edits/sources.ts'
import type { Constraint, Design } from '../design/types.ts'
import { isObstacle, isSpacing } from '../search/quickProofs/proof.ts'
import { movedBorders } from './borders.ts'
import { Deadline } from './deadline.ts'
import { Trials } from './trials.ts'
import type { DesignChange, DesignRemedy } from './types.ts'

/** One part of a remedy. */
interface Step {
  /** As an order, and as what a layout exists with. */
  action: string
  words: string
  change(design: Design): DesignChange
}

/** Once one remedy is known, the others get this share of the time, since someone is waiting. */
const GRACE = 1 / 10

const isSparedByJumpers = (constraint: Constraint): boolean =>
  isSpacing(constraint) || constraint.kind === 'pinClearance'

/** Changes to the design as a whole after which a layout was found, in about `seconds` at most. */
export function designRemedies(design: Design, seconds: number): DesignRemedy[] {
  return findDesignRemedies(new Trials(design), new Deadline(seconds * 1000))
}

/** Every set of steps is tried, all in turns, since any may be too hard to settle. The least that work are kept. */
export function findDesignRemedies(trials: Trials, deadline: Deadline): DesignRemedy[] {
  const { design } = trials
  const grace = GRACE * deadline.left
  // With a pin over a border nothing else can help, so that step is part of every remedy.
  const first = borderStep(design, deadline)
  const sets = [...bendStep(design), ...jumperStep(design), ...sourcesStep(design)]
    .reduce((sets, step) => [...sets, ...sets.map((set) => [...set, step])], [first])
    .filter(({ length }) => length > 0)
    .sort((p, q) => p.length - q.length)
  const attempts = sets.flatMap((steps) => {
    const change = changeOf(design, steps)
    return change
      ? { steps, change, trial: trials.start(withoutJumpers(design, change)), outcome: 'unknown' }
      : []
  })
  const isNeedless = (steps: Step[]): boolean =>
    attempts.some(
      (other) =>
        other.outcome === 'feasible' &&
        other.steps !== steps &&
        other.steps.every((step) => steps.includes(step)),
    )

  for (let open = attempts; open.length > 0 && !deadline.passed;) {
    for (const attempt of open) {
      if (deadline.passed || isNeedless(attempt.steps)) continue
      const { done, value } = attempt.trial.next()
      if (done) attempt.outcome = value
      if (value === 'feasible') deadline = deadline.atMost(grace)
    }
    open = open.filter(({ outcome, steps }) => outcome === 'unknown' && !isNeedless(steps))
  }
  return attempts
    .filter(({ outcome, steps }) => outcome === 'feasible' && !isNeedless(steps))
    .map(({ steps, change }) => ({
      title: capitalize(listNames(steps.map(({ action }) => action))),
      message: `a layout exists with ${steps.map(({ words }) => words).join(', and ')}`,
      change,
    }))
}

/** Nothing if the changed design would pass a limit. */
function changeOf(design: Design, steps: Step[]): DesignChange | undefined {
  try {
    return steps.reduce<DesignChange>(
      (change, step) => ({ ...change, ...step.change({ ...design, ...change }) }),
      {},
    )
  } catch (error) {
    if (error instanceof InputError) return undefined
    throw error
  }
}

/**
 * A far easier trial with the same outcome. A jumper is the wire that there would be with no spacing or clearance,
 * so a layout without those constraints is one with them, all of jumpers.
 */
function withoutJumpers(design: Design, change: DesignChange): DesignChange {
  const { jumperCost, constraints } = { ...design, ...change }
  if (!jumperCost) return change
  return {
    ...change,
    jumperCost: undefined,
    constraints: constraints.filter((constraint) => !isSparedByJumpers(constraint)),
  }
}

function borderStep(design: Design, deadline: Deadline): Step[] {
  const moved = movedBorders(design, deadline)
  return moved
    ? [{ action: 'move the border', words: moved.words, change: () => ({ constraints: moved.constraints }) }]
    : []
}

function bendStep({ routing = 'straight', constraints }: Design): Step[] {
  const enabled = constraints.filter(isEnabled)
  const to = (routing: Design['routing'] & string, action: string, words: string): Step[] => [
    { action, words, change: (design) => ({ routing: setRouting(design, routing).routing }) },
  ]
  if (routing === 'bent') return []
  if (routing === 'rightAngle') return to('bent', 'bend at any angle', 'wires that bend at any angle')
  if (enabled.some(isObstacle)) return to('bent', 'let wires bend', 'wires that bend round obstacles')
  // With nothing to go round, a bent wire is the straight one.
  return enabled.some(isSpacing) ? to('rightAngle', 'use right angles', 'wires laid at right angles') : []
}

function jumperStep(design: Design): Step[] {
  if (design.jumperCost || !design.constraints.filter(isEnabled).some(isSparedByJumpers)) return []
  const jumperCost = usualJumperCost(design)
  const words = `jumpers: insulated wires lifted over the rest, each counted as ${formatCost(jumperCost, design)} more`
  return [{ action: 'allow jumpers', words, change: () => ({ jumperCost }) }]
}

function sourcesStep(design: Design): Step[] {
  const ids = rivalSources(design).flat()
  if (ids.length === 0) return []
  const change = (design: Design): DesignChange => {
    const { pins, constraints } = markSources(design, new Set(ids)).design
    return { pins, constraints }
  }
  const action = `make ${ids.length === 2 ? 'both' : 'them all'} sources`
  return [{ action, words: `${listNames(ids)} as sources that share the pins out`, change }]
}

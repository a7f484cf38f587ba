import { describeConstraint, fieldsOf, type FilledField, isEnabled } from '../constraints/kinds.ts'
import { listWires } from '../constraints/kinds/required.ts'
import type { Constraint, Design, Wire } from '../design/types.ts'
import type { Remedy } from './types.ts'
import type { Clash } from './clash.ts'
import type { Deadline } from './deadline.ts'
import { quoted } from './quoted.ts'
import { looserValues } from './tidyValues.ts'
import { type Outcome, shapesRoutes, type Trials } from './trials.ts'

/** Tries the whole design with one field of one constraint set to a value. */
type Attempt = (value: number | Wire[], deadline: Deadline) => boolean
type Change = { value: number | Wire[]; message(replacement: Constraint): string }

/**
 * Changes to one constraint after which a layout of the whole design was found, the gentle ones first.
 * Those of the clash are tried, and loosened only if switching them off helps. `clashesRemain` says that
 * it is proven that switching off no one constraint does, nor lifting the cables' limit.
 */
export function findRemedies(
  trials: Trials,
  { clash, cables }: Clash,
  deadline: Deadline,
): { remedies: Remedy[]; clashesRemain: boolean } {
  const { design } = trials
  const outcomeWith = (index: number, replacement: Constraint, limit: Deadline): Outcome =>
    trials.outcome(
      { constraints: design.constraints.map((constraint, i) => (i === index ? replacement : constraint)) },
      limit,
    )

  const switchedOff: Remedy[] = []
  let clashesRemain = true
  const switchOff = (indexes: number[]): void => {
    for (const [place, index] of indexes.entries()) {
      if (deadline.passed) return void (clashesRemain = false)
      const replacement = { ...design.constraints[index], enabled: false }
      const outcome = outcomeWith(index, replacement, deadline.part(indexes.length - place + 1))
      const message = `a layout exists with ${quoted(replacement, design)} switched off`
      if (outcome === 'feasible') switchedOff.push({ index, replacement, message })
      clashesRemain &&= outcome === 'infeasible'
    }
  }
  switchOff(clash)
  if (cables) clashesRemain &&= trials.outcome({ cables: undefined }, deadline.part(2)) === 'infeasible'
  if (clashesRemain) switchOff(othersThatMayHelp(design, clash))

  const sparingSources = switchedOff.flatMap(({ index }): Remedy[] => {
    const constraint = design.constraints[index]
    if (!capsSourcesToo(design, constraint)) return []
    const replacement = { ...constraint, exceptSources: true }
    const message = `a layout exists with ${describeConstraint(replacement, design)}`
    return outcomeWith(index, replacement, deadline.part(3)) === 'feasible'
      ? [{ index, replacement, message }]
      : []
  })
  const adjustable = switchedOff.flatMap(({ index }) =>
    fieldsOf(design.constraints[index])
      .filter(({ looser, type }) => looser || type === 'wires')
      .map((field) => ({ index, field })),
  )
  const loosened = adjustable.flatMap(({ index, field }, place): Remedy[] => {
    const changed = (value: Change['value']): Constraint => ({
      ...design.constraints[index],
      [field.name]: value,
    })
    const works: Attempt = (value, limit) => outcomeWith(index, changed(value), limit) === 'feasible'
    const change = loosen(design, field, works, deadline.part(adjustable.length - place))
    if (!change) return []
    const replacement = changed(change.value)
    return [{ index, replacement, message: change.message(replacement) }]
  })
  return { remedies: [...sparingSources, ...loosened, ...switchedOff], clashesRemain }
}

/** The clash stands whatever else is switched off, unless it was proven over other routes than the design's. */
function othersThatMayHelp(design: Design, clash: number[]): number[] {
  const { constraints } = design
  const known = new Set(clash)
  const others = [...constraints.keys()].filter((index) => isEnabled(constraints[index]) && !known.has(index))
  return others.some((index) => shapesRoutes(design, constraints[index])) ? others : []
}

/** A daisy chain that holds for a controller too leaves it two strings. */
function capsSourcesToo({ pins }: Design, constraint: Constraint): boolean {
  return (
    constraint.kind === 'maxDegree' &&
    !constraint.pins &&
    !constraint.exceptSources &&
    pins.some(({ source }) => source)
  )
}

function loosen(design: Design, field: FilledField, works: Attempt, deadline: Deadline): Change | undefined {
  if (field.type === 'wires') return fewerWires(field.value, works, deadline)
  if (typeof field.value !== 'number') return undefined
  const value = nearestThatWorks(looserValues(field, field.value, design.pins), works, deadline)
  const message = (replacement: Constraint): string => {
    const phrase = describeConstraint(replacement, design)
    return /^an? /.test(phrase) ? `${phrase} can be wired` : `a layout exists with ${phrase}`
  }
  return value === undefined ? undefined : { value, message }
}

/** Bisects. Values near the edge can be hard to decide, and count as failures when their time is up. */
function nearestThatWorks(values: number[], works: Attempt, deadline: Deadline): number | undefined {
  let [failing, working] = [-1, values.length]
  while (working - failing > 1) {
    const middle = (failing + working) >> 1
    const trialsLeft = Math.ceil(Math.log2(working - failing))
    if (works(values[middle], deadline.part(Math.min(trialsLeft, 4)))) working = middle
    else failing = middle
  }
  return values[working]
}

/** Takes the wires back in ever smaller groups, and leaves out each that cannot join those taken. */
function fewerWires(wires: Wire[], works: Attempt, deadline: Deadline): Change | undefined {
  const kept: Wire[] = []
  const dropped: Wire[] = []
  const split = (group: Wire[]): void => {
    if (group.length === 1) return void dropped.push(group[0])
    for (const half of [group.slice(0, group.length >> 1), group.slice(group.length >> 1)]) {
      if (deadline.passed) return
      if (works([...kept, ...half], deadline.part(4))) half.forEach((wire) => kept.push(wire))
      else split(half)
    }
  }
  split(wires)
  if (kept.length === 0 || kept.length + dropped.length < wires.length) return undefined
  return {
    value: kept,
    message: ({ kind }) => `a layout exists with ${listWires(dropped)} no longer ${kind}`,
  }
}

// The limits that hold at a pin beside those typed into its form. The lower one wins, so the form names it.
import { isEnabled, KINDS } from '../../constraints/kinds.ts'
import type { Constraint, Design, Pin } from '../types.ts'
import { isPinLimit } from './constraints.ts'
import { isBranchLimit } from './sources.ts'

export interface OtherLimit {
  most: number
  /** What sets it, to start a sentence with. */
  by: string
  /** Its place among the constraints, if it is one. */
  index?: number
}

function lowest(limits: OtherLimit[]): OtherLimit | undefined {
  return limits.toSorted((a, b) => a.most - b.most).at(0)
}

function limitsOf({ constraints }: Design, mostOf: (rule: Constraint) => number | undefined): OtherLimit[] {
  return constraints.flatMap((rule, index) => {
    const most = isEnabled(rule) ? mostOf(rule) : undefined
    return most === undefined ? [] : { most, by: `“${rule.name || KINDS[rule.kind].title}”`, index }
  })
}

/** The lowest limit on the wires of any of these pins. */
export function otherWireLimit(design: Design, pins: Pin[]): OtherLimit | undefined {
  return lowest(
    limitsOf(design, (rule) => {
      if (rule.kind !== 'maxDegree' || isPinLimit(rule)) return undefined
      const listed = rule.pins && new Set(rule.pins)
      const covers = ({ id, net = '', source }: Pin): boolean =>
        (listed?.has(id) ?? true) && (rule.nets?.includes(net) ?? true) && !(rule.exceptSources && source)
      return pins.some(covers) ? rule.max : undefined
    }),
  )
}

/** The lowest limit on the pins of a branch from any of these sources. */
export function otherBranchLimit(design: Design, sources: Pin[]): OtherLimit | undefined {
  const limits = limitsOf(design, (rule) => {
    if (rule.kind !== 'maxBranchPins' || isBranchLimit(rule as Constraint)) return undefined
    return sources.some(({ id }) => (rule.source ?? id) === id) ? rule.max : undefined
  })
  if (!design.cables?.length) return lowest(limits)
  const nets = new Set(sources.map(({ net = '' }) => net))
  const loads = design.pins
    .filter(({ net = '', source }) => nets.has(net) && !source)
    .map(({ load = 1 }) => load)
  let room = Math.max(...design.cables.map(({ capacity }) => capacity)) + 1e-9
  const most = loads.sort((a, b) => a - b).findIndex((load) => (room -= load) < 0)
  return lowest(most < 0 ? limits : [...limits, { most, by: 'The largest cable' }])
}

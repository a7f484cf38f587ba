import { isEnabled } from '../../constraints/kinds.ts'
import type { Constraint, Design, Pin } from '../types.ts'
import { checkRoom, type Edited, withOptional } from './edit.ts'
import type { PinIds } from './pins.ts'
import { withPins } from './references.ts'
import { countsFromSource, removalNote } from './soundness.ts'
import { netsByPin } from './wires.ts'

export function sourcesOf({ pins }: Pick<Design, 'pins'>): string[] {
  return pins.filter(({ source }) => source).map(({ id }) => id)
}

function changePins({ pins }: Design, ids: PinIds, change: (pin: Pin) => Pin): Pin[] {
  return pins.map((pin) => (ids.has(pin.id) ? change(pin) : pin))
}

export function markSources(design: Design, ids: PinIds): Edited {
  return withPins(
    design,
    changePins(design, ids, (pin) => ({ ...pin, source: true })),
  )
}

/** The rules that count from these pins go too. */
export function unmarkSources(design: Design, ids: PinIds): Edited {
  const isOwn = (rule: Constraint): boolean =>
    countsFromSource(rule) && rule.source !== undefined && ids.has(rule.source)
  const edited = withPins(
    { ...design, constraints: design.constraints.filter((rule) => !isOwn(rule)) },
    changePins(design, ids, (pin) => withOptional(pin, 'source', undefined)),
  )
  const notes = design.constraints.filter(isOwn).map((rule) => removalNote(rule, design))
  return { design: edited.design, notes: [...notes, ...edited.notes] }
}

/** With no `load`, the pins draw the usual 1. */
export function setLoads(design: Design, ids: PinIds, load: number | undefined): Design {
  const own = load === 1 ? undefined : load
  return { ...design, pins: changePins(design, ids, (pin) => withOptional(pin, 'load', own)) }
}

/**
 * For each net whose path or branch rules name several unmarked pins, those pins. Each such rule holds for the
 * whole net, which is seldom what was meant: marking the pins lets them share the net out.
 */
export function rivalSources(design: Pick<Design, 'pins' | 'constraints'>): string[][] {
  const netOf = netsByPin(design.pins)
  const marked = new Set(sourcesOf(design))
  const named = new Map<string, Set<string>>()
  for (const { source } of design.constraints.filter(isEnabled).filter(countsFromSource)) {
    if (source === undefined || marked.has(source)) continue
    const net = netOf.get(source)!
    named.set(net, (named.get(net) ?? new Set<string>()).add(source))
  }
  return [...named.values()].filter(({ size }) => size > 1).map((ids) => [...ids])
}

/** The rules that `limitBranches` writes. One that the user has named is theirs, and is left alone. */
export function isBranchLimit(rule: Constraint): rule is Extract<Constraint, { kind: 'maxBranchPins' }> {
  return rule.kind === 'maxBranchPins' && isEnabled(rule) && !rule.name
}

/** The most pins on a branch, for the sources that have been given a limit. */
export function branchLimits(design: Design): Map<string, number> {
  const sources = sourcesOf(design)
  const limits = new Map<string, number>()
  for (const { source, max } of design.constraints.filter(isBranchLimit)) {
    for (const id of source === undefined ? sources : [source])
      limits.set(id, Math.min(max, limits.get(id) ?? max))
  }
  return limits
}

/** Gives sources a limit on the pins of each branch. A limit that all share is one rule, for later ones too. */
export function limitBranches(design: Design, ids: PinIds, max: number | undefined): Design {
  const sources = sourcesOf(design)
  const before = branchLimits(design)
  const limits = sources.map((id) => (ids.has(id) ? max : before.get(id)))
  const rules: Constraint[] =
    limits[0] !== undefined && limits.every((limit) => limit === limits[0])
      ? [{ kind: 'maxBranchPins', max: limits[0] }]
      : limits.flatMap((max, i) =>
          max === undefined ? [] : { kind: 'maxBranchPins', source: sources[i], max },
        )
  const marked = new Set(sources)
  const others = design.constraints.filter(
    (rule) => !isBranchLimit(rule) || (rule.source !== undefined && !marked.has(rule.source)),
  )
  checkRoom('constraints', others.length + rules.length)
  return { ...design, constraints: [...others, ...rules] }
}

// What keeps an edit from leaving a design that cannot be read: a change to one constraint is refused with its
// cause, and a change to the pins is mended with a note.
import { Board } from '../../board/board.ts'
import { InputError } from '../../board/inputError.ts'
import { LIMITS } from '../../board/limits.ts'
import { listNames, netLabel } from '../../board/wording.ts'
import { describeConstraint, isEnabled, KINDS } from '../../constraints/kinds.ts'
import type { Constraint, Design, Wire } from '../types.ts'
import { sourceFault } from '../validation.ts'
import type { Edited } from './edit.ts'

/** A path or branch rule. */
export function countsFromSource(rule: Constraint): rule is Constraint & { source?: string; max: number } {
  return KINDS[rule.kind].fields.some(({ name }) => name === 'source')
}

export function quoted(rule: Constraint, design: Design): string {
  return `“${describeConstraint(rule, design)}”`
}

export function removalNote(rule: Constraint, design: Design): string {
  return `Removed the constraint ${quoted(rule, design)}.`
}

function joinsSources(board: Board, wire: Wire): boolean {
  return wire.every((id) => board.isSource[board.pin(id)])
}

export function refuseWireBetweenSources(board: Board, wires: Wire[]): void {
  const wire = wires.find((wire) => joinsSources(board, wire))
  if (wire) throw new InputError(`${listNames(wire)} are both sources, and no wire joins two sources.`)
}

export function refuseTooManyCorners({ routing = 'straight', constraints }: Design): void {
  const corners = constraints.reduce(
    (sum, rule) => sum + ('polygon' in rule && isEnabled(rule) ? rule.polygon.length : 0),
    0,
  )
  if (routing === 'straight' || corners <= LIMITS.corners) return
  const [most, found] = [LIMITS.corners, corners].map((count) => count.toLocaleString('en'))
  throw new InputError(`Wires bend round at most ${most} corners, and this would make ${found}.`)
}

/** Throws unless the design can hold this constraint of its own. */
export function refuseUnsound(design: Design, rule: Constraint): void {
  if (!isEnabled(rule)) return
  if ('polygon' in rule) refuseTooManyCorners(design)
  if (rule.kind === 'required') refuseWireBetweenSources(new Board(design), rule.wires)
  if (!countsFromSource(rule)) return
  const board = new Board(design)
  if (!sourceFault(rule, board)) return
  if (rule.source === undefined)
    throw new InputError('No pin is a source yet. Right-click one to make it so.')
  const net = board.netOf[board.pin(rule.source)]
  const sources = listNames(board.netSources[net].map((pin) => board.ids[pin]))
  throw new InputError(
    `${rule.source} is not a source: ${netLabel(board.netNames[net])} is fed by ${sources}.`,
  )
}

/** A pin that a rule counts from has fed its net so far. Once that net has marked sources, it is one of them. */
function markNamedPins(design: Design): Edited {
  const board = new Board(design)
  const named = new Map<string, Constraint>()
  for (const rule of design.constraints.filter(countsFromSource))
    if (rule.source !== undefined && sourceFault(rule, board)) named.set(rule.source, rule)
  if (named.size === 0) return { design, notes: [] }
  const pins = design.pins.map((pin) => (named.has(pin.id) ? { ...pin, source: true } : pin))
  const notes = [...named].map(
    ([id, rule]) => `${id} is now a source too, as the constraint ${quoted(rule, design)} counts from it.`,
  )
  return { design: { ...design, pins }, notes }
}

/** The design with its constraints made to agree with its sources. */
export function mendSources(unsound: Design): Edited {
  const { design, notes } = markNamedPins(unsound)
  const board = new Board(design)
  const constraints = design.constraints.flatMap((rule): Constraint[] => {
    if (!sourceFault(rule, board)) return [rule]
    if (rule.kind === 'required') {
      const wires = rule.wires.filter((wire) => !joinsSources(board, wire))
      const lost = rule.wires.filter((wire) => joinsSources(board, wire)).map((wire) => wire.join('-'))
      notes.push(`No wire joins two sources, so ${listNames(lost)} can no longer be required.`)
      return wires.length > 0 ? [{ ...rule, wires }] : []
    }
    notes.push(`Removed the constraint ${quoted(rule, design)}, as no source is left.`)
    return []
  })
  return { design: { ...design, constraints }, notes }
}

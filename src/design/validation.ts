// Faults that lie between the parts of a design, each of which is well formed.
import type { Board } from '../board/board.ts'
import { InputError } from '../board/inputError.ts'
import { LIMITS } from '../board/limits.ts'
import { listNames, netLabel } from '../board/wording.ts'
import { fieldsOf, isEnabled, KINDS } from '../constraints/kinds.ts'
import type { Constraint, Design } from './types.ts'

/** What is wrong with the sources that a constraint is about, after its place in the file. */
export function sourceFault(constraint: Constraint, board: Board): string | undefined {
  if (!isEnabled(constraint)) return undefined
  const quote = JSON.stringify
  if (constraint.kind === 'required') {
    const at = constraint.wires.findIndex((wire) => wire.every((id) => board.isSource[board.pin(id)]))
    if (at < 0) return undefined
    const [a, b] = constraint.wires[at]
    return `.wires[${at}]: ${quote(a)} and ${quote(b)} are both sources, and no wire joins two sources`
  }
  if (!KINDS[constraint.kind].fields.some(({ name }) => name === 'source')) return undefined
  const { source } = constraint as { source?: string }
  if (source === undefined)
    return board.sources.length > 0
      ? undefined
      : '.source: this field is missing, and no pin is marked as a source'
  const net = board.netOf[board.pin(source)]
  const sources = board.netSources[net].map((pin) => board.ids[pin])
  if (sources.length === 0 || sources.includes(source)) return undefined
  return `.source: ${quote(source)} is no source; ${netLabel(board.netNames[net])} is fed by ${listNames(sources)}`
}

function checkCorners({ routing = 'straight', constraints }: Design): void {
  if (routing === 'straight') return
  const fields = constraints.filter(isEnabled).flatMap(fieldsOf)
  const corners = fields.reduce((sum, { type, value }) => sum + (type === 'polygon' ? value.length : 0), 0)
  if (corners <= LIMITS.corners) return
  throw new InputError(
    `constraints: the keep-outs and keep-ins have ${corners} corners, and the limit for wires that bend is ${LIMITS.corners}`,
  )
}

/** Throws an `InputError` at the first fault. */
export function checkWhole(design: Design, board: Board): void {
  const names = design.cables?.map(({ name }) => name) ?? []
  names.forEach((name, i) => {
    const first = names.indexOf(name)
    if (first < i)
      throw new InputError(
        `cables[${i}].name: ${JSON.stringify(name)} is already the name of cables[${first}]`,
      )
  })
  design.constraints.forEach((constraint, i) => {
    const fault = sourceFault(constraint, board)
    if (fault) throw new InputError(`constraints[${i}]${fault}`)
  })
  checkCorners(design)
}

import type { Board } from '../../board/board.ts'
import { describeConstraint } from '../../constraints/kinds.ts'
import type { Rulebook } from '../../constraints/rulebook.ts'
import type { Constraint } from '../../design/types.ts'
import { listNames } from '../../board/wording.ts'

/** Work that may be paused at each `yield`, and that ends with why no layout exists, if it found out. */
export type Proof = Generator<void, string | undefined>

/** Said of a wire that may bend. Its direct line meets one obstacle, but others may block the ways round. */
export const NO_ROUTE = 'has no route round the obstacles'

/** Whether the constraint keeps wires with no common pin from touching. */
export function isSpacing({ kind }: Constraint): boolean {
  return kind === 'minSpacing' || kind === 'noCrossings'
}

/** Whether routes go round the constraint, so that the candidate wires depend on it. */
export function isObstacle({ kind }: Constraint): boolean {
  return kind === 'keepOut' || kind === 'keepIn' || kind === 'pinClearance'
}

/** Whether a wire ends at the pin in every layout. One of several sources may feed nothing. */
export function needsWire(board: Board, pin: number): boolean {
  const net = board.netOf[pin]
  return board.wireCount(net) > 0 && !(board.isSource[pin] && board.netSources[net].length > 1)
}

/** Names the constraints that limit the wires at these pins. */
export function describeCaps({ board, cappedBy }: Rulebook, pins: number[]): string {
  const constraints = [...new Set(pins.map((pin) => cappedBy[pin]))].filter((cap) => cap !== undefined)
  return listNames(constraints.map((constraint) => describeConstraint(constraint, board)))
}

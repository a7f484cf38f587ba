import { describeConstraint } from '../../constraints/kinds.ts'
import type { Rulebook } from '../../constraints/rulebook.ts'
import type { Constraint } from '../../design/types.ts'
import { listNames } from '../../board/wording.ts'

/** Work that may be paused at each `yield`, and that ends with why no layout exists, if it found out. */
export type Proof = Generator<void, string | undefined>

/** Whether the constraint keeps wires with no common pin from touching. */
export function isSpacing({ kind }: Constraint): boolean {
  return kind === 'minSpacing' || kind === 'noCrossings'
}

/** Names the constraints that limit the wires at these pins. */
export function describeCaps({ board, cappedBy }: Rulebook, pins: number[]): string {
  const constraints = [...new Set(pins.map((pin) => cappedBy[pin]))].filter((cap) => cap !== undefined)
  return listNames(constraints.map((constraint) => describeConstraint(constraint, board.units)))
}

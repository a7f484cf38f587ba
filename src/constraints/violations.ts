import type { Board, Wiring } from '../board/board.ts'
import { InputError } from '../board/inputError.ts'
import type { Layout, Wire } from '../board/types.ts'
import { netLabel } from '../board/wording.ts'
import { DisjointSets } from '../trees/disjointSets.ts'
import { Inspector } from './inspector.ts'
import type { KindName } from './kinds.ts'
import type { Finding } from './rule.ts'
import { type Problem, Rulebook } from './rulebook.ts'

/** One way in which a tree breaks a constraint: no valid layout has more than `atMost` of `wires`. */
export interface Violation extends Finding {
  kind: KindName
  wires: Wire[]
  atMost: number
}

export function violationsOf(
  inspector: Inspector,
  board: Board,
  wiring: Wiring,
  most = Infinity,
): Violation[] {
  return inspector.breaches(wiring, most).map(({ constraint, wires, atMost, describe }) => ({
    kind: constraint.kind,
    ...describe(),
    wires: wires.map((i): Wire => [board.ids[wiring.from[i]], board.ids[wiring.to[i]]]),
    atMost,
  }))
}

/** Why the wires are not one spanning tree per net, if they are not. */
export function spanningFault(board: Board, { from, to }: Wiring): string | undefined {
  const joined = new DisjointSets(board.pinCount)
  for (let i = 0; i < from.length; i++) {
    const name = board.wireName(from[i], to[i])
    if (board.netOf[from[i]] !== board.netOf[to[i]]) return `wire ${name} joins two nets`
    if (!joined.union(from[i], to[i])) return `wire ${name} closes a loop`
  }
  for (const [net, pins] of board.netPins.entries()) {
    const apart = pins.find((pin) => joined.find(pin) !== joined.find(pins[0]))
    if (apart === undefined) continue
    return `${board.ids[apart]} is not joined to ${board.ids[pins[0]]} in ${netLabel(board.netNames[net])}`
  }
  return undefined
}

/** Wires as a layout of a design, measured afresh. */
export function layoutOf(design: Problem, wires: Wire[]): Layout {
  const { board, routes } = new Rulebook(design)
  return routes.layout(board.wiring(wires))
}

/**
 * Up to `most` violations of a layout; none if it is valid.
 * Throws an `InputError` if the wires are not one spanning tree per net.
 */
export function checkLayout(design: Problem, wires: Wire[], most = 1000): Violation[] {
  const rules = new Rulebook(design)
  const wiring = rules.board.wiring(wires)
  const fault = spanningFault(rules.board, wiring)
  if (fault) throw new InputError(`the wires are not a layout: ${fault}`)
  return violationsOf(new Inspector(rules), rules.board, wiring, most)
}

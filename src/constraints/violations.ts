import type { Board, Wiring } from '../board/board.ts'
import { InputError } from '../board/inputError.ts'
import { finish } from '../board/steps.ts'
import type { GivenLayout, Layout, Wire } from '../board/types.ts'
import { netLabel } from '../board/wording.ts'
import { DisjointSets } from '../trees/disjointSets.ts'
import { cheapestForms } from './cheapestForms.ts'
import { Inspector } from './inspector.ts'
import type { Finding } from './rule.ts'
import { type Cause, type Problem, Rulebook } from './rulebook.ts'

/** Steps that the choice of routes and jumpers gets, once it has a valid one, for a layout from outside. */
const PATIENCE = 2000

/** One way in which a tree breaks a constraint: no valid layout has more than `atMost` of `wires`. */
export interface Violation extends Finding {
  kind: Cause['kind']
  wires: Wire[]
  atMost: number
  /** The wires to mark, where those are not `wires`: the one that is overloaded, and not all that it feeds. */
  atFault?: Wire[]
}

export function violationsOf(
  inspector: Inspector,
  board: Board,
  wiring: Wiring,
  most = Infinity,
): Violation[] {
  const named = (i: number): Wire => [board.ids[wiring.from[i]], board.ids[wiring.to[i]]]
  return inspector.breaches(wiring, most).map(({ constraint, wires, atMost, atFault, describe }) => ({
    kind: constraint.kind,
    ...describe(),
    wires: wires.map(named),
    atMost,
    ...(atFault && { atFault: atFault.map(named) }),
  }))
}

/** Why the wires are not one spanning tree for each net or source, if they are not. */
export function spanningFault(board: Board, { from, to }: Wiring): string | undefined {
  const joined = new DisjointSets(board.pinCount)
  const fed = new DisjointSets(board.pinCount)
  for (const sources of board.netSources) for (const source of sources) fed.union(sources[0], source)
  for (let i = 0; i < from.length; i++) {
    const fault = (text: string): string => `wire ${board.wireName(from[i], to[i])} ${text}`
    if (board.netOf[from[i]] !== board.netOf[to[i]]) return fault('joins two nets')
    if (!joined.union(from[i], to[i])) return fault('closes a loop')
    if (!fed.union(from[i], to[i])) return fault('joins the wires of two sources')
  }
  for (const [net, pins] of board.netPins.entries()) {
    const root = board.netSources[net].at(0) ?? pins[0]
    const apart = pins.find((pin) => fed.find(pin) !== fed.find(root))
    if (apart === undefined) continue
    const goal = board.isSource[root] ? 'a source' : board.ids[root]
    return `${board.ids[apart]} is not joined to ${goal} in ${netLabel(board.netNames[net])}`
  }
  return undefined
}

/** Lays the given wires along the design's own routes: validly and cheaply if that can be done, else as given. */
export function layWires(rules: Rulebook, given: Wire[] | GivenLayout): Wiring {
  const wiring = rules.routes.wiring(Array.isArray(given) ? { wires: given } : given)
  if (rules.routes.oneForm) return wiring
  const form = finish(cheapestForms(rules, wiring, { patience: PATIENCE }))
  return { ...wiring, form: form ?? wiring.form ?? rules.firstAllowedForms(wiring) }
}

/** Wires as a layout of a design, routed and measured afresh. They need not be valid. */
export function layoutOf(design: Problem, given: Wire[] | GivenLayout): Layout {
  const rules = new Rulebook(design)
  return rules.routes.layout(layWires(rules, given))
}

/**
 * Wires as a layout, routed and measured afresh, with up to `most` violations; none if it is valid.
 * Throws an `InputError` if the wires are not one spanning tree for each net or source.
 */
export function judgeLayout(
  design: Problem,
  given: Wire[] | GivenLayout,
  most = 1000,
): { layout: Layout; violations: Violation[] } {
  const rules = new Rulebook(design)
  const fault = spanningFault(rules.board, rules.board.wiring(Array.isArray(given) ? given : given.wires))
  if (fault) throw new InputError(`the wires are not a layout: ${fault}`)
  const wiring = layWires(rules, given)
  return {
    layout: rules.routes.layout(wiring),
    violations: violationsOf(new Inspector(rules), rules.board, wiring, most),
  }
}

/** The violations alone of `judgeLayout`. */
export function checkLayout(design: Problem, given: Wire[] | GivenLayout, most = 1000): Violation[] {
  return judgeLayout(design, given, most).violations
}

import type { Rulebook } from '../../constraints/rulebook.ts'
import type { Constraint } from '../../design/types.ts'
import { listNames, netLabel, plural } from '../../board/wording.ts'
import { PointIndex } from '../../geometry/pointIndex.ts'
import { Route } from '../../routes/route.ts'
import { describeCaps, isSpacing, needsWire, type Proof } from './proof.ts'

const NEIGHBOURS = 8

/**
 * Two wires come at least as close as their pins, so if two pins are closer than the spacing, each wire at
 * one must share a pin with each wire at the other. In different nets they cannot. In one net, two wires at
 * both pins would make a loop or a clash, so one of the two is an end of the tree, and ends can run short.
 * That holds along any route, since a route ends at its pins; but a jumper is spared the spacing.
 */
export function* closePinsProof(rules: Rulebook): Proof {
  const { board, reach } = rules
  if (reach < 0 || rules.routes.jumperCost > 0) return undefined
  const wired = board.netPins
    .map((pins) => pins.filter((pin) => needsWire(board, pin)))
    .filter((pins) => pins.length > 0)
  const ends = board.netPins.map((_, net) => mostEnds(rules, net))
  if (wired.length === 0) return undefined
  if (wired.length < 2 && !board.netPins.some((pins, net) => pins.length > 2 * ends[net])) return undefined

  const pins = wired.flat()
  yield
  const index = new PointIndex(
    pins.map((pin) => board.x[pin]),
    pins.map((pin) => board.y[pin]),
  )
  const paired = new Uint8Array(board.pinCount)
  const pairs = board.netPins.map((): string[] => [])
  for (const [place, a] of pins.entries()) {
    if (place % 16 === 0) yield
    for (const near of index.nearest(place, NEIGHBOURS, reach)) {
      const b = pins[near]
      const spacing = spacingBetween(rules, a, b)
      if (!spacing) continue
      const net = board.netOf[a]
      if (net !== board.netOf[b]) return tooClose(rules, a, b, spacing)
      if (paired[a] || paired[b]) continue
      paired[a] = paired[b] = 1
      if (pairs[net].push(board.wireName(a, b)) <= ends[net]) continue
      return (
        `the pin pairs ${listNames(pairs[net])} are too close for wires to keep apart unless the wiring ` +
        `ends at each pair; but with ${describeCaps(rules, board.netPins[net])}, ` +
        `${netLabel(board.netNames[net])} has only ${plural(ends[net], 'end')}`
      )
    }
  }
  return undefined
}

/** Each tree has two ends, and one more for each wire beyond the second at a pin. */
function mostEnds({ board, degreeCap }: Rulebook, net: number): number {
  const trees = Math.max(1, board.netSources[net].length)
  return board.netPins[net].reduce((ends, pin) => ends + Math.max(0, degreeCap[pin] - 2), 2 * trees)
}

/** The spacing that the two pins break, taken as wires of no length. */
function spacingBetween(rules: Rulebook, a: number, b: number): Constraint | undefined {
  const stub = (pin: number): Route => new Route().between(rules.board, pin, pin)
  const constraint = rules.clashing(stub(a), stub(b))?.constraint
  return constraint && isSpacing(constraint) ? constraint : undefined
}

function tooClose({ board }: Rulebook, a: number, b: number, spacing: Constraint): string {
  const pins = `${board.ids[a]} and ${board.ids[b]}`
  const gap = board.straightDistance(a, b)
  return spacing.kind === 'minSpacing' && gap > board.tolerance
    ? `${pins} are ${board.lengthText(gap)} apart, less than the ${board.lengthText(spacing.distance)} spacing`
    : `${pins} are in different nets but at the same place, so their wires would touch`
}

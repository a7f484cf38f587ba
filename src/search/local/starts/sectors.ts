// A start for nets with sources: each source's pins are cut into sectors round it, one for each branch.
// Such branches are full enough, and since each keeps to its sector they seldom cross.
import type { Steps } from '../../../board/steps.ts'
import { orderByKey } from '../../../geometry/sortByKey.ts'
import type { Random } from '../../core/random.ts'
import type { Draft } from '../draft/draft.ts'
import { shareOut } from './shares.ts'
import { walkingDistances } from './walks.ts'

/** Sources times pins. */
const MOST_WALKED = 1e6

export interface Sector {
  root: number
  /** Nearest to the root first. */
  pins: number[]
  /** How far each of them is from the root. */
  distances: number[]
}

/** Whether no pin of a net, other than its roots, takes more than two wires. */
export function isStrung({ netGroup, feeds }: Draft, net: number): boolean {
  const { start, end } = netGroup.nets[net]
  return netGroup.cap.subarray(start, end).every((cap, i) => cap <= 2 || feeds.isRoot[start + i])
}

export interface Sectoring {
  near: number[][]
  random: Random
  /** How many starts have failed before. Later ones take other methods. */
  attempt: number
}

export function* sectorsOf(draft: Draft, net: number, { near, random, attempt }: Sectoring): Steps<Sector[]> {
  const { netGroup, feeds } = draft
  const { start, end } = netGroup.nets[net]
  const roots = feeds.roots[net]
  const pins = Array.from({ length: end - start }, (_, i) => start + i).filter((pin) => !feeds.isRoot[pin])
  // Sectors that bend round obstacles as wires do take a route to every pin.
  const routed = attempt % 3 < 2 && netGroup.rules.routes.routing === 'bent' && netGroup.hasPairRules
  const strung = isStrung(draft, net)
  const mostPins = (root: number): number =>
    Math.max(
      1,
      Math.floor(Math.min(feeds.mostPins[root], strung ? feeds.mostHops[root] : Infinity, pins.length)),
    )
  const meanLoad = pins.reduce((sum, pin) => sum + feeds.load[pin], 0) / pins.length
  const byLoad = roots.every((root) => feeds.mostLoad < meanLoad * mostPins(root))
  const isEven = pins.every((pin) => feeds.load[pin] === feeds.load[pins[0]])
  const perBranch = (root: number): number =>
    byLoad && !isEven
      ? feeds.mostLoad / meanLoad
      : Math.min(mostPins(root), Math.floor(feeds.mostLoad / meanLoad))
  const demand = pins.map((pin) => (byLoad && !isEven ? feeds.load[pin] / meanLoad : 1))
  // Where no wire may be long, a source can feed only what it reaches from pin to pin.

  const walks: Float64Array[] = []
  if (feeds.hasLongestWire && roots.length > 1 && roots.length * netGroup.pinCount <= MOST_WALKED)
    for (const root of roots) walks.push(yield* walkingDistances(netGroup, near, root))
  // The straight distance then only parts the pins that tie, behind one fork.
  const owner = yield* shareOut({
    demand,
    capacity: roots.map((root) => netGroup.cap[root] * perBranch(root)),
    distance: (i, source) =>
      netGroup.straightDistance(pins[i], roots[source]) + 20 * (walks[source]?.[pins[i]] ?? 0),
  })
  const shares = roots.map((): number[] => [])
  pins.forEach((pin, i) => shares[owner[i]].push(pin))

  const sectors: Sector[] = []
  for (const [source, share] of shares.entries()) {
    if (share.length === 0) continue
    const root = roots[source]
    const round = yield* inTurn(draft, root, share, random, routed)
    const ports = Math.max(1, netGroup.cap[root])
    // A string that is too long can only be mended by more strings.
    const least = strung && feeds.mostLength[root] < Infinity && 4 * ports < share.length ? ports : 1
    for (const own of cut(draft, round, mostPins(root), least, ports)) {
      const distances = Float64Array.from(own, (pin) =>
        routed ? netGroup.length(root, pin) : netGroup.straightDistance(root, pin),
      )
      const order = [...orderByKey(distances)]
      sectors.push({ root, pins: order.map((i) => own[i]), distances: order.map((i) => distances[i]) })
    }
    yield
  }
  return sectors
}

/** Pins in the order in which a ray that turns round the root meets them. */
function* inTurn(
  { netGroup }: Draft,
  root: number,
  pins: number[],
  random: Random,
  routed: boolean,
): Steps<number[]> {
  const { x, y, boardPins } = netGroup
  const angles = new Float64Array(pins.length)
  for (const [i, pin] of pins.entries()) {
    if (!routed) {
      angles[i] = Math.atan2(y[pin] - y[root], x[pin] - x[root])
      continue
    }
    // Wires that go round the same corner are told apart by how they turn there.
    const path = netGroup.route(root, pin).path(boardPins[root])
    for (let run = 1, heading = 0; run < Math.min(5, path.length); run++) {
      const turn = Math.atan2(path[run][1] - path[run - 1][1], path[run][0] - path[run - 1][0]) - heading
      angles[i] += Math.atan2(Math.sin(turn), Math.cos(turn)) * 1e-4 ** (run - 1)
      heading += turn
    }
    if (netGroup.rules.due) yield
  }
  const order = [...orderByKey(angles)]
  const gapBefore = (place: number): number =>
    angles[order[place]] - angles[order.at(place - 1)!] + (place === 0 ? 2 * Math.PI : 0)
  const widest = order.reduce((best, _, place) => (gapBefore(place) > gapBefore(best) ? place : best), 0)
  // No sector should span a wide gap, such as the side that faces away from all pins.
  const first = gapBefore(widest) > 1.5 ? widest : random.below(order.length)
  return [...order.slice(first), ...order.slice(0, first)].map((i) => pins[i])
}

/** Cuts a row of pins into as few runs as fit a branch, of about equal size; but into `least` to `most`. */
function cut({ feeds }: Draft, pins: number[], mostPins: number, least: number, most: number): number[][] {
  const runsOf = (size: number, count: number): number[][] => {
    const runs: number[][] = [[]]
    let load = 0
    for (const [i, pin] of pins.entries()) {
      const run = runs.at(-1)!
      const even =
        runs.length < count ? Math.ceil((pins.length - i + run.length) / (count - runs.length + 1)) : size
      const isFull = run.length >= Math.min(size, even) || load + feeds.load[pin] > feeds.mostLoad
      if (isFull && run.length > 0 && runs.length < most) {
        runs.push([pin])
        load = 0
      } else run.push(pin)
      load += feeds.load[pin]
    }
    return runs
  }
  const packed = runsOf(mostPins, 0)
  const even = runsOf(mostPins, Math.max(least, packed.length))
  const lastLoad = even.at(-1)!.reduce((sum, pin) => sum + feeds.load[pin], 0)
  return even.length <= Math.max(least, packed.length) && lastLoad <= feeds.mostLoad ? even : packed
}

import { identity, NONE } from '../trees/graph.ts'
import type { Net } from './net.ts'

/** As a length, it puts a required wire in every shortest tree. */
export const REQUIRED = -1

/** A shortest tree: the pins in the order that they were joined, where each is, and the weight of its wire. */
export interface PrimOrder {
  pins: Int32Array
  x: Float64Array
  y: Float64Array
  lengths: Float64Array
}

/**
 * Prim's algorithm over all of a net's allowed wires, or why they do not join its pins. O(n²) time and O(n) space.
 * The constraints are asked about a pin's wire only when it is next to join, until one of its wires proves
 * barred, or to weigh more than its pins' distance. None weighs less, so only near pins are ever routed.
 */
export function primOrder(net: Net, keepTime: () => void): PrimOrder | string {
  const count = net.pins.length
  const partners = net.pins.map((): number[] => [])
  for (const [a, b] of [...net.required, ...net.sourceLinks]) {
    partners[a].push(b)
    partners[b].push(a)
  }
  // By place: the joined pins come first. Each other pin has its squared distance to the nearest of them.
  const pins = identity(count)
  const placeOf = identity(count)
  const x = Float64Array.from(net.pins, (pin) => net.rules.board.x[pin])
  const y = Float64Array.from(net.pins, (pin) => net.rules.board.y[pin])
  const least = new Float64Array(count).fill(Infinity)
  const nearest = new Int32Array(count).fill(NONE)
  const wary = new Uint8Array(count)

  /** A wire's weight, squared: the very number given, if it is no more than its pins' distance. */
  const squaredWeight = (a: number, b: number, squaredDistance: number): number => {
    const weight = net.weight(pins[a], pins[b])
    return weight > Math.sqrt(squaredDistance) ? weight * weight : squaredDistance
  }

  /** Offers a joined pin to the places from `first` up to `end`, and returns the one nearest to the tree. */
  const offer = (joined: number, first: number, end: number): number => {
    const joinedX = x[joined]
    const joinedY = y[joined]
    let best = first
    let bestSquared = Infinity
    for (let place = first; place < end; place++) {
      const dx = x[place] - joinedX
      const dy = y[place] - joinedY
      const squared = dx * dx + dy * dy
      if (squared < least[place]) {
        const offered = wary[place] ? squaredWeight(place, joined, squared) : squared
        if (offered < least[place]) {
          least[place] = offered
          nearest[place] = joined
        }
      }
      if (least[place] < bestSquared) bestSquared = least[(best = place)]
    }
    return best
  }

  least[0] = 0
  for (let joined = 1; joined < count; joined++) {
    for (const pin of partners[pins[joined - 1]]) if (placeOf[pin] >= joined) least[placeOf[pin]] = REQUIRED
    let next = offer(joined - 1, joined, count)
    keepTime()
    while (least[next] !== REQUIRED && !wary[next]) {
      const actual = squaredWeight(next, nearest[next], least[next])
      if (actual === least[next]) break
      wary[next] = 1
      least[next] = actual
      for (let place = joined - 1; place >= 0; place--) offer(place, next, next + 1)
      next = joined
      for (let place = joined; place < count; place++) if (least[place] < least[next]) next = place
      keepTime()
    }
    if (least[next] === Infinity) return `no allowed wires lead from ${net.id(0)} to ${net.id(pins[next])}`
    for (const column of [pins, x, y, least, nearest, wary]) {
      const displaced = column[joined]
      column[joined] = column[next]
      column[next] = displaced
    }
    placeOf[pins[next]] = next
    placeOf[pins[joined]] = joined
  }
  return {
    pins,
    x,
    y,
    lengths: least.map((squared) => (squared === REQUIRED ? REQUIRED : Math.sqrt(squared))),
  }
}

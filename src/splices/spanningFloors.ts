// With its constraints left out, and every wire as short and cheap as it could be, a design's best layout is a
// minimum spanning forest. So that is a floor under every valid layout; with no rules, it is the best one.
//
// The pairs tried are those of Yao's graph with two pins a cone. If c is in b's 45° cone from a, and no further
// from a, then c is nearer to b than a is, by either routing, so no lightest tree needs a-b. With two such pins,
// that still holds when any one pin is taken out.
import { Board } from '../board/board.ts'
import type { Design, Pin, Wire } from '../design/types.ts'
import type { Routes } from '../routes/routes.ts'
import { DisjointSets } from '../trees/disjointSets.ts'

/** Four cones to the right of a pin, and one for the pins that lie on it. */
const CONES = 4

interface Pair {
  a: number
  b: number
  cost: number
}

export interface Floors {
  /** The lightest forest, which need not be valid. */
  wires: Wire[]
  cost: number
  /** The cost of the lightest forest with one splice taken out, for each. */
  without: Map<Pin, number>
}

const coneOf = (dx: number, dy: number): number =>
  dy > dx ? 3 : dy > 0 ? 2 : dy > -dx ? 1 : dx > 0 ? 0 : CONES

function nearPairs({ x, y }: Board, pins: number[], routes: Routes): Pair[] {
  const sorted = pins.toSorted((a, b) => x[a] - x[b] || y[a] - y[b])
  const pairs: Pair[] = []
  // The nearest pin of each cone, and then the second nearest.
  const nearest = new Int32Array(2 * (CONES + 1))
  const costs = new Float64Array(nearest.length)
  for (const [i, a] of sorted.entries()) {
    costs.fill(Infinity)
    for (let j = i + 1, reach = Infinity; j < sorted.length; j++) {
      const b = sorted[j]
      const dx = x[b] - x[a]
      const dy = y[b] - y[a]
      if (routes.costFloor(dx, 0) > reach) break
      const cost = routes.costFloor(dx, dy)
      const first = 2 * coneOf(dx, dy)
      if (cost >= costs[first + 1]) continue
      const place = cost < costs[first] ? first : first + 1
      costs[first + 1] = costs[first]
      nearest[first + 1] = nearest[first]
      costs[place] = cost
      nearest[place] = b
      reach = Math.max(costs[1], costs[3], costs[5], costs[7])
    }
    for (const [place, cost] of costs.entries())
      if (cost < Infinity) pairs.push({ a, b: nearest[place], cost })
  }
  return pairs
}

/** What the lightest tree gains in cost without each of `pins`. `spare` is the other pairs, cheapest first. */
function rises(board: Board, tree: Pair[], spare: Pair[], pins: number[]): number[] {
  const around = board.ids.map((): number[] => [])
  const rise = new Float64Array(board.pinCount)
  for (const { a, b, cost } of tree) {
    around[a].push(b)
    around[b].push(a)
    rise[a] -= cost
    rise[b] -= cost
  }
  const parent = new Int32Array(board.pinCount).fill(-1)
  const depth = new Int32Array(board.pinCount)
  const hung = board.netPins.map(([root]) => root)
  for (const pin of hung)
    for (const child of around[pin].filter((other) => other !== parent[pin])) {
      parent[child] = pin
      depth[child] = depth[pin] + 1
      hung.push(child)
    }

  // Kruskal's method for every pin at once: a spare pair joins two of the parts round each pin on its loop.
  const parts: (DisjointSets | undefined)[] = board.ids.map(() => undefined)
  for (const pin of pins) parts[pin] = new DisjointSets(around[pin].length)
  const rejoin = (pin: number, from: number, to: number, cost: number): void => {
    if (parts[pin]?.union(around[pin].indexOf(from), around[pin].indexOf(to))) rise[pin] += cost
  }
  for (const { a, b, cost } of pins.length > 0 ? spare : []) {
    const tips = [a, b]
    const below = [-1, -1]
    while (tips[0] !== tips[1]) {
      const side = depth[tips[0]] < depth[tips[1]] ? 1 : 0
      const pin = tips[side]
      if (below[side] >= 0) rejoin(pin, below[side], parent[pin], cost)
      below[side] = pin
      tips[side] = parent[pin]
    }
    if (below[0] >= 0 && below[1] >= 0) rejoin(tips[0], below[0], below[1], cost)
  }
  return pins.map((pin) => rise[pin])
}

/** `routes` gives only the least cost of a wire, so it may be of the design without its splices. */
export function spanningFloors(design: Design, splices: Pin[], routes: Routes): Floors {
  const board = new Board(design)
  // A net's sources count as one pin.
  const bonds = board.netSources.flatMap(([a, ...others]) => others.map((b): Pair => ({ a, b, cost: 0 })))
  const pairs = board.netPins.flatMap((pins) => nearPairs(board, pins, routes))
  const joined = new DisjointSets(board.pinCount)
  const tree: Pair[] = []
  const spare: Pair[] = []
  for (const pair of [...bonds, ...pairs.sort((p, q) => p.cost - q.cost)])
    (joined.union(pair.a, pair.b) ? tree : spare).push(pair)
  const cost = tree.reduce((sum, pair) => sum + pair.cost, 0)
  const pins = splices.map(({ id }) => board.pin(id))
  return {
    wires: tree.slice(bonds.length).map(({ a, b }): Wire => [board.ids[a], board.ids[b]]),
    cost,
    without: new Map(rises(board, tree, spare, pins).map((rise, i) => [splices[i], cost + rise])),
  }
}

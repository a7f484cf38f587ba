// First orders for a chain's stops.
import type { Wiring } from '../../../board/board.ts'
import type { Steps } from '../../../board/steps.ts'
import { PointIndex } from '../../../geometry/pointIndex.ts'
import { orderByKey } from '../../../geometry/sortByKey.ts'
import { DisjointSets } from '../../../trees/disjointSets.ts'
import type { NetGroup } from '../../core/netGroup.ts'
import type { Random } from '../../core/random.ts'
import { ChainCosts } from './chainCosts.ts'
import { ChainSearch } from './chainSearch.ts'

/** Keeps the paths that `links` make, and goes on from the end of each to the nearest end of another. */
export function* joinPaths(costs: ChainCosts, links: number[][]): Steps<number[]> {
  const ends = new Set([...links.keys()].filter((stop) => links[stop].length < 2))
  const order: number[] = []
  let [next] = ends
  for (let work = 0; ends.delete(next);) {
    for (let stop: number | undefined = next; stop !== undefined;) {
      const before: number = stop === next ? -1 : order[order.length - 1]
      order.push(stop)
      stop = links[stop].find((other) => other !== before)
    }
    const last = order[order.length - 1]
    ends.delete(last)
    let nearest = Infinity
    for (const end of ends) if (costs.floor(last, end) < nearest) nearest = costs.floor(last, (next = end))
    if ((work += ends.size) < 1e5) continue
    work = 0
    yield
  }
  return order
}

/** The shortest links between near stops that make no loop, with at most `most` at a stop. */
function* lightestLinks(costs: ChainCosts, near: number[][], most: number): Steps<number[][]> {
  const [from, to, keys]: number[][] = [[], [], []]
  for (const [a, others] of near.entries()) {
    for (const b of others) {
      from.push(a)
      to.push(b)
      keys.push(most > 2 ? costs.cost(a, b) : costs.floor(a, b))
    }
    if (a % 512 === 511 || costs.netGroup.rules.due) yield
  }
  const order = orderByKey(Float64Array.from(keys))
  yield
  const links = near.map((): number[] => [])
  const joined = new DisjointSets(near.length)
  for (const i of order) {
    if (links[from[i]].length >= most || links[to[i]].length >= most || !joined.union(from[i], to[i]))
      continue
    links[from[i]].push(to[i])
    links[to[i]].push(from[i])
  }
  return links
}

/**
 * Walks a shortest spanning tree, and lists stops at even depth on the way down and at odd depth on the way up.
 * No link then spans more than three of the tree's (Sekanina 1960), which suits a limit on each wire's length.
 */
export function* walkTree(costs: ChainCosts, near: number[][], first: number): Steps<number[]> {
  const links = yield* lightestLinks(costs, near, Infinity)
  const order: number[] = []
  const seen = new Uint8Array(near.length)
  for (const root of [first, ...near.keys()]) {
    if (seen[root]) continue
    seen[root] = 1
    order.push(root)
    for (const path = [root]; path.length > 0;) {
      const next = links[path[path.length - 1]].pop()
      if (next === undefined) {
        const done = path.pop()!
        if (path.length % 2 === 1) order.push(done)
      } else if (!seen[next]) {
        seen[next] = 1
        if (path.push(next) % 2 === 1) order.push(next)
      }
    }
  }
  return order
}

/** Shortens the search's tour. If barred links remain, it also tries a walk of the tree, and keeps the better. */
export function* settle(search: ChainSearch, near: number[][], first: number): Steps {
  yield* search.descend()
  yield
  if (search.barredLinks().length === 0) return
  const [order, cost] = [search.order(), search.cost()]
  search.follow(yield* walkTree(search.costs, near, first))
  yield* search.descend()
  yield
  if (search.cost() > cost) search.follow(order)
}

/** A short string that starts at the first of these pins and passes all the others. */
export function* stringThrough(netGroup: NetGroup, pins: number[], random: Random): Steps<Wiring> {
  if (pins.length < 4) return { from: pins.slice(0, -1), to: pins.slice(1) }
  const index = new PointIndex(
    pins.map((pin) => netGroup.x[pin]),
    pins.map((pin) => netGroup.y[pin]),
  )
  const near: number[][] = []
  while (near.length < pins.length) if (near.push(index.nearest(near.length, 10)) % 256 === 0) yield
  const isSource = (pin: number): boolean => netGroup.rules.board.isSource[netGroup.boardPins[pin]] === 1
  const costs = new ChainCosts(
    netGroup,
    pins,
    (pin) => pin === pins[0] || (netGroup.cap[pin] < 2 && !isSource(pin)),
    near,
  )
  const search = yield* ChainSearch.of(costs, near, random)
  search.follow(yield* joinPaths(costs, yield* lightestLinks(costs, near, 2)))
  yield* settle(search, near, 0)
  for (let kicks = Math.min(pins.length, 200); kicks > 0; kicks--) {
    const barred = search.barredLinks()
    if (barred.length === 0) break
    if ((yield* search.kick(barred[random.below(barred.length)])) > -costs.least) search.tour.commit()
    else search.tour.undo()
    yield
  }
  return search.wiring()
}

import type { Steps } from '../../../board/steps.ts'

import { stringThrough } from '../chains/chainStarts.ts'
import type { Draft } from '../draft/draft.ts'
import type { Kruskal } from './kruskal.ts'
import { isStrung, type Sector, type Sectoring, sectorsOf } from './sectors.ts'

const PARENTS_TRIED = 12

/** Wires a net with sources sector by sector. */
export function* layBranches(draft: Draft, kruskal: Kruskal, net: number, how: Sectoring): Steps {
  if (draft.feeds.hasLongestWire && isStrung(draft, net) && how.attempt % 3 > 0)
    return yield* layOneString(draft, kruskal, net, how)
  const sectors = yield* sectorsOf(draft, net, how)
  if (isStrung(draft, net)) {
    for (const { root, pins } of sectors)
      yield* kruskal.joinAll(yield* stringThrough(draft.netGroup, [root, ...pins], how.random))
    return
  }
  // The long wires from the sources come first, as the short ones can more easily keep out of their way.
  for (const sector of sectors) {
    const { root, pins, distances } = sector
    const fits = pins.slice(0, 4).findIndex((pin) => kruskal.burdenOf(root, pin) < kruskal.penalty)
    if (fits > 0) {
      pins.unshift(...pins.splice(fits, 1))
      distances[0] = distances[fits]
    }
    kruskal.join(root, pins[0])
    yield
  }
  for (const sector of sectors) yield* growOutwards(draft, kruskal, sector)
}

/** Runs one string through the whole net, sources included, and cuts it before each source. */
function* layOneString(
  { netGroup, feeds }: Draft,
  kruskal: Kruskal,
  net: number,
  { random }: Sectoring,
): Steps {
  const { start, end } = netGroup.nets[net]
  const first = feeds.roots[net][random.below(feeds.roots[net].length)]
  const others = Array.from({ length: end - start }, (_, i) => start + i).filter((pin) => pin !== first)
  const { from, to } = yield* stringThrough(netGroup, [first, ...others], random)
  const pins = [from[0], ...Array.from(to)]
  if (pins[0] !== first) pins.reverse()
  const fed = [...pins.keys()].filter((place) => place > 0 && !feeds.isRoot[pins[place]])
  yield* kruskal.joinAll({ from: fed.map((place) => pins[place - 1]), to: fed.map((place) => pins[place]) })
}

/** Joins each pin to the nearest that is closer to the root and can take it. */
function* growOutwards(draft: Draft, kruskal: Kruskal, { root, pins, distances }: Sector): Steps {
  const { netGroup, feeds, laid } = draft
  const hops = [1]
  const lengths = [netGroup.length(root, pins[0])]
  for (let place = 1; place < pins.length; place++) {
    const pin = pins[place]
    const overreach = (above: number, length: number): number =>
      feeds.overreach(root, hops[above] + 1, lengths[above] + length)
    const nearest: { above: number; distance: number }[] = []
    for (let above = place - 1; above >= 0; above--) {
      const furthest = nearest[PARENTS_TRIED - 1]?.distance ?? Infinity
      if (distances[place] - distances[above] > furthest) break
      const distance = netGroup.straightDistance(pin, pins[above])
      laid.work += 15
      if (distance >= furthest || laid.room[pins[above]] <= 0 || overreach(above, distance) > 0) continue
      nearest.splice(nearest.findLastIndex((other) => other.distance <= distance) + 1, 0, { above, distance })
      nearest.length = Math.min(nearest.length, PARENTS_TRIED)
    }
    let [choice, least] = [place - 1, Infinity]
    for (const { above } of nearest) {
      if (netGroup.costFloor(pin, pins[above]) >= least) break
      const tooFar = overreach(above, netGroup.length(pin, pins[above]))
      const burden = kruskal.burdenOf(pin, pins[above]) + 2 * kruskal.penalty * tooFar
      if (burden < least) [choice, least] = [above, burden]
      if (netGroup.rules.due) yield
    }
    if (least >= kruskal.penalty && laid.room[root] > 0 && kruskal.burdenOf(root, pin) < least) choice = -1
    const above = pins[choice] ?? root
    kruskal.join(above, pin)
    hops.push((hops[choice] ?? 0) + 1)
    lengths.push((lengths[choice] ?? 0) + netGroup.length(above, pin))
    if (place % 32 === 0 || netGroup.rules.due) yield
  }
}

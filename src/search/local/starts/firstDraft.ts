import type { Wiring } from '../../../board/board.ts'
import type { Steps } from '../../../board/steps.ts'
import type { NetGroup } from '../../core/netGroup.ts'

import type { ChainNet } from '../chains/chainNet.ts'
import type { Draft } from '../draft/draft.ts'
import { layBranches } from './branches.ts'
import { Kruskal } from './kruskal.ts'
import { isStrung, type Sectoring } from './sectors.ts'

export interface Start extends Sectoring {
  /** The searches of the nets that are daisy chains, by net. */
  chains: Map<number, ChainNet>
  /** Wires to keep as far as they fit, the likeliest first. */
  kept?: Wiring
  /** Prices of pins, which their wires pay. */
  prices?: Float64Array
}

/** Among equal wires, rows come first and then the upper ones, so a grid is wired to and fro. */
function tilt(netGroup: NetGroup): (a: number, b: number) => number {
  const { y } = netGroup
  const height = y.reduce((most, value) => Math.max(most, Math.abs(value - y[0])), 0) || 1
  return (a, b) =>
    1e-6 * Math.abs(y[a] - y[b]) + (1e-7 * netGroup.straightDistance(a, b) * (y[a] - y[0])) / height
}

/** Fills a draft with a layout that breaks little, by the method that suits each net. */
export function* layFirstDraft(draft: Draft, { near, chains, random, kept, prices, attempt }: Start): Steps {
  const { netGroup, feeds, pool } = draft
  const extra = prices ? (a: number, b: number) => prices[a] + prices[b] : tilt(netGroup)
  const required = { from: netGroup.required.map(([a]) => a), to: netGroup.required.map(([, b]) => b) }
  yield* draft.clear()
  let kruskal = new Kruskal(draft)
  yield* kruskal.joinAll(required)
  if (kept) yield* kruskal.joinFitting(kept)

  const begun = new Set(Array.from(kept?.from ?? [], (pin) => netGroup.netOf[pin]))
  const inChains = new Set<number>()
  for (const [net, { start, sources }] of netGroup.nets.entries()) {
    const hasBranches = feeds.isFed[start] || (sources.length > 0 && !chains.has(net) && isStrung(draft, net))
    if (hasBranches && !begun.has(net)) yield* layBranches(draft, kruskal, net, { near, random, attempt })
    else if (chains.has(net)) inChains.add(net)
  }
  if (inChains.size > 0) {
    yield* kruskal.joinLightest(near, extra, 0)
    const { taken } = kruskal
    const paths = pool.pick(taken)
    for (const [i, wire] of taken.entries()) {
      draft.laid.lift(wire)
      if (i % 2048 === 2047) yield
    }
    kruskal = new Kruskal(draft)
    yield* kruskal.joinAll(required)
    const byNet = netGroup.nets.map((): number[] => [])
    for (const wire of taken) byNet[netGroup.netOf[pool.from[wire]]].push(wire)
    for (const net of inChains) {
      yield* chains.get(net)!.begin(netGroup.nets.length > 1 ? pool.pick(byNet[net]) : paths)
      yield* kruskal.joinAll(chains.get(net)!.search.wiring())
    }
    yield* kruskal.joinFitting(pool.pick(byNet.filter((_, net) => !inChains.has(net)).flat()))
  }
  yield* kruskal.joinLightest(near, extra, Infinity)
  yield
  draft.plant(kruskal.taken)
}

import type { Wiring } from '../../board/board.ts'
import type { Steps } from '../../board/steps.ts'
import { Change, Penalties } from './draft/change.ts'
import type { Draft } from './draft/draft.ts'
import { Loop } from './draft/loop.ts'

interface Exchange {
  dropped: number
  added: number
  rise: number
}

/** Up to `most` valid layouts that are one exchange from a valid draft, and cheaper than `below`; cheapest first. */
export function* neighbours(
  draft: Draft,
  near: number[][],
  below: number,
  most: number,
): Steps<(() => Wiring)[]> {
  const { netGroup, forest, pool, laid, cost } = draft
  const forbidding = new Penalties().setAll(4 * netGroup.beyondAnyLayout)
  const loop = new Loop(forest)
  const change = new Change()
  let found: Exchange[] = []
  let room = Math.min(below - cost, netGroup.beyondAnyLayout)
  const keepCheapest = (): void => {
    found = found.sort((p, q) => p.rise - q.rise).slice(0, most)
    if (found.length === most) room = found[most - 1].rise
  }
  draft.keep()
  let pauseAt = 0
  for (const [a, others] of near.entries()) {
    for (const b of others) {
      if (forest.parent[a] === b || forest.parent[b] === a) continue
      loop.find(a, b, Infinity)
      for (const pin of loop.pins.subarray(0, laid.room[a] > 0 ? loop.size : Math.min(1, loop.size))) {
        if (laid.room[b] <= 0 && forest.parent[pin] !== b) continue
        const dropped = forest.up[pin]
        change.clear().trade(dropped, a, b).loosePin = a
        change.hope = forest.premium
        laid.work += 30
        if (draft.attempt(change, forbidding, room)) {
          const exchange = { dropped, added: forest.up[a], rise: draft.cost - cost }
          const isValid = draft.faults === 0
          draft.revert()
          if (isValid && exchange.rise < room && found.push(exchange) > 2 * most) keepCheapest()
        }
        if (draft.work > pauseAt || netGroup.rules.due) {
          pauseAt = draft.work + 2e6
          yield
        }
      }
    }
    if (a % 16 === 15) yield
  }
  keepCheapest()
  const wires = draft.wires()
  return found.map(
    ({ dropped, added }) =>
      () =>
        pool.pick(wires.map((wire) => (wire === dropped ? added : wire))),
  )
}

import type { Wiring } from '../../board/board.ts'
import { orderByKey } from '../../geometry/sortByKey.ts'
import type { NetGroup } from '../core/netGroup.ts'
import type { Steps } from '../../board/steps.ts'

/** Spanning a sector takes quadratic time, and branches larger than this are seldom full. */
const LARGEST_SECTOR = 500

/**
 * A start for nets whose branches hold few pins: cuts the pins into sectors round the source, one for each
 * branch, and spans each with the source. Such branches are full enough and seldom cross.
 * `turn`, from 0 to 1, is where round the source the first sector begins.
 */
export function* sectorTrees(netGroup: NetGroup, turn: number): Steps<Wiring> {
  const { x, y } = netGroup
  const wiring = { from: new Array<number>(), to: new Array<number>() }
  const done = new Set<number>()
  for (const {
    rule,
    sources: [source],
    net,
  } of netGroup.treeRules) {
    const branchPins = rule.branch && Math.floor(rule.branch.most / rule.branch.usual)
    if (!branchPins || branchPins > LARGEST_SECTOR || done.has(net) || netGroup.nets[net].sources.length > 1)
      continue
    done.add(net)
    const { start, end } = netGroup.nets[net]
    const angles = x
      .slice(start, end)
      .map((_, i) => Math.atan2(y[start + i] - y[source], x[start + i] - x[source]))
    const round = [...orderByKey(angles)].map((i) => start + i).filter((pin) => pin !== source)
    round.push(...round.splice(0, Math.floor(turn * round.length)))
    const size = Math.ceil(round.length / Math.ceil(round.length / branchPins))
    while (round.length > 0) {
      // Prim's method, from the source.
      const left = round.splice(0, size).map((pin) => ({ pin, via: source, distance: Infinity }))
      for (let last = source; left.length > 0;) {
        let nearest = 0
        left.forEach((entry, i) => {
          const distance = netGroup.straightDistance(last, entry.pin)
          if (distance < entry.distance && netGroup.allows(last, entry.pin))
            [entry.via, entry.distance] = [last, distance]
          if (entry.distance < left[nearest].distance) nearest = i
        })
        const [{ pin, via }] = left.splice(nearest, 1)
        wiring.from.push(via)
        if (wiring.to.push((last = pin)) % 8 === 0 || netGroup.rules.due) yield
      }
    }
  }
  return wiring
}

import type { Branch, Limit } from '../../../constraints/rule.ts'
import { branchesNeeded } from '../../../constraints/branchRule.ts'
import type { WireSet } from '../../core/wireSet.ts'

const LEAST_OVERRUN = 0.1
/** No further set is begun once the sets grown hold this many pins in all. */
const MOST_GROWN = 4000

/**
 * Sets of pins that hold more wires, on average over recent trees, than their branches allow.
 * Each set is grown from one pin by taking the pin that is tied to it most strongly.
 */
export function crowdedBranches(
  wires: WireSet,
  share: Float64Array,
  sources: number[],
  { weight, most }: Branch,
): Limit[] {
  const { netGroup, firstAt, atPin } = wires
  const { start, end } = netGroup.nets[netGroup.netOf[sources[0]]]
  const ties: number[][] = []
  for (let pin = start; pin < end; pin++) {
    ties[pin] = []
    for (let i = firstAt[pin]; i < firstAt[pin + 1]; i++) if (share[atPin[i]] > 0.01) ties[pin].push(atPin[i])
  }
  const pull = new Float64Array(netGroup.pinCount)
  const covered = new Uint8Array(netGroup.pinCount)
  for (const source of sources) covered[source] = 1
  const limits: Limit[] = []
  for (let seed = start, grown = 0; seed < end && grown < MOST_GROWN; seed++) {
    if (covered[seed]) continue
    pull.fill(0)
    for (const source of sources) pull[source] = -Infinity
    const pins: number[] = []
    const border = [seed]
    let [inside, load, bestSize, bestRoom, bestOverrun] = [0, 0, 0, 0, LEAST_OVERRUN]
    while (border.length > 0) {
      let strongest = 0
      for (let i = 1; i < border.length; i++) if (pull[border[i]] > pull[border[strongest]]) strongest = i
      const pin = border[strongest]
      border[strongest] = border[border.length - 1]
      border.pop()
      inside += pull[pin]
      pull[pin] = -Infinity
      const branches = branchesNeeded((load += weight?.[pin] ?? 1), most)
      const room = pins.push(pin) - branches
      if (inside - room > bestOverrun) [bestSize, bestRoom, bestOverrun] = [pins.length, room, inside - room]
      // A set just past a full branch is as good a cut as a larger one that is broken by more, and far cheaper.
      if (bestSize > 0 && branchesNeeded(load + load / pins.length, most) > branches) break
      for (const wire of ties[pin]) {
        const other = wires.otherEnd(wire, pin)
        if (pull[other] === 0) border.push(other)
        pull[other] += share[wire]
      }
    }
    grown += pins.length
    if (bestSize === 0) continue
    const among = pins.slice(0, bestSize)
    for (const pin of among) covered[pin] = 1
    limits.push({ wires: [], among, atMost: bestRoom })
  }
  return limits
}

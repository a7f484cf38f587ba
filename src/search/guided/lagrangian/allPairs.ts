// Pricing: finds the wires outside the working set that could make the tree lighter.
import { DisjointSets } from '../../../trees/disjointSets.ts'
import type { Steps } from '../../../board/steps.ts'
import type { PricedTree } from './pricedTree.ts'

const BLOCK = 32

export interface PairVisitor {
  /** Only pairs with a floor on their exchange cost below this are visited. It may fall as they are. */
  below(): number
  /** Takes wires from one pin to `others`. Each wire comes once, from either of its pins. */
  visit(pin: number, others: number[], costs: number[]): Steps
}

/**
 * Lines each net's pins up so that the heaviest member on the tree's path between two pins is the largest
 * `gap` between their places: Kruskal's merges, each joining two runs end to end. A held pair never leaves,
 * nor do sources part, so those weigh minus infinity; pins that the tree does not join are infinitely far apart.
 */
function lineUp(tree: PricedTree): { order: Int32Array; gap: Float64Array } {
  const { from, to, netGroup } = tree.wires
  const count = netGroup.pinCount
  const runs = new DisjointSets(count)
  const first = Int32Array.from({ length: count }, (_, pin) => pin)
  const last = first.slice()
  const next = new Int32Array(count).fill(-1)
  const gapAfter = new Float64Array(count).fill(Infinity)
  const join = (pin: number, other: number, gap: number): void => {
    const [a, b] = [runs.find(pin), runs.find(other)]
    next[last[a]] = first[b]
    gapAfter[last[a]] = gap
    runs.union(a, b)
    const root = runs.find(a)
    first[root] = first[a]
    last[root] = last[b]
  }
  netGroup.vertex.forEach((vertex, pin) => vertex === pin || join(vertex, pin, -Infinity))
  for (let i = 0; i < tree.memberCount; i++) {
    const wire = tree.members[i]
    join(from[wire], to[wire], i < tree.heldCount ? -Infinity : tree.weight[wire])
  }
  const order = new Int32Array(count)
  for (let pin = 0, place = 0; pin < count; pin++) {
    if (runs.find(pin) === pin) for (let at = first[pin]; at >= 0; at = next[at]) order[place++] = at
  }
  return { order, gap: Float64Array.from(order, (pin) => gapAfter[pin]) }
}

/**
 * Prices every pair of pins that is not in the tree's set, without a table of them. Its wires weigh at least its
 * cost floor plus its pins' prices: it is in no cut, and a cut with fewer wires still holds. Its exchange cost is
 * that, less the heaviest member on its loop. Blocks of pins are passed over by a bound on that cost.
 */
export function* priceAllPairs(tree: PricedTree, prices: Float64Array, visitor: PairVisitor): Steps {
  const { wires } = tree
  const { netGroup } = wires
  const { routes } = netGroup.rules
  const { order, gap } = lineUp(tree)
  const x = Float64Array.from(order, (pin) => netGroup.x[pin])
  const y = Float64Array.from(order, (pin) => netGroup.y[pin])
  const price = Float64Array.from(order, (pin) => prices[pin])
  const perBlock = (values: Float64Array, pick: (...all: number[]) => number): Float64Array =>
    Float64Array.from({ length: Math.ceil(order.length / BLOCK) }, (_, block) =>
      pick(...values.subarray(block * BLOCK, (block + 1) * BLOCK)),
    )
  const [minX, minY, cheapest] = [x, y, price].map((values) => perBlock(values, Math.min))
  const [maxX, maxY, widest] = [x, y, gap].map((values) => perBlock(values, Math.max))
  const listedAt = new Int32Array(order.length).fill(-1)
  yield

  const others: number[] = []
  const costs: number[] = []
  const scan = (i: number): number => {
    const pin = order[i]
    const { end } = netGroup.nets[netGroup.netOf[pin]]
    for (let k = wires.firstAt[pin]; k < wires.firstAt[pin + 1]; k++)
      listedAt[wires.otherEnd(wires.atPin[k], pin)] = i
    const below = visitor.below()
    let heaviest = gap[i]
    let work = 10
    for (let j = i + 1; j < end; work++) {
      if (j % BLOCK === 0) {
        const block = j / BLOCK
        const dx = Math.max(0, minX[block] - x[i], x[i] - maxX[block])
        const dy = Math.max(0, minY[block] - y[i], y[i] - maxY[block])
        const beyond = Math.max(heaviest, widest[block])
        if (routes.costFloor(dx, dy) + price[i] + cheapest[block] - beyond >= below) {
          heaviest = beyond
          j += BLOCK
          continue
        }
      }
      const dx = x[i] - x[j]
      const dy = y[i] - y[j]
      const cost = routes.costFloor(dx, dy) + price[i] + price[j] - heaviest
      if (cost < below && listedAt[order[j]] !== i) {
        others.push(order[j])
        costs.push(cost)
        work += 200
      }
      heaviest = Math.max(heaviest, gap[j++])
    }
    return work
  }
  for (let i = 0, work = 0; i < order.length; i++) {
    work += scan(i)
    if (others.length > 0) yield* visitor.visit(order[i], others.splice(0), costs.splice(0))
    if (work < 100_000) continue
    work = 0
    yield
  }
}

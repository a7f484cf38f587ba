import { fieldsOf, isEnabled } from '../constraints/kinds.ts'
import { SourceTree } from '../board/sourceTree.ts'
import { Board } from '../board/board.ts'
import type { Design, Wire } from '../design/types.ts'

export interface OrderedWire {
  net: string
  /** The end that the wires before it have reached. */
  from: string
  to: string
  length: number
}

/** The pins that the user has made a source, and then those made an end. */
function namedStarts({ constraints }: Design): string[] {
  const enabled = constraints.filter(isEnabled)
  const sources = enabled.flatMap(fieldsOf).flatMap(({ type, value }) => (type === 'pin' ? [value] : []))
  const ends = enabled.flatMap((rule) => (rule.kind === 'maxDegree' && rule.max === 1 && rule.pins) || [])
  return [...sources, ...ends]
}

/** The tree's places but the root, depth first, with the smaller branches of each pin before the larger. */
function depthFirst({ count, roots, parent }: SourceTree): number[] {
  const size = new Int32Array(count).fill(1)
  const children = Array.from({ length: count }, (): number[] => [])
  for (let place = count - 1; place >= roots; place--) {
    size[parent[place]] += size[place]
    children[parent[place]].push(place)
  }
  const order: number[] = []
  for (const pending = Array.from({ length: roots }, (_, i) => roots - 1 - i); pending.length > 0;) {
    const place = pending.pop()!
    order.push(place)
    for (const child of children[place].sort((a, b) => size[b] - size[a])) pending.push(child)
  }
  return order.filter((place) => place >= roots)
}

/**
 * The wires of one tree per net, in the order to fit them: net by net, from the net's source or else from
 * an end, each wire starting at a pin already reached. A chain runs from one end to the other.
 */
export function wireOrder(design: Design, wires: Wire[]): OrderedWire[] {
  const board = new Board(design)
  const { from, to } = board.wiring(wires)
  const lengths = wires.map((_, i) => board.straightDistance(from[i], to[i]))
  const degree = new Int32Array(board.pinCount)
  const netWires = board.netNames.map((): number[] => [])
  for (let i = 0; i < wires.length; i++) {
    degree[from[i]]++
    degree[to[i]]++
    netWires[board.netOf[from[i]]].push(i)
  }
  const starts = board.netPins.map((pins) => pins.find((pin) => degree[pin] === 1) ?? pins[0])
  for (const id of namedStarts(design).reverse()) starts[board.netOf[board.pin(id)]] = board.pin(id)

  const tree = new SourceTree(board.pinCount)
  return board.netNames.flatMap((net, i) =>
    depthFirst(
      tree.hang(
        board.netSources[i].length > 0 ? board.netSources[i] : [starts[i]],
        netWires[i],
        from,
        to,
        lengths,
      ),
    ).map((place) => ({
      net,
      from: board.ids[tree.pin[tree.parent[place]]],
      to: board.ids[tree.pin[place]],
      length: tree.length[place],
    })),
  )
}

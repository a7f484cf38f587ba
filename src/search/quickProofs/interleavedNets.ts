import Flatbush from 'flatbush'
import { orient2d } from 'robust-predicates'
import type { Rulebook } from '../../constraints/rulebook.ts'
import type { Board } from '../../board/board.ts'
import { listNames, netLabel } from '../../board/wording.ts'
import { boxAround } from '../../geometry/box.ts'
import { isObstacle, isSpacing, type Proof } from './proof.ts'

/** Bounds the work, counted in pins and rules looked at, where thousands of nets all overlap. */
const EFFORT = { base: 100_000, perPin: 10 }

/**
 * Straight wires stay within the convex hull of their pins. If pins of two nets alternate round the edge of
 * the hull of both, the path between the first net's two parts the hull, and the second net's must meet it.
 * It says nothing where a wire can leave the hull or be a jumper, or of a net that is several trees.
 */
export function* interleavedNetsProof({ board, routes, wireRules, pairRules }: Rulebook): Proof {
  const hasObstacles = wireRules.some(({ constraint }) => isObstacle(constraint))
  const areStraight = routes.routing === 'straight' || (routes.routing === 'bent' && !hasObstacles)
  if (!areStraight || routes.jumperCost > 0) return undefined
  const spacings = pairRules.filter(({ constraint }) => isSpacing(constraint))
  const nets = [...board.netPins.keys()].filter(
    (net) => board.netPins[net].length > 1 && board.netSources[net].length < 2,
  )
  if (spacings.length === 0 || nets.length < 2) return undefined

  const rims: number[][] = []
  const index = new Flatbush(nets.length)
  const boxOf = (pins: number[]): [number, number, number, number] => {
    const { minX, minY, maxX, maxY } = boxAround(pins.map((pin) => board.point(pin)))
    return [minX, minY, maxX, maxY]
  }
  for (const net of nets) {
    rims.push(rimOf(board, board.netPins[net]))
    index.add(...boxOf(rims.at(-1)!))
    yield
  }
  index.finish()

  let effort = EFFORT.base + EFFORT.perPin * board.pinCount
  for (const [first, rim] of rims.entries()) {
    for (const second of index.search(...boxOf(rim), (other) => other > first)) {
      effort -= spacings.length + rim.length + rims[second].length
      if (effort < 0) return undefined
      if (!spacings.some((rule) => rule.covers(nets[first], nets[second]))) continue
      const turns = rimOf(board, [...rim, ...rims[second]]).filter(
        (pin, i, around) => board.netOf[pin] !== board.netOf[around.at(i - 1)!],
      )
      if (turns.length >= 4) {
        const names = [first, second].map((place) => board.netNames[nets[place]])
        const both = names.includes('') ? listNames(names.map(netLabel)) : `nets ${listNames(names)}`
        const pins = [...new Set(turns.slice(0, 4))].map((pin) => board.ids[pin])
        return `${both} cannot avoid each other: ${listNames(pins)} alternate along their outer edge`
      }
      yield
    }
    yield
  }
  return undefined
}

/**
 * The pins on the edge of their convex hull, in order round it, one for each place (Andrew's monotone
 * chain). Pins all in one line are listed there and back.
 */
function rimOf({ x, y }: Board, pins: number[]): number[] {
  const places = [...pins]
    .sort((a, b) => x[a] - x[b] || y[a] - y[b])
    .filter((pin, i, sorted) => i === 0 || x[pin] !== x[sorted[i - 1]] || y[pin] !== y[sorted[i - 1]])
  const bendsIn = (a: number, b: number, c: number): boolean =>
    orient2d(x[a], y[a], x[b], y[b], x[c], y[c]) > 0
  const side = (ordered: number[]): number[] => {
    const chain: number[] = []
    for (const pin of ordered) {
      while (chain.length > 1 && bendsIn(chain.at(-2)!, chain.at(-1)!, pin)) chain.pop()
      chain.push(pin)
    }
    return chain.slice(0, -1)
  }
  return places.length < 2 ? places : [...side(places), ...side(places.reverse())]
}

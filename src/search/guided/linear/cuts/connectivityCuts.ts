// Every set of pins is joined to the rest: a tour crosses its boundary twice, and a tree has an arc into it
// unless it holds a root. With depths, that goes for any set of pins' depths that holds all of one pin's.
import type { Steps } from '../../../../board/steps.ts'
import type { DepthLevels, NetModel } from '../levels.ts'
import { CROSSING, ENTERING, type Row } from '../rows.ts'
import type { Support } from '../support.ts'
import { MinCut } from './minCut.ts'

const LEAST_SHORTFALL = 1e-3
const SMALL_SET = 8
const WORK_PER_YIELD = 2e6

/** A net's vertices: its pins, and for a tour the one that closes it. */
export function verticesOf({ index }: Support, net: number): number[] {
  const { models, wires } = index.columns
  const { start, end, kind } = models[net]
  const pins = Array.from({ length: end - start }, (_, i) => start + i)
  return kind === 'tour' ? [...pins, wires.netGroup.pinCount + net] : pins
}

/** A set of a tour's vertices, or the rest of them if those are fewer. The two have one boundary. */
export function smallerSide(set: number[], all: number[]): number[] {
  if (2 * set.length <= all.length) return set
  const members = new Set(set)
  return all.filter((vertex) => !members.has(vertex))
}

export function* connectivityCuts(support: Support): Steps<Row[]> {
  const { list, columns } = support.index
  const { head, tail, isFed, models } = columns
  const graph = new MinCut(columns.vertexCount)
  list.forEach((column, place) => {
    const value = support.values[place]
    graph.add(tail[column], head[column], value, isFed[head[column]] ? 0 : value)
  })
  const rows: Row[] = []
  let pause = WORK_PER_YIELD
  for (const [net, model] of models.entries()) {
    const vertices = verticesOf(support, net)
    const isTour = model.kind === 'tour'
    const roots = model.kind === 'tour' ? vertices.slice(-1) : model.roots
    for (const root of roots) graph.isSource[root] = 1
    for (const pin of outwards(support, roots, vertices)) {
      const side = graph.below([pin], (isTour ? 2 : 1) - LEAST_SHORTFALL)
      if (side && isTour) rows.push(subtourRow(support, side, vertices))
      else if (side) rows.push({ sets: [side], table: ENTERING, atLeast: 1 })
      // The sets that hold this pin have been looked at, so later searches may end at it.
      graph.isSource[pin] = 1
      if (graph.work < pause) continue
      pause = graph.work + WORK_PER_YIELD
      yield
    }
    if (model.kind === 'depth') rows.push(...(yield* depthCuts(support, model)))
  }
  return rows
}

/** A small set's cut is written as a cap on the wires within it, which has fewer entries. */
function subtourRow({ index }: Support, pins: number[], vertices: number[]): Row {
  if (pins.length <= SMALL_SET) return { wires: index.columns.wires.among(pins), atMost: pins.length - 1 }
  return { sets: [smallerSide(pins, vertices)], table: CROSSING, atLeast: 2 }
}

/** The vertices but the roots, in an order that keeps each search short. */
export function outwards({ index }: Support, roots: number[], vertices: number[]): number[] {
  const reached = new Set(roots)
  for (const vertex of reached)
    for (let end = index.firstAt[vertex]; end < index.firstAt[vertex + 1]; end++) reached.add(index.far[end])
  for (const vertex of vertices) reached.add(vertex)
  return [...reached].slice(roots.length)
}

function* depthCuts(
  { index, values }: Support,
  { start, end, top, roots }: NetModel & DepthLevels,
): Steps<Row[]> {
  const { head, tail, level, tailLevel } = index.columns
  const node = (pin: number, depth: number): number => 32 * (pin - start) + depth
  const graph = new MinCut(node(end, 0))
  index.list.forEach((column, place) => {
    if (head[column] < start || head[column] >= end) return
    graph.add(node(tail[column], tailLevel[column]), node(head[column], level[column]), values[place])
  })
  for (const root of roots) graph.isSource[node(root, 0)] = 1
  const rows: Row[] = []
  for (let pin = start; pin < end; pin++) {
    if (graph.isSource[node(pin, 0)] || top[pin] < 0) continue
    const side = graph.below(
      Array.from({ length: top[pin] + 1 }, (_, depth) => node(pin, depth)),
      1 - LEAST_SHORTFALL,
    )
    if (pin % 16 === 15) yield
    if (!side) continue
    const depths = new Map<number, number>()
    for (const at of side)
      depths.set(start + (at >> 5), (depths.get(start + (at >> 5)) ?? 0) | (1 << (at & 31)))
    rows.push({ pins: [...depths.keys()], depths: [...depths.values()], atLeast: 1 })
  }
  return rows
}

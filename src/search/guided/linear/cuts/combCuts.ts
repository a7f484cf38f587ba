// Combs, for tours. Take a set of vertices, the handle, and an odd number k of sets, the teeth, that share no
// vertex and each lie partly in the handle. A tour crosses all their boundaries at least 3k + 1 times (Chvátal
// 1973; Grötschel and Padberg 1979). They are found as blossoms, whose teeth are single edges, in graphs
// whose vertices are runs of whole edges; the handles come from least cuts (Letchford, Reinelt and Theis 2008).
import type { Steps } from '../../../../board/steps.ts'
import { DisjointSets } from '../../../../trees/disjointSets.ts'
import type { Random } from '../../../core/random.ts'
import { CROSSING, type Row } from '../rows.ts'
import type { Support } from '../support.ts'
import { smallerSide, verticesOf } from './connectivityCuts.ts'
import { MinCut } from './minCut.ts'

const WHOLE = 1 - 1e-6
const LEAST_SHORTFALL = 0.01

/** Vertices by their number in the net, with their edges' values. A vertex stands for its `members`. */
interface Graph {
  edges: Map<number, number>[]
  members: number[][]
}

/** `shrinks`: for each graph to search, how likely a whole edge is to be shrunk. */
export function* combCuts(support: Support, net: number, shrinks: number[], random: Random): Steps<Row[]> {
  const vertices = verticesOf(support, net)
  const rows: Row[] = []
  if (vertices.length < 6) return rows
  for (const likelihood of shrinks) {
    const graph = graphOf(support, vertices)
    shrink(graph, likelihood, random)
    for (const handle of handlesOf(graph)) {
      const comb = combOn(graph, new Set(handle))
      if (!comb) continue
      const sets = comb.map((set) =>
        smallerSide(
          set.flatMap((vertex) => graph.members[vertex]),
          vertices,
        ),
      )
      rows.push({ sets, table: CROSSING, atLeast: 3 * (sets.length - 1) + 1 })
    }
    yield
  }
  return rows
}

function graphOf({ index, values }: Support, vertices: number[]): Graph {
  const local = (vertex: number): number => Math.min(vertex - vertices[0], vertices.length - 1)
  const edges = vertices.map((vertex) => {
    const own = new Map<number, number>()
    for (let end = index.firstAt[vertex]; end < index.firstAt[vertex + 1]; end++)
      own.set(local(index.far[end]), (own.get(local(index.far[end])) ?? 0) + values[index.place[end]])
    return own
  })
  return { edges, members: vertices.map((vertex) => [vertex]) }
}

/** Two vertices with a whole edge between them have a boundary of 2 together, as each has alone. */
function shrink({ edges, members }: Graph, likelihood: number, random: Random): void {
  const wholeAt = (vertex: number): number[] =>
    [...edges[vertex]].flatMap(([other, value]) => (value > WHOLE ? [other] : []))
  const merge = (kept: number, gone: number): void => {
    for (const [other, value] of edges[gone]) {
      edges[other].delete(gone)
      if (other === kept) continue
      const sum = value + (edges[kept].get(other) ?? 0)
      edges[kept].set(other, sum)
      edges[other].set(kept, sum)
    }
    edges[gone].clear()
    members[kept].push(...members[gone].splice(0))
  }
  for (let pass = 0; pass < (likelihood > 0 ? 3 : 1); pass++) {
    // A run of whole edges is as good a tooth as one edge.
    for (let vertex = 0; vertex < edges.length; vertex++) {
      const whole = edges[vertex].size === 2 ? wholeAt(vertex) : []
      if (whole.length === 2) merge(whole[likelihood > 0 ? random.below(2) : 0], vertex)
    }
    for (let vertex = 0; vertex < edges.length && likelihood > 0; vertex++) {
      if (edges[vertex].size === 0 || random.fraction() >= likelihood / 3) continue
      const [other] = wholeAt(vertex)
      if (other !== undefined) merge(other, vertex)
    }
  }
}

/** The pieces that the fractional edges join, and Gusfield's least cuts within each. */
function handlesOf({ edges }: Graph): number[][] {
  const pieces = new DisjointSets(edges.length)
  const graph = new MinCut(edges.length)
  edges.forEach((own, vertex) => {
    for (const [other, value] of own) {
      if (other < vertex || value > WHOLE) continue
      pieces.union(vertex, other)
      graph.add(vertex, other, Math.min(value, 1 - value), Math.min(value, 1 - value))
    }
  })
  const byPiece = new Map<number, number[]>()
  for (let vertex = 0; vertex < edges.length; vertex++)
    if (pieces.size(vertex) > 2 && !byPiece.get(pieces.find(vertex))?.push(vertex))
      byPiece.set(pieces.find(vertex), [vertex])
  const handles = [...byPiece.values()]
  const parent = new Int32Array(edges.length)
  for (const piece of byPiece.values()) {
    for (const vertex of piece) parent[vertex] = piece[0]
    for (const vertex of piece.slice(1)) {
      const above = parent[vertex]
      graph.isSource[above] = 1
      const side = graph.below([vertex], 1 - LEAST_SHORTFALL)
      graph.isSource[above] = 0
      for (const other of side ?? []) if (parent[other] === above) parent[other] = vertex
      if (!side) continue
      const members = new Set(side)
      handles.push(
        side,
        piece.filter((other) => !members.has(other)),
      )
    }
  }
  return handles.filter(({ length }) => length > 2)
}

/** The handle and the teeth of a broken comb, if this handle has one. */
function combOn({ edges }: Graph, handle: Set<number>): number[][] | undefined {
  for (let tries = 0; tries < 10; tries++) {
    let teeth: number[][] = []
    let [slack, least] = [0, Infinity]
    let doubtful: number[] = []
    for (const vertex of handle) {
      for (const [other, value] of edges[vertex]) {
        if (handle.has(other)) continue
        slack += Math.min(value, 1 - value)
        if (value > 0.5) teeth.push([vertex, other])
        if (Math.abs(1 - 2 * value) < least) [least, doubtful] = [Math.abs(1 - 2 * value), [vertex, other]]
      }
    }
    if (teeth.length % 2 === 0) {
      const others = teeth.filter(([a, b]) => a !== doubtful[0] || b !== doubtful[1])
      teeth = others.length < teeth.length ? others : [...teeth, doubtful]
      slack += least
    }
    if (slack > 1 - LEAST_SHORTFALL || teeth.length < 3) return undefined
    const ends = teeth.flat()
    const shared = ends.find((vertex, i) => ends.indexOf(vertex) < i)
    if (shared === undefined) return [[...handle], ...teeth]
    // Moving a vertex that two teeth share to the other side does away with both.
    if (!handle.delete(shared)) handle.add(shared)
  }
  return undefined
}

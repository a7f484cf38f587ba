// What a rule about a source says of a wiring that is only partly decided.
import FlatQueue from 'flatqueue'
import type { TreeRule } from '../constraints/rule.ts'
import { DisjointSets } from '../trees/disjointSets.ts'
import type { Shape } from '../trees/graph.ts'
import { otherEnd, starsOf } from '../trees/traversal.ts'
import type { Net } from './net.ts'

/** No tree of these wires brings a pin nearer to a source than Dijkstra's algorithm does. */
export function reachesAll(
  net: Net,
  wires: Shape,
  sources: number[],
  { step, most }: NonNullable<TreeRule['path']>,
): boolean {
  const { start, edges } = starsOf(wires)
  const nearest = new Float64Array(wires.vertexCount).fill(Infinity)
  const queue = new FlatQueue<number>()
  for (const source of sources) queue.push(source, (nearest[source] = 0))
  while (queue.length > 0) {
    const pin = queue.pop()!
    for (let at = start[pin]; at < start[pin + 1]; at++) {
      const next = otherEnd(wires, edges[at], pin)
      const through = nearest[pin] + step(net.leastLength(pin, next))
      if (through < nearest[next]) queue.push(next, (nearest[next] = through))
    }
  }
  return nearest.every((distance) => distance <= most)
}

/**
 * Whether branches of at most `most` pins could still hold every pin. Pins that `taken` wires join without a
 * source are on one branch. A wire that would make such a group too large is of no use, and each region that the
 * rest of the `possible` wires join must have enough wires to the sources.
 */
export function branchesFit(taken: Shape, possible: Shape, sources: number[], most: number): boolean {
  const isSource = new Uint8Array(taken.vertexCount)
  for (const source of sources) isSource[source] = 1
  const groups = new DisjointSets(taken.vertexCount)
  const regions = new DisjointSets(taken.vertexCount)
  const fits = (a: number, b: number): boolean => groups.size(a) + groups.size(b) <= most
  for (let wire = 0; wire < taken.from.length; wire++) {
    const [a, b] = [taken.from[wire], taken.to[wire]]
    if (isSource[a] || isSource[b]) continue
    if (!fits(a, b)) return false
    groups.union(a, b)
    regions.union(a, b)
  }
  const tops: number[] = []
  for (let wire = 0; wire < possible.from.length; wire++) {
    const [a, b] = [possible.from[wire], possible.to[wire]]
    if (isSource[a] || isSource[b]) tops.push(isSource[a] ? b : a)
    else if (fits(a, b)) regions.union(a, b)
  }
  const room = new Float64Array(taken.vertexCount)
  for (const top of tops) room[regions.find(top)] += most
  return room.every((_, pin) => isSource[pin] || room[regions.find(pin)] >= regions.size(pin))
}

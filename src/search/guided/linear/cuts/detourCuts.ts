// Where a wire is laid, a net that it gets in the way of must still be joined up, without the wires that clash
// with it. So those wires do not count towards any set's boundary, which need be crossed only as far as the
// wire is laid. Cliques miss this, as half of each of two clashing wires satisfies them.
import type { Steps } from '../../../../board/steps.ts'
import { CROSSING, ENTERING, type Row } from '../rows.ts'
import type { Support } from '../support.ts'
import { outwards, verticesOf } from './connectivityCuts.ts'
import { MinCut } from './minCut.ts'

const LEAST_SHORTFALL = 0.02

export function* detourCuts(support: Support): Steps<Row[]> {
  const { share } = support
  const { wires } = support.index.columns
  const { netOf, hasPairRules } = wires.netGroup
  const rows: Row[] = []
  for (const wire of hasPairRules ? support.wires : []) {
    const rivals = [...wires.clashesOf(wire)]
    const used = rivals.filter((rival) => share[rival] > 0)
    for (const net of new Set(used.map((rival) => netOf[wires.from[rival]]))) {
      const inNet = (rival: number): boolean => netOf[wires.from[rival]] === net
      const barred = used.filter(inNet)
      // Wires that clash with this one and with all that it bars could stand in its place.
      const laid = [wire]
      for (const other of [...used, ...wires.formsOf(wire).slice(1)].sort((a, b) => share[b] - share[a])) {
        const excludes = (member: number): boolean =>
          wires.areSiblings(member, other) || wires.clash(member, other)
        if (share[other] > 0 && laid.every(excludes) && barred.every((rival) => wires.clash(rival, other)))
          laid.push(other)
      }
      const need = laid.reduce((sum, member) => sum + share[member], 0)
      if (barred.length < 2 || barred.reduce((sum, rival) => sum + share[rival], need) < 1 + LEAST_SHORTFALL)
        continue
      const without = rivals.filter(
        (rival) => inNet(rival) && laid.every((member) => member === wire || wires.clash(member, rival)),
      )
      rows.push(...cutsRound(support, net, without, laid, need))
      yield
    }
  }
  return rows
}

function cutsRound(support: Support, net: number, without: number[], laid: number[], need: number): Row[] {
  const { index, values } = support
  const { models, wire } = index.columns
  const model = models[net]
  const vertices = verticesOf(support, net)
  const local = (vertex: number): number => Math.min(vertex - model.start, vertices.length - 1)
  const barred = new Set(without)
  const rows: Row[] = []
  // A chain is a tour through its closing vertex, and is also joined up without that.
  for (const isTour of model.kind === 'tour' ? [true, false] : [false]) {
    const graph = new MinCut(vertices.length)
    for (const vertex of vertices) {
      for (let end = index.firstAt[vertex]; end < index.firstAt[vertex + 1]; end++) {
        const place = index.place[end]
        const own = wire[index.list[place]]
        if (index.slot[end] & 1 || barred.has(own) || (own < 0 && !isTour)) continue
        graph.add(
          local(index.far[end]),
          local(vertex),
          values[place],
          model.kind === 'tour' ? values[place] : 0,
        )
      }
    }
    const closing = vertices.length - 1
    const roots = model.kind !== 'tour' ? model.roots : [vertices[isTour ? closing : 0]]
    for (const root of roots) graph.isSource[local(root)] = 1
    const times = isTour ? 2 : 1
    for (const pin of outwards(support, roots, vertices).filter((vertex) => vertex < model.end)) {
      const set = graph.below([local(pin)], times * need - LEAST_SHORTFALL)?.map((at) => vertices[at])
      graph.isSource[local(pin)] = 1
      if (!set) continue
      const table = model.kind === 'tour' ? CROSSING : ENTERING
      const ends = model.kind === 'tour' && !isTour ? [-1] : []
      rows.push({
        sets: [set],
        table,
        without: [...without, ...ends],
        less: isTour ? [...laid, ...laid] : laid,
        atLeast: 0,
      })
    }
  }
  return rows
}

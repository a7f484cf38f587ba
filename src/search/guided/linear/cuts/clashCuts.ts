// Of wires that all clash with each other, a layout has at most one; of an odd ring of clashing wires, less than half.
import FlatQueue from 'flatqueue'
import type { Steps } from '../../../../board/steps.ts'
import type { WireSet } from '../../../core/wireSet.ts'
import type { Row } from '../rows.ts'
import type { Support } from '../support.ts'

const LEAST_EXCESS = 0.01
/** How many wires outside the solution are tried for a clique, and how large it may grow. */
const MOST_TRIED = 400
const LARGEST_CLIQUE = 60

/** `promise` is low for the wires that a solution might take next, and infinite for those that it cannot. */
export function* clashCuts(support: Support, promise: Float64Array): Steps<Row[]> {
  const { share } = support
  const { wires } = support.index.columns
  if (!wires.netGroup.hasPairRules) return []
  yield* wires.findClashesOf(support.wires)
  const rivals = new Map<number, Set<number>>()
  for (const wire of support.wires) {
    rivals.set(wire, new Set(rivalsOf(wires, wire, (other) => share[other] > 0)))
    if (rivals.size % 128 === 0) yield
  }
  const rows: Row[] = []
  const covered = new Set<number>()
  for (const seed of [...support.wires].sort((a, b) => share[a] - share[b])) {
    if (covered.has(seed)) continue
    const clique = [seed]
    for (const other of [...rivals.get(seed)!].sort((a, b) => share[b] - share[a]))
      if (clique.every((member) => rivals.get(member)!.has(other))) clique.push(other)
    if (clique.reduce((sum, wire) => sum + share[wire], 0) < 1 + LEAST_EXCESS) continue
    for (const wire of clique) covered.add(wire)
    const open = rivalsOf(wires, seed, (other) => share[other] === 0 && promise[other] < Infinity)
    for (const other of open.sort((a, b) => promise[a] - promise[b]).slice(0, MOST_TRIED)) {
      if (clique.length === LARGEST_CLIQUE) break
      if (clique.every((member) => wires.areSiblings(member, other) || wires.clash(member, other)))
        clique.push(other)
    }
    rows.push({ wires: clique, atMost: 1 })
    if (rows.length % 16 === 0 || wires.netGroup.rules.due) yield
  }
  return rows.length > 0 ? rows : oddRings(rivals, share)
}

function rivalsOf(wires: WireSet, wire: number, wanted: (other: number) => boolean): number[] {
  return [...wires.clashesOf(wire).filter(wanted), ...wires.formsOf(wire).slice(1).filter(wanted)]
}

/** A ring is broken if its clashes' slacks add up to less than 1: a shortest path that changes parity finds it. */
function oddRings(rivals: Map<number, Set<number>>, share: Float64Array): Row[] {
  const rows: Row[] = []
  const covered = new Set<number>()
  for (const [seed, own] of rivals) {
    if (own.size < 2 || covered.has(seed) || share[seed] > 1 - LEAST_EXCESS) continue
    const reached = new Map([[2 * seed, { slack: 0, before: -1 }]])
    const queue = new FlatQueue<number>()
    queue.push(2 * seed, 0)
    for (let at = queue.pop(); at !== undefined && at !== 2 * seed + 1; at = queue.pop()) {
      for (const other of rivals.get(at >> 1)!) {
        const slack = reached.get(at)!.slack + Math.max(1e-6, 1 - share[at >> 1] - share[other])
        const next = 2 * other + 1 - (at & 1)
        if (slack >= (reached.get(next)?.slack ?? 1 - 2 * LEAST_EXCESS)) continue
        reached.set(next, { slack, before: at })
        queue.push(next, slack)
      }
    }
    const ring: number[] = []
    for (let at = reached.get(2 * seed + 1)?.before ?? -1; at >= 0; at = reached.get(at)!.before)
      ring.push(at >> 1)
    if (ring.length === 0 || new Set(ring).size < ring.length) continue
    for (const wire of ring) covered.add(wire)
    rows.push({ wires: ring, atMost: (ring.length - 1) / 2 })
  }
  return rows
}

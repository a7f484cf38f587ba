import type { Wiring } from '../../../board/board.ts'
import type { Steps } from '../../../board/steps.ts'
import { DisjointSets } from '../../../trees/disjointSets.ts'
import { Change, Penalties } from '../draft/change.ts'
import type { Draft } from '../draft/draft.ts'

const LARGEST_PATCH = 200

/**
 * Takes over from another layout whatever it does better than a valid draft. The wires in which they differ
 * fall into patches, and each is tried on its own. Returns the pins at which they differed.
 */
export function* graft(draft: Draft, other: Wiring, near: number[][]): Steps<number[]> {
  const { netGroup, laid, pool, feeds, forest } = draft
  const theirs = new Set<number>()
  for (let i = 0; i < other.from.length; i++) {
    theirs.add(laid.between(other.from[i], other.to[i]) + (other.form?.[i] ?? 0))
    if (i % 4096 === 4095 || netGroup.rules.due) yield
  }
  const dropped = draft.wires().filter((wire) => !theirs.has(wire))
  const added = [...theirs].filter((wire) => !laid.has[wire])
  // A source would tie all of its branches into one patch.
  const endsOf = (wire: number): number[] =>
    [pool.from[wire], pool.to[wire]].filter((pin) => !(feeds.isRoot[pin] && feeds.isFed[pin]))
  const pins = new Set([...dropped, ...added].flatMap(endsOf))
  const patches = new DisjointSets(netGroup.pinCount)
  for (const ends of [...dropped, ...added].map(endsOf)) patches.union(ends[0], ends.at(-1)!)
  const forbidding = new Penalties().setAll(netGroup.beyondAnyLayout)
  laid.work += 300 * theirs.size

  // Patches are tried as they are, then with those that they are wired to, and then with those beside them.
  for (const besides of [() => [], (pin: number) => [forest.parent[pin]], (pin: number) => near[pin]]) {
    for (const pin of pins)
      for (const beside of besides(pin)) if (pins.has(beside)) patches.union(pin, beside)
    const parts = new Map<number, { dropped: number[]; added: number[] }>()
    const partOf = (wire: number): { dropped: number[]; added: number[] } => {
      const patch = patches.find(endsOf(wire)[0])
      return parts.get(patch) ?? parts.set(patch, { dropped: [], added: [] }).get(patch)!
    }
    for (const wire of dropped) if (laid.has[wire]) partOf(wire).dropped.push(wire)
    for (const wire of added) if (!laid.has[wire]) partOf(wire).added.push(wire)
    for (const part of parts.values()) {
      if (part.dropped.length !== part.added.length || part.added.length > LARGEST_PATCH) continue
      const change = new Change()
      part.added.forEach((wire, i) => change.trade(part.dropped[i], pool.from[wire], pool.to[wire]))
      change.hope = forest.premium
      draft.attempt(change, forbidding, 0)
      yield
    }
  }
  return [...pins]
}

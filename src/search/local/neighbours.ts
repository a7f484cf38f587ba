import type { Wiring } from '../../board/board.ts'
import type { Steps } from '../../board/steps.ts'
import type { ExchangeTree } from './exchangeTree.ts'

/** Up to `most` trees that are one exchange from a valid tree, valid too, and shorter than `below`; shortest first. */
export function* neighbours(tree: ExchangeTree, below: number, most: number): Steps<(() => Wiring)[]> {
  const { wires, overload, faults, slot } = tree
  const { from, to, cost: length, netGroup } = wires
  let found: { leaving: number; entering: number; added: number }[] = []
  let room = below - tree.length
  const keepShortest = (): void => {
    found = found.sort((p, q) => p.added - q.added).slice(0, most)
    if (found.length === most) room = found[most - 1].added
  }
  for (let entering = 0; entering < wires.count; entering++) {
    // One wire leaves, so it can make room at one full pin and end one clash.
    const full = [from[entering], to[entering]].filter((pin) => overload[pin] >= 0)
    if (slot[entering] >= 0 || faults[entering] > 1 || full.length > 1) continue
    const size = tree.findLoop(entering, netGroup.pinCount)
    for (let i = 0; i < size; i++) {
      const leaving = tree.wireAbove(tree.loopPins[i])
      const added = length[entering] - length[leaving]
      if (added >= room || faults[leaving] < 0) continue
      if (full.some((pin) => pin !== from[leaving] && pin !== to[leaving])) continue
      if (faults[entering] === 1 && !wires.clashesOf(entering).includes(leaving)) continue
      if (netGroup.treeRules.length > 0) {
        yield
        if (tree.excessAfter(leaving, entering) > 0) continue
      }
      if (found.push({ leaving, entering, added }) > 2 * most) keepShortest()
    }
    if (entering % 64 === 0 || size > 1000) yield
  }
  keepShortest()
  return found.map(
    ({ leaving, entering }) =>
      () =>
        wires.pick(tree.members.map((wire) => (wire === leaving ? entering : wire))),
  )
}

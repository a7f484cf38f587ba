// Moves prices from one set of wires to another.
import type { Steps } from '../../../board/steps.ts'
import type { WireSet } from '../../core/wireSet.ts'
import type { Cut, Prices } from '../cell.ts'

/** Where at most one of some wires can be used, a wire that clashes with all of them can join them. */
function lifted(members: Int32Array, wires: WireSet): Int32Array {
  const grown = [...members]
  for (const wire of members.length > 0 ? wires.clashesOf(members[0]) : []) {
    const clashes = (other: number): boolean => wires.clash(wire, other)
    if (!grown.includes(wire) && grown.every(clashes)) grown.push(wire)
  }
  return Int32Array.from(grown)
}

/** The same prices over another set of wires. `renumber` gives -1 for a wire that is gone; its cuts still hold. */
export function* carryPrices(
  prices: Prices,
  renumber: (wire: number) => number,
  wires: WireSet,
): Steps<Prices> {
  const cuts: Cut[] = []
  for (const { wires: before, atMost, among } of prices.cuts) {
    const kept = among
      ? Int32Array.from(wires.among(among))
      : before.map(renumber).filter((wire) => wire >= 0)
    if (
      cuts.push({ wires: atMost === 1 ? lifted(kept, wires) : kept, atMost, among }) % 8 === 0 ||
      wires.netGroup.rules.due
    )
      yield
  }
  return { values: prices.values, cuts }
}

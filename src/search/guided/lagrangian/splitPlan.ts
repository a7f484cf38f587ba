import type { Limit } from '../../../constraints/rule.ts'
import { FREE, isOpen } from '../cell.ts'
import type { PricedTree } from './pricedTree.ts'

/** A wire that is in fewer of the recent trees than this, or out of fewer, is as good as decided. */
const UNDECIDED = 0.05

/**
 * A split on wires e1 ... ek. Its children are OUT e1; IN e1, OUT e2; and so on. The cell with all of them IN
 * is a child only if `keepsAllIn`: otherwise it holds no layout that is still to be found.
 */
export interface SplitPlan {
  wires: number[]
  keepsAllIn: boolean
  /** Each wire stands for its pair of pins, in any form. Otherwise each layout would be met once a form. */
  byPair: boolean
}

/** How to split a cell, given its priced tree, the limits that it breaks, and each wire's share of recent trees. */
export function planSplit(
  tree: PricedTree,
  broken: Limit[],
  share: Float64Array,
  state: Uint8Array,
): SplitPlan {
  const isFree = (wire: number): boolean => state[wire] === FREE
  const doubt = (wire: number): number => Math.min(share[wire], 1 - share[wire])
  const most = <Item>(items: Item[], score: (item: Item) => number): Item =>
    items.reduce((best, item) => (score(item) > score(best) ? item : best))

  // A cell with all of a violation's wires IN breaks its limit. The best to split on has few wires, all in doubt.
  if (broken.length > 0) {
    const { wires, byPair } = most(
      broken.map(({ wires, anyForm = false }) => ({
        wires: wires.filter((wire) => (anyForm ? isFree(wire) : isOpen(state[wire]))),
        byPair: anyForm,
      })),
      ({ wires: offending }) =>
        offending.reduce((sum, wire) => sum + doubt(wire), 0.1 * offending.length || 1) /
        offending.length ** 2,
    )
    // Wires from a source are best decided outwards, as they are given.
    if (tree.wires.netGroup.treeRules.length === 0) wires.sort((a, b) => share[b] - share[a])
    return { wires, keepsAllIn: false, byPair }
  }

  // The tree is valid and has been offered. If no pair is free, the cell holds no other layout.
  const free = [...tree.free.subarray(0, tree.freeCount)].filter(isFree)
  const members = free.filter((wire) => tree.isMember[wire])
  if (members.length === 0) return { wires: [], keepsAllIn: false, byPair: true }
  const doubtful = most(free, doubt)
  const wire = doubt(doubtful) > UNDECIDED ? doubtful : most(members, (member) => -tree.exchangeCost[member])
  return { wires: [wire], keepsAllIn: true, byPair: true }
}

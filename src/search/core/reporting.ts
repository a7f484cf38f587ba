// Turns the search's trees and proofs into what a report shows.
import type { Inspector } from '../../constraints/inspector.ts'
import type { Rulebook } from '../../constraints/rulebook.ts'
import { violationsOf } from '../../constraints/violations.ts'
import type { Wiring } from '../../board/board.ts'
import type { Wire } from '../../design/types.ts'
import { listNames, netLabel } from '../../board/wording.ts'
import type { GroupSearch } from './groupSearch.ts'
import type { ExaminedTree, JudgedTree } from '../types.ts'

const MOST_VIOLATIONS = 1000
/** Judging a larger tree for each report would slow the search, and nobody steps through one. */
const MOST_PINS_SHOWN = 2000

export function judgedTree({ board, routes }: Rulebook, inspector: Inspector, wiring: Wiring): JudgedTree {
  return { ...routes.layout(wiring), violations: violationsOf(inspector, board, wiring, MOST_VIOLATIONS) }
}

export function examinedTree(search: GroupSearch | undefined): ExaminedTree | undefined {
  const examined = search && search.netGroup.pinCount <= MOST_PINS_SHOWN && search.lastExamined()
  if (!examined) return undefined
  const { netGroup } = search
  const { rules, inspector } = netGroup
  const named = (wiring: Wiring): Wire[] => rules.board.wires(netGroup.onBoard(wiring))
  const [left, entered] = examined.exchange ? named(examined.exchange) : []
  return {
    ...judgedTree(rules, inspector, netGroup.onBoard(examined.tree)),
    ...(left && { left, entered }),
    inWires: named(examined.inWires),
    outWires: named(examined.outWires),
  }
}

export function noLayoutReason({ netGroup, reason }: GroupSearch): string {
  if (reason) return reason
  const { board } = netGroup.rules
  const names = netGroup.boardNets.map((net) => board.netNames[net])
  if (board.netNames.length === 1) return 'every way to wire these pins breaks a constraint'
  if (names.length === 1) return `every way to wire ${netLabel(names[0])} breaks a constraint`
  return `every way to wire nets ${listNames(names.map((name) => name || '(unnamed)'))} together breaks a constraint`
}

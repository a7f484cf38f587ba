import type { Board } from '../board/board.ts'
import { formatNumber } from '../board/wording.ts'
import { type Cables, LOAD_TOLERANCE } from '../routes/cables.ts'
import { branchRule } from './branchRule.ts'
import type { TreeRule } from './rule.ts'
import { feedsOf } from './sourceRules.ts'

/** Stands where a constraint would, as the cause of an overload. */
export const CABLES = { kind: 'cables' } as const

/** Some cable must carry each wire's load. No wire carries more than the one that starts its branch. */
export function cableRules(board: Board, { any, mostLoad }: Cables): TreeRule[] {
  if (!any) return []
  const usual = board.load.reduce((sum, load) => sum + load, 0) / board.pinCount || 1
  const branch = { weight: board.load, most: mostLoad + LOAD_TOLERANCE, usual }
  const text = (load: number): string =>
    `carries ${formatNumber(load)}, more than the largest cable's ${formatNumber(mostLoad)}`
  return feedsOf(board).map((feed) => branchRule(board, feed, branch, mostLoad, text))
}

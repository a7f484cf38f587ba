// What the rules about sources share: which sources a rule is about.
import type { Board } from '../board/board.ts'
import type { Common, Field, TreeRule } from './rule.ts'

export interface FromSource extends Common {
  /** Without it, the rule holds for every marked source. */
  source?: string
  max: number
}

export const SOURCE_FIELD: Field = { name: 'source', type: 'pin', label: 'Source', optional: true }

export type Feed = Pick<TreeRule, 'sources' | 'feedsWholeNet'>

/** One feed for each net that the rule bears on. */
export function feedsOf(board: Board, source?: string): Feed[] {
  if (source === undefined)
    return board.netSources
      .filter(({ length }) => length > 0)
      .map((sources) => ({ sources, feedsWholeNet: true }))
  const pin = board.pin(source)
  return [{ sources: [pin], feedsWholeNet: board.netSources[board.netOf[pin]].length <= 1 }]
}

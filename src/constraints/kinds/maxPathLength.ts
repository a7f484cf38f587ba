import { formatLength } from '../../board/wording.ts'
import { pathRule } from '../pathRule.ts'
import type { Common, Kind } from '../rule.ts'

export interface MaxPathLength extends Common {
  kind: 'maxPathLength'
  source: string
  max: number
}

export const maxPathLength: Kind<MaxPathLength> = {
  kind: 'maxPathLength',
  title: 'Length from a source',
  help: "Every pin of the source's net is within this length of it, along the wires.",
  fields: [
    { name: 'source', type: 'pin', label: 'Source' },
    { name: 'max', type: 'length', label: 'Longest path', looser: 'up' },
  ],
  summarize: ({ source, max }, units) => `at most ${formatLength(max, units)} of wire from ${source}`,
  compile({ source, max }, board) {
    // Each wire of a path brings its own rounding.
    const tolerance = Math.max(
      board.tolerance,
      board.noise * board.netPins[board.netOf[board.pin(source)]].length,
    )
    const text = (sum: number): string => board.lengthText(sum)
    const rule = pathRule(board, { source, max, tolerance, step: (length) => length, text })
    return { tree: { ...rule, longestPath: max + tolerance } }
  },
}

import { formatLength } from '../../board/wording.ts'
import { pathRule } from '../pathRule.ts'
import type { Kind } from '../rule.ts'
import { feedsOf, type FromSource, SOURCE_FIELD } from '../sourceRules.ts'

export interface MaxPathLength extends FromSource {
  kind: 'maxPathLength'
}

export const maxPathLength: Kind<MaxPathLength> = {
  kind: 'maxPathLength',
  title: 'Length from a source',
  help: 'Every pin that the source feeds is within this length of it, along the wires.',
  fields: [SOURCE_FIELD, { name: 'max', type: 'length', label: 'Longest path', looser: 'up' }],
  summarize: ({ source = 'a source', max }, units) =>
    `at most ${formatLength(max, units)} of wire from ${source}`,
  compile: ({ source, max }, board) => ({
    trees: feedsOf(board, source).map((feed) => {
      // Each wire of a path brings its own rounding.
      const tolerance = Math.max(
        board.tolerance,
        board.noise * board.netPins[board.netOf[feed.sources[0]]].length,
      )
      const text = (sum: number): string => board.lengthText(sum)
      const rule = pathRule(board, feed, { max, tolerance, step: (length) => length, text })
      return { ...rule, longestPath: max + tolerance }
    }),
  }),
}

import { plural } from '../../board/wording.ts'
import { pathRule } from '../pathRule.ts'
import type { Kind } from '../rule.ts'
import { feedsOf, type FromSource, SOURCE_FIELD } from '../sourceRules.ts'

export interface MaxHops extends FromSource {
  kind: 'maxHops'
}

export const maxHops: Kind<MaxHops> = {
  kind: 'maxHops',
  title: 'Hops from a source',
  help: 'Every pin that the source feeds is within this many wires of it.',
  fields: [SOURCE_FIELD, { name: 'max', type: 'count', label: 'Most wires', looser: 'up' }],
  summarize: ({ source = 'a source', max }) => `at most ${plural(max, 'wire')} from ${source}`,
  compile({ source, max }, board) {
    const cap = {
      max,
      tolerance: 0,
      anyForm: true,
      step: () => 1,
      text: (sum: number) => plural(sum, 'wire'),
    }
    return { trees: feedsOf(board, source).map((feed) => pathRule(board, feed, cap)) }
  },
}

import { plural } from '../../board/wording.ts'
import { branchRule } from '../branchRule.ts'
import type { Kind } from '../rule.ts'
import { feedsOf, type FromSource, SOURCE_FIELD } from '../sourceRules.ts'

export interface MaxBranchPins extends FromSource {
  kind: 'maxBranchPins'
}

export const maxBranchPins: Kind<MaxBranchPins> = {
  kind: 'maxBranchPins',
  title: 'Pins on a branch',
  help: 'Each wire that leaves the source feeds at most this many pins.',
  fields: [SOURCE_FIELD, { name: 'max', type: 'count', label: 'Most pins', looser: 'up' }],
  summarize: ({ source = 'a source', max }) => `at most ${plural(max, 'pin')} on each branch from ${source}`,
  compile({ source, max }, board) {
    const text = (pins: number): string => `feeds ${plural(pins, 'pin')}, more than ${max}`
    return {
      trees: feedsOf(board, source).map((feed) =>
        branchRule(board, feed, { most: max, usual: 1 }, max, text),
      ),
    }
  },
}

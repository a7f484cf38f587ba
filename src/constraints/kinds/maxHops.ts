import { plural } from '../../board/wording.ts'
import { pathRule } from '../pathRule.ts'
import type { Common, Kind } from '../rule.ts'

export interface MaxHops extends Common {
  kind: 'maxHops'
  source: string
  max: number
}

export const maxHops: Kind<MaxHops> = {
  kind: 'maxHops',
  title: 'Wires from a source',
  help: "Every pin of the source's net is within this many wires of it.",
  fields: [
    { name: 'source', type: 'pin', label: 'Source' },
    { name: 'max', type: 'count', label: 'Most wires', looser: 'up' },
  ],
  summarize: ({ source, max }) => `at most ${plural(max, 'wire')} from ${source}`,
  compile: ({ source, max }, board) => ({
    tree: pathRule(board, { source, max, tolerance: 0, step: () => 1, text: (sum) => plural(sum, 'wire') }),
  }),
}

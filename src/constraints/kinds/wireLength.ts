import { formatLength } from '../../board/wording.ts'
import { type Kind, NETS_FIELD, type Scoped } from '../rule.ts'

export interface WireLength extends Scoped {
  kind: 'wireLength'
  min?: number
  max?: number
}

export const wireLength: Kind<WireLength> = {
  kind: 'wireLength',
  title: 'Wire length',
  help: "Each wire's length is in this range.",
  fields: [
    { name: 'min', type: 'length', label: 'Shortest', optional: true, looser: 'down' },
    { name: 'max', type: 'length', label: 'Longest', optional: true, looser: 'up' },
    NETS_FIELD,
  ],
  summarize({ min, max }, units) {
    const least = min === undefined ? [] : [`at least ${formatLength(min, units)}`]
    const most = max === undefined ? [] : [`at most ${formatLength(max, units)}`]
    return `wires of ${[...least, ...most].join(' and ') || 'any length'}`
  },
  compile({ min = 0, max = Infinity, nets }, board) {
    const inScope = board.scope(nets)
    return {
      wire: {
        bars({ a, length }) {
          return (length < min - board.tolerance || length > max + board.tolerance) && inScope(board.netOf[a])
        },
        describe(wire, name) {
          const actual = wire.length
          const [word, limit] = actual < min - board.tolerance ? ['less', min] : ['more', max]
          return {
            message: `${name} is ${board.lengthText(actual)} long, ${word} than ${board.lengthText(limit)}`,
            at: wire.middle(),
            limit,
            actual,
          }
        },
      },
    }
  },
}

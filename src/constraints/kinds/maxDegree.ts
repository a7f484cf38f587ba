import { listNames, plural } from '../../board/wording.ts'
import { type Kind, NETS_FIELD, type Scoped } from '../rule.ts'

export interface MaxDegree extends Scoped {
  kind: 'maxDegree'
  max: number
  pins?: string[]
}

export const maxDegree: Kind<MaxDegree> = {
  kind: 'maxDegree',
  title: 'Wires per pin',
  help: 'At most this many wires end at a pin. 2 makes a daisy chain; 1 makes a pin an end.',
  fields: [
    { name: 'max', type: 'count', label: 'Most wires', looser: 'up' },
    { name: 'pins', type: 'pins', label: 'Pins', optional: true },
    NETS_FIELD,
  ],
  summarize: ({ max, pins }) =>
    `at most ${plural(max, 'wire')} ${pins ? `at ${listNames(pins) || 'no pin'}` : 'a pin'}`,
  compile({ max, pins, nets }, board) {
    if (!pins && nets)
      return { degree: { pins: board.nets(nets).flatMap((net) => board.netPins[net]), most: max } }
    const inScope = board.scope(nets)
    const listed = pins ? [...new Set(pins)].map((id) => board.pin(id)) : [...board.ids.keys()]
    return { degree: { pins: listed.filter((pin) => inScope(board.netOf[pin])), most: max } }
  },
}

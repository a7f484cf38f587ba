import { listNames, plural } from '../../board/wording.ts'
import { type Kind, NETS_FIELD, type Scoped } from '../rule.ts'

export interface MaxDegree extends Scoped {
  kind: 'maxDegree'
  max: number
  pins?: string[]
  exceptSources?: boolean
}

export const maxDegree: Kind<MaxDegree> = {
  kind: 'maxDegree',
  title: 'Wires per pin',
  help: 'At most this many wires end at a pin. 2 makes a daisy chain; 1 makes a pin an end.',
  fields: [
    { name: 'max', type: 'count', label: 'Most wires', looser: 'up' },
    { name: 'pins', type: 'pins', label: 'Pins', optional: true },
    { name: 'exceptSources', type: 'flag', label: 'Leave sources out', optional: true },
    NETS_FIELD,
  ],
  summarize: ({ max, pins, exceptSources }) =>
    `at most ${plural(max, 'wire')} ${pins ? `at ${listNames(pins) || 'no pin'}` : 'a pin'}${exceptSources ? ', except at sources' : ''}`,
  compile({ max, pins, nets, exceptSources }, board) {
    const inScope = board.scope(nets)
    const listed = pins
      ? [...new Set(pins)].map((id) => board.pin(id))
      : nets
        ? board.nets(nets).flatMap((net) => board.netPins[net])
        : [...board.ids.keys()]
    const capped = listed.filter(
      (pin) => inScope(board.netOf[pin]) && !(exceptSources && board.isSource[pin]),
    )
    return { degree: { pins: capped, most: max } }
  },
}

import type { Wire } from '../../board/types.ts'
import type { Common, Kind } from '../rule.ts'
import { listWires } from './required.ts'

export interface Forbidden extends Common {
  kind: 'forbidden'
  wires: Wire[]
}

export const forbidden: Kind<Forbidden> = {
  kind: 'forbidden',
  title: 'Forbidden wires',
  help: 'These wires are not in the layout.',
  fields: [{ name: 'wires', type: 'wires', label: 'Wires' }],
  summarize: ({ wires }) => `forbidden ${listWires(wires)}`,
  compile({ wires }, board) {
    const keys = new Set(wires.map(([a, b]) => board.wireKey(board.pin(a), board.pin(b))))
    return {
      wire: {
        bars: ({ a, b }) => keys.has(board.wireKey(a, b)),
        describe: (wire, name) => ({
          message: `${name} is forbidden`,
          at: wire.middle(),
        }),
      },
    }
  },
}

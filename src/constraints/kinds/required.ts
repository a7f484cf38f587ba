import type { Wire } from '../../board/types.ts'
import { listNames } from '../../board/wording.ts'
import type { Common, Kind } from '../rule.ts'

export interface Required extends Common {
  kind: 'required'
  wires: Wire[]
}

export function listWires(wires: Wire[]): string {
  return `wire${wires.length === 1 ? '' : 's'} ${listNames(wires.map((wire) => wire.join('-'))) || '(none)'}`
}

export const required: Kind<Required> = {
  kind: 'required',
  title: 'Required wires',
  help: 'These wires are in the layout.',
  fields: [{ name: 'wires', type: 'wires', label: 'Wires' }],
  summarize: ({ wires }) => `required ${listWires(wires)}`,
  compile: ({ wires }, board) => ({ required: wires.map(([a, b]) => [board.pin(a), board.pin(b)]) }),
}

// Joining nets by naming two of their pins, one pair at a time or as the lines of a bus.
import { InputError } from '../../board/inputError.ts'
import { netLabel } from '../../board/wording.ts'
import type { Design, Wire } from '../types.ts'
import type { Edited } from './edit.ts'
import { assignNet, isUnconnected, nextNetName, pinsByNet } from './nets.ts'
import { netsByPin } from './wires.ts'

export interface Naming {
  /** The user's name for the net, or for the first line of a bus. */
  typed?: string
  /** The net that was made last. */
  last?: string
}

/** Groups of pins, each of one net so far, and the net that they all get. */
export interface Join {
  groups: string[][]
  net: string
  /** No pin has this net yet. */
  isNew: boolean
}

/** A typed name may be that of a bus which is there already. */
export function firstOfBus(nets: Map<string, unknown>, typed?: string): string {
  if (!typed) return nets.has('D0') ? nextNetName(nets, 'D0') : 'D0'
  return /\D\d{1,9}[\])]?$/.test(typed) ? typed : typed + (/\d$/.test(typed) ? '_0' : '0')
}

/** What connecting each pair of pins would do. Refuses a bus whose lines would be joined to each other. */
export function planJoins(design: Design, pairs: Wire[], { typed, last }: Naming = {}): Join[] {
  const isBus = pairs.length > 1
  const nets = pinsByNet(design)
  const netOf = netsByPin(design.pins)
  // The lines of a bus leave the unnamed net one by one, where a single wire takes all of it along.
  const groupOf = (id: string): string[] => (isBus && netOf.get(id) === '' ? [id] : nets.get(netOf.get(id)!)!)
  const hasName = (id: string): boolean =>
    netOf.get(id) === '' ? groupOf(id).length > 1 : !isUnconnected(netOf.get(id)!, groupOf(id))
  // A name that someone chose outlasts N1, which outlasts none.
  const rank = (id: string): number => (netOf.get(id) === '' ? 0 : /^N\d+$/.test(netOf.get(id)!) ? 1 : 2)
  const lineOf = new Map<string, number>()
  let next = isBus ? firstOfBus(nets, typed) : typed || nextNetName(nets, last)

  return pairs.map((pair, line) => {
    const ends = [...pair].sort((a, b) => rank(b) - rank(a) || groupOf(b).length - groupOf(a).length)
    const keeper = typed ? undefined : ends.find(hasName)
    const net = keeper === undefined ? next : netOf.get(keeper)!
    if (isBus && keeper === undefined) next = nextNetName(typed ? new Set() : nets, next)
    for (const met of [net, ...pair.map((id) => netOf.get(id)!)]) {
      if (met !== '' && (lineOf.get(met) ?? line) !== line)
        throw new InputError(`Two lines of this bus would be joined through ${netLabel(met)}.`)
      lineOf.set(met, line)
    }
    const groups = [...new Set(ends.filter((id) => netOf.get(id) !== net).map(groupOf))]
    return { groups, net, isNew: !nets.has(net) }
  })
}

export function joinNets(design: Design, joins: Join[]): Edited {
  let edited: Edited = { design, notes: [] }
  for (const { groups, net } of joins) {
    for (const group of groups) {
      const { design, notes } = assignNet(edited.design, new Set(group), net)
      edited = { design, notes: [...edited.notes, ...notes] }
    }
  }
  return edited
}

// Connecting the pins that are already placed, as a netlist says.
import { InputError } from '../../board/inputError.ts'
import { listNames } from '../../board/wording.ts'
import { DisjointSets } from '../../trees/disjointSets.ts'
import { isCircuit } from '../bench.ts'
import type { Design, Pin } from '../types.ts'
import type { Edited } from './edit.ts'
import { disconnectPins, inNet, isUnconnected, nextNetName, pinsByNet, unconnected } from './nets.ts'
import { partOf } from './pins.ts'
import { withPins } from './references.ts'
import { netsByPin } from './wires.ts'

/** One line of a netlist: its pins are connected, in `net` if it names one. A pin alone with no net is unconnected. */
export interface Connection {
  pins: string[]
  net?: string
  /** Such as "line 3". */
  place: string
}

export interface Connected extends Edited {
  /** How many pins of the design the netlist names, and in how many nets it wires them. */
  pins: number
  nets: number
  missing: string[]
}

/** Finds a pin however a netlist writes its id: U1-3, u1:3 and U1/3 all mean U1.3. */
export function pinFinder(pins: Pin[]): (name: string) => string | undefined {
  const plain = (name: string): string => name.toLowerCase().replace(/[-.:/_\s]+/g, '.')
  const ids = new Set(pins.map(({ id }) => id))
  const alike = new Map<string, string | undefined>()
  for (const id of ids) alike.set(plain(id), alike.has(plain(id)) ? undefined : id)
  return (name) => (ids.has(name) ? name : alike.get(plain(name)))
}

interface Group {
  pins: string[]
  net?: string
}

/** The sets of pins that the lines connect. A line that names no net also joins the nets that its pins are in. */
function groupsOf(design: Design, lines: Connection[]): Group[] {
  const nets = pinsByNet(design)
  const netOf = netsByPin(design.pins)
  const stated = new Set(
    lines.flatMap(({ pins, net }) => (net !== undefined || pins.length === 1 ? pins : [])),
  )
  const joinedNets = new Set(
    lines.flatMap(({ pins }) => pins.filter((id) => !stated.has(id)).map((id) => netOf.get(id))),
  )
  const earlier = [...nets]
    .filter(([net, ids]) => net !== '' && joinedNets.has(net) && !isUnconnected(net, ids))
    .map(([net, ids]) => ({ net, pins: ids.filter((id) => !stated.has(id)) }))

  const numbers = new Map(
    [...new Set([...lines, ...earlier].flatMap(({ pins }) => pins))].map((id, i) => [id, i]),
  )
  const joined = new DisjointSets(numbers.size)
  const firstOfNet = new Map<string, string>()
  for (const { pins, net } of [...lines, ...earlier]) {
    if (net !== undefined && !firstOfNet.has(net)) firstOfNet.set(net, pins[0])
    const first = net === undefined ? pins[0] : firstOfNet.get(net)!
    for (const id of pins) joined.union(numbers.get(first)!, numbers.get(id)!)
  }

  const groups = new Map<number, Group>()
  const groupOf = (id: string): Group => {
    const root = joined.find(numbers.get(id)!)
    return groups.get(root) ?? groups.set(root, { pins: [] }).get(root)!
  }
  for (const id of numbers.keys()) groupOf(id).pins.push(id)
  for (const { pins, net, place } of lines) {
    const group = groupOf(pins[0])
    group.net ??= net
    if (net !== undefined && net !== group.net)
      throw new InputError(`${place}: ${listNames(pins)} would be in two nets, ${group.net} and ${net}`)
  }
  for (const { pins, net } of earlier) groupOf(pins[0]).net ??= net
  return [...groups.values()]
}

/** Throws an `InputError`, and so changes nothing, if the netlist contradicts itself or names none of the pins. */
export function connectNetlist(design: Design, netlist: Connection[]): Connected {
  const find = pinFinder(design.pins)
  const names = [...new Set(netlist.flatMap(({ pins }) => pins))]
  const missing = names.filter((name) => find(name) === undefined)
  if (names.length === 0) throw new InputError('it lists no pins')
  if (missing.length === names.length)
    throw new InputError(
      `none of its pins, such as ${listNames(missing.slice(0, 3))}, is in this design; place and name the parts first`,
    )

  // A missing pin still links the pins on either side of it.
  const lines = netlist.map((line) => ({ ...line, pins: line.pins.map((name) => find(name) ?? name) }))
  const oldNets = netsByPin(design.pins)
  const taken = new Set([...oldNets.values(), ...netlist.map(({ net }) => net)])
  const newNets = new Map<string, string | undefined>()
  let unnamed: string | undefined
  for (const group of groupsOf(design, lines)) {
    const pins = group.pins.filter((id) => oldNets.has(id))
    const net = group.net ?? (pins.length > 1 ? (unnamed = nextNetName(taken, unnamed)) : undefined)
    for (const id of pins) newNets.set(id, net)
  }
  // Left in the unnamed net, the other pins of its parts would be wired to each other.
  const parts = new Set([...newNets.keys()].map(partOf))
  // In a circuit, so would those of a spare part, which it never names.
  const isSpare = (id: string): boolean =>
    parts.has(partOf(id)) || (isCircuit(design.bench) && partOf(id) !== id)
  for (const [id, net] of oldNets)
    if (net === '' && isSpare(id) && !newNets.has(id)) newNets.set(id, undefined)

  const isLoose = ({ id }: Pin): boolean => newNets.has(id) && newNets.get(id) === undefined
  const placed = design.pins.map((pin) => inNet(pin, newNets.get(pin.id) ?? pin.net ?? ''))
  const loose = unconnected(
    placed.filter(isLoose),
    placed.filter((pin) => !isLoose(pin)),
  ).values()
  const pins = placed.map((pin) => (isLoose(pin) ? loose.next().value! : pin))
  const listed = new Set(newNets.values())
  const nets = [...pinsByNet({ pins })].filter(([net, ids]) => listed.has(net) && ids.length > 1).length
  return {
    ...withPins(design, pins),
    pins: new Set(names.flatMap((name) => find(name) ?? [])).size,
    nets,
    missing,
  }
}

/** `design` is `before` with a file added. Parts that come into a circuit with no nets start unconnected. */
export function awaitingNetlist(design: Design, before: Design): Design {
  if (!isCircuit(before.bench)) return design
  const known = new Set(before.pins.map(({ id }) => id))
  const added = design.pins.filter(({ id }) => !known.has(id))
  if (added.some(({ id, net, source }) => net || source || partOf(id) === id)) return design
  return disconnectPins(design, new Set(added.map(({ id }) => id))).design
}

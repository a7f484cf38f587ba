import { InputError } from '../../board/inputError.ts'
import type { Design, NetStyle, Pin } from '../types.ts'
import { type Edited, withOptional } from './edit.ts'
import type { PinIds } from './pins.ts'
import { withPins } from './references.ts'

/** The ids of each net's pins, in the design's order. */
export function pinsByNet({ pins }: Pick<Design, 'pins'>): Map<string, string[]> {
  const nets = new Map<string, string[]>()
  for (const { id, net = '' } of pins) if (!nets.get(net)?.push(id)) nets.set(net, [id])
  return nets
}

/** The wires of any layout: each pin takes one, but for each net's sources, or else its first pin. */
export function countWires({ pins }: Pick<Design, 'pins'>): number {
  const sources = pins.filter(({ source }) => source)
  const netCount = (pins: Pin[]): number => pinsByNet({ pins }).size
  return pins.length - sources.length - (netCount(pins) - netCount(sources))
}

/** A net that exists only to keep one pin from being wired is named after that pin. */
export function isUnconnected(net: string, ids: string[]): boolean {
  return ids.length === 1 && net.includes(ids[0])
}

export function inNet(pin: Pin, net: string): Pin {
  return withOptional(pin, 'net', net || undefined)
}

/** Giving all of one net's pins a new net renames it, so its constraints and its colour follow. */
export function assignNet(design: Design, ids: PinIds, net: string): Edited {
  const nets = pinsByNet(design)
  const whole = [...nets].find(([, pins]) => pins.length === ids.size && pins.every((id) => ids.has(id)))
  const pins = design.pins.map((pin) => (ids.has(pin.id) ? inNet(pin, net) : pin))
  return withPins(design, pins, whole && !nets.has(net) ? { nets: new Map([[whole[0], net]]) } : {})
}

/** The next free name of the series that `last` is in: D1 after D0, and A08 after A07. Otherwise N1, N2 and so on. */
export function nextNetName(taken: { has(net: string): boolean }, last = ''): string {
  const [, stem, digits, end] = /^(.*?\D)(\d{1,9})([\])]?)$/.exec(last) ?? ['', 'N', '0', '']
  for (let number = Number(digits) + 1; ; number++) {
    const name = stem + String(number).padStart(digits.length, '0') + end
    if (!taken.has(name)) return name
  }
}

/**
 * Unconnected pins selected with pins of one net are likely to be joining it. Others are likely to start the
 * net after the `last` one named.
 */
export function suggestNet(design: Design, ids: PinIds, last?: string): string {
  const nets = pinsByNet(design)
  const touched = [...nets].filter(([, pins]) => pins.some((id) => ids.has(id)))
  const wired = touched.filter(([net, pins]) => !isUnconnected(net, pins))
  if (wired.length === 1 && touched.length > 1) return wired[0][0]
  return nextNetName(nets, last)
}

export function renameNet(design: Design, from: string, to: string): Design {
  if (from === to) return design
  const nets = pinsByNet(design)
  if (nets.has(to)) throw new InputError(`There is already ${to ? `a net ${to}` : 'an unnamed net'}.`)
  return assignNet(design, new Set(nets.get(from)), to).design
}

/** The pins, each alone in a net named after it that none of `others` is in. Such a pin takes no wire. */
export function unconnected(pins: Pin[], others: Pin[]): Pin[] {
  const taken = new Set(others.map(({ net }) => net))
  return pins.map((pin) => {
    let net = pin.id
    while (taken.has(net)) net += '′'
    taken.add(net)
    return inNet(pin, net)
  })
}

export function disconnectPins(design: Design, ids: PinIds): Edited {
  const alone = unconnected(
    design.pins.filter(({ id }) => ids.has(id)),
    design.pins.filter(({ id }) => !ids.has(id)),
  ).values()
  return withPins(
    design,
    design.pins.map((pin) => (ids.has(pin.id) ? alone.next().value! : pin)),
  )
}

export function styleNet(design: Design, net: string, change: Omit<NetStyle, 'net'>): Design {
  const styles = design.netStyles ?? []
  const { color, hidden } = { ...styles.find((style) => style.net === net), ...change }
  const own = color || hidden ? [{ net, ...(color && { color }), ...(hidden && { hidden }) }] : []
  return { ...design, netStyles: [...styles.filter((style) => style.net !== net), ...own] }
}

export function hiddenNets({ netStyles = [] }: Design): Set<string> {
  return new Set(netStyles.filter(({ hidden }) => hidden).map(({ net }) => net))
}

import type { Layout, Pin, Wire } from '../types.ts'

/** One text for a wire, whichever pin comes first. */
export function wireId([a, b]: Wire): string {
  return a < b ? `${a.length}:${a}${b}` : `${b.length}:${b}${a}`
}

export function wireLabel([a, b]: Wire): string {
  return `${a} – ${b}`
}

export function wiresIn(wires: Wire[], others: Wire[]): Wire[] {
  const ids = new Set(others.map(wireId))
  return wires.filter((wire) => ids.has(wireId(wire)))
}

export function wiresNotIn(wires: Wire[], others: Wire[]): Wire[] {
  const ids = new Set(others.map(wireId))
  return wires.filter((wire) => !ids.has(wireId(wire)))
}

export function sameWires(wires: Wire[], others: Wire[]): boolean {
  return wires === others || (wires.length === others.length && wiresNotIn(wires, others).length === 0)
}

/** The same wires, laid in the same way. */
export function sameLayout(layout: Layout, other: Layout): boolean {
  if (layout === other) return true
  if (!sameWires(layout.wires, other.wires)) return false
  const formsOf = ({ wires, details }: Layout): string[] =>
    wires.map((wire, i) => {
      const { bends = [], jumper = false } = details?.[i] ?? {}
      return JSON.stringify([wireId(wire), jumper, wire[0] < wire[1] ? bends : bends.toReversed()])
    })
  const forms = new Set(formsOf(layout))
  return formsOf(other).every((form) => forms.has(form))
}

/** The wires whose two pins exist and share a net. */
export function possibleWires(wires: Wire[], netOf: ReadonlyMap<string, string>): Wire[] {
  return wires.filter(([a, b]) => netOf.has(a) && netOf.get(a) === netOf.get(b))
}

export function netsByPin(pins: Pin[]): Map<string, string> {
  return new Map(pins.map(({ id, net = '' }) => [id, net]))
}

/** Wires of the pins `before` an edit, as far as they can exist `after` it. They follow a renamed pin. */
export function carryWires(wires: Wire[], before: Pin[], after: Pin[]): Wire[] {
  const netOf = netsByPin(after)
  const renamed = new Map<string, string>()
  if (before.length === after.length) {
    before.forEach(({ id, x, y }, i) => {
      if (after[i].id !== id && after[i].x === x && after[i].y === y) renamed.set(id, after[i].id)
    })
  }
  return possibleWires(
    wires.map(([a, b]) => [renamed.get(a) ?? a, renamed.get(b) ?? b]),
    netOf,
  )
}

import type { NetGroup } from '../core/netGroup.ts'

/** Prim's method takes quadratic time, so a larger net counts as 0. */
const LARGEST_NET = 300

/**
 * A bound that needs no routing, to show until there is a better: each net's lightest tree by its wires' cost
 * floors. It is set a hair lower, so that rounding cannot lift it past a layout.
 */
export function straightFloor(netGroup: NetGroup): number {
  let total = 0
  for (const { start, end, sources } of netGroup.nets) {
    if (end - start > LARGEST_NET) continue
    const outside = Array.from({ length: end - start }, (_, i) => ({
      pin: start + i,
      cost: i === 0 && sources.length === 0 ? 0 : sources.includes(start + i) ? 0 : Infinity,
    }))
    while (outside.length > 0) {
      const nearest = outside.reduce((best, { cost }, i) => (cost < outside[best].cost ? i : best), 0)
      const [{ pin, cost }] = outside.splice(nearest, 1)
      total += cost
      for (const other of outside) other.cost = Math.min(other.cost, netGroup.costFloor(pin, other.pin))
    }
  }
  return total * (1 - 1e-9)
}

import type { Layout, Wire } from '../design/types.ts'

/** A number of wirings: in decimal digits, or only its logarithm where the digits would take too long. */
export type Count = { exact: string } | { log10: number }

/**
 * One net's wirings over its allowed wires: those that hold every required wire, and none that a constraint
 * bars by itself. Constraints between wires, such as degree, spacing and path length, are ignored.
 * A pair of pins counts once, in its cheapest allowed form, and "shortest" is by cost where that is not length.
 */
export interface NetTies {
  /** Either count is absent if the net is too large even to estimate it. */
  wirings?: Count
  shortest?: Count
  /** Absent if the net has no wiring, or has `leastCost`. */
  shortestLength?: number
  /** In its place where the design has jumpers or cables: wirings of one cost may differ in length. */
  leastCost?: number
  /** Why the net has no wiring, if it has none. */
  reason?: string
  /** The wires of every shortest wiring, and those of some but not all. */
  inEvery: Wire[]
  inSome: Wire[]
}

export interface TiePage {
  /** Whole layouts that meet every constraint. A page may be empty though later ones are not. */
  layouts: Layout[]
  /** Continues the listing; absent at its end. */
  cursor?: string
}

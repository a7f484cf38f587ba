import type { Point } from '../geometry/segments.ts'

export type Unit = 'mm' | 'in' | 'mil' | 'm'

export interface Pin {
  id: string
  x: number
  y: number
  /** Pins without a net form one net, which constraints name as `""`. */
  net?: string
  /** A net with sources is wired as one tree for each of them. */
  source?: boolean
  /** What it draws from its source. Defaults to 1. */
  load?: number
  /** A junction that was added to save wire. To the search it is a pin like any other. */
  splice?: boolean
}

export const ROUTINGS = ['straight', 'bent', 'rightAngle'] as const
export type Routing = (typeof ROUTINGS)[number]

export interface Cable {
  name: string
  /** The most load that it carries. */
  capacity: number
  /** For each unit of length. */
  price: number
}

/** How wires are laid, and what they cost. */
export interface Laying {
  /** Defaults to `straight`. */
  routing?: Routing
  /** If present, any wire may be a jumper, at this much more. */
  jumperCost?: number
  cables?: Cable[]
}

/** The ids of a wire's two pins. */
export type Wire = [string, string]

/** How one wire of a layout is laid. A field that does not apply is left out. */
export interface WireDetail {
  length: number
  /** From the wire's first pin to its second. */
  bends?: Point[]
  jumper?: boolean
  /** The sum of the loads of the pins that it feeds, in a net with sources. */
  load?: number
  cable?: string
}

/** One spanning tree for each net, or for each source. */
export interface Layout {
  length: number
  /** This and `details` are present where the design has routes, jumpers, sources or cables. */
  cost?: number
  wires: Wire[]
  details?: WireDetail[]
}

/** A layout as it comes from outside. Its details only say which of the candidate routes are preferred. */
export interface GivenLayout {
  wires: Wire[]
  details?: Pick<WireDetail, 'bends' | 'jumper'>[]
}

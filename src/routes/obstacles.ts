import type { Point } from '../geometry/segments.ts'

interface Scope {
  /** The nets whose wires must avoid it; all, if absent. */
  nets?: number[]
}

/** What a route goes round. It is fixed, so a route never depends on other wires. */
export type Obstacle = Scope & ({ keepOut: Point[] } | { keepIn: Point[] } | { clearance: number })

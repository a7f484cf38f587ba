/** Wires to drop from a layout, and as many pairs of pins to join in their place. */
export class Change {
  readonly dropped: number[] = []
  readonly from: number[] = []
  readonly to: number[] = []
  size = 0
  /** If it is known that a single new wire closes the cut: its pin in the piece cut off. Otherwise -1. */
  loosePin = -1
  /** About the most that it can gain in cables, loads and paths, which are known only once it is made. */
  hope = 0

  clear(): this {
    this.size = this.hope = 0
    this.loosePin = -1
    return this
  }

  /** Adds a wire to drop and a pair to join. */
  trade(wire: number, a: number, b: number): this {
    this.dropped[this.size] = wire
    this.from[this.size] = a
    this.to[this.size++] = b
    return this
  }
}

/** What each kind of fault costs while a layout is searched for. */
export class Penalties {
  overfull = 0
  barred = 0
  clashes = 0
  overload = 0
  overreach = 0

  setAll(penalty: number): this {
    this.overfull = this.barred = this.clashes = this.overload = this.overreach = penalty
    return this
  }
}

export const FAULTS = ['overfull', 'barred', 'clashes', 'overload', 'overreach'] as const
export type Fault = (typeof FAULTS)[number]

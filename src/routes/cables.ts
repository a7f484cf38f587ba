import type { Cable } from '../board/types.ts'

/** How far a load may pass a capacity. */
export const LOAD_TOLERANCE = 1e-9

/** A design's cables. With none, a wire carries any load at a price of 1. */
export class Cables {
  /** Those that are the cheapest for some load, by rising capacity, and so by rising price. */
  readonly useful: Cable[] = []
  readonly leastPrice: number
  readonly mostLoad: number

  constructor(cables: Cable[] = []) {
    for (const cable of [...cables].sort((p, q) => p.price - q.price))
      if (cable.capacity > (this.useful.at(-1)?.capacity ?? 0)) this.useful.push(cable)
    this.leastPrice = this.useful.at(0)?.price ?? 1
    this.mostLoad = this.useful.at(-1)?.capacity ?? Infinity
  }

  get any(): boolean {
    return this.useful.length > 0
  }

  /** The cheapest cable that carries a load, if any does. */
  carrying(load: number): Cable | undefined {
    const { useful } = this
    for (let i = 0; i < useful.length; i++) if (load <= useful[i].capacity + LOAD_TOLERANCE) return useful[i]
    return undefined
  }

  /** It never falls as the load rises. An overload is priced as the largest cable, so that any tree has a cost. */
  price(load: number): number {
    return (this.carrying(load) ?? this.useful.at(-1))?.price ?? 1
  }
}

import type { WireSet } from '../core/wireSet.ts'

/** What a cell of the partition says of a wire. */
export const FREE = 0
export const IN = 1
export const OUT = 2
/** Its pair of pins is joined, by this form or by a sibling that is NEEDED too. */
export const NEEDED = 3

/** The cell has trees with this wire, as far as it says, and trees without. */
export function isOpen(side: number): boolean {
  return side === FREE || side === NEEDED
}

/** Whether a wire is the first of its pair's forms that are in its state, and so stands for them. */
export function leadsPair({ nextForm }: WireSet, state: Uint8Array, wire: number): boolean {
  for (let other = nextForm[wire]; other !== wire; other = nextForm[other])
    if (other < wire && state[other] === state[wire]) return false
  return true
}

/** A limit that holds for every valid layout, in the form that is priced. */
export interface Cut {
  wires: Int32Array
  atMost: number
  /** If present, the cut holds over all wires between these pins. */
  among?: number[]
}

/** Lagrangian multipliers. Any prices give a true bound; good ones give a tight one. */
export interface Prices {
  /** For each pin's cap on wires, and then for each of `cuts`. */
  values: Float64Array
  cuts: Cut[]
}

/** A cell of Gabow's partition: the trees that have all of its IN wires and none of its OUT wires. */
export interface Cell {
  /** No layout in the cell that is still to be found costs less. */
  bound: number
  /** FREE, IN, OUT or NEEDED for each wire. */
  state: Uint8Array
  /** Its parent's prices, to start from. */
  prices: Prices
}

import type { Wiring } from '../../board/board.ts'
import type { Steps } from '../../board/steps.ts'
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
  /** Its parent's prices, or in a linear round its parent's basis, to start from. */
  prices?: Prices
  basis?: WarmBasis
  /** What its bound is thought to become. */
  guess?: number
}

/** Where a linear programme stood. It is never saved. */
export interface WarmBasis {
  bytes: number
}

/** Bounds a cell and splits it. The children hold each of its layouts that is below the ceiling and was not offered. */
export interface CellSplitter {
  /** A bound this high shows that nothing in a cell is below the ceiling by more than a tie. */
  readonly limit: number
  /** A measure of work: wires handled, or as long as that takes. */
  readonly handled: number
  /** The tree that it looked at last. */
  readonly tree?: Int32Array
  /** Cuts that hold in every cell, if it keeps them apart from the cells' prices. */
  readonly savedCuts?: readonly object[]
  /** The most promising child comes first. */
  split(cell: Cell, isOnlyCell: boolean): Steps<Cell[]>
  /** Wires that the bound thinks well of, likeliest first, to build a layout on. */
  roundOff(): Wiring
}

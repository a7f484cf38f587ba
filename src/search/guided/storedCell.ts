// The compact form of an open cell, in memory and in a checkpoint.
import type { Cell, Cut, Prices, WarmBasis } from './cell.ts'

/** A cell while it waits: four wires to a byte, and without prices when memory is short. */
export interface StoredCell {
  bound: number
  state: Uint8Array
  prices?: Prices
  basis?: WarmBasis
}

export interface SavedCell {
  bound: number
  state: Uint8Array
  values?: Float64Array
  /** For each cut: its limit, its number of wires, and the wires. */
  cuts?: Int32Array
}

export function store({ bound, state, prices }: Cell, withPrices: boolean): StoredCell {
  const packed = new Uint8Array((state.length + 3) >> 2)
  for (let wire = 0; wire < state.length; wire++) packed[wire >> 2] |= state[wire] << (2 * (wire & 3))
  return { bound, state: packed, prices: withPrices ? prices : undefined }
}

export function stateOf({ state: packed }: StoredCell, wireCount: number): Uint8Array {
  const state = new Uint8Array(wireCount)
  for (let wire = 0; wire < wireCount; wire++) state[wire] = (packed[wire >> 2] >> (2 * (wire & 3))) & 3
  return state
}

export function bytesOf({ state, prices }: StoredCell): number {
  if (!prices) return state.length
  return prices.cuts.reduce(
    (sum, cut) => sum + 100 + 4 * cut.wires.length,
    state.length + prices.values.byteLength,
  )
}

export function save({ bound, state, prices }: StoredCell): SavedCell {
  if (!prices) return { bound, state }
  const cuts = new Int32Array(prices.cuts.reduce((size, cut) => size + 2 + cut.wires.length, 0))
  let at = 0
  for (const { atMost, wires } of prices.cuts) {
    cuts[at++] = atMost
    cuts[at++] = wires.length
    cuts.set(wires, at)
    at += wires.length
  }
  return { bound, state, values: prices.values, cuts }
}

export function load({ bound, state, values, cuts: flat }: SavedCell): StoredCell {
  if (!values || !flat) return { bound, state }
  const cuts: Cut[] = []
  for (let at = 0; at < flat.length; at += 2 + flat[at + 1]) {
    cuts.push({ atMost: flat[at], wires: flat.subarray(at + 2, at + 2 + flat[at + 1]) })
  }
  return { bound, state, prices: { values, cuts } }
}

import type { Random } from '../../core/random.ts'
import type { Branch } from '../recombine/branchPool.ts'

export interface Priced {
  pins: number[]
  /** The exclusive or of its pins' tokens. If two sets share one, a branch is missed, and nothing worse. */
  key: number
  /** By the prices that it was last ranked with. */
  reduced: number
}

export interface Column extends Branch, Priced {}

export const byReducedCost = (p: Priced, q: Priced): number => p.reduced - q.reduced

/** `prices` are those of the pins and sources, and last that of any branch. */
export function reduce(column: Column, prices: Float64Array): number {
  const { pins } = column
  let reduced = column.cost - prices[column.root] - prices[prices.length - 1]
  for (let i = 0; i < pins.length; i++) reduced -= prices[pins[i]]
  return (column.reduced = reduced)
}

/** The columns of least reduced cost, in order. */
export function cheapest(columns: Column[], prices: Float64Array, most: number): Column[] {
  const count = Math.ceil(most)
  let kept: Column[] = []
  let limit = Infinity
  for (const column of columns) {
    if (reduce(column, prices) >= limit || kept.push(column) < 2 * count) continue
    kept = kept.sort(byReducedCost).slice(0, count)
    limit = kept[count - 1].reduced
  }
  return kept.sort(byReducedCost).slice(0, count)
}

/** The branches that dives have met. A set of pins may have several, as the cheapest may clash with others. */
export class ColumnStore {
  /** A random small integer for each pin. */
  readonly tokens: Int32Array
  all: Column[] = []
  private readonly byKey = new Map<number, Column[]>()

  constructor(pinCount: number, random: Random) {
    this.tokens = new Int32Array(pinCount).map(() => random.below(2 ** 30))
  }

  keyOf(pins: number[]): number {
    return pins.reduce((key, pin) => key ^ this.tokens[pin], 0)
  }

  withKey(key: number): Column[] | undefined {
    return this.byKey.get(key)
  }

  /** Returns the branch's column, which may be known already. */
  add({ root, pins, wires, cost }: Branch): Column {
    const key = this.keyOf(pins)
    const isSame = (other: Column): boolean =>
      Math.abs(other.cost - cost) <= 1e-12 * cost && other.wires[0] === wires[0]
    return this.byKey.get(key)?.find(isSame) ?? this.enter({ root, pins, wires, cost, key, reduced: 0 })
  }

  keepOnly(columns: Column[]): void {
    this.all = []
    this.byKey.clear()
    for (const column of columns) this.enter(column)
  }

  private enter(column: Column): Column {
    const alike = this.byKey.get(column.key)
    if (alike) alike.push(column)
    else this.byKey.set(column.key, [column])
    this.all.push(column)
    return column
  }
}

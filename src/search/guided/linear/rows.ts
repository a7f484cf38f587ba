// The rows of the linear programme. Each is plain data that gives a whole-number coefficient to every column,
// whether that is in the programme yet or not, and each holds for every valid layout.
import type { SparseVectors } from '../../simplex/sparse.ts'
import type { ColumnIndex } from './columnIndex.ts'
import type { Columns } from './columns.ts'
import { MOST_LEVELS } from './levels.ts'

interface Bounds {
  atLeast?: number
  atMost?: number
}

/** The columns that cross the boundary of each set of vertices. One that enters at level q counts `table[2q]`, and one that leaves `table[2q + 1]`. */
export interface BoundaryRow extends Bounds {
  sets: number[][]
  table: number[]
  /** Wires that do not count; -1 stands for the ends of chains. */
  without?: number[]
  /** Wires that count -1, for each time that they are listed. */
  less?: number[]
}

/** The arcs that enter a set of pins' depths. Pin `pins[i]` is in it at the depths that are the bits of `depths[i]`. */
export interface DepthRow extends Bounds {
  pins: number[]
  depths: number[]
}

/** All columns of some wires. */
export interface WireRow extends Bounds {
  wires: number[]
}

/** A row as "`sign` times its sum is at least `side`". */
export interface Term {
  row: Row
  sign: number
  side: number
}

/** Half the sum of other rows, with each coefficient rounded up. */
export interface HalfRow extends Bounds {
  terms: Term[]
}

export type Row = BoundaryRow | DepthRow | WireRow | HalfRow

export function termOf(row: Row): Term {
  return row.atLeast === undefined
    ? { row, sign: -1, side: -row.atMost! }
    : { row, sign: 1, side: row.atLeast }
}

export function halfOf(terms: Term[]): HalfRow {
  // An equation can be taken either way round. Turned against the other rows, it cancels where it would add.
  const lean =
    Math.sign(terms.reduce((sum, { row, sign }) => sum + (row.atLeast === row.atMost ? 0 : sign), 0)) || 1
  const turned = terms.map((term) =>
    term.row.atLeast === term.row.atMost && lean > 0 ? { ...term, sign: -1, side: -term.side } : term,
  )
  return { terms: turned, atLeast: Math.ceil(turned.reduce((sum, { side }) => sum + side, 0) / 2) }
}

export function tableOf(
  into: (level: number) => number,
  outOf: (level: number) => number,
  most = MOST_LEVELS + 1,
): number[] {
  return Array.from(
    { length: 2 * most + 2 },
    (_, slot) => (slot & 1 ? outOf(slot >> 1) : into(slot >> 1)) || 0,
  )
}

export const ENTERING = tableOf(
  () => 1,
  () => 0,
)
export const CROSSING = tableOf(
  () => 1,
  () => 1,
)

/** The rows that the programme always has: degrees, and the balance of loads. */
export function baseRows({ models, isFed, wires }: Columns): Row[] {
  const { cap, pinCount } = wires.netGroup
  const rows: Row[] = []
  const exactly = (vertex: number, table: number[], sum: number): number =>
    rows.push({ sets: [[vertex]], table, atLeast: sum, atMost: sum })
  models.forEach((model, net) => {
    const balance = tableOf(
      (load) => load,
      (load) => -load,
      model.kind === 'load' ? model.most : 0,
    )
    if (model.kind === 'tour') exactly(pinCount + net, CROSSING, 2)
    for (let pin = model.start; pin < model.end; pin++) {
      if (model.kind === 'tour') exactly(pin, CROSSING, 2)
      if (isFed[pin]) exactly(pin, ENTERING, 1)
      if (isFed[pin] && model.kind === 'load') exactly(pin, balance, model.weight[pin])
      if (cap[pin] >= (model.kind === 'tour' ? 2 : model.end - model.start - 1)) continue
      rows.push({
        wires: [...wires.atPin.subarray(wires.firstAt[pin], wires.firstAt[pin + 1])],
        atMost: cap[pin],
      })
    }
  })
  return rows
}

export function largestCoefficient(row: Row): number {
  if ('terms' in row) return row.terms.reduce((sum, term) => sum + largestCoefficient(term.row), 0)
  if (!('sets' in row)) return 1
  return (
    row.sets.length * row.table.reduce((most, value) => Math.max(most, Math.abs(value)), 0) +
    (row.less ? 2 : 0)
  )
}

/** Writes rows out over some of the columns. */
export class RowWriter {
  /** Ends of columns looked at so far. */
  work = 0
  private readonly member: Int32Array
  /** By wire, from -1. */
  private readonly skipped: Uint8Array
  private readonly sums: Float64Array

  constructor({ vertexCount, wires, count }: Columns) {
    this.member = new Int32Array(vertexCount)
    this.skipped = new Uint8Array(wires.count + 1)
    this.sums = new Float64Array(count)
  }

  /** Adds a row's entries to `into`, by place in the index. A place may come more than once. */
  write(row: Row, index: ColumnIndex, into: SparseVectors): void {
    const first = into.size
    if ('wires' in row) return this.writeWires(row.wires, 1, index, into)
    if ('depths' in row) return this.writeDepths(row, index, into)
    if ('terms' in row) {
      for (const { row: part, sign } of row.terms) {
        const start = into.size
        this.write(part, index, into)
        for (let at = start; sign < 0 && at < into.size; at++) into.value[at] *= -1
      }
      return this.gather(into, first, true)
    }
    for (const set of row.sets) this.writeBoundary(set, row.table, index, into)
    if (row.without) this.skip(row.without, index, into, first)
    if (row.less) this.writeWires(row.less, -1, index, into)
  }

  /** Sums the entries from `first` on, so that each place comes once, and perhaps halves and rounds them. */
  gather(entries: SparseVectors, first: number, halved = false): void {
    const { sums } = this
    const { index, value, size } = entries
    let kept = first
    for (let at = first; at < size; at++) sums[index[at]] += value[at]
    for (let at = first; at < size; at++) {
      const place = index[at]
      const sum = halved ? Math.ceil(sums[place] / 2) : sums[place]
      sums[place] = 0
      if (sum === 0) continue
      index[kept] = place
      value[kept++] = sum
    }
    entries.size = kept
    this.work += size - first
  }

  private writeWires(wires: number[], value: number, { firstOf }: ColumnIndex, into: SparseVectors): void {
    for (const wire of wires)
      for (let place = firstOf[wire]; place < firstOf[wire + 1]; place++) into.push(place, value)
    this.work += wires.length
  }

  private skip(wires: number[], { list, columns }: ColumnIndex, entries: SparseVectors, first: number): void {
    const { skipped } = this
    const { index, value, size } = entries
    for (const wire of wires) skipped[wire + 1] = 1
    entries.size = first
    for (let at = first; at < size; at++)
      if (!skipped[columns.wire[list[index[at]]] + 1]) entries.push(index[at], value[at])
    for (const wire of wires) skipped[wire + 1] = 0
    this.work += wires.length + size - first
  }

  private writeBoundary(
    set: number[],
    table: number[],
    { firstAt, far, slot, place }: ColumnIndex,
    into: SparseVectors,
  ): void {
    const { member } = this
    let ends = 0
    for (let i = 0; i < set.length; i++) {
      member[set[i]] = 1
      ends += firstAt[set[i] + 1] - firstAt[set[i]]
    }
    into.reserve(ends)
    const { index, value } = into
    let { size } = into
    for (let i = 0; i < set.length; i++) {
      for (let end = firstAt[set[i]], last = firstAt[set[i] + 1]; end < last; end++) {
        if (member[far[end]] !== 0 || table[slot[end]] === 0) continue
        index[size] = place[end]
        value[size++] = table[slot[end]]
      }
    }
    into.size = size
    for (let i = 0; i < set.length; i++) member[set[i]] = 0
    this.work += ends + 4 * set.length
  }

  private writeDepths(
    { pins, depths }: DepthRow,
    { firstAt, far, slot, place, list, columns }: ColumnIndex,
    into: SparseVectors,
  ): void {
    const { member } = this
    const { tailLevel } = columns
    pins.forEach((pin, i) => (member[pin] = depths[i]))
    for (const pin of pins) {
      for (let end = firstAt[pin]; end < firstAt[pin + 1]; end++) {
        if (slot[end] & 1 || !((member[pin] >> (slot[end] >> 1)) & 1)) continue
        if (!((member[far[end]] >> tailLevel[list[place[end]]]) & 1)) into.push(place[end], 1)
      }
      this.work += firstAt[pin + 1] - firstAt[pin]
    }
    for (const pin of pins) member[pin] = 0
  }
}

const mix = (value: number): number => {
  const once = Math.imul(value ^ 0x5bd1e995, 0x9e3779b1)
  const twice = Math.imul(once ^ (once >>> 15), 0x85ebca6b)
  return twice ^ (twice >>> 13)
}

/** A hash of numbers in any order. */
export function hashOfSet(items: ArrayLike<number>): number {
  let hash = 0
  for (let i = 0; i < items.length; i++) hash = (hash + mix(items[i])) | 0
  return hash
}

/** Equal rows have one hash. If two others do, a cut is missed, and nothing worse. */
export function hashOfRow(row: Row): number {
  const parts =
    'sets' in row
      ? [
          ...row.sets.map(hashOfSet),
          ~hashOfSet(row.less ?? []),
          hashOfSet(row.table.map((value, slot) => 128 * value + slot)),
        ]
      : 'terms' in row
        ? row.terms.map((term) => hashOfRow(term.row))
        : 'depths' in row
          ? row.pins.map((pin, i) => mix(pin) ^ row.depths[i])
          : [hashOfSet(row.wires)]
  return hashOfSet([...parts, mix(2 * (row.atLeast ?? -1)), mix(2 * (row.atMost ?? -1) + 1)])
}

import { Elimination } from './elimination.ts'
import { SparseVectors } from './sparse.ts'

const TINY = 1e-13

/** The most pivots between two factorings. */
export const MOST_UPDATES = 200

/** Takes multiples of vector `k` from three vectors that are held interleaved in `x`. */
function subtract(
  x: Float64Array,
  { start, index, value }: SparseVectors,
  k: number,
  a: number,
  b: number,
  c: number,
): void {
  if (Math.abs(a) + Math.abs(b) + Math.abs(c) <= TINY) return
  for (let at = start[k], end = start[k + 1]; at < end; at++) {
    const to = 3 * index[at]
    const entry = value[at]
    x[to] -= a * entry
    x[to + 1] -= b * entry
    x[to + 2] -= c * entry
  }
}

/** Puts their products with vector `k` at `to`. */
function mixThree(x: Float64Array, { start, index, value }: SparseVectors, k: number, to: number): void {
  let a = 0
  let b = 0
  let c = 0
  for (let at = start[k], end = start[k + 1]; at < end; at++) {
    const from = 3 * index[at]
    const entry = value[at]
    a += entry * x[from]
    b += entry * x[from + 1]
    c += entry * x[from + 2]
  }
  x[to] = a
  x[to + 1] = b
  x[to + 2] = c
}

/**
 * A basis as its LU factors, kept up to date by Forrest and Tomlin's method. A basic variable's place is the
 * row that it was eliminated on. An update changes nothing that is stored: it retires one row and column of
 * the upper factor and adds a last one of each, so that it is undone by forgetting it.
 */
export class BasisFactors {
  private rowCount = 0
  private readonly elimination = new Elimination()
  private readonly basis = new SparseVectors()
  /** The upper factor's column at each place; the elimination holds its rows. */
  private readonly upperColumns = new SparseVectors()
  /** The pivots that have multipliers. */
  private eliminating: number[] = []
  /** For each update: the new column, the mix of rows that makes the new row, and where the two cross. */
  private readonly spikes = new SparseVectors()
  private readonly mixes = new SparseVectors()
  private readonly history: { place: number; retired: number; pivot: number }[] = []
  /** The upper factor's row for each place, and whether each of its rows is retired. */
  private slot = new Int32Array(0)
  private isRetired = new Uint8Array(0)
  private wide = new Float64Array(0)
  private three = new Float64Array(0)

  get work(): number {
    return this.elimination.work
  }

  get updates(): number {
    return this.history.length
  }

  /** The entries of the factors as they were made, and those that updates have added. */
  get size(): number {
    return this.elimination.lower.size + this.elimination.upper.size
  }

  get growth(): number {
    return this.spikes.size + this.mixes.size
  }

  /**
   * Factors the basis of these variables, and returns the variable at each place. Variables that depend on
   * others are left out, and the rows' own, from `firstRowVariable`, fill the gaps.
   */
  factor(columns: SparseVectors, variables: number[], firstRowVariable: number): Int32Array {
    const { basis, elimination } = this
    const { pivotRow, pivotColumn, lower, upper } = elimination
    const rowCount = columns.count - firstRowVariable
    basis.truncate()
    for (const variable of variables) {
      for (let at = columns.start[variable]; at < columns.start[variable + 1]; at++)
        basis.push(columns.index[at], columns.value[at])
      basis.close()
    }
    elimination.run(basis, rowCount)
    const head = Int32Array.from({ length: rowCount }, (_, row) => firstRowVariable + row)
    const placeOf = new Int32Array(variables.length)
    pivotRow.forEach((row, t) => {
      head[row] = variables[pivotColumn[t]]
      placeOf[pivotColumn[t]] = row
    })
    if (pivotRow.length < Math.max(rowCount, variables.length))
      return this.factor(columns, [...head], firstRowVariable)
    for (let at = 0; at < upper.size; at++) upper.index[at] = placeOf[upper.index[at]]
    const { index, size } = this.upperColumns.transpose(upper, rowCount)
    for (let at = 0; at < size; at++) index[at] = pivotRow[index[at]]
    this.eliminating = [...pivotRow.keys()].filter((t) => lower.start[t + 1] > lower.start[t])
    this.rowCount = rowCount
    this.slot = head.map((_, place) => place)
    this.isRetired = new Uint8Array(rowCount + MOST_UPDATES)
    this.wide = new Float64Array(rowCount + MOST_UPDATES)
    this.three = new Float64Array(3 * this.wide.length)
    this.history.length = 0
    this.undo(0)
    return head
  }

  /** Forgets all but so many updates. */
  undo(updates: number): void {
    for (const { place, retired } of this.history.splice(updates).reverse()) {
      this.slot[place] = retired
      this.isRetired[retired] = 0
    }
    this.spikes.truncate(updates)
    this.mixes.truncate(updates)
  }

  /** Puts the first column of the last `solve` at the place whose inverse row was found last. */
  replace(place: number): void {
    const { spikes, mixes, wide, history } = this
    const retired = this.slot[place]
    spikes.close()
    mixes.close()
    wide.fill(0)
    spikes.addTo(wide, history.length, 1)
    this.isRetired[retired] = 1
    this.slot[place] = this.rowCount + history.length
    history.push({ place, retired, pivot: mixes.dot(wide, history.length) })
  }

  /**
   * Multiplies three vectors by the basis's inverse, in place; the first is a column that may enter. A pivot
   * needs three, and one pass over the factors for them all takes little longer than a pass for one.
   */
  solve(first: Float64Array, second: Float64Array, third: Float64Array): void {
    const { eliminating, upperColumns, spikes, mixes, history, isRetired, rowCount, three: x } = this
    const { pivotRow, pivot, lower } = this.elimination
    for (let row = 0; row < rowCount; row++) {
      x[3 * row] = first[row]
      x[3 * row + 1] = second[row]
      x[3 * row + 2] = third[row]
    }
    for (let k = 0; k < eliminating.length; k++) {
      const at = 3 * pivotRow[eliminating[k]]
      subtract(x, lower, eliminating[k], x[at], x[at + 1], x[at + 2])
    }
    for (let k = 0; k < history.length; k++) mixThree(x, mixes, k, 3 * (rowCount + k))
    this.keep(spikes, x, 3, 1)
    for (let t = rowCount + history.length - 1; t >= 0; t--) {
      const update = t < rowCount ? undefined : history[t - rowCount]
      const row = update ? t : pivotRow[t]
      if (isRetired[row]) continue
      const place = update ? update.place : row
      const inverse = 1 / (update ? update.pivot : pivot[t])
      const a = (first[place] = inverse * x[3 * row])
      const b = (second[place] = inverse * x[3 * row + 1])
      const c = (third[place] = inverse * x[3 * row + 2])
      subtract(x, update ? spikes : upperColumns, update ? t - rowCount : row, a, b, c)
    }
  }

  /** Multiplies by the transpose of the basis's inverse, in place. `leaving` is the place of a vector's only entry. */
  solveTransposed(vector: Float64Array, leaving = -1): void {
    const { eliminating, spikes, mixes, history, isRetired, rowCount, wide: x } = this
    const { pivotRow, pivot, lower, upper } = this.elimination
    x.set(vector)
    for (let t = 0; t < rowCount; t++) {
      const row = pivotRow[t]
      if (Math.abs(x[row]) > TINY && !isRetired[row]) upper.addTo(x, t, -(x[row] /= pivot[t]))
      else x[row] = 0
    }
    for (let k = 0; k < history.length; k++)
      x[rowCount + k] = isRetired[rowCount + k]
        ? 0
        : (vector[history[k].place] - spikes.dot(x, k)) / history[k].pivot
    if (leaving >= 0) this.keep(mixes, x, 1, 1 / x[this.slot[leaving]])
    for (let k = history.length - 1; k >= 0; k--)
      if (Math.abs(x[rowCount + k]) > TINY) mixes.addTo(x, k, x[rowCount + k])
    for (let k = eliminating.length - 1; k >= 0; k--)
      x[pivotRow[eliminating[k]]] -= lower.dot(x, eliminating[k])
    vector.set(x.subarray(0, rowCount))
  }

  /** Notes a vector as the unfinished last of `vectors`, for `replace` to close. */
  private keep(vectors: SparseVectors, x: Float64Array, stride: number, factor: number): void {
    const { isRetired } = this
    const end = this.rowCount + this.history.length
    vectors.truncate(vectors.count).reserve(end)
    const { index, value } = vectors
    let { size } = vectors
    for (let row = 0; row < end; row++) {
      if (Math.abs(x[stride * row]) <= TINY || isRetired[row]) continue
      index[size] = row
      value[size++] = factor * x[stride * row]
    }
    vectors.size = size
  }
}

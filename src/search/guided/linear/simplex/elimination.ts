// Gaussian elimination of a sparse matrix: rows and columns with one entry first, as they cause no fill, and
// then the nucleus that is left, by Markowitz's rule with a threshold on the pivot's size.
import { SparseVectors } from './sparse.ts'

const THRESHOLD = 0.1
const LEAST_PIVOT = 1e-9

export class Elimination {
  /** Pivot by pivot: its row, its column, its value, the multipliers below it, and the rest of its row. */
  readonly pivotRow: number[] = []
  readonly pivotColumn: number[] = []
  readonly pivot: number[] = []
  readonly lower = new SparseVectors()
  readonly upper = new SparseVectors()
  work = 0
  private readonly rows = new SparseVectors()
  private dense = new Float64Array(0)

  /** If the matrix is singular, some rows and columns get no pivot. */
  run(columns: SparseVectors, rowCount: number): void {
    this.pivotRow.length = this.pivotColumn.length = this.pivot.length = 0
    this.lower.truncate()
    this.upper.truncate()
    const rows = this.rows.transpose(columns, rowCount)
    const sizes = ({ start, count }: SparseVectors): Int32Array =>
      start.slice(1, count + 1).map((end, k) => end - start[k])
    const [inRow, inColumn] = [sizes(rows), sizes(columns)]
    this.work += 12 * columns.size + 60 * rowCount
    this.peel(columns, inColumn, rows, inRow, false)
    this.peel(rows, inRow, columns, inColumn, true)
    const left = (counts: Int32Array): number[] => [...counts.keys()].filter((k) => counts[k] > 0)
    this.eliminateNucleus(left(inRow), left(inColumn), columns.count)
  }

  private record(row: number, column: number, pivot: number): void {
    this.pivotRow.push(row)
    this.pivotColumn.push(column)
    this.pivot.push(pivot)
    this.lower.close()
    this.upper.close()
  }

  /** Pivots on each of `lines` that has one entry left. A line that is used up has a count of -1. */
  private peel(
    lines: SparseVectors,
    inLine: Int32Array,
    across: SparseVectors,
    inAcross: Int32Array,
    areRows: boolean,
  ): void {
    const queue = [...inLine.keys()].filter((line) => inLine[line] === 1)
    const rest = areRows ? this.lower : this.upper
    for (const line of queue) {
      if (inLine[line] !== 1) continue
      let at = lines.start[line]
      while (inAcross[lines.index[at]] < 0) at++
      const [other, pivot] = [lines.index[at], lines.value[at]]
      inLine[line] = inAcross[other] = -1
      for (at = across.start[other]; at < across.start[other + 1]; at++) {
        const next = across.index[at]
        if (inLine[next] < 0) continue
        rest.push(next, areRows ? across.value[at] / pivot : across.value[at])
        if (--inLine[next] === 1) queue.push(next)
      }
      if (areRows) this.record(line, other, pivot)
      else this.record(other, line, pivot)
    }
  }

  /** The nucleus is small and fills in, so its values are held densely, beside lists of where they are. */
  private eliminateNucleus(rowIds: number[], columnIds: number[], columnCount: number): void {
    const { rows, lower, upper } = this
    const width = columnIds.length
    if (this.dense.length < rowIds.length * width)
      this.dense = new Float64Array(1.5 * rowIds.length * width + 1)
    const dense = this.dense.fill(0, 0, rowIds.length * width)
    const placeOf = new Int32Array(columnCount).fill(-1)
    columnIds.forEach((column, j) => (placeOf[column] = j))
    const ofRow = rowIds.map((): number[] => [])
    const ofColumn = columnIds.map((): number[] => [])
    rowIds.forEach((row, i) => {
      for (let at = rows.start[row]; at < rows.start[row + 1]; at++) {
        const j = placeOf[rows.index[at]]
        if (j < 0) continue
        dense[i * width + j] = rows.value[at]
        ofRow[i].push(j)
        ofColumn[j].push(i)
      }
    })
    const GONE = 2 ** 30
    const inRow = Int32Array.from(ofRow, ({ length }) => length)
    const inColumn = Int32Array.from(ofColumn, ({ length }) => length)
    const live = new Int32Array(width)
    const open = live.map((_, j) => j)
    for (let left = width; left > 0; left--) {
      let sparsest = 0
      for (let k = 1; k < left; k++) if (inColumn[open[k]] < inColumn[open[sparsest]]) sparsest = k
      const j = open[sparsest]
      open[sparsest] = open[left - 1]
      let largest = LEAST_PIVOT / THRESHOLD
      for (const k of ofColumn[j])
        if (inRow[k] < GONE) largest = Math.max(largest, Math.abs(dense[k * width + j]))
      let i = -1
      for (const k of ofColumn[j]) {
        if (inRow[k] >= GONE || Math.abs(dense[k * width + j]) < THRESHOLD * largest) continue
        if (i < 0 || inRow[k] < inRow[i]) i = k
      }
      inColumn[j] = GONE
      if (i < 0) continue
      inRow[i] = GONE
      const pivot = dense[i * width + j]
      let count = 0
      for (const k of ofRow[i]) {
        if (inColumn[k] >= GONE) continue
        inColumn[k]--
        if (Math.abs(dense[i * width + k]) > 1e-13)
          upper.push(columnIds[(live[count++] = k)], dense[i * width + k])
      }
      for (const below of ofColumn[j]) {
        if (inRow[below] >= GONE) continue
        inRow[below]--
        const factor = dense[below * width + j] / pivot
        if (Math.abs(factor) < 1e-13) continue
        lower.push(rowIds[below], factor)
        for (let at = 0; at < count; at++) {
          const k = live[at]
          const before = dense[below * width + k]
          // An entry that cancels stays listed, so it must not look empty.
          dense[below * width + k] = before - factor * dense[i * width + k] || 1e-100
          if (before !== 0) continue
          inRow[below] += 1
          inColumn[k] += 1
          ofRow[below].push(k)
          ofColumn[k].push(below)
        }
        this.work += 4 * count + 10
      }
      this.record(rowIds[i], columnIds[j], pivot)
      this.work += width + 100
    }
  }
}

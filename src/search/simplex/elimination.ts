// Gaussian elimination of a sparse matrix: rows and columns with one entry first, as they cause no fill, and
// then the nucleus that is left, by Markowitz's rule with a threshold on the pivot's size.
import { ActiveLines } from './activeLines.ts'
import { SparseVectors } from './sparse.ts'

const THRESHOLD = 0.1
const LEAST_PIVOT = 1e-9
const CANCELLED = 1e-13
const LINES_SEARCHED = 4

export class Elimination {
  /** Pivot by pivot: its row, its column, its value, the multipliers below it, and the rest of its row. */
  readonly pivotRow: number[] = []
  readonly pivotColumn: number[] = []
  readonly pivot: number[] = []
  readonly lower = new SparseVectors()
  readonly upper = new SparseVectors()
  work = 0
  private readonly rows = new SparseVectors()
  private readonly activeRows = new ActiveLines()
  private readonly activeColumns = new ActiveLines()
  /** By row, during one pivot: its multiplier, and the last column that was found to have an entry in it. */
  private multiplier = new Float64Array(0)
  private metIn = new Int32Array(0)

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
    this.loadNucleus(columns, inRow, inColumn)
    while (this.pivotOnSparsest(Math.max(rowCount, columns.count)));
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

  /** Takes in the entries whose row and column are both left. Only the columns hold their values. */
  private loadNucleus(matrix: SparseVectors, inRow: Int32Array, inColumn: Int32Array): void {
    const { activeRows, activeColumns } = this
    const longest = Math.max(inRow.length, inColumn.length)
    activeRows.reset(inRow.length, longest)
    activeColumns.reset(inColumn.length, longest)
    if (this.multiplier.length < inRow.length) {
      this.multiplier = new Float64Array(2 * inRow.length)
      this.metIn = new Int32Array(2 * inRow.length)
    }
    for (let row = 0; row < inRow.length; row++) if (inRow[row] > 0) activeRows.reserve(row, inRow[row])
    for (let column = 0; column < inColumn.length; column++) {
      if (inColumn[column] <= 0) continue
      activeColumns.reserve(column, inColumn[column])
      for (let at = matrix.start[column]; at < matrix.start[column + 1]; at++) {
        if (inRow[matrix.index[at]] < 0) continue
        activeColumns.push(column, matrix.index[at], matrix.value[at])
        activeRows.push(matrix.index[at], column, 0)
      }
      activeColumns.list(column)
    }
    for (let row = 0; row < inRow.length; row++) if (inRow[row] > 0) activeRows.list(row)
  }

  /** The least that a pivot in this column may be. */
  private leastPivot(column: number): number {
    const { start, length, value } = this.activeColumns
    let largest = 0
    for (let at = start[column], end = at + length[column]; at < end; at++)
      if (Math.abs(value[at]) > largest) largest = Math.abs(value[at])
    this.work += length[column]
    return Math.max(LEAST_PIVOT, THRESHOLD * largest)
  }

  /** Looks in the few shortest lines for the entry that can cause least fill, and pivots on it. False if none will do. */
  private pivotOnSparsest(longest: number): boolean {
    const { activeRows: rows, activeColumns: columns } = this
    let row = -1
    let column = -1
    let least = Infinity
    let searched = 0
    for (let length = 1; length <= longest; length++) {
      if (row >= 0 && (searched >= LINES_SEARCHED || least <= (length - 1) ** 2)) break
      for (let j = columns.first[length]; j >= 0; j = columns.next[j]) {
        const leastPivot = this.leastPivot(j)
        for (let at = columns.start[j], end = at + length; at < end; at++) {
          const fill = (length - 1) * (rows.length[columns.index[at]] - 1)
          if (fill >= least || Math.abs(columns.value[at]) < leastPivot) continue
          least = fill
          row = columns.index[at]
          column = j
        }
        if (row >= 0 && (++searched >= LINES_SEARCHED || least === 0)) break
      }
      for (let i = least > 0 ? rows.first[length] : -1; i >= 0; i = rows.next[i]) {
        for (let at = rows.start[i], end = at + length; at < end; at++) {
          const j = rows.index[at]
          const fill = (length - 1) * (columns.length[j] - 1)
          if (fill >= least || Math.abs(columns.value[columns.find(j, i)]) < this.leastPivot(j)) continue
          least = fill
          row = i
          column = j
        }
        if (row >= 0 && (++searched >= LINES_SEARCHED || least === 0)) break
      }
    }
    if (row >= 0) this.eliminate(row, column)
    return row >= 0
  }

  private eliminate(row: number, column: number): void {
    const { activeRows: rows, activeColumns: columns, lower, upper, multiplier, metIn } = this
    rows.unlist(row)
    columns.unlist(column)
    rows.remove(row, column)
    const pivot = columns.remove(column, row)
    const first = lower.size
    for (let at = columns.start[column], end = at + columns.length[column]; at < end; at++) {
      const below = columns.index[at]
      rows.unlist(below)
      rows.remove(below, column)
      lower.push(below, (multiplier[below] = columns.value[at] / pivot))
      metIn[below] = -1
    }
    for (let i = 0; i < rows.length[row]; i++) {
      const other = rows.index[rows.start[row] + i]
      columns.unlist(other)
      const entry = columns.remove(other, row)
      if (Math.abs(entry) > CANCELLED) {
        upper.push(other, entry)
        if (lower.size > first) this.subtract(other, entry, first)
      }
      columns.list(other)
    }
    for (let at = first; at < lower.size; at++) {
      multiplier[lower.index[at]] = 0
      rows.list(lower.index[at])
    }
    this.record(row, column, pivot)
    this.work += 200 + 40 * (rows.length[row] + columns.length[column])
  }

  /** Takes `entry` times the multipliers, which are those of `lower` from `first` on, from a column. */
  private subtract(column: number, entry: number, first: number): void {
    const { activeRows: rows, activeColumns: columns, lower, multiplier, metIn } = this
    const { index, value } = columns
    let end = columns.start[column] + columns.length[column]
    for (let at = columns.start[column]; at < end; at++) {
      const row = index[at]
      if (multiplier[row] === 0) continue
      metIn[row] = column
      if (Math.abs((value[at] -= entry * multiplier[row])) > CANCELLED) continue
      rows.remove(row, column)
      index[at] = index[--end]
      value[at--] = value[end]
    }
    columns.length[column] = end - columns.start[column]
    for (let at = first; at < lower.size; at++) {
      const row = lower.index[at]
      if (metIn[row] === column || multiplier[row] === 0) continue
      columns.push(column, row, -entry * lower.value[at])
      rows.push(row, column, 0)
    }
    this.work += 4 * (columns.length[column] + lower.size - first)
  }
}

import { ColumnIndex } from './columnIndex.ts'
import type { Relaxed } from './restrictedMaster.ts'

/** The columns that a solution of the programme uses. */
export class Support {
  readonly index: ColumnIndex
  /** By place in the index. */
  readonly values: Float64Array
  /** How much of each wire the solution has, and the wires of which it has any. */
  readonly share: Float64Array
  readonly wires: number[] = []

  constructor({ index, values }: Relaxed) {
    const { columns, list } = index
    this.index = ColumnIndex.ofFew(
      columns,
      list.filter((_, place) => values[place] > 0),
    )
    this.values = values.filter((value) => value > 0)
    this.share = new Float64Array(columns.wires.count)
    this.index.list.forEach((column, place) => {
      const wire = columns.wire[column]
      if (wire < 0) return
      if (this.share[wire] === 0) this.wires.push(wire)
      this.share[wire] += this.values[place]
    })
  }

  /** How much of a wire's pair of pins the solution has, in all forms. */
  pairShare(wire: number): number {
    return this.index.columns.wires.formsOf(wire).reduce((sum, form) => sum + this.share[form], 0)
  }
}

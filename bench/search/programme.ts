// A mixed-integer programme, as it is written down for a solver.

export type Term = [column: number, factor: number]

export const sum = (columns: number[], factor = 1): Term[] => columns.map((column) => [column, factor])

/** Rows in compressed form: the terms of row `i` are those from `starts[i]` up to `starts[i + 1]`. */
export class Rows {
  readonly lower: number[] = []
  readonly upper: number[] = []
  readonly starts = [0]
  readonly columns: number[] = []
  readonly factors: number[] = []

  get count(): number {
    return this.lower.length
  }

  atMost(terms: Term[], upper: number): void {
    this.between(terms, -Infinity, upper)
  }

  exactly(terms: Term[], value: number): void {
    this.between(terms, value, value)
  }

  private between(terms: Term[], lower: number, upper: number): void {
    for (const [column, factor] of terms) {
      if (factor === 0) continue
      this.columns.push(column)
      this.factors.push(factor)
    }
    this.starts.push(this.columns.length)
    this.lower.push(lower)
    this.upper.push(upper)
  }
}

export class Programme {
  readonly costs: number[] = []
  readonly isChoice: boolean[] = []
  readonly rows = new Rows()

  /** A new column that is 0 or 1. */
  choice(cost = 0): number {
    this.isChoice.push(true)
    return this.costs.push(cost) - 1
  }

  /** A new column that takes any value from 0 up, and costs nothing. */
  amount(): number {
    this.isChoice.push(false)
    return this.costs.push(0) - 1
  }
}

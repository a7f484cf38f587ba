import type { Steps } from '../../../../board/steps.ts'
import { SparseVectors } from '../../../simplex/sparse.ts'
import { hashOfRow, type Row, type RowWriter } from '../rows.ts'
import type { Support } from '../support.ts'

const MOST_KEPT = 2000
const LEAST_VIOLATION = 1e-4
/** A cut that is this nearly parallel to a better one waits for the next round. */
const MOST_ALIKE = 0.7

interface Broken {
  row: Row
  /** How far the solution is from the cut. */
  depth: number
  places: number[]
  values: number[]
}

/** The cuts that have been of use, the latest last. Looking one up again is cheaper than finding it. */
export class CutPool {
  private readonly rows = new Map<number, Row>()
  private readonly writer: RowWriter
  private readonly entries = new SparseVectors()

  constructor(writer: RowWriter) {
    this.writer = writer
  }

  /** The deepest cuts of the pool that the solution breaks. */
  recall(support: Support, most: number): Steps<Row[]> {
    return this.select([...this.rows.values()], support, most)
  }

  /** The deepest of some cuts that the solution breaks, none much like another. They join the pool. */
  *select(rows: Row[], support: Support, most: number): Steps<Row[]> {
    const dense = new Float64Array(support.values.length)
    const broken: Broken[] = []
    for (const [i, row] of rows.entries()) {
      const measured = this.measure(row, support, dense)
      if (measured) broken.push(measured)
      if (i % 512 === 511) yield
    }
    const taken: Broken[] = []
    for (const cut of broken.sort((p, q) => q.depth - p.depth)) {
      if (taken.length === most) break
      cut.places.forEach((place, i) => (dense[place] = cut.values[i]))
      const likeness = ({ places, values }: Broken): number =>
        places.reduce((sum, place, i) => sum + dense[place] * values[i], 0)
      if (taken.every((other) => likeness(other) < MOST_ALIKE)) taken.push(cut)
      for (const place of cut.places) dense[place] = 0
    }
    for (const { row } of taken) this.keep(row)
    return taken.map(({ row }) => row)
  }

  private keep(row: Row): void {
    const hash = hashOfRow(row)
    this.rows.delete(hash)
    this.rows.set(hash, row)
    if (this.rows.size > MOST_KEPT) this.rows.delete(this.rows.keys().next().value!)
  }

  /** `dense` is all zeros, before and after. */
  private measure(row: Row, support: Support, dense: Float64Array): Broken | undefined {
    const { entries } = this
    this.writer.write(row, support.index, entries.truncate())
    entries.close()
    const sum = entries.dot(support.values, 0)
    const violation = Math.max((row.atLeast ?? -Infinity) - sum, sum - (row.atMost ?? Infinity))
    if (!(violation > LEAST_VIOLATION)) return undefined
    entries.addTo(dense, 0, 1)
    const places = [...new Set(entries.index.subarray(0, entries.size))]
    const norm = Math.sqrt(places.reduce((sum, place) => sum + dense[place] ** 2, 0)) || 1
    const values = places.map((place) => dense[place] / norm)
    for (const place of places) dense[place] = 0
    return { row, depth: violation / norm, places, values }
  }
}

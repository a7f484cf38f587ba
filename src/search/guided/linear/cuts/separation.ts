import type { Steps } from '../../../../board/steps.ts'
import { Random } from '../../../core/random.ts'
import type { Columns } from '../columns.ts'
import type { RestrictedMaster } from '../restrictedMaster.ts'
import type { Row } from '../rows.ts'
import type { Support } from '../support.ts'
import { CapacityCuts } from './capacityCuts.ts'
import { clashCuts } from './clashCuts.ts'
import { combCuts } from './combCuts.ts'
import { connectivityCuts } from './connectivityCuts.ts'
import { CutPool } from './cutPool.ts'
import { detourCuts } from './detourCuts.ts'
import { zeroHalfCuts } from './zeroHalfCuts.ts'

/** A round adds up to this many cuts, or one for every four pins. */
const LEAST_ROUND = 50

/** Looks for the cuts that a solution breaks, the cheapest kinds first. */
export class Separation {
  private readonly columns: Columns
  private readonly master: RestrictedMaster
  private readonly pool: CutPool
  private readonly random = new Random(1)
  private readonly capacity: CapacityCuts[]
  private readonly most: number

  constructor(columns: Columns, master: RestrictedMaster) {
    this.columns = columns
    this.pool = new CutPool(master.writer)
    this.master = master
    this.capacity = columns.models.flatMap((model) =>
      model.kind === 'tour' ? [] : [new CapacityCuts(model, this.random)],
    )
    this.most = Math.max(LEAST_ROUND, columns.vertexCount >> 2)
  }

  /** `known` are cuts from elsewhere to choose from too. `thorough` is for the first cell, whose cuts serve all others. */
  *cuts(support: Support, promise: Float64Array, known: Row[], thorough: boolean): Steps<Row[]> {
    const { pool, most, random } = this
    let rows = [...known, ...(yield* pool.recall(support, most))]
    rows.push(...(yield* connectivityCuts(support)), ...(yield* clashCuts(support, promise)))
    if (rows.length < most) rows.push(...(yield* detourCuts(support)))
    const noises = thorough ? [0, 0.3, 0.6, 1] : [0.05]
    const shrinks = thorough
      ? [
          [0, 0.3],
          [0.2, 0.5, 0.8],
          [0.1, 0.4, 1],
          [0.3, 0.6, 1],
        ]
      : [[0, 0.3]]
    for (const [attempt, noise] of noises.entries()) {
      for (const separator of this.capacity) rows.push(...(yield* separator.find(support, noise)))
      for (const [net, { kind }] of this.columns.models.entries())
        if (kind === 'tour') rows.push(...(yield* combCuts(support, net, shrinks[attempt], random)))
      rows = yield* pool.select(rows, support, most)
      if (rows.length >= most / 2) break
    }
    if (rows.length >= most / 2) return rows
    return yield* pool.select(
      [...rows, ...(yield* zeroHalfCuts(support, this.master.rows, this.master.writer))],
      support,
      most,
    )
  }
}

import type { Steps } from '../../../board/steps.ts'
import { DualSimplex } from '../../simplex/dualSimplex.ts'
import { BASIC } from '../../simplex/linearSolver.ts'
import { SparseVectors } from '../../simplex/sparse.ts'
import type { Draft } from '../draft/draft.ts'
import type { Column } from './columnStore.ts'
import type { Remainder } from './remainder.ts'

/** A pin's row bounds each column already. A looser bound here keeps the duals on the rows. */
const MOST_SHARE = 2
/** How far the centre moves towards each solution's prices. */
const PULL = 0.7

/** A column of a programme, and where it stood in the last solution. */
export interface Member {
  column: Column
  share: number
  status: number
  weight: number
}

export interface CoverStart {
  members: Member[]
  /** By row: the prices to stay near. */
  centre: Float64Array
  /** Of the variables that come after the members. */
  basis?: { status: Uint8Array; weight: Float64Array }
}

export interface Cover extends CoverStart {
  cost: number
  prices: Float64Array
  unfed: number[]
}

/**
 * The linear programme that feeds each pin of a remainder once, by shares of branches. It has a row for each pin
 * and source, and a last one for the fewest branches that can feed all.
 *
 * After the branches come two columns for each pin. One leaves it unfed, at a high cost. The other lets it be fed
 * a little more or less at its centre price, without which the prices swing wildly (du Merle et al. 1999).
 */
export class CoverProgramme {
  private readonly draft: Draft
  private readonly remainder: Remainder
  private readonly usualWire: number
  private readonly solver = new DualSimplex()
  private readonly columns = new SparseVectors()
  private readonly rows = new SparseVectors()
  private readonly unfedCost: Float64Array

  constructor(draft: Draft, remainder: Remainder, usualWire: number) {
    const { netGroup, feeds } = draft
    const feeder = (pin: number): number =>
      Math.min(...feeds.roots[0].map((root) => netGroup.costFloor(root, pin)))
    this.draft = draft
    this.remainder = remainder
    this.usualWire = usualWire
    this.unfedCost = netGroup.x.map((_, pin) => 3 + (1.5 * feeder(pin)) / usualWire)
  }

  /** `play` is how much more or less than once a pin may be fed. */
  *solve({ members, centre, basis }: CoverStart, play: number): Steps<Cover> {
    const { solver, usualWire, draft } = this
    const { pinCount } = draft.netGroup
    const [firstUnfed, firstPlay, firstRow] = [0, 1, 2].map((kind) => members.length + kind * pinCount)
    const pins = this.remainder.pins()
    const cost = new Float64Array(firstRow)
    const status = new Uint8Array(firstRow + pinCount + 1).fill(BASIC, firstRow)
    const weight = new Float64Array(status.length)
    const lower = new Float64Array(status.length)
    const upper = new Float64Array(status.length).fill(MOST_SHARE, 0, firstPlay)
    members.forEach((member, j) => {
      cost[j] = member.column.cost / usualWire
      status[j] = member.status
      weight[j] = member.weight
    })
    cost.set(this.unfedCost, firstUnfed)
    if (basis) status.set(basis.status, firstUnfed)
    if (basis) weight.set(basis.weight, firstUnfed)
    for (const pin of pins) {
      cost[firstPlay + pin] = centre[pin] / usualWire
      // Unequal plays leave no ties for the solver to stall on.
      lower[firstPlay + pin] = -(upper[firstPlay + pin] = play * (0.5 + ((pin * 0.618) % 1)))
      lower[firstRow + pin] = upper[firstRow + pin] = 1
    }
    for (const root of draft.feeds.roots[0])
      upper[firstRow + root] = Math.min(pinCount, this.remainder.room[root])
    lower[firstRow + pinCount] = draft.feeds.fewestBranches(pins)
    upper[firstRow + pinCount] = 2 * pinCount

    const before = solver.work
    solver.load({ rows: this.matrix(members), cost, lower, upper, status, weight, tolerance: 1e-9 })
    // The cap is for a solver that goes round in circles.
    for (let turn = 0; turn < pinCount && solver.run(1e9, 32) === 'unfinished'; turn++) yield
    const end = solver.solution()
    draft.laid.work += solver.work - before + 20 * this.rows.size

    const prices = end.duals.map((dual) => dual * usualWire)
    const moved = centre.slice()
    for (const row of [...pins, pinCount]) moved[row] += PULL * (prices[row] - centre[row])
    // At the solution's own prices the play gains nothing, so the cost is that of feeding each pin just once.
    for (const pin of pins) cost[firstPlay + pin] = end.duals[pin]
    return {
      members: members.map(({ column }, j) => ({
        column,
        share: end.values[j],
        status: end.status[j],
        weight: end.weight[j],
      })),
      centre: moved,
      basis: { status: end.status.slice(firstUnfed), weight: end.weight.slice(firstUnfed) },
      cost: usualWire * cost.reduce((sum, own, j) => sum + own * end.values[j], 0),
      prices,
      unfed: pins.filter((pin) => end.values[firstUnfed + pin] > 0.01),
    }
  }

  private matrix(members: Member[]): SparseVectors {
    const { isRoot } = this.draft.feeds
    const lastRow = isRoot.length
    const columns = this.columns.truncate()
    for (const { column } of members) {
      for (const pin of column.pins) columns.push(pin, 1)
      columns.push(column.root, 1)
      columns.push(lastRow, 1)
      columns.close()
    }
    for (const isBranch of [true, false]) {
      for (let pin = 0; pin < lastRow; pin++) {
        if (!isRoot[pin]) columns.push(pin, 1)
        if (isBranch) columns.push(lastRow, 1)
        columns.close()
      }
    }
    return this.rows.transpose(columns, lastRow + 1)
  }
}

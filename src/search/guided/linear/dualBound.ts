// The bound, in our own arithmetic. Give each row any price y, of the sign that its side allows. For a valid
// layout x, no term y * (row's sum - its side) is negative, so
//
//   cost(x) >= sum of y * side + sum over x's columns of (cost - sum of y * coefficient).
//
// The last sum is at least that of each fed pin's cheapest arc in, and of the tours' edges that are IN or
// negative. It is taken over every column, in the programme or not, so the solver's duals may be anything.
import type { Steps } from '../../../board/steps.ts'
import { SparseVectors } from '../../simplex/sparse.ts'
import { IN, OUT } from '../cell.ts'
import type { ColumnIndex } from './columnIndex.ts'
import { largestCoefficient, type Row, type RowWriter } from './rows.ts'

const ENDS_PER_YIELD = 1e6

export interface DualBound {
  index: ColumnIndex
  /** No valid layout of the cell that keeps to the index's columns costs less. */
  bound: number
  /** By place: the reduced cost, and how much a layout with that column adds to the bound. Both are infinite if it is OUT. */
  reduced: Float64Array
  extra: Float64Array
}

const entries = new SparseVectors()

export function* dualBound(
  index: ColumnIndex,
  rows: Row[],
  prices: Float64Array,
  state: Uint8Array,
  writer: RowWriter,
): Steps<DualBound> {
  const { list, columns } = index
  const { cost, wire, head, isFed, vertexCount } = columns
  const reduced = new Float64Array(list.length)
  for (let place = 0; place < list.length; place++) reduced[place] = cost[list[place]]
  let [bound, magnitude, pause] = [0, 0, writer.work + ENDS_PER_YIELD]
  for (const [i, row] of rows.entries()) {
    const side = prices[i] > 0 ? row.atLeast : row.atMost
    if (side === undefined || !prices[i] || !Number.isFinite(prices[i])) continue
    writer.write(row, index, entries.truncate())
    entries.close()
    entries.addTo(reduced, 0, -prices[i])
    bound += prices[i] * side
    magnitude += Math.abs(prices[i]) * (Math.abs(side) + largestCoefficient(row))
    if (writer.work < pause) continue
    pause = writer.work + ENDS_PER_YIELD
    yield
  }
  yield
  const cheapest = Float64Array.from(isFed, (fed) => (fed ? Infinity : 0))
  const extra = new Float64Array(list.length)
  for (let place = 0; place < list.length; place++) {
    const column = list[place]
    const side = wire[column] < 0 ? undefined : state[wire[column]]
    if (side === OUT) extra[place] = reduced[place] = Infinity
    else if (isFed[head[column]]) cheapest[head[column]] = Math.min(cheapest[head[column]], reduced[place])
    else if (side === IN || reduced[place] < 0) bound += reduced[place]
    else extra[place] = reduced[place]
  }
  yield
  for (let place = 0; place < list.length; place++) {
    const vertex = head[list[place]]
    if (isFed[vertex] && reduced[place] < Infinity) extra[place] = reduced[place] - cheapest[vertex]
  }
  for (let vertex = 0; vertex < vertexCount; vertex++) bound += cheapest[vertex]
  writer.work += 6 * list.length
  yield
  // Rounding errs in proportion to the prices. Sound ones lose far less than a tie here, and wild ones all.
  const rounding = Number.EPSILON * magnitude * (vertexCount + 10)
  if (!(magnitude < 1e100) || Number.isNaN(bound))
    return { index, bound: -Infinity, reduced: reduced.fill(0), extra: extra.fill(0) }
  return { index, bound: bound - rounding, reduced, extra }
}

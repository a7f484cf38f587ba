import type { Steps } from '../../../board/steps.ts'
import { isOpen } from '../cell.ts'
import type { Propagator } from '../propagator.ts'
import { ColumnIndex } from './columnIndex.ts'
import type { Columns } from './columns.ts'
import type { DualBound } from './dualBound.ts'

/** For each vertex, the columns that are priced between looks at them all. */
const NEAR_COLUMNS = 60

/** As `filter` by place, which on a million columns is several times slower. */
function where(list: Int32Array, keep: (place: number) => boolean): Int32Array {
  const kept = new Int32Array(list.length)
  let count = 0
  for (let place = 0; place < list.length; place++) if (keep(place)) kept[count++] = list[place]
  return kept.slice(0, count)
}

/** Keeps the columns that a layout below the ceiling could still use, and a short list of the likeliest. */
export class LiveColumns {
  all: ColumnIndex
  near: ColumnIndex
  /** For each wire, the least that a layout with it added to the last bound. */
  readonly promise: Float64Array
  private readonly columns: Columns
  /** No layout that is still to be found costs less than this with a column. */
  private readonly floor: Float64Array
  private limit = Infinity

  constructor(all: ColumnIndex) {
    const columns = (this.columns = all.columns)
    this.all = this.near = all
    this.floor = new Float64Array(columns.count)
    this.promise = Float64Array.from(columns.wires.cost)
  }

  /** Takes in a bound over `all`. It is `forAll` if its cell is the only one open, so that what it shows holds for good. */
  *learn({ index: { list }, bound, extra }: DualBound, limit: number, forAll: boolean): Steps {
    const { columns, floor } = this
    const promise = this.promise.fill(Infinity)
    for (let place = 0; place < list.length; place++) {
      const wire = columns.wire[list[place]]
      if (wire >= 0 && extra[place] < promise[wire]) promise[wire] = extra[place]
      if (forAll) floor[list[place]] = Math.max(floor[list[place]], bound + extra[place])
    }
    yield
    if (forAll || limit < this.limit) {
      const live = where(list, (place) => !(floor[list[place]] >= limit))
      yield
      if (live.length < 0.9 * list.length) this.all = yield* ColumnIndex.of(columns, live)
      this.limit = limit
    }
    const room = NEAR_COLUMNS * columns.vertexCount
    if (this.all.list.length < 2 * room) return void (this.near = this.all)
    const stride = Math.ceil(list.length / 2000)
    const sample = Float64Array.from({ length: list.length / stride }, (_, i) => extra[i * stride])
    const most = sample.sort()[Math.floor(room / stride)]
    this.near = yield* ColumnIndex.of(
      columns,
      where(list, (place) => extra[place] <= most && extra[place] < Infinity),
    )
  }

  /**
   * After `learn`: a layout with a wire costs at least the bound and that wire's promise, and one without a tour's
   * edge of negative reduced cost, the bound less that. If that is past the limit, the cell can decide the wire.
   */
  fix(
    { index: { list }, bound, reduced }: DualBound,
    limit: number,
    state: Uint8Array,
    propagator: Propagator,
  ): boolean {
    const { wire, head, isFed } = this.columns
    for (let own = 0; own < state.length; own++)
      if (isOpen(state[own]) && bound + this.promise[own] >= limit && !propagator.exclude(state, own))
        return false
    for (let place = 0; place < list.length; place++) {
      const own = wire[list[place]]
      if (bound - reduced[place] < limit || own < 0 || isFed[head[list[place]]]) continue
      if (reduced[place] < 0 && !propagator.include(state, own)) return false
    }
    return propagator.settle(state)
  }
}

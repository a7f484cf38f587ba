import { finish, type Steps } from '../../../board/steps.ts'
import type { Columns } from './columns.ts'

const PLACES_PER_YIELD = 100_000

/** Some of the columns, in ascending order, listed by the vertices at their ends. */
export class ColumnIndex {
  readonly columns: Columns
  readonly list: Int32Array
  /** The ends at vertex `v` are `firstAt[v]` up to `firstAt[v + 1]`. */
  readonly firstAt: Int32Array
  /** For each end: its column's place in the list, the vertex at the far end, and twice the level, plus 1 for a tail. */
  readonly place: Int32Array
  readonly far: Int32Array
  readonly slot: Uint8Array
  /** The places of wire `w` are `firstOf[w]` up to `firstOf[w + 1]`. */
  readonly firstOf: Int32Array

  private constructor(columns: Columns, list: Int32Array) {
    this.columns = columns
    this.list = list
    this.firstAt = new Int32Array(columns.vertexCount + 1)
    this.firstOf = new Int32Array(columns.wires.count + 1)
    this.place = new Int32Array(2 * list.length)
    this.far = new Int32Array(2 * list.length)
    this.slot = new Uint8Array(2 * list.length)
  }

  static *of(columns: Columns, list: Int32Array): Steps<ColumnIndex> {
    const index = new ColumnIndex(columns, list)
    const { firstAt, firstOf } = index
    for (let start = 0; start < list.length; start += PLACES_PER_YIELD) {
      index.countEnds(start, Math.min(list.length, start + PLACES_PER_YIELD))
      yield
    }
    for (let vertex = 1; vertex < firstAt.length; vertex++) firstAt[vertex] += firstAt[vertex - 1]
    for (let wire = 1; wire < firstOf.length; wire++) firstOf[wire] += firstOf[wire - 1]
    for (let end = list.length; end > 0; end -= PLACES_PER_YIELD) {
      index.fileEnds(Math.max(0, end - PLACES_PER_YIELD), end)
      yield
    }
    return index
  }

  /** For a list too short to hold up a pause. */
  static ofFew(columns: Columns, list: Int32Array): ColumnIndex {
    return finish(ColumnIndex.of(columns, list))
  }

  private countEnds(start: number, end: number): void {
    const { list, firstAt, firstOf } = this
    const { tail, head, wire } = this.columns
    for (let i = start; i < end; i++) {
      firstAt[tail[list[i]]]++
      firstAt[head[list[i]]]++
      if (wire[list[i]] >= 0) firstOf[wire[list[i]] + 1]++
    }
  }

  private fileEnds(start: number, end: number): void {
    const { list, firstAt, place, far, slot } = this
    const { tail, head, level } = this.columns
    for (let i = end - 1; i >= start; i--) {
      const column = list[i]
      const atHead = --firstAt[head[column]]
      const atTail = --firstAt[tail[column]]
      place[atHead] = place[atTail] = i
      far[atHead] = tail[column]
      far[atTail] = head[column]
      slot[atHead] = 2 * level[column]
      slot[atTail] = 2 * level[column] + 1
    }
  }
}

import type { Steps } from '../../../board/steps.ts'
import { AT_LOWER, BASIC, type LinearSolver, type Outcome } from '../../simplex/linearSolver.ts'
import { SparseVectors } from '../../simplex/sparse.ts'
import { IN, NEEDED, OUT, type WarmBasis } from '../cell.ts'
import { ColumnIndex } from './columnIndex.ts'
import type { Columns } from './columns.ts'
import { type DualBound, dualBound } from './dualBound.ts'
import { baseRows, hashOfSet, type Row, RowWriter, type WireRow } from './rows.ts'

/** Costs are raised at random by up to this share of a usual wire's, so that a grid's ties do not stall the solver. */
export const PERTURBATION = 2e-6
const WORK_PER_YIELD = 2e6
/** A cut goes after being slack in this many solutions running. */
const MOST_IDLE = 2
/** For each vertex, the unused columns that stay in the programme. */
const IDLE_COLUMNS = 14
/** A pin's one arc in bounds each of them already. A looser bound here keeps the duals on the rows. */
const ARC_BOUND = 1.01

interface Entry {
  row: Row
  status: number
  weight: number
  idle: number
  /** The solver sees the row divided by this, so that all rows are of one size. */
  unit: number
  /** A wire of the pair, if it is the row that lets a cell ask for that pair. */
  pair?: number
}

interface Basis extends WarmBasis {
  entries: Entry[]
  list: Int32Array
  status: Uint8Array
  weight: Float32Array
}

export interface Relaxed {
  outcome: Outcome
  cost: number
  index: ColumnIndex
  /** By place in the index. */
  values: Float64Array
}

/** The linear programme over the rows and columns that matter at the moment. */
export class RestrictedMaster {
  readonly writer: RowWriter
  /** The cost of a usual wire. The solver sees costs in this unit. */
  readonly scale: number
  private readonly columns: Columns
  private readonly solver: LinearSolver
  private entries: Entry[]
  private readonly baseCount: number
  /** By column. */
  private readonly active: Uint8Array
  private readonly status: Uint8Array
  private readonly weight: Float32Array
  private index: ColumnIndex
  private added: number[] = []
  private prices = new Float64Array(0)
  private readonly matrix = new SparseVectors()
  /** The most that each row's sum can be from 0. */
  private reach: number[] = []

  constructor(columns: Columns, solver: LinearSolver, scale: number) {
    this.columns = columns
    this.solver = solver
    this.scale = scale
    this.writer = new RowWriter(columns)
    this.entries = baseRows(columns).map(newEntry)
    this.baseCount = this.entries.length
    this.active = new Uint8Array(columns.count)
    this.status = new Uint8Array(columns.count)
    this.weight = new Float32Array(columns.count)
    this.index = ColumnIndex.ofFew(columns, new Int32Array(0))
    this.seed()
  }

  /** About a nanosecond each. */
  get work(): number {
    return this.solver.work + 3 * this.writer.work
  }

  /** Each holds for every valid layout. */
  get rows(): Row[] {
    return this.entries.map(({ row }) => row)
  }

  /** The rows that were added as cuts. */
  get cuts(): Row[] {
    return this.entries.slice(this.baseCount).flatMap(({ row, pair }) => (pair === undefined ? [row] : []))
  }

  addCuts(rows: Row[]): void {
    for (const row of rows) this.entries.push(newEntry(row))
  }

  /** Starts with all columns of the cheapest few wires at each pin. */
  private seed(): void {
    const { wires, firstOf, count } = this.columns
    for (let pin = 0; pin < wires.netGroup.pinCount; pin++) {
      const own = [...wires.atPin.subarray(wires.firstAt[pin], wires.firstAt[pin + 1])]
      for (const wire of own.sort((a, b) => wires.cost[a] - wires.cost[b]).slice(0, 3))
        for (let column = firstOf[wire]; column < firstOf[wire + 1]; column++) this.activate(column)
    }
    for (let end = firstOf[wires.count]; end < count; end++) this.activate(end)
  }

  /** With a layout's columns in it, the programme has a solution, and so prices of some sense. */
  include(tree: number[], state: Uint8Array): void {
    for (const column of this.columns.ofTree(tree))
      if (state[this.columns.wire[column]] !== OUT) this.activate(column)
  }

  /** Takes each vertex's few columns of most negative reduced cost. Returns how many. */
  addColumns({ index, reduced }: DualBound, below: number, each: number): number {
    const { head, tail, isFed, vertexCount } = this.columns
    const best = Array.from({ length: vertexCount }, (): number[] => [])
    for (let place = 0; place < reduced.length; place++) {
      const column = index.list[place]
      if (!(reduced[place] < below) || this.active[column]) continue
      const own = best[isFed[head[column]] || place & 1 ? head[column] : tail[column]]
      if (own.length === each && reduced[place] >= reduced[own[each - 1]]) continue
      let at = Math.min(own.length, each - 1)
      for (; at > 0 && reduced[own[at - 1]] > reduced[place]; at--) own[at] = own[at - 1]
      own[at] = place
    }
    const places = best.flat()
    for (const place of places) this.activate(index.list[place])
    return places.length
  }

  /** Drops idle cuts, and the columns that are OUT or, if there are too many, dearest. */
  purge({ index, reduced }: DualBound, mostIdle = MOST_IDLE): void {
    const { active, status, entries } = this
    this.entries = entries.filter(({ idle }, i) => i < this.baseCount || idle < mostIdle)
    const idle: number[] = []
    const current = this.index.list
    for (let i = 0, place = 0; i < current.length; i++) {
      while (index.list[place] < current[i]) place++
      if (status[current[i]] !== AT_LOWER) continue
      if (index.list[place] !== current[i] || reduced[place] === Infinity) active[current[i]] = 0
      else if (reduced[place] > 0) idle.push(place)
    }
    const room = Math.ceil(IDLE_COLUMNS * this.columns.vertexCount)
    if (idle.length < 1.2 * room) return
    for (const place of idle.sort((a, b) => reduced[a] - reduced[b]).slice(room))
      active[index.list[place]] = 0
  }

  /** Gives these pairs rows, so that a cell can ask for them. */
  addPairRows(wires: number[]): void {
    const { wires: all } = this.columns
    const known = new Set(this.entries.map(({ pair }) => pair))
    for (const forms of wires.map((wire) => all.formsOf(wire))) {
      const pair = Math.min(...forms)
      if (known.has(pair) || (forms.length === 1 && this.isEdge(pair))) continue
      known.add(pair)
      this.entries.push({ ...newEntry({ wires: forms, atMost: 1 }), pair })
    }
  }

  /** Solves the programme of a cell, but stops once its cost passes `limit`. */
  *solve(state: Uint8Array, limit: number, exact: boolean): Steps<Relaxed> {
    const { solver, scale, status, weight } = this
    this.build(state)
    const { index, entries } = this
    const { list } = index
    const cost = new Float64Array(list.length)
    const start = {
      status: new Uint8Array(list.length + entries.length),
      weight: new Float64Array(list.length + entries.length),
    }
    list.forEach((column, place) => {
      const noise = exact ? 0 : PERTURBATION * (0.5 + hashOfSet([column]) / 2 ** 32)
      cost[place] = this.columns.cost[column] / scale + noise
      start.status[place] = status[column]
      start.weight[place] = weight[column]
    })
    entries.forEach((entry, i) => {
      start.status[list.length + i] = entry.status
      start.weight[list.length + i] = entry.weight
    })
    yield
    solver.load({ rows: this.matrix, cost, ...this.bounds(state), ...start, tolerance: exact ? 1e-12 : 1e-9 })
    let outcome: Outcome = 'unfinished'
    // The cap is for a solver that goes round in circles.
    for (
      let pivots = 0, pause = 0;
      outcome === 'unfinished' && pivots < 1000 + 20 * entries.length;
      pivots += 8
    ) {
      if (solver.work >= pause) {
        yield
        pause = solver.work + WORK_PER_YIELD
      }
      outcome = solver.run(limit / scale, 8)
    }
    const end = solver.solution()
    list.forEach((column, place) => {
      status[column] = end.status[place]
      weight[column] = end.weight[place]
    })
    entries.forEach((entry, i) => {
      entry.status = end.status[list.length + i]
      entry.weight = end.weight[list.length + i]
      entry.idle = entry.status === BASIC ? entry.idle + 1 : 0
    })
    this.prices = end.duals.map((dual, i) => (dual * scale) / entries[i].unit)
    const values = end.values.slice(0, list.length).map((value) => (value > 1e-9 ? Math.min(1, value) : 0))
    return {
      outcome,
      index,
      values,
      cost: scale * values.reduce((sum, value, place) => sum + value * cost[place], 0),
    }
  }

  /** Straight after `solve`: the bound that its duals give over these columns. */
  price(index: ColumnIndex, state: Uint8Array): Steps<DualBound> {
    const rows = this.entries.map((entry) => this.rowIn(entry, state))
    return dualBound(index, rows, this.prices, state, this.writer)
  }

  /** Straight after `solve`: a guess at the bound of a narrower cell. */
  probe(state: Uint8Array, limit: number, pivots: number): number {
    const { lower, upper } = this.bounds(state)
    return this.scale * this.solver.probe(lower, upper, limit / this.scale, pivots)
  }

  basis(): WarmBasis {
    const list = this.activeList()
    const basis: Basis = {
      bytes: 9 * list.length + 60 * this.entries.length,
      entries: this.entries.map((entry) => ({ ...entry })),
      list,
      status: Uint8Array.from(list, (column) => this.status[column]),
      weight: Float32Array.from(list, (column) => this.weight[column]),
    }
    return basis
  }

  restore(basis: WarmBasis): void {
    const { entries, list, status, weight } = basis as Basis
    this.entries = entries.map((entry) => ({ ...entry }))
    for (const column of this.activeList()) this.status[column] = AT_LOWER
    list.forEach((column, place) => {
      this.activate(column)
      this.status[column] = status[place]
      this.weight[column] = weight[place]
    })
  }

  private activate(column: number): void {
    if (this.active[column]) return
    this.active[column] = 1
    this.status[column] = AT_LOWER
    this.added.push(column)
  }

  private activeList(): Int32Array {
    const all = new Int32Array(this.index.list.length + this.added.length)
    all.set(this.index.list)
    all.set(this.added, this.index.list.length)
    return all.sort().filter((column, i) => this.active[column] && column !== all[i - 1])
  }

  /** Whether a wire is an edge of a tour, and so one column. */
  private isEdge(wire: number): boolean {
    const { models, wires } = this.columns
    return models[wires.netGroup.netOf[wires.from[wire]]].kind === 'tour'
  }

  private rowIn({ row, pair }: Entry, state: Uint8Array): Row {
    const isHeld =
      pair !== undefined &&
      (row as WireRow).wires.some((wire) => state[wire] === IN || state[wire] === NEEDED)
    return isHeld ? { ...row, atLeast: 1 } : row
  }

  private build(state: Uint8Array): void {
    const { columns, matrix, writer } = this
    const held: number[] = []
    for (let wire = 0; wire < state.length; wire++) {
      if (state[wire] === IN && this.isEdge(wire)) this.activate(columns.firstOf[wire])
      else if (state[wire] === IN || state[wire] === NEEDED) held.push(wire)
    }
    this.addPairRows(held)
    this.index = ColumnIndex.ofFew(columns, this.activeList())
    this.added = []
    matrix.truncate()
    this.reach = this.entries.map((entry) => {
      const { row } = entry
      const first = matrix.size
      writer.write(row, this.index, matrix)
      if ('sets' in row && (row.sets.length > 1 || row.less)) writer.gather(matrix, first)
      let [sum, largest] = [0, 1]
      for (let at = first; at < matrix.size; at++) {
        sum += Math.abs(matrix.value[at])
        largest = Math.max(largest, Math.abs(matrix.value[at]))
      }
      const unit = (entry.unit ||= 2 ** Math.round(Math.log2(largest)))
      for (let at = first; unit > 1 && at < matrix.size; at++) matrix.value[at] /= unit
      matrix.close()
      return 1 + sum + Math.abs(row.atLeast ?? row.atMost ?? 0)
    })
    writer.work += 2 * matrix.size + 30 * this.index.list.length + state.length
  }

  private bounds(state: Uint8Array): { lower: Float64Array; upper: Float64Array } {
    const { wire, head, isFed } = this.columns
    const { list } = this.index
    const lower = new Float64Array(list.length + this.entries.length)
    const upper = new Float64Array(lower.length).fill(1)
    for (let place = 0; place < list.length; place++) {
      const own = wire[list[place]]
      if (own >= 0 && state[own] === OUT) upper[place] = 0
      else if (isFed[head[list[place]]]) upper[place] = ARC_BOUND
      else if (own >= 0 && state[own] === IN) lower[place] = 1
    }
    this.entries.forEach((entry, i) => {
      const { atLeast, atMost } = this.rowIn(entry, state)
      lower[list.length + i] = (atLeast ?? -this.reach[i]) / entry.unit
      upper[list.length + i] = (atMost ?? this.reach[i]) / entry.unit
    })
    return { lower, upper }
  }
}

function newEntry(row: Row): Entry {
  return { row, status: BASIC, weight: 0, idle: 0, unit: 0 }
}

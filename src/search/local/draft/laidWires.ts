import { Grid } from './grid.ts'
import { REQUIRED, WirePool } from './wirePool.ts'
import type { NetGroup } from '../../core/netGroup.ts'

const NO_CELLS: number[] = []

/** Any set of wires, with a running count of its cost and of what it breaks at single pins, wires and pairs. */
export class LaidWires {
  readonly pool: WirePool
  /** For each wire: 1 if it is laid. Counts of clashes pass over a wire while this is 0. */
  readonly has: number[] = []
  /** For each laid wire, how many others it clashes with. */
  readonly clashesAt: number[] = []
  /** The wires that each pin can still take; negative where it has too many. */
  readonly room: Int32Array
  cost = 0
  overfull = 0
  /** Barred wires, and required ones that are missing. */
  barred: number
  clashes = 0
  /** About a nanosecond each. */
  work = 0
  private readonly grid?: Grid
  private readonly inCell: number[][]
  private readonly cells: (number[] | undefined)[] = []
  /** The wire that each last clashed with, which is likely to be in its way still. */
  private readonly blocker: number[] = []
  private readonly seen: number[] = []
  private visit = 0
  private readonly found: number[] = []
  /** Recent verdicts on pairs: the lower wire, then twice the higher plus 1 for a clash. */
  private readonly verdicts: Int32Array

  constructor(netGroup: NetGroup) {
    this.pool = new WirePool(netGroup)
    this.room = netGroup.cap.slice()
    this.barred = REQUIRED * netGroup.required.length
    if (netGroup.hasPairRules) this.grid = new Grid(netGroup)
    this.inCell = Array.from({ length: this.grid?.cellCount ?? 0 }, () => [])
    const bits = Math.min(20, 10 + Math.ceil(Math.log2(netGroup.pinCount + 1)))
    this.verdicts = new Int32Array(this.grid ? 2 << bits : 0)
  }

  /** As `WirePool.between`. */
  between(a: number, b: number): number {
    const wire = this.pool.between(a, b)
    while (this.has.length < this.pool.count) {
      this.has.push(0)
      this.clashesAt.push(0)
      this.cells.push(undefined)
      this.blocker.push(wire)
      this.seen.push(0)
      this.work += 400
    }
    return wire
  }

  lay(wire: number): void {
    this.count(wire, 1)
    this.has[wire] = 1
    for (const cell of this.cellsOf(wire)) this.inCell[cell].push(wire)
  }

  lift(wire: number): void {
    this.has[wire] = 0
    for (const cell of this.cellsOf(wire)) {
      const wires = this.inCell[cell]
      const last = wires.pop()!
      if (last !== wire) wires[wires.indexOf(wire)] = last
    }
    this.count(wire, -1)
  }

  /** The number of laid wires that one not laid would clash with. It stops counting once that is past `most`. */
  clashCount(wire: number, most = Infinity): number {
    if (!this.grid) return 0
    const { has, seen, inCell, found } = this
    if (most < 1 && has[this.blocker[wire]] && this.clash(wire, this.blocker[wire])) return 1
    const cells = this.cellsOf(wire)
    const visit = ++this.visit
    let count = 0
    for (let i = 0; i < cells.length; i++) {
      const others = inCell[cells[i]]
      this.work += 10 + 10 * others.length
      for (let j = 0; j < others.length; j++) {
        const other = others[j]
        if (seen[other] === visit) continue
        seen[other] = visit
        if (!has[other] || !this.clash(wire, other)) continue
        this.blocker[wire] = found[count++] = other
        if (count > most) return count
      }
    }
    return count
  }

  /** The laid wires that clash with a wire. */
  clashing(wire: number): number[] {
    return this.found.slice(0, this.clashCount(wire))
  }

  clash(wire: number, other: number): boolean {
    if (!this.grid) return false
    const { verdicts } = this
    const low = wire < other ? wire : other
    const high = wire + other - low
    const at = ((Math.imul(low, 0x9e3779b1) >>> 11) + 2 * high) & (verdicts.length - 2)
    if (verdicts[at] !== low || verdicts[at + 1] >> 1 !== high) {
      verdicts[at] = low
      verdicts[at + 1] = 2 * high + Number(this.judge(low, high))
    }
    return (verdicts[at + 1] & 1) === 1
  }

  private judge(wire: number, other: number): boolean {
    const { netGroup, from, to, form, end } = this.pool
    if (end[wire] === end[other]) return false
    this.work += 150
    const route = netGroup.route(from[wire], to[wire], form[wire])
    return !!netGroup.rules.clashing(route, netGroup.route(from[other], to[other], form[other], 1))
  }

  private cellsOf(wire: number): number[] {
    if (!this.grid) return NO_CELLS
    const { from, to, form } = this.pool
    return (this.cells[wire] ??= this.grid.cellsOf(from[wire], to[wire], form[wire]))
  }

  private count(wire: number, sign: number): void {
    const { pool, room, clashesAt } = this
    const a = pool.from[wire]
    const b = pool.to[wire]
    this.overfull += Math.min(0, room[a]) + Math.min(0, room[b])
    this.overfull -= Math.min(0, (room[a] -= sign)) + Math.min(0, (room[b] -= sign))
    this.cost += sign * pool.cost[wire]
    this.barred += sign * pool.fault[wire]
    const count = sign > 0 || clashesAt[wire] > 0 ? this.clashCount(wire) : 0
    for (let i = 0; i < count; i++) clashesAt[this.found[i]] += sign
    clashesAt[wire] = sign > 0 ? count : 0
    this.clashes += sign * count
    this.work += 40
  }
}

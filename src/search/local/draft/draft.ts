import type { Wiring } from '../../../board/board.ts'
import type { Steps } from '../../../board/steps.ts'
import type { NetGroup } from '../../core/netGroup.ts'
import type { Change, Fault, Penalties } from './change.ts'
import { Feeds } from './feeds.ts'
import { Forest } from './forest.ts'
import { LaidWires } from './laidWires.ts'
import { Reach } from './reach.ts'
import type { WirePool } from './wirePool.ts'

/** A layout that is being worked on, valid or not, with a running count of its cost and its faults. */
export class Draft {
  readonly netGroup: NetGroup
  readonly feeds: Feeds
  readonly laid: LaidWires
  readonly pool: WirePool
  readonly forest: Forest
  readonly reach: Reach
  /** The wires that have come or gone since `keep`. */
  private readonly changed: number[] = []
  /** For each of those: 1 if it was laid then, and -1 if not. */
  private readonly wasLaid: number[] = []
  private readonly added: number[] = []
  private readonly hung: number[] = []

  constructor(netGroup: NetGroup) {
    this.netGroup = netGroup
    this.feeds = new Feeds(netGroup)
    this.laid = new LaidWires(netGroup)
    this.pool = this.laid.pool
    this.forest = new Forest(this.pool, this.feeds)
    this.reach = new Reach(this.pool, this.feeds, this.forest)
  }

  get cost(): number {
    return this.laid.cost + this.forest.premium
  }

  get faults(): number {
    const { laid } = this
    return (
      laid.overfull +
      laid.barred +
      laid.clashes +
      this.feeds.overloadShare * this.forest.overload +
      this.reach.overreach
    )
  }

  /** About a nanosecond each. */
  get work(): number {
    return this.laid.work + this.forest.work + this.reach.work
  }

  faultsOf(kind: Fault): number {
    return kind === 'overload'
      ? this.forest.overload
      : kind === 'overreach'
        ? this.reach.overreach
        : this.laid[kind]
  }

  wires(): number[] {
    return Array.from(this.forest.up).filter((wire) => wire >= 0)
  }

  wiring(): Wiring {
    return this.pool.pick(this.wires())
  }

  /** Lifts every wire, so that others can be laid. It is no layout until `plant` is called. */
  *clear(): Steps {
    for (const [i, wire] of this.wires().entries()) {
      this.laid.lift(wire)
      if (i % 2048 === 2047 || this.netGroup.rules.due) yield
    }
    this.forest.up.fill(-1)
    this.laid.cost = 0
  }

  /** Takes the wires that are laid, which are given, as its layout. */
  plant(wires: number[]): void {
    const roots = this.feeds.roots.flat()
    this.forest.plant(wires)
    this.reach.update(roots, roots.length)
    this.keep()
  }

  /** Becomes this layout. */
  *load({ from, to, form }: Wiring): Steps {
    const wires: number[] = []
    yield* this.clear()
    for (let i = 0; i < from.length; i++) {
      wires.push(this.laid.between(from[i], to[i]) + (form?.[i] ?? 0))
      this.laid.lay(wires[i])
      if (i % 1024 === 1023 || this.netGroup.rules.due) yield
    }
    this.plant(wires)
  }

  /** Makes this the layout that `revert` goes back to. */
  keep(): void {
    while (this.changed.length > 0) this.wasLaid[this.changed.pop()!] = 0
  }

  revert(): void {
    const { laid, forest, wasLaid } = this
    const extra = this.changed.filter((wire) => laid.has[wire] && wasLaid[wire] < 0)
    const missing = this.changed.filter((wire) => !laid.has[wire] && wasLaid[wire] > 0)
    for (const wire of extra) {
      laid.lift(wire)
      forest.cut(wire)
    }
    for (const wire of missing) laid.lay(wire)
    this.reach.update(
      missing.map((wire) => forest.link(wire)),
      missing.length,
    )
    this.keep()
  }

  /**
   * Makes a change if that leaves a layout, and raises the cost with its penalties by no more than `allowance`.
   * The cheapest tests come first: most changes fail on distances alone, before any wire is routed.
   */
  attempt(change: Change, penalties: Penalties, allowance: number): boolean {
    const { laid, pool, netGroup, added } = this
    const { dropped, from, to, size, hope } = change
    let left = allowance
    for (let i = 0; i < size; i++)
      left += this.burden(dropped[i], penalties) - netGroup.costFloor(from[i], to[i])
    if (left + hope + penalties.overfull * Math.min(laid.overfull, 2) < 0) return false
    for (let i = 0; i < size; i++) {
      if (netGroup.vertex[from[i]] === netGroup.vertex[to[i]]) return false
      for (let j = 0; j < i; j++) {
        if (dropped[i] === dropped[j]) return false
        if (laid.clashesAt[dropped[i]] > 0 && laid.clash(dropped[i], dropped[j])) left -= penalties.clashes
      }
    }
    left -= penalties.overfull * this.moreOverfull(change)
    if (left + hope < 0) return false

    for (let i = 0; i < size; i++) laid.has[dropped[i]] = 0
    for (let i = 0; i < size && left + hope >= 0; i++) {
      left += netGroup.costFloor(from[i], to[i])
      left -= this.chooseForm(change, i, penalties, left + hope)
    }
    for (let i = 0; i < size; i++) laid.has[dropped[i]] = 1
    if (!(left + hope >= 0) || !this.rehang(change, penalties, left)) return false

    while (this.wasLaid.length < pool.count) this.wasLaid.push(0)
    for (let i = 0; i < size; i++) laid.lift(this.noted(dropped[i], 1))
    for (let i = 0; i < size; i++) laid.lay(this.noted(added[i], -1))
    return true
  }

  /** What a laid wire costs in the cheapest cable, with the penalties for its own faults. */
  burden(wire: number, { barred, clashes }: Penalties): number {
    return this.pool.cost[wire] + barred * this.pool.fault[wire] + clashes * this.laid.clashesAt[wire]
  }

  private noted(wire: number, wasLaid: number): number {
    if (this.wasLaid[wire] !== 0) return wire
    this.wasLaid[wire] = wasLaid
    this.changed.push(wire)
    return wire
  }

  private moreOverfull({ dropped, from, to, size }: Change): number {
    const { room } = this.laid
    const { pool } = this
    let more = 0
    for (let i = 0; i < size; i++)
      more -= Number(room[pool.from[dropped[i]]]++ < 0) + Number(room[pool.to[dropped[i]]]++ < 0)
    for (let i = 0; i < size; i++) more += Number(--room[from[i]] < 0) + Number(--room[to[i]] < 0)
    for (let i = 0; i < size; i++) {
      room[pool.from[dropped[i]]]--
      room[pool.to[dropped[i]]]--
      room[from[i]]++
      room[to[i]]++
    }
    return more
  }

  /** Picks the form of a change's new wire. Returns its burden, or `Infinity` if none has one of at most `most`. */
  private chooseForm(
    { dropped, from, to }: Change,
    place: number,
    penalties: Penalties,
    most: number,
  ): number {
    const { laid, pool, added } = this
    const first = laid.between(from[place], to[place])
    let least = Infinity
    laid.work += 40
    for (let wire = first; wire < pool.end[first]; wire++) {
      if (laid.has[wire]) return Infinity
      let burden = pool.cost[wire] + penalties.barred * pool.fault[wire]
      if (burden > most || wire === dropped[place]) continue
      burden += penalties.clashes * laid.clashCount(wire, (most - burden) / penalties.clashes)
      for (let i = 0; i < place && burden <= most; i++)
        if (laid.clash(wire, added[i])) burden += penalties.clashes
      if (burden > most) continue
      most = least = burden
      added[place] = wire
    }
    return least
  }

  /** Makes the change in the forest, and takes it back if it fails or costs more there than `allowance`. */
  private rehang({ dropped, size, loosePin }: Change, penalties: Penalties, allowance: number): boolean {
    const { forest, reach, added, hung } = this
    const { premium, overload } = forest
    const { overreach } = reach
    for (let i = 0; i < size; i++) forest.cut(dropped[i])
    let linked = 0
    if (loosePin >= 0) hung[linked++] = forest.hang(loosePin, added[0])
    while (linked < size && (hung[linked] = forest.link(added[linked])) >= 0) linked++
    const rise = forest.premium - premium + penalties.overload * (forest.overload - overload)
    const mayPass = linked === size && rise - penalties.overreach * overreach <= allowance
    if (mayPass) {
      reach.update(hung, size)
      if (rise + penalties.overreach * (reach.overreach - overreach) <= allowance) return true
    }
    while (linked > 0) forest.cut(added[--linked])
    for (let i = 0; i < size; i++) hung[i] = forest.link(dropped[i])
    if (mayPass) reach.update(hung, size)
    forest.premium = premium
    return false
  }
}

import type { Steps } from '../../../board/steps.ts'
import type { Draft } from '../draft/draft.ts'
import type { Branch } from '../recombine/branchPool.ts'

/** What the branches that are taken leave to the others: pins, room at the sources, and wires that clash with none. */
export class Remainder {
  readonly taken: Branch[] = []
  readonly isTaken: Uint8Array
  readonly room: Int32Array
  /** For each pair of pins, at `a * pinCount + b`: its wire, and that wire's cost, or `Infinity` if it is not open. */
  readonly wireAt: Int32Array
  readonly costAt: Float64Array
  private readonly draft: Draft
  private readonly known: number[] = []
  /** By wire: how many taken wires clash with it, and the known wires that do, of the first `tested`. */
  private readonly blockers: number[] = []
  private readonly rivals: { wires: number[]; tested: number }[] = []

  constructor(draft: Draft) {
    const { pinCount, cap } = draft.netGroup
    this.draft = draft
    this.isTaken = new Uint8Array(pinCount)
    this.room = cap.slice()
    this.wireAt = new Int32Array(pinCount ** 2).fill(-1)
    this.costAt = new Float64Array(pinCount ** 2).fill(Infinity)
  }

  /** Opens a wire, unless a rule bars it. Only while no branch is taken. */
  learn(wire: number): void {
    const { pool, netGroup } = this.draft
    if (this.rivals[wire] || pool.fault[wire] > 0) return
    while (this.blockers.length <= wire) this.blockers.push(0)
    this.rivals[wire] = { wires: [], tested: 0 }
    this.known.push(wire)
    const [a, b] = [pool.from[wire], pool.to[wire]]
    if (pool.cost[wire] >= this.costAt[a * netGroup.pinCount + b]) return
    this.wireAt[a * netGroup.pinCount + b] = this.wireAt[b * netGroup.pinCount + a] = wire
    this.block(wire, 0)
  }

  /** The pins that are still to be fed. */
  pins(): number[] {
    return [...this.isTaken.keys()].filter((pin) => !this.isTaken[pin] && !this.draft.feeds.isRoot[pin])
  }

  fits({ root, pins, wires }: Branch): boolean {
    for (let i = 0; i < pins.length; i++)
      if (this.isTaken[pins[i]] || this.blockers[wires[i]] > 0) return false
    return this.room[root] > 0
  }

  *take(branch: Branch): Steps {
    const { known, draft } = this
    for (const wire of draft.netGroup.hasPairRules ? branch.wires : []) {
      const own = this.rivals[wire]
      if (own.tested === known.length) continue
      draft.laid.work += 20 * (known.length - own.tested)
      for (; own.tested < known.length; own.tested++)
        if (draft.laid.clash(wire, known[own.tested])) own.wires.push(known[own.tested])
      yield
    }
    this.taken.push(branch)
    this.count(branch, 1)
  }

  /** Gives back all but the first so many branches. */
  giveBack(kept: number): void {
    while (this.taken.length > kept) this.count(this.taken.pop()!, -1)
  }

  private count({ root, pins, wires }: Branch, sign: number): void {
    this.room[root] -= sign
    for (const pin of pins) this.isTaken[pin] += sign
    for (const wire of wires) for (const rival of this.rivals[wire].wires) this.block(rival, sign)
  }

  private block(wire: number, sign: number): void {
    const { pool, netGroup, laid } = this.draft
    const [a, b] = [pool.from[wire], pool.to[wire]]
    const cost = (this.blockers[wire] += sign) > 0 ? Infinity : pool.cost[wire]
    laid.work += 15
    if (this.wireAt[a * netGroup.pinCount + b] !== wire) return
    this.costAt[a * netGroup.pinCount + b] = this.costAt[b * netGroup.pinCount + a] = cost
  }
}

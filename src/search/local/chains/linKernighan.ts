import type { ChainCosts } from './chainCosts.ts'
import type { Tour } from './tour.ts'

/** How the third exchange makes a tour again. */
const [REVERSED, MOVED, TURNED] = [0, 1, 2]

/**
 * Lin and Kernighan's move, in steps of three exchanges as Helsgaun takes them; one step holds 2-opt and Or-opt.
 * If no step gains, the most promising is made and the search goes on from there. Stops are named as by them.
 */
export class LinKernighan {
  /** The most steps in a move. */
  depth = 1
  /** Exchanges weighed so far: a measure of work. */
  tried = 0
  private readonly costs: ChainCosts
  private readonly candidates: number[][]
  private readonly floors: number[][]
  /** The best step that does not gain: its kind, `t3` to `t6`, and what it gains before the tour is closed. */
  private readonly step = new Int32Array(5)
  private promise = 0
  /** The ends of the links that this move has made, which it must not drop again. */
  private readonly made: number[] = []

  /** Each stop's candidates are by rising `floor`. */
  constructor(costs: ChainCosts, candidates: number[][]) {
    this.costs = costs
    this.candidates = candidates
    this.floors = candidates.map((others, stop) => others.map((other) => costs.floor(stop, other)))
  }

  /** Makes a move that drops the link after `t1`, if it finds one that gains. Returns the gain. */
  improve(tour: Tour, t1: number, forward: boolean): number {
    const { step, made } = this
    const mark = tour.log.length
    let t2 = tour.after(t1, forward)
    let open = this.costs.cost(t1, t2)
    made.length = 0
    for (let depth = 1; ; depth++) {
      this.promise = 0
      const gain = this.search(tour, t1, t2, open)
      if (gain > 0) return gain
      if (depth === this.depth || this.promise === 0) break
      this.make(tour, step[0], t1, t2, step[1], step[2], step[3], step[4])
      made.push(t2, step[1], step[2], step[3])
      t2 = step[4]
      open = this.promise
    }
    tour.undo(mark)
    return 0
  }

  private search(tour: Tour, t1: number, t2: number, open: number): number {
    const { costs, candidates, floors } = this
    const { least, isPlain } = costs
    const forward = tour.after(t1, true) === t2
    for (let i = 0; i < candidates[t2].length && open - floors[t2][i] > least; i++) {
      const t3 = candidates[t2][i]
      if (t3 === t1 || t3 === tour.after(t2, forward)) continue
      const gain1 = open - (isPlain ? floors[t2][i] : costs.cost(t2, t3))
      for (let side = 0; side < 2 && gain1 > least; side++) {
        const closes = side === 0
        const t4 = tour.after(t3, closes !== forward)
        const gain2 = gain1 + costs.cost(t3, t4)
        if (closes && this.gainOnClosing(gain2, t4, t1) > 0) {
          tour.swap(t1, t2, t3, t4)
          return gain2 - costs.cost(t4, t1)
        }
        for (let j = 0; j < candidates[t4].length && gain2 - floors[t4][j] > least; j++) {
          const t5 = candidates[t4][j]
          this.tried++
          if (t5 === t1 || t5 === tour.after(t4, true) || t5 === tour.after(t4, false)) continue
          // Unless the first two exchanges make a tour, they cut off the loop `t2 ... t3`, which must be opened.
          if (!closes && !tour.between(t2, t5, t3, forward)) continue
          const gain3 = gain2 - (isPlain ? floors[t4][j] : costs.cost(t4, t5))
          const lastKind = closes ? REVERSED : t5 === t2 ? MOVED : TURNED
          for (let kind = closes ? REVERSED : MOVED; kind <= lastKind && gain3 > least; kind++) {
            const ahead = closes ? tour.between(t2, t5, t4, forward) : kind === MOVED
            const t6 = tour.after(t5, ahead === forward)
            const gain4 = gain3 + costs.cost(t5, t6)
            const gain = this.gainOnClosing(gain4, t6, t1)
            if (gain > 0) {
              this.make(tour, kind, t1, t2, t3, t4, t5, t6)
              return gain
            }
            if (gain4 > this.promise && this.depth > 1) this.note(gain4, kind, t3, t4, t5, t6)
          }
        }
      }
    }
    return 0
  }

  /** The closing link is often long, so it is routed only if its straight length leaves a gain. */
  private gainOnClosing(open: number, a: number, b: number): number {
    const { costs } = this
    if (a === b || open - costs.floor(a, b) <= costs.least) return 0
    const gain = open - costs.cost(a, b)
    return gain > costs.least ? gain : 0
  }

  private note(promise: number, kind: number, t3: number, t4: number, t5: number, t6: number): void {
    const { step } = this
    if (this.hasMade(t3, t4) || this.hasMade(t5, t6)) return
    this.promise = promise
    step[0] = kind
    step[1] = t3
    step[2] = t4
    step[3] = t5
    step[4] = t6
  }

  private hasMade(a: number, b: number): boolean {
    const { made } = this
    for (let i = 0; i < made.length; i++) if (made[i] === a && made[i ^ 1] === b) return true
    return false
  }

  private make(
    tour: Tour,
    kind: number,
    t1: number,
    t2: number,
    t3: number,
    t4: number,
    t5: number,
    t6: number,
  ): void {
    if (kind === REVERSED) {
      tour.swap(t1, t2, t3, t4)
      tour.swap(t1, t4, t5, t6)
    } else if (kind === MOVED) {
      tour.swap(t1, t2, t4, t3)
      tour.swap(t1, t3, t5, t6)
      tour.swap(t3, t5, t4, t2)
    } else {
      tour.swap(t1, t2, t5, t6)
      tour.swap(t2, t5, t4, t3)
    }
  }
}

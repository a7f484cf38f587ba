import type { Wiring } from '../../../board/board.ts'

/** Gathers all wires that cost less than `below`, and lowers that whenever they would be too many. */
export class CheapestWires {
  below: number
  private readonly most: number
  private readonly from: number[] = []
  private readonly to: number[] = []
  private readonly form: number[] = []
  private readonly costs: number[] = []

  constructor(below: number, most: number) {
    this.below = below
    this.most = most
  }

  add(a: number, b: number, form: number, cost: number): void {
    if (cost >= this.below) return
    this.from.push(a)
    this.to.push(b)
    this.form.push(form)
    if (this.costs.push(cost) > this.most) this.dropDearest()
  }

  wiring(): Wiring {
    return { from: this.from, to: this.to, form: this.form }
  }

  /** Drops about a quarter, judged by a sample. */
  private dropDearest(): void {
    const { from, to, form, costs } = this
    const sample = Float64Array.from({ length: 1024 }, (_, i) => costs[Math.floor((i * costs.length) / 1024)])
    this.below = sample.sort()[768]
    let count = 0
    for (let i = 0; i < costs.length; i++) {
      if (costs[i] >= this.below) continue
      from[count] = from[i]
      to[count] = to[i]
      form[count] = form[i]
      costs[count++] = costs[i]
    }
    from.length = to.length = form.length = costs.length = count
  }
}

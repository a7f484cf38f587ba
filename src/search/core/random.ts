/** A seeded xorshift generator: the search must do the same work on every run. */
export class Random {
  private state: number

  constructor(seed: number) {
    this.state = Math.imul(seed + 1, 0x9e3779b1) | 1
  }

  /** Above 0 and below 1. */
  fraction(): number {
    let { state } = this
    state ^= state << 13
    state ^= state >>> 17
    this.state = state ^= state << 5
    return (state >>> 0) / 2 ** 32
  }

  below(count: number): number {
    return (this.fraction() * count) | 0
  }
}

/** A time budget, of which parts can be handed on. What a part leaves unused goes back to the whole. */
export class Deadline {
  private readonly end: number

  constructor(milliseconds: number) {
    this.end = performance.now() + milliseconds
  }

  get left(): number {
    return Math.max(0, this.end - performance.now())
  }

  get passed(): boolean {
    return this.left === 0
  }

  /** One of `count` equal parts of what is left. */
  part(count: number): Deadline {
    return new Deadline(this.left / count)
  }

  atMost(milliseconds: number): Deadline {
    return new Deadline(Math.min(milliseconds, this.left))
  }
}

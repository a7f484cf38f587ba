import type { Steps } from '../../src/board/steps.ts'

/** The rest of a frame is for the gesture itself, for painting, and for the garbage collector. */
const SHARE_MILLISECONDS = 2
/** An input that has taken longer leaves no share in its frame. */
const HEAVY_INPUT_MILLISECONDS = 4
/** One stroke of the wheel or the hand is often followed by another. */
const LINGER_MILLISECONDS = 2000

/** During a gesture on the canvas, gives all other work a small share of each frame. At rest, nothing waits. */
class Pacer {
  isPacing = false
  private shareEnds = 0
  /** When the window began on the input of this frame. */
  private inputAt?: number
  private gaveWay = false
  private readonly waiting: (() => void)[] = []
  private timer?: ReturnType<typeof setTimeout>

  get hasTime(): boolean {
    return !this.isPacing || performance.now() < this.shareEnds
  }

  /** Call before handling each step of a gesture. Work is paced from then until a moment after the last. */
  noteGesture(): void {
    this.inputAt = performance.now()
    this.isPacing = true
    clearTimeout(this.timer)
    this.timer = setTimeout(() => this.rest(), LINGER_MILLISECONDS)
  }

  rest(): void {
    clearTimeout(this.timer)
    this.isPacing = false
    this.wake()
  }

  /** Resolves when there is time for a step. Each who waits gets at least one in two frames. */
  turn(): Promise<void> {
    if (this.hasTime) return Promise.resolve()
    if (this.waiting.length === 0) requestAnimationFrame(() => this.share())
    return new Promise((resolve) => this.waiting.push(resolve))
  }

  async run<Result>(steps: Steps<Result>): Promise<Result> {
    for (;;) {
      await this.turn()
      const step = steps.next()
      if (step.done) return step.value
    }
  }

  private share(): void {
    const spent = performance.now() - (this.inputAt ?? Infinity)
    this.inputAt = undefined
    // Never twice in a row, or the work would starve on a slow machine.
    this.gaveWay = !this.gaveWay && spent > HEAVY_INPUT_MILLISECONDS
    if (this.gaveWay) requestAnimationFrame(() => this.share())
    else this.wake()
  }

  private wake(): void {
    this.shareEnds = performance.now() + SHARE_MILLISECONDS
    for (const resolve of this.waiting.splice(0)) resolve()
  }
}

/** A window has one thread to share. */
export const pacer = new Pacer()

import type { Wiring } from '../../board/board.ts'
import type { Steps } from '../../board/steps.ts'

/** For each pin, the pins that are worth joining it to. It routes nothing. */
export class NearPins {
  readonly of: number[][]

  constructor(pinCount: number) {
    this.of = Array.from({ length: pinCount }, () => [])
  }

  *add({ from, to }: Wiring): Steps {
    const { of } = this
    for (let i = 0; i < from.length; i++) {
      const a = from[i]
      const b = to[i]
      if (i % 8192 === 8191) yield
      if (of[a].length < of[b].length ? of[a].includes(b) : of[b].includes(a)) continue
      of[a].push(b)
      of[b].push(a)
    }
  }
}

import { untrack } from 'svelte'
import type { Design } from '../../../src/design/types.ts'
import { messageOf } from '../../ui/messageOf.ts'

export const FIRST_SECONDS = 4
const MOST_SECONDS = 500

/** A question to the service that takes a time limit, and that can be asked again with a longer one. */
export class Inquiry<Answer> {
  answer = $state.raw<Answer>()
  problem = $state<string>()
  pending = $state(true)
  seconds = $state(FIRST_SECONDS)
  private readonly question: (seconds: number) => Promise<Answer>

  constructor(question: (seconds: number) => Promise<Answer>) {
    this.question = question
    void this.ask(FIRST_SECONDS)
  }

  get longerSeconds(): number {
    return Math.min(MOST_SECONDS, 5 * this.seconds)
  }

  askLonger(): void {
    if (this.pending) return
    this.seconds = this.longerSeconds
    this.pending = true
    this.problem = undefined
    void this.ask(this.seconds)
  }

  private async ask(seconds: number): Promise<void> {
    try {
      this.answer = await this.question(seconds)
    } catch (error) {
      this.problem = messageOf(error)
    }
    this.pending = false
  }
}

/**
 * An inquiry for a component that is mounted afresh with each fingerprint. It is asked again when the constraints
 * or pins change without that, since an answer names them by their places, or holds copies of them.
 */
export function inquiryAbout<Answer>(
  design: () => Design,
  question: (design: Design, seconds: number) => Promise<Answer>,
): () => Inquiry<Answer> {
  const constraints = $derived(design().constraints)
  const pins = $derived(design().pins)
  const inquiry = $derived.by(() => {
    const asked = { ...untrack(design), constraints, pins }
    return new Inquiry((seconds) => question(asked, seconds))
  })
  return () => inquiry
}

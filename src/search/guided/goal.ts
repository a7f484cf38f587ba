import type { Wiring } from '../../board/board.ts'
import type { Steps } from '../../board/steps.ts'

/** Where the trees met on the way go. */
export interface Goal {
  /** Only a tree that costs less than this is worth offering. */
  cutoff(): number
  /** The best valid layout so far. */
  best(): Wiring | undefined
  offer(tree: Wiring): void
  /** Offers the cheapest valid form of the tree that joins these pairs of pins. */
  offerPairs(tree: Wiring): Steps<unknown>
}

import type { SearchState } from '../../src/api.ts'
import type { SearchProgress } from '../../src/search/types.ts'

const MOST_POINTS = 300

/** Adds a point to the plot of a search, which stays small however long the search runs. */
export function extendHistory(
  history: SearchState['history'],
  seconds: number,
  { lowerBound, bestLength, bestCost }: SearchProgress,
): void {
  const [before, last] = [history.at(-2), history.at(-1)]
  // The last point follows the search, and is left behind once it has moved far enough to be seen.
  if (before && last && last.seconds - before.seconds < (2 * seconds) / MOST_POINTS) history.pop()
  history.push({ seconds, lowerBound, bestLength, bestCost })
  if (history.length <= MOST_POINTS) return
  const kept = history.filter((_, i) => i % 2 === 0 || i === history.length - 1)
  history.splice(0, history.length, ...kept)
}

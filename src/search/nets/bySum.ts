// Merges the groups' ranked lists into one ranking of whole layouts.
import FlatQueue from 'flatqueue'

/** A choice of one entry from each list, as its last change to an earlier choice. */
interface Change {
  list: number
  entry: number
  before?: Change
}

/**
 * Every way to take one entry from each ascending list, by ascending sum, as the index taken from each.
 * The lists are ordered by their first step, so that each choice has at most three successors, none
 * cheaper than itself: go on in the last list changed, change the next list too, or change it instead.
 */
export function* bySum(lists: number[][]): Generator<number[]> {
  const extra = (list: number, entry: number): number => lists[list][entry] - lists[list][0]
  const order = [...lists.keys()]
    .filter((list) => lists[list].length > 1)
    .sort((a, b) => extra(a, 1) - extra(b, 1))
  const queue = new FlatQueue<Change>()
  const consider = (change: Change): void => {
    if (change.list >= order.length || change.entry >= lists[order[change.list]].length) return
    let sum = 0
    for (let at: Change | undefined = change; at; at = at.before) sum += extra(order[at.list], at.entry)
    queue.push(change, sum)
  }
  yield lists.map(() => 0)
  consider({ list: 0, entry: 1 })
  for (let change = queue.pop(); change; change = queue.pop()) {
    const choice = lists.map(() => 0)
    for (let at: Change | undefined = change; at; at = at.before) choice[order[at.list]] = at.entry
    yield choice
    const { list, entry, before } = change
    consider({ list, entry: entry + 1, before })
    consider({ list: list + 1, entry: 1, before: change })
    if (entry === 1) consider({ list: list + 1, entry: 1, before })
  }
}

/** Long work that yields every few milliseconds, so that a search can pause at any size. */
export type Steps<Result = void> = Generator<void, Result>

/** Does all of the work at once. */
export function finish<Result>(steps: Steps<Result>): Result {
  for (;;) {
    const step = steps.next()
    if (step.done) return step.value
  }
}

/** Visits the items in order, so many to a step. */
export function* eachInSteps<Item>(
  items: ArrayLike<Item>,
  visit: (item: Item, index: number) => unknown,
  itemsAStep = 128,
): Steps {
  for (let i = 0; i < items.length; i++) {
    visit(items[i], i)
    if ((i + 1) % itemsAStep === 0) yield
  }
}

export function* mapInSteps<Item, Result>(
  items: ArrayLike<Item>,
  map: (item: Item, index: number) => Result,
  itemsAStep?: number,
): Steps<Result[]> {
  const results: Result[] = []
  yield* eachInSteps(items, (item, i) => results.push(map(item, i)), itemsAStep)
  return results
}

/** Long work that yields every few milliseconds, so that a search can pause at any size. */
export type Steps<Result = void> = Generator<void, Result>

/** Does all of the work at once. */
export function finish<Result>(steps: Steps<Result>): Result {
  for (;;) {
    const step = steps.next()
    if (step.done) return step.value
  }
}

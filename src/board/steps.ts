/** Long work that yields every few milliseconds, so that a search can pause at any size. */
export type Steps<Result = void> = Generator<void, Result>

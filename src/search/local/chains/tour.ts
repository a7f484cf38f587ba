/** A cycle through numbered stops, changed by reversals that can be undone. */
export class Tour {
  readonly stops: Int32Array
  readonly place: Int32Array
  /** Stops moved so far: a measure of work. */
  moved = 0
  /** The four stops of each change since the last `commit`. */
  readonly log: number[] = []

  constructor(stops: ArrayLike<number>) {
    this.stops = Int32Array.from(stops)
    this.place = new Int32Array(stops.length)
    this.stops.forEach((stop, place) => (this.place[stop] = place))
  }

  after(stop: number, forward: boolean): number {
    const { stops } = this
    const place = this.place[stop]
    if (forward) return stops[place + 1 === stops.length ? 0 : place + 1]
    return stops[place === 0 ? stops.length - 1 : place - 1]
  }

  /** Whether `b` is met on the way from `a` to `c`, ends included. */
  between(a: number, b: number, c: number, forward: boolean): boolean {
    const first = this.place[forward ? a : c]
    const middle = this.place[b]
    const last = this.place[forward ? c : a]
    return first <= last ? first <= middle && middle <= last : first <= middle || middle <= last
  }

  /** Turns `a b ... d c` into `a d ... b c`. */
  swap(a: number, b: number, c: number, d: number): void {
    this.reverse(a, b, d)
    this.log.push(a, d, b, c)
  }

  /** Keeps the changes made so far. */
  commit(): void {
    this.log.length = 0
  }

  /** Takes back the changes since `log` was this long. */
  undo(mark = 0): void {
    const { log } = this
    while (log.length > mark) {
      log.pop()
      const last = log.pop()!
      const first = log.pop()!
      this.reverse(log.pop()!, first, last)
    }
  }

  private reverse(before: number, first: number, last: number): void {
    const { stops, place } = this
    const size = stops.length
    const forward = this.after(before, true) === first
    let i = place[forward ? first : last]
    let j = place[forward ? last : first]
    let count = j - i + (j < i ? size + 1 : 1)
    // Reversing the rest of the cycle gives the same cycle, so the shorter side is taken.
    if (2 * count > size) {
      const next = j + 1 === size ? 0 : j + 1
      j = i === 0 ? size - 1 : i - 1
      i = next
      count = size - count
    }
    this.moved += count
    for (; count > 1; count -= 2) {
      const stop = stops[i]
      place[(stops[i] = stops[j])] = i
      place[(stops[j] = stop)] = j
      if (++i === size) i = 0
      if (--j < 0) j = size - 1
    }
  }
}

/** The rows, or the columns, of a matrix under elimination: their entries, and lists of the lines of each length. */
export class ActiveLines {
  /** The entries of line `k` are `length[k]` from `start[k]`. Making room may replace `index` and `value`. */
  start = new Int32Array(0)
  length = new Int32Array(0)
  index = new Int32Array(1024)
  value = new Float64Array(1024)
  /** The first listed line of each length, and the next after each line; or -1. */
  first = new Int32Array(0)
  next = new Int32Array(0)
  private previous = new Int32Array(0)
  private room = new Int32Array(0)
  private used = 0

  /** Empties it, for so many lines of at most so many entries. */
  reset(lines: number, longest: number): void {
    if (this.start.length < lines)
      [this.start, this.length, this.room, this.next, this.previous] = [0, 0, 0, 0, 0].map(
        () => new Int32Array(2 * lines),
      )
    if (this.first.length <= longest) this.first = new Int32Array(2 * longest + 1)
    this.first.fill(-1)
    this.length.fill(0)
    this.room.fill(0)
    this.used = 0
  }

  /** Makes room in a line for more entries. A full line moves to the end. */
  reserve(line: number, more: number): void {
    const length = this.length[line]
    if (length + more <= this.room[line]) return
    const room = (this.room[line] = 2 * (length + more) + 2)
    if (this.used + room > this.index.length) {
      const { index, value } = this
      this.index = new Int32Array(2 * (this.used + room))
      this.value = new Float64Array(this.index.length)
      this.index.set(index)
      this.value.set(value)
    }
    const { index, value, used } = this
    for (let i = 0, from = this.start[line]; i < length; i++) {
      index[used + i] = index[from + i]
      value[used + i] = value[from + i]
    }
    this.start[line] = used
    this.used += room
  }

  push(line: number, index: number, value: number): void {
    this.reserve(line, 1)
    const at = this.start[line] + this.length[line]++
    this.index[at] = index
    this.value[at] = value
  }

  /** Where a line holds an entry that it has. */
  find(line: number, wanted: number): number {
    const { index } = this
    let at = this.start[line]
    while (index[at] !== wanted) at++
    return at
  }

  /** Takes an entry out of a line, and returns its value. */
  remove(line: number, wanted: number): number {
    const { index, value } = this
    const at = this.find(line, wanted)
    const last = this.start[line] + --this.length[line]
    const removed = value[at]
    index[at] = index[last]
    value[at] = value[last]
    return removed
  }

  /** A line's length must not change while it is listed. */
  list(line: number): void {
    const after = (this.next[line] = this.first[this.length[line]])
    if (after >= 0) this.previous[after] = line
    this.previous[line] = -1
    this.first[this.length[line]] = line
  }

  unlist(line: number): void {
    const before = this.previous[line]
    const after = this.next[line]
    if (before >= 0) this.next[before] = after
    else this.first[this.length[line]] = after
    if (after >= 0) this.previous[after] = before
  }
}

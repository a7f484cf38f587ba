/** Sparse vectors, one after another: vector `k` holds the entries from `start[k]` up to `start[k + 1]`. */
export class SparseVectors {
  count = 0
  /** Entries so far, those of an unfinished vector included. */
  size = 0
  start = new Int32Array(64)
  index = new Int32Array(256)
  value = new Float64Array(256)

  /** Keeps only the first `count` vectors. */
  truncate(count = 0): this {
    this.count = count
    this.size = this.start[count]
    return this
  }

  /** Makes room for more entries. It may replace `index` and `value`. */
  reserve(more: number): void {
    if (this.size + more <= this.index.length) return
    const { index, value } = this
    this.index = new Int32Array(2 * (this.size + more))
    this.value = new Float64Array(this.index.length)
    this.index.set(index)
    this.value.set(value)
  }

  push(index: number, value: number): void {
    if (this.size === this.index.length) this.reserve(1)
    this.index[this.size] = index
    this.value[this.size++] = value
  }

  /** Ends the vector that the entries since the last call make. */
  close(): void {
    if (this.count + 2 > this.start.length) {
      const { start } = this
      this.start = new Int32Array(2 * start.length)
      this.start.set(start)
    }
    this.start[++this.count] = this.size
  }

  /** Becomes the transpose of `other`, whose indexes are below `count`. */
  transpose(other: SparseVectors, count: number): this {
    this.truncate().reserve(other.size)
    if (this.start.length < count + 2) this.start = new Int32Array(2 * count + 2)
    const { start, index, value } = this
    start.fill(0, 0, count + 2)
    for (let at = 0; at < other.size; at++) start[other.index[at] + 2]++
    for (let k = 2; k < count + 2; k++) start[k] += start[k - 1]
    for (let k = 0; k < other.count; k++) {
      for (let at = other.start[k], end = other.start[k + 1]; at < end; at++) {
        const place = start[other.index[at] + 1]++
        index[place] = k
        value[place] = other.value[at]
      }
    }
    this.count = count
    this.size = other.size
    return this
  }

  /** Adds `factor` times vector `k` to a dense vector. */
  addTo(dense: Float64Array, k: number, factor: number): void {
    const { start, index, value } = this
    for (let at = start[k], end = start[k + 1]; at < end; at++) dense[index[at]] += factor * value[at]
  }

  dot(dense: Float64Array, k: number): number {
    const { start, index, value } = this
    let sum = 0
    for (let at = start[k], end = start[k + 1]; at < end; at++) sum += dense[index[at]] * value[at]
    return sum
  }
}

/**
 * Trees hung from their source pins. Its arrays are indexed by place in a breadth-first order: the first
 * places are the sources, and a parent always comes before its children. It is filled again for each use.
 */
export class SourceTree {
  count = 0
  /** The number of sources. */
  roots = 0
  readonly pin: Int32Array
  readonly parent: Int32Array
  /** The wire to the parent. */
  readonly wire: Int32Array
  readonly length: Float64Array
  /** Room for a rule's own figure for each place. */
  readonly scratch: Float64Array
  private readonly firstEnd: Int32Array
  private nextEnd: Int32Array
  private readonly reached: Uint8Array

  constructor(pinCount: number) {
    this.pin = new Int32Array(pinCount)
    this.parent = new Int32Array(pinCount)
    this.wire = new Int32Array(pinCount)
    this.length = new Float64Array(pinCount)
    this.scratch = new Float64Array(pinCount)
    this.firstEnd = new Int32Array(pinCount).fill(-1)
    this.nextEnd = new Int32Array(2 * pinCount)
    this.reached = new Uint8Array(pinCount)
  }

  /** Hangs the trees that hold `sources` in the forest `wires`, whose ends are in `from` and `to`. */
  hang(
    sources: ArrayLike<number>,
    wires: ArrayLike<number>,
    from: ArrayLike<number>,
    to: ArrayLike<number>,
    lengths: ArrayLike<number>,
  ): this {
    this.link(wires, from, to)
    this.descend(sources, wires, from, to, lengths)
    this.unlink(wires, from, to)
    return this
  }

  /** Hangs the trees of each feed in turn, and gathers what `read` finds. A feed costs only as much as its own trees. */
  readEach<Feed extends { sources: ArrayLike<number> }, Result>(
    feeds: Feed[],
    wires: ArrayLike<number>,
    from: ArrayLike<number>,
    to: ArrayLike<number>,
    lengths: ArrayLike<number>,
    read: (feed: Feed, tree: this) => Result[],
  ): Result[] {
    if (feeds.length === 0) return []
    this.link(wires, from, to)
    const results = feeds.flatMap((feed) => {
      this.descend(feed.sources, wires, from, to, lengths)
      return read(feed, this)
    })
    this.unlink(wires, from, to)
    return results
  }

  /** The wires from its source to a place, in that order. */
  pathTo(place: number): number[] {
    const wires: number[] = []
    for (let at = place; at >= this.roots; at = this.parent[at]) wires.push(this.wire[at])
    return wires.reverse()
  }

  /** The pin that feeds a place. */
  sourceOf(place: number): number {
    while (place >= this.roots) place = this.parent[place]
    return this.pin[place]
  }

  /** Fills `scratch` with the weight of the pins at or below each place. A pin weighs 1 if none are given. */
  sumsBelow(weight?: Float64Array): Float64Array {
    const { count, roots, pin, parent, scratch: sum } = this
    if (weight) for (let place = 0; place < count; place++) sum[place] = weight[pin[place]]
    else sum.fill(1, 0, count)
    for (let place = count - 1; place >= roots; place--) sum[parent[place]] += sum[place]
    return sum
  }

  private link(wires: ArrayLike<number>, from: ArrayLike<number>, to: ArrayLike<number>): void {
    // Wires from a file may hold loops, and so be more than the pins.
    if (2 * wires.length > this.nextEnd.length) this.nextEnd = new Int32Array(2 * wires.length)
    const { firstEnd, nextEnd } = this
    for (let i = 0; i < wires.length; i++) {
      nextEnd[2 * i] = firstEnd[from[wires[i]]]
      firstEnd[from[wires[i]]] = 2 * i
      nextEnd[2 * i + 1] = firstEnd[to[wires[i]]]
      firstEnd[to[wires[i]]] = 2 * i + 1
    }
  }

  private unlink(wires: ArrayLike<number>, from: ArrayLike<number>, to: ArrayLike<number>): void {
    const { firstEnd } = this
    for (let i = 0; i < wires.length; i++) firstEnd[from[wires[i]]] = firstEnd[to[wires[i]]] = -1
  }

  private descend(
    sources: ArrayLike<number>,
    wires: ArrayLike<number>,
    from: ArrayLike<number>,
    to: ArrayLike<number>,
    lengths: ArrayLike<number>,
  ): void {
    const { pin, parent, wire, length, firstEnd, nextEnd, reached } = this
    let count = (this.roots = sources.length)
    for (let place = 0; place < count; place++) {
      reached[(pin[place] = sources[place])] = 1
      parent[place] = wire[place] = -1
    }
    for (let place = 0; place < count; place++) {
      for (let end = firstEnd[pin[place]]; end >= 0; end = nextEnd[end]) {
        const next = wires[end >> 1]
        const child = end & 1 ? from[next] : to[next]
        if (reached[child]) continue
        reached[(pin[count] = child)] = 1
        parent[count] = place
        wire[count] = next
        length[count++] = lengths[next]
      }
    }
    for (let place = 0; place < count; place++) reached[pin[place]] = 0
    this.count = count
  }
}

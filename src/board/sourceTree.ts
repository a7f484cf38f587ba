/**
 * One net's tree, hung from a source pin. Its arrays are indexed by place in a breadth-first order:
 * place 0 is the source, and a parent always comes before its children. It is filled again for each tree.
 */
export class SourceTree {
  count = 0
  readonly pin: Int32Array
  readonly parent: Int32Array
  /** The wire to the parent. */
  readonly wire: Int32Array
  readonly length: Float64Array
  /** Room for a rule's own figure for each place. */
  readonly scratch: Float64Array
  private readonly firstEnd: Int32Array
  private readonly nextEnd: Int32Array

  constructor(pinCount: number) {
    this.pin = new Int32Array(pinCount)
    this.parent = new Int32Array(pinCount)
    this.wire = new Int32Array(pinCount)
    this.length = new Float64Array(pinCount)
    this.scratch = new Float64Array(pinCount)
    this.firstEnd = new Int32Array(pinCount).fill(-1)
    this.nextEnd = new Int32Array(2 * pinCount)
  }

  /** Hangs the tree that holds `source` in the forest `wires`, whose ends are in `from` and `to`. */
  hang(
    source: number,
    wires: ArrayLike<number>,
    from: ArrayLike<number>,
    to: ArrayLike<number>,
    lengths: ArrayLike<number>,
  ): this {
    const { pin, parent, wire, length, firstEnd, nextEnd } = this
    for (let i = 0; i < wires.length; i++) {
      nextEnd[2 * i] = firstEnd[from[wires[i]]]
      firstEnd[from[wires[i]]] = 2 * i
      nextEnd[2 * i + 1] = firstEnd[to[wires[i]]]
      firstEnd[to[wires[i]]] = 2 * i + 1
    }
    pin[0] = source
    parent[0] = wire[0] = -1
    let count = 1
    for (let place = 0; place < count; place++) {
      for (let end = firstEnd[pin[place]]; end >= 0; end = nextEnd[end]) {
        const next = wires[end >> 1]
        if (next === wire[place]) continue
        pin[count] = end & 1 ? from[next] : to[next]
        parent[count] = place
        wire[count] = next
        length[count++] = lengths[next]
      }
    }
    for (let i = 0; i < wires.length; i++) firstEnd[from[wires[i]]] = firstEnd[to[wires[i]]] = -1
    this.count = count
    return this
  }

  /** The wires from the source to a place, in that order. */
  pathTo(place: number): number[] {
    const wires: number[] = []
    for (let at = place; at > 0; at = this.parent[at]) wires.push(this.wire[at])
    return wires.reverse()
  }
}

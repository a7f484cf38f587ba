const SPENT = 1e-9

/** Small cuts in a sparse graph, by shortest augmenting paths from the sinks backwards. */
export class MinCut {
  readonly isSource: Uint8Array
  work = 0
  private readonly firstInto: Int32Array
  private readonly nextInto: number[] = []
  /** Arcs come in pairs: `arc ^ 1` runs the other way. */
  private readonly tail: number[] = []
  private readonly capacity: number[] = []
  private readonly spare: number[] = []
  private readonly towardsSink: Int32Array
  private readonly seen: Int32Array
  private search = 0

  constructor(vertices: number) {
    this.isSource = new Uint8Array(vertices)
    this.firstInto = new Int32Array(vertices).fill(-1)
    this.towardsSink = new Int32Array(vertices)
    this.seen = new Int32Array(vertices)
  }

  add(tail: number, head: number, capacity: number, capacityBack = 0): void {
    this.addArc(tail, head, capacity)
    this.addArc(head, tail, capacityBack)
  }

  /** The least set round the sinks that has no source, if less than `need` can enter it. */
  below(sinks: number[], need: number): number[] | undefined {
    const { tail, spare, towardsSink } = this
    const used: number[] = []
    let side: number[] | undefined
    for (let flow = 0; flow < need && !side;) {
      const reached = this.reach(sinks)
      const source = reached.at(-1)!
      if (!this.isSource[source]) side = reached
      const first = used.length
      let most = Infinity
      for (let arc = side ? -1 : towardsSink[source]; arc >= 0; arc = towardsSink[tail[arc ^ 1]]) {
        most = Math.min(most, spare[arc])
        used.push(arc)
      }
      for (let i = first; i < used.length; i++) {
        spare[used[i]] -= most
        spare[used[i] ^ 1] += most
      }
      flow += most
    }
    for (const arc of used) {
      spare[arc] = this.capacity[arc]
      spare[arc ^ 1] = this.capacity[arc ^ 1]
    }
    return side
  }

  private addArc(tail: number, head: number, capacity: number): void {
    this.nextInto.push(this.firstInto[head])
    this.firstInto[head] = this.tail.push(tail) - 1
    this.capacity.push(capacity)
    this.spare.push(capacity)
  }

  /** The vertices that can send more to the sinks, up to the first source among them. */
  private reach(sinks: number[]): number[] {
    const { firstInto, nextInto, tail, spare, seen, towardsSink, isSource } = this
    const search = ++this.search
    const queue = [...sinks]
    for (const sink of sinks) [seen[sink], towardsSink[sink]] = [search, -1]
    for (let i = 0; i < queue.length; i++) {
      this.work += 30
      for (let arc = firstInto[queue[i]]; arc >= 0; arc = nextInto[arc]) {
        const from = tail[arc]
        if (seen[from] === search || spare[arc] < SPENT) continue
        seen[from] = search
        towardsSink[from] = arc
        queue.push(from)
        if (isSource[from]) return queue
      }
    }
    return queue
  }
}

import { SourceTree } from '../../../board/sourceTree.ts'
import type { Feeds } from './feeds.ts'
import type { Forest } from './forest.ts'
import type { WirePool } from './wirePool.ts'

/** How far each pin of a forest is from its root, and what the rules on paths make of that. */
export class Reach {
  readonly overreachAt: Float64Array
  /** About a nanosecond each. */
  work = 0
  private ofPins = 0
  private ofOthers = 0
  private readonly root: Int32Array
  private readonly hops: Int32Array
  private readonly length: Float64Array
  private readonly stack: Int32Array
  private readonly pool: WirePool
  private readonly feeds: Feeds
  private readonly forest: Forest
  private hung?: SourceTree

  constructor(pool: WirePool, feeds: Feeds, forest: Forest) {
    const { pinCount } = pool.netGroup
    this.pool = pool
    this.feeds = feeds
    this.forest = forest
    this.overreachAt = new Float64Array(pinCount)
    this.root = new Int32Array(pinCount).map((_, pin) => pin)
    this.hops = new Int32Array(pinCount)
    this.length = new Float64Array(pinCount)
    this.stack = new Int32Array(pinCount)
  }

  get overreach(): number {
    return this.ofPins + this.ofOthers
  }

  /** Whether a wire of this length would put a pin out of reach that hangs from `above`. */
  overreachBelow(above: number, length: number): number {
    return this.feeds.overreach(this.root[above], this.hops[above] + 1, this.length[above] + length)
  }

  /** Measures again all that hangs from the first `count` of these pins. No piece may be floating. */
  update(tops: ArrayLike<number>, count: number): void {
    if (this.feeds.limitsPaths) for (let i = 0; i < count; i++) this.measureFrom(tops[i])
    if (this.feeds.others.length > 0) this.askOthers()
  }

  private measureFrom(top: number): void {
    const { root, hops, length, stack, overreachAt, feeds } = this
    const { parent, up, firstChild, nextSibling } = this.forest
    if (!feeds.isFed[top]) return
    stack[0] = top
    for (let size = 1; size > 0;) {
      const pin = stack[--size]
      const above = parent[pin]
      if (above >= 0) {
        root[pin] = root[above]
        hops[pin] = hops[above] + 1
        length[pin] = length[above] + this.pool.length[up[pin]]
        this.ofPins -= overreachAt[pin]
        this.ofPins += overreachAt[pin] = feeds.overreach(root[pin], hops[pin], length[pin])
      }
      for (let child = firstChild[pin]; child >= 0; child = nextSibling[child]) stack[size++] = child
      this.work += 15
    }
  }

  /** Rules that see a net from another pin are rare, so they are simply asked about the whole tree. */
  private askOthers(): void {
    const { from, to, length, netGroup } = this.pool
    const wires = this.forest.up.filter((wire) => wire >= 0)
    this.hung ??= new SourceTree(netGroup.pinCount)
    this.ofOthers = 0
    for (const { rule, sources } of this.feeds.others) {
      this.ofOthers += Math.ceil(32 * rule.excess(this.hung.hang(sources, wires, from, to, length))) / 32
      this.work += 50 * wires.length
    }
  }
}

import type { Cables } from '../../../routes/cables.ts'
import type { Feeds } from './feeds.ts'
import type { WirePool } from './wirePool.ts'

/**
 * Trees that hang from their roots, changed by cutting and linking wires. It keeps what each wire feeds, and
 * from that what the cables cost and how far the branches are overloaded. A piece that is cut off floats until
 * it is linked again.
 */
export class Forest {
  readonly parent: Int32Array
  /** The wire to the parent, or -1. */
  readonly up: Int32Array
  readonly firstChild: Int32Array
  readonly nextSibling: Int32Array
  /** The pins, and their load, at or below each pin of a fed net. */
  readonly pins: Int32Array
  readonly load: Float64Array
  /** What the wire to the parent costs beyond its cost in the cheapest cable. */
  readonly premiumAt: Float64Array
  premium = 0
  overload = 0
  /** About a nanosecond each. */
  work = 0
  private readonly previousSibling: Int32Array
  private readonly pool: WirePool
  private readonly feeds: Feeds
  private readonly cables?: Cables

  constructor(pool: WirePool, feeds: Feeds) {
    const { pinCount, rules } = pool.netGroup
    const none = (): Int32Array => new Int32Array(pinCount).fill(-1)
    this.pool = pool
    this.feeds = feeds
    this.parent = none()
    this.up = none()
    this.firstChild = none()
    this.nextSibling = none()
    this.previousSibling = none()
    this.pins = new Int32Array(pinCount)
    this.load = new Float64Array(pinCount)
    this.premiumAt = new Float64Array(pinCount)
    if (rules.routes.cables.useful.length > 1) this.cables = rules.routes.cables
  }

  /** Starts afresh from these wires, which must be a layout. */
  plant(wires: number[]): void {
    const { pool, feeds, parent, up, pins, load } = this
    const firstEnd = new Int32Array(parent.length).fill(-1)
    const nextEnd = new Int32Array(2 * wires.length)
    const pinAt = (end: number): number => (end & 1 ? pool.to : pool.from)[wires[end >> 1]]
    for (let end = 0; end < nextEnd.length; end++) {
      nextEnd[end] = firstEnd[pinAt(end)]
      firstEnd[pinAt(end)] = end
    }
    for (const links of [parent, up, this.firstChild]) links.fill(-1)
    pins.fill(1)
    load.set(feeds.load)
    this.premiumAt.fill(0)
    this.premium = this.overload = 0
    const order = feeds.roots.flat()
    for (const pin of order) {
      for (let end = firstEnd[pin]; end >= 0; end = nextEnd[end]) {
        if (wires[end >> 1] === up[pin]) continue
        this.setParent(pinAt(end ^ 1), pin, wires[end >> 1])
        order.push(pinAt(end ^ 1))
      }
    }
    for (const pin of order.reverse()) {
      if (parent[pin] < 0 || !feeds.isFed[pin]) continue
      this.reprice(pin)
      this.overload += this.overloadAt(pin)
      pins[parent[pin]] += pins[pin]
      load[parent[pin]] += load[pin]
    }
    this.work += 150 * wires.length
  }

  /** The overload of the branch that starts at this pin, if one does. */
  overloadAt(pin: number): number {
    const { feeds } = this
    const root = this.parent[pin]
    return root >= 0 && feeds.isRoot[root] ? feeds.overload(root, this.pins[pin], this.load[pin]) : 0
  }

  /** The first pin of a pin's branch. A root is its own. */
  branchOf(pin: number): number {
    const { parent } = this
    while (parent[pin] >= 0 && parent[parent[pin]] >= 0) pin = parent[pin]
    return pin
  }

  /** The pin that hangs by a wire. */
  below(wire: number): number {
    const { from, to } = this.pool
    return this.up[from[wire]] === wire ? from[wire] : to[wire]
  }

  /** A pin and all that hang from it, parents first. */
  subtree(top: number): number[] {
    const pins = [top]
    for (const pin of pins)
      for (let child = this.firstChild[pin]; child >= 0; child = this.nextSibling[child]) pins.push(child)
    return pins
  }

  cut(wire: number): void {
    const pin = this.below(wire)
    if (this.feeds.isFed[pin]) this.carry(pin, -1)
    this.setParent(pin, -1, -1)
  }

  /** Returns the pin that now hangs by the wire; or -1, with no change, if it would close a loop or join roots. */
  link(wire: number): number {
    const { isRoot } = this.feeds
    const a = this.pool.from[wire]
    const b = this.pool.to[wire]
    const topA = this.topOf(a)
    const topB = this.topOf(b)
    if (topA === topB || (isRoot[topA] && isRoot[topB])) return -1
    return this.hang(isRoot[topA] ? b : a, wire)
  }

  /** Hangs a floating piece by a wire from one of its pins to a pin outside it. Returns that first pin. */
  hang(pin: number, wire: number): number {
    const { parent, up, pins, load, pool } = this
    const top = this.topOf(pin)
    const allPins = pins[top]
    const allLoad = load[top]
    let above = pool.from[wire] + pool.to[wire] - pin
    for (let at = pin, pinsAbove = 0, loadAbove = 0; at >= 0;) {
      const next = parent[at]
      const nextWire = up[at]
      const ownPins = pins[at]
      const ownLoad = load[at]
      pins[at] = allPins - pinsAbove
      load[at] = allLoad - loadAbove
      this.setParent(at, above, wire)
      pinsAbove = ownPins
      loadAbove = ownLoad
      above = at
      wire = nextWire
      at = next
    }
    if (this.feeds.isFed[pin]) this.carry(pin, 1)
    return pin
  }

  private topOf(pin: number): number {
    const { parent } = this
    let steps = 0
    for (; parent[pin] >= 0; steps++) pin = parent[pin]
    this.work += 3 * steps
    return pin
  }

  /** Adds what hangs from a pin to the wires above it, or takes it off them. */
  private carry(pin: number, sign: number): void {
    const { parent, pins, load } = this
    const { isRoot } = this.feeds
    const morePins = sign * pins[pin]
    const moreLoad = sign * load[pin]
    this.overload += sign * this.overloadAt(pin)
    for (let at = parent[pin]; at >= 0 && !isRoot[at]; at = parent[at]) {
      const isFirst = parent[at] >= 0 && isRoot[parent[at]]
      if (isFirst) this.overload -= this.overloadAt(at)
      pins[at] += morePins
      load[at] += moreLoad
      if (isFirst) this.overload += this.overloadAt(at)
      if (this.cables) this.reprice(at)
      this.work += 8
    }
  }

  private reprice(pin: number): void {
    const { cables } = this
    if (!cables) return
    const wire = this.up[pin]
    const premium = wire < 0 ? 0 : (cables.price(this.load[pin]) - cables.leastPrice) * this.pool.length[wire]
    this.premium += premium - this.premiumAt[pin]
    this.premiumAt[pin] = premium
  }

  private setParent(pin: number, above: number, wire: number): void {
    const { parent, firstChild, nextSibling, previousSibling } = this
    if (parent[pin] >= 0) {
      if (previousSibling[pin] >= 0) nextSibling[previousSibling[pin]] = nextSibling[pin]
      else firstChild[parent[pin]] = nextSibling[pin]
      if (nextSibling[pin] >= 0) previousSibling[nextSibling[pin]] = previousSibling[pin]
    }
    parent[pin] = above
    this.up[pin] = wire
    if (above >= 0) {
      previousSibling[pin] = -1
      if ((nextSibling[pin] = firstChild[above]) >= 0) previousSibling[firstChild[above]] = pin
      firstChild[above] = pin
    }
    this.reprice(pin)
    this.work += 15
  }
}

// The parts of a wiring whose splices come, go and move.
import type { Point } from '../geometry/segments.ts'
import type { End } from '../routes/obstacles.ts'
import type { Route } from '../routes/route.ts'

/** A wire as plain data. Wires that meet at a splice hold the same `End`. */
export interface LaidWire {
  a: End
  b: End
  length: number
  bends?: Point[]
  jumper?: boolean
}

/** A pin or a splice. It never moves: a splice that moves is replaced. */
export class Joint implements End {
  readonly x: number
  readonly y: number
  readonly pin: number
  /** The most wires that may end at it. */
  readonly cap: number
  readonly load: number
  readonly links: Link[] = []
  /** The wire towards the root of its tree. */
  up: Link | undefined = undefined
  /** What took its place, once it has no links. */
  heir: Joint | undefined = undefined
  /** Its number among the referee's pins. */
  seat: number
  /** Which walk passed it last, and at which step. */
  walk = 0
  step = 0

  constructor(x: number, y: number, pin: number, cap: number, load: number) {
    this.x = x
    this.y = y
    this.seat = this.pin = pin
    this.cap = cap
    this.load = load
  }

  get isSplice(): boolean {
    return this.pin < 0
  }

  /** Itself, or what now stands for it. */
  get current(): Joint {
    return this.links.length === 0 && this.heir ? this.heir.current : this
  }
}

export class Link implements LaidWire {
  readonly a: Joint
  readonly b: Joint
  length: number
  /** Kept up only where the design has cables. */
  load: number
  bends: Point[] | undefined = undefined
  jumper = false
  /** Present where some rule needs its shape. */
  route: Route | undefined = undefined
  /** It must stay as it is. */
  fixed = false
  alive = false
  /** The trial that made it. */
  trial = 0

  constructor(a: Joint, b: Joint, length: number, load: number) {
    this.a = a
    this.b = b
    this.length = length
    this.load = load
  }

  other(end: Joint): Joint {
    return end === this.a ? this.b : this.a
  }

  attach(): void {
    this.alive = true
    this.a.links.push(this)
    this.b.links.push(this)
  }

  detach(): void {
    this.alive = false
    takeOut(this.a.links, this)
    takeOut(this.b.links, this)
  }
}

/** Removes an item from a list whose order does not matter. */
export function takeOut<Item>(list: Item[], item: Item): void {
  list[list.indexOf(item)] = list[list.length - 1]
  list.pop()
}

import type { Rulebook } from '../constraints/rulebook.ts'
import type { End } from '../routes/obstacles.ts'
import { Joint, type LaidWire, Link } from './joints.ts'
import type { Spot } from './junction.ts'
import type { Ruler } from './ruler.ts'

/** What a net's wiring is measured and charged by. */
export interface NetTerms {
  net: number
  ruler: Ruler
  /** The most wires at a splice. */
  spliceCap: number
  /** What a splice adds to the cost, so that only those that save more are made. */
  charge: number
  /** Tells whether the wire between two pins must stay. */
  isFixed(a: number, b: number): boolean
}

/** One net's wiring, hung from its sources. Changes are made in a trial, which is then kept or undone. */
export class Forest {
  readonly terms: NetTerms
  readonly pins: Joint[]
  /** Of the wires, with the charge for each splice. */
  cost = 0
  splices = 0
  /** Links made so far. */
  made = 0
  /** The links that the trial has made, some of them removed since, and the older ones that it has removed. */
  added: Link[] = []
  removed: Link[] = []
  private readonly rules: Rulebook
  private readonly hasCables: boolean
  private readonly roots: Joint[]
  private trial = 0
  private before = { cost: 0, splices: 0 }
  private turns: [Joint, Link | undefined][] = []
  private loads: [Link, number][] = []
  /** Joints whose wire upwards may carry another load now. */
  private stale: Joint[] = []

  constructor(rules: Rulebook, terms: NetTerms, wires: LaidWire[]) {
    const { board, degreeCap } = (this.rules = rules)
    this.terms = terms
    this.hasCables = rules.routes.cables.any
    const sources = board.netSources[terms.net]
    const joints = new Map<number | End, Joint>()
    this.pins = board.netPins[terms.net].map((pin) => {
      const load = sources.length > 0 ? board.load[pin] : 0
      return joints.set(pin, new Joint(board.x[pin], board.y[pin], pin, degreeCap[pin], load)).get(pin)!
    })
    const jointAt = (end: End): Joint =>
      joints.get(end.pin < 0 ? end : end.pin) ?? joints.set(end, this.newSplice(end)).get(end)!
    for (const { a, b, length, bends, jumper = false } of wires) {
      const fixed = a.pin >= 0 && b.pin >= 0 && terms.isFixed(a.pin, b.pin)
      Object.assign(new Link(jointAt(a), jointAt(b), length, 0), { bends, jumper, fixed }).attach()
    }
    this.roots = sources.length > 0 ? sources.map((pin) => joints.get(pin)!) : [this.pins[0]]
    const hung = [...this.roots]
    for (const joint of hung)
      for (const link of joint.links) if (link !== joint.up) hung[hung.push(link.other(joint)) - 1].up = link
    for (const joint of hung.slice(this.roots.length).reverse()) {
      joint.up!.load = this.fedThrough(joint)
      this.cost += this.costOf(joint.up!)
    }
  }

  /** How much the trial has added to the cost. */
  get change(): number {
    return this.cost - this.before.cost
  }

  /** Depth first, so that those near in the list are mostly near on the board. */
  joints(): Joint[] {
    const joints: Joint[] = []
    const waiting = [...this.roots]
    for (let joint = waiting.pop(); joint; joint = waiting.pop()) {
      joints.push(joint)
      for (const link of joint.links) if (link !== joint.up) waiting.push(link.other(joint))
    }
    return joints
  }

  links(): Link[] {
    return this.joints()
      .map(({ up }) => up)
      .filter((link) => link !== undefined)
  }

  priceOf(link: Link): number {
    return this.hasCables ? this.rules.routes.cables.price(link.load) : 1
  }

  costOf(link: Link): number {
    return this.priceOf(link) * link.length + (link.jumper ? this.rules.routes.jumperCost : 0)
  }

  begin(): void {
    this.trial++
    this.before = { cost: this.cost, splices: this.splices }
    this.added = []
    this.removed = []
    this.turns = []
    this.loads = []
    this.stale = []
  }

  undo(): void {
    for (const link of this.added) if (link.alive) link.detach()
    for (const link of this.removed) link.attach()
    for (const [joint, up] of this.turns.reverse()) joint.up = up
    for (const [link, load] of this.loads.reverse()) link.load = load
    this.cost = this.before.cost
    this.splices = this.before.splices
  }

  /** Leads the wire above `lower` through a new splice. */
  split(lower: Joint, at: Spot): Joint {
    const link = lower.up!
    const splice = this.newSplice(at)
    this.remove(link)
    this.turn(lower, this.add(lower, splice, link.load))
    this.turn(splice, this.add(splice, link.other(lower), link.load))
    return splice
  }

  /** Takes out the wire above `cut`, which is `from` or stands over it, and hangs what falls from `to`. */
  exchange(cut: Joint, from: Joint, to: Joint): void {
    this.remove(cut.up!)
    let link = this.add(from, to, 0)
    for (let joint = from; ; joint = link.other(joint)) {
      const above = joint.up!
      this.turn(joint, link)
      if (joint === cut) return
      link = above
    }
  }

  move(splice: Joint, to: Spot): Joint {
    const moved = this.newSplice(to)
    this.merge(splice, moved)
    return moved
  }

  /** Takes a splice out, and leads its wires to `heir`, which is a neighbour or has no wires yet. */
  merge(splice: Joint, heir: Joint): void {
    while (splice.links.length > 0) {
      const link = splice.links[0]
      const far = link.other(splice)
      this.remove(link)
      if (far !== heir) this.turn(link === splice.up ? heir : far, this.add(heir, far, link.load))
    }
    splice.heir = heir
    this.splices--
    this.cost -= this.terms.charge
  }

  /** Gives a new link its true length, as a jumper or not. */
  lay(link: Link, length: number, jumper: boolean): void {
    this.cost -= this.costOf(link)
    link.length = length
    link.jumper = jumper
    this.cost += this.costOf(link)
  }

  /** Brings the loads, and so the cables, up to date. */
  reload(): void {
    for (let joint of this.stale) {
      for (; joint.links.length > 0 && joint.up; joint = joint.up.other(joint)) {
        const { up } = joint
        const load = this.fedThrough(joint)
        if (load === up.load) break
        this.loads.push([up, up.load])
        this.cost -= this.costOf(up)
        up.load = load
        this.cost += this.costOf(up)
      }
    }
    this.stale = []
  }

  private fedThrough(joint: Joint): number {
    return joint.links.reduce((sum, link) => (link === joint.up ? sum : sum + link.load), joint.load)
  }

  private newSplice({ x, y }: Spot): Joint {
    this.splices++
    this.cost += this.terms.charge
    return new Joint(x, y, -1, this.terms.spliceCap, 0)
  }

  private add(a: Joint, b: Joint, load: number): Link {
    const link = new Link(a, b, this.terms.ruler.length(a, b), load)
    link.trial = this.trial
    link.attach()
    this.made++
    this.added.push(link)
    this.cost += this.costOf(link)
    if (this.hasCables) this.stale.push(a, b)
    return link
  }

  private remove(link: Link): void {
    link.detach()
    if (link.trial !== this.trial) this.removed.push(link)
    this.cost -= this.costOf(link)
    if (this.hasCables) this.stale.push(link.a, link.b)
  }

  private turn(joint: Joint, up: Link): void {
    this.turns.push([joint, joint.up])
    joint.up = up
    if (this.hasCables) this.stale.push(joint)
  }
}

import { SourceTree } from '../board/sourceTree.ts'
import { isEnabled } from '../constraints/kinds.ts'
import { Rulebook } from '../constraints/rulebook.ts'
import { nameSource } from '../design/edits/pins.ts'
import type { Design, Pin, Point } from '../design/types.ts'
import { Route } from '../routes/route.ts'
import type { Forest } from './forest.ts'
import type { Joint, Link } from './joints.ts'
import { Occupancy } from './occupancy.ts'

/** Seats beyond one for each pin of a net: a trial's new splices sit down before the old ones leave. */
const SPARE_SEATS = 12
/** How often the choice of routes for a trial's wires may try another. */
const MOST_CHOICES = 200
const ROUTE_WORK = 20

/** The design with spare pins for the splices of some nets. Clearances are left out, as they index the pins. */
function withSeats(design: Design, { board }: Rulebook, nets: number[]): Design {
  const name = nameSource(design.pins)
  const seats = nets.flatMap((net) => {
    const pins = board.netPins[net]
    const { x, y } = design.pins[pins[0]]
    const seat = (): Pin => ({ id: name('S'), x, y, net: board.netNames[net], load: 0 })
    return Array.from({ length: pins.length + SPARE_SEATS }, seat)
  })
  const constraints = design.constraints.filter((rule) => isEnabled(rule) && rule.kind !== 'pinClearance')
  return { ...design, pins: [...design.pins, ...seats], constraints }
}

const splicesAt = (links: Link[]): Joint[] => {
  const splices: Joint[] = []
  for (const { a, b } of links) {
    if (a.isSplice && !splices.includes(a)) splices.push(a)
    if (b.isSplice && !splices.includes(b)) splices.push(b)
  }
  return splices
}

/**
 * Judges a trial by what it changed. The constraints know pins by number, so each splice takes a seat: a spare
 * pin that is moved to its place. It guides the placing only; the inspector judges the outcome afresh.
 */
export class Referee {
  private readonly rules: Rulebook
  private readonly occupancy: Occupancy
  private readonly freeSeats: number[][]
  private readonly tree: SourceTree
  private readonly needsRoutes: boolean
  private effort = 0

  /** `nets` are those that may get splices, and `usual` is the length of a usual wire. */
  constructor(design: Design, unspliced: Rulebook, nets: number[], usual: number) {
    const rules = (this.rules = new Rulebook(withSeats(design, unspliced, nets)))
    this.occupancy = new Occupancy(design, rules, usual)
    this.freeSeats = rules.board.netPins.map((pins) => pins.filter((pin) => pin >= design.pins.length))
    this.tree = new SourceTree(rules.board.pinCount)
    this.needsRoutes = rules.wireRules.length + rules.pairRules.length > 0 || this.occupancy.hasClearances
  }

  /** In units of about 50 ns. */
  get work(): number {
    return this.effort + this.rules.tests + this.occupancy.work
  }

  enter(forest: Forest): void {
    const splices = forest.joints().filter(({ isSplice }) => isSplice)
    const links = forest.links()
    this.seat(forest, splices)
    if (this.needsRoutes)
      for (const link of links) link.route = this.routeOf(link, link.bends ?? [], link.jumper)
    this.admit(forest, splices, links)
  }

  leave(forest: Forest): void {
    const splices = forest.joints().filter(({ isSplice }) => isSplice)
    this.release(forest, splices, forest.links())
  }

  /** Lays the trial's wires, and keeps it if it is valid and adds less than `limit` to the cost. */
  keeps(forest: Forest, limit: number): boolean {
    const links = forest.added.filter(({ alive }) => alive)
    if (links.some(({ a, b }) => a.links.length > a.cap || b.links.length > b.cap)) return false
    const splices = splicesAt(links).filter(({ seat }) => seat < 0)
    if (splices.length > this.freeSeats[forest.terms.net].length) return false
    this.seat(forest, splices)
    if (!splices.every((splice) => this.occupancy.hasRoomFor(splice))) return false
    if (this.needsRoutes && !this.layAll(forest, links, splices)) return false
    if (forest.change >= limit || !this.obeysTreeRules(forest)) return false
    this.admit(forest, splices, links)
    const gone = splicesAt(forest.removed).filter(({ links }) => links.length === 0)
    this.release(forest, gone, forest.removed)
    return true
  }

  /** The seats stay on the free list until the splices are admitted. */
  private seat({ terms }: Forest, splices: Joint[]): void {
    const { x, y } = this.rules.board
    const free = this.freeSeats[terms.net]
    splices.forEach((splice, i) => {
      splice.seat = free[free.length - 1 - i]
      x[splice.seat] = splice.x
      y[splice.seat] = splice.y
    })
  }

  private admit({ terms }: Forest, splices: Joint[], links: Link[]): void {
    this.freeSeats[terms.net].length -= splices.length
    this.occupancy.add(splices, links)
  }

  private release({ terms }: Forest, splices: Joint[], links: Link[]): void {
    for (const { seat } of splices) this.freeSeats[terms.net].push(seat)
    this.occupancy.remove(splices, links)
  }

  private routeOf({ a, b }: Link, bends: Point[], jumper: boolean): Route {
    const route = new Route(a.seat < b.seat ? bends : [...bends].reverse())
    route.jumper = jumper
    this.effort += ROUTE_WORK
    return route.between(this.rules.board, Math.min(a.seat, b.seat), Math.max(a.seat, b.seat))
  }

  /** Chooses a route for each new wire, with as few jumpers as will do. */
  private layAll(forest: Forest, links: Link[], splices: Joint[]): boolean {
    const { rules, occupancy } = this
    const options: Route[][] = []
    for (const link of links) {
      const routes = (rules.routes.jumperCost ? [false, true] : [false])
        .flatMap((jumper) =>
          forest.terms.ruler.bends(link.a, link.b, jumper).map((bends) => this.routeOf(link, bends, jumper)),
        )
        .filter((route) => !rules.barring(route) && occupancy.hasWayFor(route, splices))
      if (options.push(routes) && routes.length === 0) return false
    }
    const chosen: Route[] = []
    let choices = 0
    const choose = (i: number, jumpers: number): boolean =>
      i === links.length ||
      options[i].some((route) => {
        if (Number(route.jumper) > jumpers || ++choices > MOST_CHOICES) return false
        for (let j = 0; j < i; j++) if (rules.clashing(route, chosen[j])) return false
        chosen[i] = route
        return choose(i + 1, jumpers - Number(route.jumper))
      })
    for (let jumpers = 0; !choose(0, jumpers); jumpers++)
      if (!rules.routes.jumperCost || jumpers === links.length) return false
    links.forEach((link, i) => {
      link.route = chosen[i]
      link.bends = chosen[i].path(link.a.seat).slice(1, -1)
      forest.lay(link, chosen[i].length, chosen[i].jumper)
    })
    return true
  }

  private obeysTreeRules(forest: Forest): boolean {
    const { treeRules } = this.rules.ofNet[forest.terms.net]
    if (treeRules.length === 0) return true
    const links = forest.links()
    const wires = links.map((_, i) => i)
    const from = links.map(({ a }) => a.seat)
    const to = links.map(({ b }) => b.seat)
    const lengths = links.map(({ length }) => length)
    this.effort += (2 + treeRules.length) * links.length
    return treeRules.every(
      (rule) => rule.excess(this.tree.hang(rule.sources, wires, from, to, lengths)) === 0,
    )
  }
}

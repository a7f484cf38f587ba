import { isEnabled } from '../constraints/kinds.ts'
import type { Rulebook } from '../constraints/rulebook.ts'
import type { Design } from '../design/types.ts'
import type { Box } from '../geometry/box.ts'
import { pointToPolyline } from '../geometry/polylines.ts'
import type { Route } from '../routes/route.ts'
import { CellGrid } from './cellGrid.ts'
import { Joint, type Link } from './joints.ts'
import type { Spot } from './junction.ts'

const QUERY_WORK = 6

const boxAt = ({ x, y }: Spot): Box => ({ minX: x, minY: y, maxX: x, maxY: y })

/** Where the pins, splices and wires of all nets lie, and whether there is room for more. */
export class Occupancy {
  /** In units of about 50 ns. */
  work = 0
  private readonly rules: Rulebook
  /** How far each net's wires stay from other pins, less the tolerance. */
  private readonly clearance: Float64Array
  private readonly widest: number
  private readonly joints: CellGrid<Joint>
  private readonly wires: CellGrid<Link>

  /** `rules` are the referee's, in which splices have numbers too. */
  constructor(design: Design, rules: Rulebook, usual: number) {
    const { board } = (this.rules = rules)
    const clearance = (this.clearance = new Float64Array(board.netNames.length))
    for (const rule of design.constraints) {
      if (rule.kind !== 'pinClearance' || !isEnabled(rule)) continue
      for (const net of rule.nets ? board.nets(rule.nets) : clearance.keys())
        clearance[net] = Math.max(clearance[net], rule.distance - board.tolerance)
    }
    this.widest = clearance.reduce((most, own) => Math.max(most, own), 0)
    const size = Math.max(2 * usual, this.widest, rules.reach)
    this.joints = new CellGrid(size)
    this.wires = new CellGrid(size)
    design.pins.forEach((at, pin) => this.joints.add(new Joint(at.x, at.y, pin, Infinity, 0), boxAt(at)))
  }

  get hasClearances(): boolean {
    return this.widest > 0
  }

  add(splices: Joint[], links: Link[]): void {
    if (this.hasClearances) for (const splice of splices) this.joints.add(splice, boxAt(splice))
    if (this.minds) for (const link of links) this.wires.add(link, link.route!)
  }

  remove(splices: Joint[], links: Link[]): void {
    if (this.hasClearances) for (const splice of splices) this.joints.remove(splice, boxAt(splice))
    if (this.minds) for (const link of links) this.wires.remove(link, link.route!)
  }

  /** A splice stands on no pin, and clear of the wires that are there already. */
  hasRoomFor(splice: Joint): boolean {
    const { tolerance } = this.rules.board
    const box = boxAt(splice)
    const isUnder = ({ x, y, isSplice }: Joint): boolean =>
      !isSplice && Math.abs(x - splice.x) + Math.abs(y - splice.y) <= tolerance
    this.work += QUERY_WORK
    if (this.joints.some(box, tolerance, isUnder)) return false
    return (
      !this.hasClearances ||
      !this.wires.some(box, this.widest, ({ alive, route }) => alive && this.grazes(route!, splice))
    )
  }

  /** A new wire is clear of the wires and joints that are there already, and of `newcomers`. */
  hasWayFor(route: Route, newcomers: Joint[]): boolean {
    const { rules } = this
    const clashes = (link: Link): boolean => link.alive && !!rules.clashing(route, link.route!)
    this.work += QUERY_WORK
    if (rules.pairRules.length > 0 && this.wires.some(route, Math.max(0, rules.reach), clashes)) return false
    if (!this.hasClearances) return true
    const grazed = (joint: Joint): boolean =>
      (!joint.isSplice || joint.links.length > 0) && this.grazes(route, joint)
    return !newcomers.some(grazed) && !this.joints.some(route, this.widest, grazed)
  }

  /** Some rule minds where other wires lie. */
  private get minds(): boolean {
    return this.hasClearances || this.rules.pairRules.length > 0
  }

  private grazes({ a, b, jumper, points }: Route, { x, y, seat }: Joint): boolean {
    this.work++
    if (jumper || seat === a || seat === b) return false
    return pointToPolyline(x, y, points) < this.clearance[this.rules.board.netOf[a]]
  }
}

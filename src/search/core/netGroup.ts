import type { Wiring } from '../../board/board.ts'
import type { Inspector } from '../../constraints/inspector.ts'
import type { TreeRule } from '../../constraints/rule.ts'
import type { Rulebook } from '../../constraints/rulebook.ts'
import type { Route } from '../../routes/route.ts'
import { DisjointSets } from '../../trees/disjointSets.ts'
import { type Found, foundFromWiring } from './bestLayouts.ts'

/** One net of a group. Its pins are `start` up to, but without, `end`. */
export interface GroupNet {
  start: number
  end: number
  /** Its marked sources. To the search they are one vertex, so that its layouts are spanning trees. */
  sources: number[]
  /** It is one tree in which no pin takes more than two wires, so every layout is a path. */
  chain: boolean
}

/** A rule on trees, with the group's numbers for its sources. */
export interface GroupTreeRule {
  rule: TreeRule
  sources: number[]
  net: number
}

/** Nets that are searched together, with their pins numbered afresh, net by net. */
export class NetGroup {
  readonly rules: Rulebook
  readonly inspector: Inspector
  /** The board's numbers of its nets and pins. */
  readonly boardNets: number[]
  readonly boardPins: Int32Array
  readonly nets: GroupNet[] = []
  readonly netOf: Int32Array
  readonly x: Float64Array
  readonly y: Float64Array
  /** The most wires that can end at each pin. */
  readonly cap: Int32Array
  /** The vertex of each pin: itself, or for a marked source, the first of its net's. */
  readonly vertex: Int32Array
  readonly required: [number, number][]
  readonly treeRules: GroupTreeRule[]
  readonly hasPairRules: boolean
  /** The number of wires in a layout. */
  readonly treeSize: number
  /** No layout costs this much. */
  readonly beyondAnyLayout: number
  private readonly pinNumbers = new Map<number, number>()

  constructor(rules: Rulebook, inspector: Inspector, boardNets: number[]) {
    const { board } = rules
    this.rules = rules
    this.inspector = inspector
    this.boardNets = boardNets
    this.boardPins = Int32Array.from(boardNets.flatMap((net) => board.netPins[net]))
    const count = this.boardPins.length
    this.netOf = new Int32Array(count)
    this.x = new Float64Array(count)
    this.y = new Float64Array(count)
    this.cap = new Int32Array(count)
    this.vertex = new Int32Array(count)
    for (const boardNet of boardNets) this.nets.push(this.addNet(boardNet))
    this.treeSize = boardNets.reduce((sum, net) => sum + board.wireCount(net), 0)
    this.beyondAnyLayout = 1.01 * this.nets.reduce((sum, _, net) => sum + this.dearestLayout(net), 0) || 1
    const own = boardNets.map((net) => rules.ofNet[net])
    this.required = own.flatMap((net) =>
      net.required.map(({ a, b }): [number, number] => [this.pin(a), this.pin(b)]),
    )
    this.treeRules = own.flatMap(({ treeRules }, net) =>
      treeRules.map((rule) => ({
        rule: rule.renumbered?.(this.boardPins) ?? rule,
        sources: rule.sources.map((pin) => this.pin(pin)),
        net,
      })),
    )
    this.hasPairRules =
      boardNets.length === 1 ? rules.pairRulesWithin(boardNets[0]).length > 0 : rules.pairRules.length > 0
  }

  get pinCount(): number {
    return this.boardPins.length
  }

  /** The number of pairs of pins that share a net. */
  get pairCount(): number {
    return this.nets.reduce((sum, { start, end }) => sum + ((end - start) * (end - start - 1)) / 2, 0)
  }

  /** The group's number for a pin of the board, or -1. */
  pin(boardPin: number): number {
    return this.pinNumbers.get(boardPin) ?? -1
  }

  /** No wire between two pins is shorter. */
  straightDistance(a: number, b: number): number {
    const dx = this.x[a] - this.x[b]
    const dy = this.y[a] - this.y[b]
    return Math.sqrt(dx * dx + dy * dy)
  }

  /** No wire between two pins costs less. It needs no routing. */
  costFloor(a: number, b: number): number {
    return this.rules.routes.costFloor(this.x[a] - this.x[b], this.y[a] - this.y[b])
  }

  /** As `Routes.peek`. */
  route(a: number, b: number, form = 0, slot = 0): Route {
    return this.rules.routes.peek(this.boardPins[a], this.boardPins[b], form, slot)
  }

  formCount(a: number, b: number): number {
    return this.rules.routes.formCount(this.boardPins[a], this.boardPins[b])
  }

  length(a: number, b: number, form = 0): number {
    return this.rules.routes.length(this.boardPins[a], this.boardPins[b], form)
  }

  leastCost(a: number, b: number, form = 0): number {
    return this.rules.routes.leastCost(this.boardPins[a], this.boardPins[b], form)
  }

  /** Whether some form of the wire between two pins is barred by no rule. */
  allows(a: number, b: number): boolean {
    return this.vertex[a] !== this.vertex[b] && this.rules.allows(this.boardPins[a], this.boardPins[b])
  }

  allowsForm(a: number, b: number, form: number): boolean {
    const { rules, vertex } = this
    return vertex[a] !== vertex[b] && (rules.wireRules.length === 0 || !rules.barring(this.route(a, b, form)))
  }

  /** Sets of pins in which each net's sources are joined already. */
  sourcesJoined(sets = new DisjointSets(this.pinCount)): DisjointSets {
    sets.reset()
    for (const { sources } of this.nets)
      for (let i = 1; i < sources.length; i++) sets.union(sources[0], sources[i])
    return sets
  }

  /** Wires by the group's numbers, by the board's. */
  onBoard({ from, to, form }: Wiring): Wiring {
    const ends = { from: new Int32Array(from.length), to: new Int32Array(from.length), form }
    for (let i = 0; i < from.length; i++) {
      ends.from[i] = this.boardPins[from[i]]
      ends.to[i] = this.boardPins[to[i]]
    }
    return ends
  }

  /** Wires by the group's numbers, in the board's canonical form. */
  found(wiring: Wiring): Found {
    return foundFromWiring(this.rules.routes, this.onBoard(wiring))
  }

  /** Those of the board's wires that lie in the group, by the group's numbers. */
  within({ keys, forms }: { keys: ArrayLike<number>; forms?: ArrayLike<number> }): Wiring {
    const { pinCount } = this.rules.board
    const wiring = { from: new Array<number>(), to: new Array<number>(), form: forms && new Array<number>() }
    for (let i = 0; i < keys.length; i++) {
      const a = this.pin(Math.floor(keys[i] / pinCount))
      if (a < 0) continue
      wiring.from.push(a)
      wiring.to.push(this.pin(keys[i] % pinCount))
      wiring.form?.push(forms![i])
    }
    return wiring
  }

  /** Whether the wires are one spanning tree for each net or source. */
  spans({ from, to }: Wiring): boolean {
    const joined = this.sourcesJoined()
    for (let i = 0; i < from.length; i++)
      if (this.netOf[from[i]] !== this.netOf[to[i]] || !joined.union(from[i], to[i])) return false
    return from.length === this.treeSize
  }

  private addNet(boardNet: number): GroupNet {
    const { rules } = this
    const { board } = rules
    const start = this.nets.at(-1)?.end ?? 0
    const pins = board.netPins[boardNet]
    const sources: number[] = []
    const mostAtPin = rules
      .pairRulesWithin(boardNet)
      .reduce((most, rule) => Math.min(most, rule.mostAtPin?.(boardNet) ?? most), pins.length - 1)
    pins.forEach((boardPin, i) => {
      this.pinNumbers.set(boardPin, start + i)
      this.netOf[start + i] = this.nets.length
      this.x[start + i] = board.x[boardPin]
      this.y[start + i] = board.y[boardPin]
      this.cap[start + i] = Math.min(rules.degreeCap[boardPin], mostAtPin)
      if (board.isSource[boardPin]) sources.push(start + i)
      this.vertex[start + i] = board.isSource[boardPin] ? sources[0] : start + i
    })
    const chain = pins.length > 3 && sources.length < 2 && pins.every((_, i) => this.cap[start + i] <= 2)
    return { start, end: start + pins.length, sources, chain }
  }

  private dearestLayout(net: number): number {
    const { board, routes, ofNet } = this.rules
    const boardNet = this.boardNets[net]
    const wires = board.wireCount(boardNet)
    // A chain is at most two paths from any source.
    const fed = this.nets[net].chain
      ? ofNet[boardNet].treeRules.map((rule) => 2 * (rule.longestPath ?? Infinity))
      : []
    const length = fed.reduce((a, b) => Math.min(a, b), wires * routes.longest(boardNet))
    return routes.cables.price(Infinity) * length + wires * routes.jumperCost
  }
}

import type { Inspector } from '../../constraints/inspector.ts'
import type { TreeRule } from '../../constraints/rule.ts'
import type { Rulebook } from '../../constraints/rulebook.ts'
import type { Wiring } from '../../board/board.ts'
import { boxAround } from '../../geometry/box.ts'
import { type Found, foundFromKeys } from './bestLayouts.ts'

/** One net of a group. Its pins are `start` up to, but without, `end`. */
export interface GroupNet {
  start: number
  end: number
  /** No pin takes more than two wires, so every layout is a path. */
  chain: boolean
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
  readonly required: [number, number][]
  readonly treeRules: { rule: TreeRule; source: number }[]
  readonly hasPairRules: boolean
  /** No layout is this long: no wire is longer than its net's box is across. */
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
    let start = 0
    let longest = 0
    for (const boardNet of boardNets) {
      const pins = board.netPins[boardNet]
      const box = boxAround(pins.map((pin) => board.point(pin)))
      const across = Math.hypot(box.maxX - box.minX, box.maxY - box.minY)
      const mostAtPin = rules
        .pairRulesWithin(boardNet)
        .reduce((most, rule) => Math.min(most, rule.mostAtPin?.(boardNet) ?? most), pins.length - 1)
      pins.forEach((boardPin, i) => {
        this.pinNumbers.set(boardPin, start + i)
        this.netOf[start + i] = this.nets.length
        this.x[start + i] = board.x[boardPin]
        this.y[start + i] = board.y[boardPin]
        this.cap[start + i] = Math.min(rules.degreeCap[boardPin], mostAtPin)
      })
      const chain = pins.length > 3 && pins.every((_, i) => this.cap[start + i] <= 2)
      // A chain is at most two paths from any source.
      const fed = chain
        ? rules.ofNet[boardNet].treeRules.map((rule) => 2 * (rule.longestPath ?? Infinity))
        : []
      longest += fed.reduce((a, b) => Math.min(a, b), (pins.length - 1) * across)
      this.nets.push({ start, end: (start += pins.length), chain })
    }
    this.beyondAnyLayout = 1.01 * longest || 1
    const own = boardNets.map((net) => rules.ofNet[net])
    this.required = own.flatMap((net) =>
      net.required.map(({ a, b }): [number, number] => [this.pin(a), this.pin(b)]),
    )
    this.treeRules = own.flatMap((net) =>
      net.treeRules.map((rule) => ({ rule, source: this.pin(rule.source) })),
    )
    this.hasPairRules =
      boardNets.length === 1 ? rules.pairRulesWithin(boardNets[0]).length > 0 : rules.pairRules.length > 0
  }

  get pinCount(): number {
    return this.boardPins.length
  }

  /** The number of wires in a layout. */
  get treeSize(): number {
    return this.boardPins.length - this.nets.length
  }

  /** The number of candidate wires. */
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

  length(a: number, b: number): number {
    return this.rules.routes.length(this.boardPins[a], this.boardPins[b])
  }

  allows(a: number, b: number): boolean {
    return this.rules.allows(this.boardPins[a], this.boardPins[b])
  }

  clashes(a: number, b: number, c: number, d: number): boolean {
    const { boardPins: pins, rules } = this
    return (
      rules.clashing(rules.routes.peek(pins[a], pins[b]), rules.routes.peek(pins[c], pins[d], 1)) !==
      undefined
    )
  }

  /** Wires by the group's numbers, in the board's canonical form. */
  found({ from, to }: Wiring): Found {
    const { board } = this.rules
    const keys = new Int32Array(from.length)
    for (let i = 0; i < keys.length; i++)
      keys[i] = board.wireKey(this.boardPins[from[i]], this.boardPins[to[i]])
    return foundFromKeys(this.rules.routes, keys)
  }

  /** Those of the board's wires that lie in the group, by the group's numbers. */
  within(keys: Iterable<number>): Wiring {
    const { pinCount } = this.rules.board
    const from: number[] = []
    const to: number[] = []
    for (const key of keys) {
      const a = this.pin(Math.floor(key / pinCount))
      if (a < 0) continue
      from.push(a)
      to.push(this.pin(key % pinCount))
    }
    return { from, to }
  }
}

import type { TreeRule } from '../constraints/rule.ts'
import type { Rulebook } from '../constraints/rulebook.ts'
import { InputError } from '../board/inputError.ts'
import type { Wire } from '../design/types.ts'
import { netLabel } from '../board/wording.ts'
import { DisjointSets } from '../trees/disjointSets.ts'

const ONLY_FORM = [0]

/**
 * One net of a board, with its pins numbered afresh from 0: its marked sources first, and then outwards from
 * the first source, or else row by row.
 */
export class Net {
  readonly rules: Rulebook
  readonly label: string
  /** The board's number of each pin, and the reverse. */
  readonly pins: number[]
  readonly numberOf: Map<number, number>
  readonly wireCount: number
  readonly required: [number, number][] = []
  /** Not wires: they make one vertex of the sources, so that each wiring is a spanning tree. */
  readonly sourceLinks: [number, number][]
  readonly treeRules: TreeRule[]
  /** Weights this close tie. Each of two may be out by the noise. */
  readonly tolerance: number

  constructor(rules: Rulebook, name: string) {
    const { board } = rules
    const { isSource, x, y } = board
    const net = board.netNames.indexOf(name)
    if (net < 0) throw new InputError(`there is no net ${JSON.stringify(name)}`)
    this.rules = rules
    this.label = netLabel(name)
    const sources = board.netSources[net]
    if (sources.length > 0 && rules.routes.cables.useful.length > 1) {
      throw new InputError(
        `in ${this.label} a wire's price depends on the load that it carries, so equally cheap wirings cannot be ` +
          'counted wire by wire; ask the search for more layouts, and those that tie come first',
      )
    }
    this.wireCount = board.wireCount(net)
    this.sourceLinks = sources.slice(1).map((_, i) => [0, i + 1])
    this.tolerance = Math.max(board.tolerance, 2 * board.noise)
    this.treeRules = rules.ofNet[net].treeRules
    const source = this.treeRules.at(0)?.sources[0]
    const reach = (pin: number): number => (source === undefined ? 0 : board.straightDistance(source, pin))
    this.pins = [...board.netPins[net]].sort(
      (a, b) => isSource[b] - isSource[a] || reach(a) - reach(b) || y[a] - y[b] || x[a] - x[b],
    )
    this.numberOf = new Map(this.pins.map((pin, number) => [pin, number]))
    for (const { a, b } of rules.ofNet[net].required)
      this.required.push([this.numberOf.get(a)!, this.numberOf.get(b)!])
  }

  isSource(pin: number): boolean {
    return this.rules.board.isSource[this.pins[pin]] === 1
  }

  sourcesJoined(): DisjointSets {
    const joined = new DisjointSets(this.pins.length)
    for (const [a, b] of this.sourceLinks) joined.union(a, b)
    return joined
  }

  allows(a: number, b: number): boolean {
    return !(this.isSource(a) && this.isSource(b)) && this.rules.allows(this.pins[a], this.pins[b])
  }

  /** The least that an allowed wire costs, as a length of plain wire: never less than its pins' distance. */
  weight(a: number, b: number): number {
    if (this.isSource(a) && this.isSource(b)) return Infinity
    if (this.rules.routes.oneForm) return this.allows(a, b) ? this.weightOf(a, b, 0) : Infinity
    return Math.min(...this.allowedForms(a, b).map((form) => this.weightOf(a, b, form)))
  }

  /** The forms in which an allowed wire has that weight. */
  tiedForms(a: number, b: number): number[] {
    if (this.rules.routes.oneForm) return ONLY_FORM
    const most = this.weight(a, b) + this.tolerance
    return this.allowedForms(a, b).filter((form) => this.weightOf(a, b, form) <= most)
  }

  /** No form of the wire is shorter. */
  leastLength(a: number, b: number): number {
    const { routes } = this.rules
    let least = Infinity
    for (let form = 0; form < routes.formCount(this.pins[a], this.pins[b]); form++)
      least = Math.min(least, routes.length(this.pins[a], this.pins[b], form))
    return least
  }

  id(pin: number): string {
    return this.rules.board.ids[this.pins[pin]]
  }

  /** With its pins in the design's order. */
  wire(a: number, b: number): Wire {
    return this.pins[a] < this.pins[b] ? [this.id(a), this.id(b)] : [this.id(b), this.id(a)]
  }

  private allowedForms(a: number, b: number): number[] {
    return this.rules.allowedForms(this.pins[a], this.pins[b])
  }

  private weightOf(a: number, b: number, form: number): number {
    const { routes } = this.rules
    const [from, to] = [this.pins[a], this.pins[b]]
    return routes.length(from, to, form) + routes.surcharge(from, to, form) / routes.cables.leastPrice
  }
}

import type { TreeRule } from '../constraints/rule.ts'
import type { Rulebook } from '../constraints/rulebook.ts'
import { InputError } from '../board/inputError.ts'
import type { Wire } from '../design/types.ts'
import { netLabel } from '../board/wording.ts'

/** One net of a board, with its pins numbered afresh from 0: outwards from its source, or else row by row. */
export class Net {
  readonly rules: Rulebook
  readonly label: string
  /** The board's number of each pin, and the reverse. */
  readonly pins: number[]
  readonly numberOf: Map<number, number>
  readonly required: [number, number][] = []
  readonly treeRules: TreeRule[]

  constructor(rules: Rulebook, name: string) {
    const { netNames, netOf, netPins, x, y } = rules.board
    if (!netNames.includes(name)) throw new InputError(`there is no net ${JSON.stringify(name)}`)
    this.rules = rules
    this.label = netLabel(name)
    const pins = netPins[netNames.indexOf(name)]
    this.treeRules = rules.treeRules.filter(({ sources: [source] }) => netOf[source] === netOf[pins[0]])
    const source = this.treeRules.at(0)?.sources[0]
    const reach = (pin: number): number =>
      source === undefined ? 0 : rules.board.straightDistance(source, pin)
    this.pins = [...pins].sort((a, b) => reach(a) - reach(b) || y[a] - y[b] || x[a] - x[b])
    this.numberOf = new Map(this.pins.map((pin, number) => [pin, number]))
    for (const { a, b } of rules.required.values()) {
      if (this.numberOf.has(a)) this.required.push([this.numberOf.get(a)!, this.numberOf.get(b)!])
    }
  }

  allows(a: number, b: number): boolean {
    return this.rules.allows(this.pins[a], this.pins[b])
  }

  distance(a: number, b: number): number {
    return this.rules.routes.length(this.pins[a], this.pins[b])
  }

  id(pin: number): string {
    return this.rules.board.ids[this.pins[pin]]
  }

  /** With its pins in the design's order. */
  wire(a: number, b: number): Wire {
    return this.pins[a] < this.pins[b] ? [this.id(a), this.id(b)] : [this.id(b), this.id(a)]
  }
}

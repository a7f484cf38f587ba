import type { Wiring } from '../../../board/board.ts'
import type { NetGroup } from '../../core/netGroup.ts'

/** A required wire counts as this many faults mended, so that no trade ever drops it. */
export const REQUIRED = 1024

/**
 * The wires that local search has met, numbered as they come. Any pair of pins can be asked for, and is
 * routed only then. The forms of a pair have consecutive numbers.
 */
export class WirePool {
  readonly netGroup: NetGroup
  readonly from: number[] = []
  readonly to: number[] = []
  readonly form: number[] = []
  readonly length: number[] = []
  /** In the cheapest cable. */
  readonly cost: number[] = []
  /** 1 or more if a rule bars it, less `REQUIRED` if one asks for it. */
  readonly fault: number[] = []
  /** The number after that of its pair's last form. */
  readonly end: number[] = []
  private readonly firstForms = new Map<number, number>()
  private readonly required: Set<number>
  private readonly pinCount: number

  constructor(netGroup: NetGroup) {
    this.netGroup = netGroup
    this.pinCount = netGroup.pinCount
    this.required = new Set(netGroup.required.map(([a, b]) => this.key(a, b)))
  }

  get count(): number {
    return this.from.length
  }

  /** The first form of the wire between two pins. */
  between(a: number, b: number): number {
    return this.firstForms.get(this.key(a, b)) ?? this.add(a, b)
  }

  pick(wires: ArrayLike<number>): Wiring {
    const picked = (values: number[]): number[] => Array.from(wires, (wire) => values[wire])
    return { from: picked(this.from), to: picked(this.to), form: picked(this.form) }
  }

  private key(a: number, b: number): number {
    return a < b ? a * this.pinCount + b : b * this.pinCount + a
  }

  /** A wire that is too long counts by the square of its length, so that it pays to split it step by step. */
  private faultOf(a: number, b: number, form: number): number {
    const { netGroup } = this
    if (netGroup.allowsForm(a, b, form)) return 0
    const constraint = netGroup.rules.barring(netGroup.route(a, b, form))?.constraint
    const excess =
      constraint?.kind === 'wireLength' && constraint.max ? netGroup.length(a, b, form) / constraint.max : 1
    return Math.max(1, Math.min(REQUIRED / 2, Math.floor(4 * excess ** 2) / 4))
  }

  private add(a: number, b: number): number {
    const { netGroup, count: first } = this
    const forms = netGroup.formCount(a, b)
    const credit = this.required.has(this.key(a, b)) ? REQUIRED : 0
    for (let form = 0; form < forms; form++) {
      this.from.push(a)
      this.to.push(b)
      this.form.push(form)
      this.length.push(netGroup.length(a, b, form))
      this.cost.push(netGroup.leastCost(a, b, form))
      this.fault.push(this.faultOf(a, b, form) - credit)
      this.end.push(first + forms)
    }
    this.firstForms.set(this.key(a, b), first)
    return first
  }
}

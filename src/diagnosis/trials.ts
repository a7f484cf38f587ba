import { Inspector } from '../constraints/inspector.ts'
import { Rulebook } from '../constraints/rulebook.ts'
import type { Constraint, Design, Wire } from '../design/types.ts'
import { quickProof } from '../search/quickProofs/quickProof.ts'
import { Search } from '../search/search.ts'
import type { Deadline } from './deadline.ts'

/** `feasible` means that a valid layout is in hand, and `infeasible` that it is proven that there is none. */
export type Outcome = 'feasible' | 'infeasible' | 'unknown'

const LAYOUTS_KEPT = 4
const SLICE_MILLISECONDS = 5

/** Finds out whether a design's pins can be wired under other lists of constraints. */
export class Trials {
  readonly design: Design
  /** The latest layouts found, newest first. One trial is much like the last, so they often settle it. */
  private layouts: Wire[][] = []

  constructor(design: Design) {
    this.design = design
  }

  outcome(constraints: Constraint[], deadline: Deadline): Outcome {
    if (deadline.passed) return 'unknown'
    const design = { ...this.design, constraints }
    if (this.isAlreadyWired(design)) return 'feasible'
    const search = new Search(design)
    do search.run({ milliseconds: SLICE_MILLISECONDS })
    while (search.progress().status === 'unknown' && !deadline.passed)
    const { status, layouts } = search.report()
    if (status === 'unknown' || status === 'infeasible') return status
    this.layouts = [layouts[0].wires, ...this.layouts].slice(0, LAYOUTS_KEPT)
    return 'feasible'
  }

  quickReason(constraints: Constraint[], deadline: Deadline): string | undefined {
    const proof = quickProof(new Rulebook({ ...this.design, constraints }))
    while (!deadline.passed) {
      const step = proof.next()
      if (step.done) return step.value
    }
    return undefined
  }

  private isAlreadyWired(design: Design): boolean {
    if (this.layouts.length === 0) return false
    const rules = new Rulebook(design)
    const inspector = new Inspector(rules)
    return this.layouts.some((wires) => inspector.passes(rules.board.wiring(wires)))
  }
}

import { Inspector } from '../constraints/inspector.ts'
import { Rulebook } from '../constraints/rulebook.ts'
import { spanningFault } from '../constraints/violations.ts'
import type { Constraint, Design, Layout } from '../design/types.ts'
import { isObstacle } from '../search/quickProofs/proof.ts'
import { quickProof } from '../search/quickProofs/quickProof.ts'
import { Search } from '../search/search.ts'
import type { Deadline } from './deadline.ts'
import type { DesignChange } from './types.ts'

/** `feasible` means that a valid layout is in hand, and `infeasible` that it is proven that there is none. */
export type Outcome = 'feasible' | 'infeasible' | 'unknown'

const LAYOUTS_KEPT = 4
const SLICE_MILLISECONDS = 5

/**
 * Whether the candidate wires depend on the constraint. Switching off any other only allows more layouts, but
 * without this one a wire takes another route, which may clash where the old one did not.
 */
export function shapesRoutes({ routing = 'straight' }: Design, constraint: Constraint): boolean {
  return routing !== 'straight' && isObstacle(constraint)
}

/** Finds out whether a design can be wired after a change. */
export class Trials {
  readonly design: Design
  /** The latest layouts found, newest first. One trial is much like the last, so they often settle it. */
  private layouts: Layout[] = []

  constructor(design: Design) {
    this.design = design
  }

  outcome(change: DesignChange, deadline: Deadline): Outcome {
    const trial = this.start(change)
    while (!deadline.passed) {
      const { done, value } = trial.next()
      if (done) return value
    }
    return 'unknown'
  }

  /** A trial that goes on for a few milliseconds at each step. */
  *start(change: DesignChange): Generator<void, Outcome> {
    const design = { ...this.design, ...change }
    if (this.isAlreadyWired(design)) return 'feasible'
    const search = new Search(design)
    for (;;) {
      search.run({ milliseconds: SLICE_MILLISECONDS })
      const { status } = search.progress()
      if (status === 'infeasible') return status
      if (status !== 'unknown') break
      yield
    }
    this.layouts = [search.report().layouts[0], ...this.layouts].slice(0, LAYOUTS_KEPT)
    return 'feasible'
  }

  quickReason(change: DesignChange, deadline: Deadline): string | undefined {
    const proof = quickProof(new Rulebook({ ...this.design, ...change }))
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
    return this.layouts.some((layout) => {
      const wiring = rules.routes.wiring(layout)
      return !spanningFault(rules.board, wiring) && inspector.passes(wiring)
    })
  }
}

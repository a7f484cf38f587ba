import { finish, type Steps } from '../../src/board/steps.ts'
import { pacer } from '../ui/pacer.ts'

export interface Recipe<Input, Output> {
  input(): Input
  /** It may take from the `last` output whatever still holds. */
  work(input: Input, last?: Output): Steps<Output>
  /** Whether an output can stand in while that of a newer input is being made. */
  standsIn(last: Output, input: Input): boolean
}

/** A derived value that takes long to make. During a gesture, the last one stays until the next is ready. */
export class Gradual<Input, Output> {
  private made?: { input: Input; output: Output }
  /** The work under way. It is not started again for a newer input, or it might never end. */
  private making?: Steps<Output>
  private arrivals = $state(0)
  private readonly recipe: Recipe<Input, Output>

  private readonly input = $derived.by(() => this.recipe.input())
  readonly value = $derived.by((): Output => {
    const { input, made, recipe } = this
    void this.arrivals
    if (made && made.input === input) return made.output
    if (made && pacer.isPacing && recipe.standsIn(made.output, input)) {
      if (!this.making) void this.make(input, recipe.work(input, made.output))
      return made.output
    }
    this.making = undefined
    this.made = { input, output: finish(recipe.work(input, made?.output)) }
    return this.made.output
  })

  constructor(recipe: Recipe<Input, Output>) {
    this.recipe = recipe
  }

  private async make(input: Input, steps: Steps<Output>): Promise<void> {
    this.making = steps
    const output = await pacer.run(steps)
    if (this.making !== steps) return
    this.making = undefined
    this.made = { input, output }
    this.arrivals++
  }
}

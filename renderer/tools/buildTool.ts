import type { Wire } from '../../src/design/types.ts'
import { selectionFor } from './selectTool.ts'
import type { Pointer, Tool, ToolContext } from './tool.ts'

/** At the bench nothing can be moved by a slip: a click finds a wire, and a double click ticks it off. */
export class BuildTool implements Tool {
  private readonly context: ToolContext
  private readonly ontick: (wire: Wire) => void

  constructor(context: ToolContext, ontick: (wire: Wire) => void) {
    this.context = context
    this.ontick = ontick
  }

  down({ at }: Pointer): void {
    const hit = this.context.hit(at)
    this.context.doc.selection = selectionFor(hit?.kind === 'area' ? undefined : hit)
  }

  doubleClick({ at }: Pointer): void {
    const hit = this.context.hit(at)
    if (hit?.kind === 'wire') this.ontick(hit.wire)
  }
}

import type { Point } from '../../src/design/types.ts'
import { isDrag, type Pointer, type Tool, type ToolContext } from './tool.ts'

/** Takes two points on the photo. They never snap: the photo is not on the grid yet. */
export class ScaleTool implements Tool {
  private first?: Point
  private readonly context: ToolContext
  private readonly onmeasured: (points: [Point, Point]) => void

  constructor(context: ToolContext, onmeasured: (points: [Point, Point]) => void) {
    this.context = context
    this.onmeasured = onmeasured
  }

  down({ at }: Pointer): void {
    this.first ??= at
  }

  move({ at }: Pointer): void {
    this.context.show(
      this.first ? { lines: [[this.first, at]], caption: 'Second point' } : { caption: 'First point' },
    )
  }

  up({ at }: Pointer): void {
    if (!this.first || !isDrag(this.context, this.first, at)) return
    const points: [Point, Point] = [this.first, at]
    this.context.finish()
    this.onmeasured(points)
  }

  cancel(): boolean {
    const wasBusy = this.first !== undefined
    this.first = undefined
    return wasBusy
  }
}

import type { Point } from '../../src/design/types.ts'
import type { Courses } from './courses.ts'
import { screenX, screenY, type View } from './view.ts'

/** One path of thousands of pieces takes far longer to fill than many short ones. */
const PIECES_A_PATH = 64

/** Strokes lines of the design in the context's present style, and leaves out the pieces that are out of view. */
export class Pen {
  private x = 0
  private y = 0
  private isDown = false
  private pieces = 0
  private readonly context: CanvasRenderingContext2D
  private readonly view: View
  private readonly margin: number

  constructor(context: CanvasRenderingContext2D, view: View, margin: number) {
    this.context = context
    this.view = view
    this.margin = margin
    context.beginPath()
  }

  path(points: Point[]): void {
    this.moveTo(points[0][0], points[0][1])
    for (let i = 1; i < points.length; i++) this.lineTo(points[i][0], points[i][1])
  }

  course({ x, y, starts }: Courses, wire: number): void {
    this.moveTo(x[starts[wire]], y[starts[wire]])
    for (let i = starts[wire] + 1; i < starts[wire + 1]; i++) this.lineTo(x[i], y[i])
  }

  /** Strokes what has been traced so far. */
  flush(): void {
    this.context.stroke()
    this.context.beginPath()
    this.pieces = 0
  }

  private moveTo(x: number, y: number): void {
    if (this.pieces >= PIECES_A_PATH) this.flush()
    this.x = screenX(this.view, x)
    this.y = screenY(this.view, y)
    this.isDown = false
  }

  private lineTo(designX: number, designY: number): void {
    const { context, view, margin } = this
    const x = screenX(view, designX)
    const y = screenY(view, designY)
    const isInView =
      Math.max(this.x, x) >= -margin &&
      Math.min(this.x, x) <= view.width + margin &&
      Math.max(this.y, y) >= -margin &&
      Math.min(this.y, y) <= view.height + margin
    if (isInView) {
      if (!this.isDown) context.moveTo(this.x, this.y)
      context.lineTo(x, y)
      this.pieces++
    }
    this.isDown = isInView
    this.x = x
    this.y = y
  }
}

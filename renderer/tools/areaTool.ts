import { addConstraint, rectangle } from '../../src/design/edits/constraints.ts'
import { distance } from '../../src/design/edits/edit.ts'
import type { Point } from '../../src/design/types.ts'
import { NOTHING } from '../state/selection.ts'
import { areaName, isDrag, type Pointer, type Tool, type ToolContext } from './tool.ts'

const CLOSING_PIXELS = 7

/**
 * Draws a keep-out or a keep-in. A drag draws a rectangle. Clicks draw a polygon, which a click on its first
 * or last corner closes.
 */
export class AreaTool implements Tool {
  private corners: Point[] = []
  /** The press that began the shape, until it is released. */
  private firstPress?: Point
  private readonly context: ToolContext

  constructor(context: ToolContext) {
    this.context = context
  }

  down(pointer: Pointer): void {
    const { corners, context } = this
    const place = context.snap(pointer)
    const isAt = (corner: Point): boolean =>
      distance(corner, place) === 0 || distance(corner, pointer.at) < CLOSING_PIXELS * context.pixel
    if (corners.length === 0) this.firstPress = pointer.at
    if (corners.length === 0 || !(isAt(corners[0]) || isAt(corners.at(-1)!))) corners.push(place)
    else if (corners.length >= 3) return this.close(corners)
    this.move(pointer)
  }

  move(pointer: Pointer): void {
    const place = this.context.snap(pointer)
    const area = this.isDragged(pointer) ? rectangle(this.corners[0], place) : [...this.corners, place]
    this.context.show({ area })
  }

  up(pointer: Pointer): void {
    const isDragged = this.isDragged(pointer)
    this.firstPress = undefined
    if (!isDragged) return
    const [from, to] = [this.corners[0], this.context.snap(pointer)]
    // A drag along one grid line encloses nothing, so it starts a polygon.
    if (from[0] !== to[0] && from[1] !== to[1]) this.close(rectangle(from, to))
    else this.down(pointer)
  }

  cancel(): boolean {
    const wasBusy = this.corners.length > 0
    this.corners = []
    this.firstPress = undefined
    return wasBusy
  }

  private isDragged({ at }: Pointer): boolean {
    return this.firstPress !== undefined && isDrag(this.context, this.firstPress, at)
  }

  private close(polygon: Point[]): void {
    const select = { ...NOTHING, constraint: this.context.doc.design.constraints.length }
    this.cancel()
    const kind = this.context.options.area
    this.context.edit(`Draw a ${areaName(kind)}`, (design) => addConstraint(design, { kind, polygon }), {
      select,
    })
    this.context.finish()
  }
}

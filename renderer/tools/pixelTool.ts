import { InputError } from '../../src/board/inputError.ts'
import { plural } from '../../src/board/wording.ts'
import { distance } from '../../src/design/edits/edit.ts'
import { arcPattern, circlePattern, linePattern } from '../../src/design/edits/patterns.ts'
import { makePin, nameSource } from '../../src/design/edits/pins.ts'
import { lengthText, trimmed } from '../../src/design/figures.ts'
import type { Point } from '../../src/design/types.ts'
import { isDrag, type Pointer, type Tool, type ToolContext } from './tool.ts'

/**
 * Spaces pixels along a curve, by a drag or two clicks: from end to end of a line, or from a circle's centre
 * to its first pixel. An arc is drawn as a line, and then bent by one more click.
 */
export class PixelTool implements Tool {
  private start?: { pressed: Point; from: Point; to?: Point }
  private readonly context: ToolContext

  constructor(context: ToolContext) {
    this.context = context
  }

  down(pointer: Pointer): void {
    this.start ??= { pressed: pointer.at, from: this.context.snap(pointer) }
    this.move(pointer)
  }

  move(pointer: Pointer): void {
    const { context } = this
    try {
      const pins = this.places(pointer)
      const apart =
        pins.length > 1 && trimmed(lengthText(distance(pins[0], pins[1]), context.doc.design.units))
      context.show({ pins, caption: apart ? `${plural(pins.length, 'pixel')}, ${apart} apart` : undefined })
    } catch (error) {
      if (!(error instanceof InputError)) throw error
      context.show({ caption: error.message })
    }
  }

  up(pointer: Pointer): void {
    const { start, context } = this
    if (!start) return
    if (!start.to) {
      if (!isDrag(context, start.pressed, pointer.at) || distance(start.from, context.snap(pointer)) === 0)
        return
      if (context.options.curve === 'arc') return void (start.to = context.snap(pointer))
    }
    context.show(undefined)
    context.addPins('Place pixels', ({ pins }) => {
      const nextName = nameSource(pins)
      return this.places(pointer).map((at) => makePin(nextName('P'), at, context.options.net))
    })
    this.cancel()
  }

  cancel(): boolean {
    const wasBusy = this.start !== undefined
    this.start = undefined
    return wasBusy
  }

  private places(pointer: Pointer): Point[] {
    const { options } = this.context
    const place = this.context.snap(pointer)
    const { from = place, to } = this.start ?? {}
    if (to) return arcPattern(from, place, to, options)
    return (options.curve === 'circle' ? circlePattern : linePattern)(from, place, options)
  }
}

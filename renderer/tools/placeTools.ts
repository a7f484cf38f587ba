import { unconnected } from '../../src/design/edits/nets.ts'
import { dipPattern, gridPattern, rowPattern } from '../../src/design/edits/patterns.ts'
import { makePin, nameSource } from '../../src/design/edits/pins.ts'
import { InputError } from '../../src/board/inputError.ts'
import type { Design, Pin, Point } from '../../src/design/types.ts'
import { plural } from '../../src/board/wording.ts'
import { SelectTool } from './selectTool.ts'
import { type Ghost, isDrag, type Pointer, type Tool, type ToolContext, type ToolOptions } from './tool.ts'

/** Whether pins that are given no net each go their own way: a panel's terminals do, and a board's headers. */
export function startsUnconnected({ bench }: Design, isPattern: boolean): boolean {
  return bench?.trade === 'panel' || (isPattern && bench?.trade === 'board')
}

/** Each click places one pin. A pin that is already there can be dragged, with no change of tool. */
export class PinTool implements Tool {
  private holding?: SelectTool
  private readonly context: ToolContext

  constructor(context: ToolContext) {
    this.context = context
  }

  down(pointer: Pointer): void {
    const { context } = this
    if (context.hit(pointer.at)?.kind === 'pin') {
      this.holding = new SelectTool(context)
      return this.holding.down(pointer)
    }
    const [x, y] = context.snap(pointer)
    // A double click must not hide one pin under another.
    if (context.doc.design.pins.some((pin) => pin.x === x && pin.y === y)) return
    context.addPins('Place a pin', (design) => {
      const { net } = context.options
      const made = [makePin(nameSource(design.pins)('P'), [x, y], net)]
      return net === '' && startsUnconnected(design, false) ? unconnected(made, design.pins) : made
    })
  }

  move(pointer: Pointer): void {
    const { context } = this
    if (this.holding) this.holding.move(pointer)
    else context.show(context.hit(pointer.at)?.kind === 'pin' ? undefined : { pins: [context.snap(pointer)] })
  }

  up(pointer: Pointer): void {
    this.holding?.up(pointer)
    this.holding = undefined
  }

  cancel(): boolean {
    const { holding } = this
    this.holding = undefined
    return holding?.cancel() ?? false
  }
}

export interface Pattern {
  label: string
  /** Of the part's name, as in U1.14. */
  prefix: string
  /** A package's pins start unconnected. */
  isPackage?: true
  lay(from: Point, to: Point, options: ToolOptions): Required<Pick<Ghost, 'pins' | 'caption'>>
}

export const ROW: Pattern = {
  label: 'Place a row',
  prefix: 'J',
  lay(from, to, { pitch }) {
    const pins = rowPattern(from, to, pitch)
    return { pins, caption: plural(pins.length, 'pin') }
  },
}

export const GRID: Pattern = {
  label: 'Place a grid',
  prefix: 'G',
  lay(from, to, { pitch }) {
    const rows = gridPattern(from, to, pitch)
    return { pins: rows.flat(), caption: `${rows[0].length} × ${rows.length}` }
  },
}

export const DIP: Pattern = {
  label: 'Place a DIP package',
  prefix: 'U',
  isPackage: true,
  lay(from, to, { pitch, dipPins, dipWidth }) {
    const pins = dipPattern(from, to, { pins: dipPins, pitch, width: dipWidth })
    return { pins, caption: `DIP-${pins.length}` }
  },
}

/** Lays a pattern by a drag, or by a click at each end. One click is enough for a package. */
export class PatternTool implements Tool {
  private start?: { pressed: Point; from: Point }
  private readonly context: ToolContext
  private readonly pattern: Pattern

  constructor(context: ToolContext, pattern: Pattern) {
    this.context = context
    this.pattern = pattern
  }

  down(pointer: Pointer): void {
    this.start ??= { pressed: pointer.at, from: this.context.snap(pointer) }
    this.move(pointer)
  }

  move(pointer: Pointer): void {
    const to = this.context.snap(pointer)
    try {
      const ghost = this.pattern.lay(this.start?.from ?? to, to, this.context.options)
      this.context.show(this.start || this.pattern.isPackage ? ghost : { pins: ghost.pins })
    } catch (error) {
      if (!(error instanceof InputError)) throw error
      this.context.show({ caption: error.message })
    }
  }

  up(pointer: Pointer): void {
    const { start, context, pattern } = this
    if (!start || !(pattern.isPackage || isDrag(context, start.pressed, pointer.at))) return
    this.start = undefined
    context.show(undefined)
    context.addPins(pattern.label, (design) => this.pins(design, start.from, context.snap(pointer)))
  }

  cancel(): boolean {
    const wasBusy = this.start !== undefined
    this.start = undefined
    return wasBusy
  }

  private pins(design: Design, from: Point, to: Point): Pin[] {
    const { options } = this.context
    const part = nameSource(design.pins)(this.pattern.prefix)
    const pins = this.pattern
      .lay(from, to, options)
      .pins.map((at, i) => makePin(`${part}.${i + 1}`, at, options.net))
    const isHeader = options.net === '' && startsUnconnected(design, true)
    return this.pattern.isPackage || isHeader ? unconnected(pins, design.pins) : pins
  }
}

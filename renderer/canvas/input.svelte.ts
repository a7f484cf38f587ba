import { offset, snapped } from '../../src/design/edits/edit.ts'
import type { Point } from '../../src/design/types.ts'
import { isMac } from '../commands/shortcuts.ts'
import type { CanvasState } from '../state/canvas.svelte.ts'
import type { Pointer } from '../tools/tool.ts'
import { pacer } from '../ui/pacer.ts'
import { panned, toDesign } from './view.ts'

const ARROWS: Record<string, Point> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
}
const PIXELS_A_LINE = 16
const HOVERING_TOOLS = ['select', 'wire', 'build']

/** Turns the canvas's DOM events into moves of the view and calls of the tool. */
export class CanvasInput {
  /** The pixel that a pan last reached. */
  panning = $state.raw<Point>()
  spaceHeld = $state(false)
  private pressed = false
  private readonly canvas: CanvasState

  constructor(canvas: CanvasState) {
    this.canvas = canvas
  }

  pointerDown(event: PointerEvent): void {
    const { canvas } = this
    const isRightClick = event.button > 1 || (event.ctrlKey && isMac())
    if (isRightClick || !event.isPrimary) return
    const surface = event.currentTarget as HTMLElement
    // A field that is being edited must commit before the selection changes under it.
    surface.focus()
    surface.setPointerCapture(event.pointerId)
    this.keepPace()
    if (event.button === 1 || this.spaceHeld || canvas.toolName === 'pan') {
      this.panning = pixelOf(event)
      return event.preventDefault()
    }
    this.pressed = true
    canvas.tool.down?.(this.track(event))
  }

  pointerMove(event: PointerEvent): void {
    const { canvas, panning } = this
    if (!event.isPrimary) return
    if (panning || this.pressed) this.keepPace()
    if (panning) {
      this.panning = pixelOf(event)
      canvas.view = panned(canvas.view, offset(panning, this.panning))
    } else {
      this.moveTo(this.track(event))
    }
  }

  pointerUp(event: PointerEvent): void {
    if (this.pressed) this.canvas.tool.up?.(this.track(event))
    this.pressed = false
    this.panning = undefined
  }

  pointerCancel(): void {
    this.pressed = false
    this.panning = undefined
    this.canvas.cancelGesture()
  }

  pointerLeave(): void {
    this.canvas.pointer = this.canvas.hover = this.canvas.ghost = undefined
  }

  doubleClick(event: MouseEvent): void {
    this.canvas.tool.doubleClick?.(this.track(event))
  }

  /** The wheel and a pinch zoom at the pointer. Shift, or a sideways swipe, pans. */
  wheel(event: WheelEvent): void {
    const { canvas } = this
    event.preventDefault()
    this.keepPace()
    const unit = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : PIXELS_A_LINE
    const [dx, dy] = [event.deltaX * unit, event.deltaY * unit]
    if (event.shiftKey || Math.abs(dx) > Math.abs(dy)) canvas.view = panned(canvas.view, [-dx, -dy])
    else
      canvas.zoom(
        Math.exp(Math.max(-0.5, Math.min(0.5, -dy * (event.ctrlKey ? 0.01 : 0.002)))),
        pixelOf(event),
      )
  }

  /** Arrows nudge the selection, or else move a crosshair at which Enter clicks, so every tool has keys. */
  keyDown(event: KeyboardEvent): void {
    const { canvas } = this
    const arrow = ARROWS[event.key]
    const hasCommandKey = event.ctrlKey || event.metaKey
    if (arrow && hasCommandKey) canvas.view = panned(canvas.view, [-80 * arrow[0], -80 * arrow[1]])
    else if (arrow) this.arrow(arrow, event)
    else if (event.key === 'Enter' && !hasCommandKey)
      this.click({ at: this.crosshair(), shift: event.shiftKey, alt: event.altKey })
    else if (event.key === ' ') this.spaceHeld = true
    else return
    event.preventDefault()
  }

  keyUp(event: KeyboardEvent): void {
    if (event.key === ' ') this.spaceHeld = false
  }

  /** Call before each step of a gesture. A small design leaves time enough for everything. */
  private keepPace(): void {
    if (this.canvas.picture.isLarge) pacer.noteGesture()
  }

  private arrow([dx, dy]: Point, { shiftKey, altKey, repeat }: KeyboardEvent): void {
    const { canvas } = this
    const step = canvas.gridStep * (shiftKey ? 10 : altKey ? 0.1 : 1)
    const by: Point = [dx * step * (canvas.view.mirrored ? -1 : 1), dy * step]
    if (this.pressed || (canvas.toolName === 'select' && canvas.nudge(by, repeat))) return
    const [x, y] = this.crosshair()
    const at: Point = [x + by[0], y + by[1]]
    canvas.pointer = { at, byKeyboard: true }
    canvas.reveal(at)
    this.moveTo(canvas.pointer)
  }

  private crosshair(): Point {
    const { pointer, view, gridStep } = this.canvas
    return pointer?.byKeyboard ? pointer.at : snapped(pointer?.at ?? view.centre, gridStep)
  }

  private click(pointer: Pointer): void {
    const { canvas } = this
    const { tool } = canvas
    canvas.pointer = { at: pointer.at, byKeyboard: true }
    tool.down?.(pointer)
    tool.up?.(pointer)
  }

  private moveTo(pointer: Pointer): void {
    const { canvas } = this
    const hovers = HOVERING_TOOLS.includes(canvas.toolName) && (!this.pressed || canvas.toolName === 'wire')
    const hit = hovers ? canvas.hit(pointer.at) : undefined
    canvas.hover = canvas.toolName === 'wire' && hit?.kind !== 'pin' ? undefined : hit
    canvas.tool.move?.(pointer)
  }

  private track(event: MouseEvent): Pointer {
    const at = toDesign(this.canvas.view, pixelOf(event))
    return (this.canvas.pointer = { at, shift: event.shiftKey, alt: event.altKey })
  }
}

/** Where on the canvas an event took place. */
export function pixelOf({ currentTarget, clientX, clientY }: MouseEvent): Point {
  const { left, top } = (currentTarget as HTMLElement).getBoundingClientRect()
  return [clientX - left, clientY - top]
}

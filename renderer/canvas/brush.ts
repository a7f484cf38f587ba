import type { Board } from '../../src/board/board.ts'
import type { Point } from '../../src/design/types.ts'
import type { Palette } from './palette.ts'
import type { Pairs } from './scene.ts'
import { screenX, screenY, toScreen, type View } from './view.ts'

/** One path of thousands of pieces takes far longer to fill than many short ones. */
const PIECES_A_PATH = 64
/** Many pins of a smaller radius are drawn as squares, which look the same and cost less. */
const LEAST_ROUND = 2.25
const MANY_PINS = 500

export interface Line {
  color: string
  width: number
  dash?: number[]
  alpha?: number
}

/** Draws a design's things in pixels, so that lines and text keep their size at any zoom. */
export class Brush {
  readonly context: CanvasRenderingContext2D
  readonly view: View
  readonly palette: Palette
  /** How many pixels usually lie between neighbouring pins. */
  readonly roominess: number
  readonly pinRadius: number
  /** The weight and size in use. */
  font = ''

  constructor(context: CanvasRenderingContext2D, view: View, palette: Palette, pinSpacing: number) {
    this.context = context
    this.view = view
    this.palette = palette
    this.roominess = pinSpacing * view.scale
    this.pinRadius = Math.min(5.5, Math.max(1.25, this.roominess * 0.28))
  }

  isVisible(x: number, y: number, margin: number): boolean {
    return x > -margin && y > -margin && x < this.view.width + margin && y < this.view.height + margin
  }

  useLine({ color, width, dash = [], alpha = 1 }: Line): void {
    const { context } = this
    context.strokeStyle = color
    context.lineWidth = width
    context.lineCap = dash.length > 0 || width < 2 ? 'butt' : 'round'
    context.lineJoin = 'round'
    context.globalAlpha = alpha
    context.setLineDash(dash)
  }

  useFill(color: string, alpha = 1): void {
    this.context.fillStyle = color
    this.context.globalAlpha = alpha
  }

  useFont(size: number, weight: number, align: CanvasTextAlign): void {
    this.font = `${weight} ${size}px`
    this.context.font = `${this.font} ${this.palette.font}`
    this.context.textAlign = align
    this.context.textBaseline = 'middle'
  }

  /** Begins a path through points of the design. */
  trace(points: Point[], closed: boolean): void {
    this.context.beginPath()
    for (const point of points) this.context.lineTo(...toScreen(this.view, point))
    if (closed) this.context.closePath()
  }

  strokeWires({ x, y }: Board, wires: Pairs, line: Line): void {
    const { context, view } = this
    const margin = line.width
    this.useLine(line)
    context.beginPath()
    for (let i = 0, drawn = 0; i < wires.length; i += 2) {
      const x1 = screenX(view, x[wires[i]])
      const y1 = screenY(view, y[wires[i]])
      const x2 = screenX(view, x[wires[i + 1]])
      const y2 = screenY(view, y[wires[i + 1]])
      if (Math.max(x1, x2) < -margin || Math.min(x1, x2) > view.width + margin) continue
      if (Math.max(y1, y2) < -margin || Math.min(y1, y2) > view.height + margin) continue
      context.moveTo(x1, y1)
      context.lineTo(x2, y2)
      if (++drawn % PIECES_A_PATH > 0) continue
      context.stroke()
      context.beginPath()
    }
    context.stroke()
  }

  fillPins(board: Board, pins: number[], radius: number): void {
    const isSquare = radius < LEAST_ROUND && board.pinCount > MANY_PINS
    for (const pin of pins) {
      const x = screenX(this.view, board.x[pin])
      const y = screenY(this.view, board.y[pin])
      if (!isSquare) this.fillDisc(x, y, radius)
      else if (this.isVisible(x, y, radius))
        this.context.fillRect(x - radius, y - radius, 2 * radius, 2 * radius)
    }
  }

  /** At a pixel. */
  fillDisc(x: number, y: number, radius: number): void {
    const { context } = this
    if (!this.isVisible(x, y, radius)) return
    context.beginPath()
    context.arc(x, y, radius, 0, 2 * Math.PI)
    context.fill()
  }

  /** An SVG path about the origin, at a pixel. */
  strokeGlyph(glyph: Path2D, x: number, y: number): void {
    this.context.translate(x, y)
    this.context.stroke(glyph)
    this.context.translate(-x, -y)
  }

  /** Text at a pixel, with a rim that lifts it off the wires. */
  write(text: string, x: number, y: number, color: string): void {
    this.useLine({ color: this.palette.canvas, width: 3, alpha: 0.85 })
    this.context.strokeText(text, x, y)
    this.useFill(color)
    this.context.fillText(text, x, y)
  }
}

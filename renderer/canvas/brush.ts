import type { Board } from '../../src/board/board.ts'
import type { Point } from '../../src/design/types.ts'
import type { Courses } from './courses.ts'
import type { Palette } from './palette.ts'
import { Pen } from './pen.ts'
import { screenX, screenY, toScreen, type View } from './view.ts'

/** Many pins of a smaller radius are drawn as squares, which look the same and cost less. */
const LEAST_ROUND = 2.25
const MANY_PINS = 500
const GLYPH_REACH = 12

export interface Line {
  color: string
  width: number
  dash?: number[]
  alpha?: number
}

/** In pixels, as is the room between neighbouring pins. */
export const pinRadiusFor = (roominess: number): number => Math.min(5.5, Math.max(1.25, roominess * 0.28))
export const wireWidthFor = (pinRadius: number): number =>
  pinRadius < 2 ? 1 : Math.min(2.25, pinRadius * 0.55)

/** How many pixels a part's body reaches beyond its pins; 0 where pins are too small for bodies to be drawn. */
export function bodyMargin(roominess: number): number {
  const pinRadius = pinRadiusFor(roominess)
  return pinRadius < 1.5 ? 0 : pinRadius + Math.min(4, roominess / 6)
}

/** Draws a design's things in pixels, so that lines and text keep their size at any zoom. */
export class Brush {
  readonly context: CanvasRenderingContext2D
  readonly view: View
  readonly palette: Palette
  /** How many pixels usually lie between neighbouring pins. */
  readonly roominess: number
  readonly pinRadius: number

  constructor(context: CanvasRenderingContext2D, view: View, palette: Palette, pinSpacing: number) {
    this.context = context
    this.view = view
    this.palette = palette
    this.roominess = pinSpacing * view.scale
    this.pinRadius = pinRadiusFor(this.roominess)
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
    this.context.font = `${weight} ${size}px ${this.palette.font}`
    this.context.textAlign = align
    this.context.textBaseline = 'middle'
  }

  /** Begins a path through points of the design. */
  trace(points: Point[], closed: boolean): void {
    this.context.beginPath()
    for (const point of points) this.context.lineTo(...toScreen(this.view, point))
    if (closed) this.context.closePath()
  }

  strokePaths(paths: Point[][], line: Line): void {
    const pen = this.penFor(line)
    for (const path of paths) pen.path(path)
    pen.flush()
  }

  /** A wire that is among the `parted` is drawn as its pieces there. */
  strokeCourses(
    courses: Courses,
    wires: number[],
    line: Line,
    parted: ({ pieces: Point[][] } | undefined)[] = [],
  ): void {
    const pen = this.penFor(line)
    for (const wire of wires) {
      const pieces = parted[wire]?.pieces
      if (pieces) for (const piece of pieces) pen.path(piece)
      else pen.course(courses, wire)
    }
    pen.flush()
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

  /** As `strokeGlyph`, turned by so many radians. */
  fillGlyph(glyph: Path2D, x: number, y: number, angle = 0): void {
    const { context } = this
    if (!this.isVisible(x, y, GLYPH_REACH)) return
    context.save()
    context.translate(x, y)
    context.rotate(angle)
    context.fill(glyph)
    context.restore()
  }

  /** Text at a pixel, with a rim that lifts it off the wires. */
  write(text: string, x: number, y: number, color: string): void {
    this.useLine({ color: this.palette.canvas, width: 3, alpha: 0.85 })
    this.context.strokeText(text, x, y)
    this.useFill(color)
    this.context.fillText(text, x, y)
  }

  private penFor(line: Line): Pen {
    this.useLine(line)
    return new Pen(this.context, this.view, line.width)
  }
}

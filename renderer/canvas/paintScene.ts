import { finish } from '../../src/board/steps.ts'
import { type Part, rimOf } from '../../src/design/parts.ts'
import { annotate, type Annotated, type Annotations } from './annotations.ts'
import { bodyMargin, type Brush } from './brush.ts'
import { MOST_NEW_NAMES, NameWidths } from './nameWidths.ts'
import { paintArrows, paintLabels } from './paintAnnotations.ts'
import { paintAreas } from './paintAreas.ts'
import { paintPins } from './paintPins.ts'
import { MOST_BADGES, WirePainter } from './paintWires.ts'
import { MOST_NUMBERED_VIOLATIONS, type Scene } from './scene.ts'
import type { Strokes } from './strokes.ts'
import { ring } from './symbols.ts'
import { toScreen } from './view.ts'

/** A narrower halo would hide behind its wire or pin. */
const LEAST_HALO_PIXELS = 4

export interface Painting extends Annotated {
  strokes: Strokes
  showHalo: boolean
  /** Absent, if there is time to place them in this frame. */
  annotations?: Annotations
}

/** Tells whether the picture needs another frame to be complete. */
export function paintScene(brush: Brush, painting: Painting): boolean {
  const { scene, strokes, parts, showHalo } = painting
  const widths = new NameWidths(brush, MOST_NEW_NAMES)
  const { arrows, labels } = painting.annotations ?? finish(annotate(brush, painting, widths))
  const wires = new WirePainter(brush, scene, strokes)
  paintParts(brush, scene, parts)
  paintAreas(brush, scene.design)
  if (showHalo) paintHalos(brush, scene)
  wires.paintLines()
  paintArrows(brush, scene, strokes, arrows)
  paintPins(brush, scene)
  wires.paintBadges()
  paintLabels(brush, scene, labels)
  paintViolations(brush, scene)
  return widths.deferred
}

function paintParts(brush: Brush, { board }: Scene, parts: Part[]): void {
  const color = brush.palette['canvas-part']
  const width = 2 * bodyMargin(brush.roominess)
  if (width === 0) return
  for (const { pins } of parts) {
    if (!pins.some((pin) => brush.isVisible(...toScreen(brush.view, board.point(pin)), brush.view.width / 4)))
      continue
    brush.trace(
      rimOf(board, pins).map((pin) => board.point(pin)),
      true,
    )
    brush.useLine({ color: brush.palette.canvas, width: width + 3 })
    brush.context.stroke()
    brush.useLine({ color, width })
    brush.context.stroke()
    brush.useFill(color)
    brush.context.fill()
  }
}

function paintHalos(brush: Brush, { board, batches, courses, wireHalos, pinHalo }: Scene): void {
  const { scale } = brush.view
  const color = brush.palette['canvas-grid']
  for (const { width, wires } of wireHalos) {
    if (width * scale >= LEAST_HALO_PIXELS)
      brush.strokeCourses(courses, wires, { color, width: width * scale, alpha: 0.1 })
  }
  if (pinHalo * scale < brush.pinRadius + 1) return
  brush.useFill(color, 0.1)
  for (const { pins } of batches) brush.fillPins(board, pins, pinHalo * scale)
}

/** A ring at the place, with the number that the violation has in the search panel's list; else a dot. */
function paintViolations(brush: Brush, { violations }: Scene): void {
  if (violations.length === 0) return
  const { context, view, palette } = brush
  brush.useFont(10, 700, 'center')
  brush.useLine({ color: palette.bad, width: 1.5 })
  brush.useFill(palette.bad)
  for (const at of violations.slice(MOST_NUMBERED_VIOLATIONS, MOST_BADGES))
    brush.fillDisc(...toScreen(view, at), 3.5)
  const circle = new Path2D(ring(10))
  const crowd = new Map<string, number>()
  violations.slice(0, MOST_NUMBERED_VIOLATIONS).forEach((at, i) => {
    const [x, y] = toScreen(view, at)
    const earlier = crowd.get(String(at)) ?? 0
    crowd.set(String(at), earlier + 1)
    const [badgeX, badgeY] = [x + 12 + 17 * earlier, y - 12]
    brush.strokeGlyph(circle, x, y)
    brush.useFill(palette.bad)
    brush.fillDisc(badgeX, badgeY, 8)
    brush.useFill(palette.canvas)
    context.fillText(String(i + 1), badgeX, badgeY + 0.5)
  })
}

import type { Point } from '../../src/design/types.ts'
import { pointAlong } from '../../src/routes/route.ts'
import { type Brush, type Line, wireWidthFor } from './brush.ts'
import { MARK_STYLES, type MarkStyle } from './marks.ts'
import type { Scene } from './scene.ts'
import { drawnPath, type Strokes } from './strokes.ts'
import { ARCH, JUMPER_DASH } from './symbols.ts'
import { toScreen, visibleBox } from './view.ts'

export const DIMMED = 0.2
export const MOST_BADGES = 300
const LEAST_BADGED_PIXELS = 26

/** The scene's wires as they are drawn at this zoom. */
export class WirePainter {
  private readonly brush: Brush
  private readonly scene: Scene
  private readonly strokes: Strokes

  constructor(brush: Brush, scene: Scene, strokes: Strokes) {
    this.brush = brush
    this.scene = scene
    this.strokes = strokes
  }

  paintLines(): void {
    const { brush, scene } = this
    const width = wireWidthFor(brush.pinRadius)
    const strength = scene.kind === 'layout' ? 1 : scene.kind === 'sketch' ? 0.45 : 0.7
    for (const { color, weight, dimmed, wires } of scene.batches)
      this.stroke(wires, { color, width: width * weight, alpha: dimmed ? DIMMED : strength })
    // A jumper lies over the rest, and its casing cuts what it crosses.
    for (const { color, weight, dimmed, jumpers } of scene.batches) {
      const line = { color, width: width * weight, alpha: dimmed ? DIMMED : strength }
      if (!dimmed)
        this.stroke(jumpers, { color: brush.palette.canvas, width: 2 * line.width + 1, alpha: 0.85 })
      this.stroke(jumpers, { ...line, dash: JUMPER_DASH })
    }
    for (const { name, wires } of scene.marks) {
      const style: MarkStyle = MARK_STYLES[name]
      if (style.width === 0) continue
      const markWidth = Math.max(1, (style.width * (width + 1)) / 3.25)
      this.stroke(wires, { color: brush.palette[style.color], width: markWidth, dash: style.dash })
    }
  }

  paintBadges(): void {
    const { brush, scene } = this
    const { palette } = brush
    const arch = new Path2D(ARCH)
    for (const { color, dimmed, jumpers } of scene.batches) {
      brush.useLine({ color, width: 1.75 })
      brush.useFill(palette.canvas)
      for (const [x, y] of dimmed ? [] : this.badgePlaces(jumpers, () => 0.5)) {
        brush.fillDisc(x, y, 7)
        brush.strokeGlyph(arch, x, y)
      }
    }
    for (const { name, wires } of scene.marks) {
      const { badge, color }: MarkStyle = MARK_STYLES[name]
      if (!badge) continue
      const glyph = new Path2D(badge)
      brush.useLine({ color: palette.canvas, width: 1.5 })
      brush.useFill(palette[color])
      for (const [x, y] of this.badgePlaces(wires, (wire) => (scene.strands[wire].jumper ? 0.25 : 0.5))) {
        brush.fillDisc(x, y, 7)
        brush.strokeGlyph(glyph, x, y)
      }
    }
  }

  stroke(wires: number[], line: Line): void {
    if (wires.length === 0) return
    this.brush.strokeCourses(this.scene.courses, wires, line, this.strokes)
  }

  private pixelAlong(wire: number, share: number): Point {
    const path = drawnPath(this.scene, this.strokes, wire)
    return toScreen(this.brush.view, pointAlong(path, share))
  }

  private badgePlaces(wires: number[], share: (wire: number) => number): Point[] {
    const places: Point[] = []
    const box = visibleBox(this.brush.view)
    for (const wire of wires) {
      const strand = this.scene.strands[wire]
      if (
        strand.length * this.brush.view.scale < LEAST_BADGED_PIXELS ||
        !this.scene.courses.reaches(wire, box)
      )
        continue
      const place = this.pixelAlong(wire, share(wire))
      if (this.brush.isVisible(...place, 7) && places.push(place) === MOST_BADGES) break
    }
    return places
  }
}

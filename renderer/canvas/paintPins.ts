import type { Point } from '../../src/design/types.ts'
import { LONE_PIN_COLOR } from '../../src/formats/netColors.ts'
import type { Brush } from './brush.ts'
import { DIMMED, MOST_BADGES } from './paintWires.ts'
import type { Scene } from './scene.ts'
import { diamond, ring, sourceRadius, square } from './symbols.ts'
import { toScreen } from './view.ts'

export function paintPins(brush: Brush, scene: Scene): void {
  const { board, batches, splices, sources } = scene
  const { pinRadius, palette, view } = brush
  const splice = new Path2D(square(Math.max(2, pinRadius * 0.7)))
  paintSources(brush, scene)
  for (const { color, dimmed, pins: all } of batches) {
    const pins =
      splices.size + sources.size > 0 ? all.filter((pin) => !splices.has(pin) && !sources.has(pin)) : all
    brush.useFill(color, dimmed ? 2 * DIMMED : 1)
    brush.fillPins(board, pins, pinRadius)
    if (pinRadius >= 3.5) {
      brush.useFill(palette.canvas)
      brush.fillPins(board, pins, Math.max(2, pinRadius * 0.42))
    }
    if (pins === all) continue
    brush.useFill(palette.text, dimmed ? 2 * DIMMED : 1)
    for (const pin of all) if (splices.has(pin)) brush.fillGlyph(splice, ...toScreen(view, board.point(pin)))
  }
  paintMarkers(brush, scene)
}

/** Among tiny pins, many markers would hide the wiring. */
function markerPlaces({ pinRadius, view }: Brush, { board }: Scene, pins: number[]): Point[] {
  return pinRadius < 2 && pins.length > MOST_BADGES ? [] : pins.map((pin) => toScreen(view, board.point(pin)))
}

/** Under the other pins, which one this large could hide. */
function paintSources(brush: Brush, scene: Scene): void {
  const { pinRadius, palette } = brush
  const radius =
    pinRadius < 2 && scene.sources.size > MOST_BADGES ? 2 * pinRadius + 1 : sourceRadius(pinRadius)
  const [rim, core] = [new Path2D(ring(radius)), new Path2D(diamond(radius * 0.78))]
  brush.useLine({ color: palette.text, width: radius / 6 })
  for (const [pin, color] of scene.sources) {
    const at = toScreen(brush.view, scene.board.point(pin))
    if (!brush.isVisible(...at, radius)) continue
    brush.useFill(palette.canvas)
    brush.fillDisc(...at, radius)
    brush.strokeGlyph(rim, ...at)
    // A source of several colours has none of its own.
    brush.useFill(color === LONE_PIN_COLOR ? palette.text : color)
    brush.fillGlyph(core, ...at)
  }
}

/** A square for a pin with a limit of its own, and a ring for the start of a string. */
function paintMarkers(brush: Brush, scene: Scene): void {
  const { pinRadius, palette } = brush
  const limited = [...scene.limits.keys()].filter((pin) => !scene.sources.has(pin))
  const [limit, start] = [new Path2D(square(pinRadius + 2.5)), new Path2D(ring(pinRadius + 1.25))]
  brush.useLine({ color: palette.text, width: 1.25 })
  for (const at of markerPlaces(brush, scene, limited)) brush.strokeGlyph(limit, ...at)
  brush.useLine({ color: palette.text, width: 2 })
  for (const at of markerPlaces(brush, scene, scene.strings?.starts ?? [])) brush.strokeGlyph(start, ...at)
}

import type { Point } from '../../src/design/types.ts'
import type { Brush } from './brush.ts'
import { DIMMED, MOST_BADGES } from './paintWires.ts'
import type { Scene } from './scene.ts'
import { diamond, ring, sourceRadius, square } from './symbols.ts'
import { toScreen } from './view.ts'

export function paintPins(brush: Brush, scene: Scene): void {
  const { board, batches, splices } = scene
  const { pinRadius, palette, view } = brush
  const splice = new Path2D(square(Math.max(2, pinRadius * 0.7)))
  for (const { color, dimmed, pins: all } of batches) {
    const pins = splices.size > 0 ? all.filter((pin) => !splices.has(pin)) : all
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

/** What sets a pin apart: a limit of its own, the start of a string, a source. */
function paintMarkers(brush: Brush, { board, sources, limits, strings }: Scene): void {
  const { pinRadius, palette, view } = brush
  // Among tiny pins, many markers would hide the wiring.
  const placesOf = (pins: number[]): Point[] =>
    pinRadius < 2 && pins.length > MOST_BADGES ? [] : pins.map((pin) => toScreen(view, board.point(pin)))
  const starts: number[] = []
  strings?.numbers.forEach((number, pin) => number === 1 && starts.push(pin))

  brush.useLine({ color: palette.text, width: 1.25 })
  const [limit, start] = [new Path2D(square(pinRadius + 2.5)), new Path2D(ring(pinRadius + 1.25))]
  for (const at of placesOf([...limits.keys()].filter((pin) => !sources.has(pin))))
    brush.strokeGlyph(limit, ...at)
  brush.useLine({ color: palette.text, width: 2 })
  for (const at of placesOf(starts)) brush.strokeGlyph(start, ...at)

  const radius = sourceRadius(pinRadius)
  const [rim, core] = [new Path2D(ring(radius)), new Path2D(diamond(radius - 2.5))]
  const colors = [...sources.values()]
  placesOf([...sources.keys()]).forEach((at, i) => {
    brush.useFill(palette.canvas)
    brush.fillDisc(...at, radius)
    brush.strokeGlyph(rim, ...at)
    brush.useFill(colors[i])
    brush.fillGlyph(core, ...at)
  })
}

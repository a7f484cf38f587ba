import { pointAlong } from '../../src/routes/route.ts'
import type { Brush } from './brush.ts'
import { DIMMED } from './paintWires.ts'
import type { Arrow } from './placeArrows.ts'
import type { Label } from './placeLabels.ts'
import type { Scene } from './scene.ts'
import { drawnPath, type Strokes } from './strokes.ts'
import { ARROW } from './symbols.ts'
import { screenX, screenY, toScreen } from './view.ts'

export function paintArrows(brush: Brush, scene: Scene, strokes: Strokes, arrows: Arrow[]): void {
  const glyph = new Path2D(ARROW)
  for (const { pin, color, dimmed } of arrows) {
    const wire = scene.strings?.into.get(pin)
    if (wire === undefined) continue
    const { b, jumper } = scene.strands[wire]
    const path = drawnPath(scene, strokes, wire)
    const share = jumper ? 0.75 : 0.5
    const [x, y] = toScreen(brush.view, pointAlong(path, share))
    const [nextX, nextY] = toScreen(brush.view, pointAlong(path, share + (pin === b ? 0.01 : -0.01)))
    brush.useFill(color, dimmed ? DIMMED : 1)
    brush.fillGlyph(glyph, x, y, Math.atan2(nextY - y, nextX - x))
  }
}

export function paintLabels(brush: Brush, { board }: Scene, labels: Label[]): void {
  const { view } = brush
  labels.forEach(({ text, color, font, pin, away, right, down }, i) => {
    if (font !== labels[i - 1]?.font) brush.useFont(font.size, font.weight, 'left')
    const [x, y] = [screenX(view, board.x[pin] + away[0]), screenY(view, board.y[pin] + away[1])]
    brush.write(text, x + right, y + down, color)
  })
}

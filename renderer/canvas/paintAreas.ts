import { isEnabled } from '../../src/constraints/kinds.ts'
import type { Design, Point } from '../../src/design/types.ts'
import { boxAround } from '../../src/geometry/box.ts'
import type { Brush } from './brush.ts'
import { KEEP_IN_DASH } from './symbols.ts'
import { toScreen } from './view.ts'

const HATCH_PIXELS = 8
/** Of the band that marks the barred side of a keep-in's border. */
const BAND_PIXELS = 7

export function paintAreas(brush: Brush, { constraints }: Design): void {
  for (const rule of constraints) {
    if (rule.kind === 'keepOut') paintKeepOut(brush, rule.polygon, isEnabled(rule), rule.name)
    if (rule.kind === 'keepIn') paintKeepIn(brush, rule.polygon, isEnabled(rule), rule.name)
  }
}

function paintKeepOut(brush: Brush, polygon: Point[], enabled: boolean, name?: string): void {
  const { context, view, palette } = brush
  const box = boxAround(polygon.map((corner) => toScreen(view, corner)))
  const [left, right] = [Math.max(0, box.minX), Math.min(view.width, box.maxX)]
  const [top, bottom] = [Math.max(0, box.minY), Math.min(view.height, box.maxY)]
  if (left > right || top > bottom) return
  const color = enabled ? palette.bad : palette['text-muted']
  brush.trace(polygon, true)
  brush.useLine({ color, width: 1.25, dash: enabled ? [] : [4, 4], alpha: 0.75 })
  context.stroke()
  if (enabled) {
    brush.useFill(color, 0.06)
    context.fill('evenodd')
    context.save()
    context.clip('evenodd')
    brush.useLine({ color, width: 1, alpha: 0.22 })
    context.beginPath()
    // The hatching keeps its place on the shape while the view moves.
    const first = left - ((left + top - box.minX - box.minY) % HATCH_PIXELS)
    for (let x = first; x < right + bottom - top; x += HATCH_PIXELS) {
      context.moveTo(x, top)
      context.lineTo(x - (bottom - top), bottom)
    }
    context.stroke()
    context.restore()
  }
  if (!name) return
  brush.useFont(11, 600, 'center')
  if (context.measureText(name).width < right - left + 16) {
    brush.write(name, (left + right) / 2, (top + bottom) / 2, color)
  }
}

function paintKeepIn(brush: Brush, polygon: Point[], enabled: boolean, name?: string): void {
  const { context, view, palette } = brush
  const color = enabled ? palette.good : palette['text-muted']
  if (enabled) {
    context.save()
    brush.trace(polygon, true)
    context.rect(0, 0, view.width, view.height)
    context.clip('evenodd')
    brush.trace(polygon, true)
    brush.useLine({ color, width: 2 * BAND_PIXELS, alpha: 0.1 })
    context.stroke()
    context.restore()
  }
  brush.strokePaths([[...polygon, polygon[0]]], {
    color,
    width: 1.25,
    dash: enabled ? KEEP_IN_DASH : [4, 4],
    alpha: 0.8,
  })
  if (!name) return
  const [x, y] = toScreen(
    view,
    polygon.reduce((top, corner) => (corner[1] < top[1] ? corner : top)),
  )
  brush.useFont(11, 600, 'center')
  brush.write(name, x, y - BAND_PIXELS - 8, color)
}

import { isEnabled } from '../../src/constraints/kinds.ts'
import type { Point } from '../../src/design/types.ts'
import { boxAround } from '../../src/geometry/box.ts'
import type { Brush } from './brush.ts'
import { MARK_STYLES, type MarkStyle } from './marks.ts'
import { paintLabels } from './paintLabels.ts'
import { type Part, rimOf } from './parts.ts'
import { MOST_NUMBERED_VIOLATIONS, type Pairs, type Scene } from './scene.ts'
import { toScreen } from './view.ts'

const DIMMED = 0.2
const HATCH_PIXELS = 8
/** A narrower halo would hide behind its wire or pin. */
const LEAST_HALO_PIXELS = 4
const LEAST_BADGED_PIXELS = 26
const MOST_BADGES = 300

export interface SceneOptions {
  showLabels: boolean
  showHalo: boolean
  parts: Part[]
}

/** Tells whether the picture needs another frame to be complete. */
export function paintScene(
  brush: Brush,
  scene: Scene,
  { showLabels, showHalo, parts }: SceneOptions,
): boolean {
  paintParts(brush, scene, parts)
  for (const rule of scene.design.constraints) {
    if (rule.kind === 'keepOut') paintKeepOut(brush, rule.polygon, isEnabled(rule), rule.name)
  }
  if (showHalo) paintHalos(brush, scene)
  paintWires(brush, scene)
  paintPins(brush, scene)
  for (const { name, wires } of scene.marks) paintBadges(brush, scene, wires, MARK_STYLES[name])
  const isUnfinished = showLabels && paintLabels(brush, scene, parts)
  paintViolations(brush, scene)
  return isUnfinished
}

function paintParts(brush: Brush, { board }: Scene, parts: Part[]): void {
  if (brush.pinRadius < 2) return
  const color = brush.palette['canvas-part']
  const width = 2 * brush.pinRadius + Math.min(8, brush.roominess / 3)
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

function paintHalos(brush: Brush, { board, batches, wireHalos, pinHalo }: Scene): void {
  const { scale } = brush.view
  const color = brush.palette['canvas-grid']
  for (const { width, wires } of wireHalos) {
    if (width * scale >= LEAST_HALO_PIXELS)
      brush.strokeWires(board, wires, { color, width: width * scale, alpha: 0.1 })
  }
  if (pinHalo * scale < brush.pinRadius + 1) return
  brush.useFill(color, 0.1)
  for (const { pins } of batches) brush.fillPins(board, pins, pinHalo * scale)
}

function paintWires(brush: Brush, { board, batches, marks, kind }: Scene): void {
  const width = brush.pinRadius < 2 ? 1 : Math.min(2.25, brush.pinRadius * 0.55)
  const strength = kind === 'layout' ? 1 : kind === 'sketch' ? 0.45 : 0.7
  for (const { color, dimmed, wires } of batches) {
    brush.strokeWires(board, wires, { color, width, alpha: dimmed ? DIMMED : strength })
  }
  for (const { name, wires } of marks) {
    const style: MarkStyle = MARK_STYLES[name]
    if (style.width === 0) continue
    const markWidth = Math.max(1, (style.width * (width + 1)) / 3.25)
    brush.strokeWires(board, wires, { color: brush.palette[style.color], width: markWidth, dash: style.dash })
  }
}

function paintPins(brush: Brush, { board, batches, sources, limits }: Scene): void {
  const { pinRadius, palette, view } = brush
  for (const { color, dimmed, pins } of batches) {
    brush.useFill(color, dimmed ? 2 * DIMMED : 1)
    brush.fillPins(board, pins, pinRadius)
    if (pinRadius < 3.5) continue
    brush.useFill(palette.canvas)
    brush.fillPins(board, pins, Math.max(2, pinRadius * 0.42))
  }
  // Among tiny pins, many markers would hide the wiring.
  if (pinRadius < 2 && limits.size + sources.size > MOST_BADGES) return
  brush.useLine({ color: palette.text, width: 1.25 })
  const reach = pinRadius + 2.5
  const square = new Path2D(`M${-reach} ${-reach}H${reach}V${reach}H${-reach}z`)
  const tip = reach * 1.5 + 1
  const diamond = new Path2D(`M0 ${-tip}L${tip} 0 0 ${tip} ${-tip} 0z`)
  for (const pin of limits.keys())
    if (!sources.has(pin)) brush.strokeGlyph(square, ...toScreen(view, board.point(pin)))
  for (const pin of sources) brush.strokeGlyph(diamond, ...toScreen(view, board.point(pin)))
}

function paintBadges(brush: Brush, { board }: Scene, wires: Pairs, { badge, color }: MarkStyle): void {
  if (!badge) return
  const { view, palette } = brush
  const glyph = new Path2D(badge)
  brush.useLine({ color: palette.canvas, width: 1.5 })
  brush.useFill(palette[color])
  for (let i = 0, drawn = 0; i < wires.length && drawn < MOST_BADGES; i += 2) {
    if (board.straightDistance(wires[i], wires[i + 1]) * view.scale < LEAST_BADGED_PIXELS) continue
    const [x, y] = toScreen(view, board.midpoint(wires[i], wires[i + 1]))
    if (!brush.isVisible(x, y, 7)) continue
    brush.fillDisc(x, y, 7)
    brush.strokeGlyph(glyph, x, y)
    drawn++
  }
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
  const ring = new Path2D('M-10 0a10 10 0 1 0 20 0a10 10 0 1 0-20 0')
  const crowd = new Map<string, number>()
  violations.slice(0, MOST_NUMBERED_VIOLATIONS).forEach((at, i) => {
    const [x, y] = toScreen(view, at)
    const earlier = crowd.get(String(at)) ?? 0
    crowd.set(String(at), earlier + 1)
    const [badgeX, badgeY] = [x + 12 + 17 * earlier, y - 12]
    brush.strokeGlyph(ring, x, y)
    brush.useFill(palette.bad)
    brush.fillDisc(badgeX, badgeY, 8)
    brush.useFill(palette.canvas)
    context.fillText(String(i + 1), badgeX, badgeY + 0.5)
  })
}

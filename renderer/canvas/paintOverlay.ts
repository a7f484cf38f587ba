import { polygonAt, rectangle } from '../../src/design/edits/constraints.ts'
import type { Point, Wire } from '../../src/design/types.ts'
import type { Selection } from '../state/selection.ts'
import { pinsOf } from '../tools/selectTool.ts'
import type { Ghost, Hit } from '../tools/tool.ts'
import type { Brush } from './brush.ts'
import { sideMiddles } from './hits.ts'
import type { Scene } from './scene.ts'
import { drawnPath, type Strokes } from './strokes.ts'
import { screenX, screenY, toScreen } from './view.ts'

/** More small pins than this are darkened, since their rings would run together. */
const MOST_RINGS = 100

export interface Overlay {
  strokes: Strokes
  selection: Selection
  selectedPins: number[]
  hover?: Hit
  ghost?: Ghost
  /** Where the keyboard is pointing. */
  crosshair?: Point
}

export function paintOverlay(
  brush: Brush,
  scene: Scene,
  { strokes, selection, selectedPins, hover, ghost, crosshair }: Overlay,
): void {
  const { photo } = scene.design
  const hovered = pinsOf(hover).filter((id) => scene.board.has(id))
  ringPins(
    brush,
    scene,
    hovered.map((id) => scene.board.pin(id)),
    0.45,
  )
  if (hover?.kind === 'wire') glowWire(brush, scene, strokes, hover.wire, 0.18)
  if (selection.wire) glowWire(brush, scene, strokes, selection.wire, 0.35)
  ringPins(brush, scene, selectedPins, 1)
  const polygon = polygonAt(scene.design, selection.constraint)
  if (polygon) paintHandles(brush, polygon)
  if (selection.photo && photo) {
    outline(brush, rectangle([photo.x, photo.y], [photo.x + photo.width, photo.y + photo.height]), 0)
  }
  if (ghost) paintGhost(brush, ghost)
  if (crosshair) {
    brush.useLine({ color: brush.palette.text, width: 1.5 })
    brush.strokeGlyph(new Path2D('M-14 0h10M4 0h10M0-14v10M0 4v10'), ...toScreen(brush.view, crosshair))
  }
}

function ringPins(brush: Brush, { board }: Scene, pins: number[], alpha: number): void {
  const { context, view, pinRadius, palette } = brush
  if (pins.length > MOST_RINGS && pinRadius < 3.5) {
    brush.useFill(palette.text)
    return brush.fillPins(board, pins, pinRadius + 0.7)
  }
  const radius = pinRadius + 3
  brush.useLine({ color: palette.text, width: 1.5, alpha })
  for (const pin of pins) {
    const [x, y] = [screenX(view, board.x[pin]), screenY(view, board.y[pin])]
    if (!brush.isVisible(x, y, radius)) continue
    context.beginPath()
    context.arc(x, y, radius, 0, 2 * Math.PI)
    context.stroke()
  }
}

function glowWire(brush: Brush, scene: Scene, strokes: Strokes, wire: Wire, alpha: number): void {
  const place = scene.find(wire)
  if (place === undefined) return
  // In one piece, so that the eye can follow it past the pins that break it.
  const path = drawnPath(scene, strokes, place)
  brush.strokePaths([path], { color: brush.palette['accent-text'], width: 11, alpha })
}

function outline(brush: Brush, corners: Point[], fill: number): void {
  const color = brush.palette['accent-text']
  brush.trace(corners, true)
  brush.useFill(color, fill)
  brush.context.fill('evenodd')
  brush.useLine({ color, width: 1.25 })
  brush.context.stroke()
}

function paintCorners(brush: Brush, corners: Point[]): void {
  brush.useFill(brush.palette.canvas)
  for (const corner of corners) {
    const [x, y] = toScreen(brush.view, corner)
    brush.context.fillRect(x - 4, y - 4, 8, 8)
    brush.context.strokeRect(x - 4, y - 4, 8, 8)
  }
}

function paintHandles(brush: Brush, polygon: Point[]): void {
  outline(brush, polygon, 0)
  paintCorners(brush, polygon)
  brush.useFill(brush.palette['accent-text'])
  for (const middle of sideMiddles(polygon)) brush.fillDisc(...toScreen(brush.view, middle), 3)
}

function paintGhost(brush: Brush, { pins, lines, area, marquee }: Ghost): void {
  const color = brush.palette['accent-text']
  if (marquee) outline(brush, rectangle(...marquee), 0.08)
  if (area) {
    outline(brush, area, 0.08)
    paintCorners(brush, area)
  }
  if (lines) {
    brush.strokePaths(lines, { color, width: 2, dash: [6, 4] })
    brush.useLine({ color, width: 1.25 })
    paintCorners(
      brush,
      lines.map(([start]) => start),
    )
  }
  pins?.forEach((pin, i) => {
    // The first is darker: it is pin 1.
    brush.useFill(color, i === 0 && pins.length > 1 ? 0.9 : 0.45)
    brush.fillDisc(...toScreen(brush.view, pin), pins.length > 2000 ? 1.5 : brush.pinRadius)
  })
}

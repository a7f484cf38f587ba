// What is under the pointer. A running search changes the wires several times a second, and one pass over
// them costs a small part of what building an index again would.
import { polygonAt } from '../../src/design/edits/constraints.ts'
import { distance } from '../../src/design/edits/edit.ts'
import { type Part, rimOf } from '../../src/design/parts.ts'
import type { Design, Point } from '../../src/design/types.ts'
import { strictlyInside } from '../../src/geometry/polygon.ts'
import { along, pointToSegment } from '../../src/geometry/segments.ts'
import type { Hit } from '../tools/tool.ts'
import { bodyMargin } from './brush.ts'
import type { Scene } from './scene.ts'
import { drawnPath, type Strokes } from './strokes.ts'

const REACH_PIXELS = { handle: 7, pin: 8, wire: 5 }

/** What the canvas draws. */
export interface Drawn {
  scene: Scene
  strokes: Strokes
  parts: Part[]
  pinSpacing: number
}

/** `pixel` is the length of one pixel, and `selected` the place of the selected constraint. */
export function hitAt(drawn: Drawn, at: Point, pixel: number, selected?: number): Hit | undefined {
  const { scene } = drawn
  const area = areaAt(scene.design, at, REACH_PIXELS.wire * pixel)
  const margin = bodyMargin(drawn.pinSpacing / pixel) * pixel
  return (
    handleAt(scene.design, at, REACH_PIXELS.handle * pixel, selected) ??
    pinAt(scene, at, REACH_PIXELS.pin * pixel) ??
    wireAt(drawn, at, REACH_PIXELS.wire * pixel) ??
    // A keep-out that is drawn over a part can still be dragged, once it is selected.
    (area?.index === selected ? area : undefined) ??
    (margin > 0 ? partAt(drawn, at, margin) : undefined) ??
    area
  )
}

export function sideMiddles(polygon: Point[]): Point[] {
  return polygon.map((corner, i) => along(corner, polygon[(i + 1) % polygon.length], 0.5))
}

function handleAt(design: Design, at: Point, reach: number, index: number | undefined): Hit | undefined {
  const polygon = polygonAt(design, index)
  if (!polygon || index === undefined) return undefined
  const isNear = (handle: Point): boolean => distance(handle, at) <= reach
  const corner = polygon.findIndex(isNear)
  if (corner >= 0) return { kind: 'corner', index, corner }
  const side = sideMiddles(polygon).findIndex(isNear)
  return side >= 0 ? { kind: 'side', index, corner: side } : undefined
}

/** Of pins in one place, the one drawn last. */
function pinAt({ board, batches }: Scene, [atX, atY]: Point, reach: number): Hit | undefined {
  let [nearest, least] = [-1, reach * reach]
  for (const { pins } of batches) {
    for (const pin of pins) {
      const squared = (board.x[pin] - atX) ** 2 + (board.y[pin] - atY) ** 2
      if (squared <= least) [nearest, least] = [pin, squared]
    }
  }
  return nearest < 0 ? undefined : { kind: 'pin', id: board.ids[nearest], at: board.point(nearest) }
}

function gapTo([x, y]: Point, path: Point[]): number {
  let least = Infinity
  for (let i = 1; i < path.length; i++)
    least = Math.min(least, pointToSegment(x, y, path[i - 1][0], path[i - 1][1], path[i][0], path[i][1]))
  return least
}

const gapToEdge = (at: Point, polygon: Point[]): number => gapTo(at, [...polygon, polygon[0]])

function wireAt({ scene, strokes }: Drawn, at: Point, reach: number): Hit | undefined {
  const { board, batches, marks, strands, courses } = scene
  const near = { minX: at[0] - reach, minY: at[1] - reach, maxX: at[0] + reach, maxY: at[1] + reach }
  let [nearest, least] = [-1, reach]
  for (const wires of [
    ...batches.flatMap(({ wires, jumpers }) => [wires, jumpers]),
    ...marks.map(({ wires }) => wires),
  ]) {
    for (const wire of wires) {
      if (!strokes[wire] && !courses.reaches(wire, near)) continue
      const gap = gapTo(at, drawnPath(scene, strokes, wire))
      if (gap <= least) [nearest, least] = [wire, gap]
    }
  }
  if (nearest < 0) return undefined
  return { kind: 'wire', wire: [board.ids[strands[nearest].a], board.ids[strands[nearest].b]] }
}

/** Of bodies that overlap, the smallest, which is drawn on top. With no margin, only the inside counts. */
export function partAt({ scene: { board }, parts }: Drawn, at: Point, margin = 0): Hit | undefined {
  const part = parts.findLast(({ pins }) => {
    const rim = rimOf(board, pins).map((pin) => board.point(pin))
    return (margin > 0 && gapToEdge(at, rim) <= margin) || strictlyInside(at, rim, 0)
  })
  return (
    part && {
      kind: 'part',
      name: part.name,
      ids: part.pins.map((pin) => board.ids[pin]),
      at: board.point(part.pins[0]),
    }
  )
}

/** A keep-in lies round everything else, so only its edge counts. */
function areaAt(
  { constraints }: Design,
  at: Point,
  reach: number,
): Extract<Hit, { kind: 'area' }> | undefined {
  const index = constraints.findLastIndex(
    (rule) =>
      'polygon' in rule &&
      (gapToEdge(at, rule.polygon) <= reach ||
        (rule.kind === 'keepOut' && strictlyInside(at, rule.polygon, 0))),
  )
  return index >= 0 ? { kind: 'area', index } : undefined
}

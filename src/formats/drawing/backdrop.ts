// What lies under the wires: the outline, keep-ins, keep-outs and the bodies of parts.
import { Board } from '../../board/board.ts'
import { partsOf, rimOf, usualSpacing } from '../../design/parts.ts'
import type { Design, Point } from '../../design/types.ts'
import { boxAround } from '../../geometry/box.ts'
import { PAPER, type Shape, text } from './shapes.ts'
import { clamp } from './spacing.ts'
import { AREA_PAINTS, BODY_INK, OUTLINE_PAINT } from './symbols.ts'
import type { Typeface } from './typeface.ts'
import { type AreaKind, areasOf, type View } from './view.ts'

/** The longest stretch of the level `y` that lies inside a polygon, which may be concave. */
function widestSpan(polygon: Point[], y: number): [left: number, right: number] {
  const crossings = polygon
    .flatMap(([x1, y1], i) => {
      const [x2, y2] = polygon[(i + 1) % polygon.length]
      return y1 > y === y2 > y ? [] : [x1 + ((x2 - x1) * (y - y1)) / (y2 - y1)]
    })
    .sort((a, b) => a - b)
  let widest: [number, number] = [0, 0]
  for (let i = 0; i < crossings.length; i += 2) {
    if (crossings[i + 1] - crossings[i] > widest[1] - widest[0]) widest = [crossings[i], crossings[i + 1]]
  }
  return widest
}

export function areaShapes(design: Design, kind: AreaKind, view: View, typeface: Typeface): Shape[] {
  return areasOf(design, kind).flatMap(({ polygon, name }): Shape[] => {
    const points = polygon.map((corner) => view.place(corner))
    const area: Shape = { kind: 'path', points, closed: true, tooltip: name, ...AREA_PAINTS[kind] }
    const { minY, maxY } = boxAround(points)
    const middle = (minY + maxY) / 2
    const [left, right] = widestSpan(points, middle)
    const size = clamp((right - left) / 8, 1.6, 3)
    // The middle of a keep-in is where the wires are.
    if (!name || kind === 'keepIn' || right - left < 4 * size) return [area]
    const label = typeface.fit(name, size, right - left - 1)
    return [
      area,
      text(
        label,
        [(left + right - typeface.width(label, size)) / 2, middle + size / 3],
        size,
        AREA_PAINTS[kind].stroke,
      ),
    ]
  })
}

export function outlineShapes(design: Design, view: View): Shape[] {
  return (design.outline ?? [])
    .filter((path) => path.length > 1)
    .map((path) => ({ kind: 'path', points: path.map((point) => view.place(point)), ...OUTLINE_PAINT }))
}

/** Each part's body reaches `margin` past its outermost pins. */
export function bodyShapes(design: Design, view: View, margin: number): Shape[] {
  const board = new Board(design)
  return partsOf(board, usualSpacing(board)).flatMap(({ name, pins }): Shape[] => {
    const points = rimOf(board, pins).map((pin) => view.place(board.point(pin)))
    const rim = { kind: 'path', points, closed: true } as const
    return [
      // Parts a body from those that it touches.
      { ...rim, stroke: PAPER, width: 2.4 * margin },
      { ...rim, fill: BODY_INK, stroke: BODY_INK, width: 2 * margin, data: { part: name }, tooltip: name },
    ]
  })
}

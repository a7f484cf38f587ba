// Where wires are drawn at the present zoom: side by side where they share a stretch, and broken round foreign pins.
import type { Steps } from '../../src/board/steps.ts'
import type { Point } from '../../src/design/types.ts'
import { brokenRound, sideBySide } from '../../src/formats/drawing/apart.ts'
import type { Box } from '../../src/geometry/box.ts'
import { pinRadiusFor, wireWidthFor } from './brush.ts'
import type { Scene } from './scene.ts'

/** More wires than this are too fine to be told apart, and parting them would take most of a frame. */
export const MOST_PARTED = 600
/** In a larger design it is done again for each view. */
const MOST_PARTED_IN_VIEW = 250

/** For each of a scene's strands, its course and the pieces of that to draw; none where it is drawn as it lies. */
export type Strokes = ({ path: Point[]; pieces: Point[][] } | undefined)[]

/** Always the same, so that the scene need not be painted again. */
const NO_STROKES: Strokes = []

/** Parts the wires that reach into `box`, or all of them. */
export function* strokesOf(scene: Scene, scale: number, pinSpacing: number, box?: Box): Steps<Strokes> {
  const { board, batches, marks, courses } = scene
  const pinRadius = pinRadiusFor(pinSpacing * scale)
  if (box && pinRadius < 2) return NO_STROKES
  const drawn = new Set<number>()
  for (const wires of [
    ...batches.flatMap(({ wires, jumpers }) => [wires, jumpers]),
    ...marks.map(({ wires }) => wires),
  ]) {
    for (const wire of wires) {
      if (!box || courses.reaches(wire, box)) drawn.add(wire)
      if (drawn.size > (box ? MOST_PARTED_IN_VIEW : MOST_PARTED)) return NO_STROKES
    }
  }
  yield
  // In the layout's order, so that a wire keeps its side when its colour changes.
  const wires = [...drawn].sort((a, b) => a - b)
  const isInBox = (pin: number): boolean =>
    !box ||
    (board.x[pin] >= box.minX &&
      board.x[pin] <= box.maxX &&
      board.y[pin] >= box.minY &&
      board.y[pin] <= box.maxY)
  const pins = batches.flatMap(({ pins }) => pins.filter(isInBox).map((pin) => board.point(pin)))
  const widest = wireWidthFor(pinRadius) * batches.reduce((most, { weight }) => Math.max(most, weight), 1)
  const gap = (widest + Math.min(2, widest)) / scale
  const radius = (1.8 * pinRadius) / scale
  const paths = yield* sideBySide(
    wires.map((wire) => courses.path(wire)),
    gap,
  )
  const broken = yield* brokenRound(paths, pins, radius)
  const strokes: Strokes = []
  broken.forEach((pieces, i) => (strokes[wires[i]] = { path: paths[i], pieces }))
  return strokes
}

/** Those that still end on their pins, in a scene where some have moved. */
export function strokesLeft(strokes: Strokes, { board, strands }: Scene): Strokes {
  if (strokes === NO_STROKES) return strokes
  const isAt = (pin: number, [x, y]: Point): boolean => board.x[pin] === x && board.y[pin] === y
  return strokes.map((stroke, wire) =>
    stroke && isAt(strands[wire].a, stroke.path[0]) && isAt(strands[wire].b, stroke.path.at(-1)!)
      ? stroke
      : undefined,
  )
}

/** A wire's course as it is drawn, in one piece. */
export function drawnPath({ courses }: Scene, strokes: Strokes, wire: number): Point[] {
  return strokes[wire]?.path ?? courses.path(wire)
}

import type { Point } from '../../src/design/types.ts'
import { type Box, boxAround } from '../../src/geometry/box.ts'

/** Which part of the design the canvas shows. */
export interface View {
  centre: Point
  /** Pixels to one unit of the design. */
  scale: number
  width: number
  height: number
  /** Seen from the underside: X runs left. */
  mirrored: boolean
}

const SCALES = { least: 1e-7, most: 1e6 }
/** Pixels round a fitted design, for its labels and the controls that float over the canvas. */
const FIT_MARGIN = 68
const LEGEND_HEIGHT = 36
/** The top left corner that the toolbar covers. */
export const TOOLBAR = { width: 52, height: 350 }

const clampScale = (scale: number): number => Math.min(SCALES.most, Math.max(SCALES.least, scale))
const scaleX = ({ scale, mirrored }: View): number => (mirrored ? -scale : scale)

export const screenX = (view: View, x: number): number => view.width / 2 + (x - view.centre[0]) * scaleX(view)
export const screenY = (view: View, y: number): number => view.height / 2 + (y - view.centre[1]) * view.scale

export function toScreen(view: View, [x, y]: Point): Point {
  return [screenX(view, x), screenY(view, y)]
}

export function toDesign(view: View, [x, y]: Point): Point {
  const { centre, width, height, scale } = view
  return [centre[0] + (x - width / 2) / scaleX(view), centre[1] + (y - height / 2) / scale]
}

export function visibleBox(view: View): Box {
  return boxAround([toDesign(view, [0, 0]), toDesign(view, [view.width, view.height])])
}

/** Moves the picture by so many pixels. */
export function panned(view: View, [dx, dy]: Point): View {
  return { ...view, centre: toDesign(view, [view.width / 2 - dx, view.height / 2 - dy]) }
}

/** Zooms so that what lies under the pixel `at` stays there. */
export function zoomed(view: View, factor: number, at: Point): View {
  const scaled = { ...view, scale: clampScale(view.scale * factor) }
  const [x, y] = toScreen(scaled, toDesign(view, at))
  return panned(scaled, [at[0] - x, at[1] - y])
}

/** Shows all of the box, and no less than `leastSpan` each way. With a legend, it leaves more room below. */
export function fitted(
  view: View,
  { minX, minY, maxX, maxY }: Box,
  leastSpan: number,
  hasLegend = false,
): View {
  const below = hasLegend ? LEGEND_HEIGHT : 0
  const scaleFor = (pixels: number, span: number): number =>
    Math.max(pixels / 2, pixels - 2 * FIT_MARGIN) / Math.max(span, leastSpan)
  const scale = Math.min(scaleFor(view.width, maxX - minX), scaleFor(view.height - below, maxY - minY))
  const centre: Point = [(minX + maxX) / 2, (minY + maxY) / 2]
  return panned({ ...view, centre, scale: clampScale(scale) }, [TOOLBAR.width / 3, -below / 2])
}

/** The longest round length, 1, 2 or 5 times a power of ten, that is at most `length`. */
export function roundLength(length: number): number {
  const power = 10 ** Math.floor(Math.log10(length))
  return Number((([5, 2].find((step) => step * power <= length) ?? 1) * power).toPrecision(1))
}

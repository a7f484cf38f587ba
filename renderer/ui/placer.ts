import type { Point } from '../../src/design/types.ts'
import type { Box } from '../../src/geometry/box.ts'

const MARGIN = 12

/** Gives a point's coordinates for an SVG path, with the box centred in a picture of this size. */
export function placer(
  { minX, minY, maxX, maxY }: Box,
  width: number,
  height: number,
): (at: Point) => string {
  const scale = Math.min((width - 2 * MARGIN) / (maxX - minX), (height - 2 * MARGIN) / (maxY - minY), 1e12)
  return ([x, y]) =>
    `${(width / 2 + (x - (minX + maxX) / 2) * scale).toFixed(1)} ${(height / 2 + (y - (minY + maxY) / 2) * scale).toFixed(1)}`
}

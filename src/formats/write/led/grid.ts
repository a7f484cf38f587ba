// Lays pixels in a grid of square cells, never two in one.
import { InputError } from '../../../board/inputError.ts'
import { formatLength, listNames } from '../../../board/wording.ts'
import type { Point } from '../../../design/types.ts'
import { boxAround } from '../../../geometry/box.ts'
import type { Job } from '../job.ts'
import type { Pixel } from './strings.ts'

/** The share of a cell by which a pixel may miss its middle, and still be on the grid. */
const SLACK = 0.02
/** Each try at a pitch is this much finer than the one before. */
const REFINEMENT = 0.97

export interface Grid {
  width: number
  height: number
  /** Row by row: the place of a cell's pixel in the order of wiring, or -1. */
  cells: Int32Array
  /** As the readers take it back: "25 mm". */
  pitch: string
}

export interface GridLimits {
  program: string
  /** The most cells along a side. */
  side: number
  /** Pixels that lie on no grid get at least this many cells along the longer side, to keep their shape. */
  fineness: number
}

/** The largest step, of `least` or more, of which every offset is a multiple. */
function commonStep(offsets: number[], least: number): number | undefined {
  const values = [...new Set(offsets)].sort((a, b) => a - b)
  const gaps = values.slice(1).map((value, i) => value - values[i])
  const smallest = gaps.reduce((best, gap) => (gap > least / 2 ? Math.min(best, gap) : best), Infinity)
  const span = values.at(-1)!
  // The step divides the smallest gap. It is taken from the whole span, which rounding has moved the least.
  for (let parts = 1; smallest < Infinity && smallest / parts >= least * (1 - SLACK); parts++) {
    const step = span / Math.round((span * parts) / smallest)
    const slack = SLACK / parts
    if (step >= least && values.every((value) => Math.abs(value / step - Math.round(value / step)) < slack))
      return step
  }
  return undefined
}

/** Two pixels that share a cell, if any do. */
function clashAt(offsets: Point[], pitch: number): number[] | undefined {
  const taken = new Map<number, number>()
  for (const [i, [x, y]] of offsets.entries()) {
    const cell = Math.round(x / pitch) * 2 ** 20 + Math.round(y / pitch)
    if (taken.has(cell)) return [taken.get(cell)!, i]
    taken.set(cell, i)
  }
  return undefined
}

/** That of the grid which the pixels lie on, or else the coarsest that keeps them apart, or else the finest allowed. */
function findPitch(offsets: Point[], span: number, { side, fineness }: GridLimits): number {
  if (span === 0) return 1
  const least = span / (side - 1)
  const exact = commonStep(offsets.flat(), least)
  if (exact && !clashAt(offsets, exact)) return exact
  const coarsest = span / Math.max(fineness, Math.sqrt(offsets.length) - 1)
  for (let pitch = coarsest; pitch > least; pitch *= REFINEMENT) {
    const round = Number(pitch.toPrecision(3))
    if (round >= least && !clashAt(offsets, round)) return round
  }
  return least
}

export function gridOf(pixels: Pixel[], limits: GridLimits, { design, options, warnings }: Job): Grid {
  const { minX, minY, maxX, maxY } = boxAround(pixels.map(({ at }) => at))
  const offsets = pixels.map(({ at: [x, y] }): Point => [x - minX, y - minY])
  const pitch = options.pitch ?? findPitch(offsets, Math.max(maxX - minX, maxY - minY), limits)
  const length = (value: number): string => formatLength(value, design.units)
  const [width, height] = [maxX - minX, maxY - minY].map((side) => Math.round(side / pitch) + 1)
  const most = `${limits.program} takes at most ${limits.side} cells a side`
  if (!(Math.max(width, height) <= limits.side))
    throw new InputError(
      `a pitch of ${length(pitch)} makes a grid of ${width} by ${height}, and ${most}; choose a larger pitch`,
    )
  const clash = clashAt(offsets, pitch)
  if (clash) {
    const remedy = options.pitch
      ? 'choose a smaller pitch'
      : `${most}, so move them apart, or export a Pixelblaze map, which has no grid`
    throw new InputError(
      `${listNames(clash.map((place) => pixels[place].id))} would share a cell of ${length(pitch)}; ${remedy}`,
    )
  }

  const cells = new Int32Array(width * height).fill(-1)
  let moved = 0
  for (const [i, [x, y]] of offsets.entries()) {
    const [column, row] = [Math.round(x / pitch), Math.round(y / pitch)]
    cells[row * width + column] = i
    moved = Math.max(moved, Math.hypot(x - column * pitch, y - row * pitch))
  }
  if (moved > 2 * SLACK * pitch)
    warnings.push(
      `on a grid of ${width} by ${height} cells of ${length(pitch)}, a pixel is up to ${length(moved)} from its true place`,
    )
  return { width, height, cells, pitch: `${Number(pitch.toPrecision(12))} ${design.units}` }
}

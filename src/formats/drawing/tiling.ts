// How a drawing is laid over sheets of paper, and the marks that help to put them together.
import type { Point } from '../../design/types.ts'
import { type Box, boxAround, boxesApart } from '../../geometry/box.ts'
import type { Job } from '../write/job.ts'
import { HEADING_HEIGHT } from './captions.ts'
import { LABEL_ROOM, lineCrosses, segmentsOf } from './labels.ts'
import { FAINT_INK, INK, line, PAPER, rectangle, RULE, type Shape, text } from './shapes.ts'
import type { Typeface } from './typeface.ts'
import { roundScale, View } from './view.ts'

export const PAPER_SIZES = { a4: [210, 297], letter: [215.9, 279.4] } as const
export const PAGE_MARGIN = 12
export const CAPTION_ZOOM = 0.9

const FOOT_HEIGHT = 22
const OVERLAP = 10
/** With the empty ones. */
export const MOST_TILES = 300

/** A drawing at one scale, laid over pages of one shape. */
export interface Tiling {
  view: View
  width: number
  height: number
  /** Where the drawing shows on each page, and the size of that box. */
  box: Box
  room: Point
  columns: number
  rows: number
  /** Those to print, counted along the rows: the ones that hold a pin or a wire. None if there are too many. */
  tiles: number[]
}

function tilesInUse({ design, wires }: Job, grid: Omit<Tiling, 'tiles'>): number[] {
  const { view, room, columns, rows } = grid
  if (columns * rows === 1) return [0]
  if (columns * rows > MOST_TILES) return []
  const paths = [
    ...design.pins.map(({ x, y }): Point[] => [
      [x, y],
      [x, y],
    ]),
    ...wires.map(({ path }) => path),
  ]
  const runs = paths.flatMap((path) => segmentsOf(path.map((point) => view.place(point))))
  const boxes = runs.map(boxAround)
  return Array.from({ length: columns * rows }, (_, tile) => tile).filter((tile) => {
    const [minX, minY] = tileCorner(grid, tile)
    const box = { minX, minY, maxX: minX + room[0], maxY: minY + room[1] }
    return runs.some((run, i) => !boxesApart(box, boxes[i]) && lineCrosses(box, run))
  })
}

/** The drawing on upright paper and on its side, at the scale that `scaleFor` picks for each. */
function tilings(job: Job, scaleFor: (room: Point) => number): Tiling[] {
  const [short, long] = PAPER_SIZES[job.options.paper ?? 'a4']
  return [
    [short, long],
    [long, short],
  ].map(([width, height]) => {
    const box = {
      minX: PAGE_MARGIN,
      minY: PAGE_MARGIN + HEADING_HEIGHT * CAPTION_ZOOM + 2,
      maxX: width - PAGE_MARGIN,
      maxY: height - PAGE_MARGIN - FOOT_HEIGHT,
    }
    const room: Point = [box.maxX - box.minX, box.maxY - box.minY]
    const view = new View(job, scaleFor(room), job.options.mirrored)
    const lengths = [view.width, view.height]
    const [columns, rows] = lengths.map((length, i) =>
      Math.ceil((length + 2 * LABEL_ROOM - OVERLAP) / (room[i] - OVERLAP) - 1e-9),
    )
    const [left, top] = [columns, rows].map(
      (count, i) => (count * (room[i] - OVERLAP) + OVERLAP - lengths[i]) / 2,
    )
    view.origin = [left, top]
    const grid = { view, width, height, box, room, columns, rows }
    return { ...grid, tiles: tilesInUse(job, grid) }
  })
}

export function pageCount({ tiles, columns, rows }: Tiling): number {
  return tiles.length || columns * rows
}

export function onFewestPages(job: Job, scale: number): Tiling {
  return tilings(job, () => scale).sort((a, b) => pageCount(a) - pageCount(b))[0]
}

export function onOnePage(job: Job): Tiling {
  const { width, height } = new View(job, 1)
  const fit = (room: Point): number =>
    roundScale(Math.min(20, (room[0] - 2 * LABEL_ROOM) / width, (room[1] - 2 * LABEL_ROOM) / height))
  return tilings(job, fit).sort((a, b) => b.view.scale - a.view.scale)[0]
}

/** Crosses in the strips that pages share. Each is printed on both, to lay one over the other. */
export function alignmentMarks({ room, columns, rows }: Tiling): Shape[] {
  const [stepX, stepY] = room.map((side) => side - OVERLAP)
  const marks: Point[] = []
  for (let row = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++) {
      for (const share of [0.15, 0.85]) {
        if (column > 0) marks.push([column * stepX + OVERLAP / 2, row * stepY + share * room[1]])
        if (row > 0) marks.push([column * stepX + share * room[0], row * stepY + OVERLAP / 2])
      }
    }
  }
  const paint = { stroke: INK, width: 0.1 }
  return marks.flatMap(([x, y]) => [line([x - 3, y], [x + 3, y], paint), line([x, y - 3], [x, y + 3], paint)])
}

/** A small map of the tiles, with this one filled. */
export function locator({ columns, rows, tiles, width, height }: Tiling, tile: number): Shape[] {
  const side = Math.min(3, 12 / rows, 24 / columns)
  const [left, top] = [width - PAGE_MARGIN - columns * side, height - PAGE_MARGIN - FOOT_HEIGHT + 3]
  return tiles.map((i) => {
    const [x, y] = [i % columns, Math.floor(i / columns)]
    return rectangle([left + x * side, top + y * side], side, side, {
      fill: i === tile ? INK : PAPER,
      stroke: FAINT_INK,
      width: 0.1,
    })
  })
}

/** The corner of the drawing at which a tile starts. Tiles are counted along the rows. */
export function tileCorner({ room, columns }: Pick<Tiling, 'room' | 'columns'>, tile: number): Point {
  return [(tile % columns) * (room[0] - OVERLAP), Math.floor(tile / columns) * (room[1] - OVERLAP)]
}

/** The tiles, each with its page number, as they fall on a smaller view of the same design. */
export function tileMap(tiling: Tiling, overview: Tiling, firstPage: number, typeface: Typeface): Shape[] {
  const ratio = overview.view.scale / tiling.view.scale
  const [width, height] = tiling.room.map((side) => (side - OVERLAP) * ratio)
  const size = Math.min(12, width / 3)
  return tiling.tiles.flatMap((tile, place) => {
    const [x, y] = tileCorner(tiling, tile).map(
      (start, i) => overview.view.origin[i] + (start + OVERLAP / 2 - tiling.view.origin[i]) * ratio,
    )
    const page = String(firstPage + place)
    const at: Point = [x + (width - typeface.width(page, size, true)) / 2, y + height / 2 + size / 3]
    return [
      rectangle([x, y], width, height, { stroke: RULE, width: 0.15 }),
      text(page, at, size, '#d9dde2', true),
    ]
  })
}

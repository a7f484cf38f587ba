// The pages of a printed drawing: the wiring at true size, tiled over as many as it needs.
import type { Point } from '../../design/types.ts'
import { type Box, boxAround } from '../../geometry/box.ts'
import type { Job } from '../write/job.ts'
import { type Frame, heading, ruler, scaleBar, sideSeen } from './captions.ts'
import { legend } from './legend.ts'
import { posterScale } from './poster.ts'
import { FAINT_INK, type Layer, rectangle, RULE, type Shape, text } from './shapes.ts'
import {
  alignmentMarks,
  CAPTION_ZOOM,
  locator,
  MOST_TILES,
  onFewestPages,
  onOnePage,
  PAGE_MARGIN,
  pageCount,
  tileCorner,
  tileMap,
  type Tiling,
} from './tiling.ts'
import type { Typeface } from './typeface.ts'
import type { View } from './view.ts'
import { drawWiring, type Picture, warnOfUnlabelled } from './wiring.ts'

export interface Page {
  width: number
  height: number
  shapes: Shape[]
  /** A part of a larger drawing: its shapes are moved by `shift`, and show only within `box`. */
  window?: { box: Box; shift: Point; shapes: Shape[] }
}

/** More than this are preceded by a map of them. */
const FEW_TILES = 4

export const FOOTNOTE_SIZE = 2.25

export function footnote(words: string, pageHeight: number, left = PAGE_MARGIN): Shape {
  return text(words, [left, pageHeight - PAGE_MARGIN], FOOTNOTE_SIZE, FAINT_INK)
}

/** Nobody expects a site at true size. */
const mayBeTemplate = ({ design }: Job): boolean => design.bench?.trade !== 'site'

function scaleCheck(view: View, frame: Frame): Shape[] {
  if (view.scale !== 1) return scaleBar(view, frame)
  const [length, name] = view.units === 'in' || view.units === 'mil' ? [101.6, '4 in'] : [100, '100 mm']
  return ruler(length, `Print at 100%: this bar must be ${name}`, frame)
}

/** A box that is sure to hold the shape. */
function reachOf(shape: Shape): Box {
  if (shape.kind === 'path') {
    const { minX, minY, maxX, maxY } = boxAround(shape.points)
    const reach = shape.width ?? 0
    return { minX: minX - reach, minY: minY - reach, maxX: maxX + reach, maxY: maxY + reach }
  }
  const reach = shape.kind === 'dot' ? 2 * shape.radius : 2 * shape.size * shape.text.length
  const [x, y] = shape.at
  return { minX: x - reach, minY: y - reach, maxX: x + reach, maxY: y + reach }
}

function pagesOf(job: Job, tiling: Tiling, layers: Layer[], typeface: Typeface): Page[] {
  const { view, width, height, box, room, columns, rows } = tiling

  const shapes = [...alignmentMarks(tiling), ...layers.flatMap((layer) => layer.shapes)].filter(
    (shape) => shape.kind === 'text' || !shape.unseen,
  )
  const reaches = shapes.map(reachOf)

  const isTiled = columns * rows > 1
  const frameAt = (y: number, frameWidth = room[0]): Frame => ({
    at: [PAGE_MARGIN, y],
    width: frameWidth,
    zoom: CAPTION_ZOOM,
    typeface,
  })
  const caution = view.scale !== 1 && mayBeTemplate(job) ? ', not true size' : ''
  const aside = [sideSeen(job), `Scale ${view.scaleText}${caution}`].filter(Boolean).join('  ·  ')
  const captions = [
    ...heading(job, aside, frameAt(PAGE_MARGIN)),
    ...scaleCheck(view, frameAt(box.maxY + 3)),
    ...legend(job, 3, frameAt(box.maxY + 6.5, room[0] - (isTiled ? 26 : 0))).shapes,
  ]

  return tiling.tiles.map((i): Page => {
    const [column, row] = [i % columns, Math.floor(i / columns)]
    const [left, top] = tileCorner(tiling, i)
    const shows = ({ minX, minY, maxX, maxY }: Box): boolean =>
      maxX >= left - 1 && minX <= left + room[0] + 1 && maxY >= top - 1 && minY <= top + room[1] + 1
    const note = `Row ${row + 1} of ${rows}, column ${column + 1} of ${columns}. Trim to the frame and lay the crosses over each other.`
    const tileMarks = [
      rectangle([box.minX, box.minY], room[0], room[1], { stroke: RULE, width: 0.15 }),
      footnote(note, height),
      ...locator(tiling, i),
    ]
    return {
      width,
      height,
      shapes: isTiled ? [...captions, ...tileMarks] : captions,
      window: {
        box,
        shift: [box.minX - left, box.minY - top],
        shapes: shapes.filter((_, k) => shows(reaches[k])),
      },
    }
  })
}

/**
 * The least enlargement that labels most pins of a design too dense for `first`, if there is one.
 * Where the labels are all there and only small, it is worth one page at most.
 */
function enlargement(
  job: Job,
  first: Tiling,
  { unlabelled, isSmallPrint }: Picture,
  typeface: Typeface,
): { tiling: Tiling; picture: Picture } | undefined {
  const choices = [
    ...(unlabelled > 0 || isSmallPrint ? [onOnePage(job)] : []),
    ...(unlabelled > 0 ? [onFewestPages(job, posterScale(job))] : []),
  ]
  let best
  for (const tiling of choices) {
    if (tiling.tiles.length === 0 || tiling.view.scale <= (best?.tiling ?? first).view.scale) continue
    best = { tiling, picture: drawWiring(job, tiling.view, typeface) }
    if (best.picture.unlabelled <= job.design.pins.length / 10) break
  }
  return best
}

/** Labels for a minority of the pins only hide the wires, where other pages have them all. */
function uncluttered({ layers, unlabelled }: Picture, { design }: Job): Layer[] {
  return layers.filter(({ name }) => name !== 'labels' || unlabelled <= design.pins.length / 2)
}

/** The first page, showing the whole and where the pages after it belong. */
function overviewPage(job: Job, tiling: Tiling, typeface: Typeface): Page {
  const overview = onOnePage(job)
  const map = { name: 'tiles', shapes: tileMap(tiling, overview, 2, typeface) }
  const layers = [map, ...uncluttered(drawWiring(job, overview.view, typeface), job)]
  const isWhole = pageCount(tiling) === tiling.columns * tiling.rows
  const [page] = pagesOf(job, overview, layers, typeface)
  page.shapes.push(
    footnote(
      `The grey numbers are those of pages 2 to ${pageCount(tiling) + 1}, which show this at ${tiling.view.scaleText}.${isWhole ? '' : ' Empty tiles are left out.'}`,
      page.height,
    ),
  )
  return page
}

export function drawingPages(job: Job, typeface: Typeface): Page[] {
  const { fitToPage } = job.options
  const trueSize = onFewestPages(job, 1)
  const tiling = fitToPage || trueSize.tiles.length === 0 ? onOnePage(job) : trueSize
  if (tiling !== trueSize && !fitToPage && mayBeTemplate(job)) {
    job.warnings.push(
      `at true size the drawing would take over ${MOST_TILES} pages, so it is fitted to one at ${tiling.view.scaleText}`,
    )
  }
  const picture = drawWiring(job, tiling.view, typeface)
  const larger = fitToPage ? undefined : enlargement(job, tiling, picture, typeface)
  warnOfUnlabelled(job, (larger?.tiling ?? tiling).view, larger?.picture ?? picture)
  const pages = [
    ...(pageCount(tiling) > FEW_TILES ? [overviewPage(job, tiling, typeface)] : []),
    ...pagesOf(job, tiling, larger ? uncluttered(picture, job) : picture.layers, typeface),
  ]
  return larger ? [...pages, ...pagesOf(job, larger.tiling, larger.picture.layers, typeface)] : pages
}

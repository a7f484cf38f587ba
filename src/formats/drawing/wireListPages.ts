import { formatLength } from '../../board/wording.ts'
import { netColors } from '../netColors.ts'
import type { Job } from '../write/job.ts'
import { heading, HEADING_HEIGHT } from './captions.ts'
import { footnote, type Page } from './pages.ts'
import { FAINT_INK, INK, line, rectangle, RULE, type Shape, text } from './shapes.ts'
import { CAPTION_ZOOM, PAGE_MARGIN, PAPER_SIZES } from './tiling.ts'
import type { Typeface } from './typeface.ts'

const SIZE = 2.9
const SMALLEST_SIZE = 1.8
const ROW_HEIGHT = 5.2
const DECIMALS = { mm: 3, in: 4, mil: 1, m: 3 }

/** Each column's share of the width, after the box to tick. */
const COLUMNS = [
  { share: 0.07, isFigure: true },
  { share: 0.25, isFigure: false },
  { share: 0.19, isFigure: false },
  { share: 0.19, isFigure: false },
  { share: 0.15, isFigure: true },
  { share: 0.15, isFigure: true },
]
const TICK_ROOM = 4
const GUTTER = 5

/** The wires in the order to fit them, each with a box to tick. */
export function wireListPages(job: Job, typeface: Typeface): Page[] {
  const { design, wires, options } = job
  const [width, height] = PAPER_SIZES[options.paper ?? 'a4']
  const inner = width - 2 * PAGE_MARGIN
  const top = PAGE_MARGIN + HEADING_HEIGHT * CAPTION_ZOOM + 2
  const perPage = Math.floor((height - PAGE_MARGIN - 4 - top) / ROW_HEIGHT) - 2
  const colors = netColors(design)
  const figure = (length: number): string => length.toFixed(DECIMALS[design.units])
  const middle = (row: number): number => top + (row + 0.5) * ROW_HEIGHT

  const cells = (contents: string[], row: number, bold = false): Shape[] => {
    let right = PAGE_MARGIN + TICK_ROOM
    return COLUMNS.flatMap(({ share, isFigure }, i) => {
      const span = share * (inner - TICK_ROOM)
      const room = span - (isFigure ? 1 : GUTTER)
      right += span
      // A long name is set smaller before any of it is left out.
      const size = Math.max(
        SMALLEST_SIZE,
        Math.min(SIZE, (0.99 * room) / typeface.width(contents[i], 1, bold)),
      )
      const shown = typeface.fit(contents[i], size, room, bold)
      const x = right - (isFigure ? typeface.width(shown, size, bold) : room)
      return shown ? [text(shown, [x, middle(row) + size / 3], size, INK, bold)] : []
    })
  }
  const ruleAbove = (row: number, stroke: string): Shape =>
    line([PAGE_MARGIN, top + row * ROW_HEIGHT], [width - PAGE_MARGIN, top + row * ROW_HEIGHT], {
      stroke,
      width: 0.1,
    })

  const allowances = `Cut length adds ${formatLength(options.slack ?? 0, design.units)} of slack, and ${formatLength(options.strip ?? 0, design.units)} to strip at each end.`
  const captions = [
    ...heading(job, 'Wire list', {
      at: [PAGE_MARGIN, PAGE_MARGIN],
      width: inner,
      zoom: CAPTION_ZOOM,
      typeface,
    }),
    ...cells(['No.', 'Net', 'From', 'To', `Length (${design.units})`, `Cut (${design.units})`], 0, true),
    footnote(allowances, height),
  ]
  const pageCount = Math.max(1, Math.ceil(wires.length / perPage))
  return Array.from({ length: pageCount }, (_, page) => {
    const first = page * perPage
    const listed = wires.slice(first, first + perPage)
    const rows = listed.flatMap(({ net, from, to, length, cutLength }, i): Shape[] => [
      ruleAbove(i + 1, i === 0 || net !== listed[i - 1].net ? FAINT_INK : RULE),
      rectangle([PAGE_MARGIN, middle(i + 1) - 1.4], 2.8, 2.8, { stroke: FAINT_INK, width: 0.15 }),
      {
        kind: 'dot',
        at: [PAGE_MARGIN + TICK_ROOM + COLUMNS[0].share * (inner - TICK_ROOM) + 3, middle(i + 1)],
        radius: 0.9,
        fill: colors.get(net),
      },
      ...cells([String(first + i + 1), net, from, to, figure(length), figure(cutLength)], i + 1),
    ])
    rows.push(ruleAbove(listed.length + 1, FAINT_INK))
    if (page === pageCount - 1) {
      const toCut = wires.reduce((sum, { cutLength }) => sum + cutLength, 0)
      rows.push(...cells(['', 'Total', '', '', figure(job.length), figure(toCut)], listed.length + 1, true))
    }
    return { width, height, shapes: [...captions, ...rows] }
  })
}

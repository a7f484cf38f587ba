// Sets tables on pages, one after another.
import type { Job } from '../write/job.ts'
import { heading, HEADING_HEIGHT } from './captions.ts'
import { footnote, type Page } from './pages.ts'
import { FAINT_INK, INK, line, rectangle, RULE, type Shape, text } from './shapes.ts'
import { CAPTION_ZOOM, PAGE_MARGIN, PAPER_SIZES } from './tiling.ts'
import type { Typeface } from './typeface.ts'

export interface Column {
  title: string
  /** Set flush right. */
  isFigure?: boolean
}

export interface Row {
  cells: string[]
  /** Of a dot at its start. */
  color?: string
  /** It has a box to tick. */
  tick?: boolean
  /** It starts a group, under a darker rule. */
  starts?: boolean
  bold?: boolean
}

export interface Table {
  columns: Column[]
  rows: Row[]
}

const SIZE = 2.9
const SMALLEST_SIZE = 1.8
const ROW_HEIGHT = 5.2
const MARK_ROOM = 8
const GUTTER = 3.5
const WIDEST_COLUMN = 42
/** A table that would be squeezed more than this is set on paper turned on its side. */
const MOST_SQUEEZE = 1.15

const sumOf = (widths: number[]): number => widths.reduce((a, b) => a + b, 0)

/** Each column as wide as its longest text asks. */
function wantedWidths({ columns, rows }: Table, typeface: Typeface): number[] {
  return columns.map(({ title }, i) => {
    const longest = rows.reduce((most, { cells }) => (cells[i].length > most.length ? cells[i] : most), '')
    const widths = [title, longest.slice(0, 60)].map((words) => typeface.width(words, SIZE, true))
    return Math.min(WIDEST_COLUMN, 1.02 * Math.max(...widths)) + GUTTER
  })
}

interface Place {
  left: number
  room: number
}

/** Room to spare goes between the columns, so that figures set right stand clear of words set left. */
function placesIn(width: number, wanted: number[]): Place[] {
  const squeeze = Math.min(1, width / sumOf(wanted))
  const spare = (width - squeeze * sumOf(wanted)) / (wanted.length - 1)
  return wanted.map((own, i) => ({
    left: PAGE_MARGIN + MARK_ROOM + GUTTER + squeeze * sumOf(wanted.slice(0, i)) + i * spare,
    room: squeeze * own - GUTTER,
  }))
}

function rowShapes(row: Row, columns: Column[], places: Place[], y: number, typeface: Typeface): Shape[] {
  const { cells, color, tick, bold } = row
  const shapes: Shape[] = []
  if (tick) shapes.push(rectangle([PAGE_MARGIN, y - 1.4], 2.8, 2.8, { stroke: FAINT_INK, width: 0.15 }))
  if (color) shapes.push({ kind: 'dot', at: [PAGE_MARGIN + 5.6, y], radius: 0.9, fill: color })
  cells.forEach((cell, i) => {
    const { left, room } = places[i]
    // A long name is set smaller before any of it is left out.
    const size = Math.max(SMALLEST_SIZE, Math.min(SIZE, (0.99 * room) / typeface.width(cell, 1, bold)))
    const shown = typeface.fit(cell, size, room, bold)
    const x = left + (columns[i].isFigure ? room - typeface.width(shown, size, bold) : 0)
    if (shown) shapes.push(text(shown, [x, y + size / 3], size, INK, bold))
  })
  return shapes
}

export function tablePages(
  job: Job,
  title: string,
  tables: Table[],
  note: string,
  typeface: Typeface,
): Page[] {
  const [short, long] = PAPER_SIZES[job.options.paper ?? 'a4']
  const wanted = tables.map((table) => wantedWidths(table, typeface))
  const isWide = wanted.some((widths) => sumOf(widths) > MOST_SQUEEZE * (short - 2 * PAGE_MARGIN - MARK_ROOM))
  const [width, height] = isWide ? [long, short] : [short, long]
  const inner = width - 2 * PAGE_MARGIN
  const [top, bottom] = [PAGE_MARGIN + HEADING_HEIGHT * CAPTION_ZOOM + 2, height - PAGE_MARGIN - 4]
  const frame = {
    at: [PAGE_MARGIN, PAGE_MARGIN] as [number, number],
    width: inner,
    zoom: CAPTION_ZOOM,
    typeface,
  }
  const captions = [...heading(job, title, frame), footnote(note, height)]

  const pages: Page[] = []
  let y = Infinity
  for (const [place, { columns, rows }] of tables.entries()) {
    const places = placesIn(inner - MARK_ROOM, wanted[place])
    const put = (row: Row, rule?: string): void => {
      const { shapes } = pages[pages.length - 1]
      if (rule) shapes.push(line([PAGE_MARGIN, y], [width - PAGE_MARGIN, y], { stroke: rule, width: 0.1 }))
      shapes.push(...rowShapes(row, columns, places, y + ROW_HEIGHT / 2, typeface))
      y += ROW_HEIGHT
    }
    rows.forEach((row, i) => {
      // No page ends with the first few rows of a table, or starts with a bare total.
      const needed = i === 0 ? Math.min(rows.length, 8) + 1 : 1 + Number(!!rows[i + 1]?.bold)
      const turns = y + needed * ROW_HEIGHT > bottom
      if (turns) pages.push({ width, height, shapes: [...captions] })
      if (turns) y = top
      if (turns || i === 0) put({ cells: columns.map((column) => column.title), bold: true })
      put(row, turns || i === 0 || row.starts || row.bold ? FAINT_INK : RULE)
    })
    y += 1.5 * ROW_HEIGHT
  }
  return pages
}

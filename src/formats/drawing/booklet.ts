import type { Job } from '../write/job.ts'
import { allowancesNote, totalTables, wireTable } from './lists.ts'
import { drawingPages, footnote, FOOTNOTE_SIZE, type Page } from './pages.ts'
import { tablePages } from './tablePages.ts'
import { PAGE_MARGIN } from './tiling.ts'
import type { Typeface } from './typeface.ts'

/** All the pages of a PDF, numbered: the drawing, the wire list and the totals. */
export function bookletOf(job: Job, typeface: Typeface): Page[] {
  const pages = [
    ...drawingPages(job, typeface),
    ...tablePages(job, 'Wire list', [wireTable(job), ...totalTables(job)], allowancesNote(job), typeface),
  ]
  return pages.map((page, i) => {
    const number = `Page ${i + 1} of ${pages.length}`
    const left = page.width - PAGE_MARGIN - typeface.width(number, FOOTNOTE_SIZE)
    return { ...page, shapes: [...page.shapes, footnote(number, page.height, left)] }
  })
}

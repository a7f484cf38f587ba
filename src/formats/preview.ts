import { bookletOf } from './drawing/booklet.ts'
import { Typeface } from './drawing/typeface.ts'
import { exportLayout } from './export.ts'
import type { ExportFormat } from './exportFormats.ts'
import type { ExportAssets, ExportOptions, ExportPreview, ExportSubject } from './types.ts'
import { prepareJob } from './write/job.ts'
import { pageSvg, posterSvg } from './write/svg.ts'

const PICTURES: ExportFormat[] = ['pdf', 'svg', 'png', 'dxf']
/** Of pages, sent at one time. */
const MOST_CHARACTERS = 3e6
const [MOST_LINES, LONGEST_LINE] = [60, 200]

/** What an export would hold, made as the export makes it. A PDF's pages are drawn from `page`, counted from 0. */
export async function previewExport(
  format: ExportFormat,
  subject: ExportSubject,
  options: ExportOptions,
  page: number,
  assets: ExportAssets,
): Promise<ExportPreview> {
  const { design, layout, standing } = subject
  if (!layout || !PICTURES.includes(format)) {
    const { bytes } = await exportLayout(format, subject, options, assets)
    const lines = new TextDecoder().decode(bytes.subarray(0, 1e5)).split(/\r?\n/, MOST_LINES)
    return { sheets: {}, text: lines.map((line) => line.slice(0, LONGEST_LINE)).join('\n') }
  }
  const job = prepareJob(design, layout, standing, options)
  const typeface = await Typeface.load(assets, format === 'pdf' || format === 'png')
  if (format !== 'pdf') return { sheets: { 0: posterSvg(job, typeface).svg } }
  const pages = bookletOf(job, typeface)
  const sheets: ExportPreview['sheets'] = {}
  for (let i = Math.min(page, pages.length - 1), size = 0; i < pages.length && size < MOST_CHARACTERS; i++)
    size += (sheets[i] = pageSvg(pages[i])).length
  return { pages: pages.length, sheets }
}

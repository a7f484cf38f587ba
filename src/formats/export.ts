import { InputError } from '../board/inputError.ts'
import type { ExportAssets, Exported, ExportFormat, ExportOptions, ExportSubject } from './types.ts'
import { cutListCsv } from './write/cutList.ts'
import { designJson } from './write/designJson.ts'
import { type Job, prepareJob } from './write/job.ts'

export const EXPORT_FORMATS: readonly ExportFormat[] = ['svg', 'png', 'pdf', 'csv', 'dxf', 'json']

/** The format that a file's ending asks for. Throws an `InputError` if there is none. */
export function exportFormatOf(fileName: string): ExportFormat {
  const format = EXPORT_FORMATS.find((ending) => fileName.toLowerCase().endsWith(`.${ending}`))
  if (format) return format
  const endings = EXPORT_FORMATS.map((ending) => `.${ending}`).join(', ')
  throw new InputError(`${fileName}: the ending picks the format, and must be one of ${endings}`)
}

// The drawing libraries are slow to load, so each waits until its format is asked for.
async function write(
  format: Exclude<ExportFormat, 'json'>,
  job: Job,
  assets: ExportAssets,
): Promise<string | Uint8Array> {
  switch (format) {
    case 'csv':
      return cutListCsv(job)
    case 'svg':
      return (await import('./write/svg.ts')).writeSvg(job, assets)
    case 'png':
      return (await import('./write/png.ts')).writePng(job, assets)
    case 'pdf':
      return (await import('./write/pdf.ts')).writePdf(job, assets)
    case 'dxf':
      return (await import('./write/dxf.ts')).writeDxf(job)
  }
}

function exported(content: string | Uint8Array, warnings: string[] = []): Exported {
  return { bytes: typeof content === 'string' ? new TextEncoder().encode(content) : content, warnings }
}

/** Writes a layout, or for JSON perhaps a design alone. Throws an `InputError` if the layout is not valid. */
export async function exportLayout(
  format: ExportFormat,
  { design, layout, standing }: ExportSubject,
  options: ExportOptions,
  assets: ExportAssets,
): Promise<Exported> {
  if (!layout) {
    if (format === 'json') return exported(designJson(design))
    throw new InputError('there is no valid layout to export; the design alone can be saved as JSON')
  }
  const job = prepareJob(design, layout, standing, options)
  if (format !== 'json') return exported(await write(format, job, assets), job.warnings)
  return exported(designJson(design, { length: job.length, standing: job.standing, wires: layout.wires }))
}

import { InputError } from '../board/inputError.ts'
import type { ExportFormat } from './exportFormats.ts'
import type { ExportAssets, Exported, ExportOptions, ExportSubject } from './types.ts'
import { designJson } from './write/designJson.ts'
import { prepareJob } from './write/job.ts'
import { WRITERS } from './write/writers.ts'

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
  const file = exported(await WRITERS[format](job, assets), job.warnings)
  return job.pages ? { ...file, pages: job.pages } : file
}

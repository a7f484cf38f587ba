import { plural } from '../../src/board/wording.ts'
import { exportLayout } from '../../src/formats/export.ts'
import { exportFormatOf } from '../../src/formats/exportFormats.ts'
import type { ExportSubject } from '../../src/formats/types.ts'
import { writableTarget, writeAtomically } from '../files.ts'
import { loadExportAssets } from '../service/exportAssets.ts'
import type { WriteFlags } from './options.ts'
import { note, warn } from './output.ts'

/** Finds what is wrong with a destination before a long search, not after it. */
export async function checkDestination(out: string, format?: string): Promise<void> {
  exportFormatOf(out, format)
  await writableTarget(out)
}

export async function writeLayout(out: string, subject: ExportSubject, flags: WriteFlags): Promise<void> {
  const format = exportFormatOf(out, flags.format)
  const { bytes, warnings, pages } = await exportLayout(format, subject, flags, loadExportAssets())
  await writeAtomically(out, bytes)
  warn(warnings, out)
  note(`Wrote ${out}${pages ? ` (${plural(pages, 'page')})` : ''}`)
}

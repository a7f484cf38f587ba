import { exportLayout } from '../../src/formats/export.ts'
import { type ExportFormat, exportFormatOf } from '../../src/formats/exportFormats.ts'
import type { ExportOptions, ExportSubject } from '../../src/formats/types.ts'
import { writableTarget, writeAtomically } from '../files.ts'
import { loadExportAssets } from '../service/exportAssets.ts'
import { note, warn } from './output.ts'

export interface WriteFlags extends ExportOptions {
  out?: string
  format?: ExportFormat
}

/** Finds what is wrong with a destination before a long search, not after it. */
export async function checkDestination(out: string, format?: ExportFormat): Promise<void> {
  if (!format) exportFormatOf(out)
  await writableTarget(out)
}

export async function writeLayout(out: string, subject: ExportSubject, flags: WriteFlags): Promise<void> {
  const format = flags.format ?? exportFormatOf(out)
  const { bytes, warnings } = await exportLayout(format, subject, flags, loadExportAssets())
  await writeAtomically(out, bytes)
  warn(warnings, out)
  note(`Wrote ${out}`)
}

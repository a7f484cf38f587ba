// Work too slow for the main thread. Each job loads its code when it is first needed.
import { parentPort } from 'node:worker_threads'
import type { ApiEvent, PickedFile, Preview } from '../../src/api.ts'
import type { Design, GivenLayout, Wire } from '../../src/design/types.ts'
import type { ExportFormat } from '../../src/formats/exportFormats.ts'
import type { ImportOptions } from '../../src/formats/importTypes.ts'
import type { ExportOptions, ExportSubject } from '../../src/formats/types.ts'
import type { Hint } from '../../src/search/types.ts'
import type { SpliceOptions } from '../../src/splices/types.ts'

/** Leaves time for the trip to the window and back within 50 ms. */
const PREVIEW_MILLISECONDS = 30

const tellWindow = (event: ApiEvent): void => parentPort?.postMessage({ event })

export const JOBS = {
  preview: async (design: Design, hint?: Hint): Promise<Preview | undefined> =>
    (await import('../../src/search/local/improver.ts')).rewire(design, hint, PREVIEW_MILLISECONDS),

  explain: async (design: Design, seconds: number) =>
    (await import('../../src/diagnosis/explain.ts')).explain(design, seconds),

  designRemedies: async (design: Design, seconds: number) =>
    (await import('../../src/diagnosis/designRemedies.ts')).designRemedies(design, seconds),

  costs: async (design: Design, seconds: number) =>
    (await import('../../src/diagnosis/costs.ts')).constraintCosts(design, seconds),

  netTies: async (design: Design, net: string) =>
    (await import('../../src/ties/netTies.ts')).netTies(design, net),

  tiedLayouts: async (
    design: Design,
    net: string,
    options: { cursor?: string; base?: Wire[] | GivenLayout },
  ) => (await import('../../src/ties/tiedLayouts.ts')).tiedLayouts(design, net, options),

  splices: async (design: Design, options: SpliceOptions) =>
    (await import('../../src/splices/propose.ts')).proposeSplices(design, options, (progress) =>
      tellWindow({ type: 'splicing', progress }),
    ),

  previewImport: async ({ name, bytes }: PickedFile, options: ImportOptions) =>
    (await import('../../src/formats/import.ts')).previewImport(name, bytes, options),

  previewExport: async (
    format: ExportFormat,
    subject: ExportSubject,
    options: ExportOptions,
    page: number,
  ) => {
    const { previewExport } = await import('../../src/formats/preview.ts')
    const { loadExportAssets } = await import('./exportAssets.ts')
    return previewExport(format, subject, options, page, loadExportAssets())
  },

  export: async (format: ExportFormat, subject: ExportSubject, options: ExportOptions) => {
    const { exportLayout } = await import('../../src/formats/export.ts')
    const { loadExportAssets } = await import('./exportAssets.ts')
    return exportLayout(format, subject, options, loadExportAssets())
  },
}

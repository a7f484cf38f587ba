import type { ExportFormat } from '../exportFormats.ts'
import type { ExportAssets } from '../types.ts'
import type { Job } from './job.ts'

type Writer = (job: Job, assets: ExportAssets) => Promise<string | Uint8Array>

// The drawing libraries are slow to load, so each waits until its format is asked for.
export const WRITERS: Record<ExportFormat, Writer> = {
  pdf: async (job, assets) => (await import('./pdf.ts')).writePdf(job, assets),
  csv: async (job) => (await import('./cutList.ts')).cutListCsv(job),
  svg: async (job, assets) => (await import('./svg.ts')).writeSvg(job, assets),
  png: async (job, assets) => (await import('./png.ts')).writePng(job, assets),
  dxf: async (job) => (await import('./dxf.ts')).writeDxf(job),
  json: async (job) => (await import('./designJson.ts')).writeJson(job),
  pins: async (job) => (await import('./pinList.ts')).pinListCsv(job),
  geojson: async (job) => (await import('./geojson.ts')).writeGeoJson(job),
  windio: async (job) => (await import('./windio.ts')).writeWindIo(job),
  wled: async (job) => (await import('./led/maps.ts')).writeWledMap(job),
  pixelblaze: async (job) => (await import('./led/maps.ts')).writePixelblazeMap(job),
  xmodel: async (job) => (await import('./led/maps.ts')).writeXlightsModel(job),
}

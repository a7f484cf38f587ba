// What can be exported. The window reads this table too, so the code that writes is apart, in write/writers.ts.
import { InputError } from '../board/inputError.ts'
import type { Design } from '../design/types.ts'
import type { ExportOptions } from './types.ts'

export interface FormatEntry {
  title: string
  help: string
  /** Without its dot. Of formats that share an ending, the first is the one that it picks. */
  ending: string
  /** Follows the design's name in the name of the file, where the ending does not tell the format. */
  suffix?: string
  /** Other names of files that pick it. */
  alsoFor?: RegExp
  /** Those that it heeds. */
  options: (keyof ExportOptions)[]
  /** Whether the window offers it; by default, always. */
  applies?(design: Design): boolean
}

const isLed = ({ bench }: Design): boolean => bench?.trade === 'led'

const TABLE = {
  pdf: {
    title: 'PDF to print',
    help: 'The drawing and the wire list',
    ending: 'pdf',
    options: ['mirrored', 'colorBy', 'paper', 'fitToPage', 'slack', 'strip'],
  },
  csv: {
    title: 'CSV cut list',
    help: 'Wires in order, for a spreadsheet',
    ending: 'csv',
    options: ['slack', 'strip', 'decimal'],
  },
  svg: { title: 'SVG drawing', help: 'Sharp at any size', ending: 'svg', options: ['mirrored', 'colorBy'] },
  png: {
    title: 'PNG picture',
    help: 'For documents and messages',
    ending: 'png',
    options: ['mirrored', 'colorBy'],
  },
  dxf: { title: 'DXF for CAD', help: 'In layers, to scale', ending: 'dxf', options: ['mirrored', 'colorBy'] },
  json: { title: 'JSON design', help: 'Opens again in Spanwire', ending: 'json', options: [] },
  pins: {
    title: 'CSV pin list',
    help: 'String, number and position',
    ending: 'csv',
    suffix: ' pins',
    options: ['mirrored', 'decimal'],
    applies: isLed,
  },
  geojson: {
    title: 'GeoJSON map',
    help: 'For GIS, in longitude and latitude',
    ending: 'geojson',
    options: [],
    applies: ({ frame }) => frame?.projection !== undefined,
  },
  windio: {
    title: 'windIO farm',
    help: 'Turbines, substations and cables',
    ending: 'yaml',
    alsoFor: /\.yml$/i,
    options: [],
    applies: ({ bench }) => bench?.trade === 'site',
  },
  wled: {
    title: 'WLED map',
    help: 'Upload it as ledmap.json',
    ending: 'json',
    suffix: ' ledmap',
    alsoFor: /ledmap\d*\.json$/i,
    options: ['mirrored', 'pitch'],
    applies: isLed,
  },
  pixelblaze: {
    title: 'Pixelblaze map',
    help: 'Paste it into the Mapper tab',
    ending: 'json',
    suffix: ' pixelblaze',
    options: ['mirrored'],
    applies: isLed,
  },
  xmodel: {
    title: 'xLights model',
    help: 'A custom model to import',
    ending: 'xmodel',
    options: ['mirrored', 'pitch'],
    applies: isLed,
  },
} satisfies Record<string, FormatEntry>

export type ExportFormat = keyof typeof TABLE

export const FORMATS: Record<ExportFormat, FormatEntry> = TABLE
export const EXPORT_FORMATS = Object.keys(TABLE) as ExportFormat[]

/** The format that is named, or else that the file's ending asks for. Throws an `InputError` if there is none. */
export function exportFormatOf(fileName: string, named?: string): ExportFormat {
  if (named !== undefined) {
    if (Object.hasOwn(TABLE, named)) return named as ExportFormat
    throw new InputError(`there is no format "${named}"; the formats are ${EXPORT_FORMATS.join(', ')}`)
  }
  const format =
    EXPORT_FORMATS.find((name) => FORMATS[name].alsoFor?.test(fileName)) ??
    EXPORT_FORMATS.find((name) => fileName.toLowerCase().endsWith(`.${FORMATS[name].ending}`))
  if (format) return format
  const endings = [...new Set(EXPORT_FORMATS.map((name) => `.${FORMATS[name].ending}`))].join(', ')
  throw new InputError(`${fileName}: the ending picks the format, and must be one of ${endings}`)
}

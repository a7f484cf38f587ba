import type { Design, DesignFile, Unit } from '../design/types.ts'

export type ImportFormat =
  | 'design'
  | 'table'
  | 'xlsx'
  | 'kicad'
  | 'ipc356'
  | 'tsplib'
  | 'geojson'
  | 'windio'
  | 'wled'
  | 'pixelblaze'
  | 'xmodel'

export const COLUMN_ROLES = [
  'id',
  'x',
  'y',
  'longitude',
  'latitude',
  'net',
  'maxWires',
  'load',
  'source',
] as const
export type ColumnRole = (typeof COLUMN_ROLES)[number]

export type DecimalMark = 'point' | 'comma'

/** What each kind of layer can become. `keepOutOff` adds keep-outs that are switched off. */
export const LAYER_USES = {
  points: ['pins', 'sources', 'none'],
  areas: ['keepIn', 'keepOut', 'keepOutOff', 'outline', 'none'],
  lines: ['outline', 'none'],
  wires: ['layout', 'none'],
} as const
export type LayerKind = keyof typeof LAYER_USES
export type LayerUse<Kind extends LayerKind = LayerKind> = (typeof LAYER_USES)[Kind][number]
export const ALL_LAYER_USES: LayerUse[] = [...new Set(Object.values(LAYER_USES).flat())]

/** Things of one kind in a file, such as its substations or its keep-out zones. */
export interface Layer {
  name: string
  kind: LayerKind
  count: number
  use: LayerUse
}

export interface ImportOptions {
  /** The unit of a file that states none. */
  units?: Unit
  /** Wire only these nets; the pins of the others stay as obstacles. */
  nets?: string[]
  /** For a table: the column of each role, from 0, in place of what was detected. `null` for none. */
  columns?: Partial<Record<ColumnRole, number | null>>
  /** For a table: how its numbers are written, where they do not show it. */
  decimal?: DecimalMark
  /** For a table: the way its Y runs. By default up in a centroid file or a site, and down in any other. */
  yAxis?: 'up' | 'down'
  /** For a workbook: the name of the sheet. */
  sheet?: string
  /** The code page of text that is not Unicode, such as `windows-1251`. */
  encoding?: string
  /** The coordinate system of a site that states none, such as `EPSG:32631`. */
  crs?: string
  /** What layers become, in place of what was detected. */
  layers?: Pick<Layer, 'name' | 'use'>[]
  /** For a grid of LEDs: the distance from cell to cell. */
  pitch?: number
  /** For a grid of LEDs that states no width: the cells in a row. */
  gridWidth?: number
  /** Pins that will be made sources, so that a design file's rules may count on them. */
  sources?: string[]
  /** The design to add the file to. The result is then the two together. */
  into?: Design
  /** Start as a new design of the file's trade does: a site or board bends its wires, and LEDs are a chain. */
  tradeDefaults?: boolean
}

export interface Imported extends DesignFile {
  format: ImportFormat
  /** All that was assumed or left out, each naming its place. */
  warnings: string[]
  layers?: Layer[]
}

/** The first rows of a table, so that its reading can be corrected. */
export interface TablePreview {
  header?: string[]
  rows: string[][]
  columns: Partial<Record<ColumnRole, number>>
}

/** What was learnt of a file, even if it could not be read to the end. */
export interface Findings {
  format?: ImportFormat
  table?: TablePreview
  /** The unit that the file itself states. */
  units?: Unit
  /** The unit that is taken for want of one, where that is not mm. */
  assumedUnits?: Unit
  yAxis?: 'up' | 'down'
  /** The positions are latitudes and longitudes. */
  degrees?: boolean
  /** A coordinate system would place the file, or the design that it is added to, on the Earth. */
  takesCrs?: boolean
  /** The file is a grid of LEDs that lacks these. */
  grid?: { pitch: boolean; width: boolean }
  /** The code page that was used, if the text is not Unicode. */
  encoding?: string
  sheets?: { names: string[]; read: string }
  layers?: Layer[]
  /** The nets of two pins or more, before any were left out. */
  nets?: { name: string; pins: number }[]
  /** What `tradeDefaults` does to this file, if anything. */
  tradeDefault?: 'bend' | 'chain'
}

/** A reading of a file that the user can correct: `imported` or `error`, and the findings either way. */
export interface ImportPreview extends Findings {
  imported?: Imported
  error?: string
}

/** Whether the file was read, or some option may yet let it be. */
export function isCorrectable(preview: ImportPreview): boolean {
  const { imported, table, sheets, encoding, takesCrs, grid, layers } = preview
  return Boolean(imported || table || sheets || encoding || takesCrs || grid || layers)
}

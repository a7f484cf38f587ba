import type { DesignFile, Unit } from '../design/types.ts'

export type ImportFormat = 'design' | 'table' | 'xlsx' | 'kicad' | 'ipc356' | 'tsplib'

export type ColumnRole = 'id' | 'x' | 'y' | 'net' | 'maxWires'

export type DecimalMark = 'point' | 'comma'

export interface ImportOptions {
  /** The unit of a file that states none. */
  units?: Unit
  /** Wire only these nets; the pins of the others stay as obstacles. */
  nets?: string[]
  /** For a table: the column of each role, from 0, in place of what was detected. `null` for none. */
  columns?: Partial<Record<ColumnRole, number | null>>
  /** For a table: how its numbers are written, where they do not show it. */
  decimal?: DecimalMark
  /** For a table: the way its Y runs. By default up in a centroid file, and down in any other. */
  yAxis?: 'up' | 'down'
  /** For a workbook: the name of the sheet. */
  sheet?: string
  /** The code page of text that is not Unicode, such as `windows-1251`. */
  encoding?: string
}

export interface Imported extends DesignFile {
  format: ImportFormat
  /** All that was assumed or left out, each naming its place. */
  warnings: string[]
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
  /** The code page that was used, if the text is not Unicode. */
  encoding?: string
  sheets?: { names: string[]; read: string }
  /** The nets of two pins or more, before any were left out. */
  nets?: { name: string; pins: number }[]
}

/** A reading of a file that the user can correct: `imported` or `error`, and the findings either way. */
export interface ImportPreview extends Findings {
  imported?: Imported
  error?: string
}

import type { Design, Layout } from '../design/types.ts'
import type { DecimalMark } from './importTypes.ts'

export const COLOR_BYS = ['net', 'branch', 'cable'] as const
export type ColorBy = (typeof COLOR_BYS)[number]

/** What is proven of a valid layout. */
export interface Standing {
  /** Its place among all valid layouts, from 1, if that is proven. Layouts that tie for first are all 1. */
  rank?: number
  /** No valid layout costs less than this. */
  lowerBound?: number
}

export interface ExportSubject {
  design: Design
  /** Absent only to export the design alone, as JSON. */
  layout?: Layout
  standing: Standing
}

export interface ExportOptions {
  /** As seen from the underside of the board. This, `slack`, `strip` and `fitToPage` default to the design's `bench`. */
  mirrored?: boolean
  /** Added once to each wire's cut length, in the design's unit. */
  slack?: number
  /** Added for each of a wire's two ends, in the design's unit. */
  strip?: number
  /** By default, by cable or by branch where the design has those to tell apart. */
  colorBy?: ColorBy
  /** For an LED map on a grid: the side of a cell, in the design's unit. By default it is found. */
  pitch?: number
  paper?: 'a4' | 'letter'
  /** For a PDF: one page at whatever scale fits, in place of true size. */
  fitToPage?: boolean
  /** For a cut list: with `comma`, fields are parted by semicolons, as such spreadsheets expect. */
  decimal?: DecimalMark
}

/** The files that drawings need. Each is read only when a format asks for it. */
export interface ExportAssets {
  font(weight: 'regular' | 'bold'): Promise<Uint8Array>
  /** The WebAssembly of resvg. */
  rasteriser(): Promise<Uint8Array>
}

export interface Exported {
  bytes: Uint8Array
  warnings: string[]
  /** Of a PDF. */
  pages?: number
}

/** What an export would hold. */
export interface ExportPreview {
  /** Of a PDF. */
  pages?: number
  /** Pictures as SVG, by their place from 0. A long PDF has only those near the page that was asked for. */
  sheets: Record<number, string>
  /** The start of a file of text. */
  text?: string
}

// What SVG, PNG and PDF all draw. Every measure is in millimetres of paper, with Y running down.
import type { Point } from '../../design/types.ts'

export const INK = '#1c2026'
export const FAINT_INK = '#5c636e'
export const RULE = '#c5cad1'
export const PAPER = '#ffffff'

export interface Paint {
  fill?: string
  fillOpacity?: number
  stroke?: string
  width?: number
  /** Lengths on and off, in turn. */
  dash?: number[]
  /** It is there for programs that read the drawing, and other shapes show it. */
  unseen?: boolean
}

interface Described {
  /** Facts for programs that read the drawing, such as a wire's pins. */
  data?: Record<string, string>
  tooltip?: string
}

export interface Path extends Paint, Described {
  kind: 'path'
  points: Point[]
  closed?: boolean
}

export interface Dot extends Paint, Described {
  kind: 'dot'
  at: Point
  radius: number
}

export interface Text {
  kind: 'text'
  /** The left end of the baseline. */
  at: Point
  text: string
  size: number
  color: string
  bold?: boolean
  /** Reads upwards from `at`. */
  upright?: boolean
  /** Edged with the paper's colour, to stay legible over wires. */
  halo?: boolean
}

export type Shape = Path | Dot | Text

export interface Layer {
  name: string
  shapes: Shape[]
}

export interface Sheet {
  width: number
  height: number
  layers: Layer[]
}

export function line(from: Point, to: Point, paint: Paint): Path {
  return { kind: 'path', points: [from, to], ...paint }
}

export function rectangle([x, y]: Point, width: number, height: number, paint: Paint): Path {
  const points: Point[] = [
    [x, y],
    [x + width, y],
    [x + width, y + height],
    [x, y + height],
  ]
  return { kind: 'path', points, closed: true, ...paint }
}

export function text(content: string, at: Point, size: number, color = INK, bold = false): Text {
  return { kind: 'text', text: content, at, size, color, bold }
}

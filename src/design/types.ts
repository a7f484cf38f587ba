import type { Layout, Pin, Unit, Wire } from '../board/types.ts'
import type { Constraint } from '../constraints/kinds.ts'
import type { Point } from '../geometry/segments.ts'

export type { Constraint, Layout, Pin, Point, Unit, Wire }

export interface NetStyle {
  net: string
  /** `#rrggbb` */
  color?: string
  hidden?: boolean
}

/** A picture under the pins: a PNG, JPEG or WebP data URL, and the rectangle that it covers. */
export interface Photo {
  image: string
  x: number
  y: number
  width: number
  height: number
}

export interface Design {
  format: 1
  name: string
  units: Unit
  pins: Pin[]
  constraints: Constraint[]
  netStyles?: NetStyle[]
  /** Polylines drawn as a backdrop, such as a board's edge. They constrain nothing. */
  outline?: Point[][]
  photo?: Photo
}

/** What a design file holds: the design and, if one was chosen, its layout. */
export interface DesignFile {
  design: Design
  chosen?: Layout
}

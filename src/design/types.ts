import type {
  Cable,
  GivenLayout,
  Laying,
  Layout,
  Pin,
  Routing,
  Unit,
  Wire,
  WireDetail,
} from '../board/types.ts'
import type { Constraint } from '../constraints/kinds.ts'
import type { Point } from '../geometry/segments.ts'
import type { Bench } from './bench.ts'
import type { Frame } from './frame.ts'

export type { Cable, Constraint, GivenLayout, Layout, Pin, Point, Routing, Unit, Wire, WireDetail }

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

export interface Design extends Laying {
  format: 1
  name: string
  units: Unit
  pins: Pin[]
  constraints: Constraint[]
  netStyles?: NetStyle[]
  /** Polylines drawn as a backdrop, such as a board's edge. They constrain nothing. */
  outline?: Point[][]
  photo?: Photo
  bench?: Bench
  frame?: Frame
}

/** What a design file holds: the design and, if one was chosen, its layout. */
export interface DesignFile {
  design: Design
  chosen?: Layout
}

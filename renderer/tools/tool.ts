import { type KindName, KINDS } from '../../src/constraints/kinds.ts'
import type { Design, Pin, Point, Wire } from '../../src/design/types.ts'
import type { CommitOptions, DesignDocument } from '../state/document.svelte.ts'
import type { Draft } from '../state/draft.ts'
import type { Change } from '../state/workspace.svelte.ts'

/** The mouse, a pen, a finger or the keyboard's cursor, in the design's coordinates. */
export interface Pointer {
  at: Point
  shift?: boolean
  /** Held to leave the grid. */
  alt?: boolean
}

/** What lies under the pointer. Corners and sides are those of the selected area. */
export type Hit =
  | { kind: 'pin'; id: string; at: Point }
  | { kind: 'wire'; wire: Wire }
  /** The body of a part, with its pins and the place of the first. */
  | { kind: 'part'; name: string; ids: string[]; at: Point }
  /** A keep-out or a keep-in. */
  | { kind: 'area'; index: number }
  | { kind: 'corner'; index: number; corner: number }
  /** The handle in the middle of the side that follows a corner. */
  | { kind: 'side'; index: number; corner: number }

/** What a tool would make, drawn over the design. */
export interface Ghost {
  pins?: Point[]
  lines?: Point[][]
  area?: Point[]
  marquee?: [Point, Point]
  caption?: string
}

export type Curve = 'line' | 'arc' | 'circle'

export interface ToolOptions {
  /** The net of new pins. */
  net: string
  pitch: number
  dipPins: number
  dipWidth: number
  /** What pixels are spaced along, and how many; with no count, the pitch decides. */
  curve: Curve
  count?: number
  area: 'keepOut' | 'keepIn'
  /** The name for the next connection, if the user gave one, and the net that the last one made. */
  typedNet: string
  lastNet: string
}

/** All that a tool sees of the window. */
export interface ToolContext {
  readonly doc: DesignDocument
  readonly options: ToolOptions
  /** The length of one pixel. */
  readonly pixel: number
  snap(pointer: Pointer): Point
  hit(at: Point): Hit | undefined
  /** The part whose pins lie round the point, whatever is drawn over it. */
  partUnder(at: Point): Hit | undefined
  show(ghost: Ghost | undefined): void
  draft(draft: Draft | undefined): void
  edit(label: string, change: Change, options?: CommitOptions): void
  /** Adds pins in one edit, and selects them. */
  addPins(label: string, make: (design: Design) => Pin[]): void
  /** Goes back to the select tool. */
  finish(): void
}

/** A small state machine, driven by a pointer. One gesture makes one edit. */
export interface Tool {
  down?(pointer: Pointer): void
  move?(pointer: Pointer): void
  up?(pointer: Pointer): void
  doubleClick?(pointer: Pointer): void
  /** Abandons the gesture in progress, and tells whether there was one. */
  cancel?(): boolean
}

/** A press that moves fewer pixels than this is a click. */
const DRAG_PIXELS = 4

export function isDrag({ pixel }: ToolContext, [fromX, fromY]: Point, [toX, toY]: Point): boolean {
  return Math.hypot(toX - fromX, toY - fromY) >= DRAG_PIXELS * pixel
}

export function areaName(kind: KindName): string {
  return KINDS[kind].title.toLowerCase()
}

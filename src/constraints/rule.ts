// The form that every kind of constraint takes. Whatever a tree breaks comes out as a `Limit`,
// "at most r of these wires", which drives the search's split, its prices and the marker on the canvas.
import type { Board } from '../board/board.ts'
import type { Routing, Unit, Wire } from '../board/types.ts'
import type { Box } from '../geometry/box.ts'
import type { Point } from '../geometry/segments.ts'
import type { Obstacle } from '../routes/obstacles.ts'
import type { Route } from '../routes/route.ts'
import type { SourceTree } from '../board/sourceTree.ts'

/** No valid layout has more than `atMost` of `wires`. The wires are numbered by whoever gave the tree. */
export interface Limit {
  wires: number[]
  atMost: number
  /** If present, the limit also holds over all wires between these pins. */
  among?: number[]
  /** The limit holds however these pairs of pins are wired, and not just for these forms. */
  anyForm?: boolean
  /** The wires to mark, where those are not `wires`. */
  atFault?: number[]
}

/** A violation in the user's terms. */
export interface Finding {
  message: string
  at: Point
  limit?: number
  actual?: number
}

/** Bars single wires. */
export interface WireRule {
  /** If present, it bars no wire that stays outside this box. */
  box?: Box
  /** What one test costs, if much more than comparing two wires. */
  effort?: number
  bars(wire: Route): boolean
  /** `name` is the wire's, as its layout lists it. */
  describe(wire: Route, name: string): Finding
}

/** Keeps two wires from being used together. */
export interface PairRule {
  /** Wires further apart than this never clash; -1 if only wires with a common pin do. */
  reach: number
  /** It keeps wires apart, and so spares jumpers. */
  sparesJumpers?: boolean
  covers(net: number, otherNet: number): boolean
  /** The most wires that the rule leaves room for at any pin of a net. */
  mostAtPin?(net: number): number
  clashes(wire: Route, other: Route): boolean
  describe(wire: Route, other: Route, names: string): Finding
}

/** A cap on the weight of the pins that each wire from a source feeds. */
export interface Branch {
  /** If absent, each pin weighs 1. */
  weight?: Float64Array
  most: number
  /** What a pin weighs on average. */
  usual: number
}

/** Judges the trees of one net, as seen from their sources. */
export interface TreeRule {
  sources: number[]
  /** False if the net has other sources, whose pins the rule says nothing of. */
  feedsWholeNet: boolean
  /** 0 if the tree is valid; otherwise about how many pins are out of place. */
  excess(tree: SourceTree): number
  /** Limits that the tree breaks: at least one, unless it is valid. */
  limits(tree: SourceTree): Limit[]
  describe(tree: SourceTree): (Finding & Limit)[]
  /** Present if the rule caps a sum of steps along each path from the source. */
  path?: { step(length: number): number; most: number }
  /** Present if the rule caps the length of each path from the source. */
  longestPath?: number
  branch?: Branch
  /** Present if it reads pins' own figures: the rule for trees whose pin `i` is the board's `pins[i]`. */
  renumbered?(pins: Int32Array): TreeRule
}

/** A constraint applied to a board. */
export interface Rule {
  /** The most wires that may end at each of these pins. */
  degree?: { pins: number[]; most: number }
  required?: [number, number][]
  wire?: WireRule
  pair?: PairRule
  trees?: TreeRule[]
  /** What routes go round, so as not to be barred by `wire`. */
  obstacle?: Obstacle
}

export interface FieldValues {
  count: number
  length: number
  angle: number
  flag: boolean
  pin: string
  pins: string[]
  nets: string[]
  wires: Wire[]
  polygon: Point[]
}
export type FieldType = keyof FieldValues

/** One field of a kind. The file's schema, unit conversion and the editor's form all follow from it. */
export interface Field {
  name: string
  type: FieldType
  label: string
  optional?: true
  /** For a number: the direction in which it allows more layouts. */
  looser?: 'up' | 'down'
}

export interface Common {
  /** The user's own name for it, used in messages. */
  name?: string
  /** Defaults to true. */
  enabled?: boolean
}

export interface Scoped extends Common {
  nets?: string[]
}

export const NETS_FIELD: Field = { name: 'nets', type: 'nets', label: 'Nets', optional: true }

export interface Kind<C extends { kind: string }> {
  kind: C['kind']
  title: string
  /** One sentence on when it holds. */
  help: string
  fields: Field[]
  /** A short phrase with its values, such as "at most 2 wires a pin". */
  summarize(constraint: C, units: Unit): string
  compile(constraint: C, board: Board, routing: Routing): Rule
}

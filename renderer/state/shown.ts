import type { Layout, Pin, Wire } from '../../src/design/types.ts'
import type { ExaminedTree, JudgedTree } from '../../src/search/types.ts'

/** A stand-in wiring. Its routes were found for `pins`, which may have moved since. */
export interface Sketch extends Layout {
  pins: Pin[]
}

/** The wiring on the canvas. Only a `layout` is known to be valid. */
export type Shown =
  | { kind: 'nothing'; wires: Wire[] }
  | { kind: 'sketch'; wires: Wire[]; sketch: Sketch }
  /** `against` is the layout that counts, while another is being looked at. */
  | { kind: 'layout'; wires: Wire[]; layout: Layout; against?: Layout }
  | { kind: 'closest'; wires: Wire[]; tree: JudgedTree }
  | { kind: 'examined'; wires: Wire[]; tree: ExaminedTree }

export interface Candidates {
  /** A stand-in, while one is wanted. */
  sketch?: Sketch
  /** The tree of the last step, while the user is stepping. */
  examined?: ExaminedTree
  /** An alternative that the user is looking at. */
  viewed?: Layout
  /** The chosen layout, or else the best. */
  layout?: Layout
  closest?: JudgedTree
}

export const NO_WIRES: Layout = { length: 0, wires: [] }

export function chooseShown({ sketch, examined, viewed, layout, closest }: Candidates): Shown {
  if (examined) return { kind: 'examined', wires: examined.wires, tree: examined }
  if (viewed) return { kind: 'layout', wires: viewed.wires, layout: viewed, against: layout }
  if (layout) return { kind: 'layout', wires: layout.wires, layout }
  if (closest && !sketch) return { kind: 'closest', wires: closest.wires, tree: closest }
  return sketch?.wires.length
    ? { kind: 'sketch', wires: sketch.wires, sketch }
    : { kind: 'nothing', wires: [] }
}

/** The wires that are shown, with their routes. */
export function laidOf(shown: Shown): Layout {
  if (shown.kind === 'nothing') return NO_WIRES
  return shown.kind === 'sketch' ? shown.sketch : shown.kind === 'layout' ? shown.layout : shown.tree
}

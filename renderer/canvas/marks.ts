// The ways in which wires are singled out. Each has its own line or badge, so colour is never the only signal.
import { wiresRuled } from '../../src/design/edits/constraints.ts'
import { wiresNotIn } from '../../src/design/edits/wires.ts'
import type { Design, Wire } from '../../src/design/types.ts'
import type { Shown } from '../state/shown.ts'
import type { Palette } from './palette.ts'

export interface MarkStyle {
  label: string
  color: keyof Palette
  /** 0 for a badge alone. */
  width: number
  dash?: number[]
  /** An SVG path about the origin, 4 pixels each way, drawn on a disc in the middle of the wire. */
  badge?: string
}

const CROSS = 'M-2.3-2.3 2.3 2.3M2.3-2.3-2.3 2.3'
const LOCK = 'M-2.4 0h4.8v2.6h-4.8zM-2 1.3h4M-1.6 0v-1.6a1.6 1.6 0 0 1 3.2 0V0'

export const MARK_STYLES = {
  inSome: { label: 'In some shortest', color: 'warn', width: 2, dash: [2, 4] },
  inEvery: { label: 'In every shortest', color: 'good', width: 4.5 },
  out: { label: 'OUT', color: 'text-muted', width: 1.25, dash: [2, 4], badge: CROSS },
  in: { label: 'IN', color: 'text', width: 0, badge: LOCK },
  forbidden: { label: 'Forbidden', color: 'bad', width: 1.25, dash: [2, 4], badge: CROSS },
  required: { label: 'Required', color: 'text', width: 1, dash: [2, 4], badge: LOCK },
  violating: { label: 'Breaks a constraint', color: 'bad', width: 3.5, dash: [9, 3] },
  left: { label: 'Left', color: 'warn', width: 2, dash: [5, 5], badge: 'M-3 0h6' },
  entered: { label: 'Entered', color: 'good', width: 3.5, badge: 'M-3 0h6M0-3v6' },
  removed: { label: 'Removed', color: 'bad', width: 2, dash: [5, 5], badge: 'M-3 0h6' },
  added: { label: 'Added', color: 'good', width: 3.5, badge: 'M-3 0h6M0-3v6' },
  fitted: { label: 'Fitted', color: 'good', width: 3.5, badge: 'M-3 .3-.8 2.4 3-2' },
} satisfies Record<string, MarkStyle>

export type MarkName = keyof typeof MARK_STYLES

export interface Mark {
  name: MarkName
  wires: Wire[]
}

export interface TieHighlight {
  inEvery: Wire[]
  inSome: Wire[]
}

function marksOfShown(shown: Shown): Partial<Record<MarkName, Wire[]>> {
  if (shown.kind === 'layout' && shown.against) {
    const { wires } = shown.against
    return { added: wiresNotIn(shown.wires, wires), removed: wiresNotIn(wires, shown.wires) }
  }
  if (!('tree' in shown)) return {}
  const violating = shown.tree.violations.flatMap(({ wires, atFault }) => atFault ?? wires)
  if (shown.kind === 'closest') return { violating }
  const { left, entered, inWires, outWires } = shown.tree
  return {
    violating,
    left: left && [left],
    entered: entered && [entered],
    in: inWires,
    out: wiresNotIn(outWires, left ? [left] : []),
  }
}

/** What is marked on the canvas, from the bottom up. At the bench, that is the `fitted` wires alone. */
export function marksOf(design: Design, shown: Shown, ties?: TieHighlight, fitted?: Wire[]): Mark[] {
  const marked: Partial<Record<MarkName, Wire[]>> = fitted
    ? { fitted }
    : {
        required: wiresRuled(design, 'required'),
        forbidden: wiresRuled(design, 'forbidden'),
        ...ties,
        ...marksOfShown(shown),
      }
  return (Object.keys(MARK_STYLES) as MarkName[])
    .map((name) => ({ name, wires: marked[name] ?? [] }))
    .filter(({ wires }) => wires.length > 0)
}

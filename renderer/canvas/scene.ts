import { fieldsOf, isEnabled } from '../../src/constraints/kinds.ts'
import type { Board } from '../../src/board/board.ts'
import { pinLimits } from '../../src/design/edits/constraints.ts'
import { hiddenNets } from '../../src/design/edits/nets.ts'
import type { Design, Point, Wire } from '../../src/design/types.ts'
import { netColors } from '../../src/formats/netColors.ts'
import type { Shown } from '../state/shown.ts'
import type { Mark, MarkName } from './marks.ts'

/** So many are listed in the search panel. More numbers would bury the wiring. */
export const MOST_NUMBERED_VIOLATIONS = 20

/** Wires as pin numbers, two by two. */
export type Pairs = number[]

/** Pins and wires that are drawn alike, and so in one go. */
export interface Batch {
  color: string
  dimmed: boolean
  pins: number[]
  wires: Pairs
}

/** A design with its wiring, sorted for drawing. Hidden nets are left out. It does not depend on the view. */
export interface Scene {
  design: Design
  board: Board
  kind: Shown['kind']
  batches: Batch[]
  marks: { name: MarkName; wires: Pairs }[]
  /** Bands as wide as a spacing: two of them touch where their wires are at the limit. */
  wireHalos: { width: number; wires: Pairs }[]
  /** The widest clearance that wires keep from pins. */
  pinHalo: number
  sources: Set<number>
  limits: Map<number, number>
  violations: Point[]
}

export function buildScene(
  design: Design,
  board: Board,
  shown: Shown,
  marks: Mark[],
  highlightedNet?: string,
): Scene {
  const colors = netColors(design)
  const hidden = hiddenNets(design)
  const highlights = highlightedNet !== undefined && colors.has(highlightedNet)

  const batches = new Map<string, Batch>()
  const batchOfNet = board.netNames.map((net) => {
    if (hidden.has(net)) return undefined
    const [color, dimmed] = [colors.get(net)!, highlights && net !== highlightedNet]
    if (!batches.has(color + dimmed)) batches.set(color + dimmed, { color, dimmed, pins: [], wires: [] })
    return batches.get(color + dimmed)
  })
  const batchOf = (pin: number): Batch | undefined => batchOfNet[board.netOf[pin]]
  const pairsOf = (wires: Wire[]): Pairs => {
    const pairs: Pairs = []
    for (const wire of wires) {
      const first = board.pin(wire[0])
      if (batchOf(first)) pairs.push(first, board.pin(wire[1]))
    }
    return pairs
  }

  for (let pin = 0; pin < board.pinCount; pin++) batchOf(pin)?.pins.push(pin)
  const wires = pairsOf(shown.wires)
  for (let i = 0; i < wires.length; i += 2) batchOf(wires[i])!.wires.push(wires[i], wires[i + 1])

  const enabled = design.constraints.filter(isEnabled)
  const visible = (id: string): boolean => batchOf(board.pin(id)) !== undefined
  const sources = enabled.flatMap(fieldsOf).flatMap(({ type, value }) => (type === 'pin' ? [value] : []))
  return {
    design,
    board,
    kind: shown.kind,
    batches: [...batches.values()].sort((a, b) => Number(b.dimmed) - Number(a.dimmed)),
    marks: marks.map(({ name, wires }) => ({ name, wires: pairsOf(wires) })),
    wireHalos: wireHalos(design, board, wires),
    pinHalo: enabled.reduce(
      (most, rule) => (rule.kind === 'pinClearance' ? Math.max(most, rule.distance) : most),
      0,
    ),
    sources: new Set(sources.filter(visible).map((id) => board.pin(id))),
    limits: new Map(
      [...pinLimits(design)].filter(([id]) => visible(id)).map(([id, most]) => [board.pin(id), most]),
    ),
    violations: 'tree' in shown ? shown.tree.violations.map(({ at }) => at) : [],
  }
}

/** The scene in mid-gesture. A draft only moves things, so all that was sorted and numbered still holds. */
export function draftScene(scene: Scene, draft: Design): Scene {
  const [x, y] = [scene.board.x.slice(), scene.board.y.slice()]
  draft.pins.forEach((pin, i) => {
    x[i] = pin.x
    y[i] = pin.y
  })
  return { ...scene, design: draft, board: Object.assign(Object.create(scene.board), { x, y }) }
}

/** Each wire's band has the widest spacing that applies to its net. */
function wireHalos(design: Design, board: Board, wires: Pairs): Scene['wireHalos'] {
  const ofNet = new Map<string, number>()
  let ofAll = 0
  for (const rule of design.constraints) {
    if (rule.kind !== 'minSpacing' || !isEnabled(rule)) continue
    if (!rule.nets) ofAll = Math.max(ofAll, rule.distance)
    for (const net of [...(rule.nets ?? []), ...(rule.otherNets ?? [])]) {
      ofNet.set(net, Math.max(ofNet.get(net) ?? 0, rule.distance))
    }
  }
  if (ofAll === 0 && ofNet.size === 0) return []
  const byWidth = new Map<number, Pairs>()
  for (let i = 0; i < wires.length; i += 2) {
    const width = Math.max(ofAll, ofNet.get(board.netNames[board.netOf[wires[i]]]) ?? 0)
    if (width > 0 && !byWidth.get(width)?.push(wires[i], wires[i + 1]))
      byWidth.set(width, [wires[i], wires[i + 1]])
  }
  return [...byWidth].map(([width, pairs]) => ({ width, wires: pairs }))
}

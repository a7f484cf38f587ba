// How the linear programme sees each net. A chain is a tour through one more vertex, which joins its ends.
// Any other net is a tree of arcs from its roots, with each arc copied once for each load that it can carry
// (Uchoa et al. 2008) or each depth that it can start at (Gouveia, Simonetti and Uchoa 2011).
// Loads and depths are rounded down to whole levels, so every valid layout stays a solution, at no more cost.
// Saved cuts speak of these levels: a change to them needs a new STATE_VERSION, and older cuts dropped.
import FlatQueue from 'flatqueue'
import type { TreeRule } from '../../../constraints/rule.ts'
import type { GroupNet, GroupTreeRule } from '../../core/netGroup.ts'
import type { WireSet } from '../../core/wireSet.ts'

/** A set of depths is held in the bits of one number. */
export const MOST_LEVELS = 30
/** Covers the rounding of a quotient that should be whole. */
const NUDGE = 1 + 1e-9

interface Rooted {
  roots: number[]
  /** Caps on the weight of a branch that hold at every root. */
  branchCaps: { weight?: Float64Array; most: number }[]
}

export interface LoadLevels extends Rooted {
  kind: 'load'
  /** The load of one level; each pin's own levels; and the most that a wire from each pin can carry. */
  unit: number
  weight: Int32Array
  mostFrom: Int32Array
  most: number
}

/** A pin's level is how much further it is from its source, along the tree, than it need be. */
export interface DepthLevels extends Rooted {
  kind: 'depth'
  top: Int32Array
  /** The level at the head of an arc, given that at its tail; -1 if that is too far. */
  after(wire: number, tail: number, head: number, level: number): number
}

export type NetModel = GroupNet & ({ kind: 'tour' } | ({ kind: 'tree' } & Rooted) | LoadLevels | DepthLevels)

/** An arc gets at most `levels` copies. */
export function modelOf(wires: WireSet, net: number, levels: number): NetModel {
  const { netGroup } = wires
  const own = netGroup.nets[net]
  const all = netGroup.treeRules.filter((rule) => rule.net === net)
  const isPath = own.sources.length < 2 && netGroup.cap.subarray(own.start, own.end).every((cap) => cap <= 2)
  if (isPath && all.length === 0) return { ...own, kind: 'tour' }
  const roots = own.sources.length > 0 ? own.sources : (all.at(0)?.sources ?? [own.start])
  // In a net with no marked source, rules may name different pins. The others are met by cuts and splits alone.
  const rules = all.filter(({ sources }) => sources.every((source) => roots.includes(source)))
  const capsAt = (cap: (rule: TreeRule) => number | undefined): number[] => capsOf(roots, rules, cap)
  const pinCaps = capsAt(({ branch }) => (branch?.weight ? undefined : branch?.most))
  const byLoad = rules.find(({ rule }) => rule.branch?.weight)?.rule.branch
  const branchCaps = [{ most: largest(pinCaps) }, ...(byLoad ? [byLoad] : [])].filter(
    ({ most }) => most > 0 && most < Infinity,
  )
  const rooted = { ...own, roots, branchCaps }
  // Strings have so few shapes that plain capacity cuts do as well, at a tenth of the columns.
  const isStrings = netGroup.cap
    .subarray(own.start, own.end)
    .every((cap, i) => cap <= 2 || roots.includes(own.start + i))
  const load = (byLoad || !isStrings) && loadLevels(wires, rooted, pinCaps, byLoad, levels)
  if (load) return { ...rooted, ...load }
  for (const isLength of [false, true]) {
    const caps = capsAt(({ path, longestPath }) =>
      isLength === (longestPath !== undefined) ? path?.most : undefined,
    )
    const depth = largest(caps) < Infinity && depthLevels(wires, rooted, caps, isLength, levels)
    if (depth) return { ...rooted, ...depth }
  }
  return { ...rooted, kind: 'tree' }
}

function largest(values: number[]): number {
  return values.reduce((most, value) => Math.max(most, value), 0)
}

/** The tightest cap at each root. */
function capsOf(
  roots: number[],
  rules: GroupTreeRule[],
  cap: (rule: TreeRule) => number | undefined,
): number[] {
  const caps = new Map(roots.map((root) => [root, Infinity]))
  for (const { rule, sources } of rules)
    for (const source of sources) caps.set(source, Math.min(caps.get(source)!, cap(rule) ?? Infinity))
  return [...caps.values()]
}

function loadLevels(
  { netGroup }: WireSet,
  { start, end, roots }: GroupNet & Rooted,
  pinCaps: number[],
  byLoad: Rooted['branchCaps'][number] | undefined,
  levels: number,
): Omit<LoadLevels, keyof Rooted> | undefined {
  const isRoot = new Set(roots)
  const loads = Array.from({ length: end - start }, (_, i) =>
    isRoot.has(start + i) ? 0 : (byLoad?.weight![start + i] ?? 1),
  )
  const total = loads.reduce((sum, load) => sum + load, 0)
  const capAt = pinCaps.map((pins) => Math.min(total, byLoad?.most ?? Infinity, pins * largest(loads) || 0))
  const cap = largest(capAt)
  if (cap === 0 || (!byLoad && (cap > levels || cap === total))) return undefined
  const least = loads.reduce((least, load) => (load > 0 ? Math.min(least, load) : least), Infinity)
  const units = Array.from({ length: levels }, (_, i) => least / (i + 1)).filter(
    (unit) => cap / unit < levels + 1,
  )
  const kept = (unit: number): number =>
    loads.reduce((sum, load) => sum + unit * Math.floor((load / unit) * NUDGE), 0)
  const unit = [...units, cap / levels].reduce((best, next) =>
    kept(next) > kept(best) * NUDGE ? next : best,
  )
  if (kept(unit) === 0) return undefined
  const weight = new Int32Array(netGroup.pinCount)
  const mostFrom = new Int32Array(netGroup.pinCount)
  const whole = (load: number): number => Math.floor((load / unit) * NUDGE * NUDGE)
  const most = whole(cap)
  loads.forEach((load, i) => {
    weight[start + i] = Math.min(most + 1, Math.floor((load / unit) * NUDGE))
    mostFrom[start + i] = most - weight[start + i]
  })
  roots.forEach((root, i) => (mostFrom[root] = whole(capAt[i])))
  return { kind: 'load', unit: unit / NUDGE / NUDGE, weight, mostFrom, most }
}

function depthLevels(
  wires: WireSet,
  { start, end, roots }: GroupNet & Rooted,
  caps: number[],
  isLength: boolean,
  levels: number,
): Omit<DepthLevels, keyof Rooted> | undefined {
  const most = largest(caps)
  const step = (wire: number): number => (isLength ? wires.length[wire] : 1)
  // A source with a tighter cap starts that much further out.
  const nearest = distancesFrom(
    wires,
    roots,
    caps.map((cap) => most - cap),
    step,
  )
  const slack = Array.from(nearest.subarray(start, end), (distance) => most - distance).sort((a, b) => a - b)
  const unit = isLength ? slack[slack.length >> 1] / levels : 1
  if (levels < 2 || !(unit > 1e-6 * most) || (!isLength && slack[0] >= levels)) return undefined
  // Rounding errs towards a lower level, and a higher limit.
  const doubt = isLength ? 1e-11 * most : 0
  const room = Array.from(nearest, (distance) => Math.floor((most - distance + doubt) / unit))
  const top = Int32Array.from(room, (own) => Math.max(-1, Math.min(own, levels - 1)))
  for (const root of roots) top[root] = 0
  const after = (wire: number, tail: number, head: number, level: number): number => {
    const next = level + Math.max(0, Math.floor((nearest[tail] + step(wire) - nearest[head] - doubt) / unit))
    return next <= room[head] ? Math.min(next, top[head]) : -1
  }
  return { kind: 'depth', top, after }
}

/** Dijkstra's method. No path leads into a root. */
function distancesFrom(
  wires: WireSet,
  roots: number[],
  starts: number[],
  step: (wire: number) => number,
): Float64Array {
  const nearest = new Float64Array(wires.netGroup.pinCount).fill(Infinity)
  const isRoot = new Set(roots)
  const queue = new FlatQueue<number>()
  roots.forEach((root, i) => queue.push(root, (nearest[root] = starts[i])))
  while (queue.length > 0) {
    const distance = queue.peekValue()!
    const pin = queue.pop()!
    for (let i = wires.firstAt[pin]; distance === nearest[pin] && i < wires.firstAt[pin + 1]; i++) {
      const next = wires.otherEnd(wires.atPin[i], pin)
      const through = distance + step(wires.atPin[i])
      if (through < nearest[next] && !isRoot.has(next)) queue.push(next, (nearest[next] = through))
    }
  }
  return nearest
}

// A layout as it is built: which wire comes when, what feeds it and what it carries.
import { Board } from '../board/board.ts'
import { SourceTree } from '../board/sourceTree.ts'
import { eachInSteps, finish, mapInSteps, type Steps } from '../board/steps.ts'
import { fieldsOf, isEnabled } from '../constraints/kinds.ts'
import type { Design, Layout, Point } from '../design/types.ts'
import { Cables } from '../routes/cables.ts'
import { wireLength, wirePath } from '../routes/layouts.ts'

/** All that one wire from a source feeds: a feeder, or a string of LEDs. */
export interface Branch {
  /** From 1, over the whole design. */
  number: number
  net: string
  /** Absent in a net with no source, which is one branch, numbered from an end. */
  source?: string
  /** In the order of wiring, without the source. */
  pins: string[]
  length: number
  load: number
  cost: number
}

export interface ScheduledWire {
  /** Its place in the layout's `wires`. */
  index: number
  net: string
  /** The end that the wires before it have reached. */
  from: string
  to: string
  /** From `from` to `to`, with the bends. */
  path: Point[]
  length: number
  cost: number
  jumper: boolean
  source?: string
  /** The number of its branch, and its own place there, both from 1. */
  branch: number
  place: number
  /** Only where there is a source. */
  load?: number
  cable?: string
  /** Of its wraps, from 1 next to the board. No two wires at a pin share one. */
  level: number
}

export interface CableTotal {
  name: string
  wires: number
  length: number
  cost: number
}

export interface Schedule {
  /** In the order to fit them: net by net and branch by branch, each starting at a pin already reached. */
  wires: ScheduledWire[]
  branches: Branch[]
  /** The branch of each wired pin but a source, and its number along it. A splice is not counted. */
  pins: Map<string, { branch: number; number: number }>
  /** The cables that are used, in the design's order. */
  cables: CableTotal[]
  levels: number
  /** Whether any wire has a source. */
  fed: boolean
}

/** For each net: its marked sources, or else a pin that a rule names as its source, or else an end. */
function rootsOf(
  { constraints }: Design,
  board: Board,
  degree: Int32Array,
): { pins: number[]; fed: boolean }[] {
  const enabled = constraints.filter(isEnabled)
  const sources = enabled.flatMap(fieldsOf).flatMap(({ type, value }) => (type === 'pin' ? [value] : []))
  const ends = enabled.flatMap((rule) => (rule.kind === 'maxDegree' && rule.max === 1 && rule.pins) || [])
  const roots = board.netPins.map((pins) => ({
    pins: [pins.find((pin) => degree[pin] === 1) ?? pins[0]],
    fed: false,
  }))
  for (const id of ends.reverse()) roots[board.netOf[board.pin(id)]].pins = [board.pin(id)]
  for (const id of sources.reverse()) roots[board.netOf[board.pin(id)]] = { pins: [board.pin(id)], fed: true }
  return roots.map((root, net) =>
    board.netSources[net].length ? { pins: board.netSources[net], fed: true } : root,
  )
}

/** The tree's places but the roots, depth first, with the smaller branches of each pin before the larger. */
function* depthFirst(tree: SourceTree): Steps<number[]> {
  const { count, roots, parent, pin } = tree
  const size = tree.sumsBelow()
  const children: number[][] = []
  yield* eachInSteps(parent.subarray(0, count), (above, place) => {
    children.push([])
    if (place >= roots) children[above].push(place)
  })
  const order: number[] = []
  for (const pending = Array.from({ length: roots }, (_, i) => roots - 1 - i); pending.length > 0;) {
    const place = pending.pop()!
    if (place >= roots) order.push(place)
    // Equals go by their pins, so that the numbering does not depend on the order of the layout's wires.
    for (const child of children[place].sort((a, b) => size[b] - size[a] || pin[b] - pin[a]))
      pending.push(child)
    if (order.length % 128 === 0) yield
  }
  return order
}

/**
 * Each wire takes the lowest level that is free at the pin that it starts from. Its other end is still bare,
 * so this needs no more levels than the most wires at one pin, and no fewer can do.
 */
function* setLevels(wires: ScheduledWire[]): Steps<number> {
  const pins = new Map<string, { arriving: number; last: number }>()
  let levels = 0
  yield* eachInSteps(wires, (wire) => {
    const start = pins.get(wire.from) ?? { arriving: 0, last: 0 }
    wire.level = start.last += start.last + 1 === start.arriving ? 2 : 1
    pins.set(wire.from, start).set(wire.to, { arriving: wire.level, last: 0 })
    levels = Math.max(levels, wire.level)
  })
  return levels
}

function cableTotals({ cables = [] }: Design, wires: ScheduledWire[]): CableTotal[] {
  const totals = new Map(cables.map(({ name }) => [name, { name, wires: 0, length: 0, cost: 0 }]))
  for (const { cable, length, cost } of wires) {
    const total = cable === undefined ? undefined : totals.get(cable)
    if (!total) continue
    total.wires++
    total.length += length
    total.cost += cost
  }
  return [...totals.values()].filter((total) => total.wires > 0)
}

/** Of wires that are no layout, those that close a loop or that no source reaches are left out. */
export function scheduleOf(design: Design, layout: Layout, board = new Board(design)): Schedule {
  return finish(scheduleInSteps(design, layout, board))
}

export function* scheduleInSteps(design: Design, layout: Layout, board: Board): Steps<Schedule> {
  const from = yield* mapInSteps(layout.wires, ([a]) => board.pin(a))
  const to = yield* mapInSteps(layout.wires, ([, b]) => board.pin(b))
  const lengths = yield* mapInSteps(layout.wires, (_, i) => wireLength(board, layout, i))
  const degree = new Int32Array(board.pinCount)
  const netWires = board.netNames.map((): number[] => [])
  yield* eachInSteps(from, (a, i) => {
    degree[a]++
    degree[to[i]]++
    netWires[board.netOf[a]].push(i)
  })

  const cables = new Cables(design.cables)
  const tree = new SourceTree(board.pinCount)
  const [wires, branches]: [ScheduledWire[], Branch[]] = [[], []]
  for (const [i, roots] of rootsOf(design, board, degree).entries()) {
    if (netWires[i].length === 0) continue
    const net = board.netNames[i]
    const order = yield* depthFirst(tree.hang(roots.pins, netWires[i], from, to, lengths))
    const loads = tree.sumsBelow(board.load)
    yield* eachInSteps(order, (place) => {
      const index = tree.wire[place]
      const [start, end] = [tree.pin[tree.parent[place]], tree.pin[place]]
      if (roots.fed ? tree.parent[place] < tree.roots : place === order[0]) {
        const first = roots.fed ? { source: board.ids[start], pins: [] } : { pins: [board.ids[start]] }
        const load = roots.fed ? loads[place] : 0
        branches.push({ number: branches.length + 1, net, ...first, length: 0, load, cost: 0 })
      }
      const branch = branches[branches.length - 1]
      const { jumper = false, cable } = layout.details?.[index] ?? {}
      const price = cables.price(board.netSources[i].length ? loads[place] : 0)
      const cost = lengths[index] * price + (jumper ? (design.jumperCost ?? 0) : 0)
      const path = wirePath(board, layout, index)
      branch.length += lengths[index]
      branch.cost += cost
      wires.push({
        index,
        net,
        from: board.ids[start],
        to: board.ids[end],
        path: from[index] === start ? path : path.reverse(),
        length: lengths[index],
        cost,
        jumper,
        source: branch.source,
        branch: branch.number,
        place: branch.pins.push(board.ids[end]) - Number(!roots.fed),
        load: roots.fed ? loads[place] : undefined,
        cable,
        level: 0,
      })
    })
  }

  const pins: Schedule['pins'] = new Map()
  for (const branch of branches) {
    let number = 0
    yield* eachInSteps(branch.pins, (id) => {
      if (!design.pins[board.pin(id)].splice) pins.set(id, { branch: branch.number, number: ++number })
    })
    yield
  }
  const fed = branches.some(({ source }) => source !== undefined)
  const levels = yield* setLevels(wires)
  return { wires, branches, pins, cables: cableTotals(design, wires), levels, fed }
}

/** The pins that are marked as sources, or that feed a branch. */
export function sourcesOf({ pins }: Design, { branches }: Schedule): Set<string> {
  const marked = pins.flatMap(({ id, source }) => (source ? [id] : []))
  return new Set([...marked, ...branches.flatMap(({ source }) => source ?? [])])
}

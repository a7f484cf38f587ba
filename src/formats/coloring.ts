// What the colours of a wiring tell apart, the same on the canvas and in every drawing.
import { eachInSteps, finish, type Steps } from '../board/steps.ts'
import type { Design, Point } from '../design/types.ts'
import { LONE_PIN_COLOR, NET_PALETTE, netColors } from './netColors.ts'
import type { Branch, Schedule, ScheduledWire } from './schedule.ts'
import type { ColorBy } from './types.ts'

/** The wires of one colour. */
export interface LegendEntry {
  /** The name of the net or cable, or the number of the branch. */
  key: string
  name: string
  color: string
  length: number
}

export interface Coloring {
  by: ColorBy
  /** The colour of each wire, by its place in the layout. */
  wires: string[]
  /** A pin looks like the wire that feeds it. */
  pin(id: string, net?: string): string
  keyOf(wire: ScheduledWire): string
  legend: LegendEntry[]
}

const netCount = ({ branches }: Schedule): number => new Set(branches.map(({ net }) => net)).size

export function branchWord({ bench }: Design): 'String' | 'Branch' {
  return bench?.trade === 'led' ? 'String' : 'Branch'
}

function branchName(design: Design, { number, source }: Branch): string {
  return `${branchWord(design)} ${number}${source === undefined ? '' : `, from ${source}`}`
}

/** Those that tell anything apart in this layout, and always the net. */
export function colorChoices(_design: Design, schedule: Schedule): ColorBy[] {
  const choices: ColorBy[] = ['net']
  if (schedule.branches.length > netCount(schedule)) choices.push('branch')
  if (schedule.cables.length > 0) choices.push('cable')
  return choices
}

function defaultColorBy(design: Design, schedule: Schedule): ColorBy {
  const hasBranches = colorChoices(design, schedule).includes('branch')
  if (hasBranches && design.bench?.trade === 'led') return 'branch'
  if (netCount(schedule) > 1) return 'net'
  if (schedule.cables.length > 1) return 'cable'
  return hasBranches && design.pins.some(({ source }) => source) ? 'branch' : 'net'
}

function dealt(i: number): string {
  return NET_PALETTE[i % NET_PALETTE.length]
}

/** Where colours must repeat, they are dealt round each source, so that neighbours differ. */
function dealingOrder({ branches, wires }: Schedule): Branch[] {
  if (branches.length <= NET_PALETTE.length) return branches
  const [starts, bearings] = [new Map<number, Point>(), new Map<number, number>()]
  for (const { branch, path } of wires) {
    if (!starts.has(branch)) starts.set(branch, path[0])
    const [[x, y], [farX, farY]] = [starts.get(branch)!, path[path.length - 1]]
    bearings.set(branch, Math.atan2(farY - y, farX - x))
  }
  const sources = new Map(branches.map(({ source, net, number }) => [source ?? net, number]))
  const sourceOf = ({ source, net }: Branch): number => sources.get(source ?? net)!
  return [...branches].sort(
    (a, b) => sourceOf(a) - sourceOf(b) || bearings.get(a.number)! - bearings.get(b.number)!,
  )
}

export function coloringOf(design: Design, schedule: Schedule, asked?: ColorBy): Coloring {
  return finish(coloringInSteps(design, schedule, asked))
}

export function* coloringInSteps(design: Design, schedule: Schedule, asked?: ColorBy): Steps<Coloring> {
  const applies = asked && (asked !== 'cable' || schedule.cables.length > 0)
  const by = applies ? asked : defaultColorBy(design, schedule)
  const nets = netColors(design)
  yield
  const entries = new Map<string, LegendEntry>()
  const add = (key: string, name: string, color: string): unknown =>
    entries.set(key, { key, name, color, length: 0 })
  if (by === 'cable') design.cables!.forEach(({ name }, i) => add(name, name, dealt(i)))
  else if (by === 'branch') {
    const colors = new Map(dealingOrder(schedule).map((branch, i) => [branch, dealt(i)]))
    for (const branch of schedule.branches)
      add(String(branch.number), branchName(design, branch), colors.get(branch)!)
  } else {
    const unnamed = netCount(schedule) > 1 ? 'Unnamed net' : 'Wire'
    for (const [net, color] of nets) add(net, net || unnamed, color)
  }

  const keyOf = (wire: ScheduledWire): string => String(wire[by])
  const wires: string[] = []
  const pins = new Map<string, string>()
  const used = new Set<LegendEntry>()
  yield* eachInSteps(schedule.wires, (wire) => {
    const entry = entries.get(keyOf(wire))
    // A load that no cable carries.
    wires[wire.index] = entry?.color ?? LONE_PIN_COLOR
    if (!entry) return
    used.add(entry)
    entry.length += wire.length
    pins.set(wire.to, entry.color)
    if (wire.source === undefined && !pins.has(wire.from)) pins.set(wire.from, entry.color)
  })
  return {
    by,
    wires,
    pin: (id, net = '') => (by === 'net' ? nets.get(net) : pins.get(id)) ?? LONE_PIN_COLOR,
    keyOf,
    legend: [...entries.values()].filter((entry) => used.has(entry)),
  }
}

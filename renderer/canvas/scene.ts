import type { Board } from '../../src/board/board.ts'
import { eachInSteps, mapInSteps, type Steps } from '../../src/board/steps.ts'
import { fieldsOf, isEnabled } from '../../src/constraints/kinds.ts'
import { pinLimits } from '../../src/design/edits/constraints.ts'
import { hiddenNets } from '../../src/design/edits/nets.ts'
import type { Design, Point, Wire } from '../../src/design/types.ts'
import type { Schedule } from '../../src/formats/schedule.ts'
import type { Draft } from '../state/draft.ts'
import type { Shown } from '../state/shown.ts'
import { Courses } from './courses.ts'
import type { Mark, MarkName } from './marks.ts'
import type { Strand } from './strands.ts'

/** So many are listed in the search panel. More numbers would bury the wiring. */
export const MOST_NUMBERED_VIOLATIONS = 20

/** Pins and wires that are drawn alike, and so in one go. Wires are places in the scene's `strands`. */
export interface Batch {
  color: string
  /** Times the usual width. */
  weight: number
  dimmed: boolean
  pins: number[]
  wires: number[]
  jumpers: number[]
}

/** A design with its wiring, sorted for drawing. Hidden nets are left out. It does not depend on the view. */
export interface Scene {
  design: Design
  board: Board
  kind: Shown['kind']
  /** The wires that are shown, in their layout's order, and then those that are only marked. */
  strands: Strand[]
  /** The strands as they were routed, and as they lie with the pins where they are now. */
  routed: Courses
  courses: Courses
  /** The place in `strands` of a wire, if it is there. */
  find(wire: Wire): number | undefined
  batches: Batch[]
  marks: { name: MarkName; wires: number[] }[]
  /** Bands as wide as a spacing: two of them touch where their wires are at the limit. */
  wireHalos: { width: number; wires: number[] }[]
  /** The widest clearance that wires keep from pins. */
  pinHalo: number
  /** With their colours. */
  sources: Map<number, string>
  splices: Set<number>
  limits: Map<number, number>
  violations: Point[]
  strings?: Strings
}

/** Of LEDs. */
interface Strings {
  /** Of each pixel along its string. */
  numbers: Map<number, number>
  /** The first pixel of each string. */
  starts: number[]
  /** For each wire, the pin that the data flows from. */
  from: Map<number, number>
  /** For each pin, the wire that feeds it. */
  into: Map<number, number>
}

/** How each pin, and each wire by its place in the layout, is drawn. */
export interface Inks {
  pin(pin: number): string
  wire(index: number): string
  weight(index: number): number
}

export interface SceneParts {
  design: Design
  board: Board
  strands: Strand[]
  marks: Mark[]
  /** The strand for a marked wire that is not among those shown. */
  strandFor(a: number, b: number): Strand
  inks: Inks
  highlightedNet?: string
  /** Present if the pins are pixels, to be numbered. */
  strings?: Schedule
}

export function* buildScene(parts: SceneParts): Steps<Omit<Scene, 'kind' | 'violations'>> {
  const { design, board, inks, highlightedNet } = parts
  const hidden = hiddenNets(design)
  const isHidden = board.netNames.map((net) => hidden.has(net))
  const isVisible = (pin: number): boolean => !isHidden[board.netOf[pin]]
  const lit = highlightedNet === undefined ? -1 : board.netNames.indexOf(highlightedNet)

  const batches = new Map<string, Batch[]>()
  function batchOf(pin: number, color: string, weight: number): Batch {
    const dimmed = lit >= 0 && board.netOf[pin] !== lit
    const alike = batches.get(color) ?? []
    for (const batch of alike) if (batch.weight === weight && batch.dimmed === dimmed) return batch
    batches.set(color, [{ color, weight, dimmed, pins: [], wires: [], jumpers: [] }, ...alike])
    return batches.get(color)![0]
  }
  const splices = new Set<number>()
  yield* eachInSteps(design.pins, ({ splice }, pin) => {
    if (!isVisible(pin)) return
    batchOf(pin, inks.pin(pin), 1).pins.push(pin)
    if (splice) splices.add(pin)
  })
  const strands = [...parts.strands]
  yield* eachInSteps(strands, ({ a, jumper }, i) => {
    if (isVisible(a)) batchOf(a, inks.wire(i), inks.weight(i))[jumper ? 'jumpers' : 'wires'].push(i)
  })
  const sorted = [...batches.values()].flat().sort((a, b) => Number(b.dimmed) - Number(a.dimmed))

  // Most scenes of a running search are never asked for a wire.
  let places: Map<number, number> | undefined
  const placeOf = (a: number, b: number): number | undefined =>
    (places ??= new Map(strands.map(({ a, b }, i) => [board.wireKey(a, b), i]))).get(board.wireKey(a, b))
  function marked([first, second]: Wire): number[] {
    const [a, b] = [board.pin(first), board.pin(second)]
    if (!isVisible(a)) return []
    if (placeOf(a, b) === undefined) places!.set(board.wireKey(a, b), strands.push(parts.strandFor(a, b)) - 1)
    return [placeOf(a, b)!]
  }
  const marks: Scene['marks'] = []
  for (const { name, wires } of parts.marks)
    marks.push({ name, wires: (yield* mapInSteps(wires, marked)).flat() })
  const strings = parts.strings && (yield* stringsOf(board, parts.strings))
  const routed = yield* Courses.of(strands)
  const courses = routed.pulledTo({ x: board.x, y: board.y }, design.routing)
  yield

  const enabled = design.constraints.filter(isEnabled)
  const named = enabled
    .flatMap(fieldsOf)
    .flatMap(({ type, value }) => (type === 'pin' ? board.pin(value) : []))
  const limits = [...pinLimits(design)].map(([id, most]) => [board.pin(id), most] as const)
  return {
    design,
    board,
    strands,
    routed,
    courses,
    find: ([a, b]) => (board.has(a) && board.has(b) ? placeOf(board.pin(a), board.pin(b)) : undefined),
    batches: sorted,
    marks,
    wireHalos: wireHalos(design, board, strands, sorted),
    pinHalo: enabled.reduce(
      (most, rule) => (rule.kind === 'pinClearance' ? Math.max(most, rule.distance) : most),
      0,
    ),
    sources: new Map([...board.sources, ...named].filter(isVisible).map((pin) => [pin, inks.pin(pin)])),
    splices,
    limits: new Map(limits.filter(([pin]) => isVisible(pin))),
    strings,
  }
}

function* stringsOf(board: Board, { wires, pins }: Schedule): Steps<Strings> {
  const strings: Strings = { numbers: new Map(), starts: [], from: new Map(), into: new Map() }
  yield* eachInSteps(wires, ({ index, from, to }) => {
    strings.from.set(index, board.pin(from))
    strings.into.set(board.pin(to), index)
  })
  yield* eachInSteps([...pins.keys()], (id) => {
    const { number } = pins.get(id)!
    strings.numbers.set(board.pin(id), number)
    if (number === 1) strings.starts.push(board.pin(id))
  })
  return strings
}

/**
 * The scene in mid-gesture. A draft only moves things, so all that was sorted and numbered still holds, but the
 * wiring is no more than a sketch. `moved` has the numbers of the pins that it shifts.
 */
export function draftScene(scene: Scene, { design, shift }: Draft, moved: number[]): Scene {
  const [x, y] = [scene.board.x.slice(), scene.board.y.slice()]
  const [dx, dy] = shift?.by ?? [0, 0]
  for (let i = 0; i < moved.length; i++) {
    x[moved[i]] += dx
    y[moved[i]] += dy
  }
  const board = Object.assign(Object.create(scene.board), { x, y })
  const courses = scene.routed.pulledTo({ x, y }, design.routing)
  return { ...scene, design, board, courses, kind: 'sketch', violations: [] }
}

/** Each wire's band has the widest spacing that applies to its net. Jumpers keep no spacing. */
function wireHalos(design: Design, board: Board, strands: Strand[], batches: Batch[]): Scene['wireHalos'] {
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
  const byWidth = new Map<number, number[]>()
  for (const wire of batches.flatMap(({ wires }) => wires)) {
    const width = Math.max(ofAll, ofNet.get(board.netNames[board.netOf[strands[wire].a]]) ?? 0)
    if (width > 0 && !byWidth.get(width)?.push(wire)) byWidth.set(width, [wire])
  }
  return [...byWidth].map(([width, wires]) => ({ width, wires }))
}

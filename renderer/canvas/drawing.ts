// From a design and the wiring to show, to what the painters need. It goes in steps, to be spread over frames.
import type { Board } from '../../src/board/board.ts'
import type { Steps } from '../../src/board/steps.ts'
import type { Design, Layout, Pin, Wire } from '../../src/design/types.ts'
import { colorChoices, type Coloring, coloringInSteps } from '../../src/formats/coloring.ts'
import { cableWeights } from '../../src/formats/drawing/symbols.ts'
import { type Schedule, scheduleInSteps } from '../../src/formats/schedule.ts'
import type { ColorBy } from '../../src/formats/types.ts'
import type { Routes } from '../../src/routes/routes.ts'
import { laidOf, type Shown } from '../state/shown.ts'
import { marksOf, type TieHighlight } from './marks.ts'
import { buildScene, type Inks, type Scene } from './scene.ts'
import { candidateStrand, placesOf, type Strand, strandsOf } from './strands.ts'

/** About 30 ms of routing for wires that are only marked. Any more of them are drawn as plain pairs. */
const MOST_ROUTING_WORK = 600_000

/** All that a drawing rests on. */
export interface Subject {
  design: Design
  board: Board
  hasBranches: boolean
  hasPixels: boolean
  /** The colour of each of the board's nets. */
  netInks: string[]
  routes(): Routes | undefined
  shown: Shown
  ties?: TieHighlight
  /** Present at the bench. */
  fitted?: Wire[]
  highlightedNet?: string
  wantedColorBy?: ColorBy
}

/** What rests on the wires alone, and not on how they are coloured or marked. */
interface Wiring extends Pick<Layout, 'wires' | 'details'> {
  design: Design
  routedPins: Pin[]
  strands: Strand[]
  schedule?: Schedule
}

export interface Drawing {
  subject: Subject
  wiring: Wiring
  colorChoices: ColorBy[]
  coloring?: Coloring
  cableWeights?: Map<string, number>
  scene: Scene
}

function* wiringOf({ design, board, shown, hasBranches }: Subject, last?: Wiring): Steps<Wiring> {
  const laid = laidOf(shown)
  const { wires, details } = laid
  const routedPins = shown.kind === 'sketch' && details ? shown.sketch.pins : design.pins
  // By its parts, since a drag starts from the same wires under another name.
  if (
    last?.design === design &&
    last.wires === wires &&
    last.details === details &&
    last.routedPins === routedPins
  )
    return last
  const routedOn = routedPins === design.pins ? board : yield* placesOf(board, routedPins)
  const strands = yield* strandsOf(board, laid, routedOn)
  const schedule = hasBranches ? yield* scheduleInSteps(design, laid, board) : undefined
  return { design, wires, details, routedPins, strands, schedule }
}

/** Makes the strands of wires that are only marked: as in the layout that is compared with, or else as routed. */
function* strandMaker({ board, shown, routes }: Subject): Steps<(a: number, b: number) => Strand> {
  const against =
    shown.kind === 'layout' && shown.against ? yield* strandsOf(board, shown.against, board) : []
  const compared = new Map(against.map((strand) => [board.wireKey(strand.a, strand.b), strand]))
  let mostWork: number | undefined
  return (a, b) => {
    const known = compared.get(board.wireKey(a, b))
    if (known) return known
    const work = routes()?.work ?? 0
    mostWork ??= work + MOST_ROUTING_WORK
    return candidateStrand(board, a, b, work < mostWork ? routes() : undefined)
  }
}

export function* drawingOf(subject: Subject, last?: Drawing): Steps<Drawing> {
  const { design, board, shown, netInks, highlightedNet } = subject
  const wiring = yield* wiringOf(subject, last?.wiring)
  const { strands, schedule } = wiring
  const choices = schedule ? colorChoices(design, schedule) : []
  const chosen = choices.find((by) => by === subject.wantedColorBy)
  const coloring = schedule && (yield* coloringInSteps(design, schedule, chosen))
  const weights = schedule && coloring?.by === 'cable' ? cableWeights(design, schedule) : undefined
  const inks: Inks = {
    pin: (pin) =>
      coloring?.pin(board.ids[pin], board.netNames[board.netOf[pin]]) ?? netInks[board.netOf[pin]],
    wire: (index) => coloring?.wires[index] ?? netInks[board.netOf[strands[index].a]],
    weight: (index) => weights?.get(strands[index].detail?.cable ?? '') ?? 1,
  }
  const sorted = yield* buildScene({
    design,
    board,
    strands,
    marks: marksOf(design, shown, subject.ties, subject.fitted),
    strandFor: yield* strandMaker(subject),
    inks,
    highlightedNet,
    strings: subject.hasPixels ? schedule : undefined,
  })
  const violations = 'tree' in shown ? shown.tree.violations.map(({ at }) => at) : []
  const scene = { ...sorted, kind: shown.kind, violations }
  return { subject, wiring, colorChoices: choices, coloring, cableWeights: weights, scene }
}

import { Board } from '../../src/board/board.ts'
import { finish, type Steps } from '../../src/board/steps.ts'
import { Rulebook } from '../../src/constraints/rulebook.ts'
import { partsOf, usualSpacing } from '../../src/design/parts.ts'
import type { Point, Wire } from '../../src/design/types.ts'
import { netColors } from '../../src/formats/netColors.ts'
import type { ColorBy } from '../../src/formats/types.ts'
import type { Routes } from '../../src/routes/routes.ts'
import { Courses } from '../canvas/courses.ts'
import { type Drawing, drawingOf, type Subject } from '../canvas/drawing.ts'
import type { TieHighlight } from '../canvas/marks.ts'
import { draftScene, type Scene } from '../canvas/scene.ts'
import { candidateStrand, type Strand } from '../canvas/strands.ts'
import { MOST_PARTED, type Strokes, strokesLeft, strokesOf } from '../canvas/strokes.ts'
import { type View, visibleBox } from '../canvas/view.ts'
import { Gradual } from './gradual.svelte.ts'
import type { Workspace } from './workspace.svelte.ts'

/** With more pins, sorting and parting the wires takes much of a frame. */
const MOST_PINS_IN_A_FRAME = 1000

/** What the picture takes from the canvas. */
export interface Onlooker {
  readonly workspace: Workspace
  readonly view: View
  readonly building: boolean
  readonly fitted: Wire[]
  readonly highlightedNet?: string
}

interface Order {
  subject: Subject
  pinSpacing: number
  /** To part the wires for. */
  view?: View
}

interface Parted {
  drawing: Drawing
  strokes?: Strokes
}

function* partedDrawing({ subject, pinSpacing, view }: Order, last?: Parted): Steps<Parted> {
  const drawing = last?.drawing.subject === subject ? last.drawing : yield* drawingOf(subject, last?.drawing)
  const { scene } = drawing
  const box = view && scene.strands.length > MOST_PARTED ? visibleBox(view) : undefined
  return { drawing, strokes: view && (yield* strokesOf(scene, view.scale, pinSpacing, box)) }
}

/** What the canvas draws. Each step is worked out again only when what it rests on has changed. */
export class Picture {
  /** The user's choice, which holds wherever it applies. */
  wantedColorBy = $state<ColorBy>()
  private heldTies = $state.raw<{ fingerprint: string; ties?: TieHighlight }>()
  private readonly canvas: Onlooker

  private readonly doc = $derived.by(() => this.canvas.workspace.doc)
  private readonly design = $derived(this.doc.design)
  private readonly dragging = $derived.by(() => this.canvas.workspace.dragging)
  readonly isLarge = $derived(this.design.pins.length > MOST_PINS_IN_A_FRAME)
  readonly board = $derived(new Board(this.design))
  readonly pinSpacing = $derived(usualSpacing(this.board))
  readonly parts = $derived(partsOf(this.board, this.pinSpacing))

  readonly hasPixels = $derived(this.design.bench?.trade === 'led')
  readonly hasBranches = $derived(
    this.hasPixels ||
      this.board.sources.length > 0 ||
      this.design.constraints.some((rule) => 'source' in rule),
  )
  private readonly netInks = $derived.by(() => {
    const colors = netColors(this.design)
    return this.board.netNames.map((net) => colors.get(net)!)
  })
  /** They are made when they are first asked for. */
  private readonly routes = $derived.by(() => {
    const { design } = this
    let routes: Routes | undefined
    return () =>
      (design.routing ?? 'straight') === 'straight' ? undefined : (routes ??= new Rulebook(design).routes)
  })
  private readonly ties = $derived.by(() =>
    this.heldTies?.fingerprint === this.doc.fingerprint && !this.dragging ? this.heldTies.ties : undefined,
  )
  /** At the bench, the net of the wire in hand stands out. */
  private readonly emphasisedNet = $derived.by(() => {
    const { board } = this
    const wire = this.canvas.building && this.doc.selection.wire
    return wire ? board.netNames[board.netOf[board.pin(wire[0])]] : this.canvas.highlightedNet
  })
  private readonly subject = $derived.by((): Subject => ({
    design: this.design,
    board: this.board,
    hasBranches: this.hasBranches,
    hasPixels: this.hasPixels,
    netInks: this.netInks,
    routes: this.routes,
    shown: this.canvas.workspace.shown,
    ties: this.ties,
    fitted: this.canvas.building ? this.canvas.fitted : undefined,
    highlightedNet: this.emphasisedNet,
    wantedColorBy: this.wantedColorBy,
  }))

  /** A large design's wires are parted along with its drawing, so that a new wiring never shows unparted. */
  private readonly latest = new Gradual<Order, Parted>({
    input: () => ({
      subject: this.subject,
      pinSpacing: this.pinSpacing,
      view: this.isLarge ? this.canvas.view : undefined,
    }),
    work: partedDrawing,
    standsIn: ({ drawing }, { subject, view }) => !!view && drawing.subject.design === subject.design,
  })
  private readonly drawing = $derived(this.latest.value.drawing)
  private readonly partedAhead = $derived(this.latest.value.strokes)
  readonly schedule = $derived(this.drawing.wiring.schedule)
  readonly colorChoices = $derived(this.drawing.colorChoices)
  readonly coloring = $derived(this.drawing.coloring)
  readonly colorBy = $derived(this.coloring?.by ?? 'net')
  readonly cableWeights = $derived(this.drawing.cableWeights)
  private readonly movedIds = $derived(this.doc.draft?.shift?.ids)
  private readonly movedPins = $derived.by(() => {
    const { board, movedIds = [] } = this
    return Array.from(movedIds, (id) => board.pin(id))
  })
  readonly scene = $derived.by((): Scene => {
    const { scene } = this.drawing
    return this.doc.draft ? draftScene(scene, this.doc.draft, this.movedPins) : scene
  })

  private readonly scale = $derived.by(() => this.canvas.view.scale)
  readonly strokes = $derived.by((): Strokes => {
    const { scene, partedAhead } = this
    if (partedAhead) return this.dragging ? strokesLeft(partedAhead, scene) : partedAhead
    // Few wires are parted whole, and a pan then changes nothing.
    const box = scene.strands.length > MOST_PARTED ? visibleBox(this.canvas.view) : undefined
    return finish(strokesOf(scene, this.scale, this.pinSpacing, box))
  })
  /** By number, with the ends of a selected wire. */
  readonly selectedPins = $derived.by(() => {
    const { pins, wire = [] } = this.doc.selection
    const { board } = this
    return [...pins, ...wire].map((id) => board.pin(id))
  })

  constructor(canvas: Onlooker) {
    this.canvas = canvas
  }

  /** A wire as it is drawn, or as it would be routed if it is not. */
  strandOf(wire: Wire): Strand & { path: Point[] } {
    const { scene, board } = this
    const strand =
      scene.strands[scene.find(wire) ?? -1] ??
      candidateStrand(board, board.pin(wire[0]), board.pin(wire[1]), this.routes())
    return {
      ...strand,
      path: finish(Courses.of([strand]))
        .pulledTo(scene.board, scene.design.routing)
        .path(0),
    }
  }

  highlightTies(ties: TieHighlight | undefined): void {
    this.heldTies = { fingerprint: this.doc.fingerprint, ties }
  }
}

import { Board } from '../../src/board/board.ts'
import { Rulebook } from '../../src/constraints/rulebook.ts'
import { partsOf, usualSpacing } from '../../src/design/parts.ts'
import type { Design, Wire } from '../../src/design/types.ts'
import { colorChoices, coloringOf, defaultColorBy } from '../../src/formats/coloring.ts'
import { cableWeights } from '../../src/formats/drawing/symbols.ts'
import { netColors } from '../../src/formats/netColors.ts'
import { scheduleOf } from '../../src/formats/schedule.ts'
import type { ColorBy } from '../../src/formats/types.ts'
import { marksOf, type TieHighlight } from '../canvas/marks.ts'
import { buildScene, draftScene, type Inks, type Scene } from '../canvas/scene.ts'
import { candidateStrand, type Strand, strandsByKey, strandsOf, stretched } from '../canvas/strands.ts'
import { MOST_PARTED, type Strokes, strokesOf } from '../canvas/strokes.ts'
import { type View, visibleBox } from '../canvas/view.ts'
import { laidOf, NO_WIRES, type Shown } from './shown.ts'
import type { Workspace } from './workspace.svelte.ts'

/** About 30 ms of routing for wires that are only marked. Any more of them are drawn as plain pairs. */
const MOST_ROUTING_WORK = 600_000
/** With more pins, sorting and parting the wires takes much of a frame, so it waits for the view to rest. */
const MOST_PINS_ON_THE_MOVE = 1000
const REST_MILLISECONDS = 250

/** What the picture takes from the canvas. */
export interface Onlooker {
  readonly workspace: Workspace
  readonly view: View
  readonly building: boolean
  readonly fitted: Wire[]
  readonly highlightedNet?: string
}

/** What the canvas draws. Each step is worked out again only when what it rests on has changed. */
export class Picture {
  /** The user's choice, which holds wherever it applies. */
  wantedColorBy = $state<ColorBy>()
  private heldTies = $state.raw<{ fingerprint: string; ties?: TieHighlight }>()
  private held = $state.raw<{ design: Design; shown: Shown; scene: Scene; strokes: Strokes }>()
  private release?: ReturnType<typeof setTimeout>
  private readonly canvas: Onlooker

  private readonly doc = $derived.by(() => this.canvas.workspace.doc)
  private readonly design = $derived(this.doc.design)
  private readonly dragging = $derived.by(() => this.canvas.workspace.dragging)
  private readonly shown = $derived.by(() =>
    this.held?.design === this.design && !this.dragging ? this.held.shown : this.canvas.workspace.shown,
  )
  // By its parts, since a drag starts from the same wires under another name.
  private readonly wires = $derived(this.shown.wires)
  private readonly details = $derived(laidOf(this.shown).details)
  private readonly laid = $derived({ ...NO_WIRES, wires: this.wires, details: this.details })
  readonly board = $derived(new Board(this.design))
  readonly pinSpacing = $derived(usualSpacing(this.board))
  readonly parts = $derived(partsOf(this.board, this.pinSpacing))

  readonly hasPixels = $derived(this.design.bench?.trade === 'led')
  readonly hasBranches = $derived(
    this.hasPixels ||
      this.board.sources.length > 0 ||
      this.design.constraints.some((rule) => 'source' in rule),
  )
  readonly schedule = $derived(this.hasBranches ? scheduleOf(this.design, this.laid, this.board) : undefined)
  readonly colorChoices = $derived(this.schedule ? colorChoices(this.design, this.schedule) : [])
  readonly colorBy = $derived(
    this.colorChoices.find((by) => by === this.wantedColorBy) ??
      (this.schedule ? defaultColorBy(this.design, this.schedule) : 'net'),
  )
  readonly coloring = $derived(this.schedule && coloringOf(this.design, this.schedule, this.colorBy))
  readonly cableWeights = $derived(
    this.schedule && this.colorBy === 'cable' ? cableWeights(this.design, this.schedule) : undefined,
  )
  private readonly netInks = $derived.by(() => {
    const colors = netColors(this.design)
    return this.board.netNames.map((net) => colors.get(net)!)
  })
  private readonly inks = $derived.by((): Inks => {
    const { board, coloring, netInks, strands, cableWeights } = this
    return {
      pin: (pin) =>
        coloring?.pin(board.ids[pin], board.netNames[board.netOf[pin]]) ?? netInks[board.netOf[pin]],
      wire: (index) => coloring?.wires[index] ?? netInks[board.netOf[strands[index].a]],
      weight: (index) => cableWeights?.get(strands[index].detail?.cable ?? '') ?? 1,
    }
  })

  private readonly routedPins = $derived(
    this.shown.kind === 'sketch' && this.details ? this.shown.sketch.pins : this.design.pins,
  )
  private readonly strands = $derived.by(() => {
    const { board, design, laid, routedPins: pins } = this
    if (pins === design.pins) return strandsOf(board, laid)
    const strands = strandsOf(board, laid, new Board({ ...design, pins }))
    return this.dragging ? strands : strands.map((strand) => stretched(strand, board, design.routing))
  })
  private readonly routes = $derived(
    (this.design.routing ?? 'straight') === 'straight' ? undefined : new Rulebook(this.design).routes,
  )
  /** The wires of the layout that an alternative is compared with. */
  private readonly compared = $derived.by(() => {
    const { board, shown } = this
    return strandsByKey(board, (shown.kind === 'layout' && shown.against) || NO_WIRES)
  })
  private readonly ties = $derived.by(() =>
    this.heldTies?.fingerprint === this.doc.fingerprint && !this.dragging ? this.heldTies.ties : undefined,
  )
  private readonly marks = $derived.by(() =>
    marksOf(this.design, this.shown, this.ties, this.canvas.building ? this.canvas.fitted : undefined),
  )
  /** At the bench, the net of the wire in hand stands out. */
  private readonly emphasisedNet = $derived.by(() => {
    const { board } = this
    const wire = this.canvas.building && this.doc.selection.wire
    return wire ? board.netNames[board.netOf[board.pin(wire[0])]] : this.canvas.highlightedNet
  })
  private readonly sorted = $derived.by(() => {
    const { design, board, strands, marks, inks, emphasisedNet: highlightedNet } = this
    const strings = this.hasPixels ? this.schedule : undefined
    let mostWork: number | undefined
    const strandFor = (a: number, b: number): Strand => {
      const known = this.compared.get(board.wireKey(a, b))
      if (known) return known
      const work = this.routes?.work ?? 0
      mostWork ??= work + MOST_ROUTING_WORK
      return candidateStrand(board, a, b, work < mostWork ? this.routes : undefined)
    }
    return buildScene({ design, board, strands, marks, strandFor, inks, highlightedNet, strings })
  })
  readonly scene = $derived.by((): Scene => {
    const { shown } = this
    const violations = 'tree' in shown ? shown.tree.violations.map(({ at }) => at) : []
    const scene = { ...this.sorted, kind: shown.kind, violations }
    return this.doc.draft ? draftScene(scene, this.doc.draft) : scene
  })

  private readonly scale = $derived.by(() => this.canvas.view.scale)
  /** A small design is parted whole, and a pan then changes nothing. */
  readonly strokes = $derived.by((): Strokes => {
    if (this.held?.scene.strands === this.scene.strands) return this.held.strokes
    const box = this.scene.strands.length > MOST_PARTED ? visibleBox(this.canvas.view) : undefined
    return strokesOf(this.scene, this.scale, this.pinSpacing, box)
  })
  /** By number, with the ends of a selected wire. */
  readonly selectedPins = $derived.by(() => {
    const { pins, wire = [] } = this.doc.selection
    return [...pins, ...wire].map((id) => this.board.pin(id))
  })

  constructor(canvas: Onlooker) {
    this.canvas = canvas
  }

  /** A wire as it is drawn, or as it would be routed if it is not. */
  strandOf(wire: Wire): Strand {
    const { scene, board } = this
    return (
      scene.strands[scene.find(wire) ?? -1] ??
      candidateStrand(board, board.pin(wire[0]), board.pin(wire[1]), this.routes)
    )
  }

  /** Call at each step of a pan or a zoom. */
  viewMoved(): void {
    const { design, shown, scene, strokes } = this
    if (design.pins.length <= MOST_PINS_ON_THE_MOVE || this.dragging) return
    if (this.held?.design !== design) this.held = { design, shown, scene, strokes }
    clearTimeout(this.release)
    this.release = setTimeout(() => (this.held = undefined), REST_MILLISECONDS)
  }

  highlightTies(ties: TieHighlight | undefined): void {
    this.heldTies = { fingerprint: this.doc.fingerprint, ties }
  }
}

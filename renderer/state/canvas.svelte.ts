import { polygonAt, setField } from '../../src/design/edits/constraints.ts'
import { shifted, snapped } from '../../src/design/edits/edit.ts'
import { addSourcedPins, movePins, pinsWithIds, positionOf } from '../../src/design/edits/pins.ts'
import { wiresIn, wiresNotIn } from '../../src/design/edits/wires.ts'
import type { Design, Pin, Point, Unit, Wire } from '../../src/design/types.ts'
import { convertLength } from '../../src/design/units.ts'
import { boxAround } from '../../src/geometry/box.ts'
import { hitAt, partAt } from '../canvas/hits.ts'
import type { TieHighlight } from '../canvas/marks.ts'
import { fitted, toScreen, type View, zoomed } from '../canvas/view.ts'
import { AreaTool } from '../tools/areaTool.ts'
import { BuildTool } from '../tools/buildTool.ts'
import { PixelTool } from '../tools/pixelTool.ts'
import { DIP, GRID, PatternTool, PinTool, ROW } from '../tools/placeTools.ts'
import { ScaleTool } from '../tools/scaleTool.ts'
import { SelectTool } from '../tools/selectTool.ts'
import type { Ghost, Hit, Pointer, Tool, ToolContext, ToolOptions } from '../tools/tool.ts'
import { WireTool } from '../tools/wireTool.ts'
import { shownY } from '../ui/coordinates.ts'
import type { CommitOptions, DesignDocument } from './document.svelte.ts'
import type { Draft } from './draft.ts'
import { Picture } from './picture.svelte.ts'
import { addedPins, NOTHING, selectionOf } from './selection.ts'
import type { Change, Workspace } from './workspace.svelte.ts'

export type ToolName =
  'select' | 'pan' | 'pin' | 'row' | 'grid' | 'dip' | 'keepOut' | 'wire' | 'scale' | 'build'

/** How large a step of the grid is in an empty design. */
const FIRST_GRID_PIXELS = 20
const NONE: Wire[] = []

/** The canvas of an open design: its view, its tool and what it draws. */
export class CanvasState implements ToolContext {
  view = $state.raw<View>({ centre: [0, 0], scale: 1, width: 0, height: 0, mirrored: false })
  toolName = $state<ToolName>('select')
  tool: Tool
  options: ToolOptions
  ghost = $state.raw<Ghost>()
  hover = $state.raw<Hit>()
  pointer = $state.raw<Pointer & { byKeyboard?: boolean }>()
  highlightedNet = $state<string>()
  /** Two points on the photo, whose true distance is being asked for. */
  measured = $state.raw<[Point, Point]>()
  readonly workspace: Workspace
  readonly doc: DesignDocument
  private units: Unit
  private lastFit?: { centre: Point; design: Design }

  readonly building = $derived(this.toolName === 'build')
  readonly mirrored = $derived(this.view.mirrored)
  readonly crosshair = $derived(this.pointer?.byKeyboard ? this.pointer.at : undefined)
  readonly gridStep = $derived.by(() => this.workspace.services.preferences.gridStepOf(this.doc.design))
  readonly fitted = $derived.by(() => this.workspace.chooser.choice?.fitted ?? NONE)
  readonly picture: Picture = new Picture(this)
  /** Absent where there is no choice. */
  readonly colorBy = $derived(this.picture.colorChoices.length > 1 ? this.picture.colorBy : undefined)

  constructor(workspace: Workspace) {
    this.workspace = workspace
    this.doc = workspace.doc
    this.units = this.doc.design.units
    const dipWidth = convertLength(300, 'mil', this.units)
    this.options = $state({
      net: '',
      pitch: this.gridStep,
      dipPins: 14,
      dipWidth,
      curve: 'line',
      area: 'keepOut',
      typedNet: '',
      lastNet: '',
    })
    this.tool = new SelectTool(this)
    if (this.doc.design.pins.length === 0) this.setTool('pin')
  }

  get pixel(): number {
    return 1 / this.view.scale
  }

  snap({ at, alt }: Pointer): Point {
    const isOn = this.workspace.services.preferences.values.snap && !alt
    // Off the grid, digits finer than a pixel would mean nothing.
    return snapped(at, isOn ? this.gridStep : 10 ** Math.floor(Math.log10(this.pixel)))
  }

  hit(at: Point): Hit | undefined {
    return hitAt(this.picture, at, this.pixel, this.doc.selection.constraint)
  }

  partUnder(at: Point): Hit | undefined {
    return partAt(this.picture, at)
  }

  show(ghost: Ghost | undefined): void {
    this.ghost = ghost
  }

  draft(draft: Draft | undefined): void {
    this.workspace.draft(draft)
  }

  edit(label: string, change: Change, options?: CommitOptions): void {
    this.hover = undefined
    this.workspace.edit(label, change, options)
  }

  addPins(label: string, make: (design: Design) => Pin[]): void {
    this.edit(label, (design) => addSourcedPins(design, make(design)), { select: addedPins })
  }

  finish(): void {
    this.setTool('select')
  }

  setTool(name: ToolName): void {
    this.cancelGesture()
    this.toolName = name
    this.tool = this.makeTool(name)
    if (name !== 'build') return
    this.workspace.view(undefined)
    this.doc.selection = NOTHING
  }

  cancelGesture(): boolean {
    this.ghost = this.hover = undefined
    return this.tool.cancel?.() ?? false
  }

  /** Backs out by one level: the gesture, then the tool, then the selection and the highlights. */
  escape(): void {
    if (this.cancelGesture()) return
    if (this.toolName !== 'select' && !this.building) return this.finish()
    this.doc.selection = NOTHING
    this.highlightedNet = undefined
    this.workspace.view(undefined)
  }

  /** A view that is still as it was fitted stays fitted. */
  resize(width: number, height: number): void {
    if (width === this.view.width && height === this.view.height) return
    const isUntouched = this.lastFit?.centre === this.view.centre && this.lastFit.design === this.doc.design
    const isFirst = this.view.width === 0
    this.view = { ...this.view, width, height }
    if (isFirst || isUntouched) this.fit()
  }

  fit(): void {
    const { pins, constraints, outline = [], photo } = this.doc.design
    const points = [
      ...pins.map(positionOf),
      ...outline.flat(),
      ...constraints.flatMap((rule) => ('polygon' in rule ? rule.polygon : [])),
    ]
    if (photo) points.push([photo.x, photo.y], [photo.x + photo.width, photo.y + photo.height])
    if (points.length > 0) {
      const { pinSpacing, hasBranches } = this.picture
      this.view = fitted(this.view, boxAround(points), 8 * Math.min(this.gridStep, pinSpacing), hasBranches)
    } else {
      const scale = FIRST_GRID_PIXELS / this.gridStep
      // The origin is in the corner from which both coordinates rise.
      const [x, y] = [this.view.width, this.view.height].map((pixels) => (pixels / 2 - 80) / scale)
      const centre: Point = [x, shownY(this.doc.design, y)]
      this.view = { ...this.view, scale, centre }
    }
    this.lastFit = { centre: this.view.centre, design: this.doc.design }
  }

  zoom(factor: number, at: Point = [this.view.width / 2, this.view.height / 2]): void {
    this.view = zoomed(this.view, factor, at)
  }

  /** Brings a point to the middle, unless it is well in view. */
  reveal(point: Point): void {
    const { width, height } = this.view
    const [x, y] = toScreen(this.view, point)
    if (Math.min(x, y, width - x, height - y) < 32) this.view = { ...this.view, centre: point }
  }

  revealPins(ids: Iterable<string>): void {
    const { minX, minY, maxX, maxY } = boxAround(
      pinsWithIds(this.doc.design, selectionOf(ids).pins).map(positionOf),
    )
    if (minX <= maxX) this.reveal([(minX + maxX) / 2, (minY + maxY) / 2])
  }

  /** Keeps the picture and the tools' sizes as they were when the design's unit changes. */
  followUnits(units: Unit): void {
    if (units === this.units) return
    const convert = (length: number): number => convertLength(length, this.units, units)
    const { centre, scale } = this.view
    this.view = { ...this.view, centre: [convert(centre[0]), convert(centre[1])], scale: scale / convert(1) }
    this.options.pitch = convert(this.options.pitch)
    this.options.dipWidth = convert(this.options.dipWidth)
    this.pointer = undefined
    this.units = units
  }

  /** Moves the selected area or pins, and tells whether there were any. */
  nudge(by: Point, continues: boolean): boolean {
    const { constraint, pins } = this.doc.selection
    const polygon = polygonAt(this.doc.design, constraint)
    if (!polygon && pins.size === 0) return false
    const change: Change = (design) =>
      polygon
        ? setField(
            design,
            constraint!,
            'polygon',
            polygon.map((corner) => shifted(corner, by)),
          )
        : movePins(design, pins, by)
    this.edit('Nudge', change, { continues })
    return true
  }

  highlightTies(ties: TieHighlight | undefined): void {
    this.picture.highlightTies(ties)
  }

  toggleFitted(wire: Wire): void {
    const isFitted = wiresIn([wire], this.fitted).length > 0
    this.workspace.setFitted(isFitted ? wiresNotIn(this.fitted, [wire]) : [...this.fitted, wire])
  }

  private makeTool(name: ToolName): Tool {
    const makers: Record<ToolName, () => Tool> = {
      select: () => new SelectTool(this),
      pan: () => ({}),
      pin: () => new PinTool(this),
      row: () => (this.picture.hasPixels ? new PixelTool(this) : new PatternTool(this, ROW)),
      grid: () => new PatternTool(this, GRID),
      dip: () => new PatternTool(this, DIP),
      keepOut: () => new AreaTool(this),
      wire: () => new WireTool(this),
      scale: () => new ScaleTool(this, (points) => (this.measured = points)),
      build: () => new BuildTool(this, (wire) => this.toggleFitted(wire)),
    }
    return makers[name]()
  }
}

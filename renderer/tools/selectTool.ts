import { finish } from '../../src/board/steps.ts'
import { polygonAt, setField } from '../../src/design/edits/constraints.ts'
import { offset, shifted } from '../../src/design/edits/edit.ts'
import { hiddenNets } from '../../src/design/edits/nets.ts'
import { pinsWithIds, positionOf } from '../../src/design/edits/pins.ts'
import { InputError } from '../../src/board/inputError.ts'
import type { Design, Point } from '../../src/design/types.ts'
import { formatNumber } from '../../src/board/wording.ts'
import { boxAround } from '../../src/geometry/box.ts'
import { designOf, type Draft } from '../state/draft.ts'
import { NOTHING, type Selection, selectionOf, togglePins } from '../state/selection.ts'
import { shownY } from '../ui/coordinates.ts'
import { areaName, type Hit, isDrag, type Pointer, type Tool, type ToolContext } from './tool.ts'

interface Drag {
  label: string
  /** The point that snaps to the grid as it follows the pointer. */
  handle: Point
  moveTo(place: Point): Draft
}

type State =
  | { name: 'idle' }
  | { name: 'pressed'; from: Point; hit?: Hit; before: Selection }
  | { name: 'boxing'; from: Point; before: Selection }
  | { name: 'dragging'; from: Point; drag: Drag; place: Point }

/** Selects by click, shift-click and box; drags pins and parts; moves and reshapes areas. */
export class SelectTool implements Tool {
  private state: State = { name: 'idle' }
  /** The design when the gesture began. A key may edit it meanwhile, and going on would undo that. */
  private base?: Design
  private readonly context: ToolContext

  constructor(context: ToolContext) {
    this.context = context
  }

  down({ at, shift }: Pointer): void {
    const { doc } = this.context
    const hit = this.context.hit(at)
    const before = doc.selection
    this.base = doc.design
    this.state = { name: 'pressed', from: at, hit, before }
    this.takeHold(hit, shift)
  }

  move(pointer: Pointer): void {
    if (this.state.name !== 'idle' && this.base !== this.context.doc.design) this.cancel()
    if (this.state.name === 'pressed' && isDrag(this.context, this.state.from, pointer.at)) {
      const { from, hit, before } = this.state
      // A wire cannot be dragged, so the drag is meant for the part beneath it.
      const held = (hit?.kind === 'wire' && this.context.partUnder(from)) || hit
      if (held !== hit) this.takeHold(held, pointer.shift)
      const drag = this.dragOf(held, from)
      this.state = drag
        ? { name: 'dragging', from, drag, place: drag.handle }
        : { name: 'boxing', from, before }
    }
    if (this.state.name === 'boxing') this.context.show({ marquee: [this.state.from, pointer.at] })
    if (this.state.name === 'dragging') this.dragTo(this.state, pointer)
  }

  up(pointer: Pointer): void {
    const { state, context } = this
    const { doc } = context
    this.state = { name: 'idle' }
    context.show(undefined)
    if (state.name === 'pressed') doc.selection = clicked(state.hit, state.before, pointer)
    if (state.name === 'boxing') {
      const boxed = pinsInBox(doc.design, state.from, pointer.at)
      doc.selection = selectionOf(pointer.shift ? [...state.before.pins, ...boxed] : boxed)
    }
    if (state.name === 'dragging')
      context.edit(state.drag.label, (design) => (doc.draft ? finish(designOf(doc.draft)) : design))
  }

  doubleClick({ at }: Pointer): void {
    const hit = this.context.hit(at)
    if (hit?.kind !== 'corner') return
    const polygon = polygonAt(this.context.doc.design, hit.index)!.filter((_, i) => i !== hit.corner)
    if (polygon.length < 3) return
    this.context.edit('Remove a corner', (design) => setField(design, hit.index, 'polygon', polygon))
  }

  cancel(): boolean {
    const wasBusy = this.state.name !== 'idle'
    this.state = { name: 'idle' }
    this.context.draft(undefined)
    this.context.show(undefined)
    return wasBusy
  }

  /** Selects the pins there. The others stay selected with Shift, or if these are already among them. */
  private takeHold(hit: Hit | undefined, shift = false): void {
    const { doc } = this.context
    const [ids, { pins }] = [pinsOf(hit), doc.selection]
    if (ids.length > 0)
      doc.selection = selectionOf(shift || ids.every((id) => pins.has(id)) ? [...pins, ...ids] : ids)
  }

  private dragTo(state: Extract<State, { name: 'dragging' }>, pointer: Pointer): void {
    const { drag, from } = state
    try {
      const place = this.context.snap({ ...pointer, at: shifted(drag.handle, offset(from, pointer.at)) })
      if (place[0] === state.place[0] && place[1] === state.place[1]) return
      const by = offset(drag.handle, place)
      this.context.draft(by[0] === 0 && by[1] === 0 ? undefined : drag.moveTo(place))
      const [dx, dy] = [by[0], shownY(this.context.doc.design, by[1])].map(formatNumber)
      this.context.show({ caption: `Δx ${dx}  Δy ${dy}` })
      state.place = place
    } catch (error) {
      // At the limit of the coordinates the drag simply goes no further.
      if (!(error instanceof InputError)) throw error
    }
  }

  private dragOf(hit: Hit | undefined, from: Point): Drag | undefined {
    const { design, selection } = this.context.doc
    if (hit?.kind === 'pin' || hit?.kind === 'part') {
      const { minX, minY, maxX, maxY } = boxAround(pinsWithIds(design, selection.pins).map(positionOf))
      const moveTo = (place: Point): Draft => {
        const by = offset(hit.at, place)
        // These throw if any pin would pass the limit of the coordinates.
        shifted([minX, minY], by)
        shifted([maxX, maxY], by)
        return { design, shift: { ids: selection.pins, by } }
      }
      return { label: hit.kind === 'pin' ? 'Move pins' : `Move ${hit.name}`, handle: hit.at, moveTo }
    }
    // A drag that starts on an area not yet selected draws a box, so that pins near it can be caught.
    if (!hit || hit.kind === 'wire' || hit.index !== selection.constraint) return undefined
    const polygon = polygonAt(design, hit.index)!
    const reshape = (corners: Point[]): Draft => ({ design: setField(design, hit.index, 'polygon', corners) })
    const name = areaName(design.constraints[hit.index].kind)
    if (hit.kind === 'area') {
      const moveTo = (place: Point): Draft =>
        reshape(polygon.map((corner) => shifted(corner, offset(polygon[0], place))))
      return { label: `Move a ${name}`, handle: polygon[0], moveTo }
    }
    const isCorner = hit.kind === 'corner'
    return {
      label: `Reshape a ${name}`,
      handle: isCorner ? polygon[hit.corner] : from,
      moveTo: (place) =>
        reshape([
          ...polygon.slice(0, hit.corner + (isCorner ? 0 : 1)),
          place,
          ...polygon.slice(hit.corner + 1),
        ]),
    }
  }
}

/** The pins that a click there selects. */
export function pinsOf(hit: Hit | undefined): string[] {
  return hit?.kind === 'pin' ? [hit.id] : hit?.kind === 'part' ? hit.ids : []
}

export function selectionFor(hit: Hit | undefined): Selection {
  if (!hit) return NOTHING
  if (hit.kind === 'pin' || hit.kind === 'part') return selectionOf(pinsOf(hit))
  return hit.kind === 'wire' ? { ...NOTHING, wire: hit.wire } : { ...NOTHING, constraint: hit.index }
}

function clicked(hit: Hit | undefined, before: Selection, { shift }: Pointer): Selection {
  if (!shift) return selectionFor(hit)
  return pinsOf(hit).length > 0 ? togglePins(before, pinsOf(hit)) : before
}

export function pinsInBox(design: Design, from: Point, to: Point): string[] {
  const { minX, minY, maxX, maxY } = boxAround([from, to])
  const hidden = hiddenNets(design)
  return design.pins
    .filter(({ x, y, net = '' }) => x >= minX && x <= maxX && y >= minY && y <= maxY && !hidden.has(net))
    .map(({ id }) => id)
}

import type { Client } from '../../src/api.ts'
import { carryWires, wireId } from '../../src/design/edits/wires.ts'
import type { Design, Layout, Wire, WireDetail } from '../../src/design/types.ts'
import type { Hint } from '../../src/search/types.ts'
import { pacer } from '../ui/pacer.ts'
import type { DesignDocument } from './document.svelte.ts'
import { designOf } from './draft.ts'
import { NO_WIRES, type Sketch } from './shown.ts'

/** Sending a larger design would take much of a frame, so it is rewired only when the pointer rests. */
const MOST_PINS_EACH_FRAME = 1000
const REST_MILLISECONDS = 150

/** The routes of those wires that are left of a layout; none, if a pin of theirs was renamed. */
function detailsFor(wires: Wire[], { wires: all, details }: Layout): WireDetail[] | undefined {
  const known = new Map(details?.map((detail, i) => [wireId(all[i]), detail]))
  const kept = details && wires.flatMap((wire) => known.get(wireId(wire)) ?? [])
  return kept?.length === wires.length ? kept : undefined
}

/** The stand-in wiring that follows a drag, and bridges the moment until a search has a result. */
export class Sketcher {
  sketch = $state.raw<Sketch>({ ...NO_WIRES, pins: [] })
  private prices: Hint['prices']
  private asking = false
  private timer?: ReturnType<typeof setTimeout>
  private readonly client: Client
  private readonly doc: DesignDocument

  constructor(client: Client, doc: DesignDocument) {
    this.client = client
    this.doc = doc
  }

  get hint(): Hint | undefined {
    const { wires } = this.sketch
    return wires.length > 0 ? { wires, prices: this.prices } : undefined
  }

  /** Starts from a wiring of the design as it stands. */
  hold(layout: Layout | Sketch): void {
    const { length, wires, details } = layout
    this.sketch = { length, wires, details, pins: 'pins' in layout ? layout.pins : this.doc.design.pins }
  }

  edited(before: Design): void {
    const { pins, units, routing } = this.doc.design
    const { sketch } = this
    const wires = carryWires(sketch.wires, before.pins, pins)
    const isAlike = units === before.units && routing === before.routing
    this.sketch = { ...sketch, wires, details: isAlike ? detailsFor(wires, sketch) : undefined }
    const samePins = before.pins.length === pins.length && before.pins.every(({ id }, i) => id === pins[i].id)
    if (!samePins || units !== before.units) this.prices = undefined
  }

  /** Rewires the document's draft. */
  follow(): void {
    clearTimeout(this.timer)
    if (this.doc.design.pins.length <= MOST_PINS_EACH_FRAME) void this.ask()
    else this.timer = setTimeout(() => this.ask(), REST_MILLISECONDS)
  }

  private async ask(): Promise<void> {
    const { draft, design } = this.doc
    if (!draft || this.asking) return
    this.asking = true
    const { format, name, units, pins, constraints, routing, jumperCost, cables } = await pacer.run(
      designOf(draft),
    )
    // Without a preview the old wires stretch, which serves well enough.
    const preview = await this.client
      .previewLayout({ format, name, units, pins, constraints, routing, jumperCost, cables }, this.hint)
      .catch(() => undefined)
    this.asking = false
    if (preview && this.doc.draft && this.doc.design === design) {
      this.hold({ ...preview.tree, pins })
      this.prices = preview.hint.prices
    }
    if (this.doc.draft !== draft) this.follow()
  }
}

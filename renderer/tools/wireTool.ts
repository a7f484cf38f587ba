import { InputError } from '../../src/board/inputError.ts'
import { joinNets, planJoins } from '../../src/design/edits/connections.ts'
import { checkWire, ruleWires } from '../../src/design/edits/constraints.ts'
import { pinsWithIds, positionOf } from '../../src/design/edits/pins.ts'
import { busBetween, rowOf } from '../../src/design/edits/rows.ts'
import type { Pin, Point, Wire } from '../../src/design/types.ts'
import { NOTHING, selectionOf } from '../state/selection.ts'
import { netName } from '../ui/figures.ts'
import { pinsInBox } from './selectTool.ts'
import type { Pointer, Tool, ToolContext } from './tool.ts'

type State =
  | { name: 'idle' }
  | { name: 'boxing'; from: Point }
  /** `row` is the selected row that the pin is in. */
  | { name: 'drawing'; id: string; at: Point; row?: Pin[] }
type Drawing = Extract<State, { name: 'drawing' }>

/** What letting go would do. */
interface Outcome {
  caption: string
  pairs: Wire[]
  commit?(): void
}

/**
 * Draws from pin to pin, by a drag or two clicks. That joins their nets; in one net it requires their wire, or
 * with Shift forbids it. A box selects a row, which is then drawn to another row as a bus.
 */
export class WireTool implements Tool {
  private state: State = { name: 'idle' }
  private readonly context: ToolContext

  constructor(context: ToolContext) {
    this.context = context
  }

  down({ at }: Pointer): void {
    if (this.state.name !== 'idle') return
    const { design, selection } = this.context.doc
    const hit = this.context.hit(at)
    if (hit?.kind !== 'pin') this.state = { name: 'boxing', from: at }
    else {
      const row = selection.pins.has(hit.id) ? rowOf(design, selection.pins) : undefined
      this.state = { name: 'drawing', id: hit.id, at: hit.at, row }
    }
  }

  move(pointer: Pointer): void {
    const { state, context } = this
    if (state.name === 'boxing') context.show({ marquee: [state.from, pointer.at] })
    if (state.name !== 'drawing') return
    const { caption, pairs = [] } = this.outcome(state, pointer) ?? {}
    const pins = pinsWithIds(context.doc.design, new Set(pairs.flat()))
    const places = new Map(pins.map((pin) => [pin.id, positionOf(pin)]))
    const lines = pairs.map((pair) => pair.map((id) => places.get(id)!))
    context.show({
      lines: lines.length > 0 ? lines : [[state.at, pointer.at]],
      caption: caption ?? (state.row && `Bus of ${state.row.length}`),
    })
  }

  up(pointer: Pointer): void {
    const { state, context } = this
    const outcome = state.name === 'drawing' ? this.outcome(state, pointer) : undefined
    if (state.name === 'drawing' && !outcome?.commit) return
    this.cancel()
    context.show(undefined)
    if (state.name === 'boxing')
      context.doc.selection = selectionOf(pinsInBox(context.doc.design, state.from, pointer.at))
    outcome?.commit?.()
  }

  cancel(): boolean {
    const wasBusy = this.state.name !== 'idle'
    this.state = { name: 'idle' }
    return wasBusy
  }

  private outcome({ id, row }: Drawing, { at, shift }: Pointer): Outcome | undefined {
    const { design } = this.context.doc
    const hit = this.context.hit(at)
    if (hit?.kind !== 'pin') return undefined
    const wire: Wire = [id, hit.id]
    // The first pin may have been deleted meanwhile.
    const [a, b] = pinsWithIds(design, new Set(wire))
    if (!b) return undefined
    if (shift) return this.ruling(wire, 'forbidden')
    if (row && !row.some((pin) => pin.id === hit.id)) {
      const pairs = busBetween(design, row, id, hit.id)
      return pairs ? this.joining(pairs) : { caption: `No row of ${row.length} pins here`, pairs: [] }
    }
    return (a.net ?? '') === (b.net ?? '') ? this.ruling(wire, 'required') : this.joining([wire])
  }

  private ruling(wire: Wire, ruling: 'required' | 'forbidden'): Outcome {
    const caption = ruling === 'required' ? 'Require' : 'Forbid'
    const commit = (): void =>
      this.context.edit(
        `${caption} a wire`,
        (design) => {
          checkWire(design, wire)
          return ruleWires(design, [wire], ruling)
        },
        { select: { ...NOTHING, wire } },
      )
    return { caption, pairs: [wire], commit }
  }

  private joining(pairs: Wire[]): Outcome {
    const { context } = this
    const { options } = context
    const isBus = pairs.length > 1
    try {
      const joins = planJoins(context.doc.design, pairs, { typed: options.typedNet, last: options.lastNet })
      const [first, last] = [joins[0].net, joins.at(-1)!.net].map(netName)
      const commit = (): void => {
        // A bus stays selected, so that it can be drawn on to the next row.
        context.edit(isBus ? 'Connect a bus' : 'Connect pins', (design) => joinNets(design, joins), {
          select: isBus ? undefined : NOTHING,
        })
        options.typedNet = ''
        options.lastNet = isBus ? '' : (joins.find(({ isNew }) => isNew)?.net ?? options.lastNet)
      }
      return { caption: isBus ? `Bus ${first} to ${last}` : `Connect as ${first}`, pairs, commit }
    } catch (error) {
      if (!(error instanceof InputError)) throw error
      return { caption: error.message, pairs: [] }
    }
  }
}

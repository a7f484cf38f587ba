// Between layouts, which name pins, and the wires of the placing, whose splices have no names yet.
import { Board } from '../board/board.ts'
import { nameSource } from '../design/edits/pins.ts'
import type { Design, GivenLayout, Layout, Pin, Wire } from '../design/types.ts'
import { wireLength } from '../routes/layouts.ts'
import type { End } from '../routes/obstacles.ts'
import type { LaidWire } from './joints.ts'
import type { Outcome } from './types.ts'

/** A layout's wires, net by net. The design's first `own` pins stay pins, and the rest are free splices. */
export function wiringOf(design: Design, layout: Layout, own: number): LaidWire[][] {
  const board = new Board(design)
  const ends = design.pins.map(({ x, y }, pin): End => ({ x, y, pin: pin < own ? pin : -1 }))
  const wiring = board.netNames.map((): LaidWire[] => [])
  layout.wires.forEach((wire, i) => {
    const [a, b] = wire.map((id) => board.pin(id))
    const length = wireLength(board, layout, i)
    wiring[board.netOf[a]].push({ ...layout.details?.[i], a: ends[a], b: ends[b], length })
  })
  return wiring
}

/** Makes pins of a wiring's splices, numbered net by net along the wires. */
export function splicedDesign(
  design: Design,
  board: Board,
  wiring: LaidWire[][],
): { design: Design; splices: Pin[]; given: GivenLayout } {
  const name = nameSource(design.pins)
  const made = new Map<End, Pin>()
  const idOf = (end: End, net: string): string => {
    if (end.pin >= 0) return board.ids[end.pin]
    if (!made.has(end))
      made.set(end, { id: name('SP'), x: end.x, y: end.y, ...(net !== '' && { net }), splice: true, load: 0 })
    return made.get(end)!.id
  }
  const wires = wiring.flatMap((own, net) =>
    own.map(({ a, b }): Wire => [idOf(a, board.netNames[net]), idOf(b, board.netNames[net])]),
  )
  const details = wiring.flat().map(({ bends, jumper }) => ({ bends, jumper }))
  const splices = [...made.values()]
  return { design: { ...design, pins: [...design.pins, ...splices] }, splices, given: { wires, details } }
}

/** Closes the gaps that dropped splices have left in the names of the rest. */
export function renumbered(own: Design, { splices: old, layout }: Outcome): Outcome {
  const name = nameSource(own.pins)
  const names = new Map(old.map(({ id }) => [id, name('SP')]))
  const renamed = (id: string): string => names.get(id) ?? id
  const splices = old.map((splice) => ({ ...splice, id: renamed(splice.id) }))
  const wires = layout.wires.map(([a, b]): Wire => [renamed(a), renamed(b)])
  return { design: { ...own, pins: [...own.pins, ...splices] }, splices, layout: { ...layout, wires } }
}

import { Rulebook } from '../constraints/rulebook.ts'
import { layWires, spanningFault } from '../constraints/violations.ts'
import { InputError } from '../board/inputError.ts'
import type { Design, GivenLayout, Layout, Wire } from '../design/types.ts'
import { Net } from './net.ts'
import { tieGraph } from './tieGraph.ts'
import { type OtherWire, TieWalk } from './tieWalk.ts'
import type { TiePage } from './types.ts'

const PAGE_LAYOUTS = 50
const PAGE_WIRES = 50_000
const PAGE_MILLISECONDS = 400

/**
 * A page of the layouts that meet every constraint and give the net one of its shortest wirings. The other nets
 * keep their wires and routes in `base`, a whole layout, which is needed only if they have any. The order is the same on
 * every run, though a page ends early when its time is up.
 */
export function tiedLayouts(
  design: Design,
  name: string,
  options: { cursor?: string; base?: Wire[] | GivenLayout } = {},
): TiePage {
  const net = new Net(new Rulebook(design), name)
  const others = otherWires(net, options.base)
  const began = performance.now()
  const ties = tieGraph(net)
  if (typeof ties === 'string') return { layouts: [] }
  const walk = new TieWalk(net, ties, others, options.cursor)

  // Every page pays for the set-up again, so it walks for at least as long.
  const deadline = performance.now() + Math.max(PAGE_MILLISECONDS, performance.now() - began)
  const wanted = Math.min(PAGE_LAYOUTS, Math.ceil(PAGE_WIRES / design.pins.length))
  const layouts: Layout[] = []
  while (!walk.finished && layouts.length < wanted && performance.now() < deadline) {
    const wiring = walk.step()
    if (wiring) layouts.push(net.rules.routes.layout(wiring))
  }
  return walk.finished ? { layouts } : { layouts, cursor: walk.cursor }
}

function otherWires(net: Net, base: Wire[] | GivenLayout | undefined): OtherWire[] {
  const { board } = net.rules
  if (board.netPins.every(([pin], other) => net.numberOf.has(pin) || board.wireCount(other) === 0)) return []
  if (!base) throw new InputError(`to list the ties of ${net.label}, the other nets need a layout first`)
  const fault = spanningFault(board, board.wiring(Array.isArray(base) ? base : base.wires))
  if (fault) throw new InputError(`the base is not a layout: ${fault}`)
  const { from, to, form } = layWires(net.rules, base)
  return Array.from(from, (a, i): OtherWire => [a, to[i], form?.[i] ?? 0]).filter(
    ([a]) => !net.numberOf.has(a),
  )
}

// The wires as Build lists them.
import { formatNumber } from '../../../src/board/wording.ts'
import type { StockWire } from '../../../src/design/bench.ts'
import { wireId } from '../../../src/design/edits/wires.ts'
import type { Design, Wire } from '../../../src/design/types.ts'
import { branchWord } from '../../../src/formats/coloring.ts'
import { type CutWire, cutWires, measurable, showsLevels } from '../../../src/formats/cutting.ts'
import type { Schedule } from '../../../src/formats/schedule.ts'

export interface Step extends CutWire {
  wire: Wire
  id: string
  /** From 1, in the order to fit them. */
  number: number
  /** The length to cut, or that of the pre-cut wire. */
  size: string
  /** What else there is to know of it. */
  facts: string[]
}

export function stockColor({ color }: StockWire): string {
  return color === 'brown' ? 'saddlebrown' : color === 'violet' ? 'darkviolet' : color
}

function factsOf(wire: CutWire, design: Design, { pins }: Schedule): string[] {
  const { jumper, level, stock, source, branch, place, load, cable, to } = wire
  const isLed = design.bench?.trade === 'led'
  const pixel = pins.get(to)?.number
  return [
    jumper && 'Jumper',
    showsLevels(design.bench) && `Level ${level}`,
    stock && `pre-cut, ${stock.color}`,
    source,
    (source || isLed) &&
      `${branchWord(design).toLowerCase()} ${branch}, ${isLed && pixel ? `to pixel ${pixel}` : `wire ${place}`}`,
    load !== undefined && `load ${formatNumber(load)}`,
    cable,
  ].filter((fact) => typeof fact === 'string')
}

export function stepsOf(design: Design, schedule: Schedule): Step[] {
  const figures = new Intl.NumberFormat('en', { maximumFractionDigits: 3 })
  return cutWires(schedule, design.bench).map((cut, i) => {
    const wire: Wire = [cut.from, cut.to]
    const size = figures.format(cut.stock?.length ?? measurable(cut.cutLength, design.units))
    return { ...cut, wire, id: wireId(wire), number: i + 1, size, facts: factsOf(cut, design, schedule) }
  })
}

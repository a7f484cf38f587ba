// Costs as the window shows them. Without jumpers or cables they are lengths, and read as lengths do.
import { plural } from '../../../src/board/wording.ts'
import { costUnit, jumperCount } from '../../../src/design/claims.ts'
import type { Design, Layout, Unit } from '../../../src/design/types.ts'
import { lengthFigure, roundedBound } from '../../ui/figures.ts'

/** Money gets two decimals, as metres do; and a large sum none, like mils. */
const moneyLike = (cost: number): Unit => (cost < 1e5 ? 'm' : 'mil')
const decimalsLike = (cost: number, design: Design): Unit => costUnit(design) ?? moneyLike(cost)

export function moneyFigure(cost: number): string {
  return lengthFigure(cost, moneyLike(cost))
}

export function costFigure(cost: number, design: Design): string {
  return lengthFigure(cost, decimalsLike(cost, design))
}

export function costText(cost: number, design: Design): string {
  return `${costFigure(cost, design)} ${costUnit(design) ?? ''}`.trimEnd()
}

export function roundedCost(bound: number, design: Design, way: 'down' | 'up'): number {
  return roundedBound(bound, decimalsLike(bound, design), way)
}

/** Such as " · 2 jumpers", to follow a length. Empty where the design allows none. */
export function jumpersSuffix(layout: Layout, { jumperCost }: Design): string {
  if (!jumperCost) return ''
  const count = jumperCount(layout)
  return ` · ${count > 0 ? plural(count, 'jumper') : 'no jumpers'}`
}

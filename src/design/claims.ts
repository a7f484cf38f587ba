// The words for what a search has shown. The window, the command line and the exports all take them from here.
import { boundAsShown, formatLength, formatNumber, plural } from '../board/wording.ts'
import { costOf, isPriced } from '../routes/layouts.ts'
import type { Design, Layout, Unit } from './types.ts'

/** The words for what layouts are ranked by. */
export interface Terms {
  measure: 'length' | 'cost'
  best: 'shortest' | 'cheapest'
  better: 'shorter' | 'cheaper'
}

export const BY_LENGTH: Terms = { measure: 'length', best: 'shortest', better: 'shorter' }
export const BY_COST: Terms = { measure: 'cost', best: 'cheapest', better: 'cheaper' }

export type Priced = Pick<Design, 'units' | 'jumperCost' | 'cables'>

export function termsOf(design: Priced): Terms {
  return isPriced(design) ? BY_COST : BY_LENGTH
}

/** A jumper's cost is so much more wire. Cables' prices are in a currency that the design does not name. */
export function costUnit({ units, cables }: Priced): Unit | undefined {
  return cables?.length ? undefined : units
}

export function formatCost(cost: number, design: Priced): string {
  const unit = costUnit(design)
  return unit ? formatLength(cost, unit) : formatNumber(cost)
}

/** A lower bound on cost, rounded down so that it stays true. */
export function formatCostBound(bound: number, design: Priced): string {
  return formatCost(boundAsShown(bound), design)
}

export function jumperCount({ details = [] }: Pick<Layout, 'details'>): number {
  return details.filter(({ jumper }) => jumper).length
}

/** "24 mm" or, where cost is not length, such as "cost 34 mm (24 mm of wire, 1 jumper)". */
export function describeMeasures(layout: Omit<Layout, 'wires'>, design: Priced): string {
  const length = formatLength(layout.length, design.units)
  if (!isPriced(design)) return length
  const jumpers = layout.details && design.jumperCost ? `, ${plural(jumperCount(layout), 'jumper')}` : ''
  return `cost ${formatCost(costOf(layout), design)} (${length} of wire${jumpers})`
}

type Scoped = Pick<Design, 'routing' | 'pins'>

const hasRoutes = ({ routing = 'straight' }: Scoped): boolean => routing !== 'straight'
const hasSplices = ({ pins }: Scoped): boolean => pins.some(({ splice }) => splice)

/** What a claim is limited to, to follow it: such as " over these routes". Empty if there is no limit. */
export function proofScope(design: Scoped): string {
  const routes = hasRoutes(design) ? ' over these routes' : ''
  return hasSplices(design) ? `${routes}${routes && ','} with the splices where they stand` : routes
}

/** The same limits in whole sentences, where there is room for them. */
export function proofNotes(design: Scoped): string[] {
  const route = design.routing === 'rightAngle' ? 'right-angle route' : 'route'
  return [
    hasRoutes(design) &&
      `A proof is over these routes: each wire takes a shortest ${route} round fixed obstacles, and never goes round another wire.`,
    hasSplices(design) && 'A proof is for the splices where they stand, and says nothing of other places.',
  ].filter((note) => note !== false)
}

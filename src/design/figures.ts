// Lengths and costs as the window and the printed pages show them.
import { costUnit, type Priced } from './claims.ts'
import type { Unit } from './types.ts'

const DECIMALS: Record<Unit, number> = { mm: 2, in: 3, mil: 0, m: 2 }
// Made once: making a format takes far longer than using it, and the coordinates change with each frame.
const FORMATS = [0, 1, 2, 3].map(
  (decimals) =>
    new Intl.NumberFormat('en', { minimumFractionDigits: decimals, maximumFractionDigits: decimals }),
)

/** With so many decimals, or more if it would show as zero. */
export function figure(value: number, decimals: number): string {
  return value !== 0 && Math.abs(value) < 10 ** -decimals
    ? value.toPrecision(2)
    : FORMATS[decimals].format(value)
}

/** The fewest decimals, up to three, that show all these values whole. */
export function decimalsFor(values: number[]): number {
  const shows = (decimals: number): boolean =>
    values.every((value) => Math.abs(value - Number(value.toFixed(decimals))) < 1e-6)
  return [0, 1, 2].find(shows) ?? 3
}

/** A length for a column, with the decimals that its unit deserves. */
export function lengthFigure(value: number, units: Unit): string {
  return figure(value, DECIMALS[units])
}

export function lengthText(value: number, units: Unit): string {
  return `${lengthFigure(value, units)} ${units}`
}

/** For running text, where there is no column to line up with: "24.50 mm" becomes "24.5 mm". */
export function trimmed(text: string): string {
  return text.replace(/(\.\d*[1-9])0+\b|\.0+\b/, '$1')
}

/** A large sum of money has no use for cents. */
const moneyDecimals = (cost: number): number => (cost < 1e5 ? 2 : 0)

/** The figures of one column go by their `total`, so that they line up. */
export function moneyFigure(cost: number, total = cost): string {
  return figure(cost, moneyDecimals(total))
}

/** Without cables a cost is so much wire, and reads as a length does. */
function costDecimals(cost: number, design: Priced): number {
  const unit = costUnit(design)
  return unit ? DECIMALS[unit] : moneyDecimals(cost)
}

export function costFigure(cost: number, design: Priced, total = cost): string {
  return figure(cost, costDecimals(total, design))
}

export function costText(cost: number, design: Priced): string {
  return `${costFigure(cost, design)} ${costUnit(design) ?? ''}`.trimEnd()
}

/** A bound is a promise, so it is rounded to the decimals shown in the way that keeps it true. */
export function roundedCost(bound: number, design: Priced, way: 'down' | 'up'): number {
  const scale = 10 ** costDecimals(bound, design)
  // A value that is on a step but for rounding error stays there.
  return (
    (way === 'down' ? Math.floor(bound * scale + 1e-6) : Math.max(0, Math.ceil(bound * scale - 1e-6))) / scale
  )
}

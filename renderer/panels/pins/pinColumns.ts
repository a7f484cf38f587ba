import type { Design, Pin } from '../../../src/design/types.ts'
import { shownY } from '../../ui/coordinates.ts'
import { writeNumber } from '../../ui/numberText.ts'

export interface PinColumns {
  hasNet: boolean
  hasLoad: boolean
  /** For CSS's `grid-template-columns`. */
  widths: string
}

/** The pin table's columns. A number is never cut off: where there is no room, the table scrolls sideways. */
export function pinColumns(design: Design): PinColumns {
  const { pins } = design
  const hasLoad = pins.some(({ source, splice, load }) => source || (load !== undefined && !splice))
  const isOneNet = pins.every(({ net }) => net === pins[0].net)
  const hasNet = !isOneNet || !(hasLoad || design.frame?.yUp)
  const fitting = (valueOf: (pin: Pin) => number, least: number): string => {
    const digits = pins.reduce((most, pin) => Math.max(most, writeNumber(valueOf(pin)).length), least)
    // Tabular digits are wider than a `ch`.
    return `calc(${digits} * 0.66em + 12px)`
  }
  const widths = [
    '16px minmax(44px, 1fr)',
    fitting(({ x }) => x, 5),
    fitting(({ y }) => shownY(design, y), 5),
    hasNet ? 'minmax(44px, 1.2fr)' : '',
    hasLoad ? fitting(({ load = 1 }) => load, 4) : '',
  ]
  return { hasNet, hasLoad, widths: widths.join(' ') }
}

const byNumber = new Intl.Collator('en', { numeric: true }).compare

/** Pixels are known by their numbers, which renumbering changes. Other pins stay in the design's order. */
export function listedPins({ pins, bench }: Design): Pin[] {
  return bench?.trade === 'led' ? pins.toSorted((a, b) => byNumber(a.id, b.id)) : pins
}

import type { Unit } from './types.ts'

/** Three decimals, or three significant digits for values too small for that; no trailing zeros. */
export function formatNumber(value: number): string {
  return String(Number(Math.abs(value) < 0.1 ? value.toPrecision(3) : value.toFixed(3)))
}

export function formatLength(value: number, units: Unit): string {
  return `${formatNumber(value)} ${units}`
}

/** A lower bound, rounded down to the digits that are shown so that it stays true. */
export function boundAsShown(value: number): number {
  if (Number(formatNumber(value)) <= value * (1 + 1e-12)) return value
  const step = value < 0.1 ? 10 ** (Math.floor(Math.log10(value)) - 2) : 0.001
  return Math.floor(value / step) * step
}

export function formatBound(value: number, units: Unit): string {
  return formatLength(boundAsShown(value), units)
}

export function capitalize(phrase: string): string {
  return phrase.charAt(0).toUpperCase() + phrase.slice(1)
}

export function plural(count: number, noun: string): string {
  return `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`
}

/** "A, B and C", or "A, B, C and 4 more". */
export function listNames(names: string[], most = 4): string {
  const shown = names.length > most ? [...names.slice(0, most - 1), `${names.length - most + 1} more`] : names
  return shown.length < 2 ? shown.join('') : `${shown.slice(0, -1).join(', ')} and ${shown.at(-1)}`
}

export function netLabel(net: string): string {
  return net === '' ? 'the unnamed net' : `net ${net}`
}

import type { Cable } from '../../src/design/types.ts'

const [THINNEST, THICKEST] = [0.75, 2.25]

/** A larger cable is drawn thicker, so that colour is not the only sign of it. By name, times the usual width. */
export function cableWeights(cables: Cable[] = []): Map<string | undefined, number> {
  const step = (THICKEST - THINNEST) / Math.max(2, cables.length - 1)
  const bySize = [...cables].sort((a, b) => a.capacity - b.capacity)
  return new Map(bySize.map(({ name }, i) => [name, THINNEST + i * step]))
}

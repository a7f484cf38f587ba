// What a new design starts with.
import type { Trade } from './bench.ts'
import { DAISY_CHAIN } from './edits/newConstraint.ts'
import { emptyDesign } from './schema.ts'
import type { Design } from './types.ts'

const USUAL: Record<Trade, Partial<Design>> = {
  board: {
    name: 'Untitled board',
    constraints: [{ kind: 'maxDegree', max: 2, name: 'Two wraps a post' }],
    bench: { slack: 5, strip: 25 },
  },
  led: {
    name: 'Untitled LED string',
    constraints: [{ ...DAISY_CHAIN, name: 'Daisy chain' }],
    bench: { slack: 10, strip: 5, fitToPage: true },
  },
  site: {
    name: 'Untitled site',
    units: 'm',
    constraints: [{ kind: 'noCrossings' }],
    frame: { yUp: true },
  },
  panel: {
    name: 'Untitled panel',
    routing: 'rightAngle',
    constraints: [{ kind: 'maxDegree', max: 2, name: 'Two wires a terminal' }],
    bench: { slack: 50, strip: 10, fitToPage: true },
  },
}

/** A design with no pins yet: blank, or set up for a trade. */
export function newDesign(trade?: Trade): Design {
  const blank: Design = { ...emptyDesign(), routing: 'bent' }
  return trade ? { ...blank, ...USUAL[trade], bench: { trade, ...USUAL[trade].bench } } : blank
}

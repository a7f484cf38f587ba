// A site, board or LED map that is opened in the window is a new design, and starts as one of its trade does.
import { LIMITS } from '../../board/limits.ts'
import { DAISY_CHAIN } from '../../design/edits/newConstraint.ts'
import type { Design } from '../../design/types.ts'
import type { Reading } from './reading.ts'

export function withTradeDefaults(design: Design, { findings, options }: Reading): Design {
  const trade = design.bench?.trade
  if (!trade || findings.format === 'design' || options.into) return design
  if (trade === 'led') {
    findings.tradeDefault = 'chain'
    const constraints = [...design.constraints, { ...DAISY_CHAIN, name: 'Daisy chain' }]
    return options.tradeDefaults ? { ...design, constraints } : design
  }
  const corners = design.constraints.reduce(
    (sum, rule) => sum + ('polygon' in rule ? rule.polygon.length : 0),
    0,
  )
  if (design.routing || corners > LIMITS.corners) return design
  findings.tradeDefault = 'bend'
  return options.tradeDefaults ? { ...design, routing: 'bent' } : design
}

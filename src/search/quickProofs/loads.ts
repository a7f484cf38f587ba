import { formatNumber, listNames, plural } from '../../board/wording.ts'
import type { Rulebook } from '../../constraints/rulebook.ts'
import { LOAD_TOLERANCE } from '../../routes/cables.ts'
import { describeCaps, type Proof } from './proof.ts'

/** Lets the rounding of a sum of loads fall on the safe side. */
const SURELY = 1 - 1e-11

/** Every pin's load passes through one wire at a source, which carries no more than the largest cable does. */
export function* loadProof(rules: Rulebook): Proof {
  if (!rules.routes.cables.any) return undefined
  for (const [net, sources] of rules.board.netSources.entries()) {
    if (sources.length === 0) continue
    const reason = overload(rules, net)
    if (reason) return reason
    yield
  }
  return undefined
}

function overload(rules: Rulebook, net: number): string | undefined {
  const { board, degreeCap, routes } = rules
  const { load, ids } = board
  const sources = board.netSources[net]
  const fed = board.netPins[net].filter((pin) => !board.isSource[pin]).sort((a, b) => load[a] - load[b])
  const most = routes.cables.mostLoad + LOAD_TOLERANCE
  const largest = `the largest cable's ${formatNumber(routes.cables.mostLoad)}`
  const heaviest = fed.at(-1)
  if (heaviest === undefined) return undefined
  if (load[heaviest] > most)
    return `${ids[heaviest]} draws ${formatNumber(load[heaviest])}, more than ${largest}`

  const branches = sources.reduce((sum, pin) => sum + degreeCap[pin], 0)
  if (branches === 0 || branches === Infinity) return undefined
  const names = listNames(sources.map((pin) => ids[pin]))
  const supply = `with ${describeCaps(rules, sources)}, ${names} ${sources.length > 1 ? 'have' : 'has'} ${branches} ${branches > 1 ? 'branches' : 'branch'}`
  const total = fed.reduce((sum, pin) => sum + load[pin], 0)
  if (total * SURELY > branches * most) {
    const carried = formatNumber(branches * routes.cables.mostLoad)
    return `${supply}, enough for ${carried} at ${largest}, and the net draws ${formatNumber(total)}`
  }

  // A branch holds the most pins when it takes the lightest.
  let [fitting, sum] = [0, 0]
  while (fitting < fed.length && (sum += load[fed[fitting]]) * SURELY <= most) fitting++
  if (branches * fitting >= fed.length) return undefined
  return `${supply}, enough for ${plural(branches * fitting, 'pin')} at ${largest}, and the net has ${fed.length}`
}

import { formatNumber, plural } from '../board/wording.ts'
import { describeMeasures, formatCost, proofScope, termsOf } from '../design/claims.ts'
import { costOf } from '../routes/layouts.ts'
import type { SpliceProgress, SpliceProposal } from './types.ts'

export const STAGES: Record<SpliceProgress['stage'], string> = {
  searching: 'Wiring the design without new splices',
  placing: 'Placing splices',
  checking: 'Wiring the design with the splices',
  comparing: 'Seeing what can be saved without them',
}

/** What is known of each splice, where a least saving was asked for. */
function eachSaves({ design, splices, each }: SpliceProposal): string[] {
  if (!each?.minSaving) return []
  const least = `at least ${formatCost(each.minSaving, design)}`
  const proven = splices.length - each.unproven.length
  if (proven === splices.length) return [`${proven === 1 ? 'It' : 'Each'} is proven to save ${least}.`]
  return [
    `A saving of ${least} is proven for ${formatNumber(proven)} of ${formatNumber(splices.length)}; a longer search might find one that saves less.`,
  ]
}

/** A proposal in sentences: the outcome first, and then what it rests on. */
export function summaryOf(proposal: SpliceProposal): string[] {
  const { design, splices, layout, without, saving, reason } = proposal
  if (!layout || !without) return [reason!]
  const { best } = termsOf(design)
  const share = formatNumber(Number(((100 * saving) / costOf(without.layout)).toPrecision(2)))
  const saves = splices.length === 1 ? 'saves' : 'save'
  const them = splices.length === 1 ? 'it' : 'them'
  const scope = proofScope({ ...design, pins: design.pins.slice(0, -splices.length) })
  const standing = without.proven
    ? `proven ${best}${scope}`
    : `the best found but not proven ${best}, so the true saving may be less`
  return [
    `${plural(splices.length, 'splice')} ${saves} ${formatCost(saving, design)} (${share}%).`,
    `With ${them}: ${describeMeasures(layout, design)}.`,
    `Without: ${describeMeasures(without.layout, design)}, ${standing}.`,
    ...eachSaves(proposal),
  ]
}

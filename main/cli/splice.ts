import { InputError } from '../../src/board/inputError.ts'
import type { Design, Layout } from '../../src/design/types.ts'
import { designJson } from '../../src/formats/write/designJson.ts'
import { proposeSplices } from '../../src/splices/propose.ts'
import { removeSplices } from '../../src/splices/removeSplices.ts'
import { STAGES, summaryOf } from '../../src/splices/summary.ts'
import type { SpliceProposal } from '../../src/splices/types.ts'
import type { ReadFlags } from './options.ts'
import { note, print, showProgress, warn } from './output.ts'
import { readDesign } from './readDesign.ts'

export interface SpliceFlags extends ReadFlags {
  minSaving?: number
  spliceNet?: string[]
  afresh?: boolean
  timeLimit?: number
}

function propose(
  path: string,
  design: Design,
  known: Layout | undefined,
  flags: SpliceFlags,
): SpliceProposal {
  const options = { minSaving: flags.minSaving, nets: flags.spliceNet, seconds: flags.timeLimit, known }
  try {
    return proposeSplices(design, options, ({ stage, share }) =>
      showProgress(`${STAGES[stage]}: ${Math.floor(100 * share)}%`),
    )
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${path}: ${error.message}`) : error
  }
}

export async function splice(path: string, flags: SpliceFlags): Promise<void> {
  const { design: given, chosen } = await readDesign(path, flags)
  const { design, notes } = flags.afresh
    ? removeSplices(given, flags.spliceNet)
    : { design: given, notes: [] }
  const proposal = propose(path, design, chosen, flags)
  const isSame = proposal.design === given
  if (chosen && !isSame) notes.push('chosen: the pins have changed, so this layout is left out')
  warn(notes, path)
  note(...summaryOf(proposal))
  print(
    designJson(proposal.design, isSame ? chosen : undefined)
      .trimEnd()
      .split('\n'),
  )
}

import type { Rulebook } from '../../constraints/rulebook.ts'
import { capacityProof } from './capacity.ts'
import { closePinsProof } from './closePins.ts'
import { cutProof } from './cut.ts'
import { interleavedNetsProof } from './interleavedNets.ts'
import { loadProof } from './loads.ts'
import type { Proof } from './proof.ts'
import { reachProof } from './reach.ts'
import { requiredProof } from './required.ts'
import { clearanceProof, strayPinsProof } from './strandedPins.ts'

/** Those that name the plainest cause come first. */
const ATTEMPTS = [
  strayPinsProof,
  requiredProof,
  loadProof,
  reachProof,
  capacityProof,
  clearanceProof,
  closePinsProof,
  interleavedNetsProof,
  cutProof,
]

/**
 * Looks for a cheap proof that no valid layout exists, and returns it in the user's words. Finding none
 * says nothing about the design. It takes near-linear time, and yields often so that the caller can pause.
 */
export function* quickProof(rules: Rulebook): Proof {
  for (const attempt of ATTEMPTS) {
    const reason = yield* attempt(rules)
    if (reason) return reason
  }
  return undefined
}

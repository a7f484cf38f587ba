import type { Rulebook } from '../../constraints/rulebook.ts'
import { capacityProof } from './capacity.ts'
import { closePinsProof } from './closePins.ts'
import { cutProof } from './cut.ts'
import { interleavedNetsProof } from './interleavedNets.ts'
import type { Proof } from './proof.ts'
import { requiredProof } from './required.ts'

/**
 * Looks for a cheap proof that no valid layout exists, and returns it in the user's words. Finding none
 * says nothing about the design. It takes near-linear time, and yields often so that the caller can pause.
 */
export function* quickProof(rules: Rulebook): Proof {
  // These arguments are made for straight wires in one tree a net.
  if (!rules.routes.isBasic) return undefined
  for (const attempt of [requiredProof, capacityProof, closePinsProof, interleavedNetsProof, cutProof]) {
    const reason = yield* attempt(rules)
    if (reason) return reason
  }
  return undefined
}

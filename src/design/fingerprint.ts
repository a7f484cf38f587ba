import { sha256 } from '@noble/hashes/sha2.js'
import { bytesToHex, utf8ToBytes } from '@noble/hashes/utils.js'
import { fieldsOf, isEnabled } from '../constraints/kinds.ts'
import type { Design } from './types.ts'

/**
 * Identifies all that a search depends on: the unit, the pins in order, the enabled constraints, and how wires are laid.
 * Saved searches are filed under it, so the text that is hashed must never change: a field at its default adds none.
 */
export function fingerprint(design: Design): string {
  const pins = design.pins.map(({ id, x, y, net = '', source = false, load = 1 }) =>
    source || load !== 1 ? [id, x, y, net, source, load] : [id, x, y, net],
  )
  const constraints = design.constraints.filter(isEnabled).map((constraint) => [
    constraint.kind,
    fieldsOf(constraint)
      .map(({ name, value }) => JSON.stringify([name, value]))
      .sort(),
  ])
  const { routing = 'straight', jumperCost = 0 } = design
  const cables = design.cables?.map(({ name, capacity, price }) => [name, capacity, price]) ?? []
  const laying = routing !== 'straight' || jumperCost || cables.length ? [routing, jumperCost, cables] : []
  return bytesToHex(sha256(utf8ToBytes(JSON.stringify([design.units, pins, constraints, ...laying]))))
}

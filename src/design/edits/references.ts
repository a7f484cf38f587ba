// Constraints name pins and nets. When those are renamed or go, the constraints must follow.
import { fieldsOf, type FilledField } from '../../constraints/kinds.ts'
import type { Constraint, Design, Pin, Wire } from '../types.ts'
import { listNames, netLabel } from '../../board/wording.ts'
import type { Edited } from './edit.ts'
import { mendSources, quoted, removalNote } from './soundness.ts'
import { netsByPin, possibleWires, wiresNotIn } from './wires.ts'

export interface Renaming {
  pins?: ReadonlyMap<string, string>
  nets?: ReadonlyMap<string, string>
}

interface Mended {
  value: unknown
  /** What the field no longer names. */
  lost: string[]
  /** Nothing is left of it. */
  emptied: boolean
}

/** The design with other pins. A constraint forgets what is gone, and goes once it applies to nothing. */
export function withPins(design: Design, pins: Pin[], renaming: Renaming = {}): Edited {
  const netOf = netsByPin(pins)
  const nets = new Set(netOf.values())
  const pinName = (id: string): string => renaming.pins?.get(id) ?? id
  const netName = (net: string): string => renaming.nets?.get(net) ?? net
  const hasPin = (id: string): boolean => netOf.has(id)

  function mendField({ type, value }: FilledField): Mended {
    const list = (kept: unknown[], lost: string[]): Mended => ({
      value: kept,
      lost,
      emptied: kept.length === 0 && lost.length > 0,
    })
    switch (type) {
      case 'pin':
        return { value: pinName(value), lost: [], emptied: !hasPin(pinName(value)) }
      case 'pins': {
        const ids = value.map(pinName)
        return list(
          ids.filter(hasPin),
          ids.filter((id) => !hasPin(id)),
        )
      }
      case 'nets': {
        const names = value.map(netName)
        return list(
          names.filter((net) => nets.has(net)),
          names.filter((net) => !nets.has(net)).map(netLabel),
        )
      }
      case 'wires': {
        const wires = value.map(([a, b]): Wire => [pinName(a), pinName(b)])
        const kept = possibleWires(wires, netOf)
        return list(
          kept,
          wiresNotIn(wires, kept).map((wire) => wire.join('-')),
        )
      }
      default:
        return { value, lost: [], emptied: false }
    }
  }

  const notes: string[] = []
  const constraints = design.constraints.flatMap((constraint): Constraint[] => {
    const fields = fieldsOf(constraint).map((field) => ({ name: field.name, ...mendField(field) }))
    const lost = fields.flatMap((field) => field.lost)
    if (fields.some((field) => field.emptied)) {
      notes.push(removalNote(constraint, design))
      return []
    }
    if (lost.length > 0)
      notes.push(`The constraint ${quoted(constraint, design)} no longer covers ${listNames(lost)}.`)
    return [{ ...constraint, ...Object.fromEntries(fields.map((field) => [field.name, field.value])) }]
  })
  const netStyles = design.netStyles
    ?.filter(({ net }) => renaming.nets?.has(net) || ![...(renaming.nets?.values() ?? [])].includes(net))
    .map((style) => ({ ...style, net: netName(style.net) }))
    .filter(({ net }) => nets.has(net))
  const mended = mendSources({ ...design, pins, constraints, ...(netStyles && { netStyles }) })
  return { design: mended.design, notes: [...notes, ...mended.notes] }
}

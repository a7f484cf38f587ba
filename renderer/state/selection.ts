import { netsByPin, possibleWires } from '../../src/design/edits/wires.ts'
import type { Design, Wire } from '../../src/design/types.ts'

/** What is selected. Pins may stay selected beneath a constraint, so that its form can take them. */
export interface Selection {
  pins: ReadonlySet<string>
  /** A place in the design's list. */
  constraint?: number
  wire?: Wire
  photo?: true
}

export const NOTHING: Selection = { pins: new Set() }

export function selectionOf(ids: Iterable<string>): Selection {
  return { pins: new Set(ids) }
}

export function togglePin(selection: Selection, id: string): Selection {
  return togglePins(selection, [id])
}

/** Adds the pins, or takes them out if all are selected. */
export function togglePins({ pins }: Selection, ids: string[]): Selection {
  const toggled = new Set(ids)
  return selectionOf(
    ids.every((id) => pins.has(id)) ? [...pins].filter((id) => !toggled.has(id)) : [...pins, ...ids],
  )
}

export function addedPins(before: Design, after: Design): Selection {
  return selectionOf(after.pins.slice(before.pins.length).map(({ id }) => id))
}

export function existing({ pins, constraint, wire, photo }: Selection, design: Design): Selection {
  const netOf = netsByPin(design.pins)
  return {
    ...selectionOf([...pins].filter((id) => netOf.has(id))),
    constraint: constraint !== undefined && constraint < design.constraints.length ? constraint : undefined,
    wire: wire && possibleWires([wire], netOf).at(0),
    photo: design.photo && photo,
  }
}

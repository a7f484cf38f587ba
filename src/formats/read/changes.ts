// What the user asks to have set in a design as it is read.
import { Board } from '../../board/board.ts'
import { InputError } from '../../board/inputError.ts'
import { LIMITS } from '../../board/limits.ts'
import type { Constraint, Design, Pin, Routing } from '../../design/types.ts'
import { checkWhole } from '../../design/validation.ts'
import type { Imported } from '../importTypes.ts'
import { stillChosen } from './designJson.ts'
import { quote } from './reading.ts'

export interface Changes {
  maxDegree?: number
  minSpacing?: number
  routing?: Routing
  jumperCost?: number
  sources?: string[]
}

function withSources(pins: Pin[], sources: string[]): Pin[] {
  const missing = sources.find((source) => !pins.some(({ id }) => id === source))
  if (missing === undefined)
    return pins.map((pin) => (sources.includes(pin.id) ? { ...pin, source: true } : pin))
  const alike = pins.find(({ id }) => id.toLowerCase().includes(missing.toLowerCase()))
  const hint = alike ? `; did you mean ${quote(alike.id)}?` : ''
  throw new InputError(`there is no pin ${quote(missing)} to make a source${hint}`)
}

export function withChanges(file: Imported, changes: Changes): Imported {
  const { maxDegree, minSpacing, routing, jumperCost, sources } = changes
  if ((maxDegree ?? minSpacing ?? routing ?? jumperCost ?? sources) === undefined) return file
  const constraints: Constraint[] = [...file.design.constraints]
  if (maxDegree !== undefined) constraints.push({ kind: 'maxDegree', max: maxDegree })
  if (minSpacing !== undefined) constraints.push({ kind: 'minSpacing', distance: minSpacing })
  if (constraints.length > LIMITS.constraints)
    throw new InputError(`with those of the flags, there are more than ${LIMITS.constraints} constraints`)
  const design: Design = {
    ...file.design,
    ...(routing && { routing }),
    ...(jumperCost && { jumperCost }),
    ...(sources && { pins: withSources(file.design.pins, sources) }),
    constraints,
  }
  checkWhole(design, new Board(design))
  const warnings = [...file.warnings]
  const chosen = stillChosen(design, file.chosen, (warning) => warnings.push(warning))
  return { ...file, design, chosen, warnings }
}

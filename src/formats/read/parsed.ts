// Checks on the values of a parsed JSON or YAML file. A place is the path to one, as in features[3].geometry.
import type { InputError } from '../../board/inputError.ts'
import { fault, quote } from './reading.ts'

export type Fields = Record<string, unknown>

function shown(value: unknown): string {
  if (value === undefined || value === null) return 'nothing'
  if (typeof value === 'object') return Array.isArray(value) ? 'a list' : 'an object'
  return typeof value === 'string' ? `the text ${quote(value)}` : String(value)
}

export function expected(what: string, value: unknown, place: string): InputError {
  return fault(place, `expected ${what}, but found ${shown(value)}`)
}

export function numberIn(value: unknown, place: string): number {
  if (typeof value === 'number' && Number.isFinite(value)) return value
  throw expected('a number', value, place)
}

export function listIn(value: unknown, place: string): unknown[] {
  if (Array.isArray(value)) return value
  throw expected('a list', value, place)
}

export function isFields(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}

export function fieldsIn(value: unknown, place: string): Fields {
  if (isFields(value)) return value
  throw expected('an object', value, place)
}

/** A name, which may be written as a number; empty for any other value. */
export function textIn(value: unknown): string {
  return typeof value === 'string' || typeof value === 'number' ? String(value) : ''
}

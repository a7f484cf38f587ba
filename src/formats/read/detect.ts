import { InputError } from '../../board/inputError.ts'
import type { ImportFormat } from '../importTypes.ts'
import { beginsWith, refuseForeignJson, refuseForeignText } from './foreign.ts'

export type JsonFormat = Extract<ImportFormat, 'design' | 'geojson' | 'windio' | 'wled' | 'pixelblaze'>
export type TextFormat = Extract<ImportFormat, 'table' | 'kicad' | 'ipc356' | 'tsplib' | 'windio' | 'xmodel'>

const WINDIO_FIELDS = ['layouts', 'boundaries', 'exclusions', 'electrical_substations', 'wind_farm']

const BY_CONTENT: [TextFormat | 'json', RegExp][] = [
  ['json', /^(?:\{\s*["}]|\{\s*$|\[\s*[[\]{])/],
  ['kicad', /^\(kicad_pcb\b/],
  ['xmodel', /^<(?:[^]*<)?(?:\w*model|models|xrgb)[\s>]/],
  ['tsplib', /^[ \t]*(?:NODE_COORD_SECTION\b|EDGE_WEIGHT_TYPE\s*:|DIMENSION\s*:\s*\d+\s*$)/m],
  ['ipc356', /^(?:P {2}(?:JOB|UNITS|CODE) |3[126]7.{35}A\d\dX[-+ \d]{7}Y)/m],
  ['windio', new RegExp(`^[- ]{0,4}(?:${WINDIO_FIELDS.join('|')}):\\s*(?:[-[{!&#]|$)`, 'm')],
]

const BY_ENDING: [TextFormat | 'json', RegExp][] = [
  ['json', /\.(?:geo)?json$/i],
  ['kicad', /\.kicad_pcb$/i],
  ['xmodel', /\.xmodel$/i],
  ['tsplib', /\.tsp$/i],
  ['ipc356', /\.(?:ipc|d?356a?)$/i],
  ['windio', /\.ya?ml$/i],
]

export function isArchive(bytes: Uint8Array): boolean {
  return beginsWith(bytes, 'PK\x03\x04') || beginsWith(bytes, 'PK\x05\x06')
}

/** By what the text holds; failing that, by the file's ending; failing that, a table. */
export function detectTextFormat(fileName: string, text: string): TextFormat | 'json' {
  const start = text.search(/\S/)
  if (start < 0) throw new InputError('the file is empty')
  const head = text.slice(start, start + 8192)
  const known = BY_CONTENT.find(([, pattern]) => pattern.test(head))
  if (known) return known[0]
  refuseForeignText(head)
  return BY_ENDING.find(([, ending]) => ending.test(fileName))?.[0] ?? 'table'
}

/** By the names of the outermost fields, which a list does not have. */
export function detectJsonFormat(fields: string[] | undefined): JsonFormat {
  if (!fields) return 'pixelblaze'
  const has = (...names: string[]): boolean => names.some((name) => fields.includes(name))
  if (has('pins', 'constraints')) return 'design'
  if (has('map')) return 'wled'
  if (has(...WINDIO_FIELDS)) return 'windio'
  refuseForeignJson(fields)
  return has('type', 'features') ? 'geojson' : 'design'
}

import { InputError } from '../../board/inputError.ts'
import type { ImportFormat } from '../types.ts'

export type TextFormat = Exclude<ImportFormat, 'xlsx'>

const READABLE = 'Spanwire reads pin tables, KiCad boards, IPC-D-356 netlists, TSPLIB and its own JSON'
const FROM_CAD = 'export an IPC-D-356 netlist or a centroid file from its program'

const FOREIGN_BYTES: [start: string, what: string][] = [
  [
    '\xd0\xcf\x11\xe0',
    `an old or password-protected Excel file, or an Altium document; save it as .xlsx or CSV, or ${FROM_CAD}`,
  ],
  ['%PDF-', `a PDF document; ${READABLE}`],
  ['\x89PNG', `a picture; ${READABLE}`],
  ['\xff\xd8\xff', `a picture; ${READABLE}`],
  ['\x1f\x8b', 'a compressed file; unpack it first'],
  ['SQLite format 3', `a database; ${READABLE}`],
]

const FOREIGN_TEXT: [RegExp, what: string][] = [
  [
    /^\((?:kicad_sch|export|kicad_symbol_lib|footprint|module)\b/,
    'a KiCad file, but not a board; open the .kicad_pcb file',
  ],
  [/^<\?xml[^]*<eagle\b/, `an EAGLE file; ${FROM_CAD}`],
  [/^<(?:\?xml|!doctype|html|svg)\b/i, `XML or a web page; ${READABLE}`],
  [/^(?:G04.*\*|%FS[LT][AI]|%TF\.|M48\s*$)/m, `a Gerber or drill file, which names no pins; ${FROM_CAD}`],
  [/^(?:999\s.*\s+)?0\s+SECTION\s/, `a DXF drawing; ${READABLE}`],
]

const BY_CONTENT: [TextFormat, RegExp][] = [
  ['design', /^(?:\{\s*["}]|\{\s*$|\[\s*[[{])/],
  ['kicad', /^\(kicad_pcb\b/],
  ['tsplib', /^[ \t]*(?:NODE_COORD_SECTION\b|EDGE_WEIGHT_TYPE\s*:|DIMENSION\s*:\s*\d+\s*$)/m],
  ['ipc356', /^(?:P {2}(?:JOB|UNITS|CODE) |3[126]7.{35}A\d\dX[-+ \d]{7}Y)/m],
]

const BY_ENDING: [TextFormat, RegExp][] = [
  ['design', /\.json$/i],
  ['kicad', /\.kicad_pcb$/i],
  ['tsplib', /\.tsp$/i],
  ['ipc356', /\.(?:ipc|d?356a?)$/i],
]

function beginsWith(bytes: Uint8Array, start: string): boolean {
  return String.fromCharCode(...bytes.subarray(0, start.length)) === start
}

export function isArchive(bytes: Uint8Array): boolean {
  return beginsWith(bytes, 'PK\x03\x04') || beginsWith(bytes, 'PK\x05\x06')
}

export function refuseForeignBytes(bytes: Uint8Array): void {
  const foreign = FOREIGN_BYTES.find(([start]) => beginsWith(bytes, start))
  if (foreign) throw new InputError(`this is ${foreign[1]}`)
}

/** By what the text holds; failing that, by the file's ending; failing that, a table. */
export function detectTextFormat(fileName: string, text: string): TextFormat {
  const start = text.search(/\S/)
  if (start < 0) throw new InputError('the file is empty')
  const head = text.slice(start, start + 8192)
  const known = BY_CONTENT.find(([, pattern]) => pattern.test(head))
  if (known) return known[0]
  const foreign = FOREIGN_TEXT.find(([pattern]) => pattern.test(head))
  if (foreign) throw new InputError(`this is ${foreign[1]}`)
  return BY_ENDING.find(([, ending]) => ending.test(fileName))?.[0] ?? 'table'
}

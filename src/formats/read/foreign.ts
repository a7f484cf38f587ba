// Kinds of file that people try and that Spanwire does not read: what each is, and what to bring in its place.
import { InputError } from '../../board/inputError.ts'

type Signature = [pattern: RegExp, what: string]

const READABLE = 'Spanwire reads pin tables, KiCad boards, IPC-D-356 netlists, GeoJSON, windIO and LED maps'
const FROM_CAD = 'export an IPC-D-356 netlist or a centroid file from its program'
const FROM_GIS = 'export it as GeoJSON, or as CSV with a column for each coordinate'
const FROM_DRAWING = "export its points' positions as CSV"

export const NETLIST =
  'a netlist, which gives no positions; open or place the pins first, then choose Edit > Connect from a netlist'

/** Matched against the first bytes, each as one character. */
const BY_BYTES: [start: string, what: string][] = [
  [
    '\xd0\xcf\x11\xe0',
    `an old or password-protected Excel file, or an Altium document; save it as .xlsx or CSV, or ${FROM_CAD}`,
  ],
  ['%PDF-', `a PDF document; ${READABLE}`],
  ['\x89PNG', `a picture; ${READABLE}`],
  ['\xff\xd8\xff', `a picture; ${READABLE}`],
  ['\x1f\x8b', `a compressed file; unpack it first, or if it is an ODB++ job, ${FROM_CAD}`],
  ['7z\xbc\xaf', 'a compressed file; unpack it first'],
  ['Rar!\x1a', 'a compressed file; unpack it first'],
  ['SQLite format 3', `a database or a GeoPackage; ${FROM_GIS}`],
  ['\0\0\x27\x0a', `a shapefile; ${FROM_GIS}`],
  ['\x89HDF', `a NetCDF or HDF file; ${READABLE}`],
  ['CDF\x01', `a NetCDF file; ${READABLE}`],
  ['PSEQ', 'an xLights sequence; export the model from the Layout tab as .xmodel'],
]

/** Binary kinds that only their ending tells. */
const BY_ENDING: Signature[] = [
  [/\.(?:brd|pcb|dip|lay6?)$/i, `a board in its program's own format; ${FROM_CAD}`],
  [/\.dwg$/i, `a DWG drawing; ${FROM_DRAWING}`],
  [/\.dbf$/i, `the attribute table of a shapefile; ${FROM_GIS}`],
]

const BY_TEXT: Signature[] = [
  [/^\(export\b/, NETLIST],
  [
    /^(?:\((?:kicad_sch|kicad_symbol_lib|footprint|module)\b|EESchema)/,
    'a KiCad file, but not a board; open the .kicad_pcb file',
  ],
  [/^PCBNEW-BOARD/, 'a board from before KiCad 4; save it from a newer KiCad as .kicad_pcb'],
  [/^\((?:pcb|session)\s/i, `a Specctra file; ${FROM_CAD}`],
  [/^<[^]*<eagle\b/, `an EAGLE file; ${FROM_CAD}`],
  [/^<(?:[^]*<)?IPC-2581\b/, `an IPC-2581 file; ${FROM_CAD}`],
  [/^<(?:[^]*<)?kml\b/, `a KML map; ${FROM_GIS}`],
  [/^<(?:[^]*<)?(?:gpx|osm|gml:\w+)\b/, `a GPX, GML or OpenStreetMap file; ${FROM_GIS}`],
  [/^<(?:[^]*<)?xsequence\b/, 'an xLights sequence; export the model from the Layout tab as .xmodel'],
  [/^<(?:[^]*<)?svg\b/, `an SVG drawing; ${FROM_DRAWING}`],
  [/^<(?:\?xml|!doctype|html)\b/i, `XML or a web page; ${READABLE}`],
  [
    /^(?:G04.*\*|%FS[LT][AI]|%TF\.|M48\s*$|X[+-]?[\d.]+Y[+-]?[\d.]+\s*$)/m,
    `a Gerber or drill file, which names no pins; ${FROM_CAD}`,
  ],
  [/^\|RECORD=/i, `an Altium document; ${FROM_CAD}`],
  [/^[!*]PADS/, `a PADS file; ${FROM_CAD}`],
  [/^\$HEADER\s+GENCAD/, `a GenCAD file; ${FROM_CAD}`],
  [/^(?:PCB\s*\["|ha:pcb-rnd-board)/m, `a gEDA or pcb-rnd board; ${FROM_CAD}`],
  [/^(?:999\s.*\s+)?0\s+SECTION\s/, `a DXF drawing; ${FROM_DRAWING}`],
  [/^ISO-10303-21/, `a STEP model; ${FROM_DRAWING}`],
  [
    /^(?:\/\/.*[\r\n]\s*)*function\s*\w*\s*\(/,
    'a Pixelblaze map in JavaScript, which is never run; save the list of positions that it returns as JSON',
  ],
]

/** Matched against the names of the outermost fields, each between spaces. */
const BY_FIELDS: Signature[] = [
  [/ arcs /, `TopoJSON; ${FROM_GIS}`],
  [/ (?:geometryType|spatialReference) /, `Esri JSON; ${FROM_GIS}`],
  [/ elements .*osm3s | osm3s /, `an Overpass result; ${FROM_GIS}`],
  [/ head .*canvas | canvas .*head /, `an EasyEDA document; ${FROM_CAD}`],
  [/ (?:net_settings|pcbnew) /, 'a KiCad project; open the .kicad_pcb file'],
  [/ (?:hw|seg) /, "WLED's settings or state; open its ledmap.json"],
  [/ sources .*preview /, 'a Pixelblaze pattern; copy the map from the Mapper tab'],
]

const BY_PARTS: Signature[] = [
  [/\.kml$/m, `a KMZ map; ${FROM_GIS}`],
  [/\.shp$/m, `a shapefile in an archive; ${FROM_GIS}`],
  [/^content\.xml$/m, 'an OpenDocument file; save the sheet as .xlsx or CSV'],
  [/\.fz$/m, `a Fritzing sketch; ${FROM_CAD}`],
  [/\.(?:gbr|gtl|drl)$/m, `an archive of Gerber files, which name no pins; ${FROM_CAD}`],
]

export function thisIs(what: string): InputError {
  return new InputError(`this is ${what}`)
}

function refuse(signatures: Signature[], text: string): void {
  const found = signatures.find(([pattern]) => pattern.test(text))
  if (found) throw thisIs(found[1])
}

export function beginsWith(bytes: Uint8Array, start: string): boolean {
  return String.fromCharCode(...bytes.subarray(0, start.length)) === start
}

export function refuseForeignBytes(fileName: string, bytes: Uint8Array): void {
  const foreign = BY_BYTES.find(([start]) => beginsWith(bytes, start))
  if (foreign) throw thisIs(foreign[1])
  if (bytes.subarray(0, 256).includes(0)) refuse(BY_ENDING, fileName)
}

export function refuseForeignText(head: string): void {
  refuse(BY_TEXT, head)
}

export function refuseForeignJson(fields: string[]): void {
  refuse(BY_FIELDS, ` ${fields.slice(0, 50).join(' ').slice(0, 2000)} `)
}

export function foreignArchive(parts: string[]): InputError {
  const what = BY_PARTS.find(([pattern]) => parts.some((part) => pattern.test(part)))?.[1]
  return thisIs(what ?? 'an archive, but not an Excel workbook; unpack it, or save the sheet as .xlsx or CSV')
}

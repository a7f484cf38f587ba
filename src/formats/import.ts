import { InputError } from '../board/inputError.ts'
import { LIMITS } from '../board/limits.ts'
import type { DesignFile } from '../design/types.ts'
import { netSizes } from './netColors.ts'
import { decodeText } from './read/decode.ts'
import { readDesignJson } from './read/designJson.ts'
import { detectTextFormat, isArchive, refuseForeignBytes, type TextFormat } from './read/detect.ts'
import { readIpc356 } from './read/ipc356.ts'
import { readKicadBoard } from './read/kicad/board.ts'
import { Reading } from './read/reading.ts'
import { selectNets } from './read/selectNets.ts'
import { splitTable } from './read/table/delimited.ts'
import { readPinTable } from './read/table/pinTable.ts'
import { readTsplib } from './read/tsplib.ts'
import type { Imported, ImportOptions, ImportPreview } from './types.ts'

const TEXT_READERS: Record<TextFormat, (text: string, reading: Reading) => DesignFile> = {
  design: readDesignJson,
  table: (text, reading) => readPinTable(splitTable(text), reading),
  kicad: readKicadBoard,
  ipc356: readIpc356,
  tsplib: readTsplib,
}

async function readFormat(fileName: string, bytes: Uint8Array, reading: Reading): Promise<DesignFile> {
  refuseForeignBytes(bytes)
  if (isArchive(bytes)) {
    reading.findings.format = 'xlsx'
    return (await import('./read/xlsx/workbook.ts')).readWorkbook(bytes, reading)
  }
  const text = decodeText(bytes, reading)
  const format = detectTextFormat(fileName, text)
  reading.findings.format = format
  return TEXT_READERS[format](text, reading)
}

async function read(fileName: string, bytes: Uint8Array, reading: Reading): Promise<Imported> {
  if (bytes.length > LIMITS.fileBytes) {
    throw new InputError(`the file is larger than the limit of ${LIMITS.fileBytes / 2 ** 20} MB`)
  }
  const { findings, options, warnings } = reading
  const file = await readFormat(fileName, bytes, reading)
  if (file.design.pins.length === 0) reading.warn('the file has no pins')
  findings.nets = [...netSizes(file.design)].flatMap(([name, pins]) => (pins > 1 ? [{ name, pins }] : []))
  const selected = options.nets ? selectNets(file, options.nets, reading) : file
  return { ...selected, format: findings.format!, warnings }
}

/** Reads any importable file as a design. Throws an `InputError` that names the file, the place and the cause. */
export async function importFile(
  fileName: string,
  bytes: Uint8Array,
  options: ImportOptions = {},
): Promise<Imported> {
  try {
    return await read(fileName, bytes, new Reading(fileName, options))
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${fileName}: ${error.message}`) : error
  }
}

function withoutFlags(message: string): string {
  return message.replace(/ \(--[^()]*\)$/, '')
}

/** As `importFile`, for the window: a fault in the file is returned, with all that was learnt before it. */
export async function previewImport(
  fileName: string,
  bytes: Uint8Array,
  options: ImportOptions = {},
): Promise<ImportPreview> {
  const reading = new Reading(fileName, options)
  try {
    const imported = await read(fileName, bytes, reading)
    return { ...reading.findings, imported: { ...imported, warnings: imported.warnings.map(withoutFlags) } }
  } catch (error) {
    if (!(error instanceof InputError)) throw error
    return { ...reading.findings, error: withoutFlags(error.message) }
  }
}

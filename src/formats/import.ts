import { InputError } from '../board/inputError.ts'
import { LIMITS } from '../board/limits.ts'
import { parseDesign } from '../design/schema.ts'
import type { DesignFile } from '../design/types.ts'
import type { Imported, ImportOptions, ImportPreview } from './importTypes.ts'
import { netSizes } from './netColors.ts'
import type { Content } from './read/content.ts'
import { stillChosen } from './read/designJson.ts'
import { readContent } from './read/readers.ts'
import { Reading } from './read/reading.ts'
import { selectNets } from './read/selectNets.ts'

/** Joins the content to the open design if there is one, and places its areas among the pins. */
async function assemble(content: Content, reading: Reading): Promise<DesignFile> {
  const { into } = reading.options
  const whole = into ? await (await import('./read/merge.ts')).addTo(into, content, reading) : content
  let { design } = whole
  if (whole.areaLayers?.length)
    design = (await import('./read/areas.ts')).withAreas(design, whole.areaLayers, reading)
  if (design.bench?.trade && reading.findings.format !== 'design')
    design = (await import('./read/tradeDefaults.ts')).withTradeDefaults(design, reading)
  // The parts were each within the limits, but together they may not be.
  if (into || whole.areaLayers?.length) parseDesign(design)
  const chosen = stillChosen(design, whole.chosen, (warning) => reading.warn(warning))
  return { design, ...(chosen && { chosen }) }
}

async function read(fileName: string, bytes: Uint8Array, reading: Reading): Promise<Imported> {
  if (bytes.length > LIMITS.fileBytes) {
    throw new InputError(`the file is larger than the limit of ${LIMITS.fileBytes / 2 ** 20} MB`)
  }
  const { findings, options, warnings } = reading
  const content = await readContent(fileName, bytes, reading)
  findings.nets = [...netSizes(content.design)].flatMap(([name, pins]) => (pins > 1 ? [{ name, pins }] : []))
  const file = await assemble(options.nets ? selectNets(content, options.nets, reading) : content, reading)
  if (content.design.pins.length === 0 && !(options.into && findings.layers))
    reading.warn('the file has no pins')
  return { ...file, format: findings.format!, warnings, ...(findings.layers && { layers: findings.layers }) }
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

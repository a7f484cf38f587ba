import { InputError } from '../../src/board/inputError.ts'
import { listNames } from '../../src/board/wording.ts'
import { importFile } from '../../src/formats/import.ts'
import type { Imported, ImportOptions, Layer } from '../../src/formats/importTypes.ts'
import { withChanges } from '../../src/formats/read/changes.ts'
import { stillChosen } from '../../src/formats/read/designJson.ts'
import { isSameName, quote } from '../../src/formats/read/reading.ts'
import { designJson } from '../../src/formats/write/designJson.ts'
import { readUserFile } from '../files.ts'
import type { ReadFlags } from './options.ts'
import { print, warn } from './output.ts'

async function readOne(path: string, options: ImportOptions): Promise<Imported> {
  const file = await importFile(path, (await readUserFile(path)).bytes, options)
  warn(file.warnings, path)
  return file
}

function checkLayerNames(layers: Layer[], { use = [] }: ReadFlags): void {
  const missing = use.find(({ name }) => !layers.some((layer) => isSameName(layer.name, name)))
  if (!missing) return
  const names =
    layers.length > 0
      ? `the layers are ${listNames(
          layers.map(({ name }) => quote(name)),
          12,
        )}`
      : 'it has none'
  throw new InputError(`there is no layer ${quote(missing.name)}; ${names}`)
}

/** Reads a file, and any that are added to it, as the flags say, and prints the warnings. */
export async function readDesign(path: string, flags: ReadFlags): Promise<Imported> {
  const { units, decimal, encoding, crs, pitch, gridWidth, use: layers, source: sources } = flags
  const forAll = { units, decimal, encoding, crs, pitch, gridWidth, layers, sources }
  const { net: nets, columns, yAxis, sheet } = flags
  let file = await readOne(path, { ...forAll, nets, columns, yAxis, sheet })
  const found = [...(file.layers ?? [])]
  for (const added of flags.add ?? []) {
    const { design, layers = [] } = await readOne(added, { ...forAll, into: file.design })
    const chosen = stillChosen(design, file.chosen, (warning) => warn([warning], path))
    file = { design, chosen, format: file.format, warnings: [] }
    found.push(...layers)
  }
  try {
    checkLayerNames(found, flags)
    const changed = withChanges({ ...file, warnings: [] }, { ...flags, sources })
    warn(changed.warnings, path)
    return changed
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${path}: ${error.message}`) : error
  }
}

export async function printDesign(path: string, flags: ReadFlags): Promise<void> {
  const { design, chosen } = await readDesign(path, flags)
  print(designJson(design, chosen).trimEnd().split('\n'))
}

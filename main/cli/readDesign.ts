import { importFile } from '../../src/formats/import.ts'
import { withChanges } from '../../src/formats/read/changes.ts'
import type { Imported } from '../../src/formats/types.ts'
import { designJson } from '../../src/formats/write/designJson.ts'
import { InputError } from '../../src/board/inputError.ts'
import { readUserFile } from '../files.ts'
import type { ReadFlags } from './options.ts'
import { print, warn } from './output.ts'

/** Reads a file as the flags say, and prints its warnings. */
export async function readDesign(path: string, flags: ReadFlags): Promise<Imported> {
  const { bytes } = await readUserFile(path)
  const file = await importFile(path, bytes, { ...flags, nets: flags.net })
  try {
    const imported = withChanges(file, { ...flags, sources: flags.source })
    warn(imported.warnings, path)
    return imported
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${path}: ${error.message}`) : error
  }
}

export async function printDesign(path: string, flags: ReadFlags): Promise<void> {
  const { design, chosen } = await readDesign(path, flags)
  print(designJson(design, chosen).trimEnd().split('\n'))
}

import { checkLayout } from '../../src/constraints/violations.ts'
import { InputError } from '../../src/board/inputError.ts'
import { LIMITS } from '../../src/board/limits.ts'
import type { Constraint } from '../../src/design/types.ts'
import { importFile } from '../../src/formats/import.ts'
import type { Imported } from '../../src/formats/types.ts'
import { designJson } from '../../src/formats/write/designJson.ts'
import { readUserFile } from '../files.ts'
import type { ReadFlags } from './options.ts'
import { print, warn } from './output.ts'

function withConstraints(path: string, file: Imported, added: Constraint[]): Imported {
  const design = { ...file.design, constraints: [...file.design.constraints, ...added] }
  if (design.constraints.length > LIMITS.constraints)
    throw new InputError(
      `${path}: with those of the flags, there are more than ${LIMITS.constraints} constraints`,
    )
  const [violation] = file.chosen ? checkLayout(design, file.chosen.wires, 1) : []
  if (!violation) return { ...file, design }
  const warning = `chosen: this layout breaks an added constraint, and is left out: ${violation.message}`
  return { ...file, design, chosen: undefined, warnings: [...file.warnings, warning] }
}

/** Reads a file as the flags say, and prints its warnings. */
export async function readDesign(path: string, flags: ReadFlags): Promise<Imported> {
  const { net: nets, units, columns, decimal, yAxis, sheet, encoding, maxDegree, minSpacing } = flags
  const { bytes } = await readUserFile(path)
  const file = await importFile(path, bytes, { nets, units, columns, decimal, yAxis, sheet, encoding })
  const added: Constraint[] = []
  if (maxDegree !== undefined) added.push({ kind: 'maxDegree', max: maxDegree })
  if (minSpacing !== undefined) added.push({ kind: 'minSpacing', distance: minSpacing })
  const imported = added.length > 0 ? withConstraints(path, file, added) : file
  warn(imported.warnings, path)
  return imported
}

export async function printDesign(path: string, flags: ReadFlags): Promise<void> {
  const { design, chosen } = await readDesign(path, flags)
  print(designJson(design, chosen).trimEnd().split('\n'))
}

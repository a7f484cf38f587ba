import { checkLayout } from '../../constraints/violations.ts'
import { InputError } from '../../board/inputError.ts'
import { parseDesignFile } from '../../design/schema.ts'
import type { Design, DesignFile, Layout } from '../../design/types.ts'
import { parseJson } from './jsonSyntax.ts'
import type { Reading } from './reading.ts'

function layoutFault(design: Design, { wires }: Layout): string | undefined {
  try {
    return checkLayout(design, wires, 1)[0]?.message
  } catch (error) {
    if (error instanceof InputError) return error.message
    throw error
  }
}

export function readDesignJson(text: string, reading: Reading): DesignFile {
  const value = parseJson(text)
  const { design, chosen } = parseDesignFile(value)
  if (!('name' in Object(value))) design.name = reading.name
  design.units = reading.units('units' in Object(value) ? design.units : undefined)
  if (!chosen) return { design }
  const fault = layoutFault(design, chosen)
  if (!fault) return { design, chosen }
  reading.warn(`chosen: this layout no longer fits the design, and is left out: ${fault}`)
  return { design }
}

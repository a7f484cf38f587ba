import { judgeLayout } from '../../constraints/violations.ts'
import { InputError } from '../../board/inputError.ts'
import { parseDesignFile } from '../../design/schema.ts'
import type { Design, DesignFile, GivenLayout, Layout } from '../../design/types.ts'
import type { Reading } from './reading.ts'

/** The chosen layout, routed and measured for the design as it now is, unless it is no longer valid. */
export function stillChosen(
  design: Design,
  chosen: GivenLayout | undefined,
  warn: (warning: string) => void,
): Layout | undefined {
  if (!chosen) return undefined
  try {
    const { layout, violations } = judgeLayout(design, chosen, 1)
    if (violations.length > 0) throw new InputError(violations[0].message)
    return layout
  } catch (error) {
    if (!(error instanceof InputError)) throw error
    warn(`chosen: this layout no longer fits the design, and is left out: ${error.message}`)
    return undefined
  }
}

export function readDesignJson(value: unknown, reading: Reading): DesignFile {
  const file = parseDesignFile(value, reading.options.sources)
  const { design } = file
  if (!('name' in Object(value))) design.name = reading.name
  design.units = reading.units('units' in Object(value) ? design.units : undefined)
  return file
}

import { InputError } from '../../board/inputError.ts'
import type { Unit } from '../../design/types.ts'
import { terminalText } from '../terminalText.ts'
import {
  type Findings,
  type ImportOptions,
  LAYER_USES,
  type LayerKind,
  type LayerUse,
} from '../importTypes.ts'

/** Only a file that repeats one fault without end has more. */
const MOST_WARNINGS = 100

/** A piece of a file, cut short and made safe, for a message. */
export function quote(text: string): string {
  return `"${terminalText(text.length > 40 ? `${text.slice(0, 37)}...` : text)}"`
}

export function isSameName(first: string, second: string): boolean {
  return first.toLowerCase() === second.toLowerCase()
}

export function fault(place: string, cause: string): InputError {
  return new InputError(`${place}: ${cause}`)
}

/**
 * One reading of one file: what the user asked for, and what there is to tell them.
 * A message that has a remedy names its command-line flag in brackets, which the window leaves out.
 */
export class Reading {
  readonly findings: Findings = {}
  readonly warnings: string[] = []
  readonly options: ImportOptions
  /** The file's name without its folder and its ending. */
  readonly name: string

  constructor(fileName: string, options: ImportOptions) {
    this.options = options
    this.name = fileName.replace(/^.*[\\/]/, '').replace(/\.\w+$/, '') || 'Untitled'
  }

  warn(message: string): void {
    if (this.warnings.length < MOST_WARNINGS) this.warnings.push(message)
  }

  /** The design's unit, given the one that the file states, or else the one that its content points to. */
  units(stated?: Unit, likely?: Unit): Unit {
    const { units: asked, into, crs } = this.options
    const assumed = likely ?? into?.units ?? 'mm'
    this.findings.units = stated
    if (!stated && assumed !== 'mm') this.findings.assumedUnits = assumed
    if (stated && asked && asked !== stated)
      this.warn(`the file's own unit, ${stated}, is used, not ${asked}`)
    if (!stated && !asked && !crs && assumed !== into?.units)
      this.warn(`the file states no unit, so it is read as ${assumed}; choose another if not (--units)`)
    return stated ?? asked ?? assumed
  }

  /** What the user has chosen for a layer, if anything. */
  chosenUse<Kind extends LayerKind>(name: string, kind: Kind): LayerUse<Kind> | undefined {
    const use = this.options.layers?.findLast((layer) => isSameName(layer.name, name))?.use
    const uses: readonly LayerUse[] = LAYER_USES[kind]
    if (use === undefined || uses.includes(use)) return use as LayerUse<Kind>
    throw fault(`layer ${quote(name)}`, `it holds ${kind}, so its use is one of ${uses.join(', ')}`)
  }

  /** Lists a layer for the user, and tells what it becomes. */
  layer<Kind extends LayerKind>(
    name: string,
    kind: Kind,
    count: number,
    usual: LayerUse<Kind>,
  ): LayerUse<Kind> {
    const use = this.chosenUse(name, kind) ?? usual
    ;(this.findings.layers ??= []).push({ name, kind, count, use })
    return use
  }

  /** The id of a file's pin that has none. It counts on from the design that the file is added to. */
  numbered(index: number, prefix = 'P'): string {
    return `${prefix}${index + 1 + (this.options.into?.pins.length ?? 0)}`
  }
}

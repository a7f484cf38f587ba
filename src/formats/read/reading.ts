import { InputError } from '../../board/inputError.ts'
import type { Unit } from '../../design/types.ts'
import { terminalText } from '../terminalText.ts'
import type { Findings, ImportOptions } from '../types.ts'

/** Only a file that repeats one fault without end has more. */
const MOST_WARNINGS = 100

/** A piece of a file, cut short and made safe, for a message. */
export function quote(text: string): string {
  return `"${terminalText(text.length > 40 ? `${text.slice(0, 37)}...` : text)}"`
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

  /** The design's unit, given the one that the file states, if any. */
  units(stated?: Unit): Unit {
    const asked = this.options.units
    this.findings.units = stated
    if (stated && asked && asked !== stated)
      this.warn(`the file's own unit, ${stated}, is used, not ${asked}`)
    if (!stated && !asked)
      this.warn('the file states no unit, so it is read as mm; choose another if not (--units)')
    return stated ?? asked ?? 'mm'
  }
}

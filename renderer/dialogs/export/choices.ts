import type { Settings } from '../../../src/api.ts'
import type { Design } from '../../../src/design/types.ts'
import { EXPORT_FORMATS, type ExportFormat, FORMATS } from '../../../src/formats/exportFormats.ts'
import type { ExportOptions } from '../../../src/formats/types.ts'

export interface ExportChoices extends ExportOptions {
  format: ExportFormat
}

const LETTER_COUNTRIES = /-(?:US|CA|MX|PH|CL|CO|VE)\b/

export function formatsFor(design: Design): ExportFormat[] {
  return EXPORT_FORMATS.filter((format) => FORMATS[format].applies?.(design) ?? true)
}

/** A site has no other side to be seen from, and no true size on paper. */
export function optionsFor(format: ExportFormat, { bench }: Design): (keyof ExportOptions)[] {
  const isPointless = (name: string): boolean =>
    bench?.trade === 'site' && (name === 'fitToPage' || (name === 'mirrored' && !bench.mirrored))
  return FORMATS[format].options.filter((name) => !isPointless(name))
}

/**
 * What belongs to the work comes from the design. What belongs to the user is as last used, or else as is
 * usual where `locale` is spoken.
 */
export function recallChoices(settings: Settings, design: Design, locale: string): ExportChoices {
  const oneOf = <T>(name: keyof ExportChoices, values: T[], usual = values[0]): T =>
    values.find((value) => value === settings[`export.${name}`]) ?? usual
  const { mirrored = false, slack = 0, strip = 0, fitToPage = false } = design.bench ?? {}
  return {
    format: oneOf('format', formatsFor(design)),
    paper: oneOf('paper', ['a4', 'letter'], LETTER_COUNTRIES.test(locale) ? 'letter' : 'a4'),
    decimal: oneOf(
      'decimal',
      ['point', 'comma'],
      (0.5).toLocaleString(locale).includes(',') ? 'comma' : 'point',
    ),
    mirrored,
    slack,
    strip,
    fitToPage,
  }
}

export function settingsOf({ format, paper, decimal }: ExportChoices): Settings {
  return { 'export.format': format, 'export.paper': paper!, 'export.decimal': decimal! }
}

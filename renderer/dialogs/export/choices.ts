import type { Settings } from '../../../src/api.ts'
import type { Unit } from '../../../src/design/types.ts'
import type { ExportFormat } from '../../../src/formats/exportFormats.ts'
import type { ExportOptions } from '../../../src/formats/types.ts'

export interface ExportChoices extends Required<Omit<ExportOptions, 'colorBy' | 'pitch'>> {
  format: ExportFormat
}

interface FormatEntry {
  format: ExportFormat
  title: string
  help: string
  options: (keyof ExportChoices)[]
}

export const FORMATS: FormatEntry[] = [
  {
    format: 'pdf',
    title: 'PDF to print',
    help: 'A true-size template and wire list',
    options: ['mirrored', 'paper', 'fitToPage', 'slack', 'strip'],
  },
  {
    format: 'csv',
    title: 'CSV cut list',
    help: 'Wires in order, for a spreadsheet',
    options: ['slack', 'strip', 'decimal'],
  },
  { format: 'svg', title: 'SVG drawing', help: 'Sharp at any size', options: ['mirrored'] },
  { format: 'png', title: 'PNG picture', help: 'For documents and messages', options: ['mirrored'] },
  { format: 'dxf', title: 'DXF for CAD', help: 'A layer for each net', options: ['mirrored'] },
  { format: 'json', title: 'JSON design', help: 'Opens again in Spanwire', options: [] },
]

const LETTER_COUNTRIES = /-(?:US|CA|MX|PH|CL|CO|VE)\b/

/** An allowance is remembered for each unit: what suits a board in mm does not suit a field in metres. */
function settingOf(name: string, units: Unit): string {
  return name === 'slack' || name === 'strip' ? `export.${name}.${units}` : `export.${name}`
}

/** The choices last used, or else those usual where `locale` is spoken. */
export function recallChoices(settings: Settings, units: Unit, locale: string): ExportChoices {
  const stored = (name: keyof ExportChoices): unknown => settings[settingOf(name, units)]
  const oneOf = <T>(name: keyof ExportChoices, values: T[], usual = values[0]): T =>
    values.find((value) => value === stored(name)) ?? usual
  const length = (name: 'slack' | 'strip'): number => Math.max(0, Number(stored(name)) || 0)
  return {
    format: oneOf(
      'format',
      FORMATS.map(({ format }) => format),
    ),
    mirrored: stored('mirrored') === true,
    fitToPage: stored('fitToPage') === true,
    paper: oneOf('paper', ['a4', 'letter'], LETTER_COUNTRIES.test(locale) ? 'letter' : 'a4'),
    decimal: oneOf(
      'decimal',
      ['point', 'comma'],
      (0.5).toLocaleString(locale).includes(',') ? 'comma' : 'point',
    ),
    slack: length('slack'),
    strip: length('strip'),
  }
}

export function settingsOf(choices: ExportChoices, units: Unit): Settings {
  return Object.fromEntries(Object.entries(choices).map(([name, value]) => [settingOf(name, units), value]))
}

import { splitTable } from './delimited.ts'

export interface TextRow {
  place: string
  cells: string[]
}

/** The rows of a table that holds few numbers or none, whose first row therefore tells its separator. */
export function splitWords(text: string): TextRow[] {
  const first = /^[^#\r\n]*[^#\s].*/m.exec(text.slice(0, 10_000))?.[0] ?? ''
  const separator = ['\t', ';', ',', '|'].find((mark) => first.includes(mark)) ?? ' '
  return splitTable(text, separator)
    .rows.map(({ place, cells }) => ({ place, cells: cells.map(String) }))
    .filter(({ cells }) => !cells[0].startsWith('#') || /^#\w/.test(cells[0]))
}

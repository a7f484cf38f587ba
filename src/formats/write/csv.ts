import type { DecimalMark } from '../importTypes.ts'
import { needsTextMark } from '../spreadsheetText.ts'

export type Cell = string | number | undefined

// Without it, Excel reads UTF-8 in the machine's code page.
const BYTE_ORDER_MARK = '\ufeff'

function textField(text: string): string {
  const marked = needsTextMark(text) ? `'${text}` : text
  return /[",;\t\r\n]|^\s|\s$/.test(marked) ? `"${marked.replaceAll('"', '""')}"` : marked
}

/** At least three decimals and six significant digits. */
function rounded(value: number): number {
  return Number(Math.abs(value) < 100 ? value.toPrecision(6) : value.toFixed(3))
}

/** Rows as RFC 4180 has them; with a decimal comma, parted by semicolons. */
export function csvText(rows: Cell[][], decimal: DecimalMark = 'point'): string {
  const [separator, mark] = decimal === 'comma' ? ';,' : ',.'
  const field = (value: Cell = ''): string =>
    typeof value === 'string' ? textField(value) : String(rounded(value)).replace('.', mark)
  return BYTE_ORDER_MARK + rows.map((row) => `${row.map(field).join(separator)}\r\n`).join('')
}

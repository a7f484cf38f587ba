import { InputError } from '../../board/inputError.ts'
import type { Reading } from './reading.ts'

const DOS_END_OF_FILE = '\x1a'

const BYTE_ORDER_MARKS: [encoding: string, mark: number[]][] = [
  ['utf-32', [0xff, 0xfe, 0, 0]],
  ['utf-32', [0, 0, 0xfe, 0xff]],
  ['utf-8', [0xef, 0xbb, 0xbf]],
  ['utf-16le', [0xff, 0xfe]],
  ['utf-16be', [0xfe, 0xff]],
]

function markedEncoding(bytes: Uint8Array): string | undefined {
  const marked = BYTE_ORDER_MARKS.find(([, mark]) => mark.every((byte, i) => bytes[i] === byte))
  if (marked) return marked[0]
  // UTF-16 without a mark shows itself by the zero half of each digit and separator.
  const head = bytes.subarray(0, 1024)
  const zeros = [0, 0]
  head.forEach((byte, i) => (zeros[i % 2] += Number(byte === 0)))
  if (Math.max(...zeros) <= head.length / 4 || Math.min(...zeros) > head.length / 50) return undefined
  return zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be'
}

function decodeStrictly(bytes: Uint8Array, encoding: string): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes)
  } catch {
    return undefined
  }
}

/** The file's text, in the encoding that it marks, else UTF-8, else a code page. */
export async function decodeText(bytes: Uint8Array, reading: Reading): Promise<string> {
  const marked = markedEncoding(bytes)
  if (marked === 'utf-32') throw new InputError('the text is in UTF-32; save it as UTF-8')
  if (!marked?.startsWith('utf-16') && bytes.includes(0)) {
    throw new InputError(`this is not a text file, or it is damaged: byte ${bytes.indexOf(0) + 1} is zero`)
  }
  const unicode = decodeStrictly(bytes, marked ?? 'utf-8')
  if (marked && unicode === undefined) {
    throw new InputError(`the text begins as ${marked.toUpperCase()} but is damaged or cut short`)
  }
  const text = unicode ?? (await import('./codePages.ts')).decodeCodePage(bytes, reading)
  return text.slice(text.startsWith('\ufeff') ? 1 : 0, text.endsWith(DOS_END_OF_FILE) ? -1 : undefined)
}

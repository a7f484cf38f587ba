import { InputError } from '../../board/inputError.ts'
import { placeAt } from './lines.ts'
import { fault, quote, type Reading } from './reading.ts'

const SAMPLE = 65_536
/** Decoding a code page takes five times the file's size in memory. */
const MOST_CODE_PAGE_MB = 32
const DOS_END_OF_FILE = '\x1a'

const BYTE_ORDER_MARKS: [encoding: string, mark: number[]][] = [
  ['utf-32', [0xff, 0xfe, 0, 0]],
  ['utf-32', [0, 0, 0xfe, 0xff]],
  ['utf-8', [0xef, 0xbb, 0xbf]],
  ['utf-16le', [0xff, 0xfe]],
  ['utf-16be', [0xfe, 0xff]],
]

// Each code page with the words that real text in it is made of. The first wins a tie.
const CODE_PAGES: [encoding: string, words: RegExp][] = [
  ['windows-1252', /(?<![^\0-\x7f])[À-ÿŒœŠšŽžµ°±€–—‘’“”\xa0]{1,2}(?![^\0-\x7f])/g],
  ['windows-1250', /(?<![^\0-\x7f])[À-ÖØ-öø-ž]{1,3}(?![^\0-\x7f])/g],
  ['windows-1251', /(?<!\p{L})(?:[А-ЯЁІЇЄ]?[а-яёіїє]+|[А-ЯЁІЇЄ]+)(?!\p{L})/gu],
  ['windows-1253', /(?<!\p{L})(?:[Ά-Ϋ]?[ά-ώ]+|[Ά-Ϋ]+)(?!\p{L})/gu],
  ['shift_jis', /[\u3041-\u30ff\u4e00-\u9fff]{2,}/g],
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

function decodeCodePage(bytes: Uint8Array, encoding: string): string {
  try {
    // Unless it streams, Node's decoder may take windows-1252 for Latin-1.
    return new TextDecoder(encoding).decode(bytes, { stream: true })
  } catch {
    throw new InputError(`${quote(encoding)} is not a known encoding; try one such as windows-1252`)
  }
}

function likeliestCodePage(bytes: Uint8Array): string {
  const start = Math.max(0, bytes.subarray(0, 64 * SAMPLE).findIndex((byte) => byte > 127) - 1)
  const scores = CODE_PAGES.map(([encoding, words]) => {
    const text = decodeCodePage(bytes.subarray(start, start + SAMPLE), encoding)
    const foreign = text.match(/[^\0-\x7f]/g)?.length ?? 1
    return (text.match(words)?.join('').length ?? 0) / foreign
  })
  return CODE_PAGES[scores.indexOf(Math.max(...scores))][0]
}

/** UTF-8 with a few bytes of a code page pasted in has no one right reading. */
function refuseMixedText(bytes: Uint8Array): void {
  const text = new TextDecoder().decode(bytes.subarray(0, 16 * SAMPLE), { stream: true })
  const foreign = text.match(/[^\0-\x7f]/g) ?? []
  const damaged = foreign.filter((character) => character === '\ufffd').length
  if (damaged === 0 || 2 * damaged > foreign.length) return
  const cause =
    'this character is not UTF-8, though others are; type it again, or choose an encoding (--encoding)'
  throw fault(placeAt(text, text.indexOf('\ufffd')), cause)
}

function decodeLegacy(bytes: Uint8Array, reading: Reading): string {
  if (bytes.length > MOST_CODE_PAGE_MB * 2 ** 20) {
    throw new InputError(`text that is not Unicode is limited to ${MOST_CODE_PAGE_MB} MB; save it as UTF-8`)
  }
  const encoding = reading.options.encoding ?? likeliestCodePage(bytes)
  reading.findings.encoding = encoding
  if (!reading.options.encoding) refuseMixedText(bytes)
  const text = decodeCodePage(bytes, encoding)
  const at = text.search(reading.options.encoding ? /\ufffd/ : /[^\0-\x7f]/)
  if (at < 0) return text
  const remedy = 'choose another encoding (--encoding)'
  if (reading.options.encoding) throw fault(placeAt(text, at), `this is not ${encoding} text; ${remedy}`)
  const word = /[^\s,;"]*[^\0-\x7f][^\s,;"]*/.exec(text.slice(Math.max(0, at - 15), at + 20))![0]
  reading.warn(
    `${placeAt(text, at)}: the text is not Unicode, so it is read as ${encoding}; if ${quote(word)} is wrong, ${remedy}`,
  )
  return text
}

/** The file's text, in the encoding that it marks, else UTF-8, else a code page. */
export function decodeText(bytes: Uint8Array, reading: Reading): string {
  const marked = markedEncoding(bytes)
  if (marked === 'utf-32') throw new InputError('the text is in UTF-32; save it as UTF-8')
  if (!marked?.startsWith('utf-16') && bytes.includes(0)) {
    throw new InputError(`this is not a text file, or it is damaged: byte ${bytes.indexOf(0) + 1} is zero`)
  }
  const unicode = decodeStrictly(bytes, marked ?? 'utf-8')
  if (marked && unicode === undefined) {
    throw new InputError(`the text begins as ${marked.toUpperCase()} but is damaged or cut short`)
  }
  const text = unicode ?? decodeLegacy(bytes, reading)
  return text.slice(text.startsWith('\ufeff') ? 1 : 0, text.endsWith(DOS_END_OF_FILE) ? -1 : undefined)
}

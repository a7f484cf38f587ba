// Text that is not Unicode. A pin table has too few words for chardet alone, so a code page must first make
// words of the right shape; chardet then decides between those that do.
import { analyse } from 'chardet'
import iconv from 'iconv-lite'
import { InputError } from '../../board/inputError.ts'
import { placeAt } from './lines.ts'
import { fault, quote, type Reading } from './reading.ts'

const SAMPLE = 65_536
/** Decoding a code page takes five times the file's size in memory. */
const MOST_MB = 32
const TELLING_BYTES = 8
/** In chardet's confidence, which runs to 100. */
const WIDER_PENALTY = 50
const FOREIGN = /[^\0-\x7f]/g
const REMEDY = 'choose another encoding (--encoding)'

interface CodePage {
  encoding: string
  /** Those for Latin letters have none: a lone accent is likelier than a word of another script. */
  chardetName?: string
  /** Real words: as text, or for two bytes a character, as the bytes of the script's common characters. */
  words: RegExp
  isWide?: boolean
  /** A code page that has common characters at all the bytes of this one's, and at many more. */
  within?: string
}

/** The first wins a tie. */
const CODE_PAGES: CodePage[] = [
  { encoding: 'windows-1252', words: /(?<![^\0-\x7f])[À-ÿŒœŠšŽžµ°º²±€–—‘’“”\xa0]{1,2}(?![^\0-\x7f])/g },
  { encoding: 'windows-1250', words: /(?<![^\0-\x7f])[À-ÖØ-öø-ž]{1,3}(?![^\0-\x7f])/g },
  {
    encoding: 'windows-1251',
    chardetName: 'windows-1251',
    words: /(?<!\p{L})(?:[А-ЯЁІЇЄ]?[а-яёіїє]+|[А-ЯЁІЇЄ]+)(?!\p{L})/gu,
  },
  {
    encoding: 'windows-1253',
    chardetName: 'ISO-8859-7',
    words: /(?<!\p{L})(?:[Ά-Ϋ]?[ά-ώ]+|[Ά-Ϋ]+)(?!\p{L})/gu,
  },
  {
    encoding: 'shift_jis',
    chardetName: 'Shift_JIS',
    words: /(?:[\x81-\x83\x88-\x98][@-\xfc])+/g,
    isWide: true,
  },
  {
    encoding: 'gbk',
    chardetName: 'GB18030',
    within: 'big5',
    words: /(?:[\xa1\xa3\xa6\xb0-\xd7][\xa1-\xfe])+/g,
    isWide: true,
  },
  {
    encoding: 'euc-kr',
    chardetName: 'EUC-KR',
    within: 'gbk',
    words: /(?:[\xa1\xa3\xa5\xb0-\xc8][\xa1-\xfe])+/g,
    isWide: true,
  },
  { encoding: 'big5', chardetName: 'Big5', words: /(?:[\xa1\xa3-\xc6][@-~\xa1-\xfe])+/g, isWide: true },
]

/** By the names of the WHATWG Encoding Standard, and then by iconv's own. */
function decode(bytes: Uint8Array, name: string): string {
  let encoding = name
  try {
    encoding = new TextDecoder(name).encoding.replace(/^x-/, '')
  } catch {
    // Such as cp437, which only iconv knows.
  }
  if (iconv.encodingExists(encoding)) return iconv.decode(bytes, encoding)
  throw new InputError(`${quote(name)} is not a known encoding; try one such as windows-1252`)
}

const foreignCount = (text: string): number => text.match(FOREIGN)?.length ?? 0

/** The code pages that fit best, the likeliest first. */
function likeliest(bytes: Uint8Array): string[] {
  const start = Math.max(0, bytes.subarray(0, 64 * SAMPLE).findIndex((byte) => byte > 127) - 1)
  const raw = iconv.decode(bytes.subarray(start, start + SAMPLE), 'latin1')
  const words = (raw.match(/[@-\xff]+/g) ?? []).filter(foreignCount).join(' ')
  const sample = iconv.encode(words, 'latin1')
  const fits = CODE_PAGES.map(({ encoding, words: pattern, isWide }) =>
    foreignCount(((isWide ? words : decode(sample, encoding)).match(pattern) ?? []).join('')),
  )
  const best = CODE_PAGES.filter((_, i) => fits[i] === Math.max(...fits))
  // chardet gives no verdict on a handful of characters.
  const verdicts = analyse(iconv.encode(''.padEnd(Math.max(500, words.length), `${words} `), 'latin1'))
  const confidence = ({ chardetName }: CodePage): number =>
    chardetName ? Math.max(10, verdicts.find(({ name }) => name === chardetName)?.confidence ?? 0) : 101
  // Text that keeps within a narrower code page's bytes is seldom in the wider one.
  const isLong = foreignCount(words) >= TELLING_BYTES
  const rank = (page: CodePage): number =>
    confidence(page) - Number(isLong && best.some(({ within }) => within === page.encoding)) * WIDER_PENALTY
  return best.sort((a, b) => rank(b) - rank(a)).map(({ encoding }) => encoding)
}

/** UTF-8 with a few bytes of a code page pasted in has no one right reading. */
function refuseMixedText(bytes: Uint8Array): void {
  const text = new TextDecoder().decode(bytes.subarray(0, 16 * SAMPLE), { stream: true })
  const words = text.match(/[^\0-\x7f]+/g) ?? []
  const damaged = words.filter((word) => word.includes('\ufffd')).length
  // Two bytes of Chinese are often valid UTF-8 by chance, but not as the letters that people write.
  const sound = words.filter((word) => /^[\xa0-\u017f\u0391-\u045f\u2010-\ud7ff]+$/.test(word)).length
  if (damaged === 0 || damaged > sound) return
  const cause =
    'this character is not UTF-8, though others are; type it again, or choose an encoding (--encoding)'
  throw fault(placeAt(text, text.indexOf('\ufffd')), cause)
}

function firstForeignWord(text: string): string {
  const at = Math.max(0, text.search(FOREIGN))
  return /[^\s,;"]*[^\0-\x7f][^\s,;"]*/.exec(text.slice(Math.max(0, at - 15), at + 20))?.[0] ?? ''
}

function declaredInXml(bytes: Uint8Array): string | undefined {
  const name = /^<\?xml[^>]*encoding=["']([\w-]+)/.exec(iconv.decode(bytes.subarray(0, 100), 'latin1'))?.[1]
  return /^utf/i.test(name ?? '') ? undefined : name
}

export function decodeCodePage(bytes: Uint8Array, reading: Reading): string {
  if (bytes.length > MOST_MB * 2 ** 20)
    throw new InputError(`text that is not Unicode is limited to ${MOST_MB} MB; save it as UTF-8`)
  const known = reading.options.encoding ?? declaredInXml(bytes)
  const [encoding, ...rivals] = known ? [known] : likeliest(bytes)
  reading.findings.encoding = encoding
  if (!known) refuseMixedText(bytes)
  const text = decode(bytes, encoding)
  const unreadable = text.indexOf('\ufffd')
  if (unreadable >= 0) throw fault(placeAt(text, unreadable), `this is not ${encoding} text; ${REMEDY}`)
  if (known) return text
  const word = firstForeignWord(text)
  const others = rivals
    .map((rival) => [rival, firstForeignWord(decode(bytes.subarray(0, SAMPLE), rival))])
    .filter(([, other]) => other !== word && other !== '')
    .map(([rival, other]) => `, as ${rival} gives ${quote(other)}`)
  const guess = `the text is not Unicode, so it is read as ${encoding}`
  reading.warn(
    `${placeAt(text, text.search(FOREIGN))}: ${guess}; if ${quote(word)} is wrong, choose another encoding${others.slice(0, 1).join('')} (--encoding)`,
  )
  return text
}
